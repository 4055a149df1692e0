// 100 small views of 50 elements each. A frame changes a text in one of them or in each, and may render all of them.
import { type Context, type Div, div, type Entity, hFlex, mount, type Render, vFlex } from "gpui-canvas";
import { amount, LINE_COLOR, TEXT_COLOR } from "../../scenes/content.js";
import { addCanvas, noteWork, type Page } from "../driver.js";

const TILES = 100;
const LINES = 7;
const MARKS = 5;

interface Extent {
  readonly rendersAll?: boolean;
  readonly changesAll?: boolean;
}

class Tile implements Render {
  version = 0;

  constructor(private readonly index: number) {}

  render(): Div {
    noteWork();
    const tile = vFlex().w(128).h(80).p1();
    for (let line = 0; line < LINES; line++) {
      const value = ((line === 0 ? this.version : 0) * TILES + this.index) * LINES + line;
      const row = hFlex()
        .h(10)
        .gap0p5()
        .child(div().flex1().child(amount(value)));
      for (let mark = 0; mark < MARKS; mark++) row.child(div().size2().bg(LINE_COLOR));
      tile.child(row);
    }
    return tile;
  }
}

class Board implements Render {
  private readonly tiles: Entity<Tile>[];

  constructor(cx: Context<Board>) {
    this.tiles = Array.from({ length: TILES }, (_, index) => cx.new(() => new Tile(index)));
  }

  change(frame: number, { changesAll, rendersAll }: Extent, cx: Context<Board>): void {
    const chosen = this.tiles[(frame * 37) % TILES]!;
    for (const entity of rendersAll ? this.tiles : [chosen]) {
      entity.update(cx, (tile, cx) => {
        if (changesAll || entity === chosen) tile.version = frame;
        cx.notify();
      });
    }
    if (rendersAll) cx.notify();
  }

  render(): Div {
    return div()
      .flex()
      .flexWrap()
      .sizeFull()
      .bg("#fff")
      .textColor(TEXT_COLOR)
      .textSize(9)
      .lineHeight(10)
      .children(this.tiles);
  }
}

export default async function setUp(root: HTMLElement, extent: Extent): Promise<Page> {
  let board: Entity<Board>;
  const app = await mount(addCanvas(root), (_window, cx) => {
    board = cx.new((cx) => new Board(cx));
    return board;
  });
  return { step: (frame) => board.update(app, (view, cx) => view.change(frame, extent, cx)) };
}
