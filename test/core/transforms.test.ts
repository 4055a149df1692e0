import {
  anchored,
  canvas,
  deferred,
  div,
  hFlex,
  linear,
  localEvent,
  relative,
  ScrollHandle,
  uniformList,
} from "gpui-canvas";
import { describe, expect, test } from "vitest";
import { show } from "../support/app.js";

const CORNER = { x: 0, y: 0 };
const box = (left, top, width, height) => div().absolute().left(left).top(top).w(width).h(height);
const rounded = (bounds) => Object.values(bounds).map((value) => Math.round(value) + 0);

describe.each([true, false])("with fastPaths %s", (fastPaths) => {
  test("opacity fades a group as one", async () => {
    const card = () => box(10, 10, 20, 20).bg("#fff");
    const panel = () => box(0, 0, 60, 60).bg("#008080").opacity(0.5).child(card());
    const nested = () =>
      box(100, 0, 60, 60)
        .bg("#000")
        .opacity(0.5)
        .child(
          card()
            .opacity(0.5)
            .child(box(0, 0, 9, 9).bg("#000")),
        );
    const t = await show(() => div().child(panel()).child(nested()), { fastPaths });
    const red = (x, y) => Number.parseInt(t.pixel(x, y).slice(1, 3), 16);
    expect(t.pixel(20, 20)).toBe("#ffffff");
    for (const [x, y, expected] of [
      [50, 50, 127.5],
      [125, 25, 191.5],
      [112, 12, 127.5],
    ]) {
      expect(Math.abs(red(x, y) - expected)).toBeLessThan(2);
    }
  });

  test("a rotation turns pixels, hits and bounds about the centre", async () => {
    const clicks = [];
    const bar = box(50, 90, 100, 20).id("bar").bg("#00f").transform({ rotate: 0.25 });
    const tip = box(80, 0, 20, 20)
      .bg("#f00")
      .role("button")
      .onClick((event) => clicks.push(event));
    const t = await show(() => div().child(bar.copy().child(tip)), { fastPaths });
    expect([t.pixel(100, 60), t.pixel(100, 140), t.pixel(60, 100)]).toEqual(["#0000ff", "#ff0000", "#ffffff"]);
    expect(rounded(t.boundsOf("bar"))).toEqual([90, 50, 20, 100]);
    expect(rounded(t.getByRole("button").bounds)).toEqual([90, 130, 20, 20]);
    t.click({ x: 140, y: 100 });
    t.click({ x: 100, y: 145 });
    expect(clicks.map(({ position }) => position)).toEqual([{ x: 100, y: 145 }]);
    expect([localEvent(clicks[0]).position, localEvent(clicks[0]).bounds].flatMap(rounded)).toEqual([
      145, 100, 130, 90, 20, 20,
    ]);
  });

  test("scaled text is drawn at its new size, exactly as at that pixel ratio", async () => {
    const text = () => div().w(120).p1().border1().roundedMd().child("Sharp 12");
    const zoomed = await show(() => div().child(text().transform({ scale: 2, origin: CORNER })), {
      width: 260,
      height: 80,
      fastPaths,
    });
    const dense = await show(() => div().child(text()), { width: 130, height: 40, scale: 2, fastPaths });
    expect(Buffer.compare(zoomed.pixels().data, dense.pixels().data)).toBe(0);
  });
});

