import {
  Button,
  div,
  hFlex,
  Input,
  KeyBinding,
  Tree,
  TreeAction,
  type TreeEvent,
  type TreeItem,
  TreeState,
  vFlex,
} from "gpui-canvas";
import { describe, expect, test } from "vitest";
import { mountApp } from "../support/app.js";
import { Random } from "../support/random.js";

const leaf = (id: string, more: Partial<TreeItem> = {}): TreeItem => ({ id, label: id, ...more });
const branch = (id: string, ...children: TreeItem[]): TreeItem => leaf(id, { children });
const lazy = (id: string): TreeItem => leaf(id, { hasChildren: true });
const leaves = (prefix: string, count: number): TreeItem[] =>
  Array.from({ length: count }, (_, ix) => leaf(`${prefix}${ix}`));

const GARDEN = [
  branch("Fruit", leaf("Apple"), branch("Berries", leaf("Bramble"), leaf("Red currant"), leaf("Red grape"))),
  branch("Herbs", leaf("Basil"), leaf("Érable", { disabled: true })),
  leaf("Notes"),
];

async function setUp(prepare: (state: TreeState) => TreeState, style = (tree: Tree): Tree => tree, height = 400) {
  const events: string[] = [];
  const describeEvent = (event: TreeEvent): string =>
    `${event.type} ${event.type === "Select" ? event.items.map(({ id }) => id) : event.item.id}`;
  const t = await mountApp(
    (window, cx) =>
      cx.new((cx) => {
        const entity = cx.new<TreeState>((cx) => prepare(new TreeState(window, cx)));
        window.subscribe(entity, cx, (_tree, event) => events.push(describeEvent(event)));
        const render = () =>
          vFlex()
            .child(style(new Tree(entity).ariaLabel("Garden").w(300).h(height)))
            .child(new Button("after").label("After"));
        return { entity, render };
      }),
    { width: 320, height: height + 40, reducedMotion: true },
  );
  const tree = t.state.entity.read(t.app);
  return {
    t,
    tree,
    events,
    item: (name: string | RegExp) => t.getByRole("treeitem", { name }),
    rows: () => t.allByRole("treeitem").map(({ name }) => name),
    cursor: () => t.getByRole("tree").activeDescendant?.name,
    selected: () => tree.selectedItems().map(({ id }) => id),
  };
}

/** A loader whose answers the test gives. */
function server() {
  const requests: { id: string; signal: AbortSignal; give(items: TreeItem[]): void; fail(error: Error): void }[] = [];
  const load = ({ id }: TreeItem, signal: AbortSignal): Promise<TreeItem[]> =>
    new Promise((give, fail) => requests.push({ id, signal, give, fail }));
  return { requests, load };
}

