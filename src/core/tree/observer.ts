import type { Bounds } from "../geometry.js";
import type { Node } from "./node.js";

export type Phase = "render" | "layout" | "prepaint" | "paint";

/** Watches a tree at work. Phases nest, since a list renders and lays out its items during prepaint. */
export interface TreeObserver {
  enter(phase: Phase, node: Node): void;
  leave(): void;
  viewRendered(node: Node): void;
  /** Ends a frame. It must call `draw` for each of the damaged `areas`, of which there may be none. */
  paint(areas: readonly Bounds[], draw: (area: Bounds) => void): void;
}