describe("transforms", () => {
  test("nest, take an origin, flip, and leave layout alone", async () => {
    const inner = () =>
      div()
        .id("inner")
        .size(20)
        .transform({ scale: { x: -1, y: 2 }, origin: { x: relative(1), y: 0 } });
    const outer = () => div().w(100).translate(5, 0).transform({ scale: 2, origin: CORNER }).child(inner());
    const t = await show(() => div().child(outer()).child(div().id("next").h(5)));
    expect(rounded(t.boundsOf("inner"))).toEqual([45, 0, 40, 80]);
    expect(t.boundsOf("next").y).toBe(20);
  });

  test("a corner that is turned away takes no pointer, and a scale of 0 shows and takes nothing", async () => {
    let clicks = 0;
    const target = (left, transform) =>
      box(left, 50, 100, 100)
        .bg("#000")
        .transform(transform)
        .onClick(() => clicks++);
    const t = await show(() =>
      div()
        .child(target(50, { rotate: 0.125 }))
        .child(target(200, { scale: 0 })),
    );
    for (const x of [52, 250]) t.click({ x, y: x === 52 ? 52 : 100 });
    expect([clicks, t.pixel(52, 52), t.pixel(250, 100)]).toEqual([0, "#ffffff", "#ffffff"]);
    t.click({ x: 100, y: 35 });
    expect([clicks, t.pixel(100, 35)]).toEqual([1, "#000000"]);
  });

  test("a popup opens at its transformed parent at its own size, and follows it; other deferred content is transformed", async () => {
    let scale = 2;
    const trigger = () =>
      box(20, 10, 40, 10)
        .child(deferred(anchored().child(div().id("popup").size(30).bg("#f00"))))
        .child(deferred(box(100, 0, 10, 10).id("lifted").bg("#00f")));
    const t = await show(() => div().child(div().transform({ scale, origin: CORNER }).child(trigger())));
    expect([t.boundsOf("popup"), t.boundsOf("lifted")].map(rounded)).toEqual([
      [40, 40, 30, 30],
      [240, 20, 20, 20],
    ]);
    expect([t.pixel(68, 68), t.pixel(258, 38)]).toEqual(["#ff0000", "#0000ff"]);
    scale = 1;
    t.update();
    expect(rounded(t.boundsOf("popup"))).toEqual([20, 20, 30, 30]);
    expect([t.pixel(68, 68), t.pixel(258, 38), t.pixel(21, 21)]).toEqual(["#ffffff", "#ffffff", "#ff0000"]);
  });

  test("a zoomed list scrolls, clips, paints and reveals in its own coordinates", async () => {
    const scroll = new ScrollHandle();
    const row = (ix) =>
      hFlex()
        .h(20)
        .focusable()
        .child(ix)
        .child(
          canvas(({ bounds, painter, textColor }) => painter.quad(bounds.x, bounds.y, 5, 5, textColor))
            .size(5)
            .mlAuto()
            .textColor("#f00"),
        );
    const rows = () =>
      uniformList("rows", 50, (range) => range.map(row))
        .w(100)
        .h(50)
        .trackScroll(scroll);
    const t = await show(() => div().child(div().transform({ scale: 2, origin: CORNER }).child(rows())));
    scroll.setOffset({ x: 0, y: 20 });
    expect(t.getByRole("listitem", { name: "3" }).visibleBounds).toEqual({ x: 0, y: 80, width: 200, height: 20 });
    expect(t.pixel(195, 20)).toBe("#ff0000");
    t.press("tab tab tab");
    expect(t.getByRole("listitem", { name: "3" }).visibleBounds.height).toBe(40);
  });

  test("onBoundsChange and a captured pointer report both kinds of coordinates", async () => {
    const log = [];
    const note = (event) => log.push([event, localEvent(event)].map((it) => rounded(it.position ?? it.bounds)));
    let scale = 2;
    const grip = box(10, 10, 20, 20)
      .onBoundsChange(note)
      .onMouseDown("left", (_, window) => window.capturePointer({ onMove: note }));
    const view = { render: () => grip };
    const t = await show(() => div().child(div().transform({ scale, origin: CORNER }).child(view)));
    t.mouseDown({ x: 30, y: 30 });
    t.mouseMove({ x: 100, y: 50 });
    t.mouseUp({ x: 100, y: 50 });
    scale = 3;
    t.update();
    t.pixel(0, 0);
    expect(log).toEqual([
      [
        [20, 20, 40, 40],
        [10, 10, 20, 20],
      ],
      [
        [100, 50],
        [50, 25],
      ],
      [
        [30, 30, 60, 60],
        [10, 10, 20, 20],
      ],
    ]);
  });

  test("bad values are errors that name the call", () => {
    expect(() => div().transform({ scale: NaN })).toThrow("transform(): expected a finite number");
    expect(() => div().transform({ skew: 1 })).toThrow("got skew");
    expect(() => div().transform("scale(2)")).toThrow("transform(): expected an object");
    expect(() => div().transition(-1)).toThrow("transition(): expected 0 or more");
  });
});