describe("keyboard", () => {
  test("the arrows walk, expand and collapse, and the tree is one tab stop", async () => {
    const { t, cursor, rows, events, item } = await setUp((state) => state.items(GARDEN));
    t.press("tab");
    expect([t.focused()?.name, cursor()]).toEqual(["Garden", "Fruit"]);
    t.press("right");
    expect([cursor(), item("Fruit").states.expanded]).toEqual(["Fruit", true]);
    t.press("right right");
    expect(cursor()).toBe("Apple");
    expect(item("Apple").states).toMatchObject({ level: 2, posInSet: 1, setSize: 2, selected: true });
    expect(item("Apple").states.expanded).toBeUndefined();
    t.press("down right down left");
    expect(cursor()).toBe("Berries");
    t.press("left left left left up");
    expect([cursor(), rows()]).toEqual(["Fruit", ["Fruit", "Herbs", "Notes"]]);
    t.press("end down enter");
    expect(events.filter((event) => !event.startsWith("Select"))).toEqual([
      "Expand Fruit",
      "Expand Berries",
      "Collapse Berries",
      "Collapse Fruit",
      "Confirm Notes",
    ]);
    t.press("tab");
    expect(t.focused()?.name).toBe("After");
  });

  test("* expands the siblings only", async () => {
    const { t, rows, cursor } = await setUp((state) => state.items(GARDEN));
    t.press("tab down *");
    expect(rows()).toEqual(["Fruit", "Apple", "Berries", "Herbs", "Basil", "Érable", "Notes"]);
    expect(cursor()).toBe("Herbs");
  });

  test("type-ahead cycles, spells with spaces, ignores accents, and skips what is collapsed", async () => {
    const { t, cursor, tree } = await setUp((state) => state.items(GARDEN));
    t.press("tab");
    t.type("b");
    expect(cursor()).toBe("Fruit");
    tree.expandAll(t.window, t.app);
    const typed = [];
    for (const text of ["b", "bb", "b", "red g", "e"]) {
      await t.advance(1000);
      t.type(text);
      typed.push(cursor());
    }
    expect(typed).toEqual(["Berries", "Basil", "Berries", "Red grape", "Érable"]);
  });

  test("a disabled item takes the cursor but is not selected or confirmed", async () => {
    const { t, cursor, events, item } = await setUp((state) => state.items(GARDEN).defaultExpanded(["Herbs"]));
    t.doubleClick(item("Érable"));
    t.press("space enter");
    expect([cursor(), events]).toEqual(["Érable", []]);
  });

  test("several items are selected with Shift, Ctrl and Space", async () => {
    const { t, selected, item } = await setUp((state) => state.multiple().items(GARDEN).defaultExpanded(["Herbs"]));
    t.press("tab down shift-end");
    expect(selected()).toEqual(["Herbs", "Basil", "Notes"]);
    t.press("shift-home");
    expect(selected()).toEqual(["Fruit", "Herbs"]);
    t.press("space secondary-end space");
    expect(selected()).toEqual(["Herbs", "Notes"]);
    t.click(item("Basil"), { modifiers: "secondary" });
    t.click(item("Fruit"), { modifiers: "shift" });
    expect([selected(), item("Fruit").states.expanded]).toEqual([["Fruit", "Herbs", "Basil"], false]);
    t.press("secondary-a");
    expect(selected()).toHaveLength(4);
    expect(t.getByRole("tree").states.multiSelectable).toBe(true);
  });

  test("the cursor's row is kept, and comes back into view, after the wheel took it away", async () => {
    const { t, cursor } = await setUp((state) => state.items(leaves("n", 500)));
    t.press("tab pagedown");
    expect(cursor()).toBe("n14");
    t.wheel(t.getByRole("tree"), { y: 5000 });
    expect(cursor()).toBe("n14");
    t.press("down");
    expect(t.getByRole("tree").activeDescendant?.visibleBounds.height).toBe(28);
  });
});

describe("pointer", () => {
  test("a click selects and toggles, the chevron only toggles, and a double click confirms", async () => {
    const { t, item, events } = await setUp((state) => state.items(GARDEN));
    t.click(item("Fruit"));
    const { x, y } = item("Herbs").bounds;
    t.click({ x: x + 12, y: y + 14 });
    t.doubleClick(item("Basil"));
    t.click(item("Apple"), { button: "right" });
    t.tap(item("Notes"));
    expect(events).toEqual([
      ...["Select Fruit", "Expand Fruit", "Expand Herbs", "Select Basil", "Confirm Basil"],
      ...["Select Apple", "Select Notes", "Confirm Notes"],
    ]);
    expect(t.focused()?.role).toBe("tree");
  });

  test("confirmOnClick confirms once, and rows can be the app's own", async () => {
    const { t, item, events } = await setUp(
      (state) => state.items(GARDEN),
      (tree) => tree.confirmOnClick().renderItem(({ item, selected }) => div().child(`${item.id} ${selected}`)),
    );
    t.doubleClick(item("Notes false"));
    expect([events, item(/Notes/).name]).toEqual([["Select Notes", "Confirm Notes"], "Notes true"]);
  });

  test("deep items scroll sideways rather than vanish", async () => {
    let deep = leaf("end");
    for (let level = 0; level < 30; level++) deep = { ...branch(`level ${level}`, deep), expanded: true };
    const { t, tree } = await setUp((state) => state.items([deep]));
    await tree.reveal("end", t.window, t.app);
    await t.settle();
    expect(t.getByText("end").visibleBounds.width).toBeGreaterThan(20);
    t.press("tab home");
    expect(tree.scrollHandle().offset()).toEqual({ x: 0, y: 0 });
  });
});

