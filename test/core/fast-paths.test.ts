import {
  Column,
  ColumnFixed,
  canvas,
  DataTable,
  div,
  hFlex,
  IconName,
  img,
  ListState,
  linearGradient,
  list,
  PathBuilder,
  svg,
  TableState,
  uniformList,
  vFlex,
} from "gpui-canvas";
import { PNG } from "pngjs";
import { describe, expect, test } from "vitest";
import { mountApp } from "../support/app.js";
import { Random } from "../support/random.js";

const WIDTH = 330;
const HEIGHT = 200;
const WORDS = ["Oak", "12.50", "Wavy fjord", "Привет", "漢字", "مرحبا", "ok 😀", "A text that is far too long for it"];

function picture(): Uint8Array {
  const png = new PNG({ width: 8, height: 8 });
  png.data.forEach((_, ix) => {
    png.data[ix] = ix % 4 === 3 ? 255 : (ix * 37) % 256;
  });
  return PNG.sync.write(png);
}
const PICTURE = picture();

const sparkline = () =>
  canvas(({ bounds: { x, y }, painter, textColor }) => {
    const path = new PathBuilder()
      .moveTo(x + 2, y + 12)
      .lineTo(x + 12, y + 3)
      .lineTo(x + 28, y + 10);
    painter.strokePath(path.build(), textColor, { width: 2 });
  })
    .w8()
    .h4();

const CONTENT = [
  (word) => word,
  (word) => word,
  (word) => hFlex().child(div().px1().roundedFull().bg("#fde68a").child(word)),
  (word) => hFlex().gap1().child(svg(IconName.Check).size3()).child(word),
  (word) => hFlex().gap1().child(img(PICTURE).size4().roundedFull()).child(word),
  () =>
    div()
      .w10()
      .h3()
      .roundedSm()
      .bg(linearGradient(90, "#2563eb", "#f43f5e")),
  (word) => div().opacity(0.5).child(word),
  (word) => div().opacity(0.6).bg("#0f766e").textColor("#fff").child(word),
  sparkline,
];

/** What the scenes show. Both apps of a comparison read the same one. */
class Data {
  tick = 0;
  tint = "#1d4ed8";
  pan = { x: 0, y: 0 };
  zoom = 1;

  cell(row: number, column: number) {
    const random = new Random(row * 131 + column + 1);
    const content = random.pick(CONTENT);
    return content(WORDS[(random.int(0, 7) + (row % 3 === 0 ? this.tick : 0)) % WORDS.length]);
  }

  row(ix: number) {
    return hFlex()
      .gap2()
      .textXs()
      .whitespaceNowrap()
      .borderB1()
      .hover((style) => style.bg("#e0f2fe"))
      .children([0, 1, 2].map((column) => this.cell(ix, column)));
  }
}

const SCENES = {
  "a uniform list": (data) => () =>
    uniformList("rows", 500, (range) => range.map((ix) => data.row(ix).h(24)))
      .rounded(10)
      .border1(),
  "a list of varied rows": (data) => {
    const state = new ListState(500);
    return () => list(state, (ix) => data.row(ix).py(ix % 5));
  },
  "a table": (data, window, cx) => {
    const delegate = {
      columnsCount: () => 40,
      rowsCount: () => 500,
      column: (ix) => {
        const column = new Column(`c${ix}`, `C${ix}`).width(70);
        return ix === 0 ? column.fixed(ColumnFixed.Left) : column;
      },
      renderTd: (row, column) => data.cell(row, column),
    };
    const table = cx.new((own) => new TableState(delegate, window, own));
    return () => new DataTable(table).xsmall().stripe();
  },
  "a scroll area with sticky headings": (data) => () =>
    div()
      .sizeFull()
      .overflowScroll()
      .children(
        [0, 8, 16, 24].map((first) =>
          vFlex()
            .w(500)
            .child(div().sticky().bg("#eee").child(`From ${first}`))
            .children([0, 1, 2, 3, 4, 5, 6, 7].map((ix) => data.row(first + ix))),
        ),
      ),
  "a board": (data, _window, cx) => {
    const card = (ix) =>
      div()
        .absolute()
        .left((ix % 5) * 90)
        .top(Math.floor(ix / 5) * 44)
        .w20()
        .p1()
        .textXs()
        .truncate()
        .border1()
        .roundedMd()
        .child(data.cell(ix, 0));
    const cards = Array.from({ length: 30 }, (_, ix) => cx.new(() => ({ render: () => card(ix) })));
    return () => {
      return div()
        .sizeFull()
        .translate(data.pan.x, data.pan.y)
        .transform({ scale: data.zoom, origin: { x: 0, y: 0 } })
        .children(cards);
    };
  },
};

