import { type ActionType, type Bounds, clamp, type Window } from "../../core/index.js";
import type { Div } from "../../elements/index.js";
import { CommonAction } from "../collection/actions.js";
import { collectionKeys, type OnActions, onMoves } from "../collection/keys.js";
import { activeBounds, isMenuKey } from "../menu/menu-key.js";
import { openPopups } from "../overlay/overlay-entry.js";
import { TableAction } from "./actions.js";
import type { ShownColumn } from "./column-layout.js";
import { copySelection } from "./copy.js";
import { findFocusedCell } from "./focused-cell.js";
import type { TableModel } from "./model.js";
import { moveAcross, moveDown, moveInReadingOrder, moveToEnd, selectAll } from "./navigation.js";
import { activate, openMenu, type Target } from "./pointer.js";

const RESIZE_STEP = 10;

/** Has the table answer its actions, and copy, while it has the keyboard itself. */
export function listenToKeys(root: Div, table: TableModel): void {
  const inHeader = table.headerCursor !== undefined;
  const on = collectionKeys(root, inHeader ? "DataTable header" : "DataTable", (window) => {
    table.sync();
    return table.hasKeys(window);
  });
  if (inHeader) listenInHeader(on, table);
  else listenInBody(on, table);
  // Not an action, which would take the key before the control's own listeners saw it.
  root.onKeyDown(({ keystroke }, window, cx) => {
    if (table.hasKeys(window)) return;
    if (keystroke.key === "escape") window.focus(table.focus, { reveal: false });
    else if (!isMenuKey(keystroke) || !openMenuFromControl(table, window)) return;
    cx.stopPropagation();
  });
  activeBounds.set(table.focus, () => {
    const target = activeTarget(table);
    return target && boundsOf(table, target);
  });
  root.onCopy((event, window) => {
    const content = table.hasKeys(window) ? copySelection(table, window) : undefined;
    if (content) event.write(content);
  });
}

function openMenuFromControl(table: TableModel, window: Window): boolean {
  // The focused cell is found by position, which is wrong while the focus is in a popup.
  const cell = openPopups(window).length === 0 ? findFocusedCell(table, window) : undefined;
  if (!cell) return false;
  const target = { row: cell.row, column: table.allows.cell ? table.layout.find(cell.key) : undefined };
  const bounds = boundsOf(table, target);
  return bounds !== undefined && openMenu(table, target, bounds, true, window);
}

function activeTarget({ selection: { kind, cursor }, layout }: TableModel): Target | undefined {
  if (kind === "cell") return { row: cursor.row, column: layout.shown[cursor.position] };
  return kind === "row" ? { row: cursor.row } : undefined;
}

function listenInBody(on: OnActions, table: TableModel): void {
  const { selection, allows } = table;
  const moves = { ...TableAction, SelectNext: TableAction.SelectDown, SelectPrevious: TableAction.SelectUp };
  onMoves(on, moves, (move, { mode }) => moveDown(table, move, mode === "extend"));
  on([TableAction.SelectLeft, CommonAction.SelectLeft], ({ mode }) => moveAcross(table, -1, mode === "extend"));
  on([TableAction.SelectRight, CommonAction.SelectRight], ({ mode }) => moveAcross(table, 1, mode === "extend"));
  on([TableAction.SelectHome], ({ mode }) => moveToEnd(table, -1, false, mode === "extend"));
  on([TableAction.SelectEnd], ({ mode }) => moveToEnd(table, 1, false, mode === "extend"));
  on([TableAction.SelectNextCell], () => moveInReadingOrder(table, 1));
  on([TableAction.SelectPreviousCell], () => moveInReadingOrder(table, -1));
  on([TableAction.SelectAll], () => selectAll(table));
  on([TableAction.SelectRow], () => allows.row && selection.kind === "cell" && table.select("row", {}, "replace"));
  on(
    [TableAction.SelectColumn],
    () => allows.column && selection.kind === "cell" && table.select("column", {}, "replace"),
  );
  on([TableAction.Cancel, CommonAction.Cancel], () => table.clearSelection());
  on([TableAction.FocusHeader], () => {
    const column = table.layout.shown[selection.cursor.position] ?? table.view?.columns.placed[0]?.column;
    return column !== undefined && goToHeader(table, column.position);
  });

  const onTarget = (types: ActionType[], run: (target: Target, window: Window) => unknown): void =>
    on(types, (_action, window) => {
      const target = activeTarget(table);
      if (!target) return false;
      table.showCursor();
      return run(target, window);
    });
  onTarget([TableAction.FocusControl], ({ row, column }, window) => {
    focusControl(table, window);
    if (column) table.cx.emit({ type: "EditCell", rowIx: row, colIx: column.ix });
  });
  onTarget([TableAction.Confirm, CommonAction.Confirm], (target, window) => {
    if (target.column) focusControl(table, window);
    activate(table, target);
  });
  onTarget([TableAction.OpenMenu], (target, window) => {
    window.afterLayout(() => {
      const bounds = boundsOf(table, target);
      if (bounds && target.row < table.rowCount) openMenu(table, target, bounds, true, window);
    });
    // Otherwise the key is for a `contextMenu` on or around the table, as a right click is.
    return table.delegate.contextMenu !== undefined;
  });
}

