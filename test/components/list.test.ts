import {
  Button,
  type Context,
  div,
  Edges,
  IndexPath,
  Input,
  type IntoElement,
  KeyBinding,
  List,
  ListAction,
  type ListDelegate,
  type ListEvent,
  ListItem,
  ListSeparatorItem,
  type Render,
  ScrollStrategy,
  Task,
  type Window,
} from "gpui-canvas";
import type { TestOptions, TestWindow } from "gpui-canvas/testing";
import { describe, expect, test, vi } from "vitest";
import { mountApp } from "../support/app.js";

const MIDDLE = { x: 150, y: 200 };

/** "-" is a separator, and a name in brackets is disabled. */
class Names implements ListDelegate {
  shown: string[][];
  selected: IndexPath | undefined;
  readonly calls: string[] = [];

  constructor(readonly all: string[][]) {
    this.shown = all;
  }

  sectionsCount(): number {
    return this.shown.length;
  }

  itemsCount(section: number): number {
    return this.shown[section].length;
  }

  renderItem(ix: IndexPath): IntoElement {
    const name = this.shown[ix.section][ix.row];
    return name === "-" ? new ListSeparatorItem() : new ListItem(ix).disabled(name.startsWith("(")).child(name);
  }

  performSearch(query: string, _window: Window, _cx: Context<List<this>>, _signal: AbortSignal): unknown {
    this.filter(query);
    return Task.ready();
  }

  filter(query: string): void {
    this.shown = this.all.map((names) => names.filter((name) => name.includes(query)));
  }

  setSelectedIndex(ix: IndexPath | undefined): void {
    this.selected = ix;
  }

  confirm(secondary: boolean): void {
    this.calls.push(`confirm ${this.selected?.section}.${this.selected?.row}${secondary ? " secondary" : ""}`);
  }

  cancel(): void {
    this.calls.push("cancel");
  }
}

class Sectioned extends Names {
  renderSectionHeader(section: number): IntoElement {
    return div().h(24).child(`Head ${section}`);
  }

  renderSectionFooter(section: number): IntoElement {
    return section > 0 && div().h(16).child(`Foot ${section}`);
  }
}

function numbered(count: number, from = 0): string[] {
  return Array.from({ length: count }, (_, ix) => `Item ${from + ix}`);
}

async function open<D extends ListDelegate>(
  delegate: D,
  configure = (list: List<D>): List<D> => list,
  options: TestOptions = {},
): Promise<TestWindow<List<D>> & { readonly events: ListEvent[] }> {
  const t = await mountApp<List<D>>(
    (window, cx) => cx.new<List<D>>((own) => configure(new List(delegate, window, own))),
    { width: 300, height: 369, ...options },
  );
  const events: ListEvent[] = [];
  t.window.subscribe(t.view, t.app, (_list, event) => events.push(event));
  t.update((list, window) => list.focus(window));
  return Object.assign(t, { events });
}

function active(t: TestWindow<unknown>): string | undefined {
  return t.focused()?.activeDescendant?.name;
}

function activeAfter(t: TestWindow<unknown>, keys: string): Array<string | undefined> {
  return keys.split(" ").map((key) => {
    t.press(key);
    return active(t);
  });
}

test("IndexPath is built either way, and compares by value", () => {
  expect(new IndexPath(2).section(1)).toMatchObject({ row: 2, section: 1 });
  expect(new IndexPath(2, 0).equals(new IndexPath(2))).toBe(true);
  expect([new IndexPath(2, 1).equals(new IndexPath(2)), new IndexPath(2).equals(undefined)]).toEqual([false, false]);
  expect(() => new IndexPath(Number.NaN)).toThrow(/whole numbers/);
});

