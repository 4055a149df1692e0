import {
  Anchor,
  type BuildPopoverContent,
  Button,
  Corner,
  DismissEvent,
  Display,
  div,
  type Entity,
  hFlex,
  Icon,
  IconName,
  type IntoElement,
  KeyBinding,
  MouseButton,
  Popover,
  PopoverContent,
  type Render,
  relative,
  ScrollHandle,
  StyleRefinement,
  vFlex,
} from "gpui-canvas";
import type { TestWindow } from "gpui-canvas/testing";
import { describe, expect, test } from "vitest";
import { mountApp, show } from "../support/app.js";

const actions: BuildPopoverContent = (window, cx) =>
  cx.new((cx) =>
    new PopoverContent(window, cx, (_window, cx) =>
      vFlex()
        .gap2()
        .child(new Button("first").label("First"))
        .child(
          new Button("done").label("Done").onClick(cx.listener((_view, _event, _window, cx) => cx.emit(DismissEvent))),
        ),
    ).p4(),
  );

function popover(): Popover {
  return new Popover("popover").trigger(new Button("open").label("Open").w(100)).content(actions);
}

function showAt(x: number, y: number, build: () => IntoElement): Promise<TestWindow<unknown>> {
  return show(() => div().sizeFull().child(div().absolute().left(x).top(y).child(build())));
}

const button = (t: TestWindow<unknown>, name: string) => t.getByRole("button", { name });
const OUTSIDE = { x: 780, y: 20 };

