import { type Bounds, clamp, Range } from "../../core/index.js";
import type { ColumnLayout, ShownColumn } from "./column-layout.js";

/** Fixed columns that leave less than this to the others scroll with them. */
const LEAST_SCROLLING_WIDTH = 60;

/** A column in view, in window coordinates. */
export interface PlacedColumn {
  readonly column: ShownColumn;
  readonly x: number;
  readonly width: number;
  /** Of its region; absent where the table's own edges are the only ones that cut. */
  readonly clip: Bounds | undefined;
}

/** Where the columns are in a box at one sideways offset. The header, the rows and the pointer all go by it. */
export class Viewport {
  /** In display order. */
  readonly placed: PlacedColumn[] = [];
  /** The positions that scroll. */
  readonly scrolling: Range;
  /** The part of the box that those scroll through. */
  readonly middle: Bounds;
  readonly maxOffset: number;
  readonly offset: number;

  constructor(
    private readonly layout: ColumnLayout,
    readonly bounds: Bounds,
    /** The width of the row selector column. */
    readonly gutter: number,
    offset: number,
  ) {
    const { axis, shown, scrollStart, scrollEnd } = layout;
    const room = bounds.width - gutter;
    const { total } = axis;
    const scrolled = axis.offsetOf(scrollEnd) - axis.offsetOf(scrollStart);
    const pins = total <= room || room - (total - scrolled) >= LEAST_SCROLLING_WIDTH;
    const [start, end] = pins ? [scrollStart, scrollEnd] : [0, shown.length];
    const left = axis.offsetOf(start);
    const width = Math.max(0, Math.min(room, total) - left - (total - axis.offsetOf(end)));
    this.scrolling = new Range(start, end);
    this.maxOffset = Math.max(0, total - room);
    this.offset = clamp(offset, 0, this.maxOffset);
    this.middle = { x: bounds.x + gutter + left, y: bounds.y, width, height: bounds.height };

    const seen = axis.range(left + this.offset, left + this.offset + width);
    const cuts = gutter > 0 || start > 0 || end < shown.length;
    this.place(0, start, undefined);
    this.place(Math.max(start, seen.start), Math.min(end, seen.end), cuts ? this.middle : undefined);
    this.place(end, shown.length, undefined);
  }

  /** Where the last column ends, or the box does. */
  get right(): number {
    return this.bounds.x + Math.min(this.bounds.width, this.gutter + this.layout.axis.total);
  }

  /** Any column, in view or not. */
  placeOf(position: number): PlacedColumn {
    const { axis, shown } = this.layout;
    const clip = this.scrolling.contains(position) ? this.middle : undefined;
    return { column: shown[position], x: this.xOf(position), width: axis.sizeOf(position), clip };
  }

  /** The column in view at `x`, or else the nearest. */
  nearestAt(x: number): ShownColumn | undefined {
    const begun = ({ x: left, clip }: PlacedColumn): boolean => x >= Math.max(left, clip?.x ?? left);
    return (this.placed.findLast(begun) ?? this.placed[0])?.column;
  }

  /** The offset nearest to this one at which a column is in view. */
  offsetShowing(position: number): number {
    if (!this.scrolling.contains(position)) return this.offset;
    const start = this.layout.axis.offsetOf(this.scrolling.start);
    return this.layout.axis.offsetFor(position, "nearest", start + this.offset, this.middle.width) - start;
  }

  /** The offset that brings the next column's edge, or the one before, to the start of the scrolling part. */
  offsetAfterStep(step: 1 | -1): number {
    const { axis } = this.layout;
    const start = axis.offsetOf(this.scrolling.start);
    const first = axis.indexAt(start + this.offset + step / 2);
    return axis.offsetOf(step > 0 ? first + 1 : first) - start;
  }

  private xOf(position: number): number {
    const { start, end } = this.scrolling;
    const shift = position < start ? 0 : position < end ? this.offset : this.maxOffset;
    return this.bounds.x + this.gutter + this.layout.axis.offsetOf(position) - shift;
  }

  private place(start: number, end: number, clip: Bounds | undefined): void {
    const { axis, shown } = this.layout;
    for (let position = start, x = this.xOf(start); position < end; position++) {
      const width = axis.sizeOf(position);
      this.placed.push({ column: shown[position], x, width, clip });
      x += width;
    }
  }
}
