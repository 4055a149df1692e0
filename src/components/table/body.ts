import {
  type Bounds,
  Edges,
  type Element,
  type ElementNode,
  InteractiveElement,
  type Painter,
  type Range,
  type Window,
} from "../../core/index.js";
import { Cells } from "./cell.js";
import { findFocusedCell } from "./focused-cell.js";
import { renderHeaderCell } from "./header-cell.js";
import { type Look, paintColumnLines, spanOf } from "./look.js";
import type { BodyView, TableModel } from "./model.js";
import { Row } from "./row.js";
import { watchLoading } from "./row-loader.js";
import { awaitsRoom } from "./scrollbars.js";
import { Viewport } from "./viewport.js";

/** Content moves by whole device pixels, so that lines and text snap alike. */
export function snap(offset: number, window: Window): number {
  const scale = window.scaleFactor();
  return Math.round(offset * scale) / scale;
}

/** The area that scrolls. It places the rows that are in view, and paints the lines and outlines over them. */
export class Body extends InteractiveElement implements Element {
  private readonly cells: Cells;

  constructor(
    private readonly table: TableModel,
    private readonly look: Look,
  ) {
    super();
    this.cells = new Cells(table, look);
    this.role("rowgroup").keyContext("DataTableCell").overflowScroll().trackScroll(table.scroll);
  }

  requestLayout(node: ElementNode): void {
    node.setStyle(this);
    if (this.childElements.length > 0) node.setChildren(this.childElements);
  }

  prepaint(node: ElementNode, window: Window): void {
    const { table, look, cells } = this;
    const { rowHeight, gutter } = look;
    const { bounds } = node;
    // The delegate may shrink without notifying, so clamp to its current row count.
    if (table.sync()) table.notifyLater();
    table.focusedCell = findFocusedCell(table, window);
    if (table.loader.showsLoading) watchLoading(node, table);
    const rows = table.rowAxis(rowHeight);
    node.setScrollSize(gutter + table.layout.axis.total, rows.total);
    if (bounds.width > 0 && bounds.height > 0) this.scrollAsAsked(bounds, rows);

    const { x, y } = table.scroll.offset();
    const offset = snap(y, window);
    const range = rows.range(offset, offset + bounds.height);
    table.view = { columns: new Viewport(table.layout, bounds, gutter, snap(x, window)), rows, offset };
    table.loader.rowsShown(table, range, window);

    let row = 0;
    const render = (): Row => new Row(table, look, cells, row, window);
    const place = (ix: number): void => {
      row = ix;
      node.item(ix, render, bounds.width, rowHeight).place(bounds.x, bounds.y + (rows.offsetOf(ix) - offset));
    };
    const kept = table.focusedCell?.row;
    if (kept !== undefined && kept < range.start) place(kept);
    for (let ix = range.start; ix < range.end; ix++) place(ix);
    if (kept !== undefined && kept >= range.end) place(kept);
    if (table.columnsToFit.size > 0) this.fitColumns(node, range, window);
  }

  paint(node: ElementNode, painter: Painter, window: Window): void {
    const { table, look } = this;
    const { view } = table;
    if (!view) return;
    const { bounds } = view.columns;
    const filled = Math.min(bounds.height, view.rows.total - view.offset);
    node.paintChildren();
    if (filled <= 0) return;
    paintColumnLines(painter, view.columns, look, filled, look.columnLines);

    const { kind, cursor } = table.selection;
    if (table.menuRow !== undefined && table.menu.read().isOpen()) this.outline(painter, view, table.menuRow, 1);
    if (kind !== "row" && kind !== "cell") return;
    const hasKeys = table.headerCursor === undefined && table.focus.isFocusVisible(window);
    this.outline(painter, view, cursor.row, hasKeys ? 2 : 1, kind === "cell" ? cursor.position : undefined);
  }

  private outline(painter: Painter, view: BodyView, row: number, thickness: number, position?: number): void {
    const { bounds, placed } = view.columns;
    const { rowHeight, theme } = this.look;
    const y = bounds.y + (view.rows.offsetOf(row) - view.offset);
    const cell = placed.find(({ column }) => column.position === position);
    if ((position !== undefined && !cell) || !painter.isVisible(bounds.x, y, bounds.width, rowHeight)) return;
    const { x, width } = cell ?? bounds;
    const { left, right } = cell ? spanOf(cell) : { left: x, right: x + width };
    painter.pushClip(left, y, right - left, rowHeight);
    const border = { widths: Edges.all(thickness), color: theme.tableActiveBorder };
    painter.quad(x, y, width, rowHeight, undefined, undefined, border);
    painter.popClip();
  }

  private scrollAsAsked(bounds: Bounds, rows: BodyView["rows"]): void {
    const { table } = this;
    const { rowToShow, layout, scroll } = table;
    const column = layout.find(table.columnToShow);
    if (!awaitsRoom(table, this.look)) table.rowToShow = table.columnToShow = undefined;
    if (!rowToShow && !column) return;
    const { x, y } = scroll.offset();
    scroll.scrollBy(
      column ? new Viewport(layout, bounds, this.look.gutter, x).offsetShowing(column.position) - x : 0,
      rowToShow ? rows.offsetFor(rowToShow.row, rowToShow.strategy, y, bounds.height) - y : 0,
    );
  }

  /** Lays the header and the cells in view out at their natural width, without showing them. */
  private fitColumns(node: ElementNode, rows: Range, window: Window): void {
    const { table, look, cells } = this;
    for (const key of table.columnsToFit) {
      const column = table.layout.find(key);
      if (!column) continue;
      const measure = (name: string | number, render: () => Element): number =>
        node.item(`fit ${name} ${key}`, render, undefined, look.rowHeight).width;
      const width = Math.max(
        measure("header", () => renderHeaderCell(table, look, column, window)),
        ...rows.map((row) => measure(row, () => cells.render(row, column, window))),
      );
      table.cx.defer(() => table.resizeColumn(column, Math.ceil(width)));
    }
    table.columnsToFit.clear();
  }
}