/** Waits for layout, as the cell may be out of view or about to show an editor. A listener may move the focus first. */
function focusControl(table: TableModel, window: Window): void {
  window.afterLayout(() => {
    if (table.hasKeys(window)) window.focusFirstIn(table.activeFocus);
  });
}

/** Where a menu for the target opens, in the window. */
function boundsOf({ view, scroll }: TableModel, { row, column }: Target): Bounds | undefined {
  if (!view) return undefined;
  const { columns, rows, offset } = view;
  const { x, width } = column ? columns.placeOf(column.position) : columns.bounds;
  const height = rows.sizeOf(row);
  const down = clamp(rows.offsetOf(row) - offset, 0, Math.max(0, columns.bounds.height - height));
  return scroll.toWindow({ x, y: columns.bounds.y + down, width, height });
}

function goToHeader(table: TableModel, position: number): void {
  table.headerCursor = clamp(position, 0, table.layout.shown.length - 1);
  table.showColumn(table.headerCursor);
}

function listenInHeader(on: OnActions, table: TableModel): void {
  const { layout, allows, selection } = table;
  const onColumn = (types: ActionType[], run: (column: ShownColumn, window: Window) => unknown): void =>
    on(types, (_action, window) => {
      const column: ShownColumn | undefined = layout.shown[table.headerCursor ?? -1];
      return column !== undefined && run(column, window);
    });
  const leave = (): void => {
    table.headerCursor = undefined;
    table.cx.notify();
  };
  const resize = (column: ShownColumn, change: number, window: Window): void => {
    if (table.canResize(column)) table.resizeColumn(column, layout.widthOf(column) + change);
    table.showColumn(column.position);
    window.announce(`${layout.widthOf(column)} pixels wide`);
  };
  const move = (column: ShownColumn, step: number, window: Window): void => {
    if (table.canMove(column)) table.moveColumn(column, column.position + step);
    table.showColumn(column.position);
    window.announce(`Column ${column.position + 1} of ${layout.shown.length}`);
  };
  onColumn([TableAction.SelectLeft, CommonAction.SelectLeft], ({ position }) => goToHeader(table, position - 1));
  onColumn([TableAction.SelectRight, CommonAction.SelectRight], ({ position }) => goToHeader(table, position + 1));
  onColumn([TableAction.SelectHome], () => goToHeader(table, 0));
  onColumn([TableAction.SelectEnd], () => goToHeader(table, Infinity));
  onColumn([TableAction.SelectUp, CommonAction.SelectUp], () => true);
  onColumn([TableAction.Cancel, CommonAction.Cancel], leave);
  onColumn([TableAction.SelectDown, CommonAction.SelectDown], ({ position, selectable }) => {
    leave();
    if (allows.cell && selectable && table.rowCount > 0) {
      table.select("cell", { row: clamp(selection.cursor.row, 0, table.rowCount - 1), position }, "replace");
    } else if (!activeTarget(table)) {
      moveDown(table, { direction: 1, by: "row" }, false);
    }
    table.showCursor();
  });
  onColumn(
    [TableAction.SelectColumn],
    ({ position, selectable }) => allows.column && selectable && table.select("column", { position }, "replace"),
  );
  onColumn(
    [TableAction.Confirm, CommonAction.Confirm],
    (column, window) => table.canSort(column) && table.cycleSort(column, window),
  );
  onColumn([TableAction.FitColumn], (column) => table.canResize(column) && table.fitColumn(column));
  onColumn([TableAction.WidenColumn], (column, window) => resize(column, RESIZE_STEP, window));
  onColumn([TableAction.NarrowColumn], (column, window) => resize(column, -RESIZE_STEP, window));
  onColumn([TableAction.MoveColumnLeft], (column, window) => move(column, -1, window));
  onColumn([TableAction.MoveColumnRight], (column, window) => move(column, 1, window));
}
