import {
  type Context,
  type Entity,
  type FocusHandle,
  Range,
  ScrollHandle,
  type Size,
  type Window,
} from "../../core/index.js";
import { type ScrollStrategy, VirtualAxis } from "../../elements/list/index.js";
import { checkCount } from "../common/checks.js";
import { isThenable, whenSettled } from "../common/thenables.js";
import { PopupMenuState } from "../menu/popup-menu-state.js";
import { ScrollbarState } from "../scroll/scrollbar-state.js";
import { Column, type ColumnSort } from "./column.js";
import { ColumnLayout, type ShownColumn } from "./column-layout.js";
import type { TableDelegate } from "./delegate.js";
import type { FocusedCell } from "./focused-cell.js";
import { RowLoader } from "./row-loader.js";
import { type GridPosition, type SelectionKind, type SelectMode, TableSelection } from "./selection.js";
import type { TableState } from "./table-state.js";
import type { Viewport } from "./viewport.js";

/** Where the rows and columns were at the last layout. */
export interface BodyView {
  readonly columns: Viewport;
  readonly rows: VirtualAxis;
  readonly offset: number;
}

/** A table's state, and the operations that its keys, pointer and public methods share. */
export class TableModel {
  readonly allows = { row: true, column: false, cell: false, several: true, sort: true, resize: true, move: true };
  readonly layout = new ColumnLayout();
  readonly selection = new TableSelection();
  readonly scroll = new ScrollHandle();
  readonly scrollbars = new ScrollbarState();
  readonly loader: RowLoader;
  readonly focus: FocusHandle;
  /** On the active row or cell, as the way to the controls inside it. */
  readonly activeFocus: FocusHandle;
  readonly menu: Entity<PopupMenuState>;
  rowCount = 0;
  visibleRows = new Range(0, 0);
  view: BodyView | undefined;
  /** Of the body and its scrollbars together, at the last layout. */
  area: Size | undefined;

  /** The position of the header that the keyboard is on. */
  headerCursor: number | undefined;
  /** The cell whose control has the focus. Its row stays rendered while out of view. */
  focusedCell: FocusedCell | undefined;
  /** The row that the menu was last opened for. */
  menuRow: number | undefined;
  /** Where the column that is being dragged would land. */
  drop: { readonly from: number; readonly to: number } | undefined;
  /** The key of the column whose edge is being dragged. */
  resizing: string | undefined;
  /** A press that becomes a drag over rows or cells if the pointer moves on. */
  press: { readonly kind: SelectionKind; readonly x: number; readonly y: number } | undefined;

  // Requests that need sizes, so the next layout carries them out.
  rowToShow: { readonly row: number; readonly strategy: ScrollStrategy } | undefined;
  columnToShow: string | undefined;
  readonly columnsToFit = new Set<string>();
  /** The latest async sort, with the order that the header goes back to if it does not complete. */
  private lastSort: { before: ColumnLayout["sort"] } | undefined;

  constructor(
    readonly delegate: TableDelegate,
    private readonly window: Window,
    readonly cx: Context<TableState>,
  ) {
    this.focus = cx.focusHandle();
    this.activeFocus = cx.focusHandle().tabStop(false);
    this.menu = PopupMenuState.create(cx);
    const report = (error: unknown): void => this.report("loadMore()", error);
    this.loader = new RowLoader(delegate, window, cx, { flag: "hasMore", retriesAtOnce: true, report });
    this.loadColumns();
    this.sync();
  }

  /** Reads the delegate's counts again. Returns whether they had changed. */
  sync(): boolean {
    const { delegate, cx } = this;
    const count = checkCount(delegate.rowsCount(cx), "rowsCount()");
    const reloads = delegate.columnsCount(cx) !== this.layout.byIx.length;
    if (reloads) this.loadColumns();
    if (count === this.rowCount) return reloads;
    this.rowCount = count;
    if (this.menuRow !== undefined && this.menuRow >= count) {
      this.menuRow = undefined;
      cx.defer(() => this.menu.update(cx, (menu, own) => menu.close(this.window, own)));
    }
    const before = this.selection.cursor.row;
    if (this.selection.limitRows(count)) {
      if (this.selection.cursor.row !== before) this.emitSelection();
      this.notifyLater();
    }
    return true;
  }

