import { KeyBinding, TableAction, type TableState } from "gpui-canvas";
import { describe, expect, test } from "vitest";
import { Random } from "../support/random.js";
import { column, columns, HEIGHT, showTable, WIDTH } from "./table-support.js";

const cellMode = (state: TableState): TableState => state.cellSelectable(true);

describe("rows", () => {
  test("by click, double click, tap and screen reader", async () => {
    const { t, cell, state, events } = await showTable();
    t.doubleClick(cell(2, 3));
    t.tap(cell(4, 0));
    expect(t.getByRole("grid").activeDescendant?.states).toMatchObject({ rowIndex: 6, selected: true });
    t.assist(cell(7, 1), "click");
    expect(events()).toEqual([
      { type: "SelectRow", rowIx: 2 },
      { type: "DoubleClickedRow", rowIx: 2 },
      { type: "SelectRow", rowIx: 4 },
      { type: "SelectRow", rowIx: 7 },
    ]);
    expect([state.selectedRow(), state.selectedCol(), state.selectedCell()]).toEqual([7, undefined, undefined]);
  });

  test("by keyboard alone", async () => {
    const { t, state, cell, events } = await showTable({ columns: 9 });
    const after = (keys: string): number | undefined => (t.press(keys) ? state.selectedRow() : -1);
    expect(["tab down", "down down", "up", "pagedown", "end", "down", "pageup"].map(after)).toEqual([
      0, 2, 1, 11, 99, 99, 89,
    ]);
    expect(cell(89, 0).bounds.y).toBe(32);
    expect(["home", "up"].map(after)).toEqual([0, 0]);
    expect(events()).toHaveLength(8);
    t.press("right right left");
    expect(cell(0, 1).bounds.x).toBe(0);
    t.press("enter escape");
    expect(events()).toEqual([{ type: "DoubleClickedRow", rowIx: 0 }, { type: "ClearSelection" }]);
    expect(t.press("escape")).toBe(false);
    t.press("down tab");
    expect(t.focused()?.name).toBe("After");
  });

  test.each([
    [false, "ctrl"],
    [true, "cmd"],
  ])("several, with Shift and the platform's key (Mac: %s)", async (isMac, modifiers) => {
    const { t, cell, state } = await showTable({ isMac });
    t.click(cell(1, 0));
    t.click(cell(4, 0), { modifiers: "shift" });
    t.click(cell(2, 0), { modifiers });
    t.click(cell(7, 0), { modifiers });
    t.press("shift-down shift-down shift-up");
    expect(state.selectedRows()).toEqual([1, 3, 4, 7, 8]);
    expect(t.allByRole("row", { selected: true })).toHaveLength(5);
    t.press("secondary-a");
    expect(state.selectedRows()).toHaveLength(100);
    t.press("down");
    expect(state.selectedRows()).toEqual([9]);
  });

  test("only one with multiple(false)", async () => {
    const { t, cell, state } = await showTable({ state: (state) => state.multiple(false) });
    t.click(cell(1, 0));
    t.click(cell(4, 0), { modifiers: "shift" });
    t.press("shift-down secondary-a");
    expect([state.selectedRows(), t.getByRole("grid").states.multiSelectable]).toEqual([[5], false]);
  });

  test("a drag past the edge scrolls until it ends", async () => {
    const { t, cell, state } = await showTable({ rows: 1000 });
    t.mouseMove(cell(8, 0));
    t.mouseDown();
    t.mouseMove({ x: 50, y: HEIGHT + 40 });
    await t.advance(400);
    const last = state.visibleRows().end - 1;
    expect(last).toBeGreaterThan(14);
    expect(state.selectedRanges()).toMatchObject([{ rows: { start: 8, end: last + 1 } }]);
    t.mouseUp();
    await t.advance(200);
    t.mouseMove({ x: 50, y: 60 });
    expect([state.visibleRows().end - 1, state.selectedRow()]).toEqual([last, last]);
  });

  test("with nothing selectable, the keys scroll", async () => {
    const { t, cell, state, events } = await showTable({ state: (state) => state.rowSelectable(false) });
    t.click(cell(1, 1));
    t.press("down pagedown");
    expect(state.visibleRows().start).toBe(11);
    t.press("end");
    expect([state.visibleRows().end, events()]).toEqual([100, []]);
  });

  test("keys can be bound anew", async () => {
    const { t, state } = await showTable();
    t.app.bindKeys([new KeyBinding("j", new TableAction.SelectDown("extend"), "DataTable")]);
    t.press("tab j j");
    expect(state.selectedRows()).toEqual([0, 1]);
  });
});

