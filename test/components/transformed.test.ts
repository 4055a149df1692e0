import {
  Accordion,
  AccordionItem,
  anchored,
  Button,
  Column,
  DataTable,
  div,
  hResizable,
  Input,
  InputState,
  List,
  ListItem,
  ListView,
  Popover,
  ResizableState,
  resizablePanel,
  ScrollHandle,
  Select,
  SelectState,
  Slider,
  SliderState,
  Tab,
  TableState,
  Tabs,
  Tree,
  TreeState,
  uniformList,
} from "gpui-canvas";
import { describe, expect, test } from "vitest";
import { mountApp } from "../support/app.js";

const STAGE = { width: 300, height: 200 };
/** The stage's top left corner, about which it is transformed. */
const CORNER = 620;
const WINDOW = { width: 1300, height: 1300 };
const TRANSFORMS = [
  { scale: 1, rotate: 0 },
  { scale: 2, rotate: 0 },
  { scale: 0.5, rotate: 0 },
  { scale: 1, rotate: 0.25 },
  { scale: 1.5, rotate: 0.6 },
];

/** Shows a scene on a transformed stage. `at` turns a point of the stage into one of the window, and `placeOf` back. */
async function open(scene, { scale, rotate }) {
  let made;
  const t = await mountApp(
    (window, cx) =>
      cx.new((own) => {
        made = scene(window, own);
        const stage = () => div().absolute().left(CORNER).top(CORNER).w(STAGE.width).h(STAGE.height);
        return {
          render: () =>
            div()
              .sizeFull()
              .child(
                stage()
                  .transform({ scale, rotate, origin: { x: 0, y: 0 } })
                  .child(made.render()),
              ),
        };
      }),
    WINDOW,
  );
  const [cos, sin] = [Math.cos(rotate * 2 * Math.PI), Math.sin(rotate * 2 * Math.PI)];
  const at = (x, y) => ({ x: CORNER + (x * cos - y * sin) * scale, y: CORNER + (x * sin + y * cos) * scale });
  const placeOf = ({ bounds }) => {
    const [x, y] = [bounds.x + bounds.width / 2 - CORNER, bounds.y + bounds.height / 2 - CORNER];
    return { x: round((x * cos + y * sin) / scale), y: round((y * cos - x * sin) / scale) };
  };
  return { t, at, placeOf, ...made };
}

const round = (value) => Math.round(value + 0.001) + 0;

/** The gap between two upright rectangles. */
const gap = (a, b) =>
  round(Math.max(a.x - b.x - b.width, b.x - a.x - a.width, a.y - b.y - b.height, b.y - a.y - a.height));

function slider(_window, cx) {
  const state = SliderState.create(cx);
  return { state, render: () => new Slider(state).h(20) };
}

function input(window, cx) {
  const state = InputState.create(window, cx, (own) => own.defaultValue("radish turnip parsnip swede"));
  return { state, render: () => new Input(state) };
}

function area() {
  const handle = new ScrollHandle();
  const content = () => div().id("area").sizeFull().overflowYScroll().trackScroll(handle).child(div().h(1000));
  return { handle, render: () => content().scrollable("vertical") };
}

function table(window, cx) {
  const columns = ["a", "b", "c"].map((key) => new Column(key, key).width(80));
  const delegate = {
    columnsCount: () => columns.length,
    rowsCount: () => 100,
    column: (ix) => columns[ix],
    renderTd: (row, col) => `${row}:${col}`,
    contextMenu: (row, menu) => menu.menu(`Row ${row}`, {}),
  };
  const state = TableState.create(delegate, window, cx, (own) => own.cellSelectable());
  return { state, render: () => new DataTable(state).sizeFull() };
}

function tree(window, cx) {
  const items = ["Ash", "Beech", "Cedar"].map((label) => ({ id: label, label }));
  const state = TreeState.create(window, cx, (own) => own.items(items));
  return { render: () => new Tree(state).sizeFull().contextMenu((menu) => menu.menu("Fell", {})) };
}

