const JOINS_GRAPHEMES = /[\p{M}\p{Emoji_Modifier}\p{RI}\p{Grapheme_Extend}\u0e33\u0eb3\u1100-\u11ff]|\u200d/u;
const RTL_LETTER = /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;
const STRONG = /[\p{L}\u200e\u200f\u061c]/u;
const EMOJI = /^\p{Emoji_Presentation}(?!\ufe0e)|^\p{Emoji}(?:\ufe0f|\u20e3|\p{Emoji_Modifier})|^\p{ExtPict}\u200d./u;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const UNSHAPABLE = /[\p{Cc}\p{Cs}\u2028\u2029]/gu;

/** Takes no room, joins nothing and has no direction. */
const WORD_JOINER = "\u2060";

let graphemeSegmenter: Intl.Segmenter | undefined;

/** Splits a short text into what a reader takes for characters. */
export function graphemesOf(text: string): string[] {
  if (!JOINS_GRAPHEMES.test(text)) return Array.from(text);
  graphemeSegmenter ??= new Intl.Segmenter(undefined, { granularity: "grapheme" });
  return Array.from(graphemeSegmenter.segment(text), (part) => part.segment);
}

/** Whether the first character with a direction of its own runs right to left. */
export function startsRightToLeft(text: string): boolean {
  return RTL_LETTER.test(STRONG.exec(text)?.[0] ?? "");
}

/** Whether any of the text can run right to left. */
export function needsBidi(text: string): boolean {
  return RTL_LETTER.test(text) || /[\u202a-\u202e\u2066-\u2069]/.test(text);
}

/** Whether a grapheme is to be shown as a colour emoji. */
export function isEmoji(grapheme: string): boolean {
  return EMOJI.test(grapheme);
}

/** The characters that need a glyph: no joiners, selectors or direction marks. */
export function visiblePart(text: string): string {
  return text.replace(INVISIBLE, "");
}

/** Turns invisible characters into marks, which bidi ordering never parts from the character before them. */
export function attachInvisibles(text: string): string {
  return text.replace(INVISIBLE, (char) => "\ufe0f".repeat(char.length));
}

/** Replaces what Skia would break a line at, draw a box for or fail to encode. Offsets stay as they are. */
export function sanitize(text: string): string {
  return text.replace(UNSHAPABLE, (char) => {
    if (char === "\t" || char === "\u2028" || char === "\u2029") return " ";
    return char >= "\ud800" ? "\ufffd" : WORD_JOINER;
  });
}

/** Whether a code unit is a space that may hang past the end of a wrapped line. */
export function isSpace(code: number): boolean {
  return code === 0x20 || code === 0x09 || code === 0x3000 || (code >= 0x2000 && code <= 0x200b && code !== 0x2007);
}

/** The first index in `[0, length)` at which `reached` holds, or `length`. It must hold from there on. */
export function firstIndex(length: number, reached: (index: number) => boolean): number {
  let low = 0;
  let high = length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (reached(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
