import type { Interactivity, StateEntry } from "../element/interactivity.js";
import type { Node } from "./node.js";

/** All that the tree knows of the window, input and focus above it. */
export interface TreeHost {
  /** Asks for a pass of rendering and layout: in this frame if one is being drawn. */
  schedule(): void;
  requestFrame(): void;
  /** Whether a style such as `hover` applies. The host invalidates the node when that may have changed. */
  stateHolds(node: Node, entry: StateEntry): boolean;
  isHovered(node: Node): boolean;
  /** The node's listeners, focus or semantics were replaced, or set again. */
  interactivityChanged(node: Node, old: Interactivity | undefined): void;
  /** A node with an `onBoundsChange` listener moved, or changed its size or clip. */
  boundsChanged(node: Node): void;
}
