import { Button, Input, type IntoElement, type PopupMenu } from "gpui-canvas";
import { expect, test } from "vitest";
import { column, showTable } from "./table-support.js";

const BODY = { x: 50, y: 200 };

const withNotes = (rowIx: number, colIx: number): IntoElement =>
  colIx === 1 ? new Input("note").ariaLabel(`Note ${rowIx}`) : "text";
const withButtons = (rowIx: number, colIx: number): IntoElement =>
  colIx === 1 ? new Button("edit").label(`Edit ${rowIx}`) : "text";
const contextMenu = (rowIx: number, menu: PopupMenu): PopupMenu => menu.menu(`Remove ${rowIx}`, () => {});

test.each([{ y: 1500 }, { x: 1500 }, { x: 1500, y: 1500 }])(
  "a clicked input keeps its text and the focus through a scroll by %o",
  async (delta) => {
    const { t, state } = await showTable({ columns: 40, delegate: { renderTd: withNotes } });
    t.click(t.getByRole("textbox", { name: "Note 2" }));
    t.type("ab");
    t.wheel(BODY, delta);
    await t.advance(500);
    expect([t.focused()?.name, t.focused()?.visibleBounds.width, state.selectedRow()]).toEqual([
      "Note 2",
      0,
      undefined,
    ]);
    t.type("c");
    expect(t.focused()?.value).toBe("abc");
  },
);

test("a row that was kept for its control goes with the focus, or with its data", async () => {
  const { t, data, change } = await showTable({ delegate: { renderTd: withNotes } });
  const keep = async (name: string, y: number): Promise<void> => {
    t.click(t.getByRole("textbox", { name }));
    t.wheel(BODY, { y });
    await t.advance(500);
  };
  await keep("Note 2", 1600);
  t.press("escape");
  expect(t.queryByRole("textbox", { name: "Note 2" })).toBeUndefined();
  await keep("Note 55", -1600);
  data.rows = 20;
  change();
  expect([t.queryByRole("textbox", { name: "Note 55" }), t.focused()?.role]).toEqual([undefined, "grid"]);
});

test("the menu key on a control opens the menu of its row, whichever is selected", async () => {
  const { t } = await showTable({ delegate: { renderTd: withButtons, contextMenu } });
  t.press("tab down f2 tab tab shift-f10");
  expect(t.focused()?.name).toBe("Remove 2");
  t.press("escape");
  expect(t.focused()?.name).toBe("Edit 2");
});

test("the menu key opens a menu that is set on the table, below the active row", async () => {
  const { t, cell } = await showTable({ table: (table) => table.contextMenu((menu) => contextMenu(0, menu)) });
  t.press("tab down down down shift-f10");
  expect(t.getByRole("menu").bounds.y - cell(3, 0).bounds.y).toBeCloseTo(3);
});

test("Tab passes by the controls in cells in both directions, until F2 has gone in", async () => {
  const { t } = await showTable({ delegate: { renderTd: withButtons } });
  const namesAfter = (keys: string): unknown[] =>
    keys.split(" ").map((key) => {
      t.press(key);
      return t.focused()?.name;
    });
  expect(namesAfter("tab tab shift-tab down")).toEqual(["Data", "After", "Data", "Data"]);
  expect(namesAfter("f2 tab escape tab")).toEqual(["Edit 0", "Edit 1", "Data", "After"]);
});

test.each([false, true])("Tab stops at controls that the selection cannot reach (cells: %s)", async (cells) => {
  const { t } = await showTable({
    columns: [column("name"), column("actions").selectable(false)],
    state: (state) => state.rowSelectable(false).cellSelectable(cells),
    delegate: { renderTd: withButtons },
  });
  t.press("tab tab");
  expect(t.focused()?.name).toBe("Edit 0");
});

test("all rows may go while a control in the active one has the focus", async () => {
  const asked: number[] = [];
  const renderTd = (rowIx: number, colIx: number): IntoElement => {
    asked.push(rowIx);
    return withNotes(rowIx, colIx);
  };
  const { t, data, change } = await showTable({ delegate: { renderTd } });
  t.press("tab down f2");
  data.rows = 0;
  asked.length = 0;
  change();
  expect([asked, t.focused()?.role]).toEqual([[], "grid"]);
});
