import {
  Button,
  type ButtonVariant,
  darkTheme,
  div,
  hFlex,
  highContrastTheme,
  Icon,
  IconName,
  lightTheme,
  Size,
} from "gpui-canvas";
import { describe, expect, test, vi } from "vitest";
import { show } from "../support/app.js";

describe("Button", () => {
  test("is pressed by mouse, finger, Enter, Space and a screen reader", async () => {
    const sources: string[] = [];
    const t = await show(() =>
      hFlex().child(new Button("go").label("Go").onClick(({ source }) => sources.push(source))),
    );
    const button = t.getByRole("button", { name: "Go" });
    t.press("tab enter space");
    t.click(button);
    t.tap(button);
    t.assist(button, "click");
    t.click(button, { button: "right" });
    expect(sources).toEqual(["keyboard", "keyboard", "mouse", "touch", "assistive"]);
  });

  test("passes a key press to a wrapper that listens for clicks", async () => {
    const heard = vi.fn();
    const t = await show(() => div().onClick(heard).child(new Button("go").label("Go")));
    t.press("tab enter");
    expect(heard.mock.calls.length).toBe(1);
  });

  test.each(["disabled", "loading"] as const)("fires nothing by any route while %s", async (state) => {
    const events: unknown[] = [];
    const heard = (event: unknown): number => events.push(event);
    const t = await show(() => {
      const button = new Button("go").label("Go").onClick(heard).onDoubleClick(heard).onAuxClick(heard);
      button.onAnyMouseDown(heard).captureAnyMouseDown(heard).onAnyMouseUp(heard).onLongPress(heard).onKeyDown(heard);
      button
        .onDrag({})
        .onDragEnd(heard)
        .enhance((element) => element.onClick(heard));
      return hFlex().onClick(heard).child(button[state]());
    });
    const button = t.getByRole("button", { name: "Go", disabled: true });
    t.doubleClick(button);
    t.click(button, { button: "middle" });
    t.tap(button);
    t.drag(button, { x: button.bounds.x + 4, y: button.bounds.y + 8 });
    t.touch("down", button);
    await t.advance(600);
    t.touch("up");
    t.assist(button, "click");
    expect(t.focused()?.name).toBe("Go");
    t.press("enter space down");
    expect(events).toEqual([]);
  });

  test("Tab skips a disabled button, stops at a loading one, and goes on from one that disabled itself", async () => {
    let used = false;
    const t = await show((_window, cx) => {
      const use = (): void => {
        used = true;
        cx.notify();
      };
      return hFlex()
        .child(new Button("a").label("First"))
        .child(new Button("b").label("Once").disabled(used).onClick(use))
        .child(new Button("c").label("Busy").loading());
    });
    t.press("tab tab enter");
    expect(t.focused()).toMatchObject({ name: "Once", states: { disabled: true } });
    t.press("tab");
    expect(t.focused()).toMatchObject({ name: "Busy", states: { busy: true } });
    t.press("shift-tab");
    expect(t.focused()?.name).toBe("First");
  });

  test("with only an icon, is square and named by its label, its tooltip or its id", async () => {
    const t = await show(() =>
      hFlex()
        .child(new Button("a").icon(IconName.Info).ariaLabel("About"))
        .child(new Button("b").icon(IconName.Trash).tooltip("Delete draft"))
        .child(new Button("zoomIn").icon(IconName.Plus))
        .child(new Button("edit-3").text().icon(IconName.Edit))
        .child(new Button("more").icon(new Icon(IconName.MoreHorizontal).small()).loading()),
    );
    const buttons = t.allByRole("button");
    expect(buttons.map(({ name }) => name)).toEqual(["About", "Delete draft", "Zoom in", "Edit 3", "More"]);
    for (const { bounds, description } of buttons)
      expect([bounds.width, bounds.height, description]).toEqual([32, 32, ""]);
  });

  test("is a toggle only once it is given selected", async () => {
    const t = await show(() =>
      hFlex().children([new Button("a"), new Button("b").selected(false), new Button("c").selected()]),
    );
    expect(t.allByRole("button").map(({ states }) => states.pressed)).toEqual([undefined, false, true]);
  });

  test("has four heights, takes styles, and cuts a label that does not fit", async () => {
    const t = await show(() =>
      div()
        .w(200)
        .children(Object.values(Size).map((size) => new Button(size).label(size).withSize(size)))
        .child(new Button("row").label("Row").ghost().wFull().justifyStart())
        .child(new Button("long").label("word ".repeat(40)).iconAfter(new Icon(IconName.Check).id("end"))),
    );
    expect(Object.values(Size).map((size) => t.boundsOf(size).height)).toEqual([22, 28, 32, 40]);
    expect(t.getByText("Row").bounds.x).toBe(13);
    const { x, width } = t.getByText(/^word/).bounds;
    expect(x).toBeGreaterThan(0);
    expect(x + width).toBeLessThan(200 - 16);
  });

  test.each([lightTheme(), darkTheme(), highContrastTheme()])("shows the fills of $name", async (theme) => {
    const variants = ["primary", "secondary", "destructive"] as const satisfies ButtonVariant[];
    const t = await show(() =>
      hFlex().children(variants.map((name) => new Button(name).label(name).withVariant(name))),
    );
    t.update((_view, _window, cx) => cx.setTheme(theme));
    for (const name of variants) {
      const { x, y } = t.boundsOf(name);
      const point = { x: x + 5, y: y + 16 };
      const fills = [t.pixel(point.x, point.y)];
      t.mouseMove(point);
      fills.push(t.pixel(point.x, point.y));
      t.mouseDown(point);
      fills.push(t.pixel(point.x, point.y));
      t.mouseUp(point);
      expect(fills).toEqual([theme[name], theme[`${name}Hover`], theme[`${name}Active`]].map((fill) => fill.toHex()));
    }
  });
});
