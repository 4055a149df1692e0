import { Button, canvas, div, FocusHandle, hFlex, Input, InputAction, type InputState, KeyBinding } from "gpui-canvas";
import { describe, expect, test } from "vitest";
import { show } from "../support/app.js";
import { showInput } from "./input-support.js";

const FAMILY = "👨‍👩‍👧‍👦";
const multi = { state: (state: InputState): InputState => state.rows(4) };

describe("keys", () => {
  test("typing changes the text and emits events", async () => {
    const { t, picture } = await showInput();
    t.type("Hi");
    t.press("enter secondary-enter tab");
    expect(picture()).toBe("Hi|");
    expect(t.state.events).toEqual([
      { type: "Focus" },
      { type: "Change", value: "H" },
      { type: "Change", value: "Hi" },
      { type: "PressEnter", secondary: false },
      { type: "PressEnter", secondary: true },
      { type: "Blur" },
    ]);
  });

  test.each([
    [`a${FAMILY}b`, "left left", `a|${FAMILY}b`],
    [`a${FAMILY}`, "backspace", "a|"],
    ["e\u0301x", "home delete", "|x"],
    ["🇫🇷🇩🇪", "shift-left", "🇫🇷[🇩🇪]"],
    ["one, two three", "ctrl-left ctrl-left", "one, |two three"],
    ["one, two three", "home ctrl-right ctrl-shift-right", "one, [two ]three"],
    ["one two ", "ctrl-backspace", "one |"],
    ["one two", "home ctrl-delete", "|two"],
    ["one two", "ctrl-a left", "|one two"],
    ["one two", "left shift-home right", "one tw|o"],
    ["one two", "left left shift-left shift-right shift-right", "one t[w]o"],
  ])("on a PC, %s then %s", async (text, keys, expected) => {
    const { t, picture } = await showInput(text);
    t.press(keys);
    expect(picture()).toBe(expected);
  });

  test.each([
    ["cmd-left alt-right", "one| two"],
    ["alt-shift-left", "one [two]"],
    ["alt-backspace", "one |"],
    ["left cmd-backspace", "|o"],
    ["ctrl-a ctrl-f ctrl-k", "o|"],
    ["cmd-a backspace cmd-z", "[one two]"],
  ])("on a Mac, %s", async (keys, expected) => {
    const { t, picture } = await showInput("one two", { isMac: true });
    t.press(keys);
    expect(picture()).toBe(expected);
  });

  test("a single line passes on the keys that it has no use for", async () => {
    const { t, picture } = await showInput("ab");
    t.press("left home end backspace up down pageup pagedown escape enter");
    expect(t.state.passed).toEqual(["up", "down", "pageup", "pagedown", "escape", "enter"]);
    expect(picture()).toBe("a|");
  });

  test("keys can be bound anew, and a wrong motion is an error", async () => {
    const { t, picture } = await showInput("one two");
    t.app.bindKeys([new KeyBinding("ctrl-w", new InputAction.Delete("word-backward"), "Input")]);
    t.press("ctrl-w");
    expect(picture()).toBe("one |");
    expect(() => new InputAction.Move("sideways" as "left")).toThrow(/"sideways" is not a motion/);
  });

  test("Tab into a single line selects it all", async () => {
    const { t, picture } = await showInput("one");
    t.update((_host, window) => window.blur());
    t.press("tab tab");
    expect(picture()).toBe("[one]");
  });
});

