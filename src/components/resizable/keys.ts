import { KeyBinding } from "../../core/index.js";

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

let bindings: readonly KeyBinding[] | undefined;

function arrow(key: string, sign: number, axis: string): KeyBinding[] {
  const context = `ResizeHandle && axis == ${axis}`;
  return [
    new KeyBinding(key, new Move(sign * 10), context),
    new KeyBinding(`shift-${key}`, new Move(sign * 50), context),
  ];
}

export function resizableBindings(): readonly KeyBinding[] {
  bindings ??= [
    ...arrow("left", -1, "horizontal"),
    ...arrow("right", 1, "horizontal"),
    ...arrow("up", -1, "vertical"),
    ...arrow("down", 1, "vertical"),
    new KeyBinding("home", new Minimize(), "ResizeHandle"),
    new KeyBinding("end", new Maximize(), "ResizeHandle"),
    new KeyBinding("enter", new Reset(), "ResizeHandle"),
  ];
  return bindings;
}