describe("loading", () => {
  test("a notice stands in for the children, and hands the cursor to the first", async () => {
    const { requests, load } = server();
    const { t, rows, cursor, item } = await setUp((state) => state.items([lazy("A"), leaf("B")]).loadChildren(load));
    t.press("tab right right");
    expect([rows(), item("A").states.busy]).toEqual([["A", "Loading…", "B"], true]);
    requests[0].give(leaves("a", 2));
    await t.settle();
    expect([rows(), cursor()]).toEqual([["A", "a0", "a1", "B"], "a0"]);
    t.press("left left right");
    expect(requests).toHaveLength(1);
  });

  test("a failure says why, and is retried by key or click", async () => {
    const { requests, load } = server();
    const { t, rows, item, events } = await setUp((state) => state.items([lazy("A")]).loadChildren(load));
    t.press("tab right");
    requests[0].fail(new Error("Offline"));
    await t.settle();
    expect([rows(), t.announcements]).toEqual([["A", "Offline Retry"], ["Could not load A"]]);
    expect(events).toContain("LoadError A");
    t.press("down enter");
    requests[1].give([{ id: "x" } as TreeItem]);
    await t.settle();
    t.click(item(/needs a string id and a string label/));
    requests[2].give([]);
    await t.settle();
    expect(rows()).toEqual(["A"]);
  });

  test("late answers are dropped after a collapse, a refresh, a removal and the end of the app", async () => {
    const { requests, load } = server();
    const { t, tree, rows, events } = await setUp((state) => state.items([lazy("A"), lazy("B")]).loadChildren(load));
    t.press("tab right left right");
    tree.refresh("A", t.window, t.app);
    requests[2].give([leaf("new")]);
    await t.settle();
    requests[1].give([leaf("old")]);
    requests[0].fail(new Error("Aborted"));
    await t.settle();
    expect(rows()).toEqual(["A", "new", "B"]);
    expect(events).not.toContain("LoadError A");
    tree.expand("B", t.window, t.app);
    tree.setItems([lazy("A")], t.window, t.app);
    tree.refreshAll(t.window, t.app);
    t.quit();
    expect(requests.map(({ signal }) => signal.aborted)).toEqual([true, true, false, true, true]);
  });

  test("a refresh keeps the old children meanwhile and if it fails, and state by id if it does not", async () => {
    const { requests, load } = server();
    const { t, tree, rows, item, events, cursor } = await setUp((state) => state.items([lazy("A")]).loadChildren(load));
    t.click(item("A"));
    requests[0].give([branch("keep", leaf("inner")), leaf("drop"), leaf("last")]);
    await t.settle();
    t.click(item("keep"));
    t.click(item("drop"));
    tree.refresh("A", t.window, t.app);
    expect(rows()).toEqual(["A", "keep", "inner", "drop", "last"]);
    requests[1].fail(new Error("Offline"));
    await t.settle();
    expect(rows()).toEqual(["A", "Offline Retry", "keep", "inner", "drop", "last"]);
    tree.refresh("A", t.window, t.app);
    requests[2].give([branch("keep", leaf("inner"), leaf("added")), leaf("last")]);
    await t.settle();
    expect([rows(), cursor(), events.at(-1)]).toEqual([["A", "keep", "inner", "added", "last"], "last", "Select "]);
    tree.collapse("A", t.window, t.app);
    tree.refreshAll(t.window, t.app);
    expect(requests).toHaveLength(3);
    tree.expand("A", t.window, t.app);
    expect(requests).toHaveLength(4);
  });

  test("* on thousands of folders asks only for those in view", async () => {
    const { requests, load } = server();
    const folders = leaves("f", 5000).map(({ id }) => lazy(id));
    const { t, tree } = await setUp((state) => state.items(folders).loadChildren(load));
    t.press("tab *");
    expect([tree.rowCount(), requests.length]).toEqual([10_000, 8]);
  });

  test("children that arrive above the view do not move it", async () => {
    const { requests, load } = server();
    const { t, tree, item } = await setUp((state) => state.items([lazy("A"), ...leaves("n", 100)]).loadChildren(load));
    tree.expand("A", t.window, t.app);
    t.wheel(t.getByRole("tree"), { y: 1000 });
    const before = item("n40").bounds;
    requests[0].give(leaves("a", 3000));
    await t.settle();
    expect(item("n40").bounds).toEqual(before);
  });

  test("expandedIds restores through defaultExpanded, across loads", async () => {
    const load = async ({ id }: TreeItem): Promise<TreeItem[]> => [lazy(`${id}/x`)];
    const { t, tree, rows } = await setUp((state) =>
      state
        .defaultExpanded(["A/x", "A"])
        .items([lazy("A")])
        .loadChildren(load),
    );
    await t.advance(100);
    expect([rows(), tree.expandedIds()]).toEqual([
      ["A", "A/x", "A/x/x"],
      ["A", "A/x"],
    ]);
  });
});

