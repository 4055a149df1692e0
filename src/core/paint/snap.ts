import type { Rect } from "./primitive.js";

// None of these reaches a device pixel that the unsnapped rectangle does not touch, so damage needs no margin.

/** Keeps sums such as 0.1 + 0.4 from rounding differently for two boxes that share an edge. */
const EPSILON = 1e-4;
const LIMIT = 1 << 28;

/** The device pixel edge nearest to a position in CSS pixels. */
export function snap(position: number, scale: number): number {
  return smallInteger(Math.floor(position * scale + (0.5 + EPSILON)));
}

/** A line's thickness in device pixels: rounded down as browsers round borders, but never to nothing. */
export function snapThickness(thickness: number, scale: number): number {
  return thickness > 0 ? Math.max(1, Math.floor(thickness * scale + EPSILON)) : 0;
}

/** Snaps each edge, so that neighbours meet. A hairline is equally thick wherever it lies instead. */
export function snapEdges(into: Rect, x: number, y: number, width: number, height: number, scale: number): void {
  into.set(snap(x, scale), snap(y, scale), snap(x + width, scale), snap(y + height, scale));
  if (width <= 1 || width * scale < 1) {
    const thickness = snapThickness(width, scale);
    into.left = centredStart(x, width, thickness, scale);
    into.right = into.left + thickness;
  }
  if (height <= 1 || height * scale < 1) {
    const thickness = snapThickness(height, scale);
    into.top = centredStart(y, height, thickness, scale);
    into.bottom = into.top + thickness;
  }
}

/** Snaps the size, so that an icon looks the same wherever it lies. */
export function snapSize(into: Rect, x: number, y: number, width: number, height: number, scale: number): void {
  const across = snap(width, scale);
  const down = snap(height, scale);
  const left = centredStart(x, width, across, scale);
  const top = centredStart(y, height, down, scale);
  into.set(left, top, left + across, top + down);
}

/** Takes every device pixel that the rectangle touches. */
export function snapOutwards(into: Rect, x: number, y: number, width: number, height: number, scale: number): void {
  const right = smallInteger(Math.ceil((x + width) * scale));
  const bottom = smallInteger(Math.ceil((y + height) * scale));
  into.set(smallInteger(Math.floor(x * scale)), smallInteger(Math.floor(y * scale)), right, bottom);
}

/** Engines box every rectangle's fields once one of them holds anything else. NaN ends up far out of sight. */
function smallInteger(pixels: number): number {
  return pixels > -LIMIT ? Math.min(pixels, LIMIT) | 0 : -LIMIT;
}

function centredStart(start: number, length: number, pixels: number, scale: number): number {
  return snap(start + (length - pixels / scale) / 2, scale);
}
