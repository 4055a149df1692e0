import type { TestElement, TestOptions, TestWindow } from "gpui-canvas/testing";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { Archive, CHANNELS } from "../../demos/apps/chat/archive.js";
import { Chat } from "../../demos/apps/chat/chat.js";
import { StepChannel } from "../../demos/apps/chat/keys.js";
import { mountApp } from "../support/app.js";

type App = TestWindow<Chat>;

// Where a day's divider falls depends on the time of day.
beforeAll(() => void vi.setSystemTime(new Date(2025, 5, 18, 15)));
afterAll(() => void vi.useRealTimers());

function open(options: TestOptions = {}): Promise<App> {
  const settings = { width: 1000, height: 640, reducedMotion: true, ...options };
  return mountApp((window, cx) => cx.new((own) => new Chat(window, own)), settings);
}

const transcript = (t: App): TestElement => t.getByRole("list", { name: /^Messages in/ });
const composer = (t: App): TestElement => t.getByRole("textbox");
const rows = (t: App): TestElement[] => t.allByRole("listitem").filter((row) => row.visibleBounds.height > 0);
const total = (t: App): number | undefined => rows(t)[0].states.setSize;
const last = (t: App): TestElement => rows(t).at(-1) as TestElement;
const onScreen = (t: App): unknown[] => rows(t).map(({ text, bounds }) => [text, bounds.y, bounds.height]);

async function openChannel(t: App, name: string): Promise<void> {
  t.click(t.getByRole("button", { name }));
  await t.settle();
}

function send(t: App, text: string): void {
  t.click(composer(t));
  t.paste(text);
  t.press("enter");
}

describe("the messages", () => {
  test("are 100,000 of differing heights, of which only a screenful exist, starting at the end", async () => {
    const t = await open();
    expect(last(t).states).toMatchObject({ posInSet: 100_000, setSize: 100_000 });
    expect(t.allByRole("listitem").length).toBeLessThan(25);
    expect(new Set(rows(t).map(({ bounds }) => bounds.height)).size).toBeGreaterThan(2);
  });

  test("come in many scripts, in the order of their times", () => {
    const archive = new Archive(CHANNELS[0], 0);
    const messages = Array.from({ length: 300 }, (_, serial) => archive.at(serial));
    const text = messages.map((message) => message.text).join("");
    for (const script of "Latin Greek Cyrillic Han Hiragana Hangul Arabic Hebrew Devanagari Thai".split(" ")) {
      expect(text).toMatch(new RegExp(`\\p{Script=${script}}`, "u"));
    }
    const times = messages.map(({ time }) => time);
    expect(times).toEqual(times.toSorted((a, b) => a - b));
  });

  test("can be selected across rows and copied", async () => {
    const t = await open();
    send(t, "first of two");
    send(t, "second of two");
    const [from, to] = [t.getByText("first of two").bounds, t.getByText("second of two").bounds];
    t.drag({ x: from.x + 1, y: from.y + 8 }, { x: to.x + to.width + 20, y: to.y + 8 });
    expect(t.copy()?.text).toBe("first of two\nsecond of two");
  });
});

describe("history", () => {
  test("loads above without moving what is on screen", async () => {
    const t = await open();
    t.assist(transcript(t), "focus");
    t.press("home");
    await t.settle();
    expect(rows(t)[0].states.posInSet).toBe(1);
    expect(t.getByRole("status").text).toBe("Loading earlier messages…");
    const before = onScreen(t);
    await t.advance(700);
    expect(rows(t)[0].states).toMatchObject({ posInSet: 101, setSize: 100_100 });
    expect(onScreen(t)).toEqual(before);
    expect(t.queryByRole("status")).toBeUndefined();
  });

  test("ends at the start of the channel", async () => {
    const t = await open();
    await openChannel(t, "hardware");
    t.assist(transcript(t), "focus");
    for (const expected of [160, 200, 200]) {
      t.press("home");
      await t.advance(700);
      expect(total(t)).toBe(expected);
    }
    expect(rows(t)[0].text).toContain("Welcome to #hardware");
  });
});

describe("arriving messages", () => {
  test("are followed until the user scrolls away, and counted from then on", async () => {
    const t = await open();
    await t.advance(8100);
    expect(last(t).states.posInSet).toBe(100_001);
    expect(t.announcements).toHaveLength(1);

    t.wheel(transcript(t), { y: -900 });
    t.mouseLeave();
    await t.advance(500);
    const before = onScreen(t);
    await t.advance(5600);
    expect(total(t)).toBe(100_002);
    expect(onScreen(t)).toEqual(before);

    t.click(t.getByRole("button", { name: "1 new message" }));
    expect(last(t).states.posInSet).toBe(100_002);
    expect(t.queryByRole("button", { name: /new message|general \d|latest/ })).toBeUndefined();
  });

  test("count as unread in another channel, and can be paused", async () => {
    const t = await open();
    await t.advance(20_100);
    t.click(t.getByRole("button", { name: "Pause incoming messages" }));
    expect(t.getByRole("button", { name: "field-notes 1" }).description).toBe("1 unread");
    await openChannel(t, "field-notes 1");
    expect(t.getByRole("button", { name: "field-notes" }).states.current).toBe("page");
    await t.advance(20_000);
    expect(total(t)).toBe(61);
  });
});

