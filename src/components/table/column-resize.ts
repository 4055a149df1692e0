import type { Window } from "../../core/index.js";
import { type Div, div, hFlex } from "../../elements/index.js";
import type { ShownColumn } from "./column-layout.js";
import type { Look } from "./look.js";
import type { TableModel } from "./model.js";

export const RESIZE_HANDLE_WIDTH = 9;

/** The strip over a column's edge: a drag resizes the column, and a double click fits it to its content. */
export function renderResizeHandle(table: TableModel, look: Look, column: ShownColumn, growsLeft: boolean): Div {
  const { theme } = look;
  const line = div().ml(3).w(2).hFull();
  if (table.resizing === column.key) line.bg(theme.dragBorder);
  else line.groupHover("column-edge", (style) => style.bg(theme.dragBorder));
  return hFlex()
    .group("column-edge")
    .ariaHidden()
    .cursorColResize()
    .touchNone()
    .child(line)
    .onMouseDown("left", ({ position, clickCount }, window) => {
      if (clickCount === 2) table.fitColumn(column);
      else startResize(table, column.key, table.scroll.toLocal(position).x, growsLeft ? -1 : 1, window);
    });
}

/** Finds the column by key, because the columns may be refreshed during the drag. */
function startResize(table: TableModel, key: string, startX: number, direction: number, window: Window): void {
  const { layout, cx } = table;
  const pressed = layout.find(key);
  if (!pressed) return;
  const [startWidth, chosen] = [layout.widthOf(pressed), layout.chosenWidth(pressed)];
  const resize = (width: number | undefined): void => {
    const column = layout.find(key);
    if (column && layout.resize(column, width)) cx.notify();
  };
  table.resizing = key;
  window.capturePointer({
    cursor: "col-resize",
    onMove: ({ position }) => resize(Math.round(startWidth + (table.scroll.toLocal(position).x - startX) * direction)),
    onEnd({ cancelled }): void {
      const column = layout.find(key);
      table.resizing = undefined;
      if (cancelled || !column || layout.widthOf(column) === startWidth) resize(chosen);
      else table.emitWidths();
      cx.notify();
    },
  });
}
