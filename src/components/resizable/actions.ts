import { defineKeys } from "../../core/index.js";

class Move {
  constructor(
    /** Negative for left or up. */
    readonly pixels: number,
  ) {
    if (!Number.isFinite(pixels)) throw new Error(`ResizableAction.Move: expected pixels, got ${String(pixels)}`);
  }
}
class Minimize {}
class Maximize {}
class Reset {}

/** The actions of a handle, in the key context `ResizeHandle`, whose `axis` is the group's. */
export const ResizableAction = {
  /** Moves the handle right or down by `pixels`: 10 for the arrow keys, 50 with Shift. */
  Move,
  /** Home: makes the panel before the handle as small as it can be. */
  Minimize,
  /** End: makes it as large as it can be. */
  Maximize,
  /** Enter, like a double click: gives the panels beside the handle their first sizes. */
  Reset,
} as const;

export const bindResizableKeys = /* @__PURE__ */ defineKeys(() => ({
  "ResizeHandle && axis == horizontal": {
    left: new Move(-10),
    right: new Move(10),
    "shift-left": new Move(-50),
    "shift-right": new Move(50),
  },
  "ResizeHandle && axis == vertical": {
    up: new Move(-10),
    down: new Move(10),
    "shift-up": new Move(-50),
    "shift-down": new Move(50),
  },
  ResizeHandle: { home: new Minimize(), end: new Maximize(), enter: new Reset() },
}));
