import type { Bounds, Point } from "../geometry.js";

/** An affine map as CSS writes it: a point goes to `a * x + c * y + e, b * x + d * y + f`. */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** The map that applies the second, then the first. */
export function multiply([a, b, c, d, e, f]: Matrix, [g, h, i, j, k, l]: Matrix): Matrix {
  return [a * g + c * h, b * g + d * h, a * i + c * j, b * i + d * j, a * k + c * l + e, b * k + d * l + f];
}

/** All NaN for a map that flattens the plane, so that no point is found inside anything. */
export function invert([a, b, c, d, e, f]: Matrix): Matrix {
  const area = a * d - b * c || Number.NaN;
  return [d / area, -b / area, -c / area, a / area, (c * f - d * e) / area, (b * e - a * f) / area];
}

/** The same map, acting about `x, y` instead of the origin. */
export function about([a, b, c, d, e, f]: Matrix, x: number, y: number): Matrix {
  return [a, b, c, d, e + x - a * x - c * y, f + y - b * x - d * y];
}

export function mapPoint([a, b, c, d, e, f]: Matrix, { x, y }: Point): Point {
  return { x: a * x + c * y + e, y: b * x + d * y + f };
}

/** The upright rectangle around the mapped one. */
export function mapBounds([a, b, c, d, e, f]: Matrix, { x, y, width, height }: Bounds): Bounds {
  return {
    x: a * x + c * y + e + Math.min(0, a * width) + Math.min(0, c * height),
    y: b * x + d * y + f + Math.min(0, b * width) + Math.min(0, d * height),
    width: Math.abs(a * width) + Math.abs(c * height),
    height: Math.abs(b * width) + Math.abs(d * height),
  };
}
