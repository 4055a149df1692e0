import { type Column, type ColumnSort, div } from "gpui-canvas";
import { describe, expect, test } from "vitest";
import { column, columns, type Fixture, rightEdge, showTable, type TableOptions, WIDTH } from "./table-support.js";

async function showSorting(options: TableOptions): Promise<Fixture & { sorts: Array<[number, ColumnSort]> }> {
  const sorts: Array<[number, ColumnSort]> = [];
  const fixture = await showTable({
    ...options,
    delegate: { performSort: (colIx, sort) => sorts.push([colIx, sort]) },
  });
  return { ...fixture, sorts };
}

const sortable = (keys: string): Column[] => [...keys].map((key) => column(key).sortable());

describe("sorting", () => {
  test("a click cycles, and another column takes over", async () => {
    const { t, header, sorts, state, events } = await showSorting({ columns: [...sortable("ab"), column("c")] });
    const shown = ["a", "a", "a", "c", "a", "b"].map((name) => {
      t.click(header(name));
      return header("a").states.sort;
    });
    expect(shown).toEqual(["ascending", "descending", "none", "none", "ascending", "none"]);
    expect(sorts.join(" ")).toBe("0,ascending 0,descending 0,default 0,ascending 1,ascending");
    expect(state.sortedBy()).toEqual({ colIx: 1, sort: "ascending" });
    expect(events().at(-1)).toEqual({ type: "SortColumn", colIx: 1, sort: "ascending" });
    expect(t.announcements.at(-1)).toBe("b, sorted ascending");
  });

  test("a column's own order is applied once", async () => {
    const { header, sorts, change } = await showSorting({ columns: [column("a"), column("b").descending()] });
    change((state, cx) => state.refresh(cx));
    expect([sorts, header("b").states.sort]).toEqual([[[1, "descending"]], "descending"]);
    change((state, cx, window) => state.sortBy(1, "default", window, cx));
    change((state, cx) => state.refresh(cx));
    expect(header("b").states.sort).toBe("none");
  });

  test("with column selection, the header selects and its icon sorts", async () => {
    const { t, header, sorts, state } = await showSorting({
      columns: sortable("ab"),
      state: (state) => state.colSelectable(),
    });
    t.click(header("a"));
    t.click(rightEdge(header("b"), -16));
    expect([state.selectedCol(), sorts]).toEqual([0, [[1, "ascending"]]]);
  });

  test("a sort that throws is not shown", async () => {
    const errors: Error[] = [];
    const performSort = (): never => {
      throw new Error("offline");
    };
    const { t, header, change } = await showTable({
      columns: sortable("a"),
      delegate: { performSort },
      onError: (error) => errors.push(error),
    });
    t.click(header("a"));
    change();
    expect([header("a").states.sort, errors.length]).toEqual(["none", 1]);
  });
});

test("sorting, resizing and moving can be switched off", async () => {
  const { t, header, events, sorts } = await showSorting({
    columns: sortable("abc"),
    state: (state) => state.sortable(false).colResizable(false).colMovable(false),
  });
  t.click(header("a"));
  t.drag(rightEdge(header("a")), { x: 170, y: 16 });
  t.drag(header("a"), header("c"));
  t.press("alt-up enter shift-right shift-enter secondary-shift-right");
  expect([events(), sorts]).toEqual([[], []]);
});

describe("resizing", () => {
  test("follows the pointer within the limits, and reports once", async () => {
    const { t, header, cell, events, sorts } = await showSorting({
      columns: [column("a").sortable().minWidth(60).maxWidth(180), column("b"), column("c").resizable(false)],
    });
    t.mouseMove(rightEdge(header("a")));
    expect(t.cursor).toBe("col-resize");
    t.mouseDown();
    const widths = [140, 400, 0, 130].map((x) => {
      t.mouseMove({ x, y: 200 });
      return cell(0, "a").bounds.width;
    });
    t.mouseUp();
    expect(widths).toEqual([140, 180, 60, 130]);
    t.drag(rightEdge(header("b")), { x: 0, y: 16 });
    t.drag(rightEdge(header("c"), 2), { x: 400, y: 16 });
    expect(events()).toEqual([
      { type: "ColumnWidthsChanged", widths: [130, 100, 100] },
      { type: "ColumnWidthsChanged", widths: [130, 20, 100] },
    ]);
    expect(sorts).toEqual([]);
  });

  test("Escape puts the width back", async () => {
    const { t, header, events } = await showTable();
    t.mouseDown(rightEdge(header("c0")));
    t.mouseMove({ x: 300, y: 16 });
    t.press("escape");
    expect([header("c0").bounds.width, events()]).toEqual([100, []]);
  });

  test("a column fixed right grows at its left edge", async () => {
    const { t, header } = await showTable({ columns: [...columns(9), column("z").fixedRight()] });
    t.drag({ x: 400, y: 16 }, { x: 350, y: 16 });
    expect(header("z").bounds).toMatchObject({ x: 350, width: 150 });
  });

  test("a double click fits text, elements and the header", async () => {
    const long = "A rather long piece of text";
    const { t, header, events } = await showTable({
      columns: [column("a"), column("b").paddings(5), column("A long header name")],
      delegate: {
        renderTd: (row, col) =>
          [
            row === 3 ? long : "x",
            div()
              .w(10 + row)
              .h(5),
            "",
          ][col],
      },
    });
    for (const name of ["a", "b", "A long header name"]) t.doubleClick(rightEdge(header(name)));
    const [a, b, c] = t.allByRole("columnheader").map(({ bounds }) => bounds.width);
    expect(a).toBeGreaterThan(180);
    expect(a).toBeLessThan(210);
    expect(b).toBe(29);
    expect(t.getByText("A long header name").bounds.width).toBe(c - 20);
    expect(c).toBeGreaterThan(130);
    expect(events().at(-1)).toEqual({ type: "ColumnWidthsChanged", widths: [a, b, c] });
  });
});

