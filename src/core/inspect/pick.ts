import { POINTER_LISTENERS } from "../element/interactivity.js";
import { containsPoint, type Point } from "../geometry.js";
import { invert, mapPoint } from "../paint/matrix.js";
import type { Node } from "../tree/node.js";
import { BOX, DEFERRED } from "../tree/node-flags.js";
import { originX, originY, paddingBox, toLocal } from "../tree/placement.js";
import { inPaintOrder } from "../tree/traverse.js";
import type { WindowEngine } from "../window/window-engine.js";
import { isAppBox } from "./element.js";

interface Hit {
  readonly node: Node;
  /** Whether it, or a box around it, shows something there. Only that hides what lies below. */
  readonly isSolid: boolean;
}

/** The innermost box that the user sees at `position`. Unlike hit testing, it finds boxes that take no input. */
export function pick({ tree, dock }: WindowEngine, position: Point): Node | undefined {
  for (const { node, shown } of tree.layers.inOrder().toReversed()) {
    if (!shown || dock?.contains(node)) continue;
    const { x, y } = toLocal(node, position);
    const hit = pickAmong(node.children, { x: x - originX(node), y: y - originY(node) });
    if (hit?.isSolid) return hit.node;
  }
  return pickAmong([tree.root], position)?.node;
}

/** `point` is from the origin of the nodes' parent. Among boxes that show nothing, the smallest wins. */
function pickAmong(nodes: readonly Node[], point: Point): Hit | undefined {
  let best: Hit | undefined;
  for (let ix = nodes.length - 1; ix >= 0; ix--) {
    const { geometry, kind } = nodes[ix];
    const x = point.x - geometry.x;
    const y = point.y - geometry.y;
    if (kind === DEFERRED || !geometry.isPlaced || (geometry.clip && !containsPoint(geometry.clip, point))) continue;
    if (!(x >= geometry.left && x < geometry.right && y >= geometry.top && y < geometry.bottom)) continue;
    const hit = pickIn(nodes[ix], geometry.matrix ? mapPoint(invert(geometry.matrix), { x, y }) : { x, y });
    if (hit?.isSolid) return hit;
    if (hit && (!best || areaOf(hit.node) <= areaOf(best.node))) best = hit;
  }
  return best;
}

function pickIn(node: Node, point: Point): Hit | undefined {
  if (node.kind !== BOX) return pickAmong(node.children, point);
  const { style, width, height } = node;
  if (!style.visible || style.opacity === 0) return undefined;
  const reaches = style.overflowX === "visible" || containsPoint(paddingBox(node, 0, 0), point);
  const inner = reaches ? pickAmong([...(node.items?.placed ?? []), ...inPaintOrder(node)], point) : undefined;
  const isInside =
    isAppBox(node) && !node.description.coversParent && containsPoint({ x: 0, y: 0, width, height }, point);
  if (!isInside) return inner;
  return { node: inner?.node ?? node, isSolid: inner?.isSolid || showsSomething(node) };
}

function showsSomething({ style, text, description, interactivity }: Node): boolean {
  if (text?.text) return true;
  if (style.pointerEvents === false) return false;
  const listens = ((interactivity?.listenerKinds ?? 0) & POINTER_LISTENERS) !== 0;
  return listens || description.paints || (style.background !== undefined && style.background.a > 0);
}

function areaOf({ width, height }: Node): number {
  return width * height;
}