  loadColumns(): void {
    const { delegate, cx } = this;
    const columns = new Range(0, checkCount(delegate.columnsCount(cx), "columnsCount()")).map((ix) => {
      const column = delegate.column(ix, cx);
      if (column instanceof Column) return column;
      throw new Error(`column(${ix}) of a table's delegate: expected a Column, got ${String(column)}`);
    });
    const sorted = this.rearrange(() => this.layout.load(columns));
    if (!sorted) return;
    // The state may still be being built, and a saved layout may yet replace the sort.
    cx.defer(() => {
      const column = this.layout.sorted();
      if (column?.key === sorted.key) this.performSort(column, this.window, null);
    });
  }

  /** Runs a change of the columns, and keeps the selection on the column that it was on. */
  rearrange<R>(change: () => R): R {
    const { layout, selection } = this;
    const before = layout.shown;
    const ixBefore = this.selectedColIx();
    const result = change();
    const keyAt = (position: number | undefined): string | undefined => before[position ?? -1]?.key;
    this.headerCursor = layout.find(keyAt(this.headerCursor))?.position;
    const current = layout.find(keyAt(selection.cursor.position));
    if (!current?.selectable || before.some(({ key }, position) => layout.shown[position]?.key !== key)) {
      selection.followColumn(current?.selectable ? current.position : undefined);
    }
    // Listeners know the selection by the delegate's index, which may be another now.
    if (this.selectedColIx() !== ixBefore) this.emitSelection();
    return result;
  }

  /** Passes on what a call of the delegate threw, with the call named. */
  report(call: string, cause: unknown): void {
    this.cx.reportError(new Error(`${call}: ${cause instanceof Error ? cause.message : String(cause)}`, { cause }));
  }

  /** For changes that are found while rendering. */
  notifyLater(): void {
    this.cx.defer(() => this.cx.notify());
  }

  select(kind: SelectionKind, at: Partial<GridPosition>, mode: SelectMode): void {
    const { selection } = this;
    const selected = selection.select(kind, { ...selection.cursor, ...at }, this.allows.several ? mode : "replace");
    this.headerCursor = undefined;
    if (selected || !selection.kind) this.emitSelection();
    this.cx.notify();
  }

  /** Returns whether anything was selected. */
  clearSelection(): boolean {
    if (!this.selection.kind) return false;
    this.selection.clear();
    this.emitSelection();
    this.cx.notify();
    return true;
  }

  /** The user asked for what lies further down, which retries a load that added no rows. */
  scrolledOn(): void {
    this.loader.loadIfNear(this.rowCount, this.rowCount - this.visibleRows.end, true);
  }

  showRow(row: number, strategy: ScrollStrategy = "nearest"): void {
    this.rowToShow = { row, strategy };
    this.cx.notify();
  }

  showColumn(position: number): void {
    this.columnToShow = this.layout.shown[position]?.key;
    this.cx.notify();
  }

  showCursor(): void {
    const { kind, cursor } = this.selection;
    if (kind === "row" || kind === "cell") this.showRow(cursor.row);
    if (kind === "column" || kind === "cell") this.showColumn(cursor.position);
  }

  canSort(column: ShownColumn): boolean {
    return this.allows.sort && column.sort !== undefined;
  }

  canResize(column: ShownColumn): boolean {
    return this.allows.resize && column.resizable;
  }

  canMove(column: ShownColumn): boolean {
    return this.allows.move && column.movable;
  }

  cycleSort(column: ShownColumn, window: Window): void {
    const next = { default: "ascending", ascending: "descending", descending: "default" } as const;
    const sort = next[this.layout.sortOf(column)];
    this.sortBy(column, sort, window);
    window.announce(`${column.name}, ${sort === "default" ? "not sorted" : `sorted ${sort}`}`);
  }

