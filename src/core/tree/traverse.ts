import type { Node } from "./node.js";
import { BOX, DEFERRED } from "./node-flags.js";

/** The boxes from the root down to `target`. With `withinLayer` it starts at the target's deferred layer. */
export function pathTo(target: Node | undefined, withinLayer: boolean): Node[] {
  const path: Node[] = [];
  for (let node = target; node && !(withinLayer && node.kind === DEFERRED); node = node.parent) {
    if (node.kind === BOX) path.push(node);
  }
  return path.reverse();
}

/** Whether the node and all above it are displayed. */
export function isShown(node: Node): boolean {
  for (let at: Node | undefined = node; at; at = at.parent) {
    if (!at.alive || (at.kind === BOX && !isDisplayed(at))) return false;
  }
  return true;
}

export function isDisplayed(box: Node): boolean {
  return box.style.visible && box.style.display !== "none";
}

/** The node's children from the bottom up. */
export function inPaintOrder(node: Node): readonly Node[] {
  const { children } = node;
  return node.geometry.hasStackedChildren ? children.toSorted((a, b) => a.geometry.level - b.geometry.level) : children;
}
