import {
  Button,
  Column,
  DataTable,
  div,
  hFlex,
  Input,
  KeyBinding,
  type Range,
  type TableDelegate,
  TableState,
} from "gpui-canvas";
import { describe, expect, test } from "vitest";
import { column, columns, HEIGHT, showTable, WIDTH } from "./table-support.js";

const MIDDLE = { x: 250, y: 200 };

describe("rendering", () => {
  test("is an ARIA grid with true counts and indices", async () => {
    const { t, cell, header, change } = await showTable({ rows: 5000, columns: 40 });
    expect(t.getByRole("grid", { name: "Data" }).states).toMatchObject({ rowCount: 5001, colCount: 40 });
    change((state, cx) => {
      state.scrollToRow(3000, cx, "top");
      state.scrollToCol(20, cx);
    });
    const [head, first] = t.allByRole("row");
    expect([head.states.rowIndex, first.states.rowIndex]).toEqual([1, 3002]);
    expect(first.children.map(({ states }) => states.colIndex)).toEqual([17, 18, 19, 20, 21]);
    expect(header("c20").states.colIndex).toBe(21);
    expect(cell(3000, 20).bounds).toEqual({ x: 400, y: 32, width: 100, height: 32 });
  });

  test("scrolling renders only the cells that come into view, with no view rendered and no layout", async () => {
    const { t, rendered } = await showTable({
      rows: 100_000,
      columns: 50,
      table: (table) => table.scrollbarVisible(false, false),
    });
    expect(new Set(rendered()).size).toBe(50);
    const before = t.stats();
    t.wheel(MIDDLE, { y: 40 });
    expect(rendered()).toEqual([10, 11].flatMap((row) => [0, 1, 2, 3, 4].map((ix) => `${row}:c${ix}`)));
    t.wheel(MIDDLE, { y: 10 });
    t.mouseMove({ x: 50, y: 100 });
    expect(rendered()).toEqual([]);
    expect(t.stats()).toMatchObject({ renders: before.renders, layouts: before.layouts });
    t.wheel(MIDDLE, { x: 30 });
    expect(rendered()).toEqual(Array.from({ length: 11 }, (_, ix) => `${ix + 1}:c5`));
    expect(t.stats().renders).toBe(before.renders);
  });

  test("is exact at ten million rows by a thousand columns", async () => {
    const { t, cell, change, state, rendered } = await showTable({
      rows: 10_000_000,
      columns: 1000,
      state: (state) => state.cellSelectable().rowSelectable(false),
      table: (table) => table.rowHeight(31),
    });
    change((state, cx) => state.setSelectedCell(9_999_999, 999, cx));
    expect(cell(9_999_999, 999).bounds).toEqual({ x: 400, y: HEIGHT - 31, width: 100, height: 31 });
    rendered();
    t.wheel(MIDDLE, { x: -1, y: -1 });
    expect(cell(9_999_998, 998).bounds).toEqual({ x: 301, y: HEIGHT - 61, width: 100, height: 31 });
    expect(rendered()).toHaveLength(11);
    t.click(cell(9_999_995, 997));
    expect(state.selectedCell()).toEqual([9_999_995, 997]);
  });

  test("a scrolled picture equals one painted afresh", async () => {
    const { t, cell } = await showTable({
      columns: [column("a").fixedLeft(), ...columns(9), column("z").fixedRight()],
      scale: 1.5,
      state: (state) => state.cellSelectable(),
      table: (table) => table.stripe().bordered().scrollbarVisible(false, false),
    });
    t.drag(cell(2, "a"), cell(6, 1));
    for (const delta of [{ y: 33.3 }, { x: 71.7 }, { y: -9 }, { x: -20 }]) t.wheel(MIDDLE, delta);
    t.mouseMove({ x: 200, y: 300 });
    const scrolled = Buffer.from(t.pixels().data);
    t.window.refresh();
    expect(scrolled.equals(t.pixels().data)).toBe(true);
  });

  test.each([
    ["xsmall", 26],
    ["small", 30],
    ["medium", 32],
    ["large", 40],
  ] as const)("%s rows are %i pixels high", async (size, height) => {
    const { cell } = await showTable({ table: (table) => table.withSize(size) });
    expect(cell(1, 0).bounds).toMatchObject({ y: height * 2, height });
  });

  test("applies a column's alignment and paddings", async () => {
    const { t } = await showTable({
      rows: 1,
      columns: [column("a").paddings(3), column("b").textRight().paddings({ right: 20 }), column("c").textCenter()],
      delegate: { renderTd: (_row, colIx) => div().id(`box${colIx}`).size(10) },
    });
    expect([0, 1, 2].map((ix) => t.boundsOf(`box${ix}`).x)).toEqual([3, 170, 245]);
    expect(t.boundsOf("box1").y).toBe(43);
  });

  test("paints stripes, hover and a border", async () => {
    const { t } = await showTable({ table: (table) => table.stripe().bordered() });
    const [plain, striped] = [t.pixel(90, 50), t.pixel(90, 82)];
    expect(striped).not.toBe(plain);
    expect(t.pixel(90, 114)).toBe(plain);
    expect(t.pixel(0, 50)).not.toBe(plain);
    t.mouseMove({ x: 300, y: 50 });
    expect(t.pixel(90, 50)).not.toBe(plain);
    t.mouseLeave();
    expect(t.pixel(90, 50)).toBe(plain);
  });

  test("shows only the scrollbars that were asked for, and they scroll", async () => {
    const { t, state } = await showTable({ columns: 20, table: (table) => table.scrollbarVisible(true, false) });
    t.app.theme().scrollbarShow = "always";
    t.drag({ x: 30, y: HEIGHT - 6 }, { x: 130, y: HEIGHT - 6 });
    expect(state.scrollHandle().offset().x).toBe(0);
    t.drag({ x: WIDTH - 6, y: 50 }, { x: WIDTH - 6, y: 400 });
    expect(state.visibleRows().end).toBe(100);
  });

  test("takes custom headers and rows", async () => {
    const clicked: number[] = [];
    const { t, cell, headers, state } = await showTable({
      columns: 2,
      delegate: {
        renderTh: (colIx) => div().child(`Head ${colIx}`),
        renderTr: (rowIx) =>
          rowIx === 1
            ? div()
                .bg("#ff0000")
                .onClick(() => clicked.push(rowIx))
            : undefined,
      },
      table: (table) => table.stripe(),
    });
    expect(headers()).toEqual(["Head 0", "Head 1"]);
    expect(t.pixel(90, 80)).toBe("#ff0000");
    t.click(cell(1, 1));
    expect([clicked, state.selectedRow()]).toEqual([[1], 1]);
  });

  test("a cell that reads an entity renders again by itself", async () => {
    let read = (): string => "";
    const { t, change } = await showTable({
      rows: 2,
      columns: 1,
      delegate: { renderTd: (row) => (row ? read() : "-") },
    });
    const price = t.app.new(() => ({ text: "low" }));
    read = () => price.read().text;
    change();
    price.update(t.app, (value, cx) => {
      value.text = "high";
      cx.notify();
    });
    expect(t.text()).toContain("- high");
  });
});

