import { isSpace } from "./unicode.js";

// The parts of Unicode's line breaking rules that interface text meets.
const NEVER_STARTS_LINE =
  /[!),.:;?\]}%»’”…‥、。〉》」』】〕〗〙〜々〻ゝゞヽヾ・ーぁぃぅぇぉっゃゅょゎァィゥェォッャュョヮヵヶ！％），．：；？］｝｡｣､\u00a0\u202f\u2060]/;
const NEVER_ENDS_LINE = /[([{«‘“$£¥〈《「『【〔〖〘（［｛｢￥＄\u00a0\u202f\u2060]/;
const SOUTHEAST_ASIAN = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]{1,1024}/g;

let wordSegmenter: Intl.Segmenter | undefined;

/** Ideographs, kana, Hangul and emoji, which break on either side. Either half of a surrogate pair may be given. */
function breaksAnywhere(text: string, index: number): boolean {
  let code = text.charCodeAt(index);
  if (code < 0x2e80) return false;
  if (code >= 0xdc00 && code <= 0xdfff) code = text.charCodeAt(index - 1);
  return (
    code <= 0xa4cf ||
    (code >= 0xac00 && code <= 0xd7a3) ||
    (code >= 0xd83c && code <= 0xd8bf) ||
    (code >= 0xf900 && code <= 0xfaff) ||
    (code >= 0xfe0f && code <= 0xfe4f) ||
    (code >= 0xff00 && code <= 0xff9f)
  );
}

/** Whether a line may start at `index`, apart from the breaks between Southeast Asian words. */
export function breaksBefore(text: string, index: number): boolean {
  const before = text.charCodeAt(index - 1);
  const after = text.charCodeAt(index);
  if (isSpace(after)) return false;
  // French sets a space before these.
  if (isSpace(before)) return !"!?:;»".includes(text[index]) || /\S/.test(text.charAt(index + 1));
  if (before === 0x2d) {
    // A hyphen that starts a word is a sign or a flag.
    if (index < 2 || after === 0x2d || /[\s([-]/.test(text[index - 2])) return false;
  } else {
    const afterDash = before === 0x2010 || before === 0x2013 || before === 0x2014;
    if (!afterDash && !breaksAnywhere(text, index - 1) && !breaksAnywhere(text, index)) return false;
  }
  return !NEVER_STARTS_LINE.test(text[index]) && !NEVER_ENDS_LINE.test(text[index - 1]);
}

/** The offsets at which a line may start, in order, and then the paragraph's length. */
export function findLineBreaks(text: string, isBoundary: (index: number) => boolean): number[] {
  const wordStarts = new Set<number>();
  for (const match of text.matchAll(SOUTHEAST_ASIAN)) {
    wordSegmenter ??= new Intl.Segmenter("th", { granularity: "word" });
    for (const word of wordSegmenter.segment(match[0])) if (word.index > 0) wordStarts.add(match.index + word.index);
  }
  const breaks: number[] = [];
  for (let index = 1; index < text.length; index++) {
    const allowed = breaksBefore(text, index) || (wordStarts.size > 0 && wordStarts.has(index));
    if (allowed && isBoundary(index)) breaks.push(index);
  }
  breaks.push(text.length);
  return breaks;
}
