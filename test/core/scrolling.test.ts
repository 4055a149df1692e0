import { type Div, div, ScrollHandle } from "gpui-canvas";
import type { TestOptions, TestWindow } from "gpui-canvas/testing";
import { describe, expect, test } from "vitest";
import { show } from "../support/app.js";

const SIZE = { width: 200, height: 200 };
const INNER = { x: 100, y: 90 };

interface Nested {
  readonly t: TestWindow<unknown>;
  readonly outer: ScrollHandle;
  readonly inner: ScrollHandle;
  readonly clicks: number[];
  offsets(): number[];
}

/** A 100 px area with 2,000 px to scroll, at the top of a 200 px one with 300. */
async function nested(options: TestOptions = {}): Promise<Nested> {
  const [outer, inner] = [new ScrollHandle(), new ScrollHandle()];
  const clicks: number[] = [];
  const row = (_: unknown, ix: number): Div =>
    div()
      .h(30)
      .focusable()
      .onClick(() => clicks.push(ix))
      .child(`Row ${ix}`);
  const t = await show(
    () =>
      div()
        .overflowYScroll()
        .trackScroll(outer)
        .child(
          div()
            .h(100)
            .overflowYScroll()
            .trackScroll(inner)
            .children(Array.from({ length: 70 }, row)),
        )
        .child(div().h(370))
        .child(div().h(30).focusable().child("Last")),
    { ...SIZE, ...options },
  );
  return { t, outer, inner, clicks, offsets: () => [inner.offset().y, outer.offset().y] };
}

/** Moves a finger up by `step` every 16 ms, and leaves it down. */
async function pan(t: TestWindow<unknown>, step: number, steps: number): Promise<void> {
  t.touch("down", INNER);
  for (let done = 1; done <= steps; done++) {
    await t.advance(16);
    t.touch("move", { x: INNER.x, y: INNER.y - step * done });
  }
}

describe("the wheel", () => {
  test("fractions add up, the picture moves by whole device pixels, and nothing is laid out", async () => {
    const { t, inner } = await nested({ scale: 2 });
    const { layouts, renders } = t.stats();
    for (let turn = 0; turn < 11; turn++) t.wheel(INNER, { y: 0.25 });
    t.wheel(INNER, { y: 0.125 });
    expect([inner.offset().y, t.getByText("Row 1").bounds.y]).toEqual([2.875, 27]);
    expect(t.stats()).toMatchObject({ layouts, renders });
  });

  test("one gesture moves one area; the next goes to the parent, and at last to the page", async () => {
    const { t, offsets } = await nested();
    expect([t.wheel(INNER, { y: 5000 }), t.wheel(INNER, { y: 50 }), ...offsets()]).toEqual([true, true, 2000, 0]);
    await t.advance(300);
    t.wheel(INNER, { y: 5000 });
    expect(offsets()).toEqual([2000, 300]);
    // The inner area comes back under the pointer, but the gesture stays with the outer.
    t.wheel(INNER, { y: -295 });
    t.wheel(INNER, { y: -20 });
    expect(offsets()).toEqual([2000, 0]);
    t.wheel(INNER, { y: 5000 });
    await t.advance(300);
    expect([t.wheel(INNER, { y: 10 }), t.wheel(INNER, { y: -10 }), ...offsets()]).toEqual([false, true, 2000, 290]);
  });

  test("a gesture that starts with a sideways tremor still finds its area", async () => {
    const { t, offsets } = await nested();
    t.wheel(INNER, { x: 1 });
    expect([t.wheel(INNER, { x: 1, y: 30 }), ...offsets()]).toEqual([true, 30, 0]);
  });

  test("Ctrl leaves it to the browser, and a listener can take it", async () => {
    const handle = new ScrollHandle();
    const seen: number[] = [];
    const area = (): Div =>
      div()
        .overflowYScroll()
        .trackScroll(handle)
        .onScrollWheel(({ delta }, window) => {
          seen.push(delta.y);
          if (delta.y === 7) window.preventDefault();
        })
        .child(div().h(900));
    const t = await show(area, SIZE);
    expect([t.wheel(INNER, { y: 5 }, "ctrl"), t.wheel(INNER, { y: 7 }), t.wheel(INNER, { y: 9 })]).toEqual([
      false,
      true,
      true,
    ]);
    expect([seen, handle.offset().y]).toEqual([[5, 7, 9], 9]);
  });
});

