import {
  type Div,
  div,
  hFlex,
  type IntoElement,
  Scrollable,
  ScrollableMask,
  Scrollbar,
  type ScrollbarShow,
  ScrollbarState,
  ScrollHandle,
  Theme,
  vFlex,
} from "gpui-canvas";
import type { TestOptions, TestWindow } from "gpui-canvas/testing";
import { describe, expect, test } from "vitest";
import { show } from "../support/app.js";

const SIZE = { width: 300, height: 200 };
const MIDDLE = { x: 100, y: 100 };
const THUMB_X = 293;

function items(count: number): Div[] {
  return Array.from({ length: count }, (_, ix) => div().h(40).child(`Item ${ix}`));
}

/** Where the vertical thumb is drawn, or undefined. */
function thumb(t: TestWindow<unknown>): { top: number; length: number } | undefined {
  const background = t.pixel(200, 100);
  const marked = Array.from({ length: 200 }, (_, y) => y).filter((y) => t.pixel(THUMB_X, y) !== background);
  return marked.length > 0 ? { top: marked[0], length: marked.length } : undefined;
}

interface Area {
  readonly t: TestWindow<unknown>;
  readonly handle: ScrollHandle;
  readonly state: ScrollbarState;
  readonly clicks: number[];
}

/** 2,000 px of content in 200, with a scrollbar as its sibling. */
async function area(mode: ScrollbarShow, refine = (bar: Scrollbar) => bar, options: TestOptions = {}): Promise<Area> {
  const handle = new ScrollHandle();
  const state = ScrollbarState.default();
  const clicks: number[] = [];
  const content = (): Div[] => items(50).map((item, ix) => item.onClick(() => clicks.push(ix)));
  const t = await show(
    () =>
      div()
        .sizeFull()
        .child(div().sizeFull().overflowScroll().trackScroll(handle).children(content()))
        .child(
          div()
            .absolute()
            .inset0()
            .child(refine(Scrollbar.vertical(state, handle))),
        ),
    { ...SIZE, ...options },
  );
  t.update((_, __, cx) => (cx.theme().scrollbarShow = mode));
  return { t, handle, state, clicks };
}

describe("scrollable()", () => {
  const list = (handle: ScrollHandle): Div => vFlex().gap2().p4().children(items(100)).scrollable().trackScroll(handle);
  test.each<[string, (content: Div) => IntoElement, number]>([
    ["as the root", (content) => content, 200],
    ["in a block", (content) => div().sizeFull().border1().child(content), 198],
    ["in a column", (content) => vFlex().sizeFull().child(div().h(50).flexNone()).child(content), 150],
    ["flexing in a column", (content) => vFlex().sizeFull().child(div().h(50).flexNone()).child(content.flex1()), 150],
    ["in a centred row", (content) => hFlex().sizeFull().child(content), 200],
    ["with a limit of its own", (content) => div().sizeFull().child(content.maxH(90)), 90],
  ])("scrolls without a height of its own %s", async (_name, place, height) => {
    const handle = new ScrollHandle();
    await show(() => place(list(handle)), SIZE);
    expect(handle.bounds().height).toBe(height);
    expect(handle.maxOffset()).toEqual({ x: 0, y: 100 * 48 - 8 + 32 - height });
  });

  test("scrolls sideways and both ways", async () => {
    const [row, both] = [new ScrollHandle(), new ScrollHandle()];
    const cards = (): Div[] => items(50).map((card) => card.minW(120));
    const t = await show(
      () =>
        vFlex()
          .sizeFull()
          .child(hFlex().flexNone().children(cards()).trackScroll(row).scrollable("horizontal"))
          .child(div().flex1().child(div().w(2000).h(2000)).trackScroll(both).scrollable("both")),
      SIZE,
    );
    expect([row.maxOffset(), both.maxOffset()]).toEqual([
      { x: 5700, y: 0 },
      { x: 1700, y: 1840 },
    ]);
    t.wheel(MIDDLE, { x: 30, y: 70 });
    expect(both.offset()).toEqual({ x: 30, y: 70 });
  });

  test("is a tab stop only while it overflows, and then scrolls by keys", async () => {
    let count = 2;
    const handle = new ScrollHandle();
    const t = await show(() => div().children(items(count)).trackScroll(handle).scrollable(), SIZE);
    t.press("tab");
    expect(t.focused()).toBeUndefined();
    t.update(() => (count = 50));
    const after = (keys: string): number => (t.press(keys) ? handle.offset().y : -1);
    t.press("tab");
    expect(["down", "pagedown", "space", "up", "end", "down", "pageup", "home"].map(after)).toEqual([
      40, 215, 390, 350, 1800, -1, 1625, 0,
    ]);
  });

  test("Scrollable wraps an element, and its axis can be changed", async () => {
    const handle = new ScrollHandle();
    const content = (): Div => div().child(div().size(900));
    await show(() => new Scrollable("vertical", content()).horizontal().trackScroll(handle), SIZE);
    expect(handle.maxOffset()).toEqual({ x: 600, y: 0 });
    expect(() => div().scrollable("up" as never)).toThrow(/scrollable\(\).*got up/);
  });

  test("has a scrollbar that follows its handle, and none when the content fits", async () => {
    let count = 10;
    const t = await show(() => div().children(items(count)).scrollable(), SIZE);
    t.wheel(MIDDLE, { y: 200 });
    expect(thumb(t)).toEqual({ top: 100, length: 96 });
    t.update(() => (count = 5));
    expect([thumb(t), t.stats().timers]).toEqual([undefined, 0]);
  });
});

