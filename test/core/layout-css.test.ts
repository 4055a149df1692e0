import {
  type Div,
  div,
  hFlex,
  type IntoElement,
  relative,
  Scrollable,
  ScrollHandle,
  uniformList,
  vFlex,
} from "gpui-canvas";
import { describe, expect, test } from "vitest";
import { show } from "../support/app.js";

const it = (): Div => div().id("it");
const LONG = "word ".repeat(60);

async function boundsIn(content: () => IntoElement) {
  return (await show(() => div().sizeFull().child(content()), { width: 800, height: 600 })).boundsOf("it");
}

test.each<[string, () => IntoElement, object]>([
  [
    "auto margins centre a block at its maximum",
    () => div().w(400).child(it().maxW(200).mxAuto().h(20)),
    { x: 100, width: 200 },
  ],
  [
    "a minimum is not added to an item's share",
    () => hFlex().w(600).child(it().flex1().minW(200)).child(div().flex1()),
    { width: 300 },
  ],
  [
    "a percentage minimum is of the row",
    () =>
      hFlex()
        .w(200)
        .child(it().flexGrow().minW(relative(0.6)))
        .child(div().flexGrow()),
    { width: 120 },
  ],
  [
    "a header keeps its text",
    () =>
      vFlex()
        .sizeFull()
        .child(it().h(60).child("Title"))
        .child(div().child(div().h(900))),
    { height: 24 },
  ],
  [
    "auto margins centre an absolute box",
    () => div().size(200).child(it().absolute().inset0().mAuto().size(50)),
    { x: 75, y: 75 },
  ],
  [
    "an absolute box without insets stays in its place",
    () => div().child(div().h(30)).child(it().absolute().size(5)),
    { y: 30 },
  ],
  [
    "a ratio follows the maximum width",
    () => div().w(200).child(it().aspectRatio(2).maxW(100)),
    { width: 100, height: 50 },
  ],
  ["two sizes beat a ratio", () => it().w(100).h(30).aspectRatio(1), { width: 100, height: 30 }],
  [
    "a basis holds in a scroll area",
    () =>
      div()
        .h(300)
        .overflowYScroll()
        .child(vFlex().child(it().flexBasis(50))),
    { height: 50 },
  ],
  [
    "a baseline row holds all its items",
    () => it().flex().itemsBaseline().child(div().textSize(40).lineHeight(48).child("Big")).child("a\nb\nc"),
    { height: expect.closeTo(92.7, 0) },
  ],
  [
    "a percentage of a height that comes from the content is auto",
    () => div().child(it().hFull().child("a")),
    { height: 24 },
  ],
  ["wFit hugs short content", () => it().wFit().child(div().w(70)), { width: 70 }],
  ["wFit stops at the parent", () => it().wFit().child(LONG), { width: 800 }],
  [
    "wMin takes the widest part",
    () => it().wMin().flex().flexWrap().child(div().w(70)).child(div().w(50)),
    { width: 70 },
  ],
  [
    "wMax overflows",
    () =>
      div()
        .w(100)
        .child(it().wMax().flex().flexWrap().child(div().w(70)).child(div().w(50))),
    { width: 120 },
  ],
  ["a later width replaces wFit", () => it().wFit().wAuto(), { width: 800 }],
])("as in CSS, %s", async (_name, content, bounds) => {
  expect(await boundsIn(content)).toMatchObject(bounds);
});

test.each<[string, () => IntoElement, object]>([
  [
    "a row's item shrinks below its content",
    () =>
      hFlex()
        .w(100)
        .child(it().child(div().w(300))),
    { width: 100 },
  ],
  [
    "it does so only after text has wrapped",
    () =>
      hFlex()
        .w(300)
        .child(it().child(div().w(90)))
        .child(LONG),
    { width: 90 },
  ],
  [
    "truncated text fits its column",
    () =>
      vFlex()
        .w(100)
        .itemsStart()
        .child(it().child(div().truncate().child(LONG))),
    { width: 100 },
  ],
  [
    "a scroll area does not hold flex1 open",
    () =>
      vFlex()
        .h(200)
        .child(
          it()
            .flex1()
            .child(div().sizeFull().overflowYScroll().child(div().h(900))),
        ),
    { height: 200 },
  ],
  [
    "a scroll area stops at the nearest maximum",
    () =>
      div()
        .maxH(200)
        .child(div().child(it().scrollable().child(div().h(900)))),
    { height: 200 },
  ],
  [
    "a list fills the nearest height",
    () =>
      div()
        .h(200)
        .child(
          it().child(
            uniformList("rows", 1e6, ({ start, end }) => Array.from({ length: end - start }, () => div().h(20))),
          ),
        ),
    { height: 200 },
  ],
  ["flex1 keeps a height in an open column", () => vFlex().child(it().flex1().h(70)), { height: 70 }],
])("unlike in CSS, %s", async (_name, content, bounds) => {
  expect(await boundsIn(content)).toMatchObject(bounds);
});

