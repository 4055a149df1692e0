import { readFileSync } from "node:fs";
import {
  Button,
  Column,
  canvas,
  DataTable,
  div,
  hFlex,
  type IntoElement,
  styledText,
  type TableDelegate,
  TableState,
  uniformList,
  vFlex,
} from "gpui-canvas";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/lib/paths.mjs";
import { show } from "../support/app.js";

async function warningsOf(build: () => IntoElement): Promise<string[]> {
  return (await show(() => div().child(div().child("Title")).child(build()))).warnings();
}

const rows = () => uniformList("rows", 10, (range) => range.map((ix) => div().child(ix)));

test.each<[string, () => IntoElement]>([
  ["itemsCenter() has no effect on a block", () => div().itemsCenter().child("a")],
  ["itemsEnd() has no effect on a block", () => hFlex().block().itemsEnd().child("a")],
  ["justifyBetween() has no effect on a block", () => div().justifyBetween().child("a")],
  ["flexWrap() has no effect on a block", () => div().flexWrap().child("a")],
  ["contentCenter() has no effect on a block", () => div().contentCenter().child("a")],
  ["justifyItemsCenter() has no effect on a flex box", () => hFlex().justifyItemsCenter().child("a")],
  ["gridCols() has no effect on a flex box", () => div().gridCols(2).flex().child("a")],
  ["flexWrap() has no effect on a grid", () => div().gridCols(2).flexWrap().child("a")],
  ["colSpan() has no effect, because the parent is a flex box", () => hFlex().child(div().colSpan(2).child("a"))],
  ["rowSpanFull() has no effect, because the parent is a block", () => div().rowSpanFull().child("a")],
  ["flex1() has no effect, because the parent is a grid", () => div().grid().child(div().flex1().child("a"))],
  ["gapX() has no effect on a block", () => div().gapX2().child("a")],
  ["flex1() has no effect, because the parent is a block", () => div().flex1().child("a")],
  ["flex1() has no effect, because the parent is a block", () => new Button("b").label("b").flex1()],
  ["selfEnd() has no effect, because the parent is a block", () => div().selfEnd().child("a")],
  ["flexGrow() has no effect on an absolute() box", () => hFlex().child(div().absolute().flexGrow().child("a"))],
  ["width of 20 px was squeezed to 0", () => hFlex().w(50).child(div().size(20)).child(div().w(60).flexNone())],
  [
    "height is 0: it asks for 100%",
    () =>
      vFlex()
        .h(50)
        .child(div().h(60).flexNone())
        .child(
          div()
            .flex1()
            .minH0()
            .child(canvas(() => {}).hFull()),
        ),
  ],
  ["height is 0, so it cannot be seen", () => canvas(() => {})],
  ["height is 0, so it cannot be seen", () => hFlex().child(div().w(40).bg("#ff0000"))],
  [
    "width is 0, so it cannot be seen",
    () => hFlex().w(50).child(div().flex1().truncate().child("a")).child(div().w(60).flexNone()),
  ],
  ['"Robto" is unknown, so the text is set in Inter', () => div().fontFamily("Robto").child(div().child("a"))],
  ['"Menlo" is unknown, so the text is set in monospace', () => div().fontFamily("'Menlo', monospace").child("a")],
  ['"Nope" is unknown', () => styledText().span("a", { fontFamily: "Nope" })],
  ["Mind the gap", () => new Button("b").label("b").inspectorWarning(() => "Mind the gap")],
])("warns once: %s", async (message, build) => {
  expect(await warningsOf(build)).toEqual([expect.stringContaining(message)]);
});

test.each<[string, () => IntoElement]>([
  [
    "flex fields in a flex box",
    () => vFlex().h(90).itemsCenter().justifyEnd().child(div().flex1().selfEnd().child("a")),
  ],
  [
    "grid fields in a grid",
    () => div().gridCols(3).gapX2().itemsCenter().justifyItemsEnd().child(div().colSpan(2).selfEnd().child("a")),
  ],
  ["a gap in a block", () => div().gap2().child("a").child("b")],
  ["a component in a block", () => new Button("b").label("b")],
  ["a spacer and an empty box", () => hFlex().child(div().flex1()).child(div())],
  ["a box that is collapsed on purpose", () => div().h0().overflowHidden().child(rows().hFull())],
  [
    "a hidden box",
    () =>
      div()
        .hidden()
        .itemsCenter()
        .child(canvas(() => {})),
  ],
  ["a known family with fallbacks", () => div().fontFamily("JetBrains Mono, Menlo").child("a")],
  ["a check that finds nothing", () => div().inspectorWarning(() => false)],
])("does not warn of %s", async (_name, build) => {
  expect(await warningsOf(build)).toEqual([]);
});

test("registering a font ends its warning", async () => {
  const t = await show(() => div().fontFamily("Roboto").child("a"));
  expect(t.warnings()).toHaveLength(1);
  const source = readFileSync(fromRoot("node_modules/@fontsource/roboto/files/roboto-latin-400-normal.woff2"));
  t.app.registerFont({ family: "roboto", source });
  expect(t.warnings()).toEqual([]);
});

test("a sortable column needs performSort", async () => {
  const delegate: TableDelegate = {
    columnsCount: () => 1,
    rowsCount: () => 3,
    column: () => new Column("size", "Size").sortable(),
    renderTd: (row) => row,
  };
  const t = await show(
    (window) =>
      new DataTable(
        window.useKeyedState<TableState<TableDelegate>>("table", (_, cx) => new TableState(delegate, window, cx)),
      ),
  );
  expect(t.warnings()).toEqual([expect.stringMatching(/DataTable.*"size" is sortable\(\).*performSort/)]);
  delegate.performSort = () => {};
  expect(t.warnings()).toEqual([]);
});

test("the test kit prints the layout tree", async () => {
  const t = await show(
    () =>
      div()
        .p(10)
        .child(div().id("title").role("heading").h(30).itemsCenter().child("Hello"))
        .child(div().size(20).transform({ scale: 2 }))
        .child(div().hidden()),
    { width: 200, height: 100 },
  );
  expect(t.layoutTree().split("\n")).toEqual([
    "TestRoot 200×100 at 0,0",
    '  div #title [heading] "Hello" 180×30 at 10,10',
    "    ! itemsCenter() has no effect on a block. Add flex(), or start from hFlex() or vFlex().",
    "  div 40×40 at 0,30",
    "  div hidden",
  ]);
});