describe("selection", () => {
  const mixed = (): Sectioned => new Sectioned([["(a)", "b", "-", "c"], [], ["(d)", "e", "(f)"]]);

  test("autoSelect() starts on the first item that can be selected, and returns to it with an empty query", async () => {
    const t = await open(mixed(), (list) => list.autoSelect());
    expect([active(t), t.events]).toEqual(["b", []]);
    t.type("e");
    await t.settle();
    expect(active(t)).toBe("e");
    t.press("backspace");
    await t.settle();
    t.press("enter");
    expect(t.state.delegate().calls).toEqual(["confirm 0.1"]);
    expect(activeAfter(t, "down escape")).toEqual(["c", undefined]);
  });

  test("autoSelect() takes up items that come late, and replaces a selected one that goes", async () => {
    const names = new Names([[]]);
    const t = await open(names, (list) => list.autoSelect());
    const show = (...shown: string[]): string | undefined => {
      t.update(() => Object.assign(names, { shown: [shown] }));
      return active(t);
    };
    expect(show("a", "b", "c")).toBe("a");
    t.press("up");
    expect([show("a", "b", "c", "d"), show("a", "b"), show(), show("z")]).toEqual(["c", "a", undefined, "z"]);
    await t.settle();
    expect(t.stats().frameRequested).toBe(false);
  });

  test("searchLabel() names the search field apart from the list", async () => {
    const t = await open(mixed(), (list) => list.ariaLabel("Results").searchLabel("Find a file"));
    expect([t.getByRole("combobox").name, t.getByRole("listbox").name]).toEqual(["Find a file", "Results"]);
  });

  test("sections show headers and footers, except when empty", async () => {
    const t = await open(mixed(), (list) => list.noQuery());
    expect(t.text()).toBe("Head 0 (a) b c Head 2 (d) e (f) Foot 2");
    expect(t.getByRole("option", { name: "(d)" }).states).toMatchObject({ disabled: true, posInSet: 4, setSize: 6 });
  });

  test.each([true, false])(
    "arrows wrap, cross sections and skip what cannot be selected (query: %s)",
    async (query) => {
      const t = await open(mixed(), (list) => (query ? list : list.noQuery()));
      expect(t.focused()?.role).toBe(query ? "combobox" : "listbox");
      expect(activeAfter(t, "down down down down up up pageup pagedown").join("")).toBe("bcebecbe");
      expect(t.events[2]).toEqual({ type: "Select", ix: new IndexPath(1, 2) });
      expect(t.getByRole("option", { selected: true }).name).toBe("e");
    },
  );

  test("Enter confirms once, Ctrl makes it secondary, and Escape cancels", async () => {
    const names = mixed();
    const t = await open(names);
    t.press("enter down enter secondary-enter escape enter");
    expect(names.calls).toEqual(["confirm 0.1", "confirm 0.1 secondary", "cancel"]);
    expect(t.events.map(({ type }) => type)).toEqual(["Select", "Confirm", "Confirm", "Cancel"]);
    expect([names.selected, active(t)]).toEqual([undefined, undefined]);
  });

  test("a click selects, then confirms, and leaves the keys with the search field", async () => {
    const names = mixed();
    const t = await open(names);
    t.click(t.getByText("(a)"));
    t.click(t.getByText("Head 2"));
    t.click(t.getByText("c"));
    t.click(t.getByText("e"), { modifiers: "secondary" });
    expect(names.calls).toEqual(["confirm 0.3", "confirm 2.1 secondary"]);
    expect(t.events.map(({ type }) => type)).toEqual(["Select", "Confirm", "Select", "Confirm"]);
    expect(activeAfter(t, "up")).toEqual(["c"]);
  });

  test("keys keep the selection in view among a million items, and can be rebound", async () => {
    let rendered = 0;
    const renderItem = (ix: IndexPath): IntoElement => {
      rendered++;
      return new ListItem(ix).child(`Item ${ix.row}`);
    };
    const t = await open({ itemsCount: () => 1_000_000, renderItem }, (list) => list.noQuery());
    t.app.bindKeys([new KeyBinding("j", new ListAction.SelectNext(), "List")]);
    for (const [key, row] of [
      ["up", 999_999],
      ["j", 0],
      ["pagedown", 11],
      ["pagedown", 22],
      ["end", 999_999],
    ] as const) {
      t.press(key);
      expect(t.focused()?.activeDescendant).toMatchObject({ name: `Item ${row}`, visibleBounds: { height: 32 } });
    }
    expect(rendered).toBeLessThan(300);
    const { renders } = t.stats();
    t.wheel(MIDDLE, { y: -50_000 });
    expect([active(t), t.stats().renders]).toEqual(["Item 999999", renders]);
  });

  test("code selects without scrolling, and scrolls exactly", async () => {
    const t = await open(new Sectioned([numbered(100), numbered(100, 100)]), (list) =>
      list.noQuery().paddings(Edges.all(0)),
    );
    t.update((list, window, cx) => list.setSelectedIndex(new IndexPath(50), window, cx));
    expect([t.getByText("Head 0").bounds.y, t.events]).toEqual([0, []]);
    t.update((list, window, cx) => list.scrollToItem(new IndexPath(0).section(1), ScrollStrategy.Top, window, cx));
    expect(t.getByRole("option", { name: "Item 100" }).bounds.y).toBe(0);
    t.update((list, window, cx) => list.scrollToSelectedItem(window, cx));
    expect(t.getByRole("option", { name: "Item 50" }).bounds.y).toBe(0);
    t.update((list, window, cx) => list.scrollToItem(new IndexPath(900, 7), ScrollStrategy.Bottom, window, cx));
    expect(t.getByRole("option", { name: "Item 199" }).bounds.y).toBe(369 - 32);
    t.update((list, window, cx) => list.setSelectedIndex(new IndexPath(100), window, cx));
    expect(t.state.delegate().selected).toBeUndefined();
  });

  test("data that shrinks drops the selection, and is never asked for what is gone", async () => {
    const names = new Sectioned([numbered(50), numbered(50, 50)]);
    const t = await open(names);
    t.press("up");
    names.shown = [numbered(3)];
    t.wheel(MIDDLE, { y: -200 });
    t.press("enter");
    t.update();
    expect([names.selected, names.calls, t.allByRole("option").length]).toEqual([undefined, [], 3]);
    t.update(() => (names.shown = []));
    t.press("down up pagedown enter");
    expect(t.text()).toContain("No items");
  });

  test("without selection it is a plain list that the keys scroll", async () => {
    const names = new Names([numbered(100)]);
    const t = await open(names, (list) => list.noQuery().selectable(false));
    t.click(t.getByText("Item 2"));
    t.press("enter end");
    expect([names.calls, t.events, t.allByRole("option")]).toEqual([[], [], []]);
    expect(t.allByRole("listitem").at(-1)).toMatchObject({ text: "Item 99", states: { posInSet: 100, setSize: 100 } });
  });
});

