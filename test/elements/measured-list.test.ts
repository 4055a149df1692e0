import { div, type IntoElement, type ListAlignment, ListState, list, Range, ScrollStrategy } from "gpui-canvas";
import type { TestWindow } from "gpui-canvas/testing";
import { expect, test } from "vitest";
import { show } from "../support/app.js";
import { Random } from "../support/random.js";

const HEIGHT = 200;
const MIDDLE = { x: 50, y: 100 };

interface Message {
  readonly name: string;
  height: number;
}

class Feed {
  readonly messages: Message[];
  readonly state: ListState;
  built = 0;
  private serial = 0;

  constructor(
    count: number,
    alignment: ListAlignment = "top",
    private readonly random = new Random(1),
  ) {
    this.messages = this.make(count);
    this.state = new ListState(count, alignment);
  }

  splice(start: number, removed: number, inserted: number): void {
    this.messages.splice(start, removed, ...this.make(inserted));
    this.state.splice(new Range(start, start + removed), inserted);
  }

  show(): Promise<TestWindow<unknown>> {
    const item = (ix: number): IntoElement => {
      this.built++;
      return div().h(this.messages[ix].height).focusable().child(this.messages[ix].name);
    };
    return show(() => list(this.state, item), { width: 100, height: HEIGHT });
  }

  private make(count: number): Message[] {
    return Array.from({ length: count }, () => ({ name: `m${this.serial++}`, height: this.random.int(20, 90) }));
  }
}

/** The top of each item on screen, by name. */
function tops(t: TestWindow<unknown>): Map<string, number> {
  const shown = t.allByRole("listitem").filter((item) => item.visibleBounds.height > 0);
  return new Map(shown.map((item) => [item.text, item.bounds.y]));
}

function bottomOfLast(t: TestWindow<unknown>, { messages }: Feed): number | undefined {
  const last = messages[messages.length - 1];
  const top = tops(t).get(last.name);
  return top === undefined ? undefined : top + last.height;
}

test("scrollToItem lands exactly among unmeasured items, before the first frame and after an insertion", async () => {
  const feed = new Feed(100_000);
  feed.state.scrollToItem(70_000, ScrollStrategy.Top);
  const t = await feed.show();
  expect([tops(t).get("m70000"), feed.built < 20]).toEqual([0, true]);
  t.update(() => feed.state.scrollToItem(500, ScrollStrategy.Center));
  expect(Math.abs((tops(t).get("m500") ?? 0) - (HEIGHT - feed.messages[500].height) / 2)).toBeLessThanOrEqual(0.5);
  feed.splice(100_000, 0, 50);
  feed.state.scrollToItem(100_020, ScrollStrategy.Bottom);
  expect(tops(t).get("m100020")).toBe(HEIGHT - feed.messages[100_020].height);
  expect(t.allByRole("listitem").at(-1)?.states).toMatchObject({ posInSet: 100_021, setSize: 100_050 });
});

test.each([1, 2, 3])("what is on screen moves by the wheel's distance and by nothing else (seed %i)", async (seed) => {
  const random = new Random(seed);
  const feed = new Feed(5000, "top", random);
  feed.state.scrollToItem(2500);
  const t = await feed.show();
  for (let step = 0; step < 60; step++) {
    const before = tops(t);
    const { start, end } = feed.state.visibleRange();
    const change = random.int(0, 3);
    if (change === 0) feed.splice(start - random.int(5, 40), random.int(0, 5), random.int(0, 30));
    if (change === 1) feed.splice(end + random.int(0, 9), random.int(0, 5), random.int(0, 30));
    if (change === 2) t.update(() => (feed.messages[start - 1].height = random.int(20, 300)));
    const distance = random.int(-100, 60);
    t.wheel(MIDDLE, { y: distance });
    const after = tops(t);
    const kept = [...before].filter(([name]) => after.has(name));
    expect(kept.length).toBeGreaterThan(0);
    for (const [name, top] of kept) expect(after.get(name)).toBe(top - distance);
    const range = feed.state.visibleRange();
    expect([...after.keys()]).toEqual(feed.messages.slice(range.start, range.end).map(({ name }) => name));
  }
});

test("a scrolled frame builds only the items that came in", async () => {
  const feed = new Feed(1000);
  const t = await feed.show();
  const { renders } = t.stats();
  for (let turn = 0; turn < 40; turn++) t.wheel(MIDDLE, { y: 25 });
  expect([feed.built, t.stats().renders]).toEqual([feed.state.visibleRange().end, renders]);
});

