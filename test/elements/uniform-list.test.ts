import {
  type Context,
  div,
  type Entity,
  hFlex,
  type IntoElement,
  type Range,
  type Render,
  ScrollStrategy,
  type UniformList,
  UniformListScrollHandle,
  uniformList,
  vFlex,
  type Window,
} from "gpui-canvas";
import { expect, test } from "vitest";
import { mountApp, show } from "../support/app.js";

const SIZE = { width: 300, height: 200 };
const MIDDLE = { x: 100, y: 100 };

function rows(count: number, height = 20): UniformList {
  return uniformList("rows", count, (range) => range.map((ix) => div().h(height).child(`Row ${ix}`)));
}

test("shows only the rows in view, each with its position and the total", async () => {
  const t = await show(() => rows(5000), SIZE);
  expect(t.allByRole("listitem")).toHaveLength(10);
  t.wheel(MIDDLE, { y: 1010 });
  const items = t.allByRole("listitem", { within: t.getByRole("list") });
  expect(items.map((item) => item.text)).toEqual(Array.from({ length: 11 }, (_, at) => `Row ${50 + at}`));
  expect(items[0].states).toMatchObject({ posInSet: 51, setSize: 5000 });
  expect(items[0].bounds).toEqual({ x: 0, y: -10, width: 300, height: 20 });
});

test("a scrolled frame lays out only the row that came in, and renders no view", async () => {
  const ranges: Range[] = [];
  let built = 0;
  const row = (ix: number): IntoElement => ({
    render: () => {
      built++;
      return hFlex().h(20).child(div().child("Row")).child(`${ix}`);
    },
  });
  const visible = (range: Range): IntoElement[] => {
    ranges.push(range);
    return range.map(row);
  };
  const t = await show(() => uniformList("rows", 1000, visible), SIZE);
  t.update();
  expect(ranges.map(({ end }) => end)).toEqual([1, 10, 1, 10]);
  t.wheel(MIDDLE, { y: 405 });
  const before = { ...t.stats(), built, calls: ranges.length };
  t.wheel(MIDDLE, { y: 5 });
  expect([built, ranges.length, t.stats().layouts]).toEqual([before.built, before.calls, before.layouts]);
  t.wheel(MIDDLE, { y: 20 });
  expect([built, t.stats().renders]).toEqual([before.built + 1, before.renders]);
  expect(t.stats().layouts - before.layouts).toBeLessThanOrEqual(1);
  expect(ranges.at(-1)).toMatchObject({ start: 21, end: 32 });
  for (let turn = 0; turn < 50; turn++) t.wheel(MIDDLE, { y: 333 });
  expect(t.stats().layoutNodes).toBeLessThan(before.layoutNodes * 1.5);
});

test("an entity read in the callback refreshes every row, also after scrolling", async () => {
  class View implements Render {
    constructor(readonly model: Entity<{ word: string }>) {}

    render(_window: Window, _cx: Context<View>): IntoElement {
      return uniformList("rows", 1000, (range, _, cx) => {
        const { word } = this.model.read(cx);
        return range.map((ix) => div().h(20).child(`${word} ${ix}`));
      });
    }
  }
  const t = await mountApp((_, cx) => cx.new(() => new View(cx.new(() => ({ word: "old" })))), SIZE);
  for (let turn = 0; turn < 30; turn++) t.wheel(MIDDLE, { y: 20 });
  const { renders } = t.stats();
  t.state.model.update(t.app, (model, cx) => {
    model.word = "new";
    cx.notify();
  });
  // In the same frame as a scroll, too.
  t.wheel(MIDDLE, { y: 20 });
  expect([t.allByText(/^new/).length, t.allByText(/^old/).length, t.stats().renders]).toEqual([10, 0, renders]);
});

test.each([1, 2])("near the end of ten million rows, 1 px moves the picture 1 px (ratio %i)", async (scale) => {
  const handle = new UniformListScrollHandle();
  const striped = (range: Range): IntoElement[] =>
    range.map((ix) =>
      div()
        .h(31)
        .bg(ix % 2 ? "#ddeeff" : "#ffeedd")
        .child(`Row ${ix}`),
    );
  handle.scrollToItem(9_999_980, ScrollStrategy.Top);
  const t = await show(() => uniformList("rows", 10_000_000, striped).trackScroll(handle), { ...SIZE, scale });
  expect(t.getByText("Row 9999980").bounds).toMatchObject({ y: 0, height: 31 });
  for (let step = 0; step < 4; step++) {
    const before = t.pixels();
    t.wheel(MIDDLE, { y: 1 });
    const line = before.width * 4 * scale;
    expect(Buffer.from(t.pixels().data.subarray(0, -line)).equals(before.data.subarray(line))).toBe(true);
  }
  expect(handle.offset().y).toBe(9_999_980 * 31 + 4);
});

