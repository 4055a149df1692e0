import {
  type AppContext,
  type ClipboardContent,
  type Context,
  clamp,
  type Entity,
  type Focusable,
  type FocusHandle,
  Range,
  type ScrollHandle,
  type Window,
} from "../../core/index.js";
import { ScrollStrategy } from "../../elements/list/index.js";
import { checkChoice, checkEntityContext } from "../common/checks.js";
import { createState } from "../common/create-state.js";
import { ColumnSort } from "./column.js";
import type { ShownColumn } from "./column-layout.js";
import { copySelection } from "./copy.js";
import type { TableDelegate, TableEvent } from "./delegate.js";
import { TableModel } from "./model.js";
import { readLayout, type SavedTableLayout } from "./saved-layout.js";
import type { GridPosition, SelectionKind } from "./selection.js";

/** A block of selected cells. */
export interface TableRange {
  /** The rows that it spans. */
  readonly rows: Range;
  /** The delegate's indices, in display order. */
  readonly colIxs: readonly number[];
}

/** A table's delegate, selection, scroll position and column layout. Show it with `DataTable`. */
export class TableState<D extends TableDelegate = TableDelegate> implements Focusable {
  /** The type of its events. */
  declare readonly emits: TableEvent;
  /** @internal */
  readonly model: TableModel;

  /** `cx` is the state's own context, as in `cx.new((cx) => new TableState(delegate, window, cx))`. */
  constructor(delegate: D, window: Window, cx: AppContext) {
    for (const name of ["columnsCount", "rowsCount", "column", "renderTd"] as const) {
      if (typeof delegate?.[name] !== "function") throw new Error(`new TableState(): the delegate has no ${name}()`);
    }
    checkEntityContext(cx, "TableState");
    this.model = new TableModel(delegate, window, cx as Context<TableState>);
  }

  /** Makes the entity, which belongs to that of `cx`. `configure` can call the builder methods. */
  static create<D extends TableDelegate>(
    delegate: D,
    window: Window,
    cx: AppContext,
    configure?: (state: TableState<D>) => unknown,
  ): Entity<TableState<D>> {
    return createState<TableState<D>>(cx, (own) => new TableState(delegate, window, own), configure);
  }

  /** The delegate. After changing its rows, call `cx.notify()`. */
  delegate(): D {
    return this.model.delegate as D;
  }

  /** Whether the user can select rows; true by default. */
  rowSelectable(selectable = true): this {
    return this.allow("row", selectable);
  }

  /** Whether the user can select columns; false by default. */
  colSelectable(selectable = arguments.length === 0): this {
    return this.allow("column", selectable);
  }

  /** Whether the user can select cells; false by default. Rows are then selected in a column of row numbers. */
  cellSelectable(selectable = arguments.length === 0): this {
    return this.allow("cell", selectable);
  }

  /** Whether the user can select several rows, columns or cells; true by default. */
  multiple(multiple = true): this {
    return this.allow("several", multiple);
  }

  /** Whether the user can resize columns; true by default. */
  colResizable(resizable = true): this {
    return this.allow("resize", resizable);
  }

  /** Whether the user can move columns; true by default. */
  colMovable(movable = true): this {
    return this.allow("move", movable);
  }

  /** Whether the user can sort by the sortable columns; true by default. */
  sortable(sortable = true): this {
    return this.allow("sort", sortable);
  }

  /** The active row, while rows are selected. */
  selectedRow(): number | undefined {
    return this.cursorOf("row")?.row;
  }

  /** The active column, while columns are selected. */
  selectedCol(): number | undefined {
    const cursor = this.cursorOf("column");
    return cursor && this.model.layout.shown[cursor.position].ix;
  }

  /** The active cell's row and column, while cells are selected. */
  selectedCell(): [rowIx: number, colIx: number] | undefined {
    const cursor = this.cursorOf("cell");
    return cursor && [cursor.row, this.model.layout.shown[cursor.position].ix];
  }

