import { mountTest } from "gpui-canvas/testing";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { Board } from "../../demos/apps/board/board.js";

/** Between the toolbar and the cards, once the board is at rest. */
const BACKGROUND = { x: 8, y: 56 };
let t;

// The tests share one board, since 2,000 cards take a while to build.
beforeAll(async () => {
  t = await mountTest((window, cx) => cx.new((own) => new Board(window, own)), { width: 700, height: 400 });
}, 120_000);
beforeEach(() => t.click(BACKGROUND));
afterAll(() => t.quit());

const card = (name) => t.getByRole("group", { name });

test("the pointer and the keys pan and zoom, and render no card", () => {
  const before = t.stats().renders;
  t.drag(BACKGROUND, { x: 38, y: 76 });
  t.wheel({ x: 54, y: 92 }, { y: -10 }, "ctrl");
  const { x, y, width } = card("Basil 1").bounds;
  expect([x, y, Math.round(width)]).toEqual([54, 92, 230]);
  t.press("right down");
  expect(card("Basil 1").bounds).toMatchObject({ x: -26, y: 12 });
  t.press("left up");
  t.wheel({ x: 54, y: 92 }, { y: 50 });
  expect(card("Basil 1").bounds.width).toBeCloseTo(208);
  expect(t.stats().renders - before).toBeLessThan(12);
});

test("a zoomed card follows the pointer and the keys, and its controls work", () => {
  t.wheel({ x: 54, y: 92 }, { y: 150 });
  const { x, y } = card("Basil 1").bounds;
  t.drag({ x: x + 20, y: y + 10 }, { x: x + 60, y: y + 40 });
  const moved = card("Basil 1");
  expect([moved.bounds.x - x, moved.bounds.y - y].map(Math.round)).toEqual([40, 30]);
  t.click(t.getByRole("button", { name: "Details", within: moved }));
  t.press("end");
  expect(t.text()).toMatch(/Target\s+100%/);
  t.press("escape shift-down");
  expect(card("Basil 1").bounds.y - moved.bounds.y).toBeCloseTo(16 * Math.exp(-0.3));
});

test("a reading renders its card alone, and zoom to fit shows every card", async () => {
  const before = t.stats().renders;
  await t.advance(100);
  expect(t.stats().renders - before).toBe(49);
  t.press("f");
  const cards = t.allByRole("group", { name: /\d$/ });
  expect(cards.filter(({ visibleBounds }) => visibleBounds.width > 0)).toHaveLength(2000);
});
