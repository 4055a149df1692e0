import {
  Button,
  type Context,
  div,
  hFlex,
  type IntoElement,
  openDialog,
  type Render,
  ScrollHandle,
  Select,
  SelectState,
  type Window,
} from "gpui-canvas";
import { toggleInspector } from "gpui-canvas/inspector";
import type { TestWindow } from "gpui-canvas/testing";
import { expect, test } from "vitest";
import { mountApp, show } from "../support/app.js";

const WIDE = { width: 1000, height: 700 };

function toggle(t: TestWindow<unknown>): void {
  toggleInspector(t.window, t.app);
  t.system.draw();
}

const details = (t: TestWindow<unknown>): string => t.getByRole("region", { name: "Selected element" }).text;

async function pickAt(t: TestWindow<unknown>, target: Parameters<TestWindow<unknown>["click"]>[0]): Promise<void> {
  t.click(t.getByRole("button", { name: "Pick an element" }));
  t.click(target);
  await t.settle();
}

class Counter implements Render {
  count = 0;

  render(): IntoElement {
    return div().id("count").size(100).child(`Count ${this.count}`);
  }
}

test("picking shows an element's facts, and calls none of the app's listeners", async () => {
  const heard: string[] = [];
  const hear = (what: string) => () => void heard.push(what);
  const t = await show(
    () =>
      div()
        .keyContext("Editor mode=full")
        .child(
          div()
            .id("card")
            .role("note")
            .keyContext("Card")
            .w(200)
            .h(80)
            .m(7)
            .p(5)
            .border2()
            .bg("#ff0000")
            .onClick(hear("click"))
            .onHover(hear("hover"))
            .onMouseMove(hear("move"))
            .onMouseDownOut(hear("out"))
            .onWindowKeyDown(hear("key")),
        ),
    WIDE,
  );
  toggle(t);
  await pickAt(t, { x: 50, y: 50 });
  for (const fact of ["div #card", "View TestRoot", "Editor mode=full > Card", "Role note", "background #ff0000"]) {
    expect(details(t)).toContain(fact);
  }
  t.getByRole("img", { name: "margin 7 7 7 7, border 2 2 2 2, padding 5 5 5 5, content 186 × 66" });
  expect(t.focused()?.activeDescendant?.name).toBe("div #card [note]");
  t.press("up");
  expect(details(t)).not.toContain("#card");
  // The pointer is left over the card once picking has ended.
  expect(heard).toEqual(["hover"]);
});

