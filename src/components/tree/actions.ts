import { KeyBinding } from "../../core/index.js";

const MOTIONS = {
  up: "up",
  down: "down",
  pageup: "page-up",
  pagedown: "page-down",
  home: "first",
  end: "last",
} as const;

/** Where a tree's cursor goes. */
export type TreeMotion = (typeof MOTIONS)[keyof typeof MOTIONS];

abstract class MotionAction {
  constructor(readonly motion: TreeMotion) {
    const motions = Object.values(MOTIONS);
    if (!motions.includes(motion)) {
      throw new Error(`TreeAction: ${JSON.stringify(motion)} is not a motion. Use one of ${motions.join(", ")}.`);
    }
  }
}

class Select extends MotionAction {}
class Extend extends MotionAction {}
class Move extends MotionAction {}
class Expand {}
class Collapse {}
class ExpandSiblings {}
class Activate {}
class ToggleSelected {}
class SelectAll {}

/** The actions of the key context `Tree`. The first three take a {@link TreeMotion}. */
export const TreeAction = {
  /** Moves the cursor and selects its item: Up, Down, Page Up, Page Down, Home, End. */
  Select,
  /** Extends the selection: the same keys with Shift. */
  Extend,
  /** Moves the cursor alone: the same keys with Cmd or Ctrl. */
  Move,
  /** Expands, or goes to the first child: Right. */
  Expand,
  /** Collapses, or goes to the parent: Left. */
  Collapse,
  /** Expands the item and its siblings: `*`. */
  ExpandSiblings,
  /** Activates a leaf, toggles a branch, or retries a load: Enter. */
  Activate,
  /** Selects the item, or among several toggles it: Space. */
  ToggleSelected,
  /** Selects all rows: Cmd or Ctrl with A. */
  SelectAll,
} as const;

let bindings: readonly KeyBinding[] | undefined;

export function treeBindings(): readonly KeyBinding[] {
  const bind = (keys: string, action: object): KeyBinding => new KeyBinding(keys, action, "Tree");
  bindings ??= [
    ...Object.entries(MOTIONS).flatMap(([key, motion]) => [
      bind(key, new Select(motion)),
      bind(`shift-${key}`, new Extend(motion)),
      bind(`secondary-${key}`, new Move(motion)),
    ]),
    bind("right", new Expand()),
    bind("left", new Collapse()),
    bind("*", new ExpandSiblings()),
    bind("enter", new Activate()),
    bind("space", new ToggleSelected()),
    bind("ctrl-space", new ToggleSelected()),
    bind("secondary-a", new SelectAll()),
  ];
  return bindings;
}
