import {
  Button,
  type Div,
  darkTheme,
  div,
  HoverCard,
  hFlex,
  Input,
  type IntoElement,
  openDialog,
  Popover,
  PopoverContent,
} from "gpui-canvas";
import type { TestElement, TestWindow } from "gpui-canvas/testing";
import { describe, expect, test } from "vitest";
import { show } from "../support/app.js";

const opener = (): Button => new Button("open").label("Open");
const inside = (): Div => div().p4().child(new Button("inside").label("Inside"));
const popover = (trigger: IntoElement = opener()): Popover => new Popover("popover").trigger(trigger).child(inside());
const button = (t: TestWindow<unknown>, name: string): TestElement => t.getByRole("button", { name });

describe.each(["hidden", "invisible"] as const)("when an ancestor becomes %s", (hide) => {
  test.each<[string, () => IntoElement]>([
    ["a popover", popover],
    ["a menu", () => opener().dropdownMenu((menu) => menu.menu("Inside", () => {}))],
    ["a tooltip", () => opener().tooltip(() => "Inside")],
    ["a hover card", () => new HoverCard("card").trigger(opener()).closeDelay(60_000).child("Inside")],
  ])("%s closes", async (name, build) => {
    let hidden = false;
    const t = await show(
      () =>
        hFlex().child(
          div()
            .when(hidden, (box) => box[hide]())
            .child(build()),
        ),
      { width: 200 },
    );
    const { entities } = t.stats();
    if (name === "a hover card") t.mouseMove(button(t, "Open"));
    else t.press(name === "a tooltip" ? "tab" : "tab enter");
    await t.advance(700);
    expect(t.queryByText("Inside")).toBeDefined();
    for (hidden of [true, false]) t.update();
    expect(t.queryByText("Inside")).toBeUndefined();
    expect(t.stats().entities).toBe(entities);
  });
});

test.each([false, true])("it fades in on the spot, without rendering (reduced motion: %s)", async (reducedMotion) => {
  const t = await show(() => div().sizeFull().bg("#000000").child(popover()), { width: 200, reducedMotion });
  t.press("tab enter");
  const { bounds } = t.getByRole("dialog");
  const { renders, layouts } = t.stats();
  expect(t.pixel(bounds.x + 6, bounds.y + 6) === "#ffffff").toBe(reducedMotion);
  await t.advance(200);
  expect(t.pixel(bounds.x + 6, bounds.y + 6)).toBe("#ffffff");
  expect(t.getByRole("dialog").bounds).toEqual(bounds);
  expect(t.stats()).toMatchObject({ renders, layouts, frameRequested: false });

  t.app.setTheme(darkTheme());
  expect(t.pixel(bounds.x + 6, bounds.y + 6)).toBe(darkTheme().popover.toHex());
  expect(t.focused()?.name).toBe("Inside");
});

test("a trigger that is out of sight when it opens is scrolled into view", async () => {
  const t = await show(() => div().sizeFull().overflowYScroll().child(popover()).child(div().h(2000)));
  t.press("tab");
  t.wheel({ x: 400, y: 400 }, { y: 900 });
  t.press("enter");
  expect(button(t, "Open").visibleBounds).toMatchObject({ y: 0, height: 32 });
  expect(t.getByRole("dialog").bounds.y).toBe(36);
  t.wheel({ x: 400, y: 400 }, { y: 900 });
  expect(t.queryByRole("dialog")).toBeUndefined();
});

describe("in a window that is narrower than the content", () => {
  const wide = (): Div => hFlex().justifyEnd().child(new Button("far").label("Far"));
  const empty = (): Popover => new Popover("popover").trigger(opener()).defaultOpen();

  test("a PopoverContent shrinks", async () => {
    const build = (): Popover =>
      empty().content((window, cx) => cx.new((own) => new PopoverContent(window, own, wide).w(400)));
    const t = await show(build, { width: 300 });
    expect(button(t, "Far").visibleBounds).toEqual(button(t, "Far").bounds);
  });

  test("other content scrolls sideways", async () => {
    const t = await show(() => empty().child(div().w(400).child("Start").child(div().textRight().child("End"))), {
      width: 300,
    });
    t.wheel(t.getByRole("dialog"), { x: 500 });
    const { x, width } = t.getByText("End").bounds;
    expect(x + width).toBe(291);
  });
});

