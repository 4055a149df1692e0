import { defineKeys, NoAction } from "../../core/index.js";
import { checkChoice } from "../common/checks.js";

/** A move of a table's active row, column or cell. */
export abstract class TableMove {
  constructor(
    /** Whether the selection moves along, or extends to the new place. */
    readonly mode: "replace" | "extend" = "replace",
  ) {
    checkChoice(mode, ["replace", "extend"], "TableAction");
  }
}

class SelectUp extends TableMove {}
class SelectDown extends TableMove {}
class SelectLeft extends TableMove {}
class SelectRight extends TableMove {}
class SelectHome extends TableMove {}
class SelectEnd extends TableMove {}
class SelectFirst extends TableMove {}
class SelectLast extends TableMove {}
class SelectPageUp extends TableMove {}
class SelectPageDown extends TableMove {}
class SelectNextCell {}
class SelectPreviousCell {}
class SelectAll {}
class SelectRow {}
class SelectColumn {}
class Cancel {}
class Confirm {}
class FocusControl {}
class OpenMenu {}
class FocusHeader {}
class WidenColumn {}
class NarrowColumn {}
class FitColumn {}
class MoveColumnLeft {}
class MoveColumnRight {}

/** The actions of the key context `DataTable`. With Shift, the keys of the first ten are bound to the mode `"extend"`. */
export const TableAction = {
  /** Up. */
  SelectUp,
  /** Down. */
  SelectDown,
  /** Left. */
  SelectLeft,
  /** Right. */
  SelectRight,
  /** Home: the first row, the first column, or the row's first cell. */
  SelectHome,
  /** End: the last row, the last column, or the row's last cell. */
  SelectEnd,
  /** Cmd or Ctrl with Home: the table's first row or cell. */
  SelectFirst,
  /** Cmd or Ctrl with End: the table's last row or cell. */
  SelectLast,
  /** Page Up. */
  SelectPageUp,
  /** Page Down. */
  SelectPageDown,
  /** Tab. */
  SelectNextCell,
  /** Shift+Tab. */
  SelectPreviousCell,
  /** Cmd or Ctrl with A. */
  SelectAll,
  /** Shift+Space: the active cell's row. */
  SelectRow,
  /** Ctrl+Space: the active cell's or header's column. */
  SelectColumn,
  /** Escape: leaves the header, or else clears the selection. */
  Cancel,
  /** Enter: does what a double click does. On the header, where Space is bound to it too, it sorts. */
  Confirm,
  /** F2: focuses the first control in the active row or cell. On a cell it emits `EditCell` first. */
  FocusControl,
  /** Shift+F10 or the Menu key. */
  OpenMenu,
  /** Alt+Up: goes to the header, where the actions below apply. */
  FocusHeader,
  /** Shift+Right. */
  WidenColumn,
  /** Shift+Left. */
  NarrowColumn,
  /** Shift+Enter. */
  FitColumn,
  /** Cmd or Ctrl with Shift+Left. */
  MoveColumnLeft,
  /** Cmd or Ctrl with Shift+Right. */
  MoveColumnRight,
} as const;

function moves(modifier: string, mode: TableMove["mode"]): Record<string, TableMove> {
  return {
    [`${modifier}up`]: new SelectUp(mode),
    [`${modifier}down`]: new SelectDown(mode),
    [`${modifier}left`]: new SelectLeft(mode),
    [`${modifier}right`]: new SelectRight(mode),
    [`${modifier}home`]: new SelectHome(mode),
    [`${modifier}end`]: new SelectEnd(mode),
    [`${modifier}secondary-home`]: new SelectFirst(mode),
    [`${modifier}secondary-end`]: new SelectLast(mode),
    [`${modifier}secondary-up`]: new SelectFirst(mode),
    [`${modifier}secondary-down`]: new SelectLast(mode),
    [`${modifier}pageup`]: new SelectPageUp(mode),
    [`${modifier}pagedown`]: new SelectPageDown(mode),
  };
}

export const bindTableKeys = /* @__PURE__ */ defineKeys(() => ({
  DataTable: {
    ...moves("", "replace"),
    ...moves("shift-", "extend"),
    tab: new SelectNextCell(),
    "shift-tab": new SelectPreviousCell(),
    "secondary-a": new SelectAll(),
    "shift-space": new SelectRow(),
    "ctrl-space": new SelectColumn(),
    escape: new Cancel(),
    enter: new Confirm(),
    f2: new FocusControl(),
    "shift-f10": new OpenMenu(),
    contextmenu: new OpenMenu(),
    "alt-up": new FocusHeader(),
  },
  // Escape leaves a control in a cell, and must not also close a dialog around the table.
  DataTableCell: { escape: new NoAction() },
  "DataTable && header": {
    space: new Confirm(),
    "shift-right": new WidenColumn(),
    "shift-left": new NarrowColumn(),
    "shift-enter": new FitColumn(),
    "secondary-shift-left": new MoveColumnLeft(),
    "secondary-shift-right": new MoveColumnRight(),
  },
}));
