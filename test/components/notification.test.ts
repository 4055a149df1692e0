import { Button, div, hFlex, Notification } from "gpui-canvas";
import type { TestOptions, TestRoot, TestWindow } from "gpui-canvas/testing";
import { expect, test, vi } from "vitest";
import { show } from "../support/app.js";

interface Page {
  t: TestWindow<TestRoot>;
  push(...notifications: Array<string | Notification>): void;
  shown(): string[];
}

async function page(options?: TestOptions): Promise<Page> {
  const t = await show(() => hFlex().itemsStart().child(new Button("work").label("Work")), {
    width: 420,
    height: 500,
    ...options,
  });
  return {
    t,
    push: (...all) => t.update((_view, window, cx) => all.map((one) => window.pushNotification(one, cx))),
    shown: () => t.allByRole("status").map(({ name }) => name),
  };
}

test("a notification is shown and announced, then leaves nothing behind", async () => {
  const { t, push, shown } = await page();
  push("Warm-up");
  await t.advance(6000);
  const { entities, layoutNodes } = t.stats();
  push("Copied", Notification.error("No room").title("Not saved"));
  expect(shown()).toEqual(["Copied", "Error: Not saved: No room"]);
  expect(t.announcements.slice(1)).toEqual(shown());
  await t.advance(4900);
  expect(shown()).toHaveLength(2);
  await t.advance(400);
  expect(t.queryByRole("region")).toBeUndefined();
  expect(t.stats()).toMatchObject({ entities, layoutNodes, timers: 0, frameRequested: false });
});

test("the countdown waits under the pointer and goes on where it stopped", async () => {
  const { t, push, shown } = await page();
  push("One");
  await t.advance(3000);
  t.mouseMove(t.getByRole("status"));
  push("Two");
  await t.advance(60_000);
  t.mouseMove({ x: 1, y: 1 });
  await t.advance(1900);
  expect(shown()).toEqual(["One", "Two"]);
  await t.advance(200);
  expect(shown()).toEqual(["Two"]);
});

test("closing by pointer leaves the focus alone, and later ones still time out", async () => {
  const { t, push, shown } = await page();
  t.press("tab");
  push("One");
  await t.advance(200);
  t.click(t.getByRole("button", { name: "Close" }));
  expect([shown(), t.focused()?.name]).toEqual([[], "Work"]);
  await t.advance(300);
  t.mouseMove({ x: 1, y: 1 });
  push("Two");
  await t.advance(5100);
  expect(shown()).toEqual([]);
});

test("a tap on one does not hold it for ever", async () => {
  const { t, push, shown } = await page();
  push("One");
  await t.advance(200);
  t.tap(t.getByRole("status"));
  await t.advance(5100);
  expect(shown()).toEqual([]);
});

test("F8 goes there and back, the focus holds them, and Escape closes them one by one", async () => {
  const { t, push, shown } = await page();
  t.press("tab");
  push("One", "Two");
  t.press("f8");
  await t.advance(60_000);
  expect(t.focused()?.name).toBe("Two");
  t.press("f8");
  expect(t.focused()?.name).toBe("Work");
  t.press("f8 escape");
  expect([shown(), t.focused()?.name]).toEqual([["One"], "One"]);
  await t.advance(60_000);
  t.press("escape");
  expect([shown(), t.focused()?.name]).toEqual([[], "Work"]);
  expect(t.press("f8")).toBe(false);
});

test("an action runs once, by keyboard alone, and closes it", async () => {
  const { t, push, shown } = await page();
  const [undo, closed] = [vi.fn(), vi.fn()];
  push(new Notification("Archived").action("Undo", undo).onClose(closed));
  expect(t.announcements[0]).toContain("Undo");
  await t.advance(9000);
  t.press("f8 tab");
  expect(t.focused()?.name).toBe("Undo");
  t.press("enter enter");
  await t.advance(20_000);
  expect([undo.mock.calls.length, closed.mock.calls.length, shown()]).toEqual([1, 1, []]);
});

test("the newest five show, and the others wait for room before their time runs", async () => {
  const { t, push, shown } = await page();
  push(new Notification("Stays").autohide(false), ..."1234567");
  expect(shown()).toEqual([..."34567"]);
  expect(t.queryByText("3 more")).toBeDefined();
  await t.advance(5300);
  expect(shown()).toEqual(["Stays", "1", "2"]);
  await t.advance(4700);
  expect(shown()).toHaveLength(3);
  await t.advance(400);
  expect(shown()).toEqual(["Stays"]);
});

test("one that a shrinking window covers waits too", async () => {
  const { t, push, shown } = await page();
  push("Old", new Notification("New").autohide(false));
  await t.advance(4900);
  t.resize(420, 120);
  await t.advance(10_000);
  t.resize(420, 500);
  await t.advance(900);
  expect(shown()).toEqual(["Old", "New"]);
  await t.advance(200);
  expect(shown()).toEqual(["New"]);
});

test("a backlog can be cleared at once, by keyboard too", async () => {
  const { t, push, shown } = await page();
  t.press("tab");
  push(..."1234567");
  t.press("tab");
  expect(t.focused()?.name).toBe("Clear all");
  t.press("enter");
  await t.advance(200);
  expect([shown(), t.focused()?.name, t.stats().timers]).toEqual([[], "Work", 0]);
});

test("an id replaces in place with a new countdown, and removes", async () => {
  const { t, push, shown } = await page();
  push(new Notification("Saving").id("save").duration(1000), "Other", new Notification("Third").id(3));
  await t.advance(900);
  push(Notification.success("Saved").id("save"));
  await t.advance(900);
  t.update((_view, window, cx) => window.removeNotification(3, cx));
  expect(shown()).toEqual(["Saved", "Other"]);
  t.update((_view, window, cx) => window.clearNotifications(cx));
  expect(shown()).toEqual([]);
});

test("long ones stay inside a phone's window, with the newest in sight", async () => {
  const { t, push } = await page({ width: 320, height: 300 });
  push(...["a", "b", "c", "d"].map((letter) => `${letter} word `.repeat(200)));
  await t.advance(200);
  const { x, y, width, height } = t.allByRole("status").at(-1)?.bounds ?? expect.unreachable();
  expect([x, x + width, y + height]).toEqual([16, 304, 284]);
  expect(y).toBeGreaterThan(0);
});

test("the page beside them still takes the pointer", async () => {
  const heard = vi.fn();
  const t = await show(() => div().sizeFull().onClick(heard));
  t.update((_view, window, cx) => window.pushNotification("Hello", cx));
  await t.advance(200);
  t.click(t.getByRole("status"));
  t.click({ x: 795, y: 595 });
  expect(heard.mock.calls.length).toBe(1);
});

test("bad input is refused by name", async () => {
  const { push } = await page();
  expect(() => push(undefined as never)).toThrow(/pushNotification\(\).*undefined/);
  expect(() => new Notification("x").duration(Number.NaN)).toThrow(/duration\(\)/);
});

test("a notification for a window that has closed is dropped", async () => {
  const { t, shown } = await page();
  const { window } = t.openWindow((_window, cx) => cx.new(() => ({ render: () => div() })));
  window.close();
  window.pushNotification("Saved", t.app);
  window.clearNotifications(t.app);
  expect([shown(), t.stats().timers]).toEqual([[], 0]);
});

test("Tab passes by a notification that is fading out", async () => {
  const { t, push } = await page();
  push(
    new Notification("Old").id("old").action("Undo", () => {}),
    "New",
  );
  t.window.removeNotification("old", t.app);
  t.press("tab tab");
  expect(t.focused()).toBeDefined();
});