describe("reveal", () => {
  test("loads along a path, then selects and scrolls", async () => {
    const { requests, load } = server();
    const { t, tree, item, events } = await setUp((state) => state.items([lazy("A")]).loadChildren(load));
    const found = tree.reveal(["A", "B", "b700"], t.window, t.app);
    requests[0].give([...leaves("a", 100), lazy("B")]);
    await t.settle();
    requests[1].give(leaves("b", 1000));
    expect(await found).toBe(true);
    expect([item("b700").visibleBounds.height, item("b700").states.selected, events]).toEqual([28, true, []]);
  });

  test("gives up on a missing item, a failed load, and when the user moves on", async () => {
    const { requests, load } = server();
    const { t, tree, selected } = await setUp((state) => state.items([leaf("top"), lazy("A")]).loadChildren(load));
    expect(await tree.reveal("nothing", t.window, t.app)).toBe(false);
    const failing = tree.reveal(["A", "x"], t.window, t.app);
    requests[0].fail(new Error("Offline"));
    expect(await failing).toBe(false);
    const overtaken = tree.reveal(["A", "x"], t.window, t.app);
    t.press("tab home");
    requests[1].give([leaf("x")]);
    await t.settle();
    expect([await overtaken, selected()]).toEqual([false, ["top"]]);
  });
});

test("with a million rows, expanding, collapsing and jumping touch only the items in view", async () => {
  let reads = 0;
  class Counted implements TreeItem {
    readonly label = "leaf";
    constructor(private readonly ix: number) {}
    get id(): string {
      reads++;
      return `${this.ix}`;
    }
  }
  const many: TreeItem[] = Array.from({ length: 1_000_000 }, (_, ix) => new Counted(ix));
  const items = [leaf("all", { children: many, expanded: true }), leaf("zed")];
  const { t, tree, cursor, rows } = await setUp((state) => state.items(items));
  reads = 0;
  t.press("tab left right end up");
  expect(tree.rowCount()).toBe(1_000_002);
  expect(t.getByRole("tree").activeDescendant).toMatchObject({
    states: { posInSet: 1_000_000, setSize: 1_000_000 },
    visibleBounds: { height: 28 },
  });
  expect(rows().length).toBeLessThan(20);
  t.press("left");
  t.type("z");
  expect([cursor(), reads < 200]).toEqual(["zed", true]);
});

test.each([1, 2])("random changes give the rows of a plain walk (seed %i)", async (seed) => {
  const random = new Random(seed);
  const grow = (prefix: string, depth: number): TreeItem[] =>
    [..."abcde"]
      .filter(() => random.chance(0.6))
      .map((letter) => ({ letter, order: random.float() }))
      .sort((first, second) => first.order - second.order)
      .map(({ letter }) => prefix + letter)
      .map((id) => (depth < 2 && random.chance(0.7) ? branch(id, ...grow(id, depth + 1)) : leaf(id)));
  const walk = (list: readonly TreeItem[], open?: Set<string>): TreeItem[] =>
    list.flatMap((item) => [item, ...(!open || open.has(item.id) ? walk(item.children ?? [], open) : [])]);
  let items = grow("", 0);
  let open = new Set<string>();
  let picked: string[] = [];
  const { t, tree, rows, cursor, selected } = await setUp(
    (state) => state.multiple().items(items),
    (tree) => tree.rowHeight(4),
    590,
  );
  for (let step = 0; step < 80; step++) {
    const all = walk(items);
    if (all.length === 0 || random.chance(0.15)) {
      items = grow("", 0);
      open = new Set(walk(items).flatMap(({ id, children }) => (children && open.has(id) ? id : [])));
      tree.setItems(items, t.window, t.app);
    } else {
      const { id, children } = random.pick(all);
      if (random.chance(0.3)) {
        await tree.reveal(id, t.window, t.app, { select: false });
        for (let length = 1; length < id.length; length++) open.add(id.slice(0, length));
        expect(cursor()).toBe(id);
        picked = [id, random.pick(all).id, random.pick(all).id];
        tree.setSelectedIds(picked, t.window, t.app);
      } else if (open.delete(id)) tree.collapse(id, t.window, t.app);
      else if (children) {
        open.add(id);
        tree.expand(id, t.window, t.app);
      }
    }
    expect(rows()).toEqual(walk(items, open).map(({ id }) => id));
    picked = walk(items).flatMap(({ id }) => (picked.includes(id) ? id : []));
    expect(selected()).toEqual(picked);
    if (items.length > 0) expect(rows()).toContain(t.getByRole("tree").activeDescendant?.name);
  }
});

