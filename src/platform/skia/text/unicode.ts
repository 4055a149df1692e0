const EMOJI = /^\p{Emoji_Presentation}(?!\ufe0e)|^\p{Emoji}(?:\ufe0f|\u20e3|\p{Emoji_Modifier})|^\p{ExtPict}\u200d./u;
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu;
const UNSHAPABLE = /[\p{Cc}\p{Cs}\u2028\u2029]/gu;

/** Takes no room, joins nothing and has no direction. */
const WORD_JOINER = "\u2060";

/** Whether a grapheme is to be shown as a colour emoji. */
export function isEmoji(grapheme: string): boolean {
  return EMOJI.test(grapheme);
}

/** The characters that need a glyph: no joiners, selectors or direction marks. */
export function visiblePart(text: string): string {
  return text.replace(INVISIBLE, "");
}

/** Replaces control characters and lone surrogates, which would be drawn as boxes. Offsets stay as they are. */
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

/** How many of the sorted `values` are at most `limit`. */
export function countUpTo(values: readonly number[], limit: number): number {
  let low = 0;
  let high = values.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] > limit) high = middle;
    else low = middle + 1;
  }
  return low;
}
