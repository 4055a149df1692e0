import { tag } from "./harfbuzz.js";

/** The scripts that text is split by. A letter of any other is shaped with the script that HarfBuzz finds for it. */
const SCRIPTS = /* @__PURE__ */ (
  "Zyyy Latn Cyrl Grek Hani Hira Kana Hang Armn Geor Ethi " +
  "Arab Hebr Deva Thai Beng Taml Telu Gujr Knda Mlym Guru Orya Sinh Mymr Khmr Laoo Tibt Syrc Thaa Nkoo Mong"
).split(" ");
/** Spaces, digits, signs and marks, which take the script of the text around them. */
export const COMMON_SCRIPT = 0;
/** Scripts up to this one neither join nor reorder their letters. */
export const LAST_SIMPLE_SCRIPT = 10;
export const SCRIPT_MASK = 63;
const OTHER_SCRIPT = SCRIPT_MASK;

/** Continues the grapheme before it. */
export const EXTENDS = 1 << 6;
/** Has no glyph of its own. */
export const INVISIBLE = 1 << 7;
/** Must be replaced before shaping. */
export const UNSHAPABLE = 1 << 8;
export const LEFT_TO_RIGHT = 1 << 9;
export const RIGHT_TO_LEFT = 1 << 10;
export const NUMBER = 1 << 11;
/** Opens or closes a bidirectional embedding, override or isolate. */
export const BIDI_CONTROL = 1 << 12;
export const EAST_ASIAN = 1 << 13;
export const KANA = 1 << 14;
export const HANGUL = 1 << 15;
const PICTOGRAPH = 1 << 16;
const FLAG_LETTER = 1 << 17;
/** A virama, which joins the consonants around it into one grapheme. */
const LINKER = 1 << 18;
const CONSONANT = 1 << 19;
/** Conjoining Hangul letters and prefixed signs, whose graphemes are left to `Intl.Segmenter`. */
const IRREGULAR = 1 << 20;
/** A mark that stands beside its letter. */
const SPACING = 1 << 21;
/** May run left to right, or right to left, whether or not it is a letter. */
export const LTR_SCRIPT = 1 << 22;
export const RTL_SCRIPT = 1 << 23;
const KNOWN = 1 << 24;
/** What can put a character in one grapheme with another. */
export const JOINS = EXTENDS | FLAG_LETTER | IRREGULAR;

