import {
  type AppContext,
  Column,
  type ColumnSort,
  type Context,
  clamp,
  div,
  type Entity,
  hFlex,
  IconName,
  type IntoElement,
  type PopupMenu,
  type TableDelegate,
  type TableState,
  vFlex,
  type Window,
} from "gpui-canvas";
import { ArrowDownNarrowWide, ArrowDownWideNarrow, TextWrap } from "lucide";
import { ClearCells, EditCell } from "../actions.js";
import type { CsvDocument } from "../document.js";
import type { CellEditor } from "./cell-editor.js";
import { brief } from "./wording.js";

type Table = Context<TableState<SheetDelegate>>;

/** About how wide a character is, and what a cell and a header need besides. */
const [CHARACTER, CELL_PADDING, HEADER_PADDING] = [7.4, 20, 40];

/** Shows a document's rows in a table. */
export class SheetDelegate implements TableDelegate {
  constructor(
    private readonly document: Entity<CsvDocument>,
    private readonly editor: Entity<CellEditor>,
  ) {}

  columnsCount(cx: AppContext): number {
    return this.document.read(cx).sheet.data.fields.length;
  }

  rowsCount(cx: AppContext): number {
    return this.document.read(cx).shown.length;
  }

  column(colIx: number, cx: AppContext): Column {
    const { name, kind, length } = this.document.read(cx).sheet.data.fields[colIx];
    const width = Math.max(length * CHARACTER + CELL_PADDING, name.length * CHARACTER + HEADER_PADDING);
    const column = new Column(String(colIx), name).width(Math.round(clamp(width, 72, 320))).sortable();
    return kind === "number" ? column.textRight() : column;
  }

  cellText(rowIx: number, colIx: number, cx: AppContext): string {
    const { sheet, shown } = this.document.read(cx);
    return sheet.cell(shown[rowIx], colIx);
  }

  renderTd(rowIx: number, colIx: number, _window: Window, cx: Table): IntoElement {
    const { sheet, shown } = this.document.read(cx);
    const editor = this.editor.read(cx);
    const record = shown[rowIx];
    if (editor.place?.record === record && editor.place.column === colIx) return editor.renderInput(editor.place);
    const text = sheet.cell(record, colIx);
    if (!sheet.changesOf(record)?.has(colIx)) return text;
    const mark = div().minW4().h5().px1().mx(-4).rounded(4).truncate().bg(cx.theme().warning.opacity(0.2));
    return hFlex()
      .maxWFull()
      .child(mark.child(brief(text, 500)));
  }

  renderEmpty(_window: Window, cx: Table): IntoElement {
    const hasRows = this.document.read(cx).sheet.data.rows.length > 0;
    return vFlex()
      .sizeFull()
      .itemsCenter()
      .justifyCenter()
      .textColor(cx.theme().mutedForeground)
      .child(hasRows ? "No rows match" : "The file has column names, but no rows");
  }

  performSort(column: number, sort: ColumnSort, _window: Window, cx: Table): void {
    this.document.read(cx).setSort(sort === "default" ? undefined : { column, descending: sort === "descending" });
  }

  contextMenu(rowIx: number, menu: PopupMenu, _window: Window, cx: Table, column: number | undefined): PopupMenu {
    const table = cx.entity().read(cx);
    const document = this.document.read(cx);
    const copy = (window: Window): unknown => {
      const content = table.selectionForClipboard(window, cx);
      return content && cx.writeToClipboard(content);
    };
    menu.menuWithIcon("Copy", IconName.Copy, copy);
    if (column === undefined) return menu.menuWithIcon("Clear", IconName.X, new ClearCells());

    const place = { record: document.shown[rowIx], column };
    const value = document.sheet.cell(place.record, column).trim();
    const filterBy = (test: "is" | "is not") => (): void => {
      const condition = { column, value, test: value === "" ? (`${test} empty` as const) : test };
      document.setFilter({ conditions: [...document.filter.conditions, condition] });
    };
    const sortBy =
      (sort: ColumnSort) =>
      (window: Window): void =>
        table.sortBy(column, sort, window, cx);
    const which = value === "" ? "empty cells" : `“${brief(value)}”`;
    return menu
      .menuWithIcon("Edit", IconName.Pencil, new EditCell())
      .menuWithIcon("Edit on several lines…", TextWrap, () => this.editor.read(cx).startInDialog(place))
      .menuWithIcon("Clear", IconName.X, new ClearCells())
      .separator()
      .menuWithIcon("Sort ascending", ArrowDownNarrowWide, sortBy("ascending"))
      .menuWithIcon("Sort descending", ArrowDownWideNarrow, sortBy("descending"))
      .menuWithIcon(`Show only ${which}`, IconName.Filter, filterBy("is"))
      .menuWithIcon(`Hide ${which}`, IconName.EyeOff, filterBy("is not"));
  }
}
