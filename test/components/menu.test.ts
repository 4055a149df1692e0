import {
  type BuildMenu,
  Button,
  div,
  type Entity,
  IconName,
  KeyBinding,
  PopupMenu,
  PopupMenuState,
  vFlex,
} from "gpui-canvas";
import type { TestElement, TestWindow } from "gpui-canvas/testing";
import { describe, expect, test } from "vitest";
import { show } from "../support/app.js";

class Save {}

function fileMenu(log: string[]): BuildMenu {
  const say = (text: string) => (): void => void log.push(text);
  return (menu) =>
    menu
      .separator()
      .label("File")
      .menuWithIcon("New", IconName.Plus, say("new"))
      .menuWithDisabled("Open", say("open"), true)
      .menu("Save", new Save())
      .menu("Save as", say("save as"))
      .separator()
      .separator()
      .submenu("Share", (share) =>
        share.menu("Mail", say("mail")).menu("Link", say("link")).menu("Print", say("print")),
      )
      .menuWithCheck("Émile mode", true, say("mode"))
      .separator();
}

async function dropdown(build?: BuildMenu): Promise<{ t: TestWindow<unknown>; log: string[] }> {
  const log: string[] = [];
  const t = await show(() =>
    vFlex()
      .itemsStart()
      .p4()
      .keyContext("Editor")
      .onAction(Save, () => log.push("save"))
      .child(new Button("file").label("File").dropdownMenu(build ?? fileMenu(log)))
      .child(new Button("next").label("Next")),
  );
  t.app.bindKeys([new KeyBinding("ctrl-s", new Save(), "Editor")]);
  return { t, log };
}

const item = (t: TestWindow<unknown>, name: string) => t.getByRole("menuitem", { name });