describe("moving", () => {
  test("the table owns the order, and indices stay the delegate's", async () => {
    const { t, header, headers, cell, events, state, sorts } = await showSorting({
      columns: sortable("abcd"),
      state: (state) => state.cellSelectable(),
    });
    t.click(cell(1, "a"));
    t.drag(header("a"), header("c"));
    expect([headers().join(""), state.columnOrder(), state.selectedCell()]).toEqual(["bcad", [1, 2, 0, 3], [1, 0]]);
    t.press("left");
    t.drag(header("d"), header("b"));
    t.drag(rightEdge(header("d")), rightEdge(header("d"), 10));
    expect(events().slice(1)).toEqual([
      { type: "MoveColumn", fromIx: 0, toIx: 2 },
      { type: "SelectCell", rowIx: 1, colIx: 2 },
      { type: "MoveColumn", fromIx: 3, toIx: 0 },
      { type: "ColumnWidthsChanged", widths: [100, 100, 100, 110] },
    ]);
    t.click(header("d"));
    expect([sorts, cell(0, "d").states.colIndex]).toEqual([[[3, "ascending"]], 1]);
  });

  test("stays within its group and behind unmovable ends; Escape or a drop outside cancels", async () => {
    const { t, header, headers } = await showTable({
      columns: [column("f").fixedLeft(), column("x").movable(false), column("a"), column("b"), column("c")],
    });
    t.drag(header("x"), header("b"));
    t.drag(header("f"), header("b"));
    t.drag(header("a"), { x: 600, y: 16 });
    t.mouseDown(header("a"));
    t.mouseMove(header("c"));
    t.press("escape");
    t.mouseUp();
    expect(headers().join("")).toBe("fxabc");
    t.drag(header("c"), header("f"));
    expect(headers().join("")).toBe("fxcab");
  });

  test("scrolls at the edge", async () => {
    const { t, header, state } = await showTable({ columns: 9 });
    t.mouseDown(header("c0"));
    t.mouseMove({ x: WIDTH - 2, y: 16 });
    await t.advance(1200);
    t.mouseUp();
    expect(state.columnOrder()).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 0]);
  });
});

test("the header by keyboard alone", async () => {
  const { t, headers, header, sorts, state } = await showSorting({
    columns: sortable("abc"),
    state: (state) => state.cellSelectable(),
  });
  t.press("tab down down alt-up right enter shift-right shift-right shift-left secondary-shift-right");
  expect([sorts, headers().join(""), header("b").bounds.width]).toEqual([[[1, "ascending"]], "acb", 110]);
  expect(t.getByRole("grid").activeDescendant?.name).toBe("b");
  t.press("shift-enter");
  expect(header("b").bounds.width).toBeLessThan(70);
  t.press("down");
  expect([state.selectedCell(), t.getByRole("grid").activeDescendant?.name]).toEqual([[1, 1], "1:b"]);
});