test("an item's listeners, check and suffix work, and a suffix button is not the row", async () => {
  const log: string[] = [];
  const renderItem = (ix: IndexPath): IntoElement =>
    new ListItem(ix)
      .child(`Item ${ix.row}`)
      .confirmed(ix.row === 0)
      .suffix(() => ix.row === 0 && new Button("more").label("More").onClick(() => log.push("more")))
      .onClick(() => log.push(`click ${ix.row}`))
      .onMouseEnter(() => log.push(`enter ${ix.row}`))
      .disabled(ix.row === 2);
  const t = await open({ itemsCount: () => 3, renderItem }, (list) => list.noQuery());
  t.click(t.getByRole("button", { name: "More" }));
  t.press("enter");
  t.click(t.getByText("Item 1"));
  t.click(t.getByText("Item 2"));
  expect(log).toEqual(["enter 0", "more", "more", "enter 1", "click 1"]);
  expect(t.getByRole("option", { checked: true }).text).toContain("Item 0");
  expect(t.events.map(({ type }) => type)).toEqual(["Select", "Confirm"]);
});

test("with maxH it is as high as its items, up to that", async () => {
  const names = new Names([numbered(100)]);
  const t = await mountApp((window, cx) => {
    const list = cx.new<List<Names>>((own) => new List(names, window, own).maxH(200));
    return cx.new<Render>(() => ({ render: () => div().child(div().id("card").child(list)) }));
  });
  expect(t.boundsOf("card").height).toBe(41 + 200);
  t.press("tab");
  t.type("Item 99");
  expect(t.boundsOf("card").height).toBe(41 + 32 + 8);
});

