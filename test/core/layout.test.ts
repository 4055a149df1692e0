import { anchored, createTheme, deferred, div, hFlex, relative, rems, ScrollHandle, vFlex } from "gpui-canvas";
import { expect, test } from "vitest";
import { show } from "../support/app.js";

const LONG = "The quick brown fox jumps over the lazy dog and keeps on running";

test("the scale counts quarters of the theme's font size", async () => {
  const t = await show(() =>
    div()
      .w(400)
      .p2p5()
      .child(div().id("a").w3_4().h(rems(2)).mlNeg1())
      .child(div().id("b").w(relative(0.5)).hPx().mxAuto()),
  );
  expect(t.boundsOf("a")).toEqual({ x: 6, y: 10, width: 285, height: 32 });
  expect(t.boundsOf("b")).toEqual({ x: 105, y: 42, width: 190, height: 1 });
  t.app.setTheme(createTheme({ name: "Big", mode: "light", fontSize: 20 }));
  expect(t.boundsOf("a")).toMatchObject({ y: 12.5, height: 40 });
});

test("a block's children stack, stretch and neither shrink nor grow", async () => {
  const t = await show(() =>
    div()
      .w(200)
      .h(50)
      .children([div().id("a").h(40), div().id("b").h(40).flex1()]),
  );
  expect(t.boundsOf("b")).toEqual({ x: 0, y: 40, width: 200, height: 40 });
});

test("text in a row wraps instead of spilling, and short words stay whole", async () => {
  const t = await show(() => div().child(hFlex().w(220).child("Label").child(LONG)));
  const { bounds } = t.getByText(LONG);
  expect(bounds.x + bounds.width).toBeLessThanOrEqual(220.01);
  expect(bounds.height).toBeGreaterThan(48);
  expect(t.getByText("Label").bounds.height).toBe(24);
});

test("flex1 keeps its content where the parent is sized by it", async () => {
  const t = await show(() =>
    vFlex()
      .itemsStart()
      .child(
        hFlex()
          .id("row")
          .child(div().flex1().child(div().w(70).h(10))),
      ),
  );
  expect(t.boundsOf("row").width).toBe(70);
});

test("a scroll area's children keep their size along its axis", async () => {
  const [down, across] = [new ScrollHandle(), new ScrollHandle()];
  const boxes = () => Array.from({ length: 10 }, () => div().size(50));
  const t = await show(() =>
    div()
      .child(vFlex().h(100).p(10).gap(2).overflowYScroll().trackScroll(down).children(boxes()))
      .child(hFlex().w(100).overflowXScroll().trackScroll(across).children(boxes())),
  );
  expect(down.maxOffset()).toEqual({ x: 0, y: 438 });
  expect(across.maxOffset()).toEqual({ x: 400, y: 0 });
  expect(t.stats().frameRequested).toBe(false);
});

test("truncate and lineClamp limit the height", async () => {
  const t = await show(() =>
    div().w(120).child(div().id("one").truncate().child(LONG)).child(div().id("two").lineClamp(2).child(LONG)),
  );
  expect([t.boundsOf("one").height, t.boundsOf("two").height]).toEqual([24, 48]);
});

test("itemsBaseline lines up texts of different sizes", async () => {
  const row = (id) =>
    div()
      .id(id)
      .flex()
      .children([div().textSize(12).child(`${id} small`), div().textSize(40).child("big")]);
  const t = await show(() => div().child(row("baseline").itemsBaseline()));
  const { y, height } = t.getByText("baseline small").bounds;
  // The big line is 60 high with its baseline near 44; the small one is 18 high with its own near 13.
  expect(y).toBeGreaterThan(28);
  expect(y + height).toBeLessThan(52);
});

test("the root follows the window, and a hidden element takes no room", async () => {
  let hidden = true;
  const t = await show(() =>
    vFlex()
      .id("root")
      .child(
        div()
          .h(30)
          .when(hidden, (box) => box.hidden())
          .child("maybe"),
      )
      .child(div().id("rest").flex1()),
  );
  t.resize(300, 200);
  expect(t.boundsOf("rest")).toEqual({ x: 0, y: 0, width: 300, height: 200 });
  expect(t.text()).toBe("");
  hidden = false;
  t.update();
  expect(t.boundsOf("rest")).toEqual({ x: 0, y: 30, width: 300, height: 170 });
  expect(t.text()).toBe("maybe");
});

test("anchored content opens by its target, and flips and shifts to stay in the window", async () => {
  let place = { x: 10, y: 10 };
  const popup = () => deferred(anchored().gap(4).snapToWindowWithMargin(8).child(div().id("popup").w(100).h(60)));
  const t = await show(() => div().child(div().absolute().left(place.x).top(place.y).size(20).child(popup())), {
    width: 300,
    height: 200,
  });
  expect(t.boundsOf("popup")).toMatchObject({ x: 10, y: 34 });
  place = { x: 278, y: 170 };
  t.update();
  expect(t.boundsOf("popup")).toMatchObject({ x: 192, y: 106 });
});

test("ligatures(false) draws each character as itself", async () => {
  const picture = async (text, ligatures) =>
    (await show(() => div().ligatures(ligatures).child(text), { width: 60, height: 24 })).pixels().data;
  const same = (a, b) => Buffer.compare(a, b) === 0;
  expect(same(await picture("3x4", true), await picture("3x4", false))).toBe(false);
  expect(same(await picture("a->b", true), await picture("a->b", false))).toBe(false);
  expect(same(await picture("axe", true), await picture("axe", false))).toBe(true);
});
