import { checkChoice } from "../common/checks.js";

/** A move of the cursor in any collection. */
export abstract class CommonMove {
  constructor(
    /** Whether the selection moves along, or extends to the new place in a tree or table that selects several. */
    readonly mode: "replace" | "extend" = "replace",
  ) {
    checkChoice(mode, ["replace", "extend"], "CommonAction");
  }
}

class SelectUp extends CommonMove {}
class SelectDown extends CommonMove {}
class SelectLeft extends CommonMove {}
class SelectRight extends CommonMove {}
class SelectFirst extends CommonMove {}
class SelectLast extends CommonMove {}
class SelectPageUp extends CommonMove {}
class SelectPageDown extends CommonMove {}
class Confirm {
  constructor(
    /** Passed on to the `confirm` of a list's delegate. */
    readonly secondary = false,
  ) {}
}
class Cancel {}

/**
 * The actions that List, Select, Tree, menus and DataTable all answer beside their own, so that one binding works in
 * all of them. No key is bound to these by default. All five have the key context `Collection`.
 */
export const CommonAction = {
  /** As Up does. */
  SelectUp,
  /** As Down does. */
  SelectDown,
  /** As Left does in a tree, a menu or a table. */
  SelectLeft,
  /** As Right does in a tree, a menu or a table. */
  SelectRight,
  /** To the first row. */
  SelectFirst,
  /** To the last row. */
  SelectLast,
  /** As Page Up does. */
  SelectPageUp,
  /** As Page Down does. */
  SelectPageDown,
  /** As Enter does. */
  Confirm,
  /** As Escape does. Popovers, dialogs and sheets answer it too. */
  Cancel,
} as const;