describe("opening and closing", () => {
  test("moves the focus in, traps it and gives it back", async () => {
    const t = await showAt(100, 100, popover);
    t.press("tab enter");
    expect(t.getByRole("dialog").name).toBe("Open");
    expect(button(t, "Open").states).toMatchObject({ hasPopup: "dialog", expanded: true });
    const order = ["tab", "tab", "shift-tab", "escape"].map((key) => t.press(key) && t.focused()?.name);
    expect(order).toEqual(["Done", "First", "Done", "Open"]);
    expect(t.queryByRole("dialog")).toBeUndefined();
  });

  test.each<[string, (t: TestWindow<unknown>) => unknown]>([
    ["the trigger", (t) => t.click(button(t, "Open"))],
    ["a press outside", (t) => t.click(OUTSIDE)],
    ["Escape", (t) => t.press("escape")],
    ["DismissEvent", (t) => t.click(button(t, "Done"))],
  ])("%s closes it, tells subscribers once and releases the content", async (_name, close) => {
    const contents: Entity<PopoverContent>[] = [];
    let dismissals = 0;
    const t = await showAt(100, 100, () =>
      popover().content((window, cx) => {
        const content = actions(window, cx) as Entity<PopoverContent>;
        window.subscribe(content, cx, () => dismissals++);
        contents.push(content);
        return content;
      }),
    );
    expect(contents).toHaveLength(0);
    t.click(button(t, "Open"));
    t.update();
    close(t);
    expect(t.queryByRole("dialog")).toBeUndefined();
    expect(contents.map((content) => content.released)).toEqual([true]);
    expect(dismissals).toBe(1);
    expect(t.focused()?.name).toBe("Open");
  });

  test("keeps content that was made elsewhere", async () => {
    const t = await mountApp((window, cx) =>
      cx.new<Render>((own) => {
        const form = own.new<PopoverContent>((inner) => new PopoverContent(window, inner, () => "The form"));
        return { render: () => popover().content(() => form) };
      }),
    );
    t.press("tab enter escape enter");
    expect(t.getByRole("dialog").text).toBe("The form");
  });

  test("plain elements follow their view, and can close it", async () => {
    let text = "One";
    const t = await showAt(0, 0, () =>
      popover().content((_window, cx) => new Button("x").label(text).onClick(() => cx.emit(DismissEvent))),
    );
    t.press("tab enter");
    text = "Two";
    t.update();
    t.click(button(t, "Two"));
    expect(t.queryByRole("dialog")).toBeUndefined();
  });

  test("a press on another control closes it and leaves the focus there", async () => {
    const t = await showAt(0, 0, () => hFlex().gap32().child(popover()).child(new Button("other").label("Other")));
    t.click(button(t, "Open"));
    t.click(button(t, "Other"));
    expect(t.queryByRole("dialog")).toBeUndefined();
    expect(t.focused()?.name).toBe("Other");
  });

  test("without style it paints nothing and outlasts a press outside", async () => {
    const t = await show(() => div().sizeFull().bg("#ff0000").child(popover().noStyle()));
    t.click(button(t, "Open"));
    const { x, y } = t.getByRole("dialog").bounds;
    expect(t.pixel(x + 6, y + 6)).toBe("#ff0000");
    t.click(OUTSIDE);
    expect(t.allByRole("dialog")).toHaveLength(1);
    t.press("escape");
    expect(t.queryByRole("dialog")).toBeUndefined();
  });

  test.each([MouseButton.Right, MouseButton.Middle])("opens with the %s button, and by keyboard", async (which) => {
    const t = await showAt(100, 100, () => popover().mouseButton(which));
    t.click(button(t, "Open"));
    expect(t.queryByRole("dialog")).toBeUndefined();
    t.click(button(t, "Open"), { button: which });
    expect(t.focused()?.name).toBe("First");
    t.press("escape space");
    expect(t.allByRole("dialog")).toHaveLength(1);
  });

  test.each<[string, () => IntoElement]>([
    ["Plain", () => div().child("Plain")],
    ["Text", () => "Text"],
    ["More", () => new Icon(IconName.Info)],
    ["Help", () => new Icon(IconName.Info).tooltip("Help")],
    ["About", () => new Icon(IconName.Info).ariaLabel("About")],
  ])("any element is a trigger: %s", async (name, trigger) => {
    const t = await showAt(100, 100, () => popover().trigger(trigger()));
    t.click(button(t, name));
    expect(t.getByRole("dialog").name).toBe(name);
    t.press("escape enter");
    expect(t.focused()?.name).toBe("First");
  });

  test("when controlled, only asks", async () => {
    let open = false;
    const asked: boolean[] = [];
    const t = await showAt(0, 0, () =>
      popover()
        .open(open)
        .onOpenChange((next) => asked.push(next)),
    );
    t.click(button(t, "Open"));
    expect(t.queryByRole("dialog")).toBeUndefined();
    open = true;
    t.update();
    t.press("escape");
    expect(t.focused()?.name).toBe("First");
    open = false;
    t.update();
    expect(t.focused()?.name).toBe("Open");
    expect(asked).toEqual([true, false]);
  });

  test("content that throws is reported, and leaks nothing", async () => {
    const errors: string[] = [];
    const broken = (): never => {
      throw new Error("no data");
    };
    const t = await show(() => popover().content(broken), { onError: (error) => errors.push(error.message) });
    const { entities } = t.stats();
    t.press("tab enter escape");
    expect(errors[0]).toContain("no data");
    expect(t.stats().entities).toBe(entities);
  });
});

