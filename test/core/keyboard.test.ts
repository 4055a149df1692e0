import { deferred, div, FocusHandle, KeyBinding, ScrollHandle } from "gpui-canvas";
import { describe, expect, test } from "vitest";
import { mountApp, show } from "../support/app.js";

const control = (name) => div().id(name).role("button").focusable().child(name);
const tabs = (t, count, key = "tab") =>
  Array.from({ length: count }, () => (t.press(key) ? t.focused()?.name : "left"));

class Save {}
class Close {}

describe("Tab", () => {
  test("goes by index, then by place, skips what is hidden, and leaves after the last", async () => {
    const t = await show(() =>
      div().children([
        control("late").tabIndex(1),
        control("a"),
        control("no").tabStop(false),
        control("gone").hidden(),
        control("minus").tabIndex(-1),
        control("b"),
      ]),
    );
    expect(tabs(t, 4)).toEqual(["a", "b", "late", "left"]);
    expect(t.focused()).toBeUndefined();
    t.click(t.getByText("minus"));
    expect(tabs(t, 2, "shift-tab")).toEqual(["a", "left"]);
  });

  test("stays in a trap, and a modal element makes the rest inert", async () => {
    let modal = false;
    const t = await show(() =>
      div()
        .child(
          div()
            .focusTrap()
            .children([control("a"), control("b")]),
        )
        .child(modal && deferred(div().role("dialog").ariaModal(true).child(control("inside")))),
    );
    expect(tabs(t, 3)).toEqual(["a", "b", "a"]);
    modal = true;
    t.update();
    expect(tabs(t, 2)).toEqual(["inside", "inside"]);
    expect(t.text()).toBe("inside");
  });

  test("and shortcuts keep working when the focused element disappears", async () => {
    let names = ["a", "b", "c"];
    let saves = 0;
    const t = await show(() =>
      div().child(
        div()
          .keyContext("Panel")
          .onAction(Save, () => saves++)
          .children(names.map(control)),
      ),
    );
    t.app.bindKeys([new KeyBinding("ctrl-s", new Save(), "Panel")]);
    t.click(t.getByText("b"));
    names = ["a", "c"];
    t.update();
    t.press("ctrl-s");
    expect(saves).toBe(1);
    expect(tabs(t, 1)).toEqual(["c"]);
  });

  test("scrolls the focused element into view", async () => {
    const scroll = new ScrollHandle();
    const t = await show(() =>
      div().child(
        div().h(50).overflowYScroll().trackScroll(scroll).child(control("a")).child(div().h(300)).child(control("b")),
      ),
    );
    tabs(t, 2);
    expect(t.getByText("b").visibleBounds.height).toBe(24);
  });
});

test("focus styles: the ring shows for the keyboard only", async () => {
  const t = await show(() =>
    div()
      .focusWithin((style) => style.bg("#0f0"))
      .child(
        control("a")
          .focus((style) => style.bg("#f00"))
          .focusVisible((style) => style.bg("#00f")),
      ),
  );
  t.click(t.getByText("a"));
  expect([t.pixel(300, 5), t.pixel(300, 300)]).toEqual(["#ff0000", "#00ff00"]);
  t.press("x");
  expect(t.pixel(300, 5)).toBe("#0000ff");
  t.click({ x: 300, y: 300 });
  expect([t.pixel(300, 5), t.pixel(300, 300)]).toEqual(["#ffffff", "#ffffff"]);
});

test("focus events reach handles and elements, and a view that asks follows the focus", async () => {
  const log = [];
  const [outer, inner] = [new FocusHandle().tabStop(false), new FocusHandle()];
  const t = await mountApp((window, app) =>
    app.new((cx) => {
      cx.onFocusIn(outer, window, () => log.push("in"));
      cx.onFocusOut(outer, window, () => log.push("out"));
      cx.onFocus(inner, window, () => log.push("focus"));
      cx.onBlur(inner, window, () => log.push("blur"));
      return {
        render: () =>
          div()
            .child(
              div()
                .trackFocus(outer)
                .child(control("a").trackFocus(inner))
                .child(control("b").onBlur(() => log.push("b blurred"))),
            )
            .child(control("c"))
            .child(`within: ${outer.containsFocused(window)}`),
      };
    }),
  );
  tabs(t, 2);
  expect(t.text()).toContain("within: true");
  tabs(t, 1);
  expect(t.text()).toContain("within: false");
  expect(log.splice(0)).toEqual(["in", "focus", "blur", "b blurred", "out"]);
  inner.focus(t.window);
  t.setActive(false);
  expect(log).toEqual(["in", "focus", "blur", "out"]);
});

