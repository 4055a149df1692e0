import {
  type Context,
  div,
  hFlex,
  hVirtualList,
  type IntoElement,
  type Render,
  Scrollbar,
  ScrollbarState,
  ScrollStrategy,
  type Size,
  size,
  VirtualList,
  VirtualListScrollHandle,
  vVirtualList,
  type Window,
} from "gpui-canvas";
import type { TestOptions, TestWindow } from "gpui-canvas/testing";
import { expect, test } from "vitest";
import { mountApp, show } from "../support/app.js";

const SIZE = { width: 300, height: 200 };
const MIDDLE = { x: 100, y: 100 };

class Items implements Render {
  readonly handle = new VirtualListScrollHandle();
  readonly bars = new ScrollbarState();
  make = vVirtualList;
  item = (ix: number): IntoElement => div().sizeFull().child(`Item ${ix}`);

  constructor(public sizes: Size[]) {}

  render(_window: Window, cx: Context<Items>): IntoElement {
    const list = this.make(cx.entity(), "items", this.sizes, (view, range) => range.map(view.item));
    return div()
      .sizeFull()
      .child(list.trackScroll(this.handle).child(Scrollbar.both(this.bars, this.handle)));
  }
}

/** 20, 30 and 40 px high in turn. */
function varied(count: number): Size[] {
  return Array.from({ length: count }, (_, ix) => size(200, 20 + (ix % 3) * 10));
}

function open(view: Items, options: TestOptions = {}): Promise<TestWindow<Items>> {
  return mountApp((_, cx) => cx.new(() => view), { ...SIZE, ...options });
}

test("places a million items of varied size exactly, from before the first frame", async () => {
  const view = new Items(varied(1_000_000));
  view.handle.scrollToItem(999_001, ScrollStrategy.Top);
  const t = await open(view);
  expect(t.getByText("Item 999001").bounds).toEqual({ x: 0, y: 0, width: 300, height: 30 });
  expect([view.handle.offset().y, view.handle.contentSize().height]).toEqual([29_970_020, 29_999_990]);
  expect(t.allByRole("listitem")[1].states).toMatchObject({ posInSet: 999_003, setSize: 1_000_000 });
  const { renders } = t.stats();
  t.wheel(MIDDLE, { y: 31 });
  expect([t.getByText("Item 999002").bounds.y, t.stats().renders]).toEqual([-1, renders]);
});

test("scrollToBottom reaches an item that was added in the same update", async () => {
  const t = await open(new Items(varied(50)));
  t.update((view) => {
    view.sizes.push(size(200, 77));
    view.handle.scrollToBottom();
  });
  expect(t.getByText("Item 50").bounds).toMatchObject({ y: 123, height: 77 });
});

test("a row of items scrolls sideways by wheel, keys and code", async () => {
  const view = Object.assign(new Items(Array.from({ length: 500 }, () => size(120, 80))), { make: hVirtualList });
  const t = await open(view);
  expect(t.wheel(MIDDLE, { y: 50 })).toBe(false);
  await t.advance(500);
  t.wheel(MIDDLE, { x: 50 });
  expect(t.getByText("Item 1").bounds).toEqual({ x: 70, y: 0, width: 120, height: 200 });
  t.press("tab right");
  expect(view.handle.offset().x).toBe(90);
  t.press("end");
  expect(t.getByText("Item 499").bounds.x).toBe(180);
  t.update(() => view.handle.scrollToItem(100, ScrollStrategy.Center));
  expect(t.getByText("Item 100").bounds.x).toBe(90);
});

test("scrolls across too, where the sizes or the content are wider than the list", async () => {
  const declared = new Items([size(800, 30)]);
  const t = await open(declared);
  expect([declared.handle.maxOffset().x, t.getByText("Item 0").bounds.width]).toEqual([500, 800]);

  const wide = new Items(varied(100));
  wide.item = (ix) => hFlex().children([0, 1, 2, 3, 4].map((col) => div().minW(100).child(`R${ix}C${col}`)));
  const grid = await open(wide);
  grid.wheel(MIDDLE, { x: 900, y: 90 });
  grid.update();
  expect(grid.getByText("R3C4").bounds).toMatchObject({ x: 200, y: 0 });
  grid.update(() => (wide.item = (ix) => `Item ${ix}`));
  expect(wide.handle.offset()).toEqual({ x: 0, y: 90 });
});

test("skips any number of items without size, and survives having none", async () => {
  const view = new Items(Array.from({ length: 200_000 }, (_, ix) => size(0, ix % 100_000 === 5 ? 30 : 0)));
  const asked: number[] = [];
  view.item = (ix) => `Item ${asked[asked.push(ix) - 1]}`;
  const t = await open(view);
  expect([t.text(), asked]).toEqual(["Item 5 Item 100005", [5, 100_005]]);
  t.update(() => {
    view.sizes = [];
    view.handle.scrollToItem(3);
  });
  expect(t.text()).toBe("");
});

test.each([-1, Number.NaN])("a size of %d is an error that names the index, until it is mended", async (bad) => {
  const errors: Error[] = [];
  const view = new Items(varied(5000).with(4321, size(200, bad)));
  const t = await open(view, { onError: (error) => errors.push(error) });
  expect(String(errors[0])).toContain("index 4321");
  t.update(() => (view.sizes = varied(5000)));
  expect(t.getByText("Item 0")).toBeDefined();
});

test("VirtualList gives each item its bounds and selection, and builds only those that come in", async () => {
  const handle = new VirtualListScrollHandle();
  const built: number[] = [];
  const t = await show(
    () =>
      new VirtualList(
        handle,
        1000,
        () => size(100, 40),
        (ix, bounds, selected) => {
          built.push(ix);
          return div()
            .w(bounds.width)
            .h(bounds.height)
            .child(`${ix} at ${bounds.y}${selected ? " selected" : ""}`);
        },
      ).selectedIndex(5),
    SIZE,
  );
  built.length = 0;
  t.wheel(MIDDLE, { y: 40 });
  expect([built, t.getByText("5 at 200 selected").bounds]).toEqual([[5], { x: 0, y: 160, width: 300, height: 40 }]);
  t.resize(250, 200);
  expect(t.getByText("5 at 200 selected").bounds.width).toBe(250);
});

test("rendering again asks only nearby items for their size, and all when sizesKey changes", async () => {
  const handle = new VirtualListScrollHandle();
  let [height, key, asked] = [20, 0, 0];
  const sizeOf = (): Size => {
    asked++;
    return size(100, height);
  };
  const t = await show(() => new VirtualList(handle, 100_000, sizeOf, (ix) => `Item ${ix}`).sizesKey(key), SIZE);
  t.update(() => ([height, asked] = [50, 0]));
  expect([t.getByText("Item 2").bounds.y, asked < 2500]).toEqual([100, true]);
  t.update(() => handle.scrollToItem(50_000, ScrollStrategy.Bottom));
  expect(t.getByText("Item 50000").bounds.y).toBe(150);
  t.update(() => key++);
  expect(handle.contentSize().height).toBe(5_000_000);
});