describe("transitions", () => {
  const button = () =>
    div().child(
      box(0, 0, 100, 100)
        .id("box")
        .bg("#000")
        .transition(320, linear)
        .hover((style) => style.bg("#fff").transform({ scale: 0.5 })),
    );

  test("ease without rendering or layout, turn back from where they are, and then rest", async () => {
    const t = await show(button);
    const { renders, layouts } = t.stats();
    t.mouseMove({ x: 50, y: 50 });
    expect(t.pixel(50, 50)).toBe("#000000");
    await t.advance(160);
    expect([t.pixel(50, 50), t.boundsOf("box").width]).toEqual(["#808080", 75]);
    t.mouseMove({ x: 200, y: 50 });
    await t.advance(160);
    expect([t.pixel(50, 50), t.boundsOf("box").width]).toEqual(["#404040", 87.5]);
    await t.advance(200);
    expect([t.pixel(50, 50), t.boundsOf("box").width]).toEqual(["#000000", 100]);
    expect(t.stats()).toMatchObject({ renders, layouts, frameRequested: false });
  });

  test("jump with reduced motion", async () => {
    const t = await show(button, { reducedMotion: true });
    t.mouseMove({ x: 50, y: 50 });
    expect([t.pixel(50, 50), t.boundsOf("box").width, t.stats().frameRequested]).toEqual(["#ffffff", 50, false]);
  });

  test("ease opacity and inherited colours between renders, which do not start them again", async () => {
    let on = false;
    const swatch = () =>
      canvas(({ bounds, painter, textColor }) => painter.quad(bounds.x, bounds.y, 9, 9, textColor)).size(9);
    const t = await show(() =>
      div()
        .textColor("#f00")
        .child(
          div()
            .transition(320, linear)
            .when(on, (self) => self.textColor("#00f"))
            .child(swatch()),
        )
        .child(
          div()
            .h(9)
            .bg("#000")
            .transition(320, linear)
            .opacity(on ? 0 : 1),
        ),
    );
    on = true;
    for (let step = 0; step < 2; step++) {
      t.update();
      await t.advance(80);
    }
    expect(t.pixel(4, 4)).toBe("#800080");
    expect(t.pixel(4, 13)).toMatch(/^#(7f|80){3}$/);
  });

  test("do not run for an element that appears, nor carry over to a row that is reused", async () => {
    const scroll = new ScrollHandle();
    const row = (ix) =>
      div()
        .h(20)
        .transition(320)
        .bg(ix < 50 ? "#f00" : "#00f");
    const t = await show(() =>
      uniformList("rows", 100, (range) => range.map(row))
        .h(100)
        .trackScroll(scroll),
    );
    expect(t.pixel(5, 5)).toBe("#ff0000");
    for (const y of [500, 1500]) {
      scroll.setOffset({ x: 0, y });
      t.pixel(0, 0);
    }
    expect(t.pixel(5, 5)).toBe("#0000ff");
  });
});

describe("stacking", () => {
  test("zIndex orders siblings for painting and for the pointer, but not for reading", async () => {
    const clicked = [];
    let top = "a";
    const layer = (name, fill) => ({
      render: () =>
        box(0, 0, 50, 50)
          .bg(fill)
          .zIndex(name === top ? 1 : 0)
          .onClick(() => clicked.push(name))
          .child(name),
    });
    const t = await show(() => div().child(layer("a", "#f00")).child(layer("b", "#00f")));
    t.click({ x: 40, y: 40 });
    expect([t.pixel(40, 40), t.text()]).toEqual(["#ff0000", "a b"]);
    top = "b";
    t.update();
    t.click({ x: 40, y: 40 });
    expect([t.pixel(40, 40), clicked]).toEqual(["#0000ff", ["a", "b"]]);
  });

  test("a sticky heading stays at its inset, above the rows, until its section pushes it out", async () => {
    const scroll = new ScrollHandle();
    const section = (id) => div().child(div().id(id).sticky().top(5).h(20).bg("#f00")).child(div().h(180).bg("#00f"));
    const footer = () => div().id("footer").sticky().bottom0().h(10);
    const t = await show(() =>
      div().child(
        div().h(100).overflowYScroll().trackScroll(scroll).child(section("a")).child(section("b")).child(footer()),
      ),
    );
    const topsAt = (y) => {
      scroll.setOffset({ x: 0, y });
      return ["a", "b", "footer"].map((id) => t.boundsOf(id).y);
    };
    expect([0, 50, 190, 250].map(topsAt)).toEqual([
      [5, 200, 90],
      [5, 150, 90],
      [-10, 10, 90],
      [-70, 5, 90],
    ]);
    expect(t.pixel(10, 10)).toBe("#ff0000");
  });
});
