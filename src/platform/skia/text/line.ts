import type { Color } from "../../../core/color/color.js";
import type { FontFace, GlyphRun, TextLine, TextRun } from "../../../core/text/text-system.js";
import { GRAPHEME_START, type Paragraph, type Piece } from "./paragraph.js";
import { firstIndex } from "./unicode.js";

/** Long lines come in runs of about this many glyphs, so that a painter can skip those out of view. */
const RUN_LENGTH = 256;

/** What the lines of one text share. */
export interface LineContext {
  readonly fontSize: number;
  readonly baseline: number;
  readonly runs: readonly TextRun[];
}

/** The part of a piece that is on a line. */
interface Segment {
  readonly piece: Piece;
  readonly start: number;
  readonly end: number;
  readonly rtl: boolean;
  left: number;
}

interface GrowingRun extends GlyphRun {
  readonly glyphs: number[];
  readonly xs: number[];
  ys: number[] | undefined;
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

  /** From left to right. */
  private get segments(): Segment[] {
    if (this.knownSegments) return this.knownSegments;
    const { from, shown, to, rtl, ellipsis } = this;
    const { pieces, edges } = this.paragraph;
    const segments: Segment[] = [];
    for (let index = firstIndex(pieces.length, (at) => pieces[at].end > from); pieces[index]?.start < shown; index++) {
      const piece = pieces[index];
      const start = Math.max(piece.start, from);
      segments.push({ piece, start, end: Math.min(piece.end, shown), rtl: piece.rtl, left: 0 });
    }
    segments.sort((a, b) => a.piece.order - b.piece.order);
    let x = rtl && ellipsis ? ellipsis.width : 0;
    for (const segment of segments) {
      segment.left = x;
      x += edges[segment.end] - edges[segment.start];
    }
    if (shown < to && !ellipsis) {
      // Hanging spaces follow the paragraph's direction, whatever is next to them.
      const hanging = { piece: pieces[0], start: shown, end: to, rtl, left: rtl ? edges[shown] - edges[to] : x };
      segments.splice(rtl ? 0 : segments.length, 0, hanging);
    }
    this.knownSegments = segments;
    return segments;
  }

  private colorAt(index: number): Color | undefined {
    const { runs } = this.context;
    if (runs.length === 0) return undefined;
    const at = this.offset + index;
    const run: TextRun | undefined = runs[firstIndex(runs.length, (candidate) => runs[candidate].end > at)];
    return run && run.start <= at ? run.color : undefined;
  }

  private buildRuns(): GlyphRun[] {
    const { paragraph, ellipsis } = this;
    const { clusters } = paragraph;
    const runs: GrowingRun[] = [];
    const add = (source: Paragraph, face: FontFace, index: number, x: number, color: Color | undefined): void => {
      let run = runs.at(-1);
      if (run?.face !== face || run.color !== color || run.glyphs.length >= RUN_LENGTH) {
        run = { face, fontSize: this.context.fontSize, color, glyphs: [], xs: [], ys: undefined };
        runs.push(run);
      }
      const y = source.ys?.get(index);
      if (y !== undefined) run.ys ??= run.xs.map(() => 0);
      run.glyphs.push(source.glyphs[index]);
      run.xs.push(x + source.dxs[index]);
      run.ys?.push(y ?? 0);
    };
    const addEllipsis = (x: number): void => {
      const color = this.colorAt(Math.max(this.shown - 1, this.from));
      if (ellipsis?.glyphs.length) add(ellipsis, ellipsis.pieces[0].face, 0, x, color);
    };
    if (this.rtl) addEllipsis(0);
    for (const segment of this.segments) {
      if (segment.start >= this.shown) continue;
      const { piece, start, end, rtl } = segment;
      const first = firstIndex(clusters.length, (index) => clusters[index] >= start);
      const last = firstIndex(clusters.length, (index) => clusters[index] >= end) - 1;
      for (let step = 0; step <= last - first; step++) {
        const index = rtl ? last - step : first + step;
        add(paragraph, piece.face, index, this.xIn(segment, clusters[index]), this.colorAt(clusters[index]));
      }
    }
    if (!this.rtl) addEllipsis(this.width - (ellipsis?.width ?? 0));
    return runs;
  }
}
