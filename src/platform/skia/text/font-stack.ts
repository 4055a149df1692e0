import { type Face, FontFile } from "./font-file.js";
import type { FontCandidate, FontLibrary } from "./font-library.js";
import { isEmoji, visiblePart } from "./unicode.js";

const MAX_REMEMBERED = 16_384;
const ALPHABETS = /[\p{scx=Arab}\p{scx=Hebr}\p{scx=Deva}\p{scx=Thai}]/u;
const EAST_ASIAN = /[\u1100-\u11ff\u2e80-\ud7ff\uf900-\ufaff\ufe10-\ufe6f\uff00-\uffef\u{20000}-\u{3ffff}]/u;
const KANA = /[\u3041-\u30fa\uff66-\uff9f]/;
const HANGUL = /\p{sc=Hang}/u;
const SYMBOL = /[\p{S}\p{P}\p{No}\p{Nl}\u{1d400}-\u{1d7ff}]/u;
const PICTOGRAPH = /\p{ExtPict}/u;

/** Which country's forms of the shared ideographs come first. */
export type HanForms = "sc" | "jp" | "kr";

/** The face for a grapheme. */
export interface FontChoice {
  readonly face: Face;
  /** `"waiting"`: nothing can draw it yet, so it stays blank. `"missing"`: no font has it. */
  readonly status: "found" | "invisible" | "waiting" | "missing";
}

let localForms: HanForms | undefined;

/** Guesses from the script around the ideographs, and then from the user's language. */
export function hanFormsFor(text: string): HanForms {
  if (!EAST_ASIAN.test(text)) return "sc";
  if (KANA.test(text)) return "jp";
  if (HANGUL.test(text)) return "kr";
  if (!localForms) {
    const language = new Intl.NumberFormat().resolvedOptions().locale.split("-")[0];
    localForms = language === "ja" ? "jp" : language === "ko" ? "kr" : "sc";
  }
  return localForms;
}

/** The bundled groups that may hold a grapheme which the text's own families lack. */
function fallbackGroups(grapheme: string, forms: HanForms): string[] {
  const groups: string[] = [];
  if (ALPHABETS.test(grapheme)) groups.push("alphabets");
  if (HANGUL.test(grapheme)) groups.push("kr");
  else if (EAST_ASIAN.test(grapheme)) groups.push(KANA.test(grapheme) ? "jp" : forms, "sc", "jp", "kr");
  if (SYMBOL.test(grapheme)) groups.push("symbols", forms);
  if (PICTOGRAPH.test(grapheme)) groups.push("emoji");
  return groups;
}

/** Chooses faces for one family list, weight and slant. Its choices hold until the fonts change. */
export class FontStack {
  private readonly candidates: FontCandidate[];
  private readonly choices = new Map<string, FontChoice>();
  private readonly unfinished = new Map<string, readonly [string, HanForms]>();

  constructor(
    private readonly library: FontLibrary,
    family: string,
    private readonly weight: number,
    private readonly italic: boolean,
  ) {
    this.candidates = library.candidates(family, weight, italic);
  }

  /** The face that gives the line its metrics: that of the first family, or its stand-in. */
  get primary(): Face {
    const files = this.candidates.filter((candidate) => candidate instanceof FontFile);
    const wanted = files.find((file) => file.state !== "failed") as FontFile;
    this.library.request(wanted);
    if (wanted.state !== "ready") this.unfinished.set("a", ["a", "sc"]);
    return (files.find((file) => file.state === "ready") as FontFile).face(this.weight, this.italic);
  }

  /** Whether a better font for something that it was asked about is on its way. */
  get waiting(): boolean {
    return this.unfinished.size > 0;
  }

  /** Never waits, but starts the fetch that a better answer needs. */
  choose(grapheme: string, forms: HanForms): FontChoice {
    const key = forms === "sc" ? grapheme : forms + grapheme;
    let choice = this.choices.get(key);
    if (!choice) {
      if (this.choices.size >= MAX_REMEMBERED) this.choices.clear();
      choice = this.search(key, grapheme, forms);
      this.choices.set(key, choice);
    }
    return choice;
  }

  /** Takes the searches that were waiting for a fetch one step further. */
  resume(): void {
    const searches = [...this.unfinished];
    this.unfinished.clear();
    for (const [key, [grapheme, forms]] of searches) this.choices.set(key, this.search(key, grapheme, forms));
  }

  private search(key: string, grapheme: string, forms: HanForms): FontChoice {
    const { library } = this;
    const visible = visiblePart(grapheme);
    if (!visible) {
      const { primary } = this;
      const face = primary.file.hasSpace ? primary : library.firstFile.face(this.weight, this.italic);
      return { face, status: "invisible" };
    }
    const emoji = isEmoji(grapheme);
    const candidates = [...this.candidates, ...fallbackGroups(visible, forms).map((name) => library.group(name))];
    if (emoji) {
      // An app's own emoji font wins, but not its text font's digits and hearts.
      const own = candidates.filter((file) => file instanceof FontFile && file.info.fromApp && file.has("😀"));
      candidates.unshift(...own, library.group("emoji"));
    }
    // The shaper composes accents where the font has the composed letter.
    const spellings = [...new Set([visible.normalize(), visible])];
    let waiting = false;
    const waitFor = (candidate: FontCandidate): void => {
      if (waiting || candidate.state === "ready" || candidate.state === "failed") return;
      waiting = true;
      library.request(candidate);
      if (this.unfinished.size < MAX_REMEMBERED) this.unfinished.set(key, [grapheme, forms]);
    };
    for (const candidate of candidates) {
      if (!(candidate instanceof FontFile)) waitFor(candidate);
      for (const file of candidate instanceof FontFile ? [candidate] : candidate.files) {
        if (!spellings.some((text) => file.claims(text))) continue;
        waitFor(file);
        if (waiting && emoji) break;
        if (spellings.some((text) => file.has(text)))
          return { face: file.face(this.weight, this.italic), status: "found" };
      }
    }
    return { face: this.primary, status: waiting ? "waiting" : "missing" };
  }
}
