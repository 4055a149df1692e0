import { Animation, anchored, canvas, deferred, div, ScrollHandle, styledText, uniformList, vFlex } from "gpui-canvas";
import { describe, expect, test } from "vitest";
import { mountApp, show } from "../support/app.js";
import { Random } from "../support/random.js";

const COLORS = ["#d33", "#3a5", "#36c", "#fc0", "#00000040"];
const WORDS = ["a", "Wide words", "jumpy gig", "12", "13", "A much longer piece of text"];
const STYLES = [
  (box) => box.flex(),
  (box) => box.flexCol(),
  (box) => box.flex().flexWrap(),
  (box) => box.flex().itemsCenter().justifyCenter(),
  (box) => box.flex1(),
  (box) => box.p2(),
  (box) => box.gap1(),
  (box) => box.w20(),
  (box) => box.h10(),
  (box) => box.w1_2(),
  (box) => box.minW8(),
  (box) => box.border1(),
  (box) => box.textLg(),
  (box) => box.textXs(),
  (box) => box.textRight(),
  (box) => box.truncate(),
  (box) => box.whitespaceNowrap(),
  (box) => box.underline(),
  (box) => box.overflowHidden(),
  (box) => box.overflowYScroll().maxH16(),
  (box) => box.absolute().top2().left4(),
  (box) => box.translate(7, 3),
  (box) => box.ring(2, "#a0f", 1),
  (box) => box.opacity(0.5),
  (box) => box.transform({ scale: 1.5 }),
  (box) => box.transform({ scale: 0.75, origin: { x: 0, y: 0 } }),
  (box) => box.zIndex(1),
  (box) => box.sticky().top1(),
  (box) => box.roundedLg(),
  (box) => box.hidden(),
  (box) => box.invisible(),
  ...COLORS.map((color) => (box) => box.bg(color)),
  ...COLORS.map((color) => (box) => box.textColor(color)),
];

function randomSpec(random, depth, level = 0) {
  if (depth === 0 || random.chance(0.25)) return { text: random.pick(WORDS) };
  return {
    id: random.chance(0.4) ? random.int(0, 3) : undefined,
    wrap: random.pick(["none", "none", "none", "component", "deferred", "anchored", "popup"]),
    level,
    priority: level + random.float(0.01, 0.99),
    styles: Array.from({ length: random.int(0, 4) }, () => random.pick(STYLES)),
    children: Array.from({ length: random.int(0, 3) }, () => randomSpec(random, depth - 1, level + 1)),
  };
}

function mutate(spec, random) {
  if (spec.text) spec.text = random.pick(WORDS);
  else if (spec.children.length > 0 && random.chance(0.65)) mutate(random.pick(spec.children), random);
  else {
    const { children, styles } = spec;
    random.pick([
      () => children.splice(random.int(0, children.length), 0, randomSpec(random, 2, spec.level + 1)),
      () => children.splice(random.int(0, children.length), 1),
      () => children.reverse(),
      () => styles.push(random.pick(STYLES)),
      () => styles.splice(random.int(0, styles.length), 1),
    ])();
  }
}

function build(spec) {
  if (spec.text) return spec.text;
  const box = () =>
    spec.styles
      .reduce((styled, style) => style(styled), div())
      .whenSome(spec.id, (self, id) => self.id(id))
      .children(spec.children.map(build));
  if (spec.wrap === "component") return { render: box };
  if (spec.wrap === "popup") return deferred(anchored().child(box())).withPriority(spec.priority);
  if (spec.wrap === "anchored") return anchored().child(box());
  // Among layers of one priority the latest lies on top, which a fresh app cannot know.
  return spec.wrap === "deferred" ? deferred(box()).withPriority(spec.priority) : box();
}

describe("kept nodes and pixels", () => {
  test.each(Array.from({ length: 25 }, (_, ix) => ix + 1))(
    "give the same picture as a fresh app (seed %i)",
    async (seed) => {
      const random = new Random(seed);
      const parts = [randomSpec(random, 4), randomSpec(random, 3), randomSpec(random, 3)];
      const options = { width: 260, height: 200, scale: random.pick([1, 1.5, 2]) };
      let views;
      const root = (_window, cx) => {
        const own = parts.map((spec) => cx.new(() => ({ render: () => build(spec) })));
        views ??= own;
        return cx.new(() => ({
          render: () =>
            vFlex()
              .child(own[0])
              .child(div().flex().child(own[1]).child(deferred(own[2]))),
        }));
      };
      const kept = await mountApp(root, options);
      for (let step = 0; step < 40; step++) {
        const ix = random.int(0, 2);
        mutate(parts[ix], random);
        views[ix].update(kept.app, (_view, cx) => cx.notify());
        kept.system.draw();
        if (step % 8 < 7) continue;
        const fresh = kept.openWindow(root, options);
        const boundsIn = (t) =>
          t
            .allByText(/./)
            .map(({ text, bounds }) => [text, ...Object.values(bounds).map((value) => Math.round(value * 10))]);
        expect(boundsIn(kept), `step ${step}`).toEqual(boundsIn(fresh));
        expect(Buffer.compare(kept.pixels().data, fresh.pixels().data), `pixels at step ${step}`).toBe(0);
        fresh.window.close();
      }
      kept.quit();
      expect(kept.stats().layoutNodes).toBe(0);
    },
  );
});