describe("several lines", () => {
  test("Up and Down keep their column across a short line", async () => {
    const { t, picture } = await showInput("nnnnnn\nn\nnnnnnn", multi);
    t.press("left up");
    expect(picture()).toBe("nnnnnn\nn|\nnnnnnn");
    t.press("up");
    expect(picture()).toBe("nnnnn|n\nn\nnnnnnn");
    t.press("shift-down shift-down shift-down");
    expect(picture()).toBe("nnnnn[n\nn\nnnnnnn]");
  });

  test("the caret stays at the end of a wrapped line, or the start of the next, as it got there", async () => {
    const { t, state, caret } = await showInput("m".repeat(20), multi);
    t.press("ctrl-home end");
    const { start } = state.selection();
    expect(caret()?.row).toBe(0);
    t.press("left right");
    expect(state.selection().start).toBe(start);
    expect(caret()).toEqual({ x: 0, row: 1 });
  });

  test("it grows between its limits, then scrolls to the caret", async () => {
    const { t, caret } = await showInput("", { state: (state) => state.autoGrow(1, 3) });
    const height = (): number => t.getByRole("textbox").bounds.height;
    expect(height()).toBe(32);
    t.type("m".repeat(20));
    expect(height()).toBe(52);
    t.type("\n\n\n\n");
    expect(height()).toBe(72);
    expect(caret()).toEqual({ x: 0, row: 2 });
    t.press("ctrl-a backspace");
    expect(height()).toBe(32);
    expect(caret()).toEqual({ x: 0, row: 0 });
  });

  test("as a composer, Enter submits and Shift+Enter breaks", async () => {
    const { t, picture } = await showInput("a", { state: (state) => state.autoGrow(1, 3).submitOnEnter() });
    t.press("shift-enter b enter");
    expect(picture()).toBe("a\nb|");
    expect(t.state.events.at(-1)).toEqual({ type: "PressEnter", secondary: false });
  });

  test("paragraph keys go on from one paragraph to the next", async () => {
    const { t, picture } = await showInput("one\ntwo\nthree", multi);
    t.press("ctrl-up ctrl-up ctrl-shift-down ctrl-shift-down");
    expect(picture()).toBe("one\n[two\nthree]");
  });

  test("dragging the scrollbar leaves the selection alone", async () => {
    const { t, state, at, caret } = await showInput("line\n".repeat(30), multi);
    t.press("ctrl-home");
    t.drag(at(180, 0), at(180, 3));
    expect([state.selection().end, caret()]).toEqual([0, undefined]);
  });

  test("page keys move by what is in view", async () => {
    const { t, picture } = await showInput("0\n1\n2\n3\n4\n5\n6\n7", multi);
    t.press("ctrl-home pagedown pagedown shift-pageup");
    expect(picture()).toBe("0\n1\n2\n[3\n4\n5\n]6\n7");
  });
});

describe("right to left", () => {
  test("Left goes forward in Hebrew, and the line is set to the right", async () => {
    const { t, picture, caret } = await showInput("שלום");
    t.press("home");
    expect(caret()?.x).toBeGreaterThan(165);
    t.press("left");
    expect(picture()).toBe("ש|לום");
    t.press("shift-left");
    expect(picture()).toBe("ש[ל]ום");
  });

  test.each(["ab שלום 12 cd", "שלום ab עולם", "مرحبا 123 لا", "a\u200fב c"])(
    "arrows cross %s in screen order",
    async (text) => {
      const { t, caret } = await showInput(text);
      for (let step = 0; step < 20; step++) t.press("left");
      const xs = [caret()?.x ?? NaN];
      for (let step = 0; step < 20; step++) {
        t.press("right");
        xs.push(caret()?.x ?? NaN);
      }
      expect(xs).toEqual(xs.toSorted((a, b) => a - b));
      expect(new Set(xs).size).toBe(text.replace("\u200f", "").length + 1);
    },
  );
});

describe("the pointer", () => {
  test("one, two and three clicks, and Shift", async () => {
    const { t, picture, at } = await showInput("one two three\nfour", multi);
    t.click(at(1));
    expect(picture()).toBe("|one two three\nfour");
    t.click(at(150), { modifiers: "shift" });
    expect(picture()).toBe("[one two three]\nfour");
    t.doubleClick(at(40));
    expect(picture()).toBe("one [two] three\nfour");
    t.doubleClick(at(5, 1), { count: 3 });
    expect(picture()).toBe("one two three\n[four]");
  });

  test("a drag after a double click takes whole words", async () => {
    const { t, picture, at } = await showInput("one two three");
    t.click(at(40));
    t.mouseDown();
    t.mouseMove(at(10));
    expect(picture()).toBe("[one two] three");
    t.mouseMove(at(70));
    expect(picture()).toBe("one [two three]");
  });

  test.each([false, true])(
    "holding a drag outside scrolls on, and stops at the end (several lines: %s)",
    async (several) => {
      const text = "some words ".repeat(20);
      const { t, state, at } = await showInput(text, several ? multi : {});
      t.press("ctrl-home");
      t.mouseDown(at(0));
      t.mouseMove(several ? at(160, 7) : at(320));
      expect(state.selection().end).toBeLessThan(150);
      await t.advance(1500);
      expect(state.selection()).toMatchObject({ start: 0, end: text.length });
      expect(t.stats().frameRequested).toBe(false);
    },
  );
});

