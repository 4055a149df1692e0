import { On, POINTER_LISTENERS } from "../element/interactivity.js";
import { type Corners, containsPoint, type Point } from "../geometry.js";
import { catchUp } from "../tree/glide.js";
import type { Node } from "../tree/node.js";
import { BOX, DEFERRED } from "../tree/node-flags.js";
import type { Tree } from "../tree/tree.js";

export type Purpose = "pointer" | "wheel";

/**
 * The topmost box at `position` that paints a background or takes part in input. Boxes that only arrange others let
 * the pointer through, so a wrapper laid over a list does not shut it off.
 */
export function hitTest(tree: Tree, position: Point, purpose: Purpose = "pointer"): Node | undefined {
  const layers = tree.layers.inOrder();
  for (let ix = layers.length - 1; ix >= 0; ix--) {
    const { node, shown } = layers[ix];
    const hit = shown && node.children[0] && hitNode(node.children[0], position, purpose, true);
    if (hit) return hit;
  }
  return hitNode(tree.root, position, purpose, true);
}

function hitNode(node: Node, position: Point, purpose: Purpose, inherited: boolean): Node | undefined {
  const { x, y } = position;
  if (x < node.left || x >= node.right || y < node.top || y >= node.bottom) return undefined;
  if (node.slot) catchUp(node);
  const { style } = node;
  const isBox = node.kind === BOX;
  if (isBox && !style.visible) return undefined;
  const takesPointer = style.pointerEvents ?? inherited;
  const inside =
    isBox && containsPoint(node, position) && !(style.radii && outsideCorners(node, style.radii, position));
  if (inside || !isBox || style.overflowX === "visible") {
    const contents = node.contents();
    for (let ix = contents.length - 1; ix >= 0; ix--) {
      const hit = hitNode(contents[ix], position, purpose, takesPointer);
      if (hit) return hit;
    }
  }
  return inside && takesPointer && isSolid(node, purpose) ? node : undefined;
}

function isSolid(node: Node, purpose: Purpose): boolean {
  const { style, interactivity } = node;
  if (style.cursor || node.scrolls || node.focusHandle || node.stateSignal) return true;
  if (style.background && (style.background.a > 0 || "stops" in style.background)) return true;
  if (!interactivity) return false;
  if (interactivity.listenerKinds & POINTER_LISTENERS) return true;
  if (purpose === "wheel" && (interactivity.listenerKinds & On.Wheel || interactivity.wheelTarget)) return true;
  const { occlude, states, drag, group, selectText } = interactivity;
  return Boolean(occlude || drag || group || selectText || states?.some((entry) => entry.group === undefined));
}

function outsideCorners(node: Node, radii: Corners, position: Point): boolean {
  const fromLeft = position.x - node.x;
  const fromTop = position.y - node.y;
  const isLeft = fromLeft < node.width / 2;
  const isTop = fromTop < node.height / 2;
  const given = isTop ? (isLeft ? radii.topLeft : radii.topRight) : isLeft ? radii.bottomLeft : radii.bottomRight;
  const radius = Math.min(given, node.width / 2, node.height / 2);
  const dx = radius - (isLeft ? fromLeft : node.width - fromLeft);
  const dy = radius - (isTop ? fromTop : node.height - fromTop);
  return dx > 0 && dy > 0 && Math.hypot(dx, dy) > radius;
}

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