test("a chat follows its end until the user scrolls away, and again once they are back", async () => {
  const feed = new Feed(1000, "bottom");
  const t = await feed.show();
  expect(bottomOfLast(t, feed)).toBe(HEIGHT);
  feed.splice(1000, 0, 30);
  expect(bottomOfLast(t, feed)).toBe(HEIGHT);
  t.update(() => (feed.messages[1029].height += 55));
  t.resize(100, 150);
  expect(bottomOfLast(t, feed)).toBe(150);
  t.resize(100, HEIGHT);

  t.wheel(MIDDLE, { y: -3 });
  const before = tops(t);
  feed.splice(1030, 0, 2);
  expect([tops(t), feed.state.isFollowingEnd()]).toEqual([before, false]);
  for (let turn = 0; turn < 5; turn++) t.wheel(MIDDLE, { y: 60 });
  feed.splice(1032, 0, 1);
  expect([bottomOfLast(t, feed), feed.state.isFollowingEnd()]).toEqual([HEIGHT, true]);
});

test("few items lie at the bottom of a chat, which may start empty", async () => {
  const feed = new Feed(0, "bottom");
  const t = await feed.show();
  for (const count of [1, 1, 40]) {
    feed.splice(feed.messages.length, 0, count);
    expect(bottomOfLast(t, feed)).toBe(HEIGHT);
  }
});

test("history that is put before the very first item does not move it", async () => {
  const feed = new Feed(20);
  const t = await feed.show();
  const before = tops(t);
  feed.splice(0, 0, 500);
  expect(tops(t)).toEqual(before);
  t.update(() => feed.state.setOffset({ x: 0, y: 0 }));
  expect(tops(t).get("m20")).toBe(0);
  t.update(() => feed.state.setOffset(feed.state.maxOffset()));
  expect(bottomOfLast(t, feed)).toBe(HEIGHT);
});

test("removing the top item keeps the others still, and removing nearly all is harmless", async () => {
  const feed = new Feed(500);
  feed.state.scrollTo({ itemIx: 300, offsetInItem: 7 });
  const t = await feed.show();
  const before = tops(t);
  expect([before.get("m300"), feed.state.logicalScrollTop()]).toEqual([-7, { itemIx: 300, offsetInItem: 7 }]);
  feed.splice(290, 11, 0);
  expect(tops(t).get("m301")).toBe(before.get("m301"));
  feed.splice(1, 488, 0);
  expect([...tops(t)]).toEqual([["m0", 0]]);
  t.update(() => feed.state.reset(0));
  expect(t.text()).toBe("");
});

test("an item keeps the focus while others are inserted before it and it scrolls away", async () => {
  const feed = new Feed(500);
  const t = await feed.show();
  t.click(t.getByText("m1"));
  t.wheel(MIDDLE, { y: 4000 });
  feed.splice(0, 0, 10);
  expect(t.focused()?.text).toBe("m1");
  t.press("tab");
  expect(t.focused()).toMatchObject({ text: "m2", visibleBounds: { height: feed.messages[12].height } });
});

test("Shift+Tab reaches a tall item above the view, which until then stays out of it", async () => {
  const feed = new Feed(500);
  feed.messages[299].height = 180;
  feed.state.scrollToItem(300);
  const t = await feed.show();
  t.click(t.getByText("m300"));
  expect(t.getByText("m299").bounds).toMatchObject({ y: -180, height: 180 });
  t.press("shift-tab");
  expect(t.focused()).toMatchObject({ text: "m299", visibleBounds: { height: 180 } });
});

test("text that wraps anew keeps the top item in place, and items without height end", async () => {
  const state = new ListState(1000);
  state.scrollToItem(400);
  const t = await show(() => list(state, (ix) => `Note ${ix} has words enough to wrap`), { width: 400, height: 200 });
  t.resize(90, 200);
  expect(t.getByText(/^Note 400/).bounds).toMatchObject({ y: 0, width: 90 });
  expect(t.allByRole("listitem").length).toBeLessThan(4);

  const hollow = new ListState(1_000_000);
  const empty = await show(() => list(hollow, () => undefined), { width: 100, height: 100 });
  expect(empty.text()).toBe("");
});
