import {
  type Context,
  clamp,
  DataTable,
  div,
  type Entity,
  type IntoElement,
  type KeyDownEvent,
  type Render,
  type TableEvent,
  TableState,
  type Window,
} from "gpui-canvas";
import { ClearCells, EditCell } from "../actions.js";
import type { CsvDocument } from "../document.js";
import { CellEditor, type Place } from "./cell-editor.js";
import { fillCells, pasteCells } from "./editing.js";
import { SheetDelegate } from "./sheet-delegate.js";

/** The table, and the keys that edit it as in a spreadsheet. */
export class Grid implements Render {
  readonly table: Entity<TableState<SheetDelegate>>;
  readonly editor: Entity<CellEditor>;

  constructor(
    private readonly document: Entity<CsvDocument>,
    private readonly window: Window,
    private readonly cx: Context<Grid>,
  ) {
    this.editor = cx.new<CellEditor>((own) => new CellEditor(document, window, own));
    const delegate = new SheetDelegate(document, this.editor);
    this.table = cx.new((own) => new TableState(delegate, window, own).cellSelectable());
    cx.subscribe(this.table, (_grid, _table, event) => this.onTableEvent(event));
    cx.subscribe(this.editor, (_grid, _editor, { rows, columns }) => this.moveOn(rows, columns));
    cx.subscribe(document, (_grid, _document, { type }) => {
      if (type !== "RowsChanged") return;
      // The selection is by position, where other rows are now.
      this.editor.read(cx).finish();
      this.table.update(cx, (table, own) => {
        table.clearSelection(own);
        table.scrollToRow(0, own);
      });
    });
  }

  focus(): void {
    this.table.read(this.cx).focus(this.window);
  }

  /** Selects a cell, if its row is shown. */
  reveal({ record, column }: Place): void {
    const row = this.document.read(this.cx).shown.indexOf(record);
    if (row >= 0) this.table.update(this.cx, (table, own) => table.setSelectedCell(row, column, own));
  }

  render(window: Window, cx: Context<Grid>): IntoElement {
    const table = (): TableState<SheetDelegate> => this.table.read(cx);
    const document = (): CsvDocument => this.document.read(cx);
    return div()
      .sizeFull()
      .keyContext("Sheet")
      .onAction(EditCell, () => (this.startEditing() ? undefined : cx.propagate()))
      .onAction(ClearCells, () => {
        if (this.editor.read(cx).place || this.isOnHeader()) cx.propagate();
        else fillCells(document(), table().selectedRanges(), "", window, cx);
      })
      .onKeyDown((event) => this.onKeyDown(event))
      .onPaste(({ text }) => {
        if (this.hasKeys()) pasteCells(document(), table().selectedRanges(), table().columnOrder(), text, window, cx);
      })
      .child(new DataTable(this.table).small().bordered(false).ariaLabel(document().file.name));
  }

  private hasKeys(): boolean {
    return this.table.read(this.cx).focusHandle().isFocused(this.window) && !this.isOnHeader();
  }

  private isOnHeader(): boolean {
    return this.table.read(this.cx).activeHeader() !== undefined;
  }

  private startEditing(typed?: string): boolean {
    const { cx } = this;
    const editor = this.editor.read(cx);
    const [row, column] = this.table.read(cx).selectedCell() ?? [];
    if (row === undefined || column === undefined || editor.place || this.isOnHeader()) return false;
    const place = { record: this.document.read(cx).shown[row], column };
    this.reveal(place);
    editor.start(place, typed);
    return true;
  }

  private onKeyDown({ keystroke: { keyChar, modifiers } }: KeyDownEvent): void {
    const isShortcut = modifiers.platform || (modifiers.control && !modifiers.alt);
    if (!keyChar?.trim() || isShortcut || !this.hasKeys() || !this.startEditing(keyChar)) return;
    this.window.preventDefault();
    this.cx.stopPropagation();
  }

  private onTableEvent(event: TableEvent): void {
    const { cx } = this;
    const table = this.table.read(cx);
    const document = this.document.read(cx);
    if (event.type === "DoubleClickedCell" || event.type === "EditCell") {
      this.startEditing();
    } else if (event.type === "SelectCell" && document.summaryColumn !== undefined) {
      document.setSummaryColumn(event.colIx);
    } else if (event.type === "RightClickedCell") {
      if (!table.isSelected(event.rowIx, event.colIx)) table.setSelectedCell(event.rowIx, event.colIx, cx);
    } else if (event.type === "RightClickedRow" && event.rowIx !== undefined) {
      if (!table.selectedRows().includes(event.rowIx)) table.setSelectedRow(event.rowIx, cx);
    }
  }

  private moveOn(rows: number, columns: number): void {
    const { cx } = this;
    const table = this.table.read(cx);
    const [row, column] = table.selectedCell() ?? [];
    this.focus();
    if (row === undefined || column === undefined) return;
    const order = table.columnOrder();
    const next = order[order.indexOf(column) + columns] ?? column;
    table.setSelectedCell(clamp(row + rows, 0, this.document.read(cx).shown.length - 1), next, cx);
  }
}
