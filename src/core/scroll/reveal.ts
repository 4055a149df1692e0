import { invert, mapBounds } from "../paint/matrix.js";
import type { Node } from "../tree/node.js";
import { matrixOf, windowBounds } from "../tree/placement.js";
import { pathTo } from "../tree/traverse.js";

/** Room for a focus ring. */
const MARGIN = 4;

/** Scrolls each area around `node` as little as will bring it into view. */
export function reveal(node: Node): void {
  if (!node.geometry.isPlaced) return;
  let target = windowBounds(node);
  for (const area of pathTo(node.parent, true).reverse()) {
    if (!area.scrolls) continue;
    const matrix = matrixOf(area);
    const { x, y, width, height } = matrix ? mapBounds(invert(matrix), target) : target;
    if (Number.isNaN(x)) return;
    const handle = area.scrollHandle;
    const view = handle.bounds();
    const before = handle.offset();
    handle.scrollBy(shortfall(x, width, view.x, view.width), shortfall(y, height, view.y, view.height));
    const after = handle.offset();
    target = area.toWindow({ x: x - (after.x - before.x), y: y - (after.y - before.y), width, height });
  }
}

function shortfall(start: number, length: number, viewStart: number, viewLength: number): number {
  const before = start - viewStart;
  const after = start + length - (viewStart + viewLength);
  // It is in view already, or fills the view.
  if ((before >= 0 && after <= 0) || (before <= 0 && after >= 0)) return 0;
  if (length + MARGIN * 2 > viewLength) return length > viewLength === before < 0 ? after : before;
  return before < 0 ? before - MARGIN : after + MARGIN;
}
