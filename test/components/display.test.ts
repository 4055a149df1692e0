import {
  Alert,
  Avatar,
  Badge,
  Button,
  Divider,
  div,
  type FocusHandle,
  formatKeystrokes,
  hFlex,
  Icon,
  IconName,
  Kbd,
  KeyBinding,
  Label,
  lightTheme,
  Progress,
  parseKeystroke,
  parseSvg,
  ScrollHandle,
  Size,
  Skeleton,
  Spinner,
  vFlex,
} from "gpui-canvas";
import { Sailboat } from "lucide";
import { describe, expect, test, vi } from "vitest";
import { show } from "../support/app.js";

const SQUARE = parseSvg('<svg viewBox="0 0 1 1"><path d="M0 0h1v1H0z" fill="currentColor"/></svg>');

describe("Icon", () => {
  test("draws any source in the text colour, and is silent unless it is named", async () => {
    const t = await show(() =>
      hFlex()
        .itemsStart()
        .textColor("#ff0000")
        .child(new Icon(SQUARE).id("own").size5())
        .child(new Icon(Sailboat).id("boat").size(Size.Small).ariaLabel("Boat"))
        .children(Object.values(IconName).map((icon) => new Icon(icon))),
    );
    expect(t.pixel(10, 10)).toBe("#ff0000");
    expect([t.boundsOf("own").width, t.boundsOf("boat").width]).toEqual([20, 14]);
    expect(t.allByRole("img").map(({ name }) => name)).toEqual(["Boat"]);
  });

  test("keeps its own size and colour inside a host", async () => {
    const icon = new Icon(SQUARE).xsmall().textColor("#00ff00").ariaLabel("Ready");
    const t = await show(() => hFlex().itemsStart().child(new Button("go").icon(icon).large()));
    expect(t.getByRole("img").bounds.width).toBe(12);
    expect(t.pixel(20, 20)).toBe("#00ff00");
  });

  test("refuses what is not an icon", () => {
    expect(() => new Icon("info" as never)).toThrow(/expected an IconName.*got info/);
  });
});

describe("Label", () => {
  test("hides masked text from screen readers too", async () => {
    const t = await show(() => new Label("s3cr😀t").masked().secondary("(PIN)"));
    expect(t.text()).toBe("•••••• (PIN)");
  });

  test("marks a query as plain text, in any case", async () => {
    const t = await show(() =>
      div().child(new Label("A.(b").highlights("a.(")).child(new Label("Ax(b").highlights("a.(")),
    );
    const [match, other] = t.allByText(/b$/).map(({ bounds }) => t.pixel(1, bounds.y + 4));
    expect(other).toBe("#ffffff");
    expect(match).not.toBe("#ffffff");
  });

  test("focuses the control that it is for", async () => {
    let handle: FocusHandle | undefined;
    const t = await show((_window, cx) => {
      handle ??= cx.focusHandle();
      return div().child(new Label("Name").labelFor(handle)).child(new Button("pick").label("Pick").trackFocus(handle));
    });
    t.click(t.getByText("Name"));
    expect(t.focused()?.name).toBe("Pick");
  });
});

test("a Divider is a hairline across a column or down a row", async () => {
  const t = await show(() =>
    vFlex()
      .w(200)
      .child(Divider.horizontal().color("#0000ff"))
      .child(hFlex().child(div().size(30)).child(Divider.vertical()))
      .child(Divider.horizontal().label("or")),
  );
  expect(t.allByRole("separator")).toMatchObject([
    { bounds: { width: 200, height: 1 }, states: { orientation: "horizontal" } },
    { bounds: { width: 1, height: 30 }, states: { orientation: "vertical" } },
    { name: "or" },
  ]);
  expect([t.pixel(199, 0), t.pixel(30, 15)]).toEqual(["#0000ff", lightTheme().border.toHex()]);
});

describe.each([
  ["Spinner", () => new Spinner()],
  ["Skeleton", () => new Skeleton().h4().w3_4()],
  ["indeterminate Progress", () => new Progress()],
])("%s", (_name, build) => {
  const small = { width: 100, height: 50 };

  test("moves without rendering or layout, and only while in sight", async () => {
    const scroll = new ScrollHandle();
    const t = await show(
      () => div().h(50).overflowYScroll().trackScroll(scroll).child(build()).child(div().h(500)),
      small,
    );
    const [before, { renders, layouts }] = [t.pixels().data.slice(), t.stats()];
    await t.advance(400);
    expect(t.pixels().data).not.toEqual(before);
    expect(t.stats()).toMatchObject({ renders, layouts, frameRequested: true });
    t.update(() => scroll.scrollToBottom());
    await t.advance(50);
    expect(t.stats().frameRequested).toBe(false);
    t.update(() => scroll.setOffset({ x: 0, y: 0 }));
    await t.advance(50);
    expect(t.stats().frameRequested).toBe(true);
  });

  test("shows, but rests, with reduced motion", async () => {
    const t = await show(() => div().child(build()), { ...small, reducedMotion: true });
    await t.advance(50);
    expect(t.stats().frameRequested).toBe(false);
    expect(t.pixels().data.some((channel) => channel !== 255)).toBe(true);
  });
});