function list(window, cx) {
  const delegate = { itemsCount: () => 50, renderItem: (ix) => new ListItem(ix).child(`Item ${ix.row}`) };
  const state = List.create(delegate, window, cx);
  return { render: () => new ListView(state) };
}

function select(window, cx) {
  const state = SelectState.create(window, cx, (own) =>
    own.options(["Oat", "Rye"].map((label) => ({ value: label, label }))),
  );
  return { render: () => new Select(state) };
}

function resizable(_window, cx) {
  const state = ResizableState.create(cx);
  return { state, render: () => hResizable("panels", state).child(resizablePanel().size(100)).child(resizablePanel()) };
}

const plain = (render) => () => ({ render });
const tabs = plain(() =>
  new Tabs("tabs").children(Array.from({ length: 12 }, (_, ix) => new Tab(`${ix}`).label(`Tab ${ix}`))),
);
const accordion = plain(() =>
  new Accordion("faq")
    .child(new AccordionItem("a").title("First").child(div().h(80)))
    .child(new AccordionItem("b").title("Second")),
);
const popover = plain(() => new Popover("p").trigger(new Button("b").label("Open").w(200)).content(() => "Inside"));
const prose = plain(() =>
  div().selectText().child(div().h(40).child("first line")).child(div().h(40).child("second line")),
);

