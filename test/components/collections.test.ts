import {
  type ActionType,
  Button,
  Column,
  CommonAction,
  type Context,
  DataTable,
  div,
  type IntoElement,
  KeyBinding,
  List,
  ListAction,
  type ListDelegate,
  ListItem,
  MenuAction,
  openDialog,
  Select,
  SelectAction,
  SelectState,
  TableAction,
  TableState,
  Tree,
  TreeAction,
  TreeState,
  type Window,
} from "gpui-canvas";
import type { TestWindow } from "gpui-canvas/testing";
import { describe, expect, test } from "vitest";
import { mountApp } from "../support/app.js";

const NAMES = Array.from({ length: 40 }, (_, ix) => `n${ix}`);

type Build = (window: Window, cx: Context<object>, confirmed: (name: string) => void) => () => IntoElement;

interface Collection {
  readonly name: string;
  readonly build: Build;
  /** The keys that put the cursor on the first row. */
  readonly enter: string;
  /** The actions of Down and Page Down. */
  readonly own: readonly ActionType[];
  /** How many rows fit wholly in its view. */
  readonly page: number;
}

const list =
  (hasQuery: boolean, more: Partial<ListDelegate> = {}): Build =>
  (window, cx, confirmed) => {
    const delegate: ListDelegate = {
      itemsCount: () => NAMES.length,
      renderItem: (ix) => new ListItem(ix).child(NAMES[ix.row]),
      ...more,
    };
    const view = cx.new<List>((own) =>
      hasQuery ? new List(delegate, window, own) : new List(delegate, window, own).noQuery(),
    );
    window.subscribe(view, cx, (_list, event) => event.type === "Confirm" && confirmed(NAMES[event.ix.row]));
    return () => view;
  };

const select =
  (searchable: boolean): Build =>
  (window, cx, confirmed) => {
    const state = cx.new<SelectState>((own) => new SelectState(window, own).options(NAMES).searchable(searchable));
    window.subscribe(state, cx, (_select, event) => event.type === "Change" && confirmed(event.values[0]));
    return () => new Select(state).rowHeight(40);
  };

const tree: Build = (window, cx, confirmed) => {
  const items = NAMES.map((id) => ({ id, label: id }));
  const state = cx.new<TreeState>((own) => new TreeState(window, own).items(items));
  window.subscribe(state, cx, (_tree, event) => event.type === "Confirm" && confirmed(event.item.id));
  return () => new Tree(state);
};

const menu: Build = (_window, _cx, confirmed) => () =>
  new Button("open")
    .label("Open")
    .dropdownMenu((popup) => NAMES.reduce((all, name) => all.menu(name, () => confirmed(name)), popup.maxH(150)));

const table: Build = (window, cx, confirmed) => {
  const delegate = {
    columnsCount: () => 1,
    rowsCount: () => NAMES.length,
    column: () => new Column("name", "Name"),
    renderTd: (row: number) => NAMES[row],
  };
  const state = cx.new<TableState>((own) => new TableState(delegate, window, own));
  window.subscribe(state, cx, (_table, event) => event.type === "DoubleClickedRow" && confirmed(NAMES[event.rowIx]));
  return () => new DataTable(state);
};

const own = ({ SelectNext, SelectPageDown }: Record<"SelectNext" | "SelectPageDown", ActionType>) => [
  SelectNext,
  SelectPageDown,
];

const COLLECTIONS: Collection[] = [
  { name: "List", build: list(false), enter: "tab down", own: own(ListAction), page: 9 },
  { name: "List with its search field", build: list(true), enter: "tab down", own: own(ListAction), page: 8 },
  { name: "Select", build: select(false), enter: "tab down", own: own(SelectAction), page: 7 },
  { name: "Select with its search field", build: select(true), enter: "tab down", own: own(SelectAction), page: 7 },
  { name: "Tree", build: tree, enter: "tab home", own: own(TreeAction), page: 10 },
  { name: "menu", build: menu, enter: "tab down", own: [MenuAction.SelectNext, MenuAction.SelectLast], page: 5 },
  {
    name: "DataTable",
    build: table,
    enter: "tab down",
    own: [TableAction.SelectDown, TableAction.SelectPageDown],
    page: 8,
  },
];