describe("keys", () => {
  async function editor() {
    const log = [];
    const passes = new Set();
    const note = (name) => (_event, _window, cx) => {
      log.push(name);
      if (passes.has(name)) cx.propagate();
    };
    const t = await show(() =>
      div()
        .keyContext("Workspace")
        .captureKeyDown(note("capture"))
        .onKeyDown(note("bubble"))
        .onAction(Save, note("outer save"))
        .onAction(Close, note("close"))
        .child(
          control("editor")
            .keyContext("Editor mode=full")
            .onAction(Save, note("save"))
            .onClick(({ source }) => log.push(source)),
        ),
    );
    t.press("tab");
    log.length = 0;
    return { t, log, passes };
  }

  test("that nothing takes are captured, bubble, and stay the browser's", async () => {
    const { t, log } = await editor();
    expect(t.press("ctrl-r")).toBe(false);
    expect(log).toEqual(["capture", "bubble"]);
  });

  test("run the deepest binding, which stops unless it propagates", async () => {
    const { t, log, passes } = await editor();
    t.app.bindKeys([
      new KeyBinding("secondary-s", new Save(), "Editor && mode == full"),
      new KeyBinding("ctrl-s", new Close(), "Workspace"),
    ]);
    expect(t.press("ctrl-s")).toBe(true);
    expect(log.splice(0)).toEqual(["capture", "save"]);
    passes.add("save").add("outer save");
    t.press("ctrl-s");
    expect(log).toEqual(["capture", "save", "outer save", "close"]);
    expect(t.window.bindingsForAction(new Save())).toHaveLength(1);
  });

  test("form chords, and a prefix runs alone after a wait or a key that does not continue it", async () => {
    const { t, log } = await editor();
    t.app.bindKeys([new KeyBinding("ctrl-k", new Close()), new KeyBinding("ctrl-k ctrl-s", new Save())]);
    const actions = () => log.splice(0).filter((name) => name === "save" || name === "close");
    t.press("ctrl-k ctrl-s");
    expect(actions()).toEqual(["save"]);
    t.press("ctrl-k");
    await t.advance(1100);
    expect(actions()).toEqual(["close"]);
    t.press("ctrl-k x");
    expect(actions()).toEqual(["close"]);
  });

  test("can be listed, and unbound again", async () => {
    const { t } = await editor();
    const binding = new KeyBinding("ctrl-s", new Save());
    const bound = t.app.bindKeys([binding]);
    expect([t.app.keyBindings()[0], t.press("ctrl-s")]).toEqual([binding, true]);
    bound.dispose();
    expect([t.app.keyBindings().includes(binding), t.press("ctrl-s")]).toEqual([false, false]);
  });

  test("bindings outlive the entities that bound them, until the last of those disposes of them", async () => {
    const { t } = await editor();
    const bindings = [new KeyBinding("ctrl-s", new Save())];
    const [first, second] = [0, 1].map(() => {
      const entity = t.app.new((cx) => ({ bound: cx.bindKeys(bindings) }));
      const { bound } = entity.read();
      entity.release();
      return bound;
    });
    first.dispose();
    expect(t.press("ctrl-s")).toBe(true);
    second.dispose();
    expect(t.press("ctrl-s")).toBe(false);
  });

  test("an input handler is a text box, and a paste reaches it as an edit", async () => {
    const edits = [];
    const handler = {
      state: () => ({ text: "ab", selection: { start: 1, end: 1, reversed: false } }),
      edit: (edit) => edits.push(edit),
      caretBounds: () => undefined,
    };
    const t = await show(() => div().size10().focusable().handleInput(handler));
    t.click(t.getByRole("textbox"));
    t.paste("P");
    expect(edits).toMatchObject([{ type: "replace", range: { start: 1, end: 1 }, text: "P" }]);
  });

  test("Enter, Space and assistive tools click the focused element", async () => {
    const { t, log } = await editor();
    t.press("enter space");
    t.assist(t.getByRole("button"), "click");
    expect(log.filter((name) => name === "keyboard" || name === "assistive")).toEqual([
      "keyboard",
      "keyboard",
      "assistive",
    ]);
  });

  test("reach the root view and the app when nothing has the focus", async () => {
    const log = [];
    const t = await show(() =>
      div()
        .keyContext("Root")
        .onAction(Save, () => log.push("root")),
    );
    t.app.onAction(Close, () => log.push("app"));
    t.app.bindKeys([new KeyBinding("ctrl-s", new Save(), "Root")]);
    t.press("ctrl-s");
    t.window.dispatchAction(new Close());
    expect(log).toEqual(["root", "app"]);
  });
});

test("an Enter that moves the focus is kept from the browser", async () => {
  const next = new FocusHandle();
  const moveOn = ({ keystroke }, window) => keystroke.key === "enter" && next.focus(window);
  const t = await show(() => div().child(control("a").onKeyDown(moveOn)).child(control("b").trackFocus(next)));
  t.press("tab");
  expect([t.press("enter"), t.press("enter")]).toEqual([true, false]);
});

test("the semantics tree has roles, names, states, relations and plain text, without what is hidden", async () => {
  const t = await show(() =>
    div()
      .child(div().ariaId("name").child("Volume"))
      .child(div().role("slider").ariaLabelledBy("name").ariaValueNow(3).h(10))
      .child(div().ariaHidden().child("decoration"))
      .child(div().invisible().child("unseen")),
  );
  expect(t.getByRole("slider", { name: "Volume", valueNow: 3 }).bounds).toEqual({
    x: 0,
    y: 24,
    width: 800,
    height: 10,
  });
  expect(t.text()).toBe("Volume");
  expect(() => t.getByRole("button")).toThrow(/Expected one button, found 0[\s\S]*slider/);
  t.window.announce("Saved");
  expect(t.announcements).toEqual(["Saved"]);
});