test("bad input names its cause and changes nothing", async () => {
  const { t, tree, rows } = await setUp((state) => state.items(GARDEN));
  const children: TreeItem[] = [];
  children.push(leaf("loop", { children }));
  expect(() => tree.setItems([branch("a", leaf("b"), leaf("b"))], t.window, t.app)).toThrow(
    'two items have the id "b"',
  );
  expect(() => tree.setItems(children, t.window, t.app)).toThrow("Does one contain itself?");
  expect(() => tree.expand("nothing", t.window, t.app)).toThrow('no item with the id "nothing"');
  expect(() => tree.setSelectedIds(["Apple", "Notes"], t.window, t.app)).toThrow("not multiple()");
  expect(rows()).toEqual(["Fruit", "Herbs", "Notes"]);
  tree.setItems([], t.window, t.app);
  expect(t.getByRole("group", { name: "Garden" }).text).toBe("No items");
});

test("a right-to-left label stays beside its chevron", async () => {
  const { t, item } = await setUp((state) => state.items([leaf("גינה")]));
  const { x, width } = t.getByText("גינה").bounds;
  expect(x + width).toBeLessThan(item("גינה").bounds.width / 2);
});

test("in the high-contrast theme, a selected row has an outline", async () => {
  const { t, item } = await setUp((state) => state.items(GARDEN));
  t.system.setPreferences({ forcedColors: true });
  t.click(item("Notes"));
  const { x, y } = item("Notes").bounds;
  expect(t.pixel(x + 200, y)).not.toBe(t.pixel(x + 200, y + 4));
});

test("the moves can be bound to other keys, in each mode", async () => {
  const { t, cursor, selected } = await setUp((state) => state.items(leaves("n", 9)).multiple());
  t.app.bindKeys([
    new KeyBinding("f1", new TreeAction.SelectNext(), "Tree"),
    new KeyBinding("f2", new TreeAction.SelectNext("extend"), "Tree"),
    new KeyBinding("f3", new TreeAction.SelectLast("keep"), "Tree"),
  ]);
  t.press("tab f1 f2 f3");
  expect([cursor(), selected()]).toEqual(["n8", ["n1", "n2"]]);
  expect(() => new TreeAction.SelectNext(true as never)).toThrow("replace, extend, keep");
});

describe("controls in rows", () => {
  test("take their clicks and keys, which neither select nor toggle the row", async () => {
    let presses = 0;
    const { t, events } = await setUp(
      (state) => state.items(GARDEN),
      (tree) =>
        tree.renderItem(({ item }) =>
          hFlex()
            .child(item.label)
            .child(new Input("name").xsmall().w20().ariaLabel(`Name of ${item.id}`))
            .child(
              new Button("add")
                .xsmall()
                .label(`Add to ${item.id}`)
                .onClick(() => presses++),
            ),
        ),
    );
    const add = t.getByRole("button", { name: "Add to Fruit" });
    t.click(t.getByRole("textbox", { name: "Name of Fruit" }));
    t.click(add);
    t.tap(add);
    t.press("enter space");
    t.assist(add, "click");
    expect([presses, events]).toEqual([5, []]);
    t.click(t.getByText("Fruit"));
    expect(events).toEqual(["Select Fruit", "Expand Fruit"]);
  });
});

test("the menu key opens the tree's context menu below the row with the cursor", async () => {
  const { t } = await setUp(
    (state) => state.items(GARDEN),
    (tree) => tree.contextMenu((menu) => menu.menu("Rename", () => {})),
  );
  t.press("tab down shift-f10");
  expect(t.getByRole("menu").bounds.y - t.getByRole("treeitem", { name: "Notes" }).bounds.y).toBeCloseTo(3);
});
