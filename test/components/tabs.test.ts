import { Button, div, Tab, Tabs, vFlex } from "gpui-canvas";
import type { TestRoot, TestWindow } from "gpui-canvas/testing";
import { expect, test, vi } from "vitest";
import { show } from "../support/app.js";

type Shown = TestWindow<TestRoot>;

function tabs(): Tabs {
  const tab = (name: string): Tab => new Tab(name).disabled(name === "C").child(`Panel ${name}`);
  return new Tabs("tabs").ariaLabel("Letters").children([..."ABCD"].map(tab));
}

function documents(count: number, width = 800): Promise<Shown> {
  let names = Array.from({ length: count }, (_, ix) => `File ${ix}`);
  return show(
    (_window, cx) =>
      new Tabs("files")
        .withVariant("document")
        .children(names.map((name) => new Tab(name).closable().child(`Text of ${name}`)))
        .onClose((name) => {
          names = names.filter((other) => other !== name);
          cx.notify();
        }),
    { width },
  );
}

const selected = (t: Shown): string => t.getByRole("tab", { selected: true }).name;

function selectedAfter(t: Shown, keys: string): string[] {
  return keys.split(" ").map((key) => {
    t.press(key);
    return selected(t);
  });
}

function isWhollyInSight(t: Shown, name: string): boolean {
  const { bounds, visibleBounds } = t.getByRole("tab", { name });
  return Math.abs(bounds.width - visibleBounds.width) < 0.01;
}

test("a click selects a tab and shows its panel, which the tab names", async () => {
  const changed = vi.fn();
  const t = await show(() => tabs().defaultSelected("D").onChange(changed));
  expect(t.getByRole("tablist").name).toBe("Letters");
  for (const name of "DBCB") t.click(t.getByRole("tab", { name }));
  expect(t.getByRole("tabpanel")).toMatchObject({ name: "B", text: "Panel B" });
  expect(changed.mock.calls.map(([value]) => value)).toEqual(["B"]);
});

test("the arrows wrap and skip disabled tabs, and the list is one tab stop", async () => {
  const t = await show(() => div().child(tabs()).child(new Button("after").label("After")));
  expect(selectedAfter(t, "tab right right right left home end down").join("")).toBe("ABDADADD");
  t.press("left tab");
  expect(t.focused()?.role).toBe("tabpanel");
  t.press("tab shift-tab shift-tab");
  expect(t.focused()).toMatchObject({ role: "tab", name: "B" });
});

test("vertical tabs take Up and Down", async () => {
  const t = await show(() => tabs().vertical());
  expect(t.getByRole("tablist").states.orientation).toBe("vertical");
  expect(selectedAfter(t, "tab down right up up").join("")).toBe("ABBAD");
});

test("with manual activation, only Enter and Space select, and Tab comes back to the selected one", async () => {
  const t = await show(() => tabs().manualActivation());
  expect(selectedAfter(t, "tab right right enter left space home").join("")).toBe("AAADDBB");
  t.press("tab shift-tab");
  expect(t.focused()).toMatchObject({ role: "tab", name: "B" });
});

test("a view that keeps the selection decides it", async () => {
  const changed = vi.fn();
  const t = await show(() => tabs().selected("B").onChange(changed));
  t.click(t.getByRole("tab", { name: "A" }));
  expect([selected(t), changed.mock.calls[0][0]]).toEqual(["B", "A"]);
});

test("Delete closes a tab, and its neighbour gets the selection and the focus", async () => {
  const t = await documents(3);
  t.press("tab right delete");
  expect([selected(t), t.focused()?.name]).toEqual(["File 2", "File 2"]);
  t.press("delete");
  expect([selected(t), t.focused()?.name]).toEqual(["File 0", "File 0"]);
  t.press("delete");
  expect(t.text()).toBe("");
});

test("the close button and the middle button close a tab without selecting it", async () => {
  const t = await documents(4);
  t.click(t.getByRole("button", { name: "Close File 2" }));
  t.click(t.getByRole("tab", { name: "File 3" }), { button: "middle" });
  expect(t.allByRole("tab").map(({ name }) => name)).toEqual(["File 0", "File 1"]);
  expect(selected(t)).toBe("File 0");
});

test("a full bar scrolls by wheel and by its arrows, and keeps the selected tab in sight", async () => {
  const t = await documents(20, 400);
  const firstX = (): number => t.getByRole("tab", { name: "File 0" }).bounds.x;
  const start = firstX();
  t.wheel(t.getByRole("tablist"), { x: 50 });
  expect(firstX()).toBe(start - 50);
  t.click({ x: 390, y: 16 });
  expect(firstX()).toBeLessThan(start - 250);
  expect(selected(t)).toBe("File 0");
  t.press("tab end");
  expect(isWhollyInSight(t, "File 19")).toBe(true);
  t.resize(250, 300);
  expect(isWhollyInSight(t, "File 19")).toBe(true);
});

test("a tab that starts selected is scrolled to, and the page is not", async () => {
  const many = (): Tab[] => Array.from({ length: 30 }, (_, ix) => new Tab(`Tab ${ix}`));
  const t = await show(
    () =>
      div()
        .sizeFull()
        .overflowYScroll()
        .child(div().id("top").h(400))
        .child(new Tabs("t").selected("Tab 20").children(many())),
    { width: 300, height: 300 },
  );
  expect(t.boundsOf("top").y).toBe(0);
  t.wheel({ x: 10, y: 10 }, { y: 1000 });
  expect(isWhollyInSight(t, "Tab 20")).toBe(true);
});

test("mistakes are named", async () => {
  expect(() => tabs().child(new Tab("A"))).toThrow(/two tabs have the value "A"/);
  await expect(show(() => tabs().child(new Tab("E").closable()))).rejects.toThrow(/no onClose/);
});

test.each([false, true])(
  "the focus moves from a panel that goes to the next (in a focusable box: %s)",
  async (boxed) => {
    let step = "Address";
    const t = await show((_window, cx) => {
      const next = new Button("next").onClick(() => {
        step = "Payment";
        cx.notify();
      });
      const steps = new Tabs("steps")
        .selected(step)
        .child(new Tab("Address").child(next))
        .child(new Tab("Payment").child("Card"));
      return div().focusable(boxed).tabStop(false).child(steps);
    });
    t.press("tab tab tab enter");
    expect([t.focused()?.role, t.focused()?.name]).toEqual(["tabpanel", "Payment"]);
  },
);

test("a panel that fills its parent ends where the column around the tabs does", async () => {
  const filling = new Tab("All").child(div().id("filling").sizeFull());
  const t = await show(() => vFlex().h(300).child(new Tabs("views").child(filling)));
  const { y, height } = t.boundsOf("filling");
  expect(y + height).toBe(300);
});

test("a long panel keeps its height in a column that scrolls", async () => {
  const long = new Tab("All").child(div().h(900).flexNone());
  const t = await show(() => vFlex().id("page").h(300).overflowYScroll().child(new Tabs("views").child(long)));
  expect(t.getByRole("tabpanel").bounds.height).toBe(900);
});