describe("Scrollbar", () => {
  test("shows while scrolling, renders no view, fades after 2 s and leaves nothing running", async () => {
    const { t, state } = await area("scrolling");
    const { renders } = t.stats();
    expect(thumb(t)).toBeUndefined();
    t.wheel(MIDDLE, { y: 450 });
    await t.advance(1500);
    t.wheel(MIDDLE, { y: 450 });
    const solid = t.pixel(THUMB_X, 100);
    const { frames } = t.stats();
    await t.advance(1990);
    expect([thumb(t), t.pixel(THUMB_X, 100)]).toEqual([{ top: 76, length: 48 }, solid]);
    expect(t.stats().frames - frames).toBeLessThan(2);
    await t.advance(110);
    expect([solid, t.pixel(200, 100)]).not.toContain(t.pixel(THUMB_X, 100));
    await t.advance(200);
    expect([thumb(t), state.isVisible()]).toEqual([undefined, false]);
    expect(t.stats()).toMatchObject({ renders, timers: 0, frameRequested: false });
  });

  test("goes at once with reduced motion", async () => {
    const { t } = await area("scrolling", undefined, { reducedMotion: true });
    t.wheel(MIDDLE, { y: 900 });
    await t.advance(2020);
    expect(thumb(t)).toBeUndefined();
  });

  test("takes the pointer only on its track and only while it shows, and passes the wheel on", async () => {
    const { t, handle, clicks } = await area("scrolling");
    t.click({ x: THUMB_X, y: 190 });
    t.wheel(MIDDLE, { y: 40 });
    t.click({ x: 283, y: 190 });
    t.click({ x: THUMB_X, y: 20 });
    expect([clicks, handle.offset().y]).toEqual([[4, 5], 40]);
    await t.advance(500);
    t.wheel({ x: THUMB_X, y: 190 }, { y: 60 });
    expect(handle.offset().y).toBe(100);
  });

  test("in Hover mode shows while the pointer is over the area", async () => {
    const { t } = await area("hover");
    expect(thumb(t)).toBeUndefined();
    t.mouseMove(MIDDLE);
    await t.advance(5000);
    expect(thumb(t)).toEqual({ top: 4, length: 48 });
    t.mouseLeave();
    await t.advance(600);
    expect([thumb(t), t.stats().timers]).toEqual([undefined, 0]);
  });

  test("stays with forced colours, and where the system's own bars do", async () => {
    const content = (): IntoElement => div().children(items(50)).scrollable();
    expect(thumb(await show(content, { ...SIZE, forcedColors: true }))).toBeDefined();
    const t = await show(content, { ...SIZE, overlayScrollbars: false });
    t.update((_, __, cx) => Theme.syncScrollbarAppearance(cx));
    expect(thumb(t)).toBeDefined();
  });

  test("the thumb widens under the pointer and holds its grab point; Escape puts it back", async () => {
    const { t, handle, state } = await area("always");
    const width = (): number =>
      Array.from({ length: 16 }, (_, x) => t.pixel(284 + x, 30)).filter((color) => color !== t.pixel(285, 30)).length;
    expect(width()).toBe(6);
    t.mouseMove({ x: THUMB_X, y: 10 });
    expect(width()).toBe(8);
    t.mouseDown();
    expect([handle.offset().y, state.isDragging()]).toEqual([0, true]);
    const dragTo = (y: number): number => {
      t.mouseMove({ x: 20, y });
      return handle.offset().y;
    };
    expect([dragTo(82), dragTo(900), dragTo(46)]).toEqual([900, 1800, 450]);
    t.press("escape");
    expect([handle.offset().y, state.isDragging()]).toEqual([0, false]);
  });

  test("a press beside the thumb centres it there, and a finger drags the thumb", async () => {
    const { t, handle } = await area("always");
    t.click({ x: THUMB_X, y: 100 });
    expect(handle.offset().y).toBe(900);
    t.touch("down", { x: THUMB_X, y: 100 });
    t.touch("move", { x: THUMB_X, y: 136 });
    t.touch("up");
    expect(handle.offset().y).toBe(1350);
  });

  test("maxFps holds moves back, and loses none", async () => {
    const { t, handle } = await area("always", (bar) => bar.maxFps(10));
    t.mouseDown({ x: THUMB_X, y: 10 });
    for (const y of [46, 50, 82]) t.mouseMove({ x: THUMB_X, y });
    expect(handle.offset().y).toBe(450);
    await t.advance(100);
    expect(handle.offset().y).toBe(900);
    t.mouseMove({ x: THUMB_X, y: 118 });
    t.mouseUp();
    expect(handle.offset().y).toBe(1350);
  });

  test("scrollSize sets the content that the thumb stands for", async () => {
    const { t } = await area("always", (bar) => bar.scrollSize({ width: 0, height: 400 }));
    expect(thumb(t)).toEqual({ top: 4, length: 96 });
  });
});

test("ScrollableMask takes the wheel along its axis, and lets all else through", async () => {
  const [sideways, down] = [new ScrollHandle(), new ScrollHandle()];
  let clicks = 0;
  const t = await show(
    () =>
      vFlex()
        .sizeFull()
        .child(div().h(20).flexNone().overflowXScroll().trackScroll(sideways).child(div().w(900).h(20)))
        .child(
          div()
            .flex1()
            .overflowYScroll()
            .trackScroll(down)
            .children(items(50))
            .onClick(() => clicks++),
        )
        .child(new ScrollableMask(1, "horizontal", sideways)),
    SIZE,
  );
  t.wheel(MIDDLE, { x: 50, y: 5 });
  await t.advance(500);
  t.wheel(MIDDLE, { y: 70 });
  t.click(MIDDLE);
  expect([sideways.offset().x, down.offset().y, clicks]).toEqual([50, 70, 1]);
});
