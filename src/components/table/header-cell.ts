import { ArrowDown, ArrowUp, ChevronsUpDown } from "lucide";
import type { ClickEvent, IntoElement, Window } from "../../core/index.js";
import { type Div, div, hFlex } from "../../elements/index.js";
import { Icon } from "../icon/icon.js";
import { makeDraggable } from "./column-drag.js";
import type { ShownColumn } from "./column-layout.js";
import { type Look, padded } from "./look.js";
import type { TableModel } from "./model.js";
import { gestureOf } from "./pointer.js";

/** A column's header: its name and sort icon, which a click sorts or selects and a drag moves. */
export function renderHeaderCell(table: TableModel, look: Look, column: ShownColumn, window: Window): Div {
  const { layout, selection, allows } = table;
  const { theme } = look;
  const { position, align } = column;
  const sort = layout.sortOf(column);
  const sorts = table.canSort(column);
  const selects = allows.column && column.selectable;
  const selected = selection.kind === "column" && column.selectable && selection.has(0, position);
  const content = customContent(table, column, window) ?? column.name;

  const cell = padded(hFlex(), column, look)
    .gap(2)
    .overflowHidden()
    .fontMedium()
    .textColor(sort !== "default" || selected ? theme.foreground : theme.tableHeadForeground)
    .role("columnheader")
    .aria({
      colIndex: position + 1,
      sort: sort !== "default" ? sort : sorts ? "none" : undefined,
      selected: selects ? selected : undefined,
      label: content === "" ? column.key : undefined,
    })
    .child(div().minW0().child(content));
  if (align === "right") cell.flexRowReverse().textRight();
  if (align === "center") cell.justifyCenter();
  else cell.justifyBetween();
  if (sorts || sort !== "default") cell.child(renderSortIcon(table, look, column));
  if (selected) cell.bg(theme.tableActive);
  if (table.activeHeader() === position) {
    cell.ariaId(table.activeId());
    if (table.focus.isFocusVisible(window)) cell.ring(2, theme.ring, -2);
  }
  if (table.drop?.from === position) cell.opacity(0.5);
  if (table.canMove(column)) makeDraggable(cell, table, look, column);
  if (!sorts && !selects) return cell;

  const onClick = ({ source, modifiers }: ClickEvent): void => {
    const assistive = source === "assistive";
    if (!assistive && !table.hasKeys(window)) return;
    // A screen reader clicks the header as a whole, never its sort icon.
    if (selects && !(sorts && assistive)) table.select("column", { position }, gestureOf(modifiers));
    else table.cycleSort(column, window);
  };
  return cell
    .cursorPointer()
    .hover((style) => style.textColor(theme.foreground))
    .onClick(onClick);
}

function customContent(table: TableModel, { ix }: ShownColumn, window: Window): IntoElement {
  try {
    return table.delegate.renderTh?.(ix, window, table.cx);
  } catch (cause) {
    table.report(`renderTh(${ix})`, cause);
    return undefined;
  }
}

function renderSortIcon(table: TableModel, { theme }: Look, column: ShownColumn): IntoElement {
  const sort = table.layout.sortOf(column);
  const icon = new Icon(sort === "ascending" ? ArrowUp : sort === "descending" ? ArrowDown : ChevronsUpDown).size(14);
  const button = hFlex()
    .flexNone()
    .justifyCenter()
    .size(20)
    .rounded(theme.radius / 2);
  button.ariaHidden().child(sort === "default" ? icon.opacity(0.6) : icon);
  // The icon's own margin stands in for some of the cell's padding.
  if (column.align === "right") button.ml(-4);
  else button.mr(-4);
  if (!table.canSort(column)) return button;
  return button
    .hover((style) => style.bg(theme.tableHover))
    .onClick((_event, window, cx) => {
      cx.stopPropagation();
      table.cycleSort(column, window);
    });
}