describe("placement", () => {
  const sized = (): Popover => popover().content(() => div().w(198).h(98));

  test.each([
    [Corner.TopLeft, 300, 336],
    [Anchor.TopCenter, 250, 336],
    [Corner.TopRight, 200, 336],
    [Corner.BottomLeft, 300, 196],
    [Corner.BottomRight, 200, 196],
  ])("%s", async (anchor, x, y) => {
    const t = await showAt(300, 300, () => sized().anchor(anchor).defaultOpen());
    expect(t.getByRole("dialog").bounds).toEqual({ x, y, width: 200, height: 100 });
  });

  test("flips where there is no room, and stays 8 pixels inside", async () => {
    const t = await showAt(700, 560, () => sized().defaultOpen());
    expect(t.getByRole("dialog").bounds).toMatchObject({ x: 592, y: 456 });
  });

  test("escapes a clip, follows its trigger, and closes when that is scrolled away", async () => {
    const scroll = new ScrollHandle();
    const t = await show(() =>
      div().h(100).overflowYScroll().trackScroll(scroll).child(div().h(500).p12().child(sized())),
    );
    t.click(button(t, "Open"));
    expect(t.getByRole("dialog").visibleBounds).toMatchObject({ y: 84, height: 100 });
    t.wheel(OUTSIDE, { y: 30 });
    expect(t.getByRole("dialog").bounds.y).toBe(54);
    t.wheel(OUTSIDE, { y: 200 });
    expect(t.queryByRole("dialog")).toBeUndefined();
    expect(scroll.offset().y).toBe(230);
  });

  test("closes when its trigger is removed", async () => {
    let shown = true;
    const changes: boolean[] = [];
    const t = await showAt(0, 0, () => shown && popover().onOpenChange((open) => changes.push(open)));
    t.press("tab enter");
    shown = false;
    t.update();
    expect(t.queryByRole("dialog")).toBeUndefined();
    expect(changes).toEqual([true, false]);
    expect(t.stats().entities).toBe(1);
  });

  test.each([false, true])("content taller than the window scrolls (noStyle: %s)", async (bare) => {
    const tall = (): IntoElement => div().w(200).child(div().h(2000)).child("End");
    const t = await showAt(100, 100, () =>
      popover()
        .content(tall)
        .when(bare, (self) => self.noStyle()),
    );
    t.press("tab enter");
    expect(t.getByRole("dialog").bounds).toMatchObject({ y: 136, height: 456 });
    t.wheel(t.getByRole("dialog"), { y: 5000 });
    expect(t.getByText("End").visibleBounds.height).toBeGreaterThan(0);
  });

  test("long text wraps inside a narrow window", async () => {
    const t = await show(
      () =>
        popover()
          .content(() => "word ".repeat(60))
          .defaultOpen(),
      { width: 320 },
    );
    expect(t.getByRole("dialog").bounds.width).toBeLessThanOrEqual(304);
    expect(t.getByRole("dialog").bounds.height).toBeGreaterThan(100);
  });

  test.each([new StyleRefinement().wFull(), { size: { width: relative(1) }, display: Display.Block }])(
    "triggerStyle sizes the trigger",
    async (style) => {
      const t = await show(() =>
        hFlex().child(popover().trigger(new Button("wide").label("Wide")).triggerStyle(style)),
      );
      expect(button(t, "Wide").bounds.width).toBe(800);
    },
  );
});

test("an ancestor's shortcuts reach into it, but not its bindings for Tab and Enter", async () => {
  class Step {}
  let steps = 0;
  const t = await showAt(0, 0, () =>
    div()
      .keyContext("Grid")
      .onAction(Step, () => steps++)
      .child(popover()),
  );
  t.app.bindKeys(["tab", "enter", "ctrl-s"].map((keys) => new KeyBinding(keys, new Step(), "Grid")));
  t.click(button(t, "Open"));
  t.press("ctrl-s tab enter");
  expect(steps).toBe(1);
  expect(t.queryByRole("dialog")).toBeUndefined();
});

test("nested: Escape closes the top one, and a click in a child is not outside its parent", async () => {
  const t = await showAt(100, 100, () =>
    new Popover("outer").trigger(new Button("outer").label("Outer")).child(div().p4().child(popover())),
  );
  t.press("tab enter enter");
  t.click(button(t, "First"));
  expect(t.allByRole("dialog")).toHaveLength(2);
  t.press("escape");
  expect(t.getByRole("dialog").name).toBe("Outer");
  t.press("enter");
  t.click(button(t, "Done"));
  expect(t.getByRole("dialog").name).toBe("Outer");
  t.press("enter");
  t.click(OUTSIDE);
  expect(t.queryByRole("dialog")).toBeUndefined();
  expect(t.focused()?.name).toBe("Outer");
});
