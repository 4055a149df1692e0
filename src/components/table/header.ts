import { type Element, type ElementNode, InteractiveElement, type Painter, type Window } from "../../core/index.js";
import { type Div, div, hFlex } from "../../elements/index.js";
import { snap } from "./body.js";
import { RESIZE_HANDLE_WIDTH, renderResizeHandle } from "./column-resize.js";
import { renderHeaderCell } from "./header-cell.js";
import { hairline, type Look, paintColumnLines, spanOf } from "./look.js";
import type { TableModel } from "./model.js";
import { Viewport } from "./viewport.js";

/** The header, which ends where the body does: `barWidth` short of the table's edge. */
export function renderHeader(table: TableModel, look: Look, barWidth: number): Div {
  const corner = barWidth > 0 && div().flexNone().w(barWidth).h(look.rowHeight).borderB1().bg(look.theme.tableHead);
  return hFlex().flexNone().child(new Header(table, look)).child(corner);
}

/** The header row, which follows the body sideways. */
class Header extends InteractiveElement implements Element {
  constructor(
    private readonly table: TableModel,
    private readonly look: Look,
  ) {
    super();
    this.role("row").ariaRowIndex(1).flex1().h(look.rowHeight).overflowHidden().bg(look.theme.tableHead);
    this.forwardScroll(table.scroll);
  }

  requestLayout(node: ElementNode): void {
    node.setStyle(this);
  }

  prepaint(node: ElementNode, window: Window): void {
    const { table, look } = this;
    const view = this.viewport(node, window);
    const { x: left, y, width: room, height } = view.bounds;
    for (const { column, x, width, clip } of view.placed) {
      node.item(column.key, () => renderHeaderCell(table, look, column, window), width, height).place(x, y, clip);
    }
    for (const { column, x, width, clip } of view.placed) {
      if (!table.canResize(column)) continue;
      // A column pinned to the table's right edge is resized by its left edge.
      const growsLeft = column.position >= view.scrolling.end && view.maxOffset > 0;
      const edge = growsLeft ? x : x + width;
      if (edge > (clip ? clip.x + clip.width : left + room) + 0.5) continue;
      const render = (): Element => renderResizeHandle(table, look, column, growsLeft);
      // Numeric item keys cannot collide with column keys, which are strings.
      node
        .item(column.ix * 2 + Number(growsLeft), render, RESIZE_HANDLE_WIDTH, height)
        .place(edge - RESIZE_HANDLE_WIDTH / 2, y);
    }
  }

  paint(node: ElementNode, painter: Painter, window: Window): void {
    const { table, look } = this;
    const view = this.viewport(node, window);
    const { x, y, width, height } = view.bounds;
    paintColumnLines(painter, view, look, height, look.columnLines);
    const thin = hairline(painter);
    // Short marks show where to drag to resize a column.
    for (const placed of look.columnLines ? [] : view.placed) {
      const edge = placed.x + placed.width;
      if (edge <= spanOf(placed).right && edge < x + width) {
        painter.quad(edge - thin, y + height / 4, thin, height / 2, look.theme.border);
      }
    }
    painter.quad(x, y + height - thin, width, thin, look.theme.border);
    node.paintChildren();

    const { drop } = table;
    const target = drop && drop.to !== drop.from && view.placed.find(({ column }) => column.position === drop.to);
    if (!target) return;
    const { left, right } = spanOf(target);
    painter.quad(left, y, right - left, height, look.theme.dropTarget);
    painter.quad(drop.to > drop.from ? right - 2 : left, y, 2, height, look.theme.dragBorder);
  }

  private viewport(node: ElementNode, window: Window): Viewport {
    const { layout, scroll } = this.table;
    return new Viewport(layout, node.bounds, this.look.gutter, snap(scroll.offsetX(), window));
  }
}
