import {
  Column,
  canvas,
  color,
  DataTable,
  div,
  type Entity,
  hFlex,
  type IntoElement,
  img,
  linearGradient,
  mount,
  PathBuilder,
  type TableDelegate,
  TableState,
} from "gpui-canvas";
import {
  CHART,
  type ContentScene,
  cellsOf,
  PICTURE_RADIUS,
  PICTURE_SIZE,
  PICTURE_URLS,
  ROWS,
  registeredFonts,
  TABLE_HEIGHT,
  TABLE_WIDTH,
} from "../../scenes/content-table.js";
import { CELL_WIDTH, columnTitle } from "../../scenes/table.js";
import { addCanvas, noteWork, type WheelPage } from "../driver.js";

const picture = (url: string): IntoElement => img(url).size(PICTURE_SIZE).rounded(PICTURE_RADIUS);

class Delegate implements TableDelegate {
  readonly cells: ReturnType<typeof cellsOf>;

  constructor(private readonly scene: ContentScene) {
    this.cells = cellsOf(scene);
  }

  columnsCount(): number {
    return this.scene.columns;
  }

  rowsCount(): number {
    return ROWS;
  }

  column(colIx: number): Column {
    const column = new Column(String(colIx), columnTitle(colIx)).width(CELL_WIDTH);
    // As Glide aligns right-to-left text by itself.
    return this.cells.contentOf(colIx).kind === "arabic" ? column.textRight() : column;
  }

  renderTd(rowIx: number, colIx: number): IntoElement {
    const { kind, font } = this.cells.contentOf(colIx);
    const value = this.cells.value(rowIx, colIx);
    if (kind === "picture") return picture(value);
    return font ? div().fontFamily(font).truncate().child(value) : value;
  }
}

function chart(): IntoElement {
  return canvas(({ bounds: { x, y, width, height }, painter }) => {
    const [first, ...others] = CHART.points;
    const line = (): PathBuilder =>
      others.reduce((path, to) => path.lineTo(x + to.x, y + to.y), new PathBuilder().moveTo(x + first.x, y + first.y));
    const area = line()
      .lineTo(x + width, y + height)
      .lineTo(x, y + height);
    painter.fillPath(area.close().build(), color(CHART.area));
    painter.strokePath(line().build(), color(CHART.line), { width: 2 });
  })
    .w(CHART.width)
    .h(TABLE_HEIGHT)
    .bg(linearGradient(180, ...CHART.background));
}

export default async function setUp(root: HTMLElement, scene: ContentScene): Promise<WheelPage> {
  const delegate = new Delegate(scene);
  const fonts = registeredFonts(scene);
  let table: Entity<TableState<Delegate>>;
  // Showing every picture once, until the first `rewind`, is how an app has them loaded.
  let isPreloading = scene.pattern.some(({ kind }) => kind === "picture");

  function render(): IntoElement {
    if (isPreloading) return hFlex().flexWrap().children(PICTURE_URLS.map(picture));
    // This size has rows of 26 px and text of 13 px.
    const grid = new DataTable(table).xsmall().ariaLabel("Benchmark");
    const box = div().flexNone().w(TABLE_WIDTH).h(TABLE_HEIGHT);
    if (scene.font) box.fontFamily(scene.font);
    return hFlex().children(scene.chart ? [box.child(grid), chart()] : [box.child(grid)]);
  }

  let view: Entity<{ render: typeof render }>;
  const app = await mount(addCanvas(root), (window, cx) => {
    for (const { family, url, weight } of fonts) cx.registerFont({ family, source: url, weight });
    table = cx.new((cx) => new TableState(delegate, window, cx));
    // Not in `renderTd`, since half of the frames of a slow sideways scroll move the cells and add none.
    window.onFrame(cx, noteWork).detach();
    view = cx.new(() => ({ render }));
    return view;
  });
  for (const family of ["Inter", ...fonts.map(({ family }) => family)]) {
    await app.preloadFonts(delegate.cells.characters, { family });
  }
  return {
    rewind() {
      isPreloading = false;
      view.update(app, (_view, cx) => cx.notify());
      table.update(app, (state) => state.scrollHandle().setOffset({ x: 0, y: 0 }));
    },
    offset: () => table.read(app).scrollHandle().offset(),
  };
}
