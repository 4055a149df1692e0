import type { Color } from "../color/color.js";
import type { Corners, Edges } from "../geometry.js";
import type { DecodedImage } from "../host/platform.js";
import type { TextLine } from "../text/text-system.js";
import type { Path, Stroke } from "./path.js";
import type { SvgImage } from "./svg.js";

/** A border, drawn inside its box. */
export interface Border {
  readonly widths: Edges;
  readonly color: Color;
  readonly dashed?: boolean;
}

/** A shadow as in CSS: drawn outside its box only. */
export interface BoxShadow {
  readonly color: Color;
  readonly x: number;
  readonly y: number;
  readonly blur: number;
  readonly spread: number;
}

/**
 * Records what to draw, in window coordinates and CSS pixels. Later calls cover earlier ones. Box edges and baselines
 * snap to device pixels, and a border or box that has any width is at least one device pixel wide.
 */
export interface Painter {
  /** Device pixels to a CSS pixel. */
  readonly scale: number;
  /** Multiplies the alpha of each shape that follows. Put the old value back afterwards. */
  opacity: number;
  /** Fades all that `paint` draws as one picture, so that none of it shows through the rest. */
  group(opacity: number, paint: () => void): void;
  /** Whether anything in this rectangle could show in this frame. */
  isVisible(x: number, y: number, width: number, height: number): boolean;
  pushClip(x: number, y: number, width: number, height: number, radii?: Corners): void;
  popClip(): void;
  /** A box. `fill` may be a gradient. Radii too large for the box shrink as in CSS. */
  quad(
    x: number,
    y: number,
    width: number,
    height: number,
    fill: Color | undefined,
    radii?: Corners,
    border?: Border,
  ): void;
  shadow(x: number, y: number, width: number, height: number, shadow: BoxShadow, radii?: Corners): void;
  /** One line's glyphs, with the line's top left corner at `x, y`. */
  textLine(line: TextLine, x: number, y: number, color: Color): void;
  /** Stretches a picture over the rectangle. */
  image(image: DecodedImage, x: number, y: number, width: number, height: number): void;
  /** Fits a drawing into the rectangle, with `color` as its `currentColor`, turned clockwise about its centre. */
  svg(svg: SvgImage, x: number, y: number, width: number, height: number, color: Color, turns?: number): void;
  fillPath(path: Path, fill: Color): void;
  strokePath(path: Path, color: Color, stroke?: Stroke): void;
}