describe("columns", () => {
  test("by click and by key, skipping unselectable ones", async () => {
    const { t, header, state, events, selected } = await showTable({
      rows: 2,
      columns: [column("a"), column("b").selectable(false), ...columns(7)],
      state: (state) => state.rowSelectable(false).colSelectable(true),
    });
    t.click(header("b"));
    t.click(header("a"));
    expect([events(), selected()]).toEqual([[{ type: "SelectColumn", colIx: 0 }], ["0:a", "1:a"]]);
    t.press("shift-right");
    expect(state.selectedRanges()).toMatchObject([{ rows: { start: 0, end: 2 }, colIxs: [0, 2] }]);
    t.press("end");
    expect([state.selectedCol(), t.getByRole("grid").activeDescendant?.name]).toEqual([8, "c6"]);
    t.press("home");
    expect(state.selectedCol()).toBe(0);
  });

  test("Left and Right select columns beside rows", async () => {
    const { t, state } = await showTable({ state: (state) => state.colSelectable(true) });
    t.press("tab down down right right");
    expect([state.selectedRow(), state.selectedCol()]).toEqual([undefined, 1]);
    t.press("down");
    expect([state.selectedRow(), state.selectedCol()]).toEqual([2, undefined]);
  });
});

describe("cells", () => {
  test("by click, double click and code; rows by the row selector", async () => {
    const { t, cell, state, events, change } = await showTable({ state: cellMode });
    t.doubleClick(cell(2, 1));
    expect(t.getByRole("grid").activeDescendant?.name).toBe("2:c1");
    t.click({ x: 5, y: cell(4, 0).bounds.y + 5 });
    change((state, cx) => state.setSelectedCell(70, 4, cx));
    expect([state.selectedCell(), cell(70, 4).visibleBounds.width]).toEqual([[70, 4], 100]);
    change((state, cx) => state.clearSelection(cx));
    expect(events()).toEqual([
      { type: "SelectCell", rowIx: 2, colIx: 1 },
      { type: "DoubleClickedCell", rowIx: 2, colIx: 1 },
      { type: "SelectRow", rowIx: 4 },
      { type: "SelectCell", rowIx: 70, colIx: 4 },
      { type: "ClearSelection" },
    ]);
  });

  test("every key, skipping unselectable columns", async () => {
    const { t, state, cell } = await showTable({
      rows: 30,
      columns: ["x", "a", "y", "b", "z"].map((key) => column(key).selectable(key < "x")),
      state: cellMode,
    });
    t.click(cell(0, "y"));
    expect(state.selectedCell()).toBeUndefined();
    const steps: Record<string, [number, number]> = {
      down: [0, 1],
      right: [0, 3],
      "right right": [0, 3],
      tab: [1, 1],
      "shift-tab": [0, 3],
      pagedown: [10, 3],
      home: [10, 1],
      "up left": [9, 1],
      end: [9, 3],
      pageup: [0, 3],
      "secondary-home": [0, 1],
      "secondary-end": [29, 3],
    };
    for (const [keys, expected] of Object.entries(steps)) {
      t.press(keys);
      expect(state.selectedCell(), keys).toEqual(expected);
    }
    t.press("shift-space");
    expect(state.selectedRow()).toBe(29);
  });

  test("Tab leaves from the last cell, and after Escape", async () => {
    const { t } = await showTable({ state: cellMode });
    t.press("tab secondary-end tab");
    expect(t.focused()?.name).toBe("After");
    t.press("shift-tab up escape tab");
    expect(t.focused()?.name).toBe("After");
  });

  test("ranges by drag and by key are painted", async () => {
    const { t, cell, selected } = await showTable({ state: cellMode });
    const colorOf = (row: number, col: number): string =>
      t.pixel(cell(row, col).bounds.x + 80, cell(row, col).bounds.y + 16);
    const plain = colorOf(0, 0);
    t.drag(cell(2, 2), cell(1, 1));
    t.mouseLeave();
    expect(selected()).toEqual(["1:c1", "1:c2", "2:c1", "2:c2"]);
    expect([colorOf(2, 1) === plain, colorOf(2, 3) === plain]).toEqual([false, true]);
    t.press("shift-right shift-right");
    expect(selected()).toEqual(["1:c2", "1:c3", "2:c2", "2:c3"]);
  });

  test("a drag scrolls sideways, and reaches a fixed column last", async () => {
    const { t, cell, state } = await showTable({ columns: [...columns(9), column("z").fixedRight()], state: cellMode });
    t.mouseMove(cell(1, 1));
    t.mouseDown();
    t.mouseMove({ x: WIDTH - 20, y: 80 });
    expect(state.selectedCell()).toEqual([1, 3]);
    await t.advance(600);
    expect(state.selectedCell()).toEqual([1, 9]);
  });

  test.each([1, 2, 3])("random clicks select what a plain set of cells would (seed %i)", async (seed) => {
    const random = new Random(seed);
    const { t, state } = await showTable({
      rows: 6,
      columns: 4,
      state: (state) => cellMode(state).rowSelectable(false),
    });
    let settled = new Set<number>();
    let expected = settled;
    let anchor: readonly number[] | undefined;
    for (let step = 0; step < 40; step++) {
      const [row, col] = [random.int(0, 5), random.int(0, 3)];
      const modifiers = random.pick([undefined, "ctrl", "ctrl", "ctrl", "shift", "shift"]);
      t.click({ x: col * 100 + 50, y: row * 32 + 48 }, { modifiers });
      if (modifiers === "ctrl" && expected.delete(row * 4 + col)) {
        [settled, anchor] = [new Set(expected), state.selectedCell()];
      } else {
        if (modifiers !== "shift" || !anchor) [settled, anchor] = [new Set(modifiers ? expected : []), [row, col]];
        expected = new Set(settled);
        for (let y = Math.min(row, anchor[0]); y <= Math.max(row, anchor[0]); y++) {
          for (let x = Math.min(col, anchor[1]); x <= Math.max(col, anchor[1]); x++) expected.add(y * 4 + x);
        }
      }
      const cells = state
        .selectedRanges()
        .flatMap(({ rows, colIxs }) => [...rows].flatMap((y) => colIxs.map((x) => y * 4 + x)));
      expect(cells.sort()).toEqual([...expected].sort());
      expect(state.isSelected(row, col)).toBe(expected.has(row * 4 + col));
    }
  });
});

