import type { ShapedText, TextLayout, TextLine } from "../../../core/text/text-system.js";
import type { Chunk, Rows } from "./chunk.js";
import { Line, type LineContext } from "./line.js";
import { FIT_TOLERANCE, Paragraph } from "./paragraph.js";
import type { SlicedText } from "./slices.js";
import type { BlockStyle } from "./text-block.js";
import { countUpTo } from "./unicode.js";

/** An array whose items are made when they are first read. */
function lazyArray<T>(length: number, make: (index: number) => T): readonly T[] {
  const made = new Map<number, T>();
  const indexOf = (key: string | symbol): number => {
    const index = typeof key === "string" ? Number(key) : -1;
    return Number.isInteger(index) && index >= 0 && index < length ? index : -1;
  };
  return new Proxy<T[]>([], {
    has: (target, key) => indexOf(key) >= 0 || key in target,
    get(target, key) {
      const index = indexOf(key);
      if (index < 0) return key === "length" ? length : Reflect.get(target, key);
      if (!made.has(index)) made.set(index, make(index));
      return made.get(index);
    },
  });
}

/**
 * Long text that is not truncated. Its chunks hold the glyphs and line breaks, and it holds only their order, so a new
 * version costs the chunks that changed. A line becomes an object when it is read.
 */
export class LongText implements ShapedText {
  readonly maxContentWidth: number = 0;
  private knownMinWidth: number | undefined = undefined;
  private unbroken: TextLayout | undefined = undefined;
  private recent: TextLayout | undefined = undefined;
  private recentWidth = 0;

  constructor(
    private readonly owner: BlockStyle,
    private readonly context: LineContext,
    readonly sliced: SlicedText,
    readonly chunks: readonly Chunk[],
  ) {
    let width = 0;
    let widest = 0;
    for (const chunk of chunks) {
      width += chunk.width;
      widest = Math.max(widest, width);
      if (!chunk.slice.next) width = 0;
    }
    this.maxContentWidth = widest;
  }

  get minContentWidth(): number {
    if (!this.owner.style.wrap) return this.maxContentWidth;
    this.knownMinWidth ??= this.widestWord();
    return this.knownMinWidth;
  }

  layout(width: number): TextLayout {
    if (!(width + FIT_TOLERANCE < this.maxContentWidth) || !this.owner.style.wrap) {
      this.unbroken ??= this.breakLines(Number.POSITIVE_INFINITY);
      return this.unbroken;
    }
    if (!this.recent || this.recentWidth !== width) {
      this.recent = this.breakLines(width);
      this.recentWidth = width;
    }
    return this.recent;
  }

  private widestWord(): number {
    let widest = 0;
    // The width of the word that the last chunk ended within.
    let begun = 0;
    for (const { paragraph, slice } of this.chunks) {
      widest = Math.max(widest, paragraph.widestWord);
      if (begun === 0 && slice.breaksAfter) continue;
      const { edges, breaks } = paragraph;
      const end = paragraph.trimEnd(0, breaks[0]);
      if (end > 0) widest = Math.max(widest, begun + edges[end]);
      if (slice.breaksAfter) begun = 0;
      else begun = paragraph.width + (breaks.length > 1 ? -edges[breaks[breaks.length - 2]] : begun);
    }
    return widest;
  }

  private breakLines(width: number): TextLayout {
    const { chunks } = this;
    const { lineHeight } = this.owner.style;
    // For each chunk in which a line starts: its index, its lines, and the number of the first.
    const indices: number[] = [];
    const groups: Rows[] = [];
    const firstLines: number[] = [];
    let count = 0;
    let widest = 0;
    for (let index = 0, entry = 0; index < chunks.length; ) {
      const rows = chunks[index].rows(chunks, index, entry, width);
      indices.push(index);
      groups.push(rows);
      firstLines.push(count);
      count += rows.shown.length;
      widest = Math.max(widest, rows.widest);
      index += rows.skip;
      entry = rows.exit;
    }
    const lines = lazyArray(count, (line) => {
      const group = countUpTo(firstLines, line) - 1;
      return this.line(indices[group], groups[group], line - firstLines[group]);
    });
    return { width: widest, height: count * lineHeight, lineHeight, lines };
  }

  private line(index: number, { bounds, shown }: Rows, row: number): TextLine {
    const { starts } = this.sliced;
    const { chunks, context } = this;
    const offset = starts[index];
    const from = bounds[row];
    const to = bounds[row + 1];
    const { paragraph } = chunks[index];
    if (to <= paragraph.text.length) return new Line(context, paragraph, offset, from, shown[row], to);
    const limit = countUpTo(starts, offset + to - 1);
    const parts = chunks.slice(index, limit).map((chunk) => chunk.paragraph);
    const joined = Paragraph.join(parts, from, offset + to - starts[limit - 1]);
    return new Line(context, joined, offset + from, 0, shown[row] - from, to - from);
  }
}
