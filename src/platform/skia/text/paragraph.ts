import type { Face } from "./font-file.js";
import { findLineBreaks } from "./line-breaks.js";
import { countUpTo, isSpace } from "./unicode.js";

/** A caret may stand before this code unit. */
export const GRAPHEME_START = 1;
/** No glyph spans the gap before this code unit. */
export const CLUSTER_START = 2;
export const BOUNDARY = GRAPHEME_START | CLUSTER_START;

/** Widths come back from layout as 32-bit floats, and text must still fit the width that it asked for. */
export const FIT_TOLERANCE = 0.01;

/** A stretch of a paragraph in one face and direction. */
export interface Piece {
  readonly start: number;
  end: number;
  readonly face: Face;
  /** Its bidirectional embedding level. Odd levels run right to left. */
  readonly level: number;
  /** The index of its first glyph. */
  readonly firstGlyph: number;
}

/** Shaped text with no line feed, not yet broken into lines. Offsets count from its own start. */
export class Paragraph {
  /** Where a font that it needs was still on its way, the generation of fonts that it was shaped with. */
  provisionalIn: number | undefined = undefined;
  private knownBreaks: number[] | undefined = undefined;
  private knownWidestWord = -1;

  constructor(
    readonly text: string,
    readonly rtl: boolean,
    /** The summed advances before each code unit, in reading order, and then the total. */
    readonly edges: readonly number[],
    /** For each code unit, and for the end. */
    readonly flags: readonly number[],
    /** In reading order, with no gaps. */
    readonly pieces: readonly Piece[],
    /** In reading order. */
    readonly glyphs: readonly number[],
    /** The offset of each glyph's cluster. */
    readonly clusters: readonly number[],
    /** Each glyph's distance to the right of the edge at which its cluster is entered; absent when all are 0. */
    readonly dxs: readonly number[] | undefined,
    /** Each glyph's distance below the baseline; absent when all are 0. */
    readonly ys: readonly number[] | undefined,
  ) {}

  /** Left-to-right text with one glyph for each code unit. */
  static simple(text: string, face: Face, glyphs: readonly number[], xs: readonly number[], width: number): Paragraph {
    const edges = [...xs, width];
    const flags = edges.map(() => BOUNDARY);
    const pieces = [{ start: 0, end: text.length, face, level: 0, firstGlyph: 0 }];
    const clusters = glyphs.map((_, index) => index);
    return new Paragraph(text, false, edges, flags, pieces, glyphs, clusters, undefined, undefined);
  }

  /** The text from `from` in the first of several consecutive parts to `to` in the last, as one paragraph. */
  static join(parts: readonly Paragraph[], from: number, to: number): Paragraph {
    const [edges, flags, glyphs, clusters, dxs, ys]: number[][] = [[0], [BOUNDARY], [], [], [], []];
    const pieces: Piece[] = [];
    let text = "";
    for (const [rank, part] of parts.entries()) {
      const start = rank === 0 ? from : 0;
      const end = rank === parts.length - 1 ? to : part.text.length;
      const shift = text.length - start;
      const firstGlyph = countUpTo(part.clusters, start - 1);
      for (const piece of part.pieces) {
        if (piece.end <= start || piece.start >= end) continue;
        pieces.push({
          start: shift + Math.max(piece.start, start),
          end: shift + Math.min(piece.end, end),
          face: piece.face,
          level: piece.level,
          firstGlyph: glyphs.length + Math.max(piece.firstGlyph - firstGlyph, 0),
        });
      }
      const left = edges[text.length] - part.edges[start];
      for (let index = start + 1; index <= end; index++) {
        edges.push(left + part.edges[index]);
        flags.push(part.flags[index]);
      }
      for (let index = firstGlyph; index < part.glyphs.length && part.clusters[index] < end; index++) {
        glyphs.push(part.glyphs[index]);
        clusters.push(shift + part.clusters[index]);
        dxs.push(part.dxs?.[index] ?? 0);
        ys.push(part.ys?.[index] ?? 0);
      }
      text += part.text.slice(start, end);
    }
    return new Paragraph(text, parts[0].rtl, edges, flags, pieces, glyphs, clusters, dxs, ys);
  }

  get width(): number {
    return this.edges[this.text.length];
  }

  get widestWord(): number {
    if (this.knownWidestWord >= 0) return this.knownWidestWord;
    let widest = 0;
    let start = 0;
    for (const end of this.breaks) {
      widest = Math.max(widest, this.edges[this.trimEnd(start, end)] - this.edges[start]);
      start = end;
    }
    this.knownWidestWord = widest;
    return widest;
  }

  /** `end`, moved back over spaces. */
  trimEnd(start: number, end: number): number {
    let trimmed = end;
    while (trimmed > start && isSpace(this.text.charCodeAt(trimmed - 1))) trimmed--;
    return trimmed;
  }

  /** The end of the most whole graphemes from `start` that fit in `width`, which may be none. */
  fit(start: number, width: number): number {
    const limit = this.edges[start] + width + FIT_TOLERANCE;
    let end = Math.max(countUpTo(this.edges, limit) - 1, start);
    while (end > start && !this.isBoundary(end)) end--;
    return end;
  }

  /** {@link fit}, with the spaces that hang from it. The start of a line takes at least one grapheme. */
  reach(start: number, width: number, startsLine: boolean): number {
    const { text } = this;
    let end = this.fit(start, width);
    if (startsLine && end === start && end < text.length) {
      do end++;
      while (!this.isBoundary(end));
    }
    while (end < text.length && isSpace(text.charCodeAt(end)) && this.isBoundary(end + 1)) end++;
    return end;
  }

  /** The last offset up to `end` at which a line may start, or 0. */
  lastBreak(end: number): number {
    const index = countUpTo(this.breaks, end);
    return index > 0 ? this.breaks[index - 1] : 0;
  }

  /** Where the line that begins at `start` ends, with the spaces that hang from it. */
  wrap(start: number, width: number): number {
    const end = this.reach(start, width, true);
    if (end === this.text.length) return end;
    const lastBreak = this.lastBreak(end);
    return lastBreak > start ? lastBreak : end;
  }

  /** The offsets at which a line may start, and then the length. */
  get breaks(): readonly number[] {
    this.knownBreaks ??= findLineBreaks(this.text, (index) => this.isBoundary(index));
    return this.knownBreaks;
  }

  private isBoundary(index: number): boolean {
    return this.flags[index] === BOUNDARY;
  }
}
