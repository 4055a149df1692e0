import { clamp, type TextRange } from "../../core/index.js";

/** Segmenting costs time for the whole string, so only so many characters on each side of an offset are looked at. */
const REACH = 256;
const WORD_CHARACTER = /[\p{L}\p{N}\p{Extended_Pictographic}\p{Regional_Indicator}_]/gu;
const segmenters: { grapheme?: Intl.Segmenter; word?: Intl.Segmenter } = {};

function isLowSurrogate(text: string, index: number): boolean {
  return (text.charCodeAt(index) & 0xfc00) === 0xdc00;
}

function isFlagLetter(text: string, index: number): boolean {
  const code = text.codePointAt(index) ?? 0;
  return code >= 0x1f1e6 && code <= 0x1f1ff;
}

function segmentAt(text: string, index: number, granularity: "grapheme" | "word"): TextRange {
  let from = Math.max(0, index - REACH);
  if (from > 0 && isLowSurrogate(text, from)) from--;
  // The letters of flags pair up from the start of their run.
  let run = from;
  while (isFlagLetter(text, run) && isFlagLetter(text, run - 2)) run -= 2;
  from -= (from - run) % 4;
  const to = index + REACH + (isLowSurrogate(text, index + REACH) ? 1 : 0);
  segmenters[granularity] ??= new Intl.Segmenter(undefined, { granularity });
  // Safari answers wrongly for the first half of a surrogate pair.
  const inside = index - from + (isLowSurrogate(text, index + 1) && (text.codePointAt(index) ?? 0) > 0xffff ? 1 : 0);
  const found = segmenters[granularity].segment(text.slice(from, to)).containing(inside);
  if (!found) return { start: text.length, end: text.length };
  return { start: from + found.index, end: from + found.index + found.segment.length };
}

/** The start of the grapheme that `index` lies in. */
export function snapToGrapheme(text: string, index: number): number {
  return segmentAt(text, clamp(index, 0, text.length), "grapheme").start;
}

export function nextGrapheme(text: string, index: number): number {
  return segmentAt(text, index, "grapheme").end;
}

export function previousGrapheme(text: string, index: number): number {
  return snapToGrapheme(text, index - 1);
}

/** The word, the stretch of spaces or the punctuation mark at `index`. At a line's end, the one before it. */
export function wordAt(text: string, index: number): TextRange {
  if (index < text.length && text[index] !== "\n") return segmentAt(text, index, "word");
  return index === 0 || text[index - 1] === "\n" ? { start: index, end: index } : segmentAt(text, index - 1, "word");
}

export function paragraphAt(text: string, index: number): TextRange {
  const end = text.indexOf("\n", index);
  return { start: index === 0 ? 0 : text.lastIndexOf("\n", index - 1) + 1, end: end < 0 ? text.length : end };
}

function findWordCharacter(text: string, from: number): number {
  WORD_CHARACTER.lastIndex = from;
  return WORD_CHARACTER.exec(text)?.index ?? text.length;
}

export function nextWordEnd(text: string, index: number): number {
  return segmentAt(text, findWordCharacter(text, index), "word").end;
}

export function nextWordStart(text: string, index: number): number {
  const first = findWordCharacter(text, index);
  const start = first > index ? first : findWordCharacter(text, nextWordEnd(text, index));
  return Math.max(snapToGrapheme(text, start), nextGrapheme(text, index));
}

export function previousWordStart(text: string, index: number): number {
  for (let at = index - 1; at > 0; at--) {
    if (isLowSurrogate(text, at)) continue;
    if (findWordCharacter(text.slice(at, at + 2), 0) === 0) return segmentAt(text, at, "word").start;
  }
  return 0;
}