describe("search", () => {
  test("filters as the user types, selects the first result and announces the count", async () => {
    const names = new Names([numbered(300)]);
    const t = await open(names);
    t.wheel(MIDDLE, { y: 4000 });
    t.type("25");
    t.press("down");
    await t.settle();
    expect([t.allByRole("option")[0].name, active(t)]).toEqual(["Item 25", "Item 125"]);
    expect(t.announcements.at(-1)).toBe("13 results");
    t.type("x");
    await t.settle();
    expect([t.text(), t.announcements.at(-1)]).toEqual([expect.stringContaining("No results"), "No results"]);
  });

  test("the initial view shows while the query is empty, and the empty view when nothing matches", async () => {
    const views = { renderInitial: (): string => "Type a name", renderEmpty: (): string => "Nobody" };
    const t = await open(Object.assign(new Names([["ab"]]), views));
    const search = async (query: string): Promise<string> => {
      t.update((list, window, cx) => list.setQuery(query, window, cx));
      await t.settle();
      return t.text();
    };
    t.press("down enter");
    expect(t.events).toEqual([]);
    expect([await search("a"), await search("z"), await search(" ")]).toEqual(["ab", "Nobody", "Type a name"]);
  });

  class SlowTasks extends Names {
    override performSearch(query: string, _window: Window, cx: Context<List<this>>): unknown {
      return cx.spawn(async (list, cx) => {
        await cx.timer(query.length === 1 ? 500 : 20);
        list.update(cx, () => this.filter(query));
      });
    }
  }

  class SlowPromises extends Names {
    override async performSearch(query: string, _window: Window, cx: Context<List<this>>): Promise<void> {
      await new Promise<void>((resolve) => cx.setTimeout(resolve, query.length === 1 ? 500 : 20));
      this.filter(query);
    }
  }

  test.each([SlowTasks, SlowPromises])(
    "a slow answer to an old query never replaces a newer one (%#)",
    async (Slow) => {
      const t = await open(new Slow([["ab", "ac", "x"]]));
      t.type("a");
      await t.advance(10);
      t.type("c");
      expect(t.queryByRole("progressbar", { name: "Searching" })).toBeDefined();
      const seen: string[] = [];
      for (let step = 0; step < 7; step++) {
        await t.advance(100);
        seen.push(t.text());
      }
      expect(new Set(seen.slice(seen.indexOf("ac")))).toEqual(new Set(["ac"]));
      expect([active(t), t.queryByRole("progressbar")]).toEqual(["ac", undefined]);
    },
  );

  test("a search that fails is reported, and the next one works", async () => {
    const errors: Error[] = [];
    const names = new Names([["ab", "x"]]);
    names.performSearch = (query) => (query === "a" ? Promise.reject(new Error("offline")) : names.filter(query));
    const t = await open(names, undefined, { onError: (error) => errors.push(error) });
    t.type("a");
    await t.settle();
    t.type("b");
    expect([errors.map(String), t.text()]).toEqual([[expect.stringContaining("offline")], "ab"]);
  });
});

describe("loading more", () => {
  class Pages extends Names {
    loads = 0;
    busy = false;
    fails = false;

    loading(): boolean {
      return this.busy;
    }

    isEof(): boolean {
      return this.shown[0].length >= 150;
    }

    loadMore(_window: Window, cx: Context<List<this>>): void {
      this.loads++;
      this.busy = true;
      cx.spawn(async (_list, later) => {
        await later.timer(100);
        this.busy = false;
        cx.notify();
        if (this.fails) throw new Error("offline");
        this.shown[0].push(...numbered(50, this.shown[0].length));
      });
    }
  }

  test("loads the first page behind a skeleton, then a page each time the end comes near", async () => {
    const pages = new Pages([[]]);
    const t = await open(pages, (list) => list.noQuery());
    expect([pages.loads, t.getByRole("group").states.busy, t.text()]).toEqual([1, true, ""]);
    await t.advance(200);
    expect([t.announcements, t.focused()?.role]).toEqual([["Loading", "50 items"], "listbox"]);
    t.wheel(MIDDLE, { y: 29 * 32 + 4 - 369 });
    expect(pages.loads).toBe(1);
    t.wheel(MIDDLE, { y: 1 });
    t.wheel(MIDDLE, { y: 300 });
    expect([pages.loads, t.getByRole("listbox").states.busy]).toEqual([2, true]);
    const { bounds } = t.getByText("Item 30");
    await t.advance(300);
    expect(t.getByText("Item 30").bounds).toEqual(bounds);
    for (let page = 0; page < 3; page++) {
      t.press("end");
      await t.advance(200);
    }
    expect([pages.loads, active(t)]).toEqual([3, "Item 149"]);
  });

  test("a failed load is reported, keeps the rows, and is tried again only when the user scrolls on", async () => {
    const errors: Error[] = [];
    const pages = Object.assign(new Pages([numbered(50)]), { fails: true });
    const t = await open(pages, undefined, { onError: (error) => errors.push(error) });
    t.wheel(MIDDLE, { y: 9000 });
    t.wheel(MIDDLE, { y: 9000 });
    await t.advance(5000);
    expect([pages.loads, errors.length, t.stats().frameRequested]).toEqual([1, 1, false]);
    expect(t.getByText("Item 49")).toBeDefined();
    pages.fails = false;
    t.wheel(MIDDLE, { y: 10 });
    await t.advance(200);
    expect([pages.loads, pages.shown[0].length]).toEqual([2, 100]);
  });

  test.each([
    [
      "throws",
      (): never => {
        throw new Error("offline");
      },
      1,
    ],
    ["rejects", (): Promise<never> => Promise.reject(new Error("offline")), 1],
    ["does nothing", (): void => {}, 0],
  ])("a loadMore that %s is called once", async (_name, load, reported) => {
    const errors: Error[] = [];
    let loads = 0;
    const loadMore = (): unknown => {
      loads++;
      return load();
    };
    const t = await open(Object.assign(new Names([numbered(5)]), { loadMore }), undefined, {
      onError: (error) => errors.push(error),
    });
    await t.advance(3000);
    t.update();
    expect([loads, errors.length, t.allByRole("option").length]).toEqual([1, reported, 5]);
  });
});