describe("fixed columns", () => {
  const mixed = (): Column[] => [...columns(8), column("left").fixedLeft(), column("right").fixed("right")];

  test("stay at both sides while the others pass under them", async () => {
    const { t, cell, header, headers, events } = await showTable({
      columns: mixed(),
      state: (state) => state.cellSelectable().rowSelectable(false),
    });
    t.wheel(header("c0"), { x: 150 });
    expect(headers()).toEqual(["left", "c1", "c2", "c3", "c4", "right"]);
    expect([cell(0, "left").bounds.x, cell(0, "right").bounds.x]).toEqual([0, 400]);
    expect(cell(0, 1).visibleBounds).toMatchObject({ x: 100, width: 50 });
    expect(header("c4").visibleBounds).toMatchObject({ x: 350, width: 50 });
    t.click({ x: 90, y: 40 });
    t.click({ x: 410, y: 40 });
    expect(events()).toMatchObject([{ colIx: 8 }, { colIx: 9 }]);
    t.press("left");
    expect(cell(0, 7).visibleBounds).toMatchObject({ x: 300, width: 100 });
    t.press("home right");
    expect(cell(0, 0).visibleBounds).toMatchObject({ x: 100, width: 100 });
  });

  test("scroll like the others where they would leave no room", async () => {
    const { t, cell } = await showTable({ columns: mixed(), table: (table) => table.w(220) });
    t.wheel({ x: 50, y: 100 }, { x: 400 });
    expect(cell(0, 3).bounds.x).toBe(0);
  });
});