/** Shows a collection 300 pixels high, inside an element that sees every action on its way down. */
async function open(build: Build, isMac = false) {
  const confirmed: string[] = [];
  const actions: object[] = [];
  const t = await mountApp(
    (window, cx) =>
      cx.new<{ render(): IntoElement }>((own) => {
        const content = build(window, own as never, (name) => confirmed.push(name));
        const root = () =>
          div()
            .size(300)
            .captureAction(Object, (action) => actions.push(action));
        return { render: () => root().child(content()) };
      }),
    { width: 320, height: 480, reducedMotion: true, isMac },
  );
  return { t, confirmed, actions };
}

/** The row that the cursor is on after each key. */
function rowsAfter(t: TestWindow<unknown>, keys: string): number[] {
  return keys.split(" ").map((key) => {
    t.press(key);
    const { name, children } = t.focused()?.activeDescendant ?? t.focused() ?? {};
    return NAMES.indexOf(name || (children?.[0].name ?? ""));
  });
}

describe.each(COLLECTIONS)("$name", ({ build, enter, own, page }) => {
  test.each([
    [undefined, true],
    ["Collection", false],
  ])("answers the common actions, bound in the context %s (Mac: %s)", async (context, isMac) => {
    const { t, confirmed, actions } = await open(build, isMac);
    const keys = {
      "ctrl-n": CommonAction.SelectDown,
      "ctrl-p": CommonAction.SelectUp,
      f1: CommonAction.SelectPageDown,
      f3: CommonAction.SelectPageUp,
      f4: CommonAction.SelectLast,
      f5: CommonAction.SelectFirst,
      f6: CommonAction.Confirm,
    };
    t.app.bindKeys(Object.entries(keys).map(([key, Type]) => new KeyBinding(key, new Type(), context)));
    t.press(enter);
    actions.length = 0;
    expect(rowsAfter(t, "ctrl-n ctrl-n ctrl-p f1 f4 f3 f5 ctrl-n")).toEqual([1, 2, 1, 1 + page, 39, 39 - page, 0, 1]);
    t.press("f6");
    expect(confirmed).toEqual(["n1"]);
    expect(actions.filter((action) => own.some((Type) => action instanceof Type))).toEqual([]);
  });

  test("its default keys dispatch its own actions, and no other component's", async () => {
    const { t, actions } = await open(build);
    t.press(enter);
    actions.length = 0;
    expect(rowsAfter(t, "down pagedown")).toEqual([1, 1 + page]);
    const known = [...new Set(COLLECTIONS.flatMap((other) => other.own)), ...Object.values(CommonAction)];
    expect(actions.flatMap((action) => known.filter((Type) => action instanceof Type))).toEqual(own);
  });
});

test("the common Cancel closes a menu, a select and a dialog, and clears a list and a table", async () => {
  for (const build of [list(false), select(true), menu, table]) {
    const { t } = await open(build);
    t.app.bindKeys([new KeyBinding("ctrl-g", new CommonAction.Cancel())]);
    expect(rowsAfter(t, "tab down ctrl-g").slice(1)).toEqual([0, -1]);
    t.update((_view, window, cx) => openDialog(window, cx, (dialog) => dialog.title("Sure?")));
    expect(t.allByRole("dialog")).toHaveLength(1);
    t.press("ctrl-g");
    expect(t.allByRole("dialog")).toHaveLength(0);
  }
});

test("a page of a list goes by the heights of its rows, and on to an item that is enabled", async () => {
  const renderItem: ListDelegate["renderItem"] = (ix) =>
    new ListItem(ix)
      .h(ix.row === 1 ? 200 : 32)
      .disabled([3, 4, 39].includes(ix.row))
      .child(NAMES[ix.row]);
  const { t } = await open(list(false, { renderItem }));
  expect(rowsAfter(t, "tab down pagedown end pagedown").slice(1)).toEqual([0, 5, 38, 38]);
});

test("typing moves in a list whose delegate gives texts, and skips disabled items", async () => {
  const renderItem: ListDelegate["renderItem"] = (ix) => new ListItem(ix).disabled(ix.row === 3).child(NAMES[ix.row]);
  const { t } = await open(list(false, { renderItem, typeAheadText: (ix) => NAMES[ix.row] }));
  expect(rowsAfter(t, "tab n 3 7").slice(1)).toEqual([0, 30, 37]);
  await t.advance(1000);
  expect(rowsAfter(t, "n")).toEqual([38]);

  const plain = await open(list(false));
  expect([plain.t.press("tab"), plain.t.press("n")]).toEqual([true, false]);
});
