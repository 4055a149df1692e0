import type { Bounds, ElementNode, Window } from "../core/index.js";

/** The upright rectangle around an area of the window, in the coordinates of `node.bounds`. */
export function localArea(node: ElementNode, area: Bounds): Bounds {
  const { x, y, width, height } = area;
  const corner = node.toLocal(area);
  const right = node.toLocal({ x: x + width, y });
  const below = node.toLocal({ x, y: y + height });
  // A scale of 0 has no inverse, and shows nothing.
  if (!Number.isFinite(corner.x + corner.y)) return area;
  return {
    x: Math.min(corner.x, right.x) + Math.min(0, below.x - corner.x),
    y: Math.min(corner.y, right.y) + Math.min(0, below.y - corner.y),
    width: Math.abs(right.x - corner.x) + Math.abs(below.x - corner.x),
    height: Math.abs(right.y - corner.y) + Math.abs(below.y - corner.y),
  };
}

/** The whole window, in the coordinates of `node.bounds`. */
export function localViewport(node: ElementNode, window: Window): Bounds {
  const { width, height } = window.viewportSize();
  return localArea(node, { x: 0, y: 0, width, height });
}
