// 100 small views of 50 elements each. A frame notifies one of them, or all; either way one text changes.
import { type Context, type Div, div, type Entity, hFlex, mount, type Render, vFlex } from "gpui-canvas";
import { amount, LINE_COLOR, TEXT_COLOR } from "../../scenes/content.js";
import { addCanvas, noteWork, type Page } from "../driver.js";

const TILES = 100;
const LINES = 7;
const MARKS = 5;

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

  change(frame: number, notifyAll: boolean, cx: Context<Board>): void {
    this.tiles[(frame * 37) % TILES]!.update(cx, (tile, cx) => {
      tile.version = frame;
      cx.notify();
    });
    if (!notifyAll) return;
    for (const tile of this.tiles) tile.update(cx, (_tile, cx) => cx.notify());
    cx.notify();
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

export default async function setUp(root: HTMLElement, { notifyAll }: { notifyAll: boolean }): Promise<Page> {
  let board: Entity<Board>;
  const app = await mount(addCanvas(root), (_window, cx) => {
    board = cx.new((cx) => new Board(cx));
    return board;
  });
  return { step: (frame) => board.update(app, (view, cx) => view.change(frame, notifyAll, cx)) };
}