describe("Avatar", () => {
  test.each([
    ["Night Shift Crew", "NC"],
    ["  support ", "S"],
    ["e\u0301quipe (rouge)", "E\u0301R"],
    ["front.desk@example.com", "FD"],
    ["@handle", "H"],
    ["🎉 Party", "P"],
    ["???", ""],
  ])("%j has the initials %j", async (name, initials) => {
    const t = await show(() => new Avatar("user").name(name).size(Size.Small));
    expect(t.getByRole("img")).toMatchObject({ name: name.trim(), text: initials, bounds: { width: 24, height: 24 } });
  });

  test("shows a picture cut to a circle, and initials for a broken one", async () => {
    const red = (await show(() => div().sizeFull().bg("#ff0000"), { width: 8, height: 4 })).png();
    const broken = new Uint8Array([1, 2, 3]);
    const t = await show(() =>
      hFlex().itemsStart().child(new Avatar().name("A B").src(red)).child(new Avatar().name("C D").src(broken)),
    );
    await t.settle();
    expect(t.allByRole("img").map(({ text }) => text)).toEqual(["", "CD"]);
    expect([t.pixel(20, 2), t.pixel(1, 1)]).toEqual(["#ff0000", "#ffffff"]);
  });
});

describe("Badge", () => {
  test("caps a count, hides at zero and leaves a dot's text to screen readers", async () => {
    const t = await show(() =>
      hFlex().children([
        new Badge("new").count(3),
        new Badge().count(100),
        new Badge("none").count(0),
        new Badge("Online").dot(),
      ]),
    );
    expect(t.text()).toBe("3 new 99+");
    expect(t.getByRole("img").name).toBe("Online");
  });

  test("sits on its child's corner without moving it or taking its clicks", async () => {
    const heard = vi.fn();
    const t = await show(() =>
      hFlex()
        .p5()
        .itemsStart()
        .child(new Badge().count(500).child(new Button("bell").icon(IconName.Bell).onClick(heard))),
    );
    expect(t.getByRole("button").bounds).toEqual({ x: 20, y: 20, width: 32, height: 32 });
    const { bounds } = t.getByText("99+");
    expect(bounds.y).toBeLessThan(20);
    expect(t.pixel(bounds.x - 2, 22)).toBe(lightTheme().primary.toHex());
    t.click({ x: 46, y: 26 });
    expect(heard.mock.calls.length).toBe(1);
  });
});

describe("Kbd", () => {
  test.each([
    ["secondary-shift-p", "⇧⌘P", "Ctrl+Shift+P"],
    ["cmd-alt-ctrl-up", "⌃⌥⌘↑", "Ctrl+Alt+Win+↑"],
    ["ctrl-k ctrl-s", "⌃K ⌃S", "Ctrl+K Ctrl+S"],
    ["secondary--", "⌘-", "Ctrl+-"],
    ["backspace", "⌫", "Backspace"],
    ["f12 pagedown space ß", "F12 Page Down Space ß", "F12 Page Down Space ß"],
  ])("writes %s as %s and %s", (keys, mac, other) => {
    expect([formatKeystrokes(keys, true), formatKeystrokes(keys, false)]).toEqual([mac, other]);
  });

  test("takes parsed keystrokes, and refuses keys that do not exist", () => {
    expect(formatKeystrokes(parseKeystroke("alt-x", false), false)).toBe("Alt+X");
    expect(() => formatKeystrokes("ctrl+s", false)).toThrow(/"ctrl\+s" is not a key/);
  });

  test("shows an action's binding, and says it in words", async () => {
    class Save {}
    const t = await show((window) => hFlex().child(Kbd.forAction(new Save(), window)), { isMac: true });
    expect(t.text()).toBe("");
    t.update((_view, _window, cx) => cx.bindKeys([new KeyBinding("secondary-s", new Save())]));
    expect(t.getByRole("img")).toMatchObject({ name: "Command+S", text: "⌘S" });
  });
});

describe("Progress", () => {
  test("reports its value at once, eases there and then rests", async () => {
    let value = 2;
    const t = await show(() =>
      div().child(new Progress().w(100).value(value).max(10).color("#0000ff").ariaLabel("Upload")),
    );
    const filled = (): boolean[] => [10, 70, 90].map((x) => t.pixel(x, 4) === "#0000ff");
    value = 8;
    t.update();
    expect(t.getByRole("progressbar", { name: "Upload" }).states).toMatchObject({ valueNow: 8, valueMax: 10 });
    expect(filled()).toEqual([true, false, false]);
    await t.advance(300);
    expect(filled()).toEqual([true, true, false]);
    expect(t.stats().frameRequested).toBe(false);
  });

  test("keeps odd values in range", async () => {
    const t = await show(() =>
      div().children([-5, 250, Infinity, Number.NaN].map((value) => new Progress().value(value))),
    );
    expect(t.allByRole("progressbar").map(({ states }) => states.valueNow)).toEqual([0, 100, 100, undefined]);
    expect(() => new Progress().max(-1)).toThrow(/max\(\)/);
  });
});

test("an Alert has the role of its kind, wraps its text and closes by keyboard", async () => {
  const closed = vi.fn();
  const t = await show(
    () =>
      div()
        .child(Alert.info("a", "Fine"))
        .child(Alert.error("b", "word ".repeat(30)).title("Failed").onClose(closed)),
    { width: 300 },
  );
  expect(t.getByRole("status").text).toBe("Fine");
  const alert = t.getByRole("alert", { name: "Failed" });
  expect(t.getByRole("img", { within: alert }).name).toBe("Error");
  const { x, width } = t.getByText(/^word/).bounds;
  expect(x + width).toBeLessThan(t.getByRole("button", { name: "Close" }).bounds.x);
  t.press("tab enter");
  expect(closed.mock.calls.length).toBe(1);
});