describe("awkward data", () => {
  test.each([
    [0, 3],
    [3, 0],
    [0, 0],
  ])("%i rows by %i columns show the empty state and survive every key", async (rows, count) => {
    const { t, events } = await showTable({ rows, columns: count, state: (state) => state.cellSelectable() });
    expect(t.text()).toContain("No rows");
    t.click(MIDDLE);
    t.press("down up left right home end pageup pagedown enter f2 shift-f10 secondary-end");
    expect(t.copy()).toBeUndefined();
    t.press("alt-up right enter down escape");
    expect(events()).toEqual([]);
  });

  test("rows that go from under the view and the selection", async () => {
    const { t, data, state, cell, change, events } = await showTable();
    change((state, cx) => state.setSelectedRow(50, cx));
    t.click(cell(45, 0));
    t.click(cell(49, 0), { modifiers: "shift" });
    events();
    data.rows = 47;
    change();
    expect([state.selectedRows(), state.selectedRow()]).toEqual([[45, 46], 46]);
    expect(cell(46, 0).bounds.y).toBe(HEIGHT - 32);
    // Without a notification this time.
    data.rows = 12;
    t.wheel(MIDDLE, { y: -5 });
    expect(state.selectedRow()).toBeUndefined();
    expect(events()).toEqual([{ type: "SelectRow", rowIx: 46 }, { type: "ClearSelection" }]);
    expect(t.getByRole("grid").states.rowCount).toBe(13);
  });

  test("very long text, and text of several lines, stay inside their cell", async () => {
    const texts = ["W".repeat(2_000_000), "one\ntwo\r\nthree"];
    const { t } = await showTable({
      rows: 2,
      columns: 2,
      delegate: { renderTd: (row, col) => (col ? "" : texts[row]) },
    });
    const strip = new Set(Array.from({ length: 100 }, (_, x) => t.pixel(95 + x, 48)));
    expect([...strip]).toEqual([t.pixel(300, 48)]);
    expect(t.getByText("one two three").bounds.height).toBe(32);
    t.click({ x: 20, y: 48 });
    expect(t.copy()?.text).toHaveLength(2_000_001);
  });

  test("a cell or a row that throws spoils only itself", async () => {
    const errors = new Set<string>();
    const fail = (): never => {
      throw new Error("no data");
    };
    const { t } = await showTable({
      rows: 2,
      columns: 2,
      onError: ({ message }) => errors.add(message),
      delegate: {
        renderTd: (row, col) => (row === 0 && col === 1 ? fail() : `${row}${col}`),
        renderTr: (row) => (row === 1 ? fail() : undefined),
      },
    });
    expect(t.allByRole("gridcell").map(({ name }) => name)).toEqual(["00", "", "10", "11"]);
    expect([...errors].sort()).toEqual(["TableState: renderTd(0, 1): no data", "TableState: renderTr(1): no data"]);
  });

  test("bad input is named", async () => {
    const { t, state, entity, data } = await showTable();
    expect(() => column("a").width(Number.NaN)).toThrow('width() of column "a"');
    expect(() => column("a").fixed("top" as never)).toThrow('"left" or "right"');
    expect(() => new Column(1 as never, "One")).toThrow("a key and a name");
    expect(() => new DataTable(entity).rowHeight(0)).toThrow("rowHeight()");
    expect(() => new DataTable(state as never)).toThrow("entity");
    expect(() => new TableState({} as TableDelegate, t.window, t.app)).toThrow("no columnsCount()");
    expect(() => new TableState(state.delegate(), t.window, t.app)).toThrow("cx.new");
    expect(() => state.setSelectedCell(100, 0, t.app)).toThrow("no row 100 among 100");
    expect(() => state.setSelectedCol(5, t.app)).toThrow("no column 5 among 5");
    expect(() => state.scrollToRow(Number.NaN, t.app)).toThrow("expected an index");
    expect(() => state.sortBy(0, "ascending", t.window, t.app)).toThrow('"c0" is not sortable');
    const stray = t.update((_view, window, cx) => cx.new(() => new TableState(state.delegate(), window, cx)));
    expect(() => new DataTable(stray).render(t.window, t.app)).toThrow("another entity's context");
    data.rows = -1;
    expect(() => state.selectedRow()).toThrow("rowsCount()");
  });
});