describe("history, clipboard and composition", () => {
  test("a run of typing, one of deleting and a paste each undo as one step", async () => {
    const { t, picture } = await showInput();
    t.type("one");
    await t.advance(1500);
    t.type(" two");
    t.press("backspace backspace");
    t.paste("!");
    const undone = [1, 2, 3, 4].map(() => t.press("ctrl-z") && picture());
    expect(undone).toEqual(["one t|", "one two|", "one|", "|"]);
    t.press("ctrl-y ctrl-shift-z");
    expect(picture()).toBe("one two|");
  });

  test("cut and paste, with line breaks made to fit", async () => {
    const { t, picture } = await showInput("one two");
    t.press("ctrl-shift-left ctrl-x home ctrl-v");
    t.paste("a\r\nb\n");
    expect(picture()).toBe("twoa b|one ");
  });

  test("a composition is underlined, and undoes as one step", async () => {
    const { t, state, picture } = await showInput();
    t.compose("n");
    await t.advance(2000);
    t.compose("nnn");
    expect(state.isComposing()).toBe(true);
    const column = (): string[] => [42, 43, 44].map((y) => t.pixel(40, y));
    const marked = column();
    t.insertText("nnn");
    expect(column()).not.toEqual(marked);
    t.press("ctrl-z");
    expect(picture()).toBe("|");
  });

  test("maxLength and accept hold for typing, pasting and composing", async () => {
    const { t, picture } = await showInput("", { state: (state) => state.maxLength(4).accept(/^\d*$/) });
    t.type("1a2");
    t.compose("x");
    expect(picture()).toBe("12x|");
    t.insertText("x");
    t.paste("3456");
    expect(picture()).toBe("1234|");
  });
});

describe("options", () => {
  test("a password shows alike whatever it is, is never copied, and can be revealed", async () => {
    const setup = {
      state: (state: InputState): InputState => state.masked(),
      input: (input: Input): Input => input.maskToggle(),
    };
    const [{ t, picture }, other] = [await showInput("ab cd", setup), await showInput("WWWWW", setup)];
    const looksAlike = (): boolean => Buffer.from(t.pixels().data).equals(other.t.pixels().data);
    expect(looksAlike()).toBe(true);
    t.press("ctrl-shift-left");
    expect([t.copy(), t.copy(true), picture()]).toEqual([undefined, undefined, "[ab cd]"]);
    for (const each of [t, other.t]) each.press("end tab enter");
    expect(t.focused()?.name).toBe("Hide password");
    expect(looksAlike()).toBe(false);
    expect(t.state.events.some(({ type }) => type === "PressEnter")).toBe(false);
  });

  test("the clear button empties the text, keeps the focus and can be undone", async () => {
    const { t, state } = await showInput("one", { input: (input) => input.cleanable() });
    t.click(t.getByRole("button", { name: "Clear" }));
    expect([state.value(), t.queryByRole("button"), t.focused()?.role]).toEqual(["", undefined, "textbox"]);
    t.press("ctrl-z");
    expect(state.value()).toBe("one");
  });

  test("a button in the suffix keeps its own clicks and keys", async () => {
    let clicks = 0;
    const { t, picture } = await showInput("one", {
      input: (input) =>
        input.suffix(
          new Button("go")
            .label("Go")
            .xsmall()
            .onClick(() => clicks++),
        ),
    });
    t.press("home");
    t.click(t.getByRole("button"));
    t.press("enter delete");
    expect([clicks, picture()]).toEqual([2, "|one"]);
  });

  test("read-only text can be copied but not changed; disabled text takes no focus", async () => {
    const { t, state } = await showInput("one", { input: (input) => input.readOnly() });
    t.press("x backspace ctrl-a ctrl-x ctrl-c ctrl-v");
    t.assist(t.getByRole("textbox"), { value: "two" });
    expect([state.value(), t.system.clipboard?.text]).toEqual(["one", "one"]);
    const off = await showInput("one", { input: (input) => input.disabled() });
    off.t.click(off.t.getByRole("textbox", { disabled: true }));
    expect(off.t.focused()).toBeUndefined();
  });

  test("an error shows once the user has finished, and goes when it is mended", async () => {
    const { t } = await showInput("", {
      state: (state) => state.validate((text) => (text.includes("@") ? undefined : "No @")),
    });
    t.type("a");
    expect(t.getByRole("textbox").states.invalid).toBeUndefined();
    t.press("enter");
    expect(t.getByRole("textbox", { invalid: true }).description).toBe("No @");
    t.type("@");
    expect(t.getByRole("textbox").states.invalid).toBeUndefined();
  });

  test("a role and relations land on the text field", async () => {
    const { t } = await showInput("", {
      input: (input) =>
        div().child(input.role("combobox").ariaActiveDescendant("first")).child(div().ariaId("first").child("Apple")),
    });
    expect(t.focused()).toMatchObject({ role: "combobox", value: "", activeDescendant: { text: "Apple" } });
  });

  test("the short form follows its value, and keeps the caret when that is reformatted", async () => {
    let value = "AC";
    const t = await show((_window, cx) =>
      hFlex().child(
        new Input("code").value(value).onChange((text) => {
          value = text.toUpperCase().replace(/\d/g, "");
          cx.notify();
        }),
      ),
    );
    t.press("tab home right b 1 b");
    expect(t.getByRole("textbox").value).toBe("ABBC");
    value = "";
    t.update();
    expect(t.getByRole("textbox").value).toBe("");
  });

  test("the short form takes the focus through a handle of the view's", async () => {
    const handle = new FocusHandle();
    const t = await show(() => new Input("cell").trackFocus(handle));
    t.update((_view, window) => window.focus(handle));
    t.type("ab");
    t.press("backspace");
    expect(t.focused()?.value).toBe("a");
  });

  test("without onChange, the short form keeps what is typed until its value changes", async () => {
    const t = await show(() => new Input("cell").value("a"));
    t.press("tab end b");
    t.update();
    expect(t.getByRole("textbox").value).toBe("ab");
  });
});

