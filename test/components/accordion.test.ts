import { Accordion, AccordionItem, Button, div } from "gpui-canvas";
import type { TestRoot, TestWindow } from "gpui-canvas/testing";
import { expect, test, vi } from "vitest";
import { show } from "../support/app.js";

function accordion(): Accordion {
  const item = (name: string): AccordionItem =>
    new AccordionItem(name).disabled(name === "C").child(
      div()
        .h(100)
        .child(new Button("in").label(`In ${name}`)),
    );
  return new Accordion("faq").children([..."ABCD"].map(item));
}

const open = (t: TestWindow<TestRoot>): string =>
  t
    .allByRole("region")
    .map(({ name }) => name)
    .join("");

test("one section is open at a time, and a disabled one never", async () => {
  const t = await show(() => accordion().defaultOpen(["D"]), { reducedMotion: true });
  expect(t.allByRole("heading", { level: 3 })).toHaveLength(4);
  const seen = [..."ABCB"].map((name) => {
    t.click(t.getByRole("button", { name }));
    return open(t);
  });
  expect(seen).toEqual(["A", "B", "B", ""]);
});

test("the keyboard moves between headers, opens several, and enters only open panels", async () => {
  const changed = vi.fn();
  const t = await show(() => accordion().multiple().onChange(changed));
  const visited = "tab down down down up home end".split(" ").map((key) => {
    t.press(key);
    return t.focused()?.name;
  });
  expect(visited.join("")).toBe("ABDADAD");
  t.press("enter home space tab down");
  expect(changed.mock.calls.map(([values]) => values)).toEqual([["D"], ["A", "D"]]);
  expect(t.allByRole("button", { expanded: true }).map(({ name }) => name)).toEqual(["A", "D"]);
  expect(t.focused()?.name).toBe("In A");
  t.press("tab tab");
  expect(t.focused()?.name).toBe("D");
});

test("a panel slides open and shut, then rests", async () => {
  const t = await show(() => div().child(accordion()));
  const top = (): number => t.getByRole("button", { name: "B" }).bounds.y;
  const shut = top();
  t.press("tab enter");
  await t.advance(64);
  const midway = top() - shut;
  await t.advance(300);
  expect(top() - shut).toBe(114);
  expect(midway).toBeGreaterThan(10);
  expect(midway).toBeLessThan(110);
  t.press("enter");
  await t.advance(300);
  expect([top(), t.stats().frameRequested]).toEqual([shut, false]);
});

test("Tab passes over a panel that is sliding shut", async () => {
  const t = await show(() => accordion().defaultOpen(["A"]));
  t.press("tab enter tab");
  await t.advance(300);
  expect(t.focused()?.name).toBe("B");
});

test("a view that keeps the open sections decides them, and the focus leaves one that it closes", async () => {
  let values = ["B"];
  const t = await show(() => accordion().open(values));
  t.press("tab enter tab tab");
  expect([open(t), t.focused()?.name]).toEqual(["B", "In B"]);
  values = [];
  t.update();
  await t.advance(300);
  expect([open(t), t.focused()?.name]).toEqual(["", "B"]);
});

test("two sections cannot share a value", () => {
  expect(() => accordion().child(new AccordionItem("A"))).toThrow(/two items have the value "A"/);
});
