import type { Node } from "./node.js";

/** Only a box has a style and a size. The other kinds stand for their one child. */
export const BOX = 0;
export const VIEW = 1;
export const COMPONENT = 2;
export const DEFERRED = 3;
/** The root of a layout, which its parent places. */
export const ITEM = 4;

/** The node must render, or for a box request its layout, again. */
export const STALE = 1 << 0;
/** The node's own place or pixels changed, so prepaint must work on it. */
export const DIRTY = 1 << 1;
/** A descendant is dirty. */
export const DESCENDANT = 1 << 2;

export const NO_NODES: readonly Node[] = [];
