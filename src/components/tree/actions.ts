import { KeyBinding } from "../../core/index.js";
import { checkChoice } from "../common/checks.js";

/** A move of a tree's cursor. */
export abstract class TreeMove {
  constructor(
    /** Whether the selection becomes the new item, extends to it, or stays as it is. */
    readonly mode: "replace" | "extend" | "keep" = "replace",
  ) {
    checkChoice(mode, ["replace", "extend", "keep"], "TreeAction");
  }
}

class SelectNext extends TreeMove {}
class SelectPrevious extends TreeMove {}
class SelectFirst extends TreeMove {}
class SelectLast extends TreeMove {}
class SelectPageUp extends TreeMove {}
class SelectPageDown extends TreeMove {}
class Expand {}
class Collapse {}
class ExpandSiblings {}
class Confirm {}
class ToggleSelected {}
class SelectAll {}

/**
 * The actions of the key context `Tree`. The first six move the cursor and select its item. With Shift their keys are
 * bound to the mode `"extend"`, and with Cmd or Ctrl to `"keep"`, which moves the cursor alone.
 */
export const TreeAction = {
  /** Down. */
  SelectNext,
  /** Up. */
  SelectPrevious,
  /** Home. */
  SelectFirst,
  /** End. */
  SelectLast,
  /** Page Up. */
  SelectPageUp,
  /** Page Down. */
  SelectPageDown,
  /** Right: expands, or goes to the first child. */
  Expand,
  /** Left: collapses, or goes to the parent. */
  Collapse,
  /** `*`: expands the item and its siblings. */
  ExpandSiblings,
  /** Enter: confirms a leaf, toggles a branch, or retries a load. */
  Confirm,
  /** Space: selects the item, or among several toggles it. */
  ToggleSelected,
  /** Cmd or Ctrl with A: selects all rows. */
  SelectAll,
} as const;

let bindings: readonly KeyBinding[] | undefined;

export function treeBindings(): readonly KeyBinding[] {
  const bind = (keys: string, action: object): KeyBinding => new KeyBinding(keys, action, "Tree");
  bindings ??= [
    ...Object.entries({
      down: SelectNext,
      up: SelectPrevious,
      home: SelectFirst,
      end: SelectLast,
      pageup: SelectPageUp,
      pagedown: SelectPageDown,
    }).flatMap(([key, Type]) => [
      bind(key, new Type()),
      bind(`shift-${key}`, new Type("extend")),
      bind(`secondary-${key}`, new Type("keep")),
    ]),
    bind("right", new Expand()),
    bind("left", new Collapse()),
    bind("*", new ExpandSiblings()),
    bind("enter", new Confirm()),
    bind("space", new ToggleSelected()),
    bind("ctrl-space", new ToggleSelected()),
    bind("secondary-a", new SelectAll()),
  ];
  return bindings;
}
