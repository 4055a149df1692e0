import { deferred, div, ExternalFiles, MouseButton } from "gpui-canvas";
import { describe, expect, test } from "vitest";
import { show } from "../support/app.js";

const at = (x, y) => ({ x, y });
const box = (x, y, side) => div().absolute().left(x).top(y).size(side);

describe("hit testing", () => {
  test("takes the topmost element, respects clips and rounded corners, and goes through bare wrappers", async () => {
    const log = [];
    const named = (name, element) => element.onClick(() => log.push(name));
    const t = await show(() =>
      div()
        .child(deferred(named("deferred", box(0, 0, 10))))
        .child(named("under", box(0, 0, 100)))
        .child(named("round", box(50, 50, 100).roundedFull()))
        .child(
          box(200, 0, 20)
            .overflowHidden()
            .child(named("clipped", box(0, 0, 100))),
        )
        .child(box(300, 0, 20).child(named("spilled", box(0, 0, 100))))
        .child(box(20, 0, 10).bg("red"))
        .child(named("ghost", box(0, 0, 500).pointerEventsNone()))
        .child(box(0, 0, 500)),
    );
    for (const [x, y] of [
      [5, 5],
      [25, 5],
      [55, 55],
      [90, 90],
      [210, 10],
      [250, 10],
      [350, 10],
    ])
      t.click(at(x, y));
    expect(log).toEqual(["deferred", "under", "round", "clipped", "spilled"]);
  });

  test("events are captured, then bubble, until one is stopped", async () => {
    const log = [];
    let stopAt = "";
    const note = (name) => (_event, _window, cx) => {
      log.push(name);
      if (name === stopAt) cx.stopPropagation();
    };
    const both = (name) =>
      div()
        .size(50)
        .captureAnyMouseDown(note(`capture ${name}`))
        .onAnyMouseDown(note(name));
    const t = await show(() => both("outer").child(both("inner")));
    t.click(at(5, 5));
    expect(log.splice(0)).toEqual(["capture outer", "capture inner", "inner", "outer"]);
    stopAt = "inner";
    t.click(at(5, 5));
    expect(log).toEqual(["capture outer", "capture inner", "inner"]);
  });
});

test("clicks need press and release on one element, and count by time and button", async () => {
  const log = [];
  const t = await show(() =>
    div().child(
      box(0, 0, 50)
        .onClick(({ clickCount }) => log.push(`click ${clickCount}`))
        .onDoubleClick(() => log.push("double"))
        .onAuxClick(({ button }) => log.push(button)),
    ),
  );
  t.drag(at(5, 5), at(80, 80));
  t.drag(at(80, 80), at(5, 5));
  expect(log).toEqual([]);
  t.doubleClick(at(5, 5));
  await t.advance(600);
  t.mouseDown();
  t.mouseUp();
  for (const button of ["right", "middle", "back", "forward"]) t.click(at(5, 5), { button });
  expect(log).toEqual(["click 1", "click 2", "double", "click 1", "right", "middle", "back", "forward"]);
  expect([t.mouseDown(at(5, 5), { button: "right" }), t.mouseDown(at(90, 90), { button: "right" })]).toEqual([
    true,
    false,
  ]);
});

test("a press outside is not one inside, or inside a deferred descendant", async () => {
  let outside = 0;
  const t = await show(() =>
    div().child(
      box(0, 0, 50)
        .onMouseDownOut(() => outside++)
        .child(deferred(box(100, 0, 50).occlude())),
    ),
  );
  t.click(at(5, 5));
  t.click(at(105, 5));
  expect(outside).toBe(0);
  t.click(at(75, 5));
  expect(outside).toBe(1);
});

test("hover, active and group styles, the cursor, and hover under a still pointer", async () => {
  const log = [];
  let x = 0;
  const t = await show(() =>
    div().child(
      box(x, 0, 50)
        .group("card")
        .cursorColResize()
        .active((style) => style.bg("#00f"))
        .hover((style) => style.bg("#f00"))
        .onHover((over) => log.push(over))
        .child(box(40, 40, 10).groupHover("card", (style) => style.bg("#0f0"))),
    ),
  );
  t.mouseMove(at(5, 5));
  expect([t.pixel(5, 5), t.pixel(45, 45), t.cursor]).toEqual(["#ff0000", "#00ff00", "col-resize"]);
  t.mouseDown();
  expect(t.pixel(5, 5)).toBe("#0000ff");
  t.mouseUp();
  x = 100;
  t.update();
  expect([t.pixel(105, 5), t.pixel(145, 45), t.cursor]).toEqual(["#ffffff", "#ffffff", "default"]);
  x = 0;
  t.update();
  t.mouseLeave();
  expect(log).toEqual([true, false, true, false]);
});