  sortBy(column: ShownColumn, sort: ColumnSort, window: Window): void {
    const before = this.layout.sort;
    this.layout.setSort(column, sort);
    this.performSort(column, window, before);
    this.cx.emit({ type: "SortColumn", colIx: column.ix, sort });
  }

  /** If the delegate throws, the header goes back to `before`: it must not claim an order that the rows lack. */
  performSort(column: ShownColumn, window: Window, before: ColumnLayout["sort"]): void {
    try {
      const work: unknown = this.delegate.performSort?.(column.ix, this.layout.sortOf(column), window, this.cx);
      if (isThenable(work)) this.awaitSort(work, before);
    } catch (error) {
      this.layout.sort = before;
      throw error;
    } finally {
      this.cx.notify();
    }
  }

  resizeColumn(column: ShownColumn, width: number): void {
    if (this.layout.resize(column, width)) this.emitWidths();
    this.cx.notify();
  }

  emitWidths(): void {
    this.cx.emit({ type: "ColumnWidthsChanged", widths: this.layout.widths() });
  }

  fitColumn(column: ShownColumn): void {
    this.columnsToFit.add(column.key);
    this.cx.notify();
  }

  moveColumn(column: ShownColumn, wanted: number): void {
    const fromIx = column.position;
    const toIx = this.layout.nearestPlace(column, wanted);
    if (toIx === fromIx) return;
    this.rearrange(() => this.layout.move(fromIx, toIx));
    this.cx.emit({ type: "MoveColumn", fromIx, toIx });
    this.cx.notify();
  }

  /** Whether the keyboard is on the table itself, and not on a control inside it. */
  hasKeys(window: Window): boolean {
    return this.focus.isFocused(window) || this.activeFocus.isFocused(window);
  }

  /** The `ariaId` of the header, row or cell that the keyboard is on. */
  activeId(): string | undefined {
    const { kind, cursor } = this.selection;
    const header = this.activeHeader();
    const prefix = `table-${this.cx.entityId()}`;
    if (header !== undefined) return `${prefix}-column-${header}`;
    return kind && `${prefix}-${kind}-${cursor.row}-${cursor.position}`;
  }

  activeHeader(): number | undefined {
    return this.headerCursor ?? (this.selection.kind === "column" ? this.selection.cursor.position : undefined);
  }

  rowAxis(rowHeight: number): VirtualAxis {
    return VirtualAxis.uniform(this.layout.shown.length > 0 ? this.rowCount : 0, rowHeight);
  }

  private awaitSort(work: PromiseLike<unknown>, before: ColumnLayout["sort"]): void {
    const { layout, cx } = this;
    const asked = layout.sort;
    const own = { before };
    this.lastSort = own;
    const cancelled = (): void => {
      const last = this.lastSort;
      if (last === own && layout.sort === asked) layout.sort = own.before;
      // A newer sort must not go back to this one, which never took effect.
      else if (last?.before === asked) last.before = own.before;
      cx.notify();
    };
    const failed = (error: unknown): void => {
      cancelled();
      cx.reportError(error);
    };
    whenSettled(work, { done: () => cx.notify(), cancelled, failed });
  }

  private selectedColIx(): number | undefined {
    const { kind, cursor } = this.selection;
    return kind === "cell" || kind === "column" ? this.layout.shown[cursor.position]?.ix : undefined;
  }

  private emitSelection(): void {
    const { kind, cursor } = this.selection;
    const colIx = this.layout.shown[cursor.position]?.ix;
    if (kind === "row") this.cx.emit({ type: "SelectRow", rowIx: cursor.row });
    else if (kind === "column") this.cx.emit({ type: "SelectColumn", colIx });
    else if (kind === "cell") this.cx.emit({ type: "SelectCell", rowIx: cursor.row, colIx });
    else this.cx.emit({ type: "ClearSelection" });
  }
}