describe("a finger", () => {
  test("pans without clicking, goes on with momentum, and comes to rest", async () => {
    const { t, inner, clicks } = await nested();
    await pan(t, 16, 5);
    expect(inner.offset().y).toBe(80);
    t.touch("up");
    await t.advance(100);
    const early = inner.offset().y;
    await t.advance(3000);
    expect(early).toBeGreaterThan(140);
    expect(inner.offset().y).toBeCloseTo(400, -1);
    expect([clicks, t.stats().frameRequested, t.stats().timers]).toEqual([[], false, 0]);
  });

  test("a touch stops momentum without clicking, and the next one clicks", async () => {
    const { t, inner, clicks } = await nested();
    await pan(t, 16, 5);
    t.touch("up");
    await t.advance(50);
    t.tap(INNER);
    const { y } = inner.offset();
    await t.advance(500);
    expect([inner.offset().y, clicks]).toEqual([y, []]);
    t.tap(INNER);
    expect(clicks).toHaveLength(1);
  });

  test("code that sets the offset ends momentum", async () => {
    const { t, inner } = await nested();
    await pan(t, 16, 5);
    t.touch("up");
    await t.advance(50);
    inner.setOffset({ x: 0, y: 10 });
    await t.advance(500);
    expect(inner.offset().y).toBe(10);
  });

  test.each([
    ["after a pause", {}, 200],
    ["with reduced motion", { reducedMotion: true }, 0],
  ])("has no momentum %s", async (_name, options, pause) => {
    const { t, inner } = await nested(options);
    await pan(t, 16, 5);
    await t.advance(pause);
    t.touch("up");
    await t.advance(500);
    expect(inner.offset().y).toBe(80);
  });

  test("pans the parent when the area is at its end, and else leaves the move to the page", async () => {
    const { t, inner, offsets, clicks } = await nested({ reducedMotion: true });
    t.touch("down", INNER);
    expect(t.touch("move", { x: 100, y: 130 })).toBe(false);
    t.touch("up");
    t.update(() => inner.scrollToBottom());
    await pan(t, 20, 2);
    t.touch("up");
    expect([...offsets(), clicks]).toEqual([2000, 40, []]);
  });
});

describe("keys and focus", () => {
  test("keys scroll the innermost area that can move", async () => {
    const { t, offsets } = await nested();
    t.press("tab down");
    expect(offsets()).toEqual([40, 0]);
    t.press("end pagedown");
    expect(offsets()).toEqual([2000, 175]);
    expect(t.press("left")).toBe(false);
  });

  test("the focus is scrolled into view through every area around it", async () => {
    const { t } = await nested();
    t.press("shift-tab");
    expect(t.focused()).toMatchObject({ text: "Last", visibleBounds: { height: 30 } });
    t.press("shift-tab");
    expect(t.focused()).toMatchObject({ text: "Row 69", visibleBounds: { height: 30 } });
  });
});

describe("ScrollHandle", () => {
  test("keeps an offset that was set before there was room for it, and clamps when content shrinks", async () => {
    const handle = new ScrollHandle();
    let height = 1000;
    handle.setOffset({ x: 0, y: 500 });
    const t = await show(() => div().overflowScroll().trackScroll(handle).child(div().h(height)), SIZE);
    expect(handle.offset().y).toBe(500);
    t.update(() => {
      height = 3000;
      handle.scrollToBottom();
    });
    expect(handle.offset().y).toBe(2800);
    t.update(() => (height = 250));
    expect([handle.offset().y, handle.maxOffset().y]).toEqual([50, 50]);
    expect(() => handle.setOffset({ x: 0, y: Number.NaN })).toThrow(/two numbers/);
  });

  test("an offset of maxOffset() means the end, also of content that was added just now", async () => {
    const handle = new ScrollHandle();
    let height = 100;
    const t = await show(() => div().overflowScroll().trackScroll(handle).child(div().h(height)), SIZE);
    const grow = (to: number, offset: () => number): number => {
      t.update(() => {
        height = to;
        handle.setOffset({ x: 0, y: offset() });
      });
      return handle.offset().y;
    };
    expect([grow(500, () => 0), grow(600, () => handle.maxOffset().y), grow(700, () => 30)]).toEqual([0, 400, 30]);
  });

  test("a view that reads it renders again when it moves", async () => {
    const handle = new ScrollHandle();
    const t = await show(
      () =>
        div()
          .overflowScroll()
          .trackScroll(handle)
          .child(div().h(900).child(`At ${handle.offset().y}`)),
      SIZE,
    );
    t.wheel(INNER, { y: 12 });
    expect(t.text()).toBe("At 12");
  });
});
