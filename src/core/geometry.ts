/** A position in CSS pixels. */
export interface Point {
  readonly x: number;
  readonly y: number;
}

/** A width and a height in CSS pixels. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** The sizes in which components come. */
export const ComponentSize = { XSmall: "xsmall", Small: "small", Medium: "medium", Large: "large" } as const;

/** gpui-component's name for {@link ComponentSize}. The type `Size` is something else: a width and a height. */
export const Size = ComponentSize;

/** One of the sizes in which components come. */
export type ComponentSize = (typeof ComponentSize)[keyof typeof ComponentSize];

/** A rectangle in CSS pixels, relative to the window unless stated otherwise. */
export interface Bounds extends Point, Size {}

/** One value for each side of a box. */
export interface Edges<T = number> {
  readonly top: T;
  readonly right: T;
  readonly bottom: T;
  readonly left: T;
}

/** One radius for each corner of a box. */
export interface Corners {
  readonly topLeft: number;
  readonly topRight: number;
  readonly bottomRight: number;
  readonly bottomLeft: number;
}

/** Makes a {@link Point}. */
export function point(x: number, y: number): Point {
  return { x, y };
}

/** Makes a {@link Size}. */
export function size(width: number, height: number): Size {
  return { width, height };
}

/** Makes a {@link Bounds} from its top left corner and its size. */
export function bounds(origin: Point, extent: Size): Bounds {
  return { x: origin.x, y: origin.y, width: extent.width, height: extent.height };
}

/** Whether `position` lies in `area`. The right and bottom edges are outside. */
export function containsPoint(area: Bounds, position: Point): boolean {
  const { x, y } = position;
  return x >= area.x && y >= area.y && x < area.x + area.width && y < area.y + area.height;
}

/** Limits `value` to `min..max`. The minimum wins where the two cross. */
export function clamp(value: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, value));
}

/** Constructors of {@link Edges}. */
export const Edges = {
  all<T>(value: T): Edges<T> {
    return { top: value, right: value, bottom: value, left: value };
  },
};

/** Constructors of {@link Corners}. */
export const Corners = {
  all(radius: number): Corners {
    return { topLeft: radius, topRight: radius, bottomRight: radius, bottomLeft: radius };
  },
};

/** A direction of layout or scrolling. */
export const Axis = { Horizontal: "horizontal", Vertical: "vertical" } as const;
export type Axis = (typeof Axis)[keyof typeof Axis];

/** A corner of a box. */
export const Corner = {
  TopLeft: "top-left",
  TopRight: "top-right",
  BottomLeft: "bottom-left",
  BottomRight: "bottom-right",
} as const;
export type Corner = (typeof Corner)[keyof typeof Corner];

/** A corner of a box, or the middle of its top or bottom edge. */
export const Anchor = {
  TopLeft: "top-left",
  TopCenter: "top-center",
  TopRight: "top-right",
  BottomLeft: "bottom-left",
  BottomCenter: "bottom-center",
  BottomRight: "bottom-right",
} as const;
export type Anchor = (typeof Anchor)[keyof typeof Anchor];

/** The indices from `start` up to, but without, `end`. */
export class Range implements Iterable<number> {
  constructor(
    readonly start: number,
    readonly end: number,
  ) {}

  /** How many indices it holds. */
  get length(): number {
    return Math.max(0, this.end - this.start);
  }

  /** Whether `ix` is one of the indices. */
  contains(ix: number): boolean {
    return ix >= this.start && ix < this.end;
  }

  /** The result of `transform` for each index. */
  map<T>(transform: (ix: number) => T): T[] {
    const results: T[] = [];
    for (let ix = this.start; ix < this.end; ix++) results.push(transform(ix));
    return results;
  }

  /** Its indices, in order. */
  *[Symbol.iterator](): Iterator<number> {
    for (let ix = this.start; ix < this.end; ix++) yield ix;
  }
}
