import type { Face } from "./font-file.js";
import { findLineBreaks } from "./line-breaks.js";
import { firstIndex, isSpace } from "./unicode.js";

/** A caret may stand before this code unit. */
export const GRAPHEME_START = 1;
/** No glyph spans the gap before this code unit. */
export const CLUSTER_START = 2;

/** Widths come back from layout as 32-bit floats, and text must still fit the width that it asked for. */
export const FIT_TOLERANCE = 0.01;

/** A stretch of a paragraph in one face and direction. */
export interface Piece {
  readonly start: number;
  end: number;
  readonly face: Face;
  readonly rtl: boolean;
  /** Sorting the pieces of any line by this puts them left to right. */
  order: number;
}

/** Shaped text between two line feeds, not yet broken into lines. Offsets count from its own start. */
export class Paragraph {
  /** The summed advances before each code unit, in reading order, and then the total. */
  readonly edges: number[];
  readonly flags: Uint8Array;
  /** In reading order, with no gaps. */
  readonly pieces: Piece[] = [];
  /** In reading order. */
  readonly glyphs: number[] = [];
  /** The offset of each glyph's cluster. */
  readonly clusters: number[] = [];
  /** Each glyph's distance to the right of the edge at which its cluster is entered. */
  readonly dxs: number[] = [];
  /** By glyph index, for the few glyphs that are off the baseline. */
  ys: Map<number, number> | undefined = undefined;
  private knownBreaks: number[] | undefined = undefined;

  constructor(
    readonly text: string,
    readonly rtl: boolean,
  ) {
    this.edges = [0];
    this.flags = new Uint8Array(text.length + 1);
    this.flags[0] = this.flags[text.length] = GRAPHEME_START | CLUSTER_START;
  }

  get width(): number {
    return this.edges[this.text.length];
  }

  get widestWord(): number {
    let widest = 0;
    let start = 0;
    for (const end of this.breaks) {
      widest = Math.max(widest, this.edges[this.trimEnd(start, end)] - this.edges[start]);
      start = end;
    }
    return widest;
  }

  /** Adds the next characters of a left-to-right paragraph, each of which has one glyph. */
  appendSimple(face: Face, glyphs: readonly number[], xs: readonly number[], width: number): void {
    const { edges } = this;
    const start = edges.length - 1;
    const end = start + glyphs.length;
    for (let index = 0; index < glyphs.length; index++) {
      this.appendGlyph(glyphs[index], start + index, 0, 0);
      this.flags[start + index] = GRAPHEME_START | CLUSTER_START;
      edges.push(edges[start] + (index + 1 < glyphs.length ? xs[index + 1] : width));
    }
    this.pieces.push({ start, end, face, rtl: false, order: start });
  }

  appendGlyph(glyph: number, cluster: number, dx: number, y: number): void {
    if (Math.abs(y) > 0.01) {
      this.ys ??= new Map();
      this.ys.set(this.glyphs.length, y);
    }
    this.glyphs.push(glyph);
    this.clusters.push(cluster);
    this.dxs.push(dx);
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
    let end = Math.max(firstIndex(this.edges.length, (index) => this.edges[index] > limit) - 1, start);
    while (end > start && !this.isBoundary(end)) end--;
    return end;
  }

  /** Where the line that begins at `start` ends, with the spaces that hang from it. */
  wrap(start: number, width: number): number {
    const { text } = this;
    let end = this.fit(start, width);
    if (end === start && end < text.length) {
      do end++;
      while (!this.isBoundary(end));
    }
    while (isSpace(text.charCodeAt(end)) && this.isBoundary(end + 1)) end++;
    if (end === text.length) return end;
    const { breaks } = this;
    const lastBreak = breaks[firstIndex(breaks.length, (index) => breaks[index] > end) - 1] ?? 0;
    return lastBreak > start ? lastBreak : end;
  }

  private get breaks(): number[] {
    this.knownBreaks ??= findLineBreaks(this.text, (index) => this.isBoundary(index));
    return this.knownBreaks;
  }

  private isBoundary(index: number): boolean {
    return this.flags[index] === (GRAPHEME_START | CLUSTER_START);
  }
}
