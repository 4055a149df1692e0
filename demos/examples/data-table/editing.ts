import {
  Button,
  Column,
  type Context,
  DataTable,
  type Entity,
  hFlex,
  IconName,
  Input,
  InputState,
  type IntoElement,
  type PopupMenu,
  type Render,
  type TableDelegate,
  TableState,
  type Window,
} from "gpui-canvas";

type Table = Context<TableState<Seeds>>;

class Seeds implements TableDelegate {
  readonly rows = [
    ["Runner bean", "North bed", "Needs canes by June"],
    ["Beetroot", "Raised bed", "Thin to a hand's width"],
    ["Sweet pea", "Fence", "Soak overnight"],
    ["Leek", "South bed", ""],
    ["Dill", "Pots", "Sow again every three weeks"],
    ["Squash", "Compost heap", "After the last frost"],
  ];
  editing: { readonly row: string[]; readonly colIx: number } | undefined;
  private readonly columns = [
    new Column("plant", "Plant").width(180),
    new Column("place", "Place").width(180),
    new Column("note", "Note").width(320),
    new Column("actions", "").width(48).paddings(0).textCenter().selectable(false).resizable(false).movable(false),
  ];

  constructor(private readonly editor: Entity<InputState>) {}

  columnsCount(): number {
    return this.columns.length;
  }

  rowsCount(): number {
    return this.rows.length;
  }

  column(colIx: number): Column {
    return this.columns[colIx];
  }

  renderTd(rowIx: number, colIx: number, _window: Window, cx: Table): IntoElement {
    const row = this.rows[rowIx];
    const { key, name } = this.columns[colIx];
    if (key === "actions") {
      const button = new Button("remove").icon(IconName.Trash).ghost().xsmall().ariaLabel(`Remove ${row[0]}`);
      return hFlex().child(button.onClick(() => this.splice(rowIx, 1, [], cx)));
    }
    if (this.editing?.row !== row || this.editing.colIx !== colIx) return row[colIx];
    return new Input(this.editor)
      .appearance(false)
      .ariaLabel(name)
      .onKeyDown(({ keystroke }) => {
        if (keystroke.key === "escape") this.editing = undefined;
      });
  }

  contextMenu(rowIx: number, menu: PopupMenu, _window: Window, cx: Table): PopupMenu {
    return menu
      .menu("Duplicate", () => this.splice(rowIx, 0, [[...this.rows[rowIx]]], cx))
      .separator()
      .menu("Remove", () => this.splice(rowIx, 1, [], cx), { destructive: true });
  }

  private splice(rowIx: number, removed: number, added: string[][], cx: Table): void {
    this.rows.splice(rowIx, removed, ...added);
    cx.notify();
  }
}

export class Editing implements Render {
  private readonly table: Entity<TableState<Seeds>>;

  constructor(window: Window, cx: Context<Editing>) {
    const editor = cx.new<InputState>((cx) => new InputState(window, cx));
    const seeds = new Seeds(editor);
    this.table = cx.new((cx) => new TableState(seeds, window, cx).cellSelectable(true));
    const show = (): void => this.table.update(cx, (_table, cx) => cx.notify());

    cx.subscribe(this.table, (_view, _table, event) => {
      if (event.type !== "DoubleClickedCell" && event.type !== "EditCell") return;
      const row = seeds.rows[event.rowIx];
      seeds.editing = { row, colIx: event.colIx };
      editor.update(cx, (input, cx) => {
        input.setValue(row[event.colIx], window, cx);
        input.selectAll(window, cx);
        input.focus(window);
      });
      show();
    });
    cx.subscribe(editor, (_view, _editor, event) => {
      if (event.type !== "PressEnter" && event.type !== "Blur") return;
      if (seeds.editing) seeds.editing.row[seeds.editing.colIx] = editor.read(cx).value();
      seeds.editing = undefined;
      show();
    });
  }

  render(): IntoElement {
    return new DataTable(this.table).h(258).ariaLabel("Sowing plan");
  }
}
