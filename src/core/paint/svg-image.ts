import type { Color } from "../color/color.js";
import type { Bounds } from "../geometry.js";
import type { Matrix } from "./matrix.js";
import type { Path, Stroke } from "./path.js";

/** What fills or strokes a shape. */
export interface SvgPaint {
  /** Absent for `currentColor`. */
  readonly color: Color | undefined;
  readonly opacity: number;
}

/** One outline of a drawing, with all that it inherited. */
export interface SvgShape {
  readonly path: Path;
  readonly transform: Matrix | undefined;
  readonly fill: SvgPaint | undefined;
  readonly evenOdd: boolean;
  readonly stroke: SvgPaint | undefined;
  readonly strokeStyle: Stroke;
  readonly miterLimit: number;
  readonly dashOffset: number;
}

/** An immutable vector drawing. It needs no freeing. */
export class SvgImage {
  /** The width of its view box. */
  readonly width: number;
  /** The height of its view box. */
  readonly height: number;
  /** @internal */
  readonly viewBox: Bounds;
  /** @internal */
  readonly shapes: readonly SvgShape[];
  /** @internal Whether it is all in `currentColor`, so that one mask serves for every colour. */
  readonly isMonochrome: boolean;

  /** @internal */
  constructor(viewBox: Bounds, shapes: readonly SvgShape[]) {
    this.width = viewBox.width;
    this.height = viewBox.height;
    this.viewBox = viewBox;
    this.shapes = shapes;
    this.isMonochrome = shapes.every((shape) => shape.fill?.color === undefined && shape.stroke?.color === undefined);
  }
}
