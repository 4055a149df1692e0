import type { Bounds, Point } from "../geometry.js";
import type { WheelInput } from "../host/platform.js";
import { invert, mapBounds, mapPoint } from "../paint/matrix.js";
import type { Node } from "../tree/node.js";
import { localBounds, localVisibleBounds, matrixOf, windowPlace } from "../tree/placement.js";
import type { BoundsEvent, ScrollWheelEvent } from "./events.js";

/** Only events of elements under a transform are here. */
const localParts = /* @__PURE__ */ new WeakMap<object, object>();

/**
 * A pointer or bounds event as it would be with no `transform()` on the element or around it: in the coordinates of the
 * element's own `prepaint` and `paint`. For a captured pointer, the element is the one whose listener captured it.
 * The `delta` of a finger's pan is converted too; that of a wheel is not a distance on screen, and stays.
 */
export function localEvent<E extends { readonly bounds: Bounds }>(event: E): E {
  const local = localParts.get(event);
  return local ? { ...event, ...local } : event;
}

/** The event for a listener of `node`: `fields`, with the node's bounds. */
export function pointerEvent<F extends { readonly position: Point }>(node: Node, fields: F): F & { bounds: Bounds } {
  const matrix = matrixOf(node);
  const bounds = localBounds(node);
  const event = { ...fields, bounds: matrix ? mapBounds(matrix, bounds) : bounds };
  if (matrix) localParts.set(event, { bounds, position: mapPoint(invert(matrix), fields.position) });
  return event;
}

/** The wheel event for a listener of `node` while a finger pans. */
export function panEvent(node: Node, input: WheelInput): ScrollWheelEvent {
  const event = pointerEvent(node, input);
  const local = localParts.get(event);
  if (local) localParts.set(event, { ...local, delta: localDelta(node, input.delta) });
  return event;
}

/** A movement in the window, in the local coordinates of a node or a scroll handle. */
export function localDelta(space: { toLocal(position: Point): Point }, delta: Point): Point {
  const from = space.toLocal({ x: 0, y: 0 });
  const to = space.toLocal(delta);
  // A scale of 0 has no inverse.
  return { x: to.x - from.x || 0, y: to.y - from.y || 0 };
}

/** Has {@link localEvent} give a captured pointer's position as `pressed` sees it. */
export function capturedEvent<E extends { readonly position: Point }>(event: E, pressed: Node | undefined): E {
  const matrix = pressed && matrixOf(pressed);
  if (matrix) localParts.set(event, { position: mapPoint(invert(matrix), event.position) });
  return event;
}

export function boundsEvent(node: Node): BoundsEvent {
  const event = windowPlace(node);
  if (matrixOf(node)) localParts.set(event, { bounds: localBounds(node), visibleBounds: localVisibleBounds(node) });
  return event;
}