describe("a dropdown menu", () => {
  test("opens under its button, shows its entries and toggles", async () => {
    const { t } = await dropdown();
    const button = t.getByRole("button", { name: "File", hasPopup: "menu", expanded: false });
    t.click(button);
    expect(t.getByRole("button", { expanded: true }).states.pressed).toBeUndefined();
    expect(t.getByRole("menu", { name: "File" }).bounds.y).toBe(button.bounds.y + button.bounds.height + 5);
    expect(t.allByRole("separator")).toHaveLength(1);
    expect(t.getByRole("menuitemcheckbox").states.checked).toBe(true);
    t.click(button);
    expect(t.queryByRole("menu")).toBeUndefined();
    expect(t.focused()?.name).toBe("File");
  });

  test("paints key bindings, and tells screen readers of them", async () => {
    class Fold {}
    const { t } = await dropdown((menu) =>
      menu
        .menu("Save", new Save())
        .menu("Fold", new Fold())
        .menu("None", () => {}),
    );
    t.app.bindKeys([new KeyBinding("ctrl-k ctrl-0", new Fold())]);
    t.click(t.getByRole("button", { name: "File" }));
    await t.advance(200);
    const inkAtEnd = (name: string): boolean => {
      const { x, y, width, height } = item(t, name).bounds;
      const row = Array.from({ length: 40 }, (_, ix) => t.pixel(x + width - ix - 1, y + height / 2));
      return new Set(row).size > 1;
    };
    expect(["Save", "Fold", "None"].map(inkAtEnd)).toEqual([true, true, false]);
    expect(item(t, "Save")).toMatchObject({ text: "Save", description: "", states: { keyShortcuts: "Control+S" } });
    expect(item(t, "Fold").description).toBe("Control+K, then Control+0");
    expect(item(t, "Fold").states.keyShortcuts).toBeUndefined();
  });

  test("chooses the item that a press is dragged to, once", async () => {
    const { t, log } = await dropdown();
    const release = (target: TestElement): void => {
      t.mouseMove(target);
      t.mouseUp();
    };
    t.mouseDown(t.getByRole("button", { name: "File" }));
    release(item(t, "Open"));
    t.mouseDown(item(t, "New"));
    release(item(t, "Save"));
    expect([log, t.focused()?.name]).toEqual([["save"], "File"]);

    t.mouseDown(t.getByRole("button", { name: "File" }));
    t.mouseMove(item(t, "Share"));
    await t.advance(150);
    release(item(t, "Link"));

    t.click(t.getByRole("button", { name: "File" }));
    const { x, y } = item(t, "Save").bounds;
    t.drag({ x: x + 10, y: y + 10 }, { x: x + 60, y: y + 10 });
    expect(log).toEqual(["save", "link", "save"]);
    expect(t.queryByRole("menu")).toBeUndefined();
  });

  test("keeps its button's selected look while it is open", async () => {
    const { t } = await dropdown();
    const { x, y } = t.getByRole("button", { name: "File" }).bounds;
    const resting = t.pixel(x + 5, y + 16);
    t.press("tab enter");
    expect(t.pixel(x + 5, y + 16)).not.toBe(resting);
    t.press("escape");
    expect(t.pixel(x + 5, y + 16)).toBe(resting);
  });

  test("runs callbacks and actions, and ignores disabled items", async () => {
    const { t, log } = await dropdown();
    t.click(t.getByRole("button", { name: "File" }));
    t.click(item(t, "Open"));
    t.click(item(t, "New"));
    t.click(t.getByRole("button", { name: "File" }));
    t.click(item(t, "Save"));
    expect(log).toEqual(["new", "save"]);
    expect(t.queryByRole("menu")).toBeUndefined();
    expect(t.focused()?.name).toBe("File");
  });

  test("works by keyboard alone", async () => {
    const { t, log } = await dropdown();
    const focusAfter = (keys: string): string | undefined => {
      t.press(keys);
      return t.focused()?.name;
    };
    expect(focusAfter("tab down")).toBe("New");
    expect(focusAfter("down")).toBe("Save");
    expect(focusAfter("up up")).toBe("Émile mode");
    expect(focusAfter("down")).toBe("New");
    expect(focusAfter("end up right")).toBe("Mail");
    expect(focusAfter("left")).toBe("Share");
    expect(focusAfter("enter down")).toBe("Link");
    expect(focusAfter("escape")).toBe("Share");
    expect(t.allByRole("menu")).toHaveLength(1);
    expect(focusAfter("right end space")).toBe("File");
    expect(focusAfter("up")).toBe("Émile mode");
    expect(focusAfter("tab")).toBe("Next");
    expect(t.queryByRole("menu")).toBeUndefined();
    expect(log).toEqual(["print"]);
  });

  test("Tab closes every level and moves on from the button, whatever is bound to it around the menu", async () => {
    const { t, log } = await dropdown();
    t.press("tab");
    t.app.bindKeys([new KeyBinding("tab", new Save(), "Editor"), new KeyBinding("shift-tab", new Save(), "Editor")]);
    t.press("up up right");
    expect(t.allByRole("menu")).toHaveLength(2);
    t.press("tab");
    expect([t.focused()?.name, t.allByRole("menu"), log]).toEqual(["Next", [], []]);
    t.click(t.getByRole("button", { name: "File" }));
    // Before the button there is only the page.
    expect(t.press("shift-tab")).toBe(false);
    expect([t.focused(), t.allByRole("menu"), log]).toEqual([undefined, [], []]);
  });

  test("finds items by typing, through spaces and accents", async () => {
    const { t, log } = await dropdown();
    const typed = async (text: string): Promise<string | undefined> => {
      await t.advance(1000);
      t.type(text);
      return t.focused()?.name;
    };
    t.press("tab enter");
    expect(await typed("save a")).toBe("Save as");
    expect(await typed("e")).toBe("Émile mode");
    expect(await typed("sss")).toBe("Share");
    expect(await typed("o")).toBe("Share");
    t.press("right");
    expect(await typed("p")).toBe("Print");
    expect(log).toEqual([]);
  });

  test("keeps a submenu open while the pointer cuts across another item towards it", async () => {
    const { t, log } = await dropdown();
    t.click(t.getByRole("button", { name: "File" }));
    const { x, y, width, height } = item(t, "Share").bounds;
    t.mouseMove({ x: x + width / 2, y: y + height - 4 });
    await t.advance(150);
    expect(t.allByRole("menu")).toHaveLength(2);
    expect(item(t, "Mail").bounds.y).toBe(y);
    t.mouseMove({ x: x + width - 20, y: y + height + 8 });
    await t.advance(100);
    t.mouseMove(item(t, "Print"));
    await t.advance(1000);
    expect(t.focused()?.name).toBe("Print");
    t.mouseMove(item(t, "New"));
    expect(t.allByRole("menu")).toHaveLength(1);
    expect(t.focused()?.name).toBe("New");
    t.tap(item(t, "Share"));
    t.tap(item(t, "Link"));
    expect(log).toEqual(["link"]);
  });

  test("scrolls when it is taller than the window", async () => {
    const { t } = await dropdown((menu) => {
      for (let ix = 0; ix < 100; ix++) menu.menu(`Item ${ix}`, () => {});
      return menu;
    });
    t.press("tab enter end");
    const { bounds, visibleBounds } = item(t, "Item 99");
    expect(visibleBounds).toEqual(bounds);
    expect(bounds.y + bounds.height).toBeLessThanOrEqual(592);
  });

  test("closes when the window loses the keyboard", async () => {
    const { t } = await dropdown();
    t.press("tab enter");
    t.setActive(false);
    expect(t.queryByRole("menu")).toBeUndefined();
  });

  test("makes a plain div a button, and stays shut on a disabled one", async () => {
    const build = fileMenu([]);
    const t = await show(() =>
      div()
        .child(new Button("off").label("Off").disabled().dropdownMenu(build))
        .child(div().child("More").dropdownMenu(build)),
    );
    t.click(t.getByRole("button", { name: "Off" }));
    expect(t.queryByRole("menu")).toBeUndefined();
    t.press("tab space");
    expect(t.getByRole("button", { expanded: true }).name).toBe("More");
    expect(t.focused()?.name).toBe("New");
  });

  test("leaves nothing behind", async () => {
    const { t } = await dropdown();
    t.press("tab enter escape");
    const { entities, layoutNodes, timers } = t.stats();
    for (let round = 0; round < 4; round++) t.press("enter end up right enter");
    expect(t.stats()).toMatchObject({ entities, layoutNodes, timers });
  });
});