  /** The column whose header the keyboard has gone to. The selection stays meanwhile, but keys are not meant for it. */
  activeHeader(): number | undefined {
    const { model } = this;
    model.sync();
    return model.layout.shown[model.headerCursor ?? -1]?.ix;
  }

  /** All selected rows in order, while rows are selected. */
  selectedRows(): number[] {
    const { model } = this;
    return this.cursorOf("row") ? model.selection.rowRuns(model.rowCount).flatMap((run) => [...run]) : [];
  }

  /** All that is selected, of any kind, as blocks that do not overlap. */
  selectedRanges(): TableRange[] {
    const { model } = this;
    model.sync();
    return model.selection.areas
      .map(({ top, bottom, left, right }) => ({
        rows: new Range(top, Math.min(model.rowCount, bottom + 1)),
        colIxs: model.layout.shown.slice(left, right + 1).flatMap(({ ix, selectable }) => (selectable ? [ix] : [])),
      }))
      .filter(({ rows, colIxs }) => rows.length > 0 && colIxs.length > 0);
  }

  /** Whether a cell is selected, by itself or with its row or column. */
  isSelected(rowIx: number, colIx: number): boolean {
    const { model } = this;
    model.sync();
    const column: ShownColumn | undefined = model.layout.byIx[colIx];
    return rowIx < model.rowCount && column?.selectable === true && model.selection.has(rowIx, column.position);
  }

  /** Selects a row and scrolls to it. */
  setSelectedRow(rowIx: number, _cx?: AppContext): void {
    this.selectAndShow("row", { row: this.checkRow(rowIx, "setSelectedRow") });
  }

  /** Selects a column and scrolls to it, unless it is unselectable. */
  setSelectedCol(colIx: number, _cx?: AppContext): void {
    const { position, selectable } = this.checkColumn(colIx, "setSelectedCol");
    if (selectable) this.selectAndShow("column", { position });
  }

  /** Selects a cell and scrolls to it, unless its column is unselectable. */
  setSelectedCell(rowIx: number, colIx: number, _cx?: AppContext): void {
    const row = this.checkRow(rowIx, "setSelectedCell");
    const { position, selectable } = this.checkColumn(colIx, "setSelectedCell");
    if (selectable) this.selectAndShow("cell", { row, position });
  }

  /** Selects nothing. */
  clearSelection(_cx?: AppContext): void {
    this.model.clearSelection();
  }

  /** What copying puts on the clipboard, for `cx.writeToClipboard`. Above the limit the user is told, and it is nothing. */
  selectionForClipboard(window: Window, _cx?: AppContext): ClipboardContent | undefined {
    return copySelection(this.model, window);
  }

  /** Scrolls to a row, or to the nearest that there is. `strategy` may follow the row, or a `cx` that is ignored. */
  scrollToRow(rowIx: number, strategyOrCx?: ScrollStrategy | AppContext, strategy?: ScrollStrategy): void {
    strategy ??= typeof strategyOrCx === "string" ? strategyOrCx : ScrollStrategy.Nearest;
    checkChoice(strategy, Object.values(ScrollStrategy), "scrollToRow");
    this.model.showRow(checkIndex(rowIx, "scrollToRow"), strategy);
  }

  /** Scrolls as little as will show a column, or the nearest that there is. */
  scrollToCol(colIx: number, _cx?: AppContext): void {
    this.model.sync();
    const { byIx } = this.model.layout;
    const column: ShownColumn | undefined = byIx[clamp(checkIndex(colIx, "scrollToCol"), 0, byIx.length - 1)];
    if (column) this.model.showColumn(column.position);
  }

  /** The rows that were in view at the last layout. */
  visibleRows(): Range {
    return this.model.visibleRows;
  }

  /** The scroll position of the rows, in pixels. */
  scrollHandle(): ScrollHandle {
    return this.model.scroll;
  }

  /** The handle that gives the table the keyboard. */
  focusHandle(_cx?: AppContext): FocusHandle {
    return this.model.focus;
  }