describe("copy", () => {
  async function copyOf(texts: string[]): Promise<{ text?: string; html?: string }> {
    const { t } = await showTable({
      rows: 1,
      columns: texts.length,
      delegate: { cellText: (_row, col) => texts[col] },
    });
    t.press("tab down");
    return t.copy() ?? {};
  }

  test("keeps tabs, quotes, line breaks and markup as text", async () => {
    const { text, html } = await copyOf(["a\tb", 'say "hi"', "one\r\ntwo", "<b>&</b>"]);
    expect(text).toBe('"a\tb"\t"say ""hi"""\t"one\r\ntwo"\t<b>&</b>');
    expect(html).toContain(
      '<tr><td style="white-space:pre-wrap">a\tb</td><td>say &quot;hi&quot;</td>' +
        '<td>one<br style="mso-data-placement:same-cell">two</td><td>&lt;b&gt;&amp;&lt;/b&gt;</td></tr>',
    );
  });

  test("what starts like a formula stays text, and signed numbers stay numbers", async () => {
    const formulas = ["=1+1", "+A1", "-2+3", "@SUM(A1)", " =B2", "-x", "＝1", "-1e"];
    const others = ["-5", "-1,200.50", "-1.200,5", "-.5", "+4.2%", "-$3", "-1e-9", "-", "a=b"];
    const { text, html } = await copyOf([...formulas, ...others]);
    expect(text?.split("\t")).toEqual([...formulas.map((formula) => `'${formula}`), ...others]);
    expect(html).toContain("<td>'=1+1</td>");
    expect(html).toContain("<td>-5</td>");
  });

  test("follows the display order, closes gaps and leaves unselectable columns out", async () => {
    const { t, cell, header } = await showTable({
      columns: [column("a"), column("x").selectable(false), column("b"), column("c")],
      state: cellMode,
    });
    t.drag(header("c"), header("a"));
    t.drag(cell(1, "c"), cell(1, "b"));
    t.click(cell(5, "a"), { modifiers: "ctrl" });
    expect(t.copy()?.text).toBe("1:c\t1:a\t1:b\n\t5:a\t");
  });

  test("takes a million cells, and refuses more with a message", async () => {
    let asked = 0;
    const { t, data, change } = await showTable({
      rows: 10_000,
      columns: 100,
      delegate: { cellText: () => (++asked ? "x" : "") },
    });
    t.press("tab secondary-a");
    expect(t.copy()?.text).toHaveLength(1_999_999);
    data.rows = 10_001;
    change();
    t.press("secondary-a");
    expect([t.copy(), asked]).toEqual([undefined, 1_000_000]);
    expect(t.text()).toContain("1,000,100 cells are selected, and the limit is 1,000,000");
  });
});

test("focus() gives the table the keys", async () => {
  const { t, state, change } = await showTable();
  change((state, cx, window) => state.focus(window, cx));
  t.press("down");
  expect([t.focused()?.role, state.selectedRow()]).toEqual(["grid", 0]);
});