test("scrollToItem lands exactly, also on rows added just now and out of range", async () => {
  const handle = new UniformListScrollHandle();
  let count = 100;
  const t = await show(() => rows(count).trackScroll(handle), SIZE);
  const land = (ix: number, strategy: ScrollStrategy): number => {
    t.update(() => handle.scrollToItem(ix, strategy));
    return handle.offset().y;
  };
  expect([land(50, "top"), land(50, "center"), land(50, "bottom")]).toEqual([1000, 910, 820]);
  expect([land(45, "nearest"), land(51, "nearest"), land(10, "nearest")]).toEqual([820, 840, 200]);
  count = 1000;
  expect([land(700, "top"), land(5000, "top"), land(-3, "center")]).toEqual([14_000, 19_800, 0]);
  expect(() => handle.scrollToItem(Number.NaN)).toThrow(/expected an index/);
});

test("data that shrinks under the scroll position is never asked for a row that is gone", async () => {
  let data = Array.from({ length: 1000 }, (_, ix) => ({ name: `Row ${ix}` }));
  const visible = (range: Range): IntoElement[] => range.map((ix) => div().h(20).child(data[ix].name));
  const t = await show(() => uniformList("rows", data.length, visible), SIZE);
  t.wheel(MIDDLE, { y: 15_000 });
  t.update(() => (data = data.slice(0, 30)));
  expect(t.getByText("Row 29").bounds.y).toBe(180);
  t.update(() => (data = []));
  expect(t.text()).toBe("");
});

test("padding, borders and gaps place the rows as in a column", async () => {
  const handle = new UniformListScrollHandle();
  const t = await show(() => rows(100).p(10).border1().gap(5).trackScroll(handle), SIZE);
  expect(t.getByText("Row 2").bounds).toEqual({ x: 11, y: 61, width: 278, height: 20 });
  t.update(() => handle.scrollToBottom());
  expect(t.getByText("Row 99").bounds.y).toBe(200 - 11 - 20);
  expect(handle.contentSize().height).toBe(100 * 25 - 5 + 20);
});

test("fills what is left of a column, or with Infer is as long as its rows", async () => {
  let list = (): IntoElement => rows(100);
  const t = await show(() => vFlex().sizeFull().child(div().h(50).flexNone()).child(list()), SIZE);
  const heightWith = (build: () => IntoElement): number => {
    t.update(() => (list = build));
    return t.boundsOf("rows").height;
  };
  expect(t.boundsOf("rows").height).toBe(150);
  expect(heightWith(() => rows(3).withSizingBehavior("infer"))).toBe(60);
  expect(heightWith(() => rows(4).withSizingBehavior("infer"))).toBe(80);
  expect(heightWith(() => rows(400).withSizingBehavior("infer"))).toBe(150);
  expect(heightWith(() => rows(400).withSizingBehavior("infer").maxH(90))).toBe(90);
});

test("a list as long as its rows, in a page that scrolls, builds only a window's worth", async () => {
  const t = await show(
    () =>
      div()
        .sizeFull()
        .overflowYScroll()
        .child(div().child(rows(50_000).h(1_000_000))),
    SIZE,
  );
  t.wheel(MIDDLE, { y: 500_000 });
  expect(t.getByText("Row 25000").bounds.y).toBe(0);
  expect(t.allByRole("listitem").length).toBeLessThan(13);
});

test("a focused row survives out of view, and Tab walks on through rows that did not exist", async () => {
  const button = (ix: number): IntoElement => div().h(20).role("button").focusable().child(`Row ${ix}`);
  const t = await show(() => uniformList("rows", 1000, (range) => range.map(button)), SIZE);
  t.click(t.getByText("Row 3"));
  t.wheel(MIDDLE, { y: 5000 });
  expect(t.focused()).toMatchObject({ name: "Row 3", visibleBounds: { height: 0 } });
  for (let step = 0; step < 25; step++) t.press("tab");
  expect(t.focused()).toMatchObject({ name: "Row 28", visibleBounds: { height: 20 } });
  for (let step = 0; step < 20; step++) t.press("shift-tab");
  expect(t.focused()).toMatchObject({ name: "Row 8", visibleBounds: { height: 20 } });
});

test("another role leaves the items' semantics to the caller, and keepItem keeps one alive", async () => {
  const option = (ix: number): IntoElement => div().h(20).role("option").child(`Row ${ix}`);
  const t = await show(
    () =>
      uniformList("rows", 99, (range) => range.map(option))
        .role("listbox")
        .keepItem(70),
    SIZE,
  );
  expect(t.allByRole("listitem")).toEqual([]);
  expect(t.getByRole("listbox").children.at(-1)).toMatchObject({ role: "option", name: "Row 70" });
});

test("a callback that throws is reported, and the list recovers", async () => {
  const errors: Error[] = [];
  const visible = (range: Range): IntoElement[] => {
    if (range.contains(50)) throw new Error("no row 50");
    return range.map((ix) => div().h(20).child(`Row ${ix}`));
  };
  const t = await show(() => uniformList("rows", 99, visible), { ...SIZE, onError: (error) => errors.push(error) });
  t.wheel(MIDDLE, { y: 900 });
  expect(errors.map(String)).toEqual([expect.stringContaining("no row 50")]);
  t.wheel(MIDDLE, { y: -100 });
  expect(t.allByText(/^Row/)).toHaveLength(10);
});