test("keys reach a popover whose button has started loading", async () => {
  let loading = false;
  const t = await show(() => new Popover("popover").trigger(opener().loading(loading)).child(new Input("note").w32()));
  t.press("tab enter");
  loading = true;
  t.update();
  t.type("a b");
  expect(t.focused()?.value).toBe("a b");
  t.press("escape enter");
  expect(t.queryByRole("dialog")).toBeUndefined();
});

test("a trigger's tooltip stays away while its popup is open", async () => {
  const t = await show(() => popover(opener().tooltip("Hint")));
  t.press("tab enter");
  t.mouseMove(button(t, "Open"));
  await t.advance(1000);
  expect(t.queryByRole("tooltip")).toBeUndefined();
  t.press("escape");
  expect(t.queryByRole("dialog")).toBeUndefined();
});

test.each<[string, () => IntoElement]>([
  ["a hover card around a popover", () => new HoverCard("card").trigger(popover()).child("Preview")],
  ["a popover around a hover card", () => popover(new HoverCard("card").trigger("Open").child("Preview"))],
])("%s: both open", async (_name, build) => {
  const t = await show(build);
  t.mouseMove(button(t, "Open"));
  await t.advance(700);
  expect(t.queryByText("Preview")).toBeDefined();
  t.click(button(t, "Open"));
  expect(t.focused()?.name).toBe("Inside");
});

test("Escape on a focused notification closes that, and not the dialog below", async () => {
  const t = await show(() => div());
  t.update((_view, window, cx) => {
    openDialog(window, cx, (dialog) => dialog.title("Rename").child(inside()));
    window.pushNotification("Saved", cx);
  });
  t.press("f8 escape");
  expect([t.allByRole("status").length, t.focused()?.name]).toEqual([0, "Inside"]);
  t.press("escape");
  expect(t.queryByRole("dialog")).toBeUndefined();
});

test("each window has a stack of its own", async () => {
  const t = await show(() => popover());
  const other = t.openWindow((_window, cx) => cx.new(() => ({ render: () => popover() })));
  t.press("tab enter");
  other.press("tab enter escape");
  expect([t.allByRole("dialog").length, other.allByRole("dialog").length]).toEqual([1, 0]);
});

test("a flush dialog's body reaches its edges", async () => {
  const t = await show(() => div());
  t.update((_view, window, cx) => openDialog(window, cx, (dialog) => dialog.flush().child("Body")));
  const { x, y, width, height } = t.getByRole("dialog").bounds;
  expect(t.getByText("Body").bounds).toEqual({ x: x + 1, y: y + 1, width: width - 2, height: height - 2 });
});

test.each([false, true])("a long description leaves a dialog's buttons in sight (with a body: %s)", async (hasBody) => {
  const t = await show(() => div(), { width: 320, height: 240 });
  t.update((_view, window, cx) =>
    openDialog(window, cx, (dialog) =>
      dialog
        .title("Terms")
        .description("word ".repeat(80))
        .when(hasBody, (self) => self.child("Body"))
        .footer(opener()),
    ),
  );
  expect(button(t, "Open").visibleBounds.height).toBe(32);
  const { y } = t.getByRole("heading").bounds;
  t.wheel(t.getByRole("heading"), { y: 50 });
  expect(t.getByRole("heading").bounds.y).toBe(y - 50);
});

test("an anchor that does not exist is an error", async () => {
  await expect(
    show(() =>
      popover()
        .anchor("below" as never)
        .defaultOpen(),
    ),
  ).rejects.toThrow(/anchor\(\).*"below"/);
});
