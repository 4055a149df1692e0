import type { FontSource } from "../../../core/text/text-system.js";
import { type FontEngines, FontFile, type FontFileInfo, type LoadState } from "./font-file.js";

/** The asset that must be there before the first frame. */
export const FIRST_FONT = "fonts/inter/latin.woff2";

/** How the text system reaches the outside. */
export interface FontHost {
  /** Fetches a file by its path under `dist/assets/`. */
  loadAsset(path: string): Promise<ArrayBuffer>;
  loadUrl(url: string): Promise<ArrayBuffer>;
  onError(error: unknown): void;
}

/** The files of a bundled family, listed by a manifest that is fetched when a character first calls for it. */
export interface FontGroup {
  readonly name: string;
  state: LoadState;
  files: readonly FontFile[];
}

/** A place to look for a glyph. */
export type FontCandidate = FontFile | FontGroup;

const MONOSPACE_NAMES = ["jetbrains mono", "monospace", "ui-monospace"];
const DEFAULT_NAMES = ["inter", "sans-serif", "system-ui", "ui-sans-serif"];

function checkedWeight({ family, weight = 400 }: FontSource): readonly [number, number] {
  const range = typeof weight === "number" ? ([weight, weight] as const) : weight;
  if (range[0] >= 1 && range[0] <= range[1] && range[1] <= 1000) return range;
  throw new Error(`registerFont("${family}"): the weight must be from 1 to 1000, or a rising pair; got ${weight}.`);
}

/** How far a file is from a weight and slant. As in CSS, bold leans heavier and the rest lighter. */
function distance({ info }: FontFile, weight: number, italic: boolean): number {
  const tooHeavy = Math.max(info.weight[0] - weight, 0);
  const tooLight = Math.max(weight - info.weight[1], 0);
  const wrongWay = weight > 500 ? tooLight > 0 : tooHeavy > 0 && (weight < 400 || info.weight[0] > 500);
  return (Boolean(info.italic) === italic ? 0 : 2000) + (wrongWay ? 1000 : 0) + tooHeavy + tooLight;
}

/** Every font that is known, bundled or the app's, and the fetching of them. */
export class FontLibrary {
  readonly firstFile: FontFile;
  private readonly latinFiles = new Map<string, FontFile>();
  private readonly groups = new Map<string, FontGroup>();
  private readonly appFamilies = new Map<string, FontFile[]>();
  private readonly fetches = new Set<Promise<void>>();
  private disposed = false;

  constructor(
    private readonly engines: FontEngines,
    private readonly host: FontHost,
    private readonly onFetchEnded: (candidate: FontCandidate) => void,
  ) {
    this.firstFile = this.latinFile("inter");
  }

  get busy(): boolean {
    return this.fetches.size > 0;
  }

  register(font: FontSource): void {
    const { family, source, italic } = font;
    if (typeof family !== "string" || !family.trim()) throw new Error("registerFont: the family needs a name.");
    const remote = typeof source === "string" || source instanceof URL;
    const info = { path: remote ? String(source) : "", weight: checkedWeight(font), italic, fromApp: true };
    const file = new FontFile(info, this.engines);
    try {
      if (!remote) file.accept(source);
    } catch (cause) {
      throw new Error(`registerFont("${family}"): the source is not a URL, nor a TTF, OTF, WOFF or WOFF2 font.`, {
        cause,
      });
    }
    const name = family.trim().toLowerCase();
    this.appFamilies.set(name, [file, ...(this.appFamilies.get(name) ?? [])]);
  }

  has(family: string): boolean {
    const name = family.toLowerCase();
    return this.appFamilies.has(name) || MONOSPACE_NAMES.includes(name) || DEFAULT_NAMES.includes(name);
  }

  /** Where to look for the glyphs of a CSS-like family list, ending with Inter. */
  candidates(familyList: string, weight: number, italic: boolean): FontCandidate[] {
    const found: FontCandidate[] = [];
    const addBundled = (family: string): void => {
      const name = italic ? `${family}-italic` : family;
      found.push(this.latinFile(name), this.group(name));
    };
    for (const entry of familyList.split(",")) {
      const name = entry.replace(/^[\s"']+|[\s"']+$/g, "").toLowerCase();
      const files = this.appFamilies.get(name) ?? [];
      const nearest = Math.min(...files.map((file) => distance(file, weight, italic)));
      found.push(...files.filter((file) => distance(file, weight, italic) === nearest));
      if (MONOSPACE_NAMES.includes(name)) addBundled("mono");
      else if (DEFAULT_NAMES.includes(name)) addBundled("inter");
    }
    addBundled("inter");
    return [...new Set([...found, this.firstFile])];
  }

  group(name: string): FontGroup {
    let group = this.groups.get(name);
    if (!group) {
      group = { name, state: "idle", files: [] };
      this.groups.set(name, group);
    }
    return group;
  }

  /** Starts to fetch a file or a manifest, unless that was tried before. */
  request(candidate: FontCandidate): void {
    if (candidate.state !== "idle") return;
    candidate.state = "loading";
    const fetch = this.load(candidate).then(() => {
      this.fetches.delete(fetch);
      if (!this.disposed) this.onFetchEnded(candidate);
    });
    this.fetches.add(fetch);
  }

  async settled(): Promise<void> {
    while (this.busy) await Promise.all(this.fetches);
  }

  dispose(): void {
    this.disposed = true;
  }

  private latinFile(group: string): FontFile {
    let file = this.latinFiles.get(group);
    if (!file) {
      const plain = group.startsWith("mono");
      const path = `fonts/${group}/latin.woff2`;
      const weight = [100, plain ? 800 : 900] as const;
      file = new FontFile({ path, weight, italic: group.endsWith("italic"), plain, simple: true }, this.engines);
      this.latinFiles.set(group, file);
    }
    return file;
  }

  private async load(candidate: FontCandidate): Promise<void> {
    const isFile = candidate instanceof FontFile;
    const path = isFile ? candidate.info.path : `fonts/${candidate.name}/index.json`;
    try {
      // Even a host that throws at once must not report in the middle of a frame.
      const bytes = await Promise.resolve().then(() =>
        isFile && candidate.info.fromApp ? this.host.loadUrl(path) : this.host.loadAsset(path),
      );
      if (this.disposed) return;
      if (isFile) candidate.accept(bytes);
      else {
        const infos = JSON.parse(new TextDecoder().decode(bytes)) as FontFileInfo[];
        candidate.files = infos.map((info) => new FontFile(info, this.engines));
        candidate.state = "ready";
      }
    } catch (cause) {
      candidate.state = "failed";
      const reason = cause instanceof Error ? cause.message : String(cause);
      if (!this.disposed) this.host.onError(new Error(`Could not load the font file ${path}: ${reason}`, { cause }));
    }
  }
}