  /** Moves the focus to the table. */
  focus(window: Window, _cx?: AppContext): void {
    window.focus(this.model.focus);
  }

  /** Reads the delegate's columns again. The user's widths, order and sort stay with their keys. */
  refresh(_cx?: AppContext): void {
    this.model.loadColumns();
    this.model.loader.reset();
    this.model.cx.notify();
  }

  /** The column that the rows are sorted by, if any. */
  sortedBy(): { readonly colIx: number; readonly sort: ColumnSort } | undefined {
    const { layout } = this.model;
    const column = layout.sorted();
    return column && { colIx: column.ix, sort: layout.sortOf(column) };
  }

  /** Sorts by a sortable column, as a click on its header does. */
  sortBy(colIx: number, sort: ColumnSort, window: Window, _cx?: AppContext): void {
    const column = this.checkColumn(colIx, "sortBy");
    checkChoice(sort, Object.values(ColumnSort), "sortBy");
    if (!column.sort) throw new Error(`sortBy(): the column "${column.key}" is not sortable`);
    this.model.sortBy(column, sort, window);
  }

  /** Makes a resizable column as wide as its header and its cells in view need. */
  fitColumn(colIx: number, _window?: Window, _cx?: AppContext): void {
    const column = this.checkColumn(colIx, "fitColumn");
    if (column.resizable) this.model.fitColumn(column);
  }

  /** The delegate's column indices, in display order. */
  columnOrder(): number[] {
    this.model.sync();
    return this.model.layout.shown.map(({ ix }) => ix);
  }

  /** The widths, order and sort, to keep as JSON. */
  saveLayout(): SavedTableLayout {
    this.model.sync();
    return this.model.layout.save();
  }

  /**
   * Applies what `saveLayout` returned, or its JSON text, also to other columns than then. Emits nothing. Anything
   * else is an error that leaves the layout as it is.
   */
  restoreLayout(saved: unknown, window: Window, _cx?: AppContext): void {
    const { model } = this;
    const { layout } = model;
    const checked = readLayout(saved);
    model.sync();
    const [before, sortBefore] = [layout.sorted(), layout.sort];
    model.rearrange(() => layout.restore(checked));
    model.cx.notify();
    const column = layout.sorted() ?? before;
    const same = layout.sort?.key === sortBefore?.key && layout.sort?.direction === sortBefore?.direction;
    if (column && !same) model.performSort(column, window, sortBefore);
  }

  private allow(what: keyof TableModel["allows"], allowed: boolean): this {
    const { model } = this;
    model.allows[what] = allowed;
    if (!allowed && model.selection.kind === what) model.clearSelection();
    model.cx.notify();
    return this;
  }

  private cursorOf(kind: SelectionKind): GridPosition | undefined {
    this.model.sync();
    return this.model.selection.kind === kind ? this.model.selection.cursor : undefined;
  }

  private selectAndShow(kind: SelectionKind, at: Partial<GridPosition>): void {
    this.model.select(kind, at, "replace");
    this.model.showCursor();
  }

  private checkRow(rowIx: number, call: string): number {
    this.model.sync();
    if (Number.isInteger(rowIx) && rowIx >= 0 && rowIx < this.model.rowCount) return rowIx;
    throw new RangeError(`${call}(): there is no row ${String(rowIx)} among ${this.model.rowCount}`);
  }

  private checkColumn(colIx: number, call: string): ShownColumn {
    this.model.sync();
    const { byIx } = this.model.layout;
    if (Number.isInteger(colIx) && byIx[colIx]) return byIx[colIx];
    throw new RangeError(`${call}(): there is no column ${String(colIx)} among ${byIx.length}`);
  }
}

function checkIndex(ix: number, call: string): number {
  if (typeof ix === "number" && !Number.isNaN(ix)) return Math.floor(ix);
  throw new Error(`${call}(): expected an index, got ${String(ix)}`);
}
