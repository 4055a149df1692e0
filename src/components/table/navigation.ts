import { clamp } from "../../core/index.js";
import { type CursorMove, type Direction, moveCursor, pageLength } from "../collection/cursor.js";
import type { TableModel } from "./model.js";
import type { GridPosition, SelectionKind } from "./selection.js";

/** The kind that keys select: the present one while the user may, else the finest that is allowed. */
export function keyKind({ allows, selection }: TableModel): SelectionKind | undefined {
  const kinds = [selection.kind, "cell", "row", "column"] as const;
  return kinds.find((kind) => kind && allows[kind]);
}

function go(table: TableModel, kind: SelectionKind, at: Partial<GridPosition>, extend: boolean): void {
  const { selection, layout, rowCount } = table;
  const { cursor } = selection;
  const first = layout.selectableFrom(Math.max(0, cursor.position), 1) ?? layout.selectableFrom(0, 1);
  const row = kind === "column" ? cursor.row : clamp(at.row ?? cursor.row, 0, rowCount - 1);
  const position = kind === "row" ? cursor.position : (at.position ?? first);
  if (position === undefined || (kind !== "column" && rowCount === 0)) return;
  const [only, other] = selection.areas;
  const single =
    !other && (kind === "column" || only?.top === only?.bottom) && (kind === "row" || only?.left === only?.right);
  const stays = kind === selection.kind && row === cursor.row && position === cursor.position && (extend || single);
  if (!stays) table.select(kind, { row, position }, extend ? "extend" : "replace");
  table.showCursor();
}

/** The first move by a row or a page starts at the top of the view. */
export function moveDown(table: TableModel, move: CursorMove, extend: boolean): void {
  const { allows, selection, view, scroll } = table;
  const { direction, by } = move;
  if (by === "end") {
    moveToEnd(table, direction, true, extend);
    return;
  }
  const height = view?.rows.sizeOf(0) ?? 0;
  const rows = { count: table.rowCount, viewHeight: view?.columns.bounds.height ?? 0, heightOf: () => height };
  const top = Math.ceil((view?.offset ?? 0) / (height || 1));
  const present = keyKind(table);
  const kind = present !== "column" ? present : allows.cell ? "cell" : allows.row ? "row" : undefined;
  const { row } = selection.cursor;
  if (!kind) scroll.scrollBy(0, direction * height * (by === "page" ? pageLength(rows, top, direction) : 1));
  else if (row < 0 && by === "row") go(table, kind, { row: top }, extend);
  else go(table, kind, { row: moveCursor(rows, row < 0 ? top - 1 : row, move) }, extend);
  if (direction > 0) table.scrolledOn();
}

export function moveAcross(table: TableModel, direction: Direction, extend: boolean): void {
  const { allows, selection, layout, view, scroll } = table;
  const present = keyKind(table);
  const kind = present !== "row" ? present : allows.cell ? "cell" : allows.column ? "column" : undefined;
  if (!kind) {
    if (view) scroll.scrollBy(view.columns.offsetAfterStep(direction) - scroll.offset().x, 0);
    return;
  }
  const { position } = selection.cursor;
  const starts = position < 0 || (kind === "cell" && selection.kind === "row");
  const next = starts ? layout.selectableFrom(0, 1) : layout.selectableFrom(position + direction, direction);
  go(table, kind, { position: next }, extend);
}

/** Home and End. With `corner`, a cell goes to the table's first or last row too. */
export function moveToEnd(table: TableModel, direction: Direction, corner: boolean, extend: boolean): void {
  const { layout, scroll } = table;
  const kind = keyKind(table);
  const row = direction > 0 ? table.rowCount - 1 : 0;
  const position = direction > 0 ? layout.selectableFrom(layout.shown.length - 1, -1) : layout.selectableFrom(0, 1);
  if (!kind) scroll.scrollBy(0, direction * scroll.maxOffset().y);
  else go(table, kind, kind === "cell" && !corner ? { position } : { row, position }, extend);
}

/** Tab. Returns false with no active cell and at the table's ends, where the focus should move on. */
export function moveInReadingOrder(table: TableModel, direction: Direction): boolean {
  const { selection, layout, allows } = table;
  if (selection.kind !== "cell" || !allows.cell) return false;
  const { cursor } = selection;
  const beside = layout.selectableFrom(cursor.position + direction, direction);
  const row = beside === undefined ? cursor.row + direction : cursor.row;
  if (row < 0 || row >= table.rowCount) return false;
  const position = beside ?? layout.selectableFrom(direction > 0 ? 0 : layout.shown.length - 1, direction);
  go(table, "cell", { row, position }, false);
  return true;
}

export function selectAll(table: TableModel): boolean {
  const { selection, allows } = table;
  const kind = keyKind(table);
  if (!kind || !allows.several) return false;
  if (selection.kind !== kind) {
    go(table, kind, { row: table.visibleRows.start }, false);
    table.rowToShow = table.columnToShow = undefined;
  }
  selection.selectAll(table.rowCount, table.layout.shown.length);
  table.cx.notify();
  return true;
}
