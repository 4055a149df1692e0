import { Component, div, type IntoElement } from "gpui-canvas";
import { describe, expect, test } from "vitest";
import { column, columns, HEIGHT, rightEdge, showTable, WIDTH } from "./table-support.js";

const TRACK = 16;

describe("scrollbars that always show", () => {
  test("leave the last row and column, and a column fixed right, in full view", async () => {
    const { t, cell, header, change, state } = await showTable({
      columns: [...columns(9), column("end").fixedRight()],
      state: (state) => state.cellSelectable(),
    });
    t.app.theme().scrollbarShow = "always";
    change((state, cx) => state.setSelectedCell(99, 8, cx));
    const { bounds } = cell(99, "end");
    expect([bounds.x + bounds.width, bounds.y + bounds.height]).toEqual([WIDTH - TRACK, HEIGHT - TRACK]);
    expect([header("end").bounds.x, rightEdge(cell(99, 8)).x]).toEqual([bounds.x, bounds.x]);
    t.click({ x: WIDTH - TRACK - 1, y: HEIGHT - TRACK - 1 });
    expect(state.selectedCell()).toEqual([99, 9]);
  });

  test("take room only while they are there, and one can call for the other", async () => {
    const { t, data, change, state } = await showTable({ rows: 10 });
    const room = (): number[] => {
      change();
      const { width, height } = state.scrollHandle().bounds();
      return [WIDTH - width, HEIGHT - 32 - height];
    };
    t.app.theme().scrollbarShow = "always";
    expect(room()).toEqual([0, 0]);
    data.rows = 11;
    expect(room()).toEqual([TRACK, TRACK]);
    data.columns = columns(4);
    expect(room()).toEqual([TRACK, 0]);
    t.app.theme().scrollbarShow = "scrolling";
    expect(room()).toEqual([0, 0]);
  });

  test("do not cover a cell that was asked for before the first layout", async () => {
    const { cell } = await showTable({
      columns: 9,
      state(state, cx) {
        cx.theme().scrollbarShow = "always";
        state.setSelectedCell(99, 8, cx);
        return state;
      },
    });
    const { x, y, width, height } = cell(99, 8).bounds;
    expect([x + width, y + height]).toEqual([WIDTH - TRACK, HEIGHT - TRACK]);
  });

  test("follow the table's size", async () => {
    const { t, change, state } = await showTable({ rows: 10, table: (table) => table.wFull() });
    t.app.theme().scrollbarShow = "always";
    change();
    t.resize(400, 480);
    expect(state.scrollHandle().bounds()).toMatchObject({ width: 400 - TRACK, height: 320 - TRACK });
    t.resize(640, 480);
    expect(state.scrollHandle().bounds()).toMatchObject({ width: 640, height: 320 });
  });
});

describe("for an editor", () => {
  test("F2 on a cell emits EditCell", async () => {
    const { t, cell, events } = await showTable({ state: (state) => state.cellSelectable() });
    t.click(cell(2, 1));
    events();
    t.press("f2");
    expect(events()).toEqual([{ type: "EditCell", rowIx: 2, colIx: 1 }]);
    t.press("alt-up f2 escape shift-space f2");
    expect(events()).toEqual([{ type: "SelectRow", rowIx: 2 }]);
  });

  test("activeHeader names the delegate's column while the keyboard is on a header", async () => {
    const { t, cell, state } = await showTable({ state: (state) => state.cellSelectable() });
    t.click(cell(2, 1));
    const seen = ["right", "alt-up", "secondary-shift-left", "down"].map((keys) => {
      t.press(keys);
      return state.activeHeader();
    });
    expect(seen).toEqual([undefined, 2, 2, undefined]);
  });
});

describe("changes in the middle of a gesture", () => {
  test("a range still starts where its drag began after rows went", async () => {
    const { t, cell, data, change, state } = await showTable();
    t.mouseDown(cell(1, 0));
    t.mouseMove(cell(8, 0));
    data.rows = 6;
    change();
    expect(state.selectedRows()).toEqual([1, 2, 3, 4, 5]);
    t.mouseMove(cell(2, 0));
    t.mouseUp();
    expect(state.selectedRows()).toEqual([1, 2]);
  });

  test("the menu of a row that went closes", async () => {
    const { t, cell, data, change } = await showTable({
      delegate: { contextMenu: (_rowIx, menu) => menu.menu("Remove", () => undefined) },
    });
    t.click(cell(5, 0), { button: "right" });
    const menus = [];
    for (const rows of [6, 5]) {
      data.rows = rows;
      change();
      await t.advance(500);
      menus.push(t.allByRole("menu").length);
    }
    expect(menus).toEqual([1, 0]);
  });

  test.each([50, 800])("Escape ends the scrolling of a column dragged for %i ms", async (duration) => {
    const { t, header, state } = await showTable({ columns: 200 });
    const before = t.pixel(WIDTH - 50, 4);
    t.mouseDown(header("c1"));
    t.mouseMove({ x: 300, y: 16 });
    t.mouseMove({ x: WIDTH - 2, y: 16 });
    await t.advance(duration);
    t.press("escape");
    t.mouseUp();
    await t.advance(50);
    const { x } = state.scrollHandle().offset();
    await t.advance(200);
    expect(x).toBeGreaterThan(0);
    expect([state.scrollHandle().offset().x, state.columnOrder()[1], t.pixel(WIDTH - 5, 4)]).toEqual([x, 1, before]);
  });

  test("a dragged column that goes leaves no mark", async () => {
    const { t, header, data, change, headers, events } = await showTable();
    const before = t.pixel(350, 4);
    t.mouseDown(header("c1"));
    t.mouseMove({ x: 250, y: 16 });
    t.mouseMove({ x: 350, y: 16 });
    data.columns.splice(1, 1);
    change();
    t.mouseUp({ x: 350, y: 440 });
    expect([headers(), events(), t.pixel(350, 4)]).toEqual([["c0", "c2", "c3", "c4"], [], before]);
  });
});