describe("the composer", () => {
  test("grows with Shift+Enter, sends with Enter, and returns to the end", async () => {
    const t = await open();
    t.wheel(transcript(t), { y: -2000 });
    t.click(composer(t));
    const { height } = composer(t).bounds;
    t.type("one");
    t.press("shift-enter");
    t.type("two");
    expect(composer(t).bounds.height).toBeGreaterThan(height);
    t.press("enter");
    expect(last(t).text).toMatch(/you .* one\ntwo$/);
    expect(composer(t)).toMatchObject({ value: "", focused: true, bounds: { height } });
  });

  test("sends nothing blank, and keeps what is too long", async () => {
    const t = await open();
    send(t, " \n ");
    send(t, "x".repeat(4002));
    expect(total(t)).toBe(100_000);
    expect(t.getByRole("alert").text).toContain("2 characters too long");
    expect(composer(t).value?.trim()).toHaveLength(4002);
  });

  test("keeps a draft for each channel, and starts an empty one", async () => {
    const t = await open();
    t.click(composer(t));
    t.type("draft");
    t.press("alt-pageup");
    t.type("hello\n");
    expect(last(t).text).toMatch(/^Welcome to #scratchpad.*hello$/);
    t.press("alt-pagedown");
    expect(composer(t)).toMatchObject({ value: "draft", focused: true });
  });
});

test("resting on an author shows a card, from which they can be mentioned", async () => {
  const t = await open();
  const [author] = t.allByRole("button", { within: last(t) });
  t.mouseMove(author);
  expect(t.queryByText(`@${author.name}`)).toBeUndefined();
  await t.advance(500);
  expect(t.queryByText(`@${author.name}`)).toBeDefined();
  t.click(t.getByRole("button", { name: "Mention" }));
  expect(composer(t)).toMatchObject({ value: `@${author.name} `, focused: true });
});

test("the pointer reacts and replies from a message's toolbar", async () => {
  const t = await open();
  send(t, "mine");
  t.mouseMove(last(t));
  t.click(t.getByRole("button", { name: "Thumbs up" }));
  expect(t.getByRole("button", { within: last(t), pressed: true }).name).toBe("👍 1");
  t.click(t.getByRole("button", { name: "More" }));
  t.click(t.getByRole("menuitem", { name: "Reply" }));
  expect(t.queryByText("Replying to you")).toBeDefined();
  expect(composer(t).focused).toBe(true);
});

test("the keyboard alone reads, reacts, replies and opens a profile", async () => {
  const t = await open();
  for (let presses = 0; presses < 10 && !transcript(t).focused; presses++) t.press("tab");
  t.press("up up");
  const message = t.focused();
  expect(message?.id).toBe(t.getByRole("article", { within: rows(t).at(-2) }).id);

  t.press("enter down right down enter");
  expect(t.getByRole("button", { within: message, pressed: true }).name).toMatch(/^🎉/);
  t.press("p");
  expect(t.getByRole("dialog").name).toBe(`Profile of ${message?.name.split(",")[0]}`);
  t.press("escape r");
  t.type("agreed\n");
  t.click(t.getByRole("link", { within: last(t) }));
  expect(t.focused()?.id).toBe(message?.id);
  t.press("tab");
  expect(composer(t).focused).toBe(true);
});

test("at phone width the channels and members are in sheets", async () => {
  const t = await open({ width: 360 });
  expect(transcript(t).bounds.width).toBe(360);
  t.tap(t.getByRole("button", { name: "Channels" }));
  t.tap(t.getByRole("button", { name: "hardware" }));
  expect(t.getByRole("heading").name).toBe("#hardware");
  t.tap(t.getByRole("button", { name: "Members" }));
  t.tap(t.getByRole("button", { name: "dune-kettle" }));
  t.tap(t.getByRole("button", { name: "Mention" }));
  expect(composer(t)).toMatchObject({ value: "@dune-kettle ", focused: true });
});

test("opening it again adds no bindings, and closing it leaves no timers or entities", async () => {
  const t = await open();
  const visit = (): void => t.app.new((own) => new Chat(t.window, own)).release();
  // The first visit leaves the window's own layer for dialogs behind.
  visit();
  const { entities, timers } = t.stats();
  visit();
  expect(t.stats()).toMatchObject({ entities, timers });
  t.click(composer(t));
  expect(t.window.bindingsForAction(new StepChannel(1))).toHaveLength(1);
});