/** How many pixels differ by more than rounding, and by more than the anti-aliasing of a curve can. */
function compare(a: Uint8Array, b: Uint8Array): { slightly: number; much: number } {
  const counts = { slightly: 0, much: 0 };
  for (let at = 0; at < a.length; at += 4) {
    const worst = Math.max(Math.abs(a[at] - b[at]), Math.abs(a[at + 1] - b[at + 1]), Math.abs(a[at + 2] - b[at + 2]));
    if (worst > 3) counts.slightly++;
    if (worst > 96) counts.much++;
  }
  return counts;
}

describe.each(Object.entries(SCENES))("%s", (name, scene) => {
  test.each([1, 1.5])("has the same bounds and pixels without fast paths, at pixel ratio %d", async (scale) => {
    const random = new Random(name.length * scale * 2);
    const data = new Data();
    const open = (fastPaths) =>
      mountApp(
        (window, cx) => {
          const content = scene(data, window, cx);
          return cx.new(() => ({ render: () => div().sizeFull().textColor(data.tint).child(content()) }));
        },
        { width: WIDTH, height: HEIGHT, scale, fastPaths },
      );
    const apps = [await open(true), await open(false)];
    const [fast, general] = apps;
    for (let step = 0; step < 36; step++) {
      const at = { x: random.int(80, 300), y: random.int(40, 180) };
      const delta = random.chance(0.3) ? { x: random.int(-20, 40), y: 0 } : { x: 0, y: random.int(-14, 30) };
      const changes = step % 6 === 5;
      if (changes) {
        data.tick += random.int(0, 1);
        data.tint = random.pick(["#1d4ed8", "#b91c1c"]);
        data.zoom = random.pick([1, 0.5, 1.5]);
      }
      data.pan = { x: data.pan.x - 2 * Math.sign(delta.x), y: data.pan.y - 2 * Math.sign(delta.y) };
      for (const t of apps) {
        t.wheel(at, delta);
        if (changes || name === "a board") t.update();
        await t.advance(250);
      }
      if (step % 3 > 0) continue;
      const places = (t) =>
        t.allByText(/./).map(({ text, bounds, visibleBounds }) => ({ text, bounds, visibleBounds }));
      expect(places(fast), `step ${step}`).toEqual(places(general));
      const { slightly, much } = compare(fast.pixels().data, general.pixels().data);
      // Skia anti-aliases a path differently where an edge of the surface cuts it.
      expect(much, `step ${step}`).toBeLessThanOrEqual(2);
      expect(slightly, `step ${step}`).toBeLessThan(WIDTH * HEIGHT * scale ** 2 * 0.004);
    }

    expect(Object.values(general.stats().shortcuts).filter(Boolean)).toEqual([]);
    const expected = ["foldedGroups", "mixedFrames"];
    if (!name.includes("scroll area")) expected.push("replays", "bakes");
    if (name === "a table") expected.push("leafLayouts");
    for (const shortcut of expected) expect(fast.stats().shortcuts[shortcut], shortcut).toBeGreaterThan(0);
  });
});

test("a table of any text, pictures and gradients scrolls both ways without Skia, beside a path that stands still", async () => {
  const data = new Data();
  const cell = (row, column) => CONTENT[(row + column) % 6](WORDS[(row * 3 + column) % WORDS.length]);
  const t = await mountApp(
    (window, cx) => {
      const table = SCENES["a table"]({ ...data, cell }, window, cx);
      return cx.new(() => ({ render: () => vFlex().sizeFull().gap2().child(sparkline()).child(table()) }));
    },
    { width: WIDTH, height: HEIGHT },
  );
  await t.settle();
  for (const delta of [{ y: 9 }, { x: 9 }]) {
    await t.advance(500);
    const before = t.stats().shortcuts;
    for (let step = 0; step < 10; step++) {
      t.wheel({ x: 200, y: 100 }, delta);
      t.pixel(0, 0);
    }
    const after = t.stats().shortcuts;
    expect(after.mixedFrames).toBe(before.mixedFrames);
    expect(after.spriteFrames - before.spriteFrames).toBeGreaterThanOrEqual(10);
    expect(after.replays - before.replays).toBeGreaterThan(20);
  }
});

test("two changes far apart do not repaint what lies between", async () => {
  let [paints, fill] = [0, "#f00"];
  let corners;
  const t = await mountApp((_window, cx) => {
    const corner = (place) => cx.new(() => ({ render: () => place(div().absolute().size4().bg(fill)) }));
    corners = [corner((box) => box.top0().left0()), corner((box) => box.bottom0().right0())];
    const middle = () =>
      canvas(() => paints++)
        .m(100)
        .h(50);
    return cx.new(() => ({ render: () => div().sizeFull().child(middle()).children(corners) }));
  });
  const before = paints;
  fill = "#00f";
  for (const view of corners) view.update(t.app, (_view, cx) => cx.notify());
  const { width, height } = t.pixels();
  expect([t.pixel(1, 1), t.pixel(width - 1, height - 1), paints]).toEqual(["#0000ff", "#0000ff", before]);
});
