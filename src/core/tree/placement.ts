import type { Bounds, Edges, Point } from "../geometry.js";
import { about, invert, type Matrix, mapBounds, mapPoint, multiply } from "../paint/matrix.js";
import type { Node } from "./node.js";
import { BOX, DEFERRED } from "./node-flags.js";

// A node stores only its offset from its parent, so that moving it touches nothing inside. All else is derived here
// when asked for. *Local* coordinates are those of the window as it would be with no transform on the node or around it.

/** How local coordinates appear in the window. Never changed once made. */
export interface Space {
  /** From local to window coordinates; absent where they are the same. */
  readonly matrix: Matrix | undefined;
  /** In window coordinates. Under a rotation it is the upright rectangle around the real clip. */
  readonly clip: Edges;
}

export function originX(node: Node): number {
  return node.parent && !node.geometry.isInWindow ? originX(node.parent) + node.geometry.x : 0;
}

export function originY(node: Node): number {
  return node.parent && !node.geometry.isInWindow ? originY(node.parent) + node.geometry.y : 0;
}

export function localBounds(node: Node): Bounds {
  return { x: originX(node), y: originY(node), width: node.width, height: node.height };
}

/** The upright rectangle around the node as it appears. */
export function windowBounds(node: Node): Bounds {
  return toWindow(node, localBounds(node));
}

export function toWindow(node: Node, bounds: Bounds): Bounds {
  const matrix = matrixOf(node);
  return matrix ? mapBounds(matrix, bounds) : bounds;
}

export function toLocal(node: Node, position: Point): Point {
  const matrix = matrixOf(node);
  return matrix ? mapPoint(invert(matrix), position) : position;
}

/** The part of {@link windowBounds} that no ancestor clips; of size 0 when there is none. */
export function windowVisibleBounds(node: Node): Bounds {
  return windowPlace(node).visibleBounds;
}

/** Both of the above, for the cost of one. */
export function windowPlace(node: Node): { readonly bounds: Bounds; readonly visibleBounds: Bounds } {
  const { x, y, space } = placementOf(node);
  const local = { x, y, width: node.width, height: node.height };
  const bounds = space.matrix ? mapBounds(space.matrix, local) : local;
  return { bounds, visibleBounds: cut(bounds, space.clip) };
}

export function localVisibleBounds(node: Node): Bounds {
  const { matrix, clip } = placementOf(node).space;
  const seen = matrix && mapBounds(invert(matrix), boundsOf(clip));
  return cut(localBounds(node), seen ? (Number.isNaN(seen.x) ? NOWHERE : edgesOf(seen)) : clip);
}

/** From the node's local coordinates to the window's. */
export function matrixOf(node: Node): Matrix | undefined {
  let matrix: Matrix | undefined;
  for (let at: Node | undefined = node; at && !at.geometry.isInWindow; at = at.parent) {
    const own = at.geometry.matrix && about(at.geometry.matrix, originX(at), originY(at));
    if (own) matrix = matrix ? multiply(own, matrix) : own;
  }
  return matrix;
}

/** The space that a node at `x, y` is drawn in, given the one that its parent gives its contents. */
export function ownSpace({ kind, geometry, tree }: Node, x: number, y: number, outer: Space): Space {
  if (kind === DEFERRED) return { matrix: geometry.isInWindow ? undefined : outer.matrix, clip: tree.viewport };
  if (geometry.clip) {
    const { clip } = geometry;
    return narrowed(outer, { ...clip, x: x - geometry.x + clip.x, y: y - geometry.y + clip.y });
  }
  if (!geometry.matrix) return outer;
  const own = about(geometry.matrix, x, y);
  return { matrix: outer.matrix ? multiply(outer.matrix, own) : own, clip: outer.clip };
}

/** The space that a node at `x, y` gives its contents. */
export function innerSpace(node: Node, x: number, y: number, own: Space): Space {
  return node.kind === BOX && node.style.overflowX !== "visible" ? narrowed(own, paddingBox(node, x, y)) : own;
}

export function paddingBox({ style, width, height }: Node, x: number, y: number): Bounds {
  return {
    x: x + style.borderLeft,
    y: y + style.borderTop,
    width: Math.max(0, width - style.borderLeft - style.borderRight),
    height: Math.max(0, height - style.borderTop - style.borderBottom),
  };
}

function placementOf(node: Node): { x: number; y: number; space: Space } {
  const { parent, geometry } = node;
  if (!parent) return { x: 0, y: 0, space: { matrix: undefined, clip: node.tree.viewport } };
  const placement = placementOf(parent);
  const outer = innerSpace(parent, placement.x, placement.y, placement.space);
  placement.x = geometry.isInWindow ? 0 : placement.x + geometry.x;
  placement.y = geometry.isInWindow ? 0 : placement.y + geometry.y;
  placement.space = ownSpace(node, placement.x, placement.y, outer);
  return placement;
}

export const NOWHERE: Edges = { left: 0, top: 0, right: 0, bottom: 0 };

function narrowed({ matrix, clip }: Space, local: Bounds): Space {
  const area = matrix ? mapBounds(matrix, local) : local;
  const left = Math.max(clip.left, area.x);
  const top = Math.max(clip.top, area.y);
  const right = Math.min(clip.right, area.x + area.width);
  const bottom = Math.min(clip.bottom, area.y + area.height);
  return { matrix, clip: right > left && bottom > top ? { left, top, right, bottom } : NOWHERE };
}

function cut(bounds: Bounds, clip: Edges): Bounds {
  const x = Math.max(bounds.x, clip.left);
  const y = Math.max(bounds.y, clip.top);
  const width = Math.min(bounds.x + bounds.width, clip.right) - x;
  const height = Math.min(bounds.y + bounds.height, clip.bottom) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : { x, y, width: 0, height: 0 };
}

export function boundsOf({ left, top, right, bottom }: Edges): Bounds {
  return { x: left, y: top, width: right - left, height: bottom - top };
}

export function edgesOf({ x, y, width, height }: Bounds): Edges {
  return { left: x, top: y, right: x + width, bottom: y + height };
}
