import {
  div,
  Input,
  type IntoElement,
  ListState,
  list,
  size,
  uniformList,
  VirtualList,
  VirtualListScrollHandle,
} from "gpui-canvas";
import { describe, expect, test } from "vitest";
import { show } from "../support/app.js";

/** Ten rows fit. */
const SIZE = { width: 300, height: 200 };
const MIDDLE = { x: 100, y: 100 };
const COUNT = 1000;

const button = (ix: number): IntoElement => div().h(20).role("button").focusable().child(`Row ${ix}`);

function uniform(row: (ix: number) => IntoElement): () => IntoElement {
  return () => uniformList("rows", COUNT, (range) => range.map(row));
}

function sized(row: (ix: number) => IntoElement): () => IntoElement {
  const handle = new VirtualListScrollHandle();
  return () => new VirtualList(handle, COUNT, () => size(0, 20), row);
}

function measured(row: (ix: number) => IntoElement): () => IntoElement {
  const state = new ListState(COUNT);
  return () => list(state, row);
}

describe.each([uniform, sized, measured].map((make) => [make.name, make] as const))("in a %s list", (_name, make) => {
  test("the focus follows the scroll keys to the nearest item that shows whole", async () => {
    const t = await show(make(button), SIZE);
    t.click(t.getByText("Row 3"));
    const stops = ["down", "down", "pagedown", "pageup", "end", "pageup", "home"].map((key) => {
      t.press(key);
      return [t.focused()?.name, t.focused()?.visibleBounds.height];
    });
    expect(stops).toEqual([3, 4, 13, 13, 999, 990, 0].map((ix) => [`Row ${ix}`, 20]));
  });

  test("an item without a tab stop takes the focus itself, and the keys go on scrolling", async () => {
    const t = await show(
      make((ix) => (ix % 100 === 0 ? button(ix) : div().h(20).child(`Row ${ix}`))),
      SIZE,
    );
    t.click(t.getByText("Row 0"));
    t.press("down");
    expect(t.focused()).toMatchObject({ role: "listitem", text: "Row 2" });
    t.press("pagedown");
    expect(t.focused()).toMatchObject({ role: "listitem", text: "Row 11" });
    t.press("home");
    expect(t.focused()).toMatchObject({ role: "button", name: "Row 0" });
  });
});

test("the wheel leaves the focus in a field, and so do the keys that edit it out of view", async () => {
  const field = (ix: number): IntoElement => new Input(`field ${ix}`).h(20).ariaLabel(`Field ${ix}`);
  const t = await show(uniform(field), SIZE);
  t.click(t.getByRole("textbox", { name: "Field 1" }));
  t.wheel(MIDDLE, { y: 3000 });
  t.type("a b");
  t.press("left home end");
  expect(t.focused()?.name).toBe("Field 1");
});

test("a listener that moves the focus on a scroll key has the last word", async () => {
  const rows = uniform(button);
  const t = await show(
    () =>
      div()
        .onKeyDown((_event, window) => window.focusPrev())
        .child(div().h(20).role("button").focusable().child("Before"))
        .child(div().h(180).child(rows())),
    SIZE,
  );
  t.click(t.getByText("Row 0"));
  t.press("pagedown");
  expect(t.focused()?.name).toBe("Before");
});
