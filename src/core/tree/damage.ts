import type { Bounds } from "../geometry.js";
import type { Clip } from "./node-flags.js";

/** The rectangle around all that changed since the last paint. */
export class Damage {
  left = Infinity;
  top = Infinity;
  right = -Infinity;
  bottom = -Infinity;

  addExtent({ left, top, right, bottom }: Clip): void {
    if (right <= left) return;
    if (left < this.left) this.left = left;
    if (top < this.top) this.top = top;
    if (right > this.right) this.right = right;
    if (bottom > this.bottom) this.bottom = bottom;
  }

  /** Returns the area inside `limit`, if any, and starts afresh. */
  take(limit: Clip): Bounds | undefined {
    // Snapping to device pixels can move an edge by up to one of them.
    const x = Math.max(limit.left, Math.floor(this.left) - 1);
    const y = Math.max(limit.top, Math.floor(this.top) - 1);
    const width = Math.min(limit.right, Math.ceil(this.right) + 1) - x;
    const height = Math.min(limit.bottom, Math.ceil(this.bottom) + 1) - y;
    this.left = this.top = Infinity;
    this.right = this.bottom = -Infinity;
    return width > 0 && height > 0 ? { x, y, width, height } : undefined;
  }
}
