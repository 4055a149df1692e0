import {
  Column,
  DataTable,
  div,
  type Entity,
  hFlex,
  type IntoElement,
  mount,
  relative,
  type TableDelegate,
  TableState,
} from "gpui-canvas";
import { LINE_COLOR, scrollOffset, TEXT_COLOR } from "../../scenes/content.js";
import {
  BAR_COLOR,
  CELL_PADDING,
  CELL_WIDTH,
  cellText,
  columnTitle,
  FONT_SIZE,
  ROW_HEIGHT,
  richCell,
  type TableScene,
} from "../../scenes/table.js";
import { addCanvas, noteWork, type Page } from "../driver.js";

function renderRichCell({ kind, text, initial, tint, share }: ReturnType<typeof richCell>): IntoElement {
  const cell = hFlex().gap1().textSize(11).lineHeight(18);
  if (kind === "badge") return cell.child(div().flexNone().px(6).rounded(9).bg(tint).child(text));
  if (kind === "avatar")
    return cell.child(div().flexNone().w(18).textCenter().rounded(9).bg(tint).child(initial)).child(text);
  const fill = div().w(relative(share)).h(6).rounded(3).bg(BAR_COLOR);
  return cell.child(div().flexNone().w(64).h(6).rounded(3).bg(LINE_COLOR).child(fill));
}

class Delegate implements TableDelegate {
  tick = 0;

  constructor(private readonly scene: TableScene) {}

  columnsCount(): number {
    return this.scene.columns;
  }

  rowsCount(): number {
    return this.scene.rows;
  }

  column(colIx: number): Column {
    return new Column(String(colIx), columnTitle(colIx))
      .width(CELL_WIDTH)
      .paddings({ left: CELL_PADDING, right: CELL_PADDING });
  }

  renderTd(rowIx: number, colIx: number): IntoElement {
    const { scene } = this;
    noteWork();
    if (scene.content === "rich") return renderRichCell(richCell(scene, rowIx, colIx));
    return cellText(scene, rowIx, colIx, this.tick);
  }
}

export default async function setUp(root: HTMLElement, scene: TableScene): Promise<Page> {
  const delegate = new Delegate(scene);
  let table: Entity<TableState<Delegate>>;
  const scrollTo = (state: TableState<Delegate>, frame: number): void => {
    if (scene.scroll) state.scrollHandle().setOffset({ x: 0, y: scrollOffset(scene.scroll, frame) });
  };
  const render = (): IntoElement =>
    new DataTable(table)
      .rowHeight(ROW_HEIGHT)
      .bordered(false)
      .columnLines()
      .textSize(FONT_SIZE)
      .textColor(TEXT_COLOR)
      .ariaLabel("Benchmark");
  const app = await mount(addCanvas(root), (window, cx) => {
    table = cx.new((cx) => new TableState(delegate, window, cx));
    scrollTo(table.read(cx), 0);
    return cx.new(() => ({ render }));
  });
  return {
    step: (frame) =>
      table.update(app, (state, cx) => {
        scrollTo(state, frame);
        if (scene.scroll) return;
        delegate.tick = frame;
        cx.notify();
      }),
  };
}
