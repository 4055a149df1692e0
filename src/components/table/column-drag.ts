import type { Window } from "../../core/index.js";
import { type Div, hFlex } from "../../elements/index.js";
import { AutoScroll, overshoot } from "./auto-scroll.js";
import type { ShownColumn } from "./column-layout.js";
import type { Look } from "./look.js";
import type { TableModel } from "./model.js";

/** So near to an edge, a dragged column scrolls the table. */
const EDGE = 24;

/** A column on its way to another place. */
class ColumnDrag {
  private scroller: AutoScroll | undefined;
  private x = 0;

  constructor(
    readonly table: TableModel,
    private readonly key: string,
  ) {}

  moveTo(x: number, window: Window): void {
    const { table } = this;
    const view = table.view?.columns;
    const column = table.layout.find(this.key);
    if (!view || !column) return;
    const { middle, scrolling } = view;
    this.x = x;
    this.scroller ??= new AutoScroll(table, window, () => this.aim());
    const pull = overshoot(x, middle.x + EDGE, middle.x + middle.width - EDGE);
    this.scroller.setPull({ x: scrolling.contains(column.position) ? pull : 0, y: 0 });
    this.aim();
  }

  end(dropped: boolean): void {
    const { table } = this;
    const { drop } = table;
    const column = table.layout.find(this.key);
    this.scroller?.stop();
    table.drop = this.scroller = undefined;
    if (dropped && drop && column) table.moveColumn(column, drop.to);
    table.cx.notify();
  }

  private aim(): void {
    const { table } = this;
    const view = table.view?.columns;
    const column = table.layout.find(this.key);
    if (!view || !column || !this.scroller) return;
    const { middle, scrolling } = view;
    const inside = Math.max(middle.x, Math.min(this.x, middle.x + middle.width - 1));
    const target = view.nearestAt(scrolling.contains(column.position) ? inside : this.x) ?? column;
    const to = table.layout.nearestPlace(column, target.position);
    if (table.drop?.to === to) return;
    table.drop = { from: column.position, to };
    table.cx.notify();
  }
}

export function makeDraggable(header: Div, table: TableModel, { theme, rowHeight }: Look, column: ShownColumn): void {
  const drag = new ColumnDrag(table, column.key);
  const preview = (): Div =>
    hFlex()
      .w(Math.min(320, table.layout.widthOf(column)))
      .h(rowHeight)
      .px2()
      .textSm()
      .fontMedium()
      .truncate()
      .bg(theme.popover)
      .textColor(theme.popoverForeground)
      .border1()
      .rounded(theme.radius)
      .opacity(0.9)
      .when(theme.shadow, (chip) => chip.shadowMd())
      .child(column.name);
  header.onDrag(drag, preview).onDragEnd(() => drag.end(false));
}

/** A column can be dropped anywhere on its own table. */
export function acceptColumnDrops(root: Div, table: TableModel): void {
  root
    .onDragMove(ColumnDrag, ({ value, position }, window) => {
      if (value.table === table) value.moveTo(table.scroll.toLocal(position).x, window);
    })
    .onDrop(
      ColumnDrag,
      (drag) => drag.end(true),
      (drag) => drag.table === table,
    );
}