describe("text that changes in a line with room", () => {
  const LINES = [
    (box) => box.flex(),
    (box) => box.flex().itemsCenter().gap1(),
    (box) => box.flex().justifyBetween().px2(),
    (box) => box.flex().justifyCenter(),
    (box) => box.flex().justifyEnd(),
    (box) => box.flex().justifyAround(),
    (box) => box.flex().justifyEvenly(),
    (box) => box.flexCol().itemsCenter(),
    (box) => box.flexCol().itemsEnd(),
    (box) => box.flexCol(),
  ];
  const same = (box) => box;
  const ITEMS = [
    same,
    same,
    same,
    same,
    (box) => box.flex1(),
    (box) => box.flex1().truncate(),
    (box) => box.mx1().px1(),
    (box) => box.w12(),
    (box) => box.w1_4(),
    (box) => box.whitespaceNowrap(),
    (box) => box.flexGrow(),
    (box) => box.mlAuto(),
    (box) => box.maxW16(),
  ];
  const TEXTS = ["a", "12", "340", "Oak", "Wide one", "jumpy", "", "A text long enough to fill a line of its own"];

  test("is placed without a layout exactly where a layout places it", async () => {
    let spared = 0;
    let slides = 0;
    for (let seed = 0; seed < 80; seed++) {
      const random = new Random(seed);
      const leaves = [];
      const make = (depth) => {
        const item = random.pick(ITEMS);
        if (depth < 2 && (depth === 0 || random.chance(0.7))) {
          const leaf = { text: random.pick(TEXTS.slice(0, 5)) };
          leaves.push(leaf);
          return () => item(div().role("group").child(leaf.text));
        }
        const line = random.pick(LINES);
        const children = Array.from({ length: random.int(1, 3) }, () => make(depth - 1));
        return () =>
          line(depth === 2 ? div() : item(div()))
            .role("group")
            .children(children.map((child) => child()));
      };
      const lines = [make(2), make(2)];
      const root = (_window, cx) => cx.new(() => ({ render: () => div().children(lines.map((line) => line())) }));
      const options = { width: random.pick([150, 300, 420]), height: 10 };
      const kept = await mountApp(root, options);
      for (let step = 0; step < 12; step++) {
        const before = kept.allByRole("group").map(({ bounds }) => bounds);
        const { layouts } = kept.stats();
        for (let count = random.int(1, 2); count > 0; count--) random.pick(leaves).text = random.pick(TEXTS);
        kept.update();
        const fresh = kept.openWindow(root, options);
        const [ours, expected] = [kept, fresh].map((t) => t.allByRole("group").map(({ bounds }) => bounds));
        const differs = (a, b) =>
          a.some((box, ix) => Object.keys(box).some((key) => Math.abs(box[key] - b[ix][key]) > 0.01));
        if (kept.stats().layouts === layouts && differs(ours, before)) spared++;
        if (differs(ours, expected)) expect(ours, `seed ${seed}, step ${step}`).toEqual(expected);
        fresh.window.close();
      }
      slides += kept.stats().shortcuts.slides;
      kept.quit();
    }
    expect(spared).toBeGreaterThan(50);
    expect(slides).toBeGreaterThan(20);
  });
});

describe("work that is spared", () => {
  test("a hover colour and plain scrolling need no render and no layout", async () => {
    const scroll = new ScrollHandle();
    const rows = () =>
      Array.from({ length: 30 }, (_, ix) =>
        div()
          .flex()
          .h(20)
          .hover((style) => style.bg("#f00"))
          .child("Row")
          .child(ix),
      );
    const t = await show(() => div().h(100).overflowYScroll().trackScroll(scroll).children(rows()));
    const { renders, layouts } = t.stats();
    t.mouseMove({ x: 300, y: 10 });
    expect(t.pixel(300, 10)).toBe("#ff0000");
    t.wheel({ x: 300, y: 10 }, { y: 15 });
    expect(scroll.offset().y).toBe(15);
    expect([t.pixel(300, 2), t.pixel(300, 10)]).toEqual(["#ffffff", "#ff0000"]);
    expect(t.stats()).toMatchObject({ renders, layouts });
  });

  test("text that keeps its size needs no layout, and an unchanged render paints nothing", async () => {
    let text = "100";
    const t = await show(() => div().flex().child(div().w(80).child(text)).child("next"));
    const { layouts, frames } = t.stats();
    t.update();
    expect(t.stats().frames).toBe(frames);
    text = "25,000";
    t.update();
    expect(t.stats()).toMatchObject({ layouts, frames: frames + 1 });
  });

  test("only what touches the change is painted", async () => {
    let paints = 0;
    const t = await show(() =>
      div()
        .child(
          div()
            .h(20)
            .hover((style) => style.bg("#f00")),
        )
        .child(
          canvas(() => paints++)
            .mt(50)
            .h(20),
        ),
    );
    const before = paints;
    t.mouseMove({ x: 5, y: 5 });
    expect([t.pixel(5, 5), paints]).toEqual(["#ff0000", before]);
  });
});