const ZERO_WIDTH_JOINER = 0x200d;
const MAX_IRREGULAR_GRAPHEME = 64;
const RTL_BLOCKS = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
/** Common characters that have no direction of their own. */
const NEUTRAL = /[ -@[-`{-~\xa0«»\u2010-\u2027\p{Emoji_Presentation}]|\u200c|\u200d|\ufe0f/u;
const PATTERNS: ReadonlyArray<readonly [number, RegExp]> = [
  [INVISIBLE, /\p{Default_Ignorable_Code_Point}/u],
  [UNSHAPABLE, /[\p{Cc}\p{Cs}\u2028\u2029]/u],
  [NUMBER, /[\p{N}\u0600-\u0605\u066b\u066c\u06dd]/u],
  [BIDI_CONTROL, /[\u202a-\u202e\u2066-\u2069]/],
  [EAST_ASIAN, /[\u1100-\u11ff\u2e80-\ud7ff\uf900-\ufaff\ufe10-\ufe6f\uff00-\uffef\u{20000}-\u{3ffff}]/u],
  [KANA, /[\u3041-\u30fa\uff66-\uff9f]/],
  [HANGUL, /\p{sc=Hang}/u],
  [PICTOGRAPH, /\p{ExtPict}/u],
  [FLAG_LETTER, /\p{RI}/u],
];

/** By code point, filled in as characters are met. Pages that are never written take no memory. */
const known = /* @__PURE__ */ new Int32Array(0x110000);
let scriptPatterns: RegExp[] | undefined;
let segmenter: Intl.Segmenter | undefined;

function firstGrapheme(text: string): string {
  segmenter ??= new Intl.Segmenter(undefined, { granularity: "grapheme" });
  const [first] = segmenter.segment(text);
  return first.segment;
}

/** Asks the engine how a character joins others, so that carets agree with `Intl.Segmenter` in any Unicode version. */
function graphemeTraits(char: string): number {
  const isOne = (text: string): boolean => firstGrapheme(text) === text;
  if (isOne(`a${char}`)) {
    const ends = !isOne(`क्${char}क`) && isOne("क्क");
    return EXTENDS | (isOne(`क${char}क`) ? LINKER : ends ? SPACING : 0);
  }
  if (isOne(`${char}a`)) return IRREGULAR;
  return isOne(`क्${char}`) ? CONSONANT : 0;
}

function classify(code: number): number {
  // Thousands of ideographs or Hangul syllables can be new at once, and each block's are all alike.
  const first = code >= 0x4e00 && code <= 0x9fff ? 0x4e00 : code >= 0xac00 && code <= 0xd7a3 ? 0xac00 : code;
  known[code] = first === code ? examine(code) : traitsOf(first);
  return known[code];
}

function examine(code: number): number {
  const char = String.fromCodePoint(code);
  let script = COMMON_SCRIPT;
  if (!/[\p{sc=Zyyy}\p{sc=Zinh}\p{Co}\p{Cn}\p{Cs}]/u.test(char)) {
    scriptPatterns ??= SCRIPTS.map((name) => new RegExp(`\\p{sc=${name}}`, "u"));
    script = scriptPatterns.findIndex((pattern) => pattern.test(char)) & OTHER_SCRIPT;
  }
  let traits = KNOWN | script;
  for (const [trait, pattern] of PATTERNS) if (pattern.test(char)) traits |= trait;
  if (/[\p{L}\u200e\u200f\u061c]/u.test(char)) traits |= RTL_BLOCKS.test(char) ? RIGHT_TO_LEFT : LEFT_TO_RIGHT;
  if (RTL_BLOCKS.test(char)) traits |= RTL_SCRIPT;
  else if (!NEUTRAL.test(char) || /[\u{1f1e6}-\u{1f2ff}]/u.test(char)) traits |= LTR_SCRIPT;
  if (/[\u1100-\u11ff\ua960-\ua97f\ud7b0-\ud7ff]/.test(char)) traits |= IRREGULAR;
  else if (script > LAST_SIMPLE_SCRIPT || /[\p{M}\p{Cf}\p{Grapheme_Extend}\p{Emoji_Modifier}]/u.test(char)) {
    traits |= graphemeTraits(char);
  }
  return traits;
}

/** A code point's script and the flags above. */
export function traitsOf(code: number): number {
  return known[code] || classify(code);
}

/** The flags of all of a text's characters together. */
export function traitsOfText(text: string): number {
  let traits = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) as number;
    traits |= traitsOf(code);
    if (code > 0xffff) index++;
  }
  return traits;
}

/** {@link LEFT_TO_RIGHT} or {@link RIGHT_TO_LEFT} by the first letter, or 0 if there is none. */
export function directionOf(text: string): number {
  for (let index = 0; index < text.length; index++) {
    const direction = traitsOf(text.codePointAt(index) as number) & (LEFT_TO_RIGHT | RIGHT_TO_LEFT);
    if (direction) return direction;
  }
  return 0;
}

const scriptTags = /* @__PURE__ */ SCRIPTS.map((name) => tag(name));

/** The tag that HarfBuzz knows a script by, or 0 for it to guess. */
export function scriptTag(script: number): number {
  return script < scriptTags.length ? scriptTags[script] : 0;
}

/** The end of the grapheme that begins at `start`, by UAX #29. `Intl.Segmenter` would cost more than the shaping. */
export function graphemeEnd(text: string, start: number): number {
  let code = text.codePointAt(start) as number;
  const first = traitsOf(code);
  let seen = first;
  let linked = false;
  let end = start + (code > 0xffff ? 2 : 1);
  while (end < text.length && !(seen & IRREGULAR)) {
    const previous = code;
    code = text.codePointAt(end) as number;
    const traits = traitsOf(code);
    const joins =
      traits & (EXTENDS | IRREGULAR) ||
      (linked && first & traits & CONSONANT) ||
      (previous === ZERO_WIDTH_JOINER && first & traits & PICTOGRAPH) ||
      (end === start + 2 && first & traits & FLAG_LETTER);
    if (!joins) break;
    // A spacing mark, or a joiner that joins nothing, can end a conjunct or an emoji sequence.
    if (seen & SPACING && (traits & LINKER || code === ZERO_WIDTH_JOINER)) seen |= IRREGULAR;
    if (previous === ZERO_WIDTH_JOINER && traits & EXTENDS) seen |= IRREGULAR;
    linked = traits & EXTENDS ? (linked || (traits & LINKER) !== 0) && !(traits & SPACING) : false;
    seen |= traits;
    end += code > 0xffff ? 2 : 1;
  }
  // Nothing extends an invisible control, such as a zero-width space.
  const isIrregular = seen & IRREGULAR || (first & (INVISIBLE | UNSHAPABLE) && seen & EXTENDS);
  return isIrregular ? start + firstGrapheme(text.slice(start, start + MAX_IRREGULAR_GRAPHEME)).length : end;
}