describe("a delegate that throws", () => {
  const fail = (): never => {
    throw new Error("Broken");
  };

  test("in one cell's text spoils only that cell of a copy, and the user is told", async () => {
    const errors: unknown[] = [];
    const { t, cell } = await showTable({
      columns: 3,
      delegate: { cellText: (rowIx, colIx) => (colIx === 1 ? fail() : `${rowIx}${colIx}`) },
      onError: (error) => errors.push(error),
    });
    t.drag(cell(0, 0), cell(1, 0));
    expect(t.copy()?.text).toBe("00\t\t02\n10\t\t12");
    expect(errors.map(String)).toEqual(["Error: TableState: cellText(0, 1): Broken"]);
    await t.advance(300);
    expect(t.text()).toContain("2 cells could not be read");
  });

  test("in a header leaves the column's name", async () => {
    const errors: unknown[] = [];
    const { headers } = await showTable({
      columns: 2,
      delegate: { renderTh: (colIx) => (colIx === 1 ? fail() : "First") },
      onError: (error) => errors.push(error),
    });
    expect([headers(), String(errors[0])]).toEqual([["First", "c1"], "Error: TableState: renderTh(1): Broken"]);
  });

  test("deep inside a cell spoils only that cell", async () => {
    class Broken extends Component {
      render(): IntoElement {
        return fail();
      }
    }
    const errors: unknown[] = [];
    const contents = [div().child(new Broken()), new Date(0) as never];
    const { t } = await showTable({
      rows: 1,
      columns: 3,
      delegate: { renderTd: (_rowIx, colIx) => contents[colIx] ?? "Whole" },
      onError: (error) => errors.push(error),
    });
    expect(t.text()).toContain("Whole");
    expect(new Set(errors.map(String)).size).toBe(2);
  });

  test("in the sort of a restored layout does not have the header claim it", async () => {
    const { change, state } = await showTable({ columns: [column("a").sortable()], delegate: { performSort: fail } });
    const saved = { version: 1, columns: [], sort: { key: "a", direction: "ascending" } };
    expect(() => change((state, cx, window) => state.restoreLayout(saved, window, cx))).toThrow("Broken");
    expect(state.sortedBy()).toBeUndefined();
  });
});

test.each([0, 3])("a load that ends without a notify still shows its rows (%i before)", async (rows) => {
  let loading = true;
  const { t, data, rendered } = await showTable({ rows, columns: 1, delegate: { loading: () => loading } });
  await t.advance(350);
  rendered();
  await t.advance(200);
  expect([t.getByRole("grid").states.busy, rendered()]).toEqual([true, []]);
  [loading, data.rows] = [false, 5];
  await t.advance(150);
  expect([t.getByRole("grid").states.busy, t.allByRole("gridcell").length]).toEqual([undefined, 5]);
});

test("negative numbers with grouped digits or trailing spaces are copied as numbers", async () => {
  const numbers = ["-5 ", "-1 200,50", "-1'200.5"];
  const others = ["+44 123 456", "-1 200+A1", "-1'Sheet'!A1"];
  const texts = [...numbers, ...others];
  const { t, cell } = await showTable({ rows: 6, columns: 1, delegate: { cellText: (rowIx) => texts[rowIx] } });
  t.drag(cell(0, 0), cell(5, 0));
  expect(t.copy()?.text?.split("\n")).toEqual([...numbers, ...others.map((text) => `'${text}`)]);
});

test("a refresh that gives the selected column another index says so, and a move does not", async () => {
  const { t, cell, header, data, change, events } = await showTable({ state: (state) => state.cellSelectable() });
  t.click(cell(1, 3));
  t.drag(header("c3"), header("c1"));
  expect(events().map(({ type }) => type)).toEqual(["SelectCell", "MoveColumn"]);
  data.columns.shift();
  change((state, cx) => state.refresh(cx));
  expect(events()).toEqual([{ type: "SelectCell", rowIx: 1, colIx: 2 }]);
});
