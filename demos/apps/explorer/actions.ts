import { KeyBinding } from "gpui-canvas";

export class Open {}
export class Save {}
export class Find {}
export class ClearSearch {}
export class GoToRows {}
export class Undo {}
export class Redo {}
export class EditCell {}
export class ClearCells {}
export class CancelEdit {}

/** Ends the edit, and moves the selection by so many rows and columns. */
export class CommitEdit {
  constructor(
    readonly rows: number,
    readonly columns: number,
  ) {}
}

export const BINDINGS: readonly KeyBinding[] = [
  new KeyBinding("secondary-o", new Open(), "Explorer"),
  new KeyBinding("secondary-s", new Save(), "Explorer"),
  new KeyBinding("secondary-f", new Find(), "Explorer"),
  new KeyBinding("secondary-z", new Undo(), "Explorer"),
  new KeyBinding("secondary-y", new Redo(), "Explorer"),
  new KeyBinding("secondary-shift-z", new Redo(), "Explorer"),
  new KeyBinding("escape", new ClearSearch(), "SheetSearch"),
  new KeyBinding("down", new GoToRows(), "SheetSearch"),
  new KeyBinding("backspace", new ClearCells(), "Sheet"),
  new KeyBinding("delete", new ClearCells(), "Sheet"),
  new KeyBinding("escape", new CancelEdit(), "CellEditor"),
  new KeyBinding("tab", new CommitEdit(0, 1), "CellEditor"),
  new KeyBinding("shift-tab", new CommitEdit(0, -1), "CellEditor"),
  new KeyBinding("down", new CommitEdit(1, 0), "CellEditor"),
  new KeyBinding("up", new CommitEdit(-1, 0), "CellEditor"),
];
