import type { Color } from "../../../core/color/color.js";
import type { GlyphRun, TextLine, TextRun } from "../../../core/text/text-system.js";
import { inVisualOrder } from "./bidi.js";
import { GRAPHEME_START, type Paragraph, type Piece } from "./paragraph.js";
import { RunCollector } from "./run-collector.js";
import { countUpTo, firstIndex } from "./unicode.js";

const collector = /* @__PURE__ */ new RunCollector();

/** What the lines of one text share. */
export interface LineContext {
  readonly fontSize: number;
  readonly baseline: number;
  readonly runs: readonly TextRun[];
}

/** The part of a piece that is on a line. */
interface Segment {
  readonly start: number;
  readonly end: number;
  readonly rtl: boolean;
  readonly left: number;
}

/** A line of a paragraph. Its glyphs and caret geometry are worked out when first asked for. */
export class Line implements TextLine {
  readonly start: number;
  readonly end: number;
  readonly width: number;
  readonly baseline: number;
  readonly rtl: boolean;
  private knownSegments: Segment[] | undefined = undefined;
  private knownRuns: GlyphRun[] | undefined = undefined;

  /**
   * `from`, `shown` and `to` count from the paragraph's start, which is at `offset` in the text. What lies between
   * `shown` and `to` is hanging spaces, or is hidden behind `ellipsis`.
   */
  constructor(
    private readonly context: LineContext,
    private readonly paragraph: Paragraph,
    private readonly offset: number,
    private readonly from: number,
    private readonly shown: number,
    private readonly to: number,
    private readonly ellipsis?: Paragraph,
  ) {
    this.start = offset + from;
    this.end = offset + to;
    this.width = paragraph.edges[shown] - paragraph.edges[from] + (ellipsis?.width ?? 0);
    this.baseline = context.baseline;
    this.rtl = paragraph.rtl;
  }

  get runs(): readonly GlyphRun[] {
    this.knownRuns ??= this.buildRuns();
    return this.knownRuns;
  }

  xForIndex(index: number): number {
    let at = Math.min(Math.max(Math.trunc(index) - this.offset || 0, this.from), this.to);
    while (at > this.from && !(this.paragraph.flags[at] & GRAPHEME_START)) at--;
    const segment = this.segments.find(({ start, end }) => start <= at && at < end);
    if (segment) return this.xIn(segment, at);
    if (this.ellipsis && at > this.shown) return this.rtl ? 0 : this.width;
    const last = this.segments.find(({ end }) => end === at);
    return last ? this.xIn(last, at) : 0;
  }

  indexForX(x: number): number {
    const { segments } = this;
    if (segments.length === 0) return this.start;
    const segment = segments[Math.max(firstIndex(segments.length, (index) => segments[index].left > x) - 1, 0)];
    const { start, end, rtl } = segment;
    const { flags } = this.paragraph;
    const passed = (index: number): boolean => (rtl ? this.xIn(segment, index) <= x : this.xIn(segment, index) >= x);
    let after = start + firstIndex(end - start, (index) => passed(start + index));
    let before = Math.max(after - 1, start);
    while (!(flags[after] & GRAPHEME_START)) after++;
    while (!(flags[before] & GRAPHEME_START)) before--;
    const nearer = Math.abs(this.xIn(segment, before) - x) <= Math.abs(this.xIn(segment, after) - x) ? before : after;
    return this.offset + nearer;
  }

  spansForRange(start: number, end: number): Array<readonly [number, number]> {
    const spans: Array<[number, number]> = [];
    for (const segment of this.segments) {
      const from = Math.max(start - this.offset, segment.start);
      const to = Math.min(end - this.offset, segment.end);
      if (!(from < to)) continue;
      const left = this.xIn(segment, segment.rtl ? to : from);
      const right = this.xIn(segment, segment.rtl ? from : to);
      const last = spans.at(-1);
      if (last && Math.abs(last[1] - left) < 0.001) last[1] = right;
      else spans.push([left, right]);
    }
    return spans;
  }

  private xIn({ start, end, rtl, left }: Segment, index: number): number {
    const { edges } = this.paragraph;
    return left + (rtl ? edges[end] - edges[index] : edges[index] - edges[start]);
  }

  /** From left to right, with the hanging spaces. */
  private get segments(): Segment[] {
    if (this.knownSegments) return this.knownSegments;
    const { from, shown, to, rtl, ellipsis } = this;
    const { edges } = this.paragraph;
    const segments: Segment[] = [];
    let x = rtl && ellipsis ? ellipsis.width : 0;
    for (const piece of this.visiblePieces()) {
      const start = Math.max(piece.start, from);
      const end = Math.min(piece.end, shown);
      segments.push({ start, end, rtl: piece.level % 2 === 1, left: x });
      x += edges[end] - edges[start];
    }
    if (shown < to && !ellipsis) {
      // Hanging spaces follow the paragraph's direction, whatever is next to them.
      const hanging = { start: shown, end: to, rtl, left: rtl ? edges[shown] - edges[to] : x };
      segments.splice(rtl ? 0 : segments.length, 0, hanging);
    }
    this.knownSegments = segments;
    return segments;
  }

  /** From left to right. */
  private visiblePieces(): readonly Piece[] {
    const { from, shown } = this;
    const { pieces } = this.paragraph;
    if (from === shown) return [];
    const first = from === 0 ? 0 : firstIndex(pieces.length, (at) => pieces[at].end > from);
    let last = first;
    while (pieces[last].end < shown) last++;
    return inVisualOrder(last - first + 1 === pieces.length ? pieces : pieces.slice(first, last + 1));
  }

  private colorAt(index: number): Color | undefined {
    const { runs } = this.context;
    const at = this.offset + index;
    const run: TextRun | undefined = runs[firstIndex(runs.length, (candidate) => runs[candidate].end > at)];
    return run && run.start <= at ? run.color : undefined;
  }

  private buildRuns(): GlyphRun[] {
    const { paragraph, ellipsis, from, shown } = this;
    const { clusters, edges, glyphs, dxs, ys } = paragraph;
    const isColored = this.context.runs.length > 0;
    collector.begin(this.context.fontSize);
    let x = this.rtl && ellipsis ? ellipsis.width : 0;
    if (this.rtl) this.addEllipsis(0);
    for (const piece of this.visiblePieces()) {
      const start = Math.max(piece.start, from);
      const end = Math.min(piece.end, shown);
      const rtl = piece.level % 2 === 1;
      const first = start === piece.start ? piece.firstGlyph : countUpTo(clusters, start - 1);
      let limit = first;
      while (limit < clusters.length && clusters[limit] < end) limit++;
      for (let step = first; step < limit; step++) {
        const index = rtl ? first + limit - 1 - step : step;
        const cluster = clusters[index];
        const entry = x + (rtl ? edges[end] - edges[cluster] : edges[cluster] - edges[start]);
        const color = isColored ? this.colorAt(cluster) : undefined;
        collector.add(piece.face, color, glyphs[index], dxs ? entry + dxs[index] : entry, ys ? ys[index] : 0);
      }
      x += edges[end] - edges[start];
    }
    if (!this.rtl) this.addEllipsis(x);
    return collector.finish();
  }

  private addEllipsis(x: number): void {
    const { ellipsis } = this;
    if (!ellipsis?.glyphs.length) return;
    const color = this.context.runs.length > 0 ? this.colorAt(Math.max(this.shown - 1, this.from)) : undefined;
    collector.add(ellipsis.pieces[0].face, color, ellipsis.glyphs[0], x + (ellipsis.dxs?.[0] ?? 0), 0);
  }
}