describe("a captured pointer", () => {
  test.each([
    ["release outside", (t) => t.mouseUp(at(-40, 900)), false],
    ["pointercancel", (t) => t.cancelPointer(), true],
    ["Escape", (t) => t.press("escape"), true],
  ])("ends exactly once on %s", async (_name, finish, cancelled) => {
    const log = [];
    const capture = { onMove: ({ position }) => log.push(position.x), onEnd: (event) => log.push(event.cancelled) };
    const t = await show(() =>
      div().child(
        box(0, 0, 50)
          .onMouseDown(MouseButton.Left, (_event, window) => window.capturePointer(capture))
          .onClick(() => log.push("click")),
      ),
    );
    t.mouseDown(at(5, 5));
    t.mouseMove(at(-40, 900));
    finish(t);
    t.mouseUp(at(5, 5));
    t.mouseMove(at(6, 6));
    expect(log).toEqual([-40, cancelled]);
  });
});

describe("drag and drop", () => {
  class Card {}
  class Other {}

  async function board() {
    const log = [];
    const preview = (_card, _grab, _window, cx) => cx.new(() => ({ render: () => div().size(20).bg("#00f") }));
    const target = (x, type) =>
      box(x, 0, 50)
        .dragOver(type, (style) => style.bg("#0f0"))
        .onDrop(type, () => log.push(`drop ${type.name}`));
    const t = await show(() =>
      div()
        .child(
          box(0, 0, 50)
            .onDrag(new Card(), preview)
            .onClick(() => log.push("click"))
            .onDragEnd(({ dropped }) => log.push(dropped)),
        )
        .child(target(100, Card))
        .child(target(200, Other))
        .child(box(300, 0, 50).onDrop(ExternalFiles, ({ files }) => log.push(files[0].name))),
    );
    return { t, log };
  }

  test("shows a preview, lights the right target and drops there", async () => {
    const { t, log } = await board();
    const { entities } = t.stats();
    t.mouseDown(at(5, 5));
    t.mouseMove(at(205, 5));
    expect([t.pixel(210, 10), t.pixel(245, 45)]).toEqual(["#0000ff", "#ffffff"]);
    t.mouseMove(at(105, 5));
    expect([t.pixel(210, 10), t.pixel(145, 45)]).toEqual(["#ffffff", "#00ff00"]);
    t.mouseUp();
    expect([t.pixel(110, 10), t.pixel(145, 45)]).toEqual(["#ffffff", "#ffffff"]);
    expect(log).toEqual(["drop Card", true]);
    expect(t.stats().entities).toBe(entities);
  });

  test("ends once without a drop when cancelled or let go elsewhere", async () => {
    const { t, log } = await board();
    t.drag(at(5, 5), at(205, 5));
    t.mouseDown(at(5, 5));
    t.mouseMove(at(105, 5));
    t.cancelPointer();
    t.mouseUp(at(105, 5));
    expect(log).toEqual([false, false]);
  });

  test("lights a part of a group that is dragged over", async () => {
    const hint = () => box(0, 0, 10).groupDragOver("zone", Card, (style) => style.bg("#0f0"));
    const t = await show(() =>
      div()
        .child(box(0, 0, 50).onDrag(new Card()))
        .child(box(100, 0, 50).group("zone").child(hint())),
    );
    t.mouseMove(at(140, 40));
    expect(t.pixel(105, 5)).toBe("#ffffff");
    t.mouseDown(at(5, 5));
    t.mouseMove(at(140, 40));
    expect(t.pixel(105, 5)).toBe("#00ff00");
    t.mouseUp();
    expect(t.pixel(105, 5)).toBe("#ffffff");
  });

  test("takes files from outside only where they are wanted", async () => {
    const { t, log } = await board();
    const files = [new File([], "tides.csv")];
    expect([t.dropFiles(at(105, 5), files), t.dropFiles(at(305, 5), files)]).toEqual([false, true]);
    expect(log).toEqual(["tides.csv"]);
  });
});

test("a finger taps, long-presses, and otherwise acts as a right click when it rests", async () => {
  const log = [];
  const t = await show(() =>
    div()
      .child(
        box(0, 0, 50)
          .onClick(({ source }) => log.push(source))
          .onLongPress(() => log.push("long")),
      )
      .child(box(100, 0, 50).onAuxClick(({ button }) => log.push(button))),
  );
  t.tap(at(5, 5));
  for (const x of [5, 105]) {
    t.touch("down", at(x, 5));
    await t.advance(600);
    t.touch("up");
  }
  expect(log).toEqual(["touch", "long", "right"]);
});

test("text that opts in is selected by dragging, by double click and by select-all, and copied", async () => {
  const t = await show(() =>
    div().child(div().selectText().child("first line").child("second line")).child("not this"),
  );
  const [first, second] = [t.getByText("first line").bounds, t.getByText("second line").bounds];
  t.drag(at(0, first.y + 10), at(700, second.y + 10));
  expect(t.copy()).toEqual({ text: "first line\nsecond line" });
  expect(t.pixel(2, 1)).not.toBe("#ffffff");
  t.doubleClick(at(20, second.y + 10));
  expect(t.copy()).toEqual({ text: "second" });
  t.press("secondary-a");
  expect(t.copy()).toEqual({ text: "first line\nsecond line" });
  t.doubleClick(at(10, t.getByText("not this").bounds.y + 10));
  expect([t.copy(), t.pixel(2, 1)]).toEqual([undefined, "#ffffff"]);
});
