import type { Bounds, Edges } from "../geometry.js";
import { mapBounds } from "../paint/matrix.js";
import { NOWHERE, type Space } from "./placement.js";
import type { Geometry } from "./prepaint.js";

/** Each area costs a walk of the tree and a draw call. */
const MAX_AREAS = 4;
/** Two areas become one where that adds no more than this many pixels. */
const CHEAP_WASTE = 40_000;

type Area = { -readonly [Side in keyof Edges]: number };

/** What changed since the last paint, as a few rectangles, so that changes far apart do not repaint all between. */
export class Damage {
  private readonly areas: Area[] = [];
  /** Takes the areas instead while it is set. An inspector keeps its own pixels apart in this way. */
  divertedTo: Damage | undefined = undefined;

  /** Adds the extent of a node whose parent's origin is at `x, y` in `space`. */
  add(geometry: Geometry, x: number, y: number, space: Space): void {
    if (geometry.right > geometry.left) this.addArea(windowExtent(geometry, x, y, space));
  }

  addArea({ left, top, right, bottom }: Edges): void {
    if (!(right > left && bottom > top)) return;
    const { areas } = this.divertedTo ?? this;
    let nearest: Area | undefined;
    let leastWaste = areas.length < MAX_AREAS ? CHEAP_WASTE : Infinity;
    for (const area of areas) {
      if (left >= area.left && top >= area.top && right <= area.right && bottom <= area.bottom) return;
      const width = Math.max(right, area.right) - Math.min(left, area.left);
      const height = Math.max(bottom, area.bottom) - Math.min(top, area.top);
      const waste =
        width * height - (right - left) * (bottom - top) - (area.right - area.left) * (area.bottom - area.top);
      if (waste > leastWaste) continue;
      nearest = area;
      leastWaste = waste;
    }
    if (!nearest) {
      areas.push({ left, top, right, bottom });
      return;
    }
    // The union may now be worth joining to another area.
    areas.splice(areas.indexOf(nearest), 1);
    nearest.left = Math.min(left, nearest.left);
    nearest.top = Math.min(top, nearest.top);
    nearest.right = Math.max(right, nearest.right);
    nearest.bottom = Math.max(bottom, nearest.bottom);
    this.addArea(nearest);
  }

  /** Returns the areas inside `limit`, and starts afresh. */
  take(limit: Edges): Bounds[] {
    return this.areas.splice(0).flatMap(({ left, top, right, bottom }) => {
      // Snapping to device pixels can move an edge by up to one of them.
      const x = Math.max(limit.left, Math.floor(left) - 1);
      const y = Math.max(limit.top, Math.floor(top) - 1);
      const width = Math.min(limit.right, Math.ceil(right) + 1) - x;
      const height = Math.min(limit.bottom, Math.ceil(bottom) + 1) - y;
      return width > 0 && height > 0 ? [{ x, y, width, height }] : [];
    });
  }
}

/** The visible part of a node's extent, in window coordinates. Its parent's origin is at `x, y` in `space`. */
export function windowExtent(geometry: Geometry, x: number, y: number, { matrix, clip }: Space): Edges {
  const { left, top, right, bottom } = geometry;
  if (right <= left) return NOWHERE;
  const local = { x: x + geometry.x + left, y: y + geometry.y + top, width: right - left, height: bottom - top };
  const area = matrix ? mapBounds(matrix, local) : local;
  return {
    left: Math.max(clip.left, area.x),
    top: Math.max(clip.top, area.y),
    right: Math.min(clip.right, area.x + area.width),
    bottom: Math.min(clip.bottom, area.y + area.height),
  };
}
