import type { AppContext, Context, InteractiveElement, IntoElement, Range, Window } from "../../core/index.js";
import type { PopupMenu } from "../menu/popup-menu.js";
import type { Column, ColumnSort } from "./column.js";
import type { TableState } from "./table-state.js";

/** A table's data. `colIx` is always the delegate's own index, wherever the user has moved the column. */
export interface TableDelegate {
  /** The number of columns. */
  columnsCount(cx: AppContext): number;
  /** The number of rows. */
  rowsCount(cx: AppContext): number;
  /** Describes a column. Call the state's `refresh` after changing one. */
  column(colIx: number, cx: AppContext): Column;
  /** A cell's content. Called when the cell comes into view, and when the state, or an entity read here, notifies. */
  renderTd(rowIx: number, colIx: number, window: Window, cx: Context<TableState<this>>): IntoElement;

  /** A header's content, in place of the column's name. */
  renderTh?(colIx: number, window: Window, cx: Context<TableState<this>>): IntoElement;
  /** An element whose style, listeners and children the row takes on. */
  renderTr?(rowIx: number, window: Window, cx: Context<TableState<this>>): InteractiveElement | undefined;
  /** What shows while there are no rows. */
  renderEmpty?(window: Window, cx: Context<TableState<this>>): IntoElement;
  /** What shows while the first rows load, in place of the skeleton. */
  renderLoading?(window: Window, cx: Context<TableState<this>>): IntoElement;
  /** A cell's text for the clipboard. Without it, a copy has what `renderTd` returns where that is text. */
  cellText?(rowIx: number, colIx: number, cx: AppContext): string;

  /** Puts the rows in order. The table renders again afterwards, also after a returned task or promise has ended. */
  performSort?(colIx: number, sort: ColumnSort, window: Window, cx: Context<TableState<this>>): void;
  /** Fills the menu for a right click on a row; `colIx` is there where cells are selectable. An empty menu does not open. */
  contextMenu?(
    rowIx: number,
    menu: PopupMenu,
    window: Window,
    cx: Context<TableState<this>>,
    colIx: number | undefined,
  ): PopupMenu;
  /** Other rows are in view. */
  visibleRowsChanged?(visibleRange: Range, window: Window, cx: Context<TableState<this>>): void;

  /** Whether `loadMore` has anything to add. */
  hasMore?(cx: AppContext): boolean;
  /** The opposite of `hasMore`, for a delegate without that. With neither, `loadMore` is not called. */
  readonly isEof?: boolean | ((cx: AppContext) => boolean);
  /** How many rows may be left below the view when `loadMore` is called; 20 by default. */
  loadMoreThreshold?(): number;
  /**
   * Starts to fetch rows. Not called again until the count has changed or `loading` has ended. If it returns a task or
   * a promise, the table counts as loading until that ends.
   */
  loadMore?(window: Window, cx: Context<TableState<this>>): unknown;
  /** Whether rows are on their way: shows a skeleton while there are none, and else a footer. */
  loading?(cx: AppContext): boolean;
}

/** What a `TableState` emits. `colIx` and the order of `widths` are the delegate's; `MoveColumn` has display positions. */
export type TableEvent =
  /** A row became the active one. */
  | { readonly type: "SelectRow"; readonly rowIx: number }
  /** A row was double-clicked, or Enter was pressed on it. */
  | { readonly type: "DoubleClickedRow"; readonly rowIx: number }
  /** A right click that was not on a selectable cell. `rowIx` is `undefined` below the last row. */
  | { readonly type: "RightClickedRow"; readonly rowIx: number | undefined }
  /** A column became the active one. */
  | { readonly type: "SelectColumn"; readonly colIx: number }
  /** A cell became the active one. */
  | { readonly type: "SelectCell"; readonly rowIx: number; readonly colIx: number }
  /** A cell was double-clicked, or Enter was pressed on it. */
  | { readonly type: "DoubleClickedCell"; readonly rowIx: number; readonly colIx: number }
  /** F2 was pressed on a cell. */
  | { readonly type: "EditCell"; readonly rowIx: number; readonly colIx: number }
  /** A right click on a selectable cell. */
  | { readonly type: "RightClickedCell"; readonly rowIx: number; readonly colIx: number }
  /** Nothing is selected any more. */
  | { readonly type: "ClearSelection" }
  /** A resize is complete. */
  | { readonly type: "ColumnWidthsChanged"; readonly widths: readonly number[] }
  /** The user moved a column. */
  | { readonly type: "MoveColumn"; readonly fromIx: number; readonly toIx: number }
  /** The rows were sorted, by the user or by `sortBy`. */
  | { readonly type: "SortColumn"; readonly colIx: number; readonly sort: ColumnSort };
