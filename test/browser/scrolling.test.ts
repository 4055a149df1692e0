import type { ScrollHandle } from "gpui-canvas";
import { expect, test } from "vitest";
import { openApp, type TestPage } from "./harness.js";

/** A list and a native scroller of the same size, side by side on a page that scrolls too. */
const HTML = `<div style="display: flex; height: 3000px; align-items: start">
  <canvas style="width: 200px; height: 200px"></canvas>
  <div id="native" style="width: 200px; height: 200px; overflow: auto; scrollbar-width: none">
    <div style="width: 1000px; height: 2000px"></div>
  </div></div>`;

function open(touch = false): Promise<TestPage<ScrollHandle>> {
  return openApp<ScrollHandle>(
    async ({ mount, size, VirtualList, VirtualListScrollHandle }, canvas) => {
      const handle = new VirtualListScrollHandle();
      const render = () =>
        new VirtualList(
          handle,
          100,
          () => size(1000, 20),
          (ix) => `Row ${ix}`,
        )
          .ariaLabel("Rows")
          .scrollable("both");
      await mount(canvas, (_window, cx) => cx.new(() => ({ render })));
      return handle;
    },
    { html: HTML, width: 500, height: 400, reducedMotion: true, touch },
  );
}

const ours = (app: TestPage<ScrollHandle>): Promise<number[]> =>
  app.evaluate((handle) => [handle.offset().x, handle.offset().y]);

const native = (app: TestPage<ScrollHandle>): Promise<number[]> =>
  app.page.$eval("#native", (scroller) => [scroller.scrollLeft, scroller.scrollTop]);

const pageOffset = (app: TestPage<ScrollHandle>): Promise<number> => app.page.evaluate(() => scrollY);

const PATIENT = { timeout: 10_000 };

test("the wheel moves a list as far as a native scroller, also with Shift", async () => {
  const app = await open();
  const { mouse, keyboard } = app.page;
  for (const x of [100, 300]) {
    await mouse.move(x, 100);
    for (const deltaY of [120, 53, 1, 7, -40]) await mouse.wheel({ deltaY });
    await keyboard.down("Shift");
    await mouse.wheel({ deltaY: 90 });
    await keyboard.up("Shift");
  }
  await expect.poll(() => native(app), PATIENT).toEqual([90, 141]);
  expect([await ours(app), await pageOffset(app), app.errors]).toEqual([[90, 141], 0, []]);
});

test("the gesture that reaches the end leaves the page alone, and the next one scrolls it", async () => {
  const app = await open();
  await app.page.mouse.move(100, 100);
  await app.page.mouse.wheel({ deltaY: 5000 });
  await expect.poll(() => ours(app), PATIENT).toEqual([0, 1800]);
  await new Promise((resolve) => setTimeout(resolve, 700));
  expect(await pageOffset(app)).toBe(0);
  await app.page.mouse.wheel({ deltaY: 60 });
  await expect.poll(() => pageOffset(app), PATIENT).toBe(60);
});

test("keys move a focused list as far as a native scroller, and rows tell their position", async () => {
  const app = await open();
  const { keyboard } = app.page;
  await keyboard.press("Tab");
  for (const key of ["PageDown", "ArrowDown", "ArrowRight"] as const) await keyboard.press(key);
  await app.page.focus("#native");
  for (const [key, offset] of [
    ["PageDown", [0, 175]],
    ["ArrowDown", [0, 215]],
    ["ArrowRight", [40, 215]],
  ] as const) {
    // Chromium can drop a key that comes while the last one's smooth scroll is ending.
    const ended = app.page.$eval(
      "#native",
      (area) => new Promise((resolve) => area.addEventListener("scrollend", () => resolve(0))),
    );
    await app.settle();
    await keyboard.press(key);
    await ended;
    await expect.poll(() => native(app), PATIENT).toEqual(offset);
  }
  expect([await ours(app), await pageOffset(app)]).toEqual([[40, 215], 0]);
  const firstRow = (): Promise<unknown> =>
    app.page.$eval(">>> [role=listitem]", (row) => [row.textContent, row.ariaPosInSet, row.ariaSetSize]);
  await expect.poll(firstRow, PATIENT).toEqual(["Row 10", "11", "100"]);
});

test("a finger pans the list and not the page", async () => {
  const app = await open(true);
  const finger = await app.page.touchscreen.touchStart(100, 180);
  for (const y of [150, 110, 60]) await finger.move(100, y);
  await finger.end();
  await expect.poll(() => ours(app), PATIENT).toEqual([0, 120]);
  expect(await pageOffset(app)).toBe(0);
});