describe("refresh", () => {
  test("keeps the user's widths, order, sort and selection by key", async () => {
    const { t, data, header, headers, cell, state, change, events } = await showSorting({
      columns: sortable("abcd"),
      state: (state) => state.cellSelectable().rowSelectable(false),
    });
    t.drag(header("d"), header("a"));
    t.drag(rightEdge(header("d")), rightEdge(header("d"), -40));
    t.click(header("c"));
    t.click(cell(2, "c"));
    data.columns = [column("a").width(50), column("new"), column("c").sortable(), column("d").width(300)];
    change((state, cx) => state.refresh(cx));
    expect(headers()).toEqual(["d", "a", "new", "c"]);
    expect([header("d").bounds.width, header("a").bounds.width, header("c").states.sort]).toEqual([
      60,
      50,
      "ascending",
    ]);
    expect(state.selectedCell()).toEqual([2, 2]);
    events();
    // Another count is noticed without a refresh.
    data.columns = [column("a")];
    change();
    expect([headers(), state.sortedBy(), events()]).toEqual([["a"], undefined, [{ type: "ClearSelection" }]]);
  });

  test("follows the delegate's order until the user has chosen one, and tolerates equal keys", async () => {
    const { data, headers, state, change } = await showTable({ columns: sortable("abc") });
    data.columns = sortable("caa");
    change((state, cx) => state.refresh(cx));
    expect(headers().join("")).toBe("caa");
    expect(state.saveLayout().columns).toEqual([{ key: "c" }, { key: "a" }, { key: "a#2" }]);
  });
});

describe("saved layout", () => {
  const saved = {
    version: 1,
    columns: [{ key: "c" }, { key: "a", width: 140 }, { key: "b" }],
    sort: { key: "b", direction: "descending" },
  };

  test("version 1 is what is written", async () => {
    const { t, header, state } = await showSorting({ columns: sortable("abc") });
    t.drag(header("c"), header("a"));
    t.drag(rightEdge(header("a")), rightEdge(header("a"), 40));
    t.doubleClick(header("b"));
    expect(JSON.parse(JSON.stringify(state.saveLayout()))).toEqual(saved);
  });

  test("is restored over added, removed and restricted columns", async () => {
    const { headers, header, sorts, change, events } = await showSorting({
      columns: [column("a").maxWidth(120), column("new"), column("b").sortable()],
    });
    change((state, cx, window) => state.restoreLayout({ ...saved, columns: saved.columns.toReversed() }, window, cx));
    expect([headers(), header("a").bounds.width, sorts]).toEqual([["b", "a", "new"], 120, [[2, "descending"]]]);
    change((state, cx, window) => state.restoreLayout({ version: 1, columns: [], sort: null }, window, cx));
    expect([headers(), header("a").bounds.width, sorts.at(-1)]).toEqual([["a", "new", "b"], 100, [2, "default"]]);
    expect(events()).toEqual([]);
  });

  test("is restored from its JSON text, also as an editor saves that", async () => {
    const { state, change } = await showSorting({ columns: sortable("abc") });
    const text = `\uFEFF${JSON.stringify(saved, undefined, "\t").replaceAll("\n", "\r\n")}\r\n`;
    change((state, cx, window) => state.restoreLayout(text, window, cx));
    expect(state.saveLayout()).toEqual(saved);
  });

  test("can be restored before the columns have arrived", async () => {
    const { data, headers, sorts, change } = await showSorting({ columns: 0 });
    change((state, cx, window) => state.restoreLayout(saved, window, cx));
    data.columns = [column("a").ascending(), ...sortable("bc")];
    change((state, cx) => state.refresh(cx));
    expect([headers().join(""), sorts]).toEqual(["cab", [[1, "descending"]]]);
  });

  test("anything else is refused with its cause, and changes nothing", async () => {
    const { t, state } = await showTable({ columns: sortable("abc") });
    const before = state.saveLayout();
    const cases: Array<[unknown, string]> = [
      [null, "the saved value to be an object"],
      [JSON.stringify(saved).slice(0, -1), "is not JSON"],
      [{ ...saved, version: 2 }, "version to be 1, got 2"],
      [{ ...saved, version: 1n }, "version to be 1, got a value that is not JSON"],
      [{ ...saved, columns: {} }, "columns to be a list"],
      [{ ...saved, columns: [{ key: "b" }, 7] }, "columns[1]"],
      [{ ...saved, columns: [{ key: "a", width: -1 }] }, "columns[0].width"],
      [{ ...saved, sort: { key: "a", direction: "up" } }, "sort.direction"],
    ];
    for (const [value, message] of cases) expect(() => state.restoreLayout(value, t.window, t.app)).toThrow(message);
    expect(state.saveLayout()).toEqual(before);
  });
});

test("an async sort shows its rows when it ends, and one that fails takes the header back", async () => {
  const errors: string[] = [];
  let order = "";
  const { t, header } = await showTable({
    columns: [column("name").sortable()],
    onError: ({ message }) => errors.push(message),
    delegate: {
      renderTd: (rowIx) => `${order}${rowIx}`,
      async performSort(_colIx, sort) {
        await Promise.resolve();
        if (sort === "descending") throw new Error("offline");
        order = sort;
      },
    },
  });
  t.click(header("name"));
  await t.settle();
  expect(t.queryByText("ascending0")).toBeDefined();
  t.click(header("name"));
  await t.settle();
  expect([header("name").states.sort, errors]).toEqual(["ascending", [expect.stringContaining("offline")]]);
});
