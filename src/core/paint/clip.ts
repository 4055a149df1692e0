import { Box, Rect } from "./primitive.js";

/** The area left by a stack of clips: a rectangle, less the corners of the rounded clips in the stack. */
export class Clip {
  /** What all clips in the stack share. Leaves out the damage, so that nothing is drawn differently for it. */
  readonly rect = new Rect();
  /** This clip's own shape. */
  readonly box = new Box();
  /** The innermost rounded clip in the stack, which may be this one. */
  rounded: Clip | undefined = undefined;
  /** The innermost rounded clip around this one. */
  outerRounded: Clip | undefined = undefined;
}

/**
 * The first of `rounded` and the rounded clips around it that takes a corner off `area`. `shape` is the outline of
 * what is drawn there, if known.
 */
export function firstCutting(rounded: Clip | undefined, area: Rect, shape?: Box): Clip | undefined {
  for (let clip = rounded; clip !== undefined; clip = clip.outerRounded) {
    if (cutsCorner(clip.box, area) && !(shape !== undefined && nestsIn(shape, clip.box))) return clip;
  }
  return undefined;
}

function cutsCorner(box: Box, area: Rect): boolean {
  const left = area.left - box.left;
  const top = area.top - box.top;
  const right = box.right - area.right;
  const bottom = box.bottom - area.bottom;
  return (
    isBeyondArc(box.topLeft, left, top) ||
    isBeyondArc(box.topRight, right, top) ||
    isBeyondArc(box.bottomRight, right, bottom) ||
    isBeyondArc(box.bottomLeft, left, bottom)
  );
}

/** Whether a point, measured inwards from a corner, is outside its arc or close enough to be anti-aliased. */
function isBeyondArc(radius: number, x: number, y: number): boolean {
  if (x >= radius || y >= radius) return false;
  return Math.sqrt((radius - x) ** 2 + (radius - y) ** 2) > radius - 0.5;
}

function nestsIn(inner: Box, outer: Box): boolean {
  return (
    inner.left >= outer.left &&
    inner.top >= outer.top &&
    inner.right <= outer.right &&
    inner.bottom <= outer.bottom &&
    inner.topLeft >= outer.topLeft &&
    inner.topRight >= outer.topRight &&
    inner.bottomRight >= outer.bottomRight &&
    inner.bottomLeft >= outer.bottomLeft
  );
}