test("picking follows transforms, finds boxes that take no input, and lets the wheel scroll", async () => {
  const scroll = new ScrollHandle();
  const bar = () => div().id("bar").absolute().left(100).top(190).w(200).h(20).transform({ rotate: 0.25 });
  const t = await show(
    () => div().sizeFull().overflowYScroll().trackScroll(scroll).child(div().id("page").h(2000).child(bar())),
    WIDE,
  );
  toggle(t);
  await pickAt(t, { x: 200, y: 120 });
  expect(details(t)).toMatch(/^div #bar.*20 × 200 at 190, 100/);
  await pickAt(t, { x: 120, y: 200 });
  expect(details(t)).toMatch(/^div #page/);

  t.press("secondary-shift-e");
  t.mouseMove({ x: 200, y: 120 });
  expect(t.pixel(200, 280)).not.toBe("#ffffff");
  expect(t.pixel(120, 200)).toBe("#ffffff");
  t.wheel({ x: 200, y: 120 }, { y: 500 });
  expect(scroll.offset().y).toBe(500);
  t.press("escape");
  expect(t.getByRole("button", { name: "Pick an element" }).states.pressed).toBe(false);
  t.click(t.getByRole("treeitem", { name: "div #bar" }));
  t.click(t.getByRole("button", { name: "Scroll into view" }));
  expect(scroll.offset().y).toBeLessThan(200);
});

test("closing leaves the app as it was", async () => {
  const t = await show(
    () => hFlex().id("root").child(new Button("a").label("A")).child(new Button("b").label("B")),
    WIDE,
  );
  t.press("tab tab");
  const snapshot = () => [t.outline(), t.layoutTree(), t.stats().entities, t.stats().timers, t.stats().layoutNodes];
  const [before, pixels] = [snapshot(), t.pixels().data];
  toggle(t);
  await t.settle();
  expect(t.boundsOf("root").width).toBe(600);
  expect(t.window.viewportSize().width).toBe(600);
  expect(t.layoutTree()).not.toContain("Inspector");
  expect(details(t)).toMatch(/^Button #b/);
  t.press("home down");
  toggle(t);
  expect(t.focused()?.name).toBe("B");
  expect(snapshot()).toEqual(before);
  expect(Buffer.compare(t.pixels().data, pixels)).toBe(0);
});

test("a popup stays open while the inspector is used", async () => {
  const t = await show((window) => {
    const state = window.useKeyedState<SelectState>("fruit", (_, cx) =>
      new SelectState(window, cx).options(["Fig", "Pear"]),
    );
    return new Select(state).ariaLabel("Fruit").w(200);
  }, WIDE);
  t.click(t.getByRole("combobox"));
  toggle(t);
  await t.advance(300);
  await pickAt(t, t.getByRole("option", { name: "Pear" }));
  expect(details(t)).toContain("Overlay");
  t.press("escape");
  expect(t.allByRole("option")).toHaveLength(2);
  t.press("down enter");
  expect(t.allByRole("option")).toHaveLength(0);
});

test("it works above a modal dialog, by keyboard alone", async () => {
  const t = await show(() => div().itemsCenter().child("Page"), WIDE);
  toggle(t);
  const dialog = openDialog(t.window, t.app, (modal) => modal.title("Sure?").footer(new Button("ok").label("OK")));
  await t.advance(500);
  const inDialog = t.focused()?.name;
  t.press("f6");
  expect(t.focused()?.name).toBe("Elements");
  for (let presses = 0; presses < 8 && t.focused()?.role !== "tab"; presses++) t.press("shift-tab");
  t.press("end");
  for (let presses = 0; presses < 8 && !t.focused()?.name.includes("itemsCenter"); presses++) t.press("tab");
  t.press("enter");
  await t.settle();
  expect(details(t)).toContain("align-items center no effect");
  t.press("escape");
  expect([dialog.isOpen(), t.focused()?.name]).toEqual([true, inDialog]);
  await pickAt(t, t.getByRole("heading", { name: "Sure?" }));
  expect([dialog.isOpen(), details(t)]).toEqual([true, expect.stringContaining("Role heading")]);
});

test("it lists the app's renders and repaints but not its own, and rests when the app does", async () => {
  class Page implements Render {
    readonly counter;
    constructor(cx: Context<Page>) {
      this.counter = cx.new(() => new Counter());
    }
    render(_window: Window): IntoElement {
      return div().child(this.counter);
    }
  }
  const t = await mountApp((_window, cx) => cx.new<Page>((own) => new Page(own)), WIDE);
  toggle(t);
  await t.settle();
  t.click(t.getByRole("tab", { name: "Frames" }));
  t.click(t.getByRole("checkbox", { name: "Flash repaints" }));
  t.state.counter.update(t.app, (counter, cx) => {
    counter.count++;
    cx.notify();
  });
  await t.advance(200);
  expect(t.pixel(50, 80)).not.toBe("#ffffff");
  await t.advance(2000);
  expect(t.pixel(50, 80)).toBe("#ffffff");
  const frames = () => t.getByRole("region", { name: "Frames" }).text;
  expect(frames()).toMatch(
    /render.*layout.*prepaint.*paint.*Views rendered Counter × 1 Repainted 1\d\d × 1\d\d at 0, 0$/,
  );
  const before = frames();
  t.click(t.getByRole("tab", { name: "Elements" }));
  t.click(t.getByRole("treeitem", { name: /Count 1/ }));
  t.click(t.getByRole("tab", { name: "Frames" }));
  await t.advance(3000);
  expect(frames()).toBe(before);
  expect(t.stats()).toMatchObject({ frameRequested: false, timers: 0 });
});

test("a large tree shows few rows, and follows the app", async () => {
  let count = 3000;
  const t = await show(() => div().children(Array.from({ length: count }, (_, ix) => div().id(ix).h(2))), WIDE);
  toggle(t);
  await t.settle();
  t.press("end");
  expect(details(t)).toMatch(/^div #2999/);
  expect(t.allByRole("treeitem").length).toBeLessThan(30);
  count = 2;
  t.update();
  await t.advance(300);
  expect(t.allByRole("treeitem").map(({ name }) => name)).toEqual(["TestRoot", "div #0", "div #1"]);
  expect(details(t)).not.toContain("#2999");
});

test("branches are read as they expand", async () => {
  const nest = (depth: number): IntoElement =>
    div()
      .id(depth)
      .child(depth < 6 ? nest(depth + 1) : "Leaf");
  const t = await show(() => nest(0), WIDE);
  toggle(t);
  await t.settle();
  t.press("end right right right right right right");
  expect(details(t)).toMatch(/^div #6/);
});

test("it docks at the bottom of a narrow window, and can be moved and resized", async () => {
  const t = await show(() => div(), { width: 800, height: 600 });
  toggle(t);
  expect(t.window.viewportSize()).toEqual({ width: 800, height: 330 });
  t.click(t.getByRole("button", { name: "Dock at the right" }));
  t.drag({ x: 401, y: 300 }, { x: 301, y: 300 });
  t.press("right");
  expect(t.window.viewportSize()).toEqual({ width: 320, height: 600 });
  t.click(t.getByRole("button", { name: "Close the inspector" }));
  expect(t.window.viewportSize()).toEqual({ width: 800, height: 600 });
  expect(() => toggleInspector(t.app as never)).toThrow("expected a Window");
});

test("styles read as in CSS", async () => {
  const columns = "40px repeat(auto-fill, minmax(100px, 1fr))";
  const t = await show(() => div().gridTemplateColumns(columns).gridRows(2).gap(8).opacity(0.5), WIDE);
  toggle(t);
  expect(details(t)).toContain(
    `display grid gap 8px grid-columns ${columns} grid-rows repeat(2, minmax(0, 1fr)) opacity 0.5`,
  );
});
