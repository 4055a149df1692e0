import {
  Button,
  Column,
  type Context,
  DataTable,
  div,
  type Entity,
  hFlex,
  type IntoElement,
  type Render,
  type TableDelegate,
  TableState,
  vFlex,
  type Window,
} from "gpui-canvas";

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];
const MODES = ["Rows", "Columns", "Cells"] as const;

const temperatures: TableDelegate = {
  columnsCount: () => MONTHS.length + 1,
  rowsCount: () => 200,
  column: (colIx) =>
    colIx === 0
      ? new Column("station", "Station").width(110).fixedLeft()
      : new Column(MONTHS[colIx - 1], MONTHS[colIx - 1]).width(72).textRight(),
  renderTd: (rowIx, colIx) =>
    colIx === 0
      ? `Station ${rowIx + 1}`
      : (8 - 13 * Math.cos((colIx - 1) / 1.9) + 4 * Math.sin(rowIx * 7 + colIx)).toFixed(1),
};

export class SelectionModes implements Render {
  private readonly table: Entity<TableState>;
  private mode: (typeof MODES)[number] = "Cells";

  constructor(window: Window, cx: Context<SelectionModes>) {
    this.table = cx.new((cx) => new TableState(temperatures, window, cx).cellSelectable(true));
  }

  private setMode(mode: (typeof MODES)[number], cx: Context<SelectionModes>): void {
    this.mode = mode;
    this.table.update(cx, (table, cx) => {
      table.clearSelection(cx);
      table
        .rowSelectable(mode !== "Columns")
        .colSelectable(mode === "Columns")
        .cellSelectable(mode === "Cells");
    });
    cx.notify();
  }

  render(_window: Window, cx: Context<SelectionModes>): IntoElement {
    const ranges = this.table.read(cx).selectedRanges();
    const cells = ranges.reduce((sum, { rows, colIxs }) => sum + rows.length * colIxs.length, 0);
    const buttons = MODES.map((mode) =>
      new Button(mode)
        .label(mode)
        .outline()
        .small()
        .selected(mode === this.mode)
        .ariaPressed(mode === this.mode)
        .onClick(() => this.setMode(mode, cx)),
    );
    const count = div().mlAuto().textSm().textColor(cx.theme().mutedForeground).child(`${cells} selected`);
    return vFlex()
      .gap3()
      .child(hFlex().gap2().children(buttons).child(count))
      .child(new DataTable(this.table).small().h(302).tabularNums().ariaLabel("Temperatures"));
  }
}