describe("controls in cells", () => {
  test("a button keeps its clicks and keys", async () => {
    const pressed: number[] = [];
    const { t, events } = await showTable({
      rows: 3,
      columns: 1,
      delegate: {
        renderTd: (row) =>
          hFlex().child(
            new Button("go")
              .label(`Go ${row}`)
              .xsmall()
              .onClick(() => pressed.push(row)),
          ),
      },
    });
    t.doubleClick(t.getByRole("button", { name: "Go 1" }));
    t.press("tab enter space");
    expect([pressed, events()]).toEqual([[1, 1, 2, 2], []]);
    t.press("escape down f2 enter");
    expect([pressed.at(-1), events()]).toEqual([0, [{ type: "SelectRow", rowIx: 0 }]]);
  });

  async function showEditable(): Promise<Awaited<ReturnType<typeof showTable>> & { values: Map<string, string> }> {
    const values = new Map<string, string>();
    const fixture = await showTable({
      columns: 9,
      state: (state) => state.cellSelectable(),
      delegate: {
        renderTd(row, col, _window, cx) {
          const name = `${row}:c${col}`;
          const value = values.get(name) ?? name;
          const [selectedRow, selectedCol] = cx.entity().read(cx).selectedCell() ?? [];
          if (selectedRow !== row || selectedCol !== col) return value;
          return new Input(name).value(value).onChange((text) => values.set(name, text));
        },
      },
    });
    return { ...fixture, values };
  }

  test("an input keeps its keys, drags, double clicks and copies", async () => {
    const { t, cell, state, values, events } = await showEditable();
    t.click(cell(1, 1));
    t.press("enter end left left");
    t.type("x y");
    expect([values.get("1:c1"), state.selectedCell()]).toEqual(["1:x yc1", [1, 1]]);
    t.press("secondary-a");
    expect(t.copy()).toEqual({ text: "1:x yc1" });
    events();
    const field = t.getByRole("textbox");
    t.doubleClick(field);
    t.drag(field, cell(4, 3));
    expect(events()).toEqual([]);
    t.press("escape down");
    expect([t.focused()?.role, state.selectedCell()]).toEqual(["grid", [2, 1]]);
  });

  test("Escape leaves a control, then clears the selection, and only then reaches a binding outside", async () => {
    class Close {}
    const { t, cell, state } = await showEditable();
    let closed = 0;
    t.app.bindKeys([new KeyBinding("escape", new Close())]);
    t.app.onAction(Close, () => closed++);
    t.click(cell(1, 1));
    t.press("f2 escape");
    expect([t.focused()?.role, state.selectedCell(), closed]).toEqual(["grid", [1, 1], 0]);
    t.press("escape escape");
    expect([state.selectedCell(), closed]).toEqual([undefined, 1]);
  });

  test("an input that is scrolled out of view keeps the focus", async () => {
    const { t, cell, values } = await showEditable();
    t.click(cell(1, 1));
    t.press("f2 end");
    t.wheel(MIDDLE, { x: 400, y: 2000 });
    t.type("!");
    expect(values.get("1:c1")).toBe("1:c1!");
  });

  test("something draggable in a row is dragged instead of the selection", async () => {
    class Dragged {}
    const dropped: number[] = [];
    const { t, cell, state } = await showTable({
      delegate: {
        renderTr: (row) =>
          div()
            .onDrag(new Dragged())
            .onDrop(Dragged, () => dropped.push(row)),
      },
    });
    t.drag(cell(1, 0), cell(5, 0));
    expect([dropped, state.selectedRows()]).toEqual([[5], [1]]);
  });
});

describe("context menu", () => {
  class Remove {
    constructor(readonly rowIx: number) {}
  }

  test("opens by right click and by key, and its action reaches the view", async () => {
    const removed: number[] = [];
    const { t, cell, events } = await showTable({
      rows: 4,
      delegate: { contextMenu: (row, menu) => (row === 0 ? menu : menu.menu(`Remove ${row}`, new Remove(row))) },
      table: (table) => table.onAction(Remove, ({ rowIx }) => removed.push(rowIx)),
    });
    t.click(cell(2, 1), { button: "right" });
    t.click(t.getByRole("menuitem", { name: "Remove 2" }));
    t.click(cell(0, 1), { button: "right" });
    t.click({ x: 50, y: 300 }, { button: "right" });
    expect(t.queryByRole("menu")).toBeUndefined();
    expect(events()).toEqual([2, 0, undefined].map((rowIx) => ({ type: "RightClickedRow", rowIx })));
    t.press("end shift-f10 escape");
    expect([t.queryByRole("menu"), t.focused()?.role]).toEqual([undefined, "grid"]);
    t.press("shift-f10 enter");
    expect([removed, t.focused()?.role]).toEqual([[2, 3], "grid"]);
  });

  test("names the cell where cells are selectable", async () => {
    const { t, cell, events } = await showTable({ state: (state) => state.cellSelectable() });
    t.click(cell(2, 1), { button: "right" });
    expect(events()).toEqual([{ type: "RightClickedCell", rowIx: 2, colIx: 1 }]);
  });
});