/** A name, a scene, a gesture in the stage's coordinates, and the outcome that it returns. */
const CASES = [
  [
    "a slider follows a drag",
    slider,
    ({ t, at, state }) => {
      t.drag(at(60, 10), at(222, 10));
      return state.read().value().start();
    },
    75,
  ],
  [
    "a drag selects an input's text",
    input,
    ({ t, at }) => {
      t.drag(at(54, 16), at(140, 16));
      return t.copy().text;
    },
    " turnip parsni",
  ],
  [
    "a right click places an input's caret",
    input,
    ({ t, at, state }) => {
      t.click(at(54, 16), { button: "right" });
      t.press("escape");
      t.type("|");
      return state.read().value();
    },
    "radish| turnip parsnip swede",
  ],
  [
    "a long press selects a word, and its handle extends that",
    input,
    async ({ t, at }) => {
      t.touch("down", at(70, 16));
      await t.advance(600);
      t.touch("up");
      const word = t.copy().text;
      const caret = t.engine.inputHandler().caretBounds();
      const grip = { x: caret.x + caret.width / 2, y: caret.y + caret.height + 28 };
      const [from, to] = [at(0, 0), at(52, 0)];
      t.touch("down", grip);
      t.touch("move", { x: grip.x + to.x - from.x, y: grip.y + to.y - from.y });
      t.touch("up");
      return [word, t.copy().text];
    },
    ["turnip", "turnip parsnip"],
  ],
  [
    "a drag selects plain text",
    prose,
    ({ t, at }) => {
      t.drag(at(1, 10), at(200, 50));
      return t.copy().text;
    },
    "first line\nsecond line",
  ],
  [
    "a scrollbar's thumb follows a drag",
    area,
    ({ t, at, handle }) => {
      t.wheel(at(100, 100), { y: 10 });
      t.drag(at(294, 20), at(294, 100));
      return round(handle.offset().y);
    },
    454,
  ],
  [
    "content stays under a finger, and flies on from there",
    area,
    async ({ t, at, handle }) => {
      t.touch("down", at(100, 180));
      await t.advance(50);
      t.touch("move", at(100, 120));
      const panned = round(handle.offset().y);
      t.touch("up");
      await t.advance(160);
      return [panned, round(handle.offset().y)];
    },
    [60, 212],
  ],
  [
    "a panel's handle follows a drag",
    resizable,
    ({ t, at, placeOf }) => {
      t.drag(at(100, 50), at(160, 50));
      return placeOf(t.getByRole("separator"));
    },
    { x: 161, y: 100 },
  ],
  [
    "a drag selects cells",
    table,
    ({ t, at }) => {
      t.mouseDown(at(60, 70));
      for (const [x, y] of [
        [80, 70],
        [150, 120],
      ])
        t.mouseMove(at(x, y));
      t.mouseUp();
      return t.copy().text;
    },
    "1:0\t1:1\n2:0\t2:1",
  ],
  [
    "a column is resized and moved",
    table,
    ({ t, at, placeOf }) => {
      const [a, b] = t.allByRole("columnheader").slice(-3).map(placeOf);
      t.drag(at(a.x + 39, a.y), at(a.x + 59, a.y));
      t.drag(at(b.x + 20, a.y), at(a.x - 20, a.y));
      return t.allByRole("columnheader").map((header) => [header.name, placeOf(header).x]);
    },
    [
      ["b", 77],
      ["a", 167],
      ["c", 257],
    ],
  ],
  [
    "a table's menu is for the row pressed, and opens at the cell from the keyboard",
    table,
    ({ t, at }) => {
      t.click(at(150, 100), { button: "right" });
      const { name } = t.getByRole("menuitem");
      t.press("escape");
      t.click(at(150, 70));
      t.press("shift-f10");
      return [name, Math.abs(gap(t.getByRole("menu").bounds, t.getByRole("gridcell", { selected: true }).bounds)) < 6];
    },
    ["Row 2", true],
  ],
  [
    "a tree's menu opens at its row",
    tree,
    ({ t }) => {
      t.click(t.getByText("Beech"));
      t.press("shift-f10");
      return gap(t.getByRole("menu").bounds, t.getByRole("treeitem", { name: "Beech" }).bounds) < 12;
    },
    true,
  ],
  [
    "a click selects in a list and leaves the keys with its search",
    list,
    ({ t, at }) => {
      t.click(at(100, 120));
      return [t.getByRole("option", { selected: true }).name, t.focused().role];
    },
    ["Item 2", "combobox"],
  ],
  [
    "a select opens beside its field",
    select,
    ({ t, at }) => {
      t.click(at(100, 16));
      const isNear = Math.abs(gap(t.getByRole("listbox").bounds, t.getByRole("combobox").bounds)) < 12;
      t.click(t.getByRole("option", { name: "Rye" }));
      return [isNear, t.text()];
    },
    [true, "Rye"],
  ],
  [
    "a popover's trigger closes it again",
    popover,
    ({ t, at }) =>
      [1, 2].map(() => {
        t.click(at(190, 10));
        return t.queryByRole("dialog") !== undefined;
      }),
    [true, false],
  ],
  [
    "tabs scroll to the one chosen",
    tabs,
    ({ t, placeOf }) => {
      t.click(t.getByRole("tab", { name: "Tab 1" }));
      t.press("right right right right right");
      return placeOf(t.getByRole("tab", { selected: true }));
    },
    { x: 216, y: 19 },
  ],
  [
    "an accordion slides by its panel's height",
    accordion,
    async ({ t, placeOf }) => {
      t.click(t.getByRole("button", { name: "First" }));
      await t.advance(64);
      return placeOf(t.getByRole("button", { name: "Second" }));
    },
    { x: 150, y: 143 },
  ],
];

describe.each(TRANSFORMS)("at a scale of $scale and $rotate turns", (transform) => {
  test.each(CASES)("%s", async (_name, scene, gesture, outcome) => {
    expect(await gesture(await open(scene, transform))).toEqual(outcome);
  });
});

test("a list that is longer than the window fills all that a zoom brings into it", async () => {
  const rows = () => uniformList("rows", 1000, (range) => range.map((ix) => div().h(100).child(`Row ${ix}`))).h(6000);
  const { t } = await open(plain(rows), { scale: 0.2, rotate: 0 });
  expect(t.queryByText("Row 33")).toBeDefined();
});

test("anchored content that is not deferred opens at a point of the window", async () => {
  const note = () => anchored().position({ x: 700, y: 660 }).child(div().id("note").size(10));
  const { t } = await open(plain(note), { scale: 2, rotate: 0 });
  expect(t.boundsOf("note")).toEqual({ x: 700, y: 660, width: 20, height: 20 });
});
