import { directionOf, JOINS, LEFT_TO_RIGHT, RIGHT_TO_LEFT, traitsOf, traitsOfText } from "./characters.js";
import type { Chunk } from "./chunk.js";
import { breaksBefore } from "./line-breaks.js";
import { countUpTo } from "./unicode.js";

/** A long paragraph is cut into slices of between these lengths. */
const MIN_LENGTH = 384;
const MAX_LENGTH = 1024;
/** How far from its start the text can affect a slice. */
const REACH = MAX_LENGTH + 4;
/** A possible cut is ranked by a hash of this many code units before it. */
const HASHED_LENGTH = 12;
const BEFORE_WORD = 4;
const STRONG = LEFT_TO_RIGHT | RIGHT_TO_LEFT;

/** A short paragraph, or a part of a long one, that is shaped by itself. */
export interface Slice {
  readonly text: string;
  /** The length of the line feed after it, if any. */
  readonly gap: number;
  /** The first character of the next slice if the paragraph goes on there, else "". */
  readonly next: string;
  /** Whether a line may start where it ends. */
  readonly breaksAfter: boolean;
  readonly traits: number;
  readonly direction: number;
  /** What it was last shaped into. */
  chunk: Chunk | undefined;
}

/** A text as slices, with the offset of each. */
export interface SlicedText {
  readonly text: string;
  readonly slices: readonly Slice[];
  readonly starts: readonly number[];
}

/** How little shaping and ordering reach across `index`: from {@link BEFORE_WORD} down to 0 within a grapheme. */
function cutQuality(text: string, index: number): number {
  const code = text.codePointAt(index) as number;
  const before = text.charCodeAt(index - 1);
  if (code >= 0xdc00 && code <= 0xdfff) return -1;
  const traits = traitsOf(code);
  if (traits & JOINS || before === 0x200d) return 0;
  if (before === 0x20) return traits & STRONG ? BEFORE_WORD : code === 0x20 ? 1 : 3;
  if (before < 0x2e80 && code < 0x2e80)
    return traitsOf(before) & JOINS ? 0 : traitsOf(before) & traits & STRONG ? 1 : 2;
  return traits & STRONG && code >= 0x3400 ? BEFORE_WORD : 2;
}

/**
 * Chooses a cut by the text around it and not by its offset. The cuts after an edit therefore soon fall where they fell
 * before, and are the same as if the new text had been cut from scratch. Text that repeats itself offers equal cuts,
 * and of those between words, which leave no trace, one that `wasCut` before is kept.
 */
function chooseCut(text: string, start: number, wasCut: (index: number) => boolean): number {
  let best = start + MAX_LENGTH;
  let bestQuality = 0;
  let bestHash = Number.POSITIVE_INFINITY;
  for (let index = start + MIN_LENGTH; index <= start + MAX_LENGTH; index++) {
    const quality = cutQuality(text, index);
    if (quality < bestQuality) continue;
    let hash = 0;
    for (let at = index - HASHED_LENGTH; at < index; at++) hash = Math.imul(hash ^ text.charCodeAt(at), 0x9e3779b1);
    if (quality === bestQuality && hash > bestHash) continue;
    if (quality === bestQuality && hash === bestHash && !(quality === BEFORE_WORD && wasCut(index))) continue;
    best = index;
    bestQuality = quality;
    bestHash = hash;
  }
  return best;
}

/** The slice that begins at `start`. `spare` offers old slices to use again. */
function sliceAt(text: string, start: number, spare: Map<string, Slice>, wasCut: (index: number) => boolean): Slice {
  const ahead = text.slice(start, start + MAX_LENGTH + 2);
  const feed = ahead.indexOf("\n");
  const isCut = feed < 0 && ahead.length > MAX_LENGTH + 1;
  const gap = feed < 0 ? 0 : ahead[feed - 1] === "\r" ? 2 : 1;
  const end = isCut ? chooseCut(text, start, wasCut) : start + (feed < 0 ? ahead.length : feed + 1 - gap);
  const next = isCut ? String.fromCodePoint(text.codePointAt(end) as number) : "";
  const breaksAfter = !isCut || breaksBefore(text, end);
  // Joining and slicing makes a copy. A slice of `text` would keep every edited version of a document alive.
  const own = ` ${text.slice(start, end)}`.slice(1);
  const old = spare.get(own);
  // A slice is used once, since its lines depend on where it is.
  if (old?.gap === gap && old.next === next && old.breaksAfter === breaksAfter && spare.delete(own)) return old;
  return {
    text: own,
    gap,
    next,
    breaksAfter,
    traits: traitsOfText(own),
    direction: directionOf(own),
    chunk: undefined,
  };
}

/** How many code units two texts share at their start, or at their end, up to `limit`. */
export function sharedLength(a: string, b: string, atEnd: boolean, limit = Math.min(a.length, b.length)): number {
  const part = (text: string, from: number, to: number): string =>
    atEnd ? text.slice(text.length - to, text.length - from) : text.slice(from, to);
  let shared = 0;
  // Engines compare whole strings far faster than a loop can.
  for (let step = 1 << 14; step > 0; step >>= 2) {
    while (shared + step <= limit && part(a, shared, shared + step) === part(b, shared, shared + step)) shared += step;
  }
  return shared;
}

/** Slices `text`, keeping the slices of `old` within the `prefix` and `suffix` that the two share. */
export function sliceText(text: string, old: SlicedText | undefined, prefix: number, suffix: number): SlicedText {
  const kept = old ? countUpTo(old.starts, prefix - REACH) : 0;
  const slices = old?.slices.slice(0, kept) ?? [];
  const starts = old?.starts.slice(0, kept) ?? [];
  const spare = new Map<string, Slice>();
  const shift = text.length - (old?.text.length ?? 0);
  if (old) {
    for (const slice of old.slices.slice(kept, countUpTo(old.starts, old.text.length - suffix + REACH))) {
      spare.set(slice.text, slice);
    }
  }
  /** The index of the old slice that starts at what is now `offset`, within the suffix, or -1. */
  const oldIndexAt = (offset: number): number => {
    const index = old && offset >= text.length - suffix ? countUpTo(old.starts, offset - shift) - 1 : -1;
    return index >= 0 && old?.starts[index] === offset - shift ? index : -1;
  };
  let last = slices.at(-1);
  let start = last ? starts[kept - 1] + last.text.length + last.gap : 0;
  while (!last || last.gap > 0 || last.next) {
    const index = oldIndexAt(start);
    if (old && index >= 0) {
      for (let rest = index; rest < old.starts.length; rest++) starts.push(old.starts[rest] + shift);
      return { text, slices: slices.concat(old.slices.slice(index)), starts };
    }
    last = sliceAt(text, start, spare, (offset) => oldIndexAt(offset) >= 0);
    slices.push(last);
    starts.push(start);
    start += last.text.length + last.gap;
  }
  return { text, slices, starts };
}
