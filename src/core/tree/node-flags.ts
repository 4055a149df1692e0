import type { Node } from "./node.js";

/** Only a box has a style and a place. The other kinds stand for their one child. */
export const BOX = 0;
export const VIEW = 1;
export const COMPONENT = 2;
export const DEFERRED = 3;
/** The root of a layout, which its parent places. */
export const ITEM = 4;

/** The node must render, or for a box request its layout, again. */
export const STALE = 1 << 0;
/** The element's `prepaint` must run. */
export const PREPAINT = 1 << 1;
/** The node's pixels changed. */
export const REPAINT = 1 << 2;
/** Something below has one of the two flags above. */
export const DESCENDANT = 1 << 3;

export const HOVERED = 1 << 0;
export const PRESSED = 1 << 1;

/** A rectangle by its edges. Never changed once made, so that an unchanged clip is the same object. */
export interface Clip {
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

export const NO_NODES: readonly Node[] = [];
export const NO_CLIP: Clip = { left: 0, top: 0, right: 0, bottom: 0 };
