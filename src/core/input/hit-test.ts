import { On, POINTER_LISTENERS } from "../element/interactivity.js";
import { type Corners, containsPoint, type Point } from "../geometry.js";
import { invert, mapPoint } from "../paint/matrix.js";
import type { Node } from "../tree/node.js";
import { BOX } from "../tree/node-flags.js";
import { boundsOf, originX, originY, paddingBox, toLocal } from "../tree/placement.js";
import { inPaintOrder } from "../tree/traverse.js";
import type { Tree } from "../tree/tree.js";

export type Purpose = "pointer" | "wheel";

/**
 * The topmost box at `position` that paints a background or takes part in input. Boxes that only arrange others let
 * the pointer through, so a wrapper laid over a list does not shut it off.
 */
export function hitTest(tree: Tree, position: Point, purpose: Purpose = "pointer"): Node | undefined {
  if (!containsPoint(boundsOf(tree.viewport), position)) return undefined;
  const layers = tree.layers.inOrder();
  for (let ix = layers.length - 1; ix >= 0; ix--) {
    const { node, shown } = layers[ix];
    if (!shown) continue;
    const { x, y } = toLocal(node, position);
    const hit = hitAny(node.children, x - originX(node), y - originY(node), purpose, true);
    if (hit) return hit;
  }
  return hitAny([tree.root], position.x, position.y, purpose, true);
}

/** `parentX, parentY` is the point, from the origin of the nodes' parent. */
function hitAny(
  nodes: readonly Node[],
  parentX: number,
  parentY: number,
  purpose: Purpose,
  inherited: boolean,
): Node | undefined {
  for (let ix = nodes.length - 1; ix >= 0; ix--) {
    const { geometry } = nodes[ix];
    const x = parentX - geometry.x;
    const y = parentY - geometry.y;
    if (!(x >= geometry.left && x < geometry.right && y >= geometry.top && y < geometry.bottom)) continue;
    if (geometry.clip && !containsPoint(geometry.clip, { x: parentX, y: parentY })) continue;
    const hit = hitNode(
      nodes[ix],
      geometry.matrix ? mapPoint(invert(geometry.matrix), { x, y }) : { x, y },
      purpose,
      inherited,
    );
    if (hit) return hit;
  }
  return undefined;
}

function hitNode(node: Node, point: Point, purpose: Purpose, inherited: boolean): Node | undefined {
  const { x, y } = point;
  if (node.kind !== BOX) return hitAny(node.children, x, y, purpose, inherited);
  const { style, width, height } = node;
  if (!style.visible) return undefined;
  const takesPointer = style.pointerEvents ?? inherited;
  const inside =
    x >= 0 && y >= 0 && x < width && y < height && !(style.radii && outsideCorners(node, style.radii, point));
  if (style.overflowX === "visible" || (inside && containsPoint(paddingBox(node, 0, 0), point))) {
    const hit =
      hitAny(inPaintOrder(node), x, y, purpose, takesPointer) ??
      (node.items && hitAny(node.items.placed, x, y, purpose, takesPointer));
    if (hit) return hit;
  }
  return inside && takesPointer && isSolid(node, purpose) ? node : undefined;
}

function isSolid(node: Node, purpose: Purpose): boolean {
  const { style, interactivity } = node;
  if (style.cursor || node.scrolls || node.focusHandle || node.pointer?.signal) return true;
  if (style.background && (style.background.a > 0 || "stops" in style.background)) return true;
  if (!interactivity) return false;
  if (interactivity.listenerKinds & POINTER_LISTENERS) return true;
  if (purpose === "wheel" && (interactivity.listenerKinds & On.Wheel || interactivity.wheelTarget)) return true;
  const { occlude, states, drag, group, selectText } = interactivity;
  return Boolean(occlude || drag || group || selectText || states?.some((entry) => entry.group === undefined));
}

function outsideCorners({ width, height }: Node, radii: Corners, { x, y }: Point): boolean {
  const isLeft = x < width / 2;
  const isTop = y < height / 2;
  const given = isTop ? (isLeft ? radii.topLeft : radii.topRight) : isLeft ? radii.bottomLeft : radii.bottomRight;
  const radius = Math.min(given, width / 2, height / 2);
  const dx = radius - (isLeft ? x : width - x);
  const dy = radius - (isTop ? y : height - y);
  return dx > 0 && dy > 0 && Math.hypot(dx, dy) > radius;
}
