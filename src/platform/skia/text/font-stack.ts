import { EAST_ASIAN, HANGUL, KANA, traitsOfText } from "./characters.js";
import { type Face, FontFile } from "./font-file.js";
import type { FontCandidate, FontLibrary } from "./font-library.js";
import { isEmoji, visiblePart } from "./unicode.js";

const MAX_REMEMBERED = 65_536;
const LOW_CODES = 0x700;
/** The blocks from Armenian to Vedic, and their later extensions. They hold signs of no script too, such as "฿". */
const ALPHABETS = /[\u0530-\u1cff\u2d00-\u2ddf\ua830-\uab2f\ufb13-\ufdff\ufe70-\ufefc\p{scx=Arab}]/u;
const SMILEY = [0x1f600];
const SYMBOL = /[\p{S}\p{P}\p{No}\p{Nl}\u{1d400}-\u{1d7ff}]/u;
const PICTOGRAPH = /\p{ExtPict}/u;

/** Which country's forms of the shared ideographs come first. */
export type HanForms = "sc" | "jp" | "kr";

/** The face for a grapheme. */
export interface FontChoice {
  readonly face: Face;
  /** `"waiting"`: nothing can draw it yet, so it stays blank. `"missing"`: no font has it. */
  readonly status: "found" | "invisible" | "waiting" | "missing";
  /** Whether a better font may be on its way. */
  readonly provisional: boolean;
}

/** A search that goes on when `awaited` has been fetched. */
interface Search {
  readonly grapheme: string;
  readonly forms: HanForms;
  readonly awaited: FontCandidate;
}

function codesOf(text: string): number[] {
  const codes: number[] = [];
  for (const char of text) codes.push(char.codePointAt(0) as number);
  return codes;
}

let localForms: HanForms | undefined;

/** Guesses from the traits of the text around the ideographs, and then from the user's language. */
export function hanFormsFor(traits: number): HanForms {
  if (!(traits & EAST_ASIAN)) return "sc";
  if (traits & KANA) return "jp";
  if (traits & HANGUL) return "kr";
  if (!localForms) {
    const language = new Intl.NumberFormat().resolvedOptions().locale.split("-")[0];
    localForms = language === "ja" ? "jp" : language === "ko" ? "kr" : "sc";
  }
  return localForms;
}

/** The bundled groups that may hold a grapheme which the text's own families lack. */
function fallbackGroups(grapheme: string, forms: HanForms): string[] {
  const groups: string[] = [];
  const traits = traitsOfText(grapheme);
  if (ALPHABETS.test(grapheme)) groups.push("alphabets");
  if (traits & HANGUL) groups.push("kr");
  else if (traits & EAST_ASIAN) groups.push(traits & KANA ? "jp" : forms, "sc", "jp", "kr");
  if (SYMBOL.test(grapheme)) groups.push("symbols", forms);
  if (PICTOGRAPH.test(grapheme)) groups.push("emoji");
  return groups.filter((name, index) => groups.indexOf(name) === index);
}

/** Chooses faces for one family list, weight and slant. Its choices hold until the fonts change. */
export class FontStack {
  private readonly candidates: FontCandidate[];
  private readonly files: FontFile[];
  private readonly choices = new Map<string | number, FontChoice>();
  /** The choices for the first code points, which most text is made of. */
  private readonly lowChoices = new Array<FontChoice | undefined>(LOW_CODES).fill(undefined);
  private readonly unfinished = new Map<string | number, Search>();

  constructor(
    private readonly library: FontLibrary,
    family: string,
    private readonly weight: number,
    private readonly italic: boolean,
  ) {
    this.candidates = library.candidates(family, weight, italic);
    this.files = this.candidates.filter((candidate) => candidate instanceof FontFile);
  }

  /** The face that gives the line its metrics: that of the first family, or its stand-in. */
  get primary(): Face {
    const { files } = this;
    const wanted = files.find((file) => file.state !== "failed") as FontFile;
    this.library.request(wanted);
    if (wanted.state !== "ready") this.unfinished.set("a", { grapheme: "a", forms: "sc", awaited: wanted });
    return (files.find((file) => file.state === "ready") as FontFile).face(this.weight, this.italic);
  }

  /** Whether a better font for something that it was asked about is on its way. */
  get waiting(): boolean {
    return this.unfinished.size > 0;
  }

  /** Never waits, but starts the fetch that a better answer needs. */
  choose(grapheme: string, forms: HanForms): FontChoice {
    const key = forms === "sc" ? grapheme : forms + grapheme;
    return this.choices.get(key) ?? this.remember(key, grapheme, forms);
  }

  /** {@link choose} for a grapheme of one code point. */
  chooseForCode(code: number, forms: HanForms): FontChoice {
    const key = forms === "sc" ? code : code + (forms === "jp" ? 0x200000 : 0x400000);
    const known = key < LOW_CODES ? this.lowChoices[key] : this.choices.get(key);
    return known ?? this.remember(key, String.fromCodePoint(code), forms);
  }

  /** Takes the searches that were waiting for `fetched` one step further. */
  resume(fetched: FontCandidate): void {
    for (const [key, { grapheme, forms, awaited }] of [...this.unfinished]) {
      if (awaited !== fetched) continue;
      this.unfinished.delete(key);
      this.remember(key, grapheme, forms);
    }
  }

  private remember(key: string | number, grapheme: string, forms: HanForms): FontChoice {
    const choice = this.search(key, grapheme, forms);
    if (this.choices.size >= MAX_REMEMBERED) this.choices.clear();
    if (typeof key === "number" && key < LOW_CODES) this.lowChoices[key] = choice;
    else this.choices.set(key, choice);
    return choice;
  }

  private search(key: string | number, grapheme: string, forms: HanForms): FontChoice {
    const { library } = this;
    const visible = visiblePart(grapheme);
    if (!visible) {
      const { primary } = this;
      const face = primary.file.hasSpace ? primary : library.firstFile.face(this.weight, this.italic);
      return { face, status: "invisible", provisional: false };
    }
    const emoji = isEmoji(grapheme);
    const candidates = this.candidates.concat(fallbackGroups(visible, forms).map((name) => library.group(name)));
    if (emoji) {
      // An app's own emoji font wins, but not its text font's digits and hearts.
      const own = candidates.filter((file) => file instanceof FontFile && file.info.fromApp && file.has(SMILEY));
      candidates.unshift(...own, library.group("emoji"));
    }
    const codes = codesOf(visible);
    // The shaper composes accents where the font has the composed letter.
    const normalized = visible.normalize();
    const composed = normalized === visible ? undefined : codesOf(normalized);
    let waiting = false;
    const waitFor = (candidate: FontCandidate): void => {
      if (waiting || candidate.state === "ready" || candidate.state === "failed") return;
      waiting = true;
      library.request(candidate);
      if (this.unfinished.size < MAX_REMEMBERED) this.unfinished.set(key, { grapheme, forms, awaited: candidate });
    };
    for (const candidate of candidates) {
      if (!(candidate instanceof FontFile)) waitFor(candidate);
      for (const file of candidate instanceof FontFile ? [candidate] : candidate.files) {
        if (waiting && file.state !== "ready") continue;
        if (!file.claims(codes) && !(composed && file.claims(composed))) continue;
        waitFor(file);
        if (waiting && emoji) break;
        if (file.has(codes) || (composed && file.has(composed))) {
          return { face: file.face(this.weight, this.italic), status: "found", provisional: waiting };
        }
      }
    }
    return { face: this.primary, status: waiting ? "waiting" : "missing", provisional: waiting };
  }
}
