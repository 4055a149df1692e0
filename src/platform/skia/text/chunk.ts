import { FIT_TOLERANCE, type Paragraph } from "./paragraph.js";
import type { Surroundings } from "./paragraph-builder.js";
import type { Slice } from "./slices.js";

/** Layout asks about a few widths in turn. */
const MAX_KNOWN_ROWS = 3;

/** The lines that start in one chunk, at one width. Offsets count from the chunk's start and may pass its end. */
export interface Rows {
  readonly width: number;
  /** The start of each line, and then the end of the last. */
  readonly bounds: readonly number[];
  /** Where each line's hanging spaces begin. */
  readonly shown: readonly number[];
  readonly widest: number;
  /** The ids of the following chunks that the last line depends on. */
  readonly followers: readonly number[];
  /** How many chunks further on the next line starts, and at what offset in that one. */
  readonly skip: number;
  readonly exit: number;
}

let nextChunkId = 1;

/** A shaped slice of a long text. It is shared by all the versions of the text that leave it unchanged. */
export class Chunk {
  readonly id = nextChunkId++;
  /** The width after its last tab, or -1 if it has none. */
  readonly afterTab: number;
  readonly width: number;
  private knownRows: Rows[] = [];

  constructor(
    readonly slice: Slice,
    readonly paragraph: Paragraph,
    readonly around: Surroundings,
    /** Describes the runs in other fonts that it was shaped with. */
    readonly fonts: string,
  ) {
    const tab = slice.text.lastIndexOf("\t");
    this.width = paragraph.width;
    this.afterTab = tab < 0 ? -1 : paragraph.width - paragraph.edges[tab + 1];
  }

  /** The lines from `entry` on. This chunk is `chunks[index]`. */
  rows(chunks: readonly Chunk[], index: number, entry: number, width: number): Rows {
    for (const rows of this.knownRows) {
      if (rows.width === width && rows.bounds[0] === entry && isFollowedBy(chunks, index, rows.followers)) return rows;
    }
    const rows = breakRows(chunks, index, entry, width);
    this.knownRows = [rows, ...this.knownRows.slice(0, MAX_KNOWN_ROWS - 1)];
    return rows;
  }
}

function isFollowedBy(chunks: readonly Chunk[], index: number, ids: readonly number[]): boolean {
  for (let step = 0; step < ids.length; step++) if (chunks[index + 1 + step]?.id !== ids[step]) return false;
  return true;
}

/** The end of a line, as a chunk and an offset in it, and the last chunk that was looked at to find it. */
interface LineEnd {
  readonly index: number;
  readonly end: number;
  readonly lastRead: number;
}

/** {@link Paragraph.wrap} for a line that may run on into the following chunks. */
function wrap(chunks: readonly Chunk[], first: number, start: number, width: number): LineEnd {
  let breakIndex = -1;
  let breakEnd = 0;
  let room = width;
  for (let index = first, from = start; ; index++, from = 0) {
    const { paragraph, slice } = chunks[index];
    const { length } = slice.text;
    const end = paragraph.reach(from, room, index === first);
    if (end === length && !slice.next) return { index, end, lastRead: index };
    if (width !== Number.POSITIVE_INFINITY) {
      const lastBreak = end === length && slice.breaksAfter ? end : paragraph.lastBreak(Math.min(end, length - 1));
      if (lastBreak > from) {
        breakIndex = index;
        breakEnd = lastBreak;
      }
    }
    if (end < length) {
      return breakIndex < 0 ? { index, end, lastRead: index } : { index: breakIndex, end: breakEnd, lastRead: index };
    }
    room -= paragraph.width - paragraph.edges[from];
  }
}

function breakRows(chunks: readonly Chunk[], first: number, entry: number, width: number): Rows {
  const bounds = [entry];
  const shown: number[] = [];
  let widest = 0;
  let lastRead = first;
  for (let start = entry; ; ) {
    const line = wrap(chunks, first, start, width);
    let { index, end } = line;
    lastRead = Math.max(lastRead, line.lastRead);
    const isAtEnd = end === chunks[index].slice.text.length;
    // The offset and the x of the start of chunk `index`, from the line's start.
    let base = 0;
    let x = -chunks[first].paragraph.edges[start];
    for (let passed = first; passed < index; passed++) {
      base += chunks[passed].slice.text.length;
      x += chunks[passed].width;
    }
    bounds.push(base + end);
    const endsParagraph = isAtEnd && !chunks[index].slice.next;
    if (!endsParagraph || x + chunks[index].paragraph.edges[end] > width + FIT_TOLERANCE) {
      for (;;) {
        end = chunks[index].paragraph.trimEnd(index === first ? start : 0, end);
        if (end > 0 || index === first) break;
        end = chunks[--index].slice.text.length;
        base -= end;
        x -= chunks[index].width;
      }
    }
    shown.push(base + end);
    widest = Math.max(widest, x + chunks[index].paragraph.edges[end]);
    if (isAtEnd || line.index > first) {
      const followers = chunks.slice(first + 1, lastRead + 1).map((chunk) => chunk.id);
      const skip = line.index - first + (isAtEnd ? 1 : 0);
      return { width, bounds, shown, widest, followers, skip, exit: isAtEnd ? 0 : line.end };
    }
    start = line.end;
  }
}
