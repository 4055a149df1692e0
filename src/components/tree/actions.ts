import { defineKeys } from "../../core/index.js";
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

function moves(modifier: string, mode: TreeMove["mode"]): Record<string, TreeMove> {
  return {
    [`${modifier}down`]: new SelectNext(mode),
    [`${modifier}up`]: new SelectPrevious(mode),
    [`${modifier}home`]: new SelectFirst(mode),
    [`${modifier}end`]: new SelectLast(mode),
    [`${modifier}pageup`]: new SelectPageUp(mode),
    [`${modifier}pagedown`]: new SelectPageDown(mode),
  };
}

export const bindTreeKeys = /* @__PURE__ */ defineKeys(() => ({
  Tree: {
    ...moves("", "replace"),
    ...moves("shift-", "extend"),
    ...moves("secondary-", "keep"),
    right: new Expand(),
    left: new Collapse(),
    "*": new ExpandSiblings(),
    enter: new Confirm(),
    space: new ToggleSelected(),
    "ctrl-space": new ToggleSelected(),
    "secondary-a": new SelectAll(),
  },
}));