describe("loading", () => {
  test("visibleRowsChanged hears of each new range once", async () => {
    const ranges: Range[] = [];
    const { t, change } = await showTable({ delegate: { visibleRowsChanged: (range) => ranges.push(range) } });
    for (const y of [40, 5, 19]) t.wheel(MIDDLE, { y });
    change();
    expect(ranges.map(({ start, end }) => [start, end])).toEqual([
      [0, 10],
      [1, 12],
      [2, 12],
    ]);
  });

  test("a skeleton, then rows, then a footer; each load is asked for once", async () => {
    const load = { calls: 0, running: false, more: true };
    const { t, data, change } = await showTable({
      rows: 0,
      delegate: {
        hasMore: () => load.more,
        loading: () => load.running,
        loadMore(): void {
          load.calls++;
          load.running = true;
        },
      },
    });
    const finish = (rows: number): void => {
      data.rows = rows;
      load.running = false;
      change();
    };
    expect([load.calls, t.getByRole("grid").states.busy, t.getByRole("gridcell").name]).toEqual([1, true, "Loading"]);
    finish(40);
    t.wheel(MIDDLE, { y: 9 * 32 });
    expect([load.calls, t.queryByText("Loading…")]).toEqual([1, undefined]);
    t.wheel(MIDDLE, { y: 1 });
    t.wheel(MIDDLE, { y: 100 });
    expect([load.calls, t.allByText("Loading…").length, t.allByText("15:c0").length]).toEqual([2, 1, 1]);
    // A load that brought nothing is tried again.
    finish(40);
    expect(load.calls).toBe(3);
    load.more = false;
    finish(41);
    expect([load.calls, t.getByRole("grid").states.busy]).toEqual([3, undefined]);
  });

  test("without loading(), waits for the count to change, by the delegate's threshold", async () => {
    let calls = 0;
    const { t, data, change } = await showTable({
      rows: 60,
      delegate: { hasMore: () => true, loadMoreThreshold: () => 50, loadMore: () => calls++ },
    });
    t.wheel(MIDDLE, { y: 100 });
    change();
    expect(calls).toBe(1);
    data.rows = 61;
    change();
    expect(calls).toBe(2);
  });

  test("counts as loading while a promise runs, and after a failure waits for the user to come back", async () => {
    const errors: string[] = [];
    const requests: Array<{ give(): void; fail(error: Error): void }> = [];
    const { t, data } = await showTable({
      rows: 40,
      onError: ({ message }) => errors.push(message),
      delegate: {
        hasMore: () => true,
        loadMore: () => new Promise<void>((give, fail) => requests.push({ give, fail })),
      },
    });
    const busy = (): unknown => t.getByRole("grid").states.busy;
    t.wheel(MIDDLE, { y: 500 });
    await t.advance(300);
    expect([requests.length, busy()]).toEqual([1, true]);
    requests[0].fail(new Error("Offline"));
    await t.advance(300);
    expect([requests.length, busy(), errors]).toEqual([1, undefined, [expect.stringContaining("loadMore(): Offline")]]);
    t.wheel(MIDDLE, { y: -500 });
    t.wheel(MIDDLE, { y: 500 });
    expect([requests.length, busy()]).toEqual([2, true]);
    data.rows = 80;
    requests[1].give();
    await t.settle();
    expect([requests.length, busy(), t.getByRole("grid").states.rowCount]).toEqual([2, undefined, 81]);
  });

  test("takes custom empty and loading views", async () => {
    let loading = true;
    const { t, change } = await showTable({
      rows: 0,
      delegate: { loading: () => loading, renderLoading: () => "Wait", renderEmpty: () => "Nothing" },
    });
    expect(t.getByRole("gridcell").name).toBe("Wait");
    loading = false;
    change();
    expect(t.getByRole("gridcell").name).toBe("Nothing");
  });
});
