import type { TextLayout } from "../../core/index.js";
import { snapToGrapheme } from "./boundaries.js";

/** Short paragraphs are gathered into blocks of about this many characters. */
const USUAL_LENGTH = 2048;
/** A longer paragraph is cut into several blocks. */
const MAX_LENGTH = 8192;

/** A stretch of the text that is shaped as a whole, and only when it is needed. */
export interface Block {
  start: number;
  end: number;
  /** Whether a paragraph goes on in the next block. Otherwise a line feed lies between them. */
  isCut: boolean;
  /** Where it begins, and how far it reaches, along the axis that scrolls. */
  position: number;
  extent: number;
  /** Whether `extent` was measured, was estimated, or has yet to be. */
  known: "measured" | "estimated" | "unknown";
  layout: TextLayout | undefined;
}

/** The blocks of `text`, keeping those of `oldText` that the change did not touch. */
export function updateBlocks(blocks: readonly Block[], oldText: string, text: string): Block[] {
  if (blocks.length === 0) return split(text, 0, text.length, false);
  const shift = text.length - oldText.length;
  const isSame = (start: number, end: number, by: number): boolean =>
    oldText.slice(start, end) === text.slice(start + by, end + by);
  let first = 0;
  let last = blocks.length - 1;
  while (first < last && isSame(blocks[first].start, blocks[first].end + 1, 0)) first++;
  const from = blocks[first].start;
  while (last > first && blocks[last].start + shift > from && isSame(blocks[last].start - 1, blocks[last].end, shift)) {
    blocks[last].start += shift;
    blocks[last].end += shift;
    last--;
  }
  const changed = split(text, from, blocks[last].end + shift, blocks[last].isCut);
  return withoutEmptyParts([...blocks.slice(0, first), ...changed, ...blocks.slice(last + 1)]);
}

/** An empty part of a cut paragraph would show as a blank line. */
function withoutEmptyParts(blocks: readonly Block[]): Block[] {
  const kept: Block[] = [];
  for (const block of blocks) {
    const previous = kept.at(-1);
    const isEmpty = block.start === block.end;
    if (isEmpty && previous?.isCut) previous.isCut = block.isCut;
    else if (!(isEmpty && block.isCut)) kept.push(block);
  }
  return kept;
}

function split(text: string, from: number, to: number, endsCut: boolean): Block[] {
  const blocks: Block[] = [];
  let start = from;
  const add = (end: number, isCut: boolean): void => {
    blocks.push({ start, end, isCut, position: 0, extent: 0, known: "unknown", layout: undefined });
    start = isCut ? end : end + 1;
  };
  while (to - start > USUAL_LENGTH) {
    const ahead = text.slice(start, Math.min(to, start + MAX_LENGTH));
    const lineFeed = Math.max(ahead.lastIndexOf("\n", USUAL_LENGTH), ahead.indexOf("\n"));
    if (lineFeed >= 0) add(start + lineFeed, false);
    else if (to - start <= MAX_LENGTH) break;
    else {
      const afterSpace = ahead.lastIndexOf(" ", MAX_LENGTH / 2) + 1;
      add(snapToGrapheme(text, start + (afterSpace > USUAL_LENGTH ? afterSpace : MAX_LENGTH / 2)), true);
    }
  }
  add(to, endsCut);
  return blocks;
}

/** The last of `count` items for which `isAtOrBefore` holds, or else the first. */
export function lastWhere(count: number, isAtOrBefore: (ix: number) => boolean): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (isAtOrBefore(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}