describe("element state", () => {
  const stateful = (id, log) => ({
    elementId: id,
    render(window, cx) {
      const state = window.useKeyedState("state", cx, (_window, own) => {
        own.onRelease(() => log.push(`drop ${id}`));
        log.push(`make ${id}`);
        return log.length;
      });
      return div().child(`${id}:${state.read(cx)}`);
    },
  });

  test("follows an id when anonymous wrappers and siblings change, and ends with it", async () => {
    const log = [];
    let content = () =>
      div()
        .child(div().child(stateful("a", log)))
        .child(stateful("b", log));
    const t = await show(() => content());
    expect(t.text()).toBe("a:1 b:2");
    content = () =>
      div()
        .child(div().child(stateful("b", log)))
        .child(div().child(div().child(stateful("a", log))));
    t.update();
    expect(t.text()).toBe("b:2 a:1");
    content = () => div().child(stateful("b", log));
    t.update();
    expect(log).toEqual(["make a", "make b", "drop a"]);
  });

  test("is not shared by two elements with one id", async () => {
    const log = [];
    const t = await show(() =>
      div()
        .child(stateful("a", log))
        .child(div().child(stateful("a", log))),
    );
    t.update();
    expect(t.text()).toBe("a:1 a:2");
  });
});

test("a list can be written with the public Element interface", async () => {
  const rendered = [];
  const scroll = new ScrollHandle();
  class Rows {
    requestLayout(node) {
      node.setStyle(div().h(100).overflowYScroll().trackScroll(scroll));
    }
    prepaint(node) {
      node.setScrollSize(0, 1e7 * 20);
      const { x, y, width, height } = node.bounds;
      const top = node.scrollHandle.offset().y;
      for (let ix = Math.floor(top / 20); ix * 20 < top + height; ix++) {
        const render = () => {
          rendered.push(ix);
          return div().flex().child("Row").child(ix);
        };
        node.item(ix, render, width, 20).place(x, y + ix * 20 - top);
      }
    }
  }
  const t = await show(() => div().child(new Rows()));
  t.wheel({ x: 5, y: 5 }, { y: 30 });
  expect(rendered).toEqual([0, 1, 2, 3, 4, 5, 6]);
  for (let step = 0; step < 20; step++) t.wheel({ x: 5, y: 5 }, { y: 1000 });
  scroll.scrollToBottom();
  expect(t.getByText("9999999").bounds.y).toBe(80);
  expect(t.stats().layoutNodes).toBeLessThan(50);
});

describe("animation", () => {
  const growing = (animation) => () =>
    div().child(
      div()
        .id("bar")
        .h(4)
        .withAnimation("grow", animation, (bar, delta) => bar.w(delta * 100)),
    );

  test("follows its easing without rendering the view, then stops asking for frames", async () => {
    const t = await show(growing(new Animation(320).withEasing((time) => time * time)));
    await t.advance(160);
    expect(t.boundsOf("bar").width).toBe(25);
    await t.advance(200);
    expect(t.boundsOf("bar").width).toBe(100);
    expect(t.stats()).toMatchObject({ frameRequested: false, renders: 1 });
  });

  test("stands still with reduced motion", async () => {
    const once = await show(growing(new Animation(320)), { reducedMotion: true });
    const looping = await show(growing(new Animation(320).repeat()), { reducedMotion: true });
    expect([once.boundsOf("bar").width, looping.boundsOf("bar").width]).toEqual([100, 0]);
    expect(looping.stats().frameRequested).toBe(false);
  });
});

test("styled runs colour and mark their own stretch", async () => {
  const text = () =>
    styledText()
      .span("MM", { backgroundColor: "#00f" })
      .span("MM")
      .withHighlights([{ start: 3, end: 4, backgroundColor: "#0f0" }]);
  const t = await show(() => div().flex().child(text()));
  const { width } = t.getByText("MMMM").bounds;
  expect([1, 3, 5, 7].map((eighth) => t.pixel((width * eighth) / 8, 1))).toEqual([
    "#0000ff",
    "#0000ff",
    "#ffffff",
    "#00ff00",
  ]);
  expect(() => styledText("ab").withHighlights([{ start: 1, end: 5 }])).toThrow("1..5 is not a range");
});

test("a list with scrollbars is still a list, and a plain scroll area says what it is", async () => {
  const rows = () =>
    uniformList("rows", 50, (range) => range.map((ix) => div().h(20).child(ix)))
      .h(100)
      .scrollable();
  const t = await show(() => div().child(rows()).child(div().h(20).child("text").scrollable()));
  expect(t.getByRole("listitem", { name: "2" }).states).toMatchObject({ posInSet: 3, setSize: 50 });
  expect(t.getByRole("group").states.roleDescription).toBe("scroll area");
});
