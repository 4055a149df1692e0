import { type Element, type ElementNode, type Painter, ParentElement, type Window } from "../../core/index.js";
import { div } from "../../elements/index.js";
import { type Cells, markActive } from "./cell.js";
import type { ShownColumn } from "./column-layout.js";
import { hairline, type Look, spanOf } from "./look.js";
import type { TableModel } from "./model.js";
import type { Viewport } from "./viewport.js";

/** One row: it places the cells that are in view, and paints what lies behind them. */
export class Row extends ParentElement implements Element {
  constructor(
    private readonly table: TableModel,
    private readonly look: Look,
    private readonly cells: Cells,
    private readonly row: number,
    window: Window,
  ) {
    super();
    const { delegate, selection, allows, cx } = table;
    const { kind, cursor } = selection;
    const rowIndex = row + 2;
    const selected = kind === "row" && selection.has(row, 0);
    this.role("row").aria(allows.row || selected ? { rowIndex, selected } : { rowIndex });
    if (kind === "row" && cursor.row === row) this.refine(markActive(div(), table));
    try {
      const custom = delegate.renderTr?.(row, window, cx);
      if (custom) this.refine(custom).children(custom.childElements);
    } catch (cause) {
      table.report(`renderTr(${row})`, cause);
    }
  }

  requestLayout(node: ElementNode): void {
    node.setStyle(this);
    node.setPositionIndependent();
    if (this.childElements.length > 0) node.setChildren(this.childElements);
  }

  prepaint(node: ElementNode, window: Window): void {
    const { table, cells, row } = this;
    // Read so that this runs again when the columns move sideways, which the row itself does not.
    table.scroll.offsetX();
    const view = table.view?.columns;
    if (!view) return;
    const { x, y, height } = node.bounds;
    if (view.gutter > 0) node.item("number", () => cells.renderNumber(row), view.gutter, height).place(x, y);

    // An item renders before `item` returns, so one function serves the whole row.
    let column: ShownColumn;
    const render = (): Element => cells.render(row, column, window);
    const kept = table.focusedCell?.row === row ? table.layout.find(table.focusedCell.key) : undefined;
    // The viewport's clip is as high as the body, and would not stay right as the row moves.
    const middle = { ...view.middle, y, height };
    for (const placed of kept ? withColumn(view, kept.position) : view.placed) {
      column = placed.column;
      node.item(column.key, render, placed.width, height).place(placed.x, y, placed.clip && middle);
    }
  }

  paint(node: ElementNode, painter: Painter): void {
    const { table, look, row } = this;
    const { theme } = look;
    const { selection, allows } = table;
    const view = table.view?.columns;
    if (!view) return;
    const { x, y, width, height } = node.bounds;
    if (look.stripe && row % 2 === 1 && !node.style.background) painter.quad(x, y, width, height, theme.tableEven);
    if (view.gutter > 0) painter.quad(x, y, view.gutter, height, theme.tableHead);
    const selected = selection.kind === "row" && selection.has(row, 0);
    if (selected) painter.quad(x, y, width, height, theme.tableActive);
    else if ((allows.row || allows.cell) && node.isHovered()) painter.quad(x, y, width, height, theme.tableHover);
    if (selection.kind === "cell" || selection.kind === "column") this.paintSelectedCells(painter, view, y, height);
    const thin = hairline(painter);
    painter.quad(x, y + height - thin, width, thin, theme.tableRowBorder);
    node.paintChildren();
  }

  private paintSelectedCells(painter: Painter, view: Viewport, y: number, height: number): void {
    const { row } = this;
    const areas = this.table.selection.areas.filter(({ top, bottom }) => row >= top && row <= bottom);
    if (areas.length === 0) return;
    for (const placed of view.placed) {
      const { position, selectable } = placed.column;
      if (!selectable || !areas.some(({ left, right }) => position >= left && position <= right)) continue;
      const { left, right } = spanOf(placed);
      painter.quad(left, y, right - left, height, this.look.theme.tableActive);
    }
  }
}

function withColumn(view: Viewport, position: number): Viewport["placed"] {
  if (view.placed.some(({ column }) => column.position === position)) return view.placed;
  return [...view.placed, view.placeOf(position)].sort((a, b) => a.column.position - b.column.position);
}