describe("Scrollable in a sized parent", () => {
  test.each<[string, (handle: ScrollHandle) => IntoElement, object]>([
    ["a height", (handle) => new Scrollable("vertical", div().h(3000)).trackScroll(handle), { x: 0, y: 2700 }],
    ["a minimum", (handle) => new Scrollable("vertical", div().minH(3000)).trackScroll(handle), { x: 0, y: 2700 }],
    ["both sizes", (handle) => new Scrollable("both", div().size(1000)).trackScroll(handle), { x: 700, y: 700 }],
    [
      "a height, in an area that has its own",
      (handle) => new Scrollable("vertical", div().h(3000)).h(100).trackScroll(handle),
      { x: 0, y: 2900 },
    ],
    [
      "a height that fits, which is the area's",
      (handle) => new Scrollable("vertical", div().h(100).trackScroll(handle).child(div().h(500))),
      { x: 0, y: 400 },
    ],
  ])("scrolls content with %s", async (_name, area, maxOffset) => {
    const handle = new ScrollHandle();
    const t = await show(() => div().child(div().size(300).child(area(handle))));
    t.update();
    expect(handle.maxOffset()).toEqual(maxOffset);
  });
});

describe("grid", () => {
  const cells = (count: number): Div[] => Array.from({ length: count }, () => div().h(10));

  test.each<[string, () => IntoElement, object]>([
    [
      "places items row by row",
      () => div().w(320).gridCols(3).gap(10).children(cells(4)).child(it()),
      { x: 110, y: 20, width: 100 },
    ],
    ["spans from a line", () => div().w(400).gridCols(4).child(it().colStart(2).colSpan(2)), { x: 100, width: 200 }],
    [
      "lets a later span replace colSpanFull",
      () => div().w(400).gridCols(4).child(it().colSpanFull().colSpan(2)),
      { width: 200 },
    ],
    ["shares rows equally", () => div().h(90).gridRows(3).child(it().rowStart(2).rowEnd(-1)), { y: 30, height: 60 }],
    [
      "keeps empty auto-fill tracks",
      () => div().w(400).gridTemplateColumns("repeat(auto-fill, minmax(6rem, 1fr))").child(it()),
      { width: 100 },
    ],
    [
      "drops empty auto-fit tracks",
      () => div().w(400).gridTemplateColumns("repeat(auto-fit,minmax(90px,1fr))").child(it()),
      { width: 400 },
    ],
    [
      "sizes its parent",
      () => hFlex().child(it().child(div().gridTemplateColumns("40px auto").gap(5).child(div()).child(div().size(30)))),
      { width: 75, height: 30 },
    ],
    ["puts a lone text in its first cell", () => it().gridTemplateColumns("50px 1fr").child("one two"), { height: 48 }],
  ])("%s", async (_name, content, bounds) => {
    expect(await boundsIn(content)).toMatchObject(bounds);
  });

  test.each([
    ["1fr 2em", "2em"],
    ["100 1fr", "100"],
    ["-5px", "-5px"],
    ["[main] 1fr", "[main]"],
    ["subgrid", "subgrid"],
    ["1fr fit-content(40px)", "fit-content(40px)"],
    ["calc(100% - 4px) 1fr", "calc(100% - 4px)"],
    ["minmax(1fr, 20px)", "1fr"],
    ["minmax(20px)", "minmax(20px)"],
    ["repeat(0, 1fr)", "0"],
    ["repeat(5000, 1fr)", "repeat(5000, 1fr)"],
    ["repeat(2, repeat(2, 1fr))", "repeat(2, 1fr)"],
    ["repeat(auto-fill, 1fr)", "1fr"],
    ["repeat(auto-fill, 9px) repeat(auto-fit, 8px)", "repeat(auto-fit, 8px)"],
    ["1fr repeat(2, 1fr", "repeat(2, 1fr"],
    ["1fr, 1fr", "1fr,"],
    ["", ""],
  ])("refuses the template %j and names %j", (css, part) => {
    expect(() => div().gridTemplateRows(css)).toThrow(`gridTemplateRows(): cannot use ${JSON.stringify(part)} in`);
  });

  test("refuses counts and lines that do not exist", () => {
    expect(() => div().gridCols(0)).toThrow(/gridCols\(\).*got 0/);
    expect(() => div().rowSpan(1.5)).toThrow(/rowSpan\(\).*got 1.5/);
    expect(() => div().colStart(0)).toThrow(/colStart\(\).*got 0/);
  });
});
