import {
  type App,
  type Bounds,
  type ClickEvent,
  containsPoint,
  type InteractiveElement,
  type Modifiers,
  type MouseDownEvent,
  type Point,
  type Window,
} from "../../core/index.js";
import { PopupMenu } from "../menu/popup-menu.js";
import { AutoScroll, overshoot } from "./auto-scroll.js";
import type { ShownColumn } from "./column-layout.js";
import type { TableModel } from "./model.js";
import type { SelectionKind, SelectMode } from "./selection.js";

/** Above the threshold of an element's drag, so that a draggable element in a row wins over range selection. */
const DRAG_DISTANCE = 6;

/** A cell, or without `column` a whole row. */
export interface Target {
  readonly row: number;
  readonly column?: ShownColumn;
}

export function gestureOf({ shift, secondary }: Modifiers): SelectMode {
  return shift ? "extend" : secondary ? "toggle" : "replace";
}

/** Has the body select, open menus and report clicks. Cells have no listeners: the target is found by position. */
export function listenToPointer(body: InteractiveElement, table: TableModel): void {
  const forgetPress = (): void => {
    table.press = undefined;
  };
  body
    .onAnyMouseDown((event, window, cx) => onPress(table, event, window, cx))
    .onClick((event, window) => onClick(table, event, window))
    .onMouseMove(({ position, pressedButton }, window) => {
      const { press } = table;
      if (pressedButton !== "left") forgetPress();
      else if (press && Math.hypot(position.x - press.x, position.y - press.y) >= DRAG_DISTANCE) {
        startDrag(table, press.kind, window);
      }
    })
    .onHover((inside, window) => {
      const { press, view } = table;
      const left = !inside && view && !containsPoint(view.columns.bounds, table.scroll.toLocal(window.mousePosition()));
      if (press && left) startDrag(table, press.kind, window);
      forgetPress();
    })
    .captureAnyMouseUp(forgetPress)
    .onMouseUpOut("left", forgetPress)
    .onDragMove(Object, forgetPress);
}

function targetAt(table: TableModel, position: Point): Target | undefined {
  if (!table.view) return undefined;
  const { x, y } = table.scroll.toLocal(position);
  const { columns, rows, offset } = table.view;
  const down = y - columns.bounds.y + offset;
  if (down >= rows.total) return undefined;
  const onCell = table.allows.cell && x >= columns.bounds.x + columns.gutter && x < columns.right;
  return { row: rows.indexAt(down), column: onCell ? columns.nearestAt(x) : undefined };
}

function selectTarget(table: TableModel, { row, column }: Target, mode: SelectMode): SelectionKind | undefined {
  if (column ? !column.selectable : !table.allows.row) return undefined;
  if (column) table.select("cell", { row, position: column.position }, mode);
  else table.select("row", { row }, mode);
  return column ? "cell" : "row";
}

function onPress(table: TableModel, event: MouseDownEvent, window: Window, cx: App): void {
  const { button, modifiers, position, clickCount } = event;
  const target = targetAt(table, position);
  if (button === "right" || (button === "left" && modifiers.control && cx.isMac())) {
    if (openMenu(table, target, position, false, window)) cx.stopPropagation();
    return;
  }
  const mode = gestureOf(modifiers);
  if (button !== "left" || !target) return;
  // By then the press has moved the focus, which tells whether it was meant for a control in a cell.
  window.afterLayout(() => {
    if (!table.hasKeys(window) || target.row >= table.rowCount) return;
    const { row, column } = target;
    const repeats = clickCount > 1 && mode === "replace" && table.selection.cursor.row === row;
    if (repeats && (!column || table.selection.cursor.position === column.position)) return;
    const kind = selectTarget(table, target, mode);
    const drags = kind && table.selection.has(row, column?.position ?? 0);
    table.press = drags ? { kind, ...position } : undefined;
  });
}