test("a blink repaints nothing but the caret", async () => {
  let paints = 0;
  const probe = canvas(() => void paints++)
    .absolute()
    .left(100)
    .size(10);
  const { t } = await showInput("one", { input: (input) => input.attach(probe.copy()) });
  const before = paints;
  await t.advance(1200);
  expect(paints).toBe(before);
  t.type("s");
  expect(paints).toBeGreaterThan(before);
});

test("wheeling up through a long text moves it by just what was wheeled", async () => {
  const text = Array.from({ length: 400 }, (_, ix) => `${ix} ${"il ".repeat(ix % 40)}`).join("\n");
  const [wheeled, keyed] = [await showInput("", multi), await showInput("", multi)];
  for (const { t } of [wheeled, keyed]) t.paste(text);
  for (let turn = 0; turn < 40; turn++) {
    wheeled.t.wheel(wheeled.at(50), { y: -60 });
    keyed.t.press("up up up");
  }
  wheeled.t.click(wheeled.at(0, 3));
  keyed.t.press("home");
  expect(wheeled.state.selection()).toEqual(keyed.state.selection());
});

test("the caret blinks with no render and no layout, then rests with no timer", async () => {
  const { t, caret } = await showInput("one");
  const before = t.stats();
  await t.advance(600);
  expect(caret()).toBeUndefined();
  await t.advance(10_000);
  expect(caret()).toBeDefined();
  expect(t.stats()).toEqual({ ...before, frames: before.frames + 10, timers: 0 });
  t.type("s");
  t.setActive(false);
  expect([caret(), t.stats().timers]).toEqual([undefined, 0]);
});

describe("without a keyboard", () => {
  test("a long press selects a word, its handle extends that, and the bar cuts and pastes", async () => {
    const { t, picture, at } = await showInput("one two three");
    t.touch("down", at(40));
    await t.advance(600);
    t.touch("up");
    expect(picture()).toBe("one [two] three");
    t.touch("down", at(52, 1));
    t.touch("move", at(120, 1));
    t.touch("up");
    expect(picture()).toBe("one [two three]");
    t.tap(t.getByRole("button", { name: "Cut" }));
    await t.settle();
    expect([picture(), t.queryByRole("toolbar")]).toEqual(["one |", undefined]);
    t.touch("down", at(150));
    await t.advance(600);
    t.touch("up");
    t.tap(t.getByRole("button", { name: "Paste" }));
    await t.settle();
    expect(picture()).toBe("one two three|");
  });

  test("the context menu copies, and the field does not blur for it", async () => {
    const { t, at } = await showInput("one two");
    t.doubleClick(at(40));
    t.click(at(40), { button: "right" });
    t.click(t.getByRole("menuitem", { name: /Copy/ }));
    await t.settle();
    expect([t.system.clipboard?.text, t.focused()?.role]).toEqual(["two", "textbox"]);
    expect(t.state.events).toEqual([{ type: "Focus" }]);
  });
});