describe("a context menu", () => {
  async function area(): Promise<{ t: TestWindow<unknown>; log: string[] }> {
    const log: string[] = [];
    const t = await show(() =>
      div()
        .sizeFull()
        .focusable()
        .child(
          vFlex()
            .itemsStart()
            .size(400)
            .onAction(Save, () => log.push("area"))
            .contextMenu(fileMenu(log))
            .child(new Button("inner").label("Inner").onAction(Save, () => log.push("inner")))
            .child(
              div()
                .size(50)
                .child("Empty")
                .contextMenu((menu) => menu.separator()),
            ),
        ),
    );
    return { t, log };
  }

  test("opens at the pointer, moves with another right click and closes on a press outside", async () => {
    const { t } = await area();
    expect(t.mouseDown({ x: 200, y: 200 }, { button: "right" })).toBe(true);
    t.mouseUp(undefined, { button: "right" });
    expect(t.getByRole("menu").bounds).toMatchObject({ x: 201, y: 203 });
    t.click({ x: 100, y: 100 }, { button: "right" });
    expect(t.getByRole("menu").bounds).toMatchObject({ x: 101, y: 103 });
    t.click({ x: 50, y: 350 });
    expect(t.queryByRole("menu")).toBeUndefined();
  });

  test("sends an action to its own element, or to the focused one inside", async () => {
    const { t, log } = await area();
    t.click({ x: 200, y: 200 }, { button: "right" });
    t.click(item(t, "Save"));
    t.click(t.getByRole("button"), { button: "right" });
    t.click(item(t, "Save"));
    expect(log).toEqual(["area", "inner"]);
  });

  test.each(["shift-f10", "contextmenu"])("opens by %s at the focused element", async (keys) => {
    const { t } = await area();
    t.press(`tab tab ${keys}`);
    expect(t.focused()?.name).toBe("New");
    expect(t.getByRole("menu").bounds.y).toBe(35);
    t.press("escape");
    expect(t.focused()?.name).toBe("Inner");
  });

  test("chooses on release after a drag, but not after a slip of the hand", async () => {
    const log: string[] = [];
    const t = await show(() =>
      div()
        .sizeFull()
        .contextMenu((menu) => menu.menu("Cut", () => log.push("cut"))),
    );
    t.drag({ x: 100, y: 100 }, { x: 107, y: 109 }, { button: "right" });
    expect([log, t.focused()?.name]).toEqual([[], "Cut"]);
    t.drag({ x: 300, y: 300 }, { x: 340, y: 320 }, { button: "right" });
    expect([log, t.allByRole("menu")]).toEqual([["cut"], []]);
  });

  test.each([
    ["tab", "After"],
    ["shift-tab", "Before"],
  ])("%s moves on from an element that takes no focus", async (keys, expected) => {
    const t = await show(() =>
      vFlex()
        .child(new Button("first").label("First"))
        .child(new Button("before").label("Before"))
        .child(div().child("Note").contextMenu(fileMenu([])))
        .child(new Button("after").label("After"))
        .child(new Button("last").label("Last")),
    );
    t.click(t.getByText("Note"), { button: "right" });
    t.press(keys);
    expect([t.focused()?.name, t.allByRole("menu")]).toEqual([expected, []]);
  });

  test("opens by a long press", async () => {
    const { t } = await area();
    t.touch("down", { x: 200, y: 200 });
    await t.advance(800);
    t.touch("up");
    expect(t.allByRole("menu")).toHaveLength(1);
  });

  test("that is empty leaves the press to an ancestor's", async () => {
    const { t } = await area();
    t.click(t.getByText("Empty"), { button: "right" });
    expect(t.getByRole("menu").text).toContain("Save as");
  });
});

test("PopupMenuState opens a menu from code, unless it is empty", async () => {
  const states: Entity<PopupMenuState>[] = [];
  const t = await show(() => div().sizeFull().attach(states[0]));
  states.push(PopupMenuState.create(t.app));
  t.update();
  const open = (menu: PopupMenu): boolean =>
    states[0].update(t.app, (state, cx) => state.show(menu, t.window, cx, { position: { x: 790, y: 590 } }));
  expect(open(new PopupMenu())).toBe(false);
  expect(t.queryByRole("menu")).toBeUndefined();
  expect(open(new PopupMenu().menu("Save", new Save()))).toBe(true);
  const { x, y, width, height } = t.getByRole("menu").bounds;
  expect([x + width, y + height]).toEqual([789, 587]);
});

test("an action's class in place of an instance is an error", () => {
  expect(() => new PopupMenu().menu("Save", Save)).toThrow('menu("Save"): expected a function, or an action');
});

test("the keys still work after a press on the menu's border", async () => {
  const t = await show(() => new Button("file").dropdownMenu((menu) => menu.menu("Open", () => {})));
  t.click(t.getByRole("button"));
  const { x, y } = t.getByRole("menu").bounds;
  t.click({ x: x + 40, y: y - 0.5 });
  t.press("down");
  expect(t.focused()?.name).toBe("Open");
});