function onClick(table: TableModel, { position, source, clickCount }: ClickEvent, window: Window): void {
  const target = source === "keyboard" ? undefined : targetAt(table, position);
  if (!target) return;
  const inControl = table.focus.containsFocused(window) && !table.hasKeys(window);
  if (inControl) return;
  if (source === "assistive") {
    window.focus(table.focus, { reveal: false });
    selectTarget(table, target, "replace");
  } else if (clickCount === 2) {
    activate(table, target);
  }
}

/** What a double click and Enter do. */
export function activate({ cx }: TableModel, { row: rowIx, column }: Target): void {
  if (!column) cx.emit({ type: "DoubleClickedRow", rowIx });
  else if (column.selectable) cx.emit({ type: "DoubleClickedCell", rowIx, colIx: column.ix });
}

/** What a right click and the Menu key do. Returns whether a menu opened. */
export function openMenu(
  table: TableModel,
  target: Target | undefined,
  position: Point | Bounds,
  byKey: boolean,
  window: Window,
): boolean {
  const { delegate, cx } = table;
  if (target?.column?.selectable) cx.emit({ type: "RightClickedCell", rowIx: target.row, colIx: target.column.ix });
  else cx.emit({ type: "RightClickedRow", rowIx: target?.row });
  if (!target || !delegate.contextMenu) return false;
  const empty = new PopupMenu();
  const menu = delegate.contextMenu(target.row, empty, window, cx, target.column?.ix) ?? empty;
  table.menuRow = target.row;
  cx.notify();
  const select = byKey ? "first" : "none";
  return table.menu.update(cx, (state, own) => state.show(menu, window, own, { position, select }));
}

function startDrag(table: TableModel, kind: SelectionKind, window: Window): void {
  table.press = undefined;
  const start = table.selection.cursor.position;
  let active = true;
  const extend = (): void => {
    if (active) extendTo(table, kind, table.scroll.toLocal(window.mousePosition()));
  };
  const scroller = new AutoScroll(table, window, extend);
  const follow = (pointer: Point): void => {
    const { x, y } = table.scroll.toLocal(pointer);
    const view = table.view?.columns;
    if (!view) return;
    const { bounds, middle, scrolling } = view;
    // A drag that began on a fixed column does not auto-scroll while it is over that column.
    const left = start < scrolling.start ? bounds.x : middle.x;
    const right = start >= scrolling.end ? bounds.x + bounds.width : middle.x + middle.width;
    scroller.setPull({
      x: kind === "cell" ? overshoot(x, left, right - 1) : 0,
      y: overshoot(y, bounds.y, bounds.y + bounds.height - 2),
    });
    extend();
  };
  window.capturePointer({
    onMove: ({ position }) => follow(position),
    onEnd(): void {
      active = false;
      scroller.stop();
    },
  });
  follow(window.mousePosition());
}

function extendTo(table: TableModel, kind: SelectionKind, { x, y }: Point): void {
  const { view, selection, layout } = table;
  if (!view || selection.kind !== kind) return;
  const { columns, rows, offset } = view;
  const { bounds, middle } = columns;
  const row = Math.min(
    table.rowCount - 1,
    rows.indexAt(offset + Math.max(0, Math.min(y - bounds.y, bounds.height - 1))),
  );
  let { position } = selection.cursor;
  if (kind === "cell") {
    // The fixed columns beyond are reached once those between have scrolled into view.
    const comesFromMiddle = columns.scrolling.contains(position);
    const least = comesFromMiddle && columns.offset > 0 ? middle.x : x;
    const most = comesFromMiddle && columns.offset < columns.maxOffset ? middle.x + middle.width - 1 : x;
    const under = columns.nearestAt(x < least ? least : Math.min(x, most))?.position ?? position;
    position = layout.selectableFrom(under, under > position ? -1 : 1) ?? position;
  }
  if (row === selection.cursor.row && position === selection.cursor.position) return;
  table.select(kind, { row, position }, "extend");
}