describe("separators", () => {
  const place = (t: TestWindow<unknown>, name: string): string => {
    const { posInSet, setSize } = t.getByRole("option", { name }).states;
    return `${posInSet} of ${setSize}`;
  };

  test("are left out of the positions and the total, also those out of view", async () => {
    const t = await open(
      new Names([
        ["a", "-", "b"],
        [...numbered(50), "-", "z", "-"],
      ]),
      (list) => list.noQuery(),
    );
    expect([place(t, "a"), place(t, "b")]).toEqual(["1 of 53", "2 of 53"]);
    t.press("end");
    expect(place(t, "z")).toBe("53 of 53");
  });

  test("are left out of the announced number of results", async () => {
    const t = await open(new Names([["a-1", "-", "a-2", "b"]]));
    t.type("-");
    await t.settle();
    expect(t.announcements.at(-1)).toBe("2 results");
  });

  test.each([
    ["that has shown none", numbered(900)],
    ["that is very long", ["-", ...numbered(5000)]],
  ])("are not searched for in a list %s", async (_case, names) => {
    const delegate = new Names([names]);
    const renderItem = vi.spyOn(delegate, "renderItem");
    await open(delegate);
    expect(Math.max(...renderItem.mock.calls.map(([ix]) => ix.row))).toBeLessThan(30);
  });
});

test("paddings take pixels for all sides, or some sides", async () => {
  const t = await open(new Names([["a"]]), (list) => list.noQuery().paddings(10).paddings({ left: 30 }));
  expect(t.getByRole("option").bounds).toMatchObject({ x: 30, y: 10, width: 260 });
});

test("a list that is built with another context than its own says so", async () => {
  const build = mountApp((window, cx) => cx.new(() => new List(new Names([]), window, cx)));
  await expect(build).rejects.toThrow("cx.new");
});

describe.each([true, false])("with a search field: %s", (searches) => {
  async function showItems(dress: (item: ListItem, row: number) => ListItem): Promise<[TestWindow<unknown>, string[]]> {
    const events: string[] = [];
    const delegate: ListDelegate = {
      itemsCount: () => 5,
      renderItem: (ix) => dress(new ListItem(ix).child(`Bed ${ix.row}`), ix.row),
    };
    const t = await mountApp((window, cx) => {
      const list = cx.new<List>((own) => new List(delegate, window, own).noQuery(!searches));
      window.subscribe(list, cx, (_list, { type }) => events.push(type));
      return list;
    });
    return [t as TestWindow<unknown>, events];
  }

  test("a click on a field in an item types there, and does not confirm the item", async () => {
    const [t, events] = await showItems((item, row) =>
      item.suffix(() => new Input("n").w20().ariaLabel(`Note ${row}`)),
    );
    t.click(t.getByRole("textbox", { name: "Note 1" }));
    t.type("dry");
    expect([t.getByRole("textbox", { name: "Note 1" }).value, events]).toEqual(["dry", []]);
    t.click(t.getByText("Bed 1"));
    expect(events).toEqual(["Select", "Confirm"]);
  });

  test("the menu key opens the selected item's context menu below it", async () => {
    const [t] = await showItems((item, row) => item.contextMenu((menu) => menu.menu(`Water ${row}`, () => {})));
    t.press("tab down down shift-f10");
    expect(t.focused()?.name).toBe("Water 1");
    expect(t.getByRole("menu").bounds.y - t.getByRole("option", { name: "Bed 2" }).bounds.y).toBeCloseTo(3);
    t.press("escape");
    expect(t.focused()?.activeDescendant?.name).toBe("Bed 1");
  });
});
