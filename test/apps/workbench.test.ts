import { KeyBinding, NoAction } from "gpui-canvas";
import type { TestElement, TestOptions, TestWindow } from "gpui-canvas/testing";
import { describe, expect, test } from "vitest";
import { BINDINGS, COMMANDS, Save, ShowCommands } from "../../demos/apps/workbench/commands.js";
import { LAYOUT_KEY } from "../../demos/apps/workbench/layout.js";
import { FILES_KEY } from "../../demos/apps/workbench/project.js";
import type { Store } from "../../demos/apps/workbench/storage.js";
import { Workbench } from "../../demos/apps/workbench/workbench.js";
import { mountApp } from "../support/app.js";

type App = TestWindow<Workbench>;

class MemoryStore implements Store {
  isFull = false;

  constructor(private readonly values: Record<string, string> = {}) {}

  getItem(key: string): string | null {
    return this.values[key] ?? null;
  }

  setItem(key: string, value: string): void {
    if (this.isFull) throw new DOMException("Full", "QuotaExceededError");
    this.values[key] = value;
  }
}

function open(store?: Store, options: TestOptions = {}): Promise<App> {
  const settings = { width: 1000, height: 700, reducedMotion: true, ...options };
  return mountApp((window, cx) => cx.new((own) => new Workbench(store, window, own)), settings);
}

const editor = (t: App): TestElement => t.getByRole("textbox");
const item = (t: App, name: string): TestElement => t.getByRole("treeitem", { name });
const panel = (t: App, name: string): TestElement | undefined => t.queryByRole("group", { name });
const isModified = (t: App, name: string): boolean => t.getByRole("tab", { name }).description === "Unsaved changes";

function tabs(t: App): string[] {
  const within = t.queryByRole("tablist", { name: "Open files" });
  return within ? t.allByRole("tab", { within }).map(({ name }) => name) : [];
}

function run(t: App, query: string, keys = "f1"): void {
  t.press(keys);
  t.insertText(query);
  t.press("enter");
}

describe("files", () => {
  test("open from the tree, and keep their edits and history across tabs", async () => {
    const t = await open();
    t.click(item(t, "main.ts"));
    expect(tabs(t)).toEqual(["README.md", "forecast.ts", "main.ts"]);
    t.type("// note\n");
    expect(isModified(t, "main.ts")).toBe(true);
    expect(t.queryByText("Ln 2, Col 1")).toBeDefined();
    t.press("alt-pagedown");
    expect(editor(t)).toMatchObject({ name: "README.md", focused: true });
    t.press("alt-pageup");
    expect(editor(t).value).toMatch(/^\/\/ note\nimport/);
    t.press("secondary-z secondary-z secondary-z");
    expect(isModified(t, "main.ts")).toBe(false);
  });

  test("come back after a reload, saved or not", async () => {
    const store = new MemoryStore();
    const first = await open(store);
    first.press("secondary-e");
    first.type("saved ");
    first.press("secondary-s");
    expect(isModified(first, "forecast.ts")).toBe(false);
    first.type("draft ");
    await first.advance(400);

    const t = await open(store);
    expect(editor(t).value).toMatch(/^saved draft import/);
    t.press("secondary-k w");
    t.click(t.getByRole("button", { name: "Don't save" }));
    run(t, "src/forecast", "secondary-p");
    expect(editor(t).value).toMatch(/^saved import/);
  });

  test("stay open and modified when the store refuses them", async () => {
    const store = new MemoryStore();
    const t = await open(store);
    store.isFull = true;
    t.press("secondary-e x secondary-k w");
    t.click(t.getByRole("button", { name: "Save", within: t.getByRole("alertdialog") }));
    expect(isModified(t, "forecast.ts")).toBe(true);
    expect(t.text()).toContain("storage is full or blocked");
  });

  test("are created, renamed and deleted by keyboard", async () => {
    const t = await open();
    t.press("secondary-k n");
    t.type("notes/plan.md\n");
    t.type("TODO: plan");
    await t.settle();
    expect(editor(t)).toMatchObject({ name: "src/notes/plan.md", value: "TODO: plan" });
    expect(item(t, "plan.md").states.selected).toBe(true);

    t.press("f2");
    t.type("ideas\n");
    t.type("!");
    await t.settle();
    expect(t.getByRole("option", { name: /ideas/ }).text).toBe("TODO: plan! src/notes/ideas.md:1");

    t.press("secondary-shift-e delete tab enter");
    expect(tabs(t)).toEqual(["README.md", "forecast.ts"]);
    expect(t.queryByRole("treeitem", { name: "notes" })).toBeUndefined();
    expect(t.focused()?.role).toBe("tree");
  });

  test("cannot be given an impossible path", async () => {
    const t = await open();
    t.press("secondary-k n");
    for (const [path, message] of [
      ["src/main.ts", "src/main.ts already exists."],
      ["src/model", "src/model is a folder."],
      ["src/main.ts/a", "src/main.ts is a file, not a folder."],
      ["../a", "Each part of the path needs a name."],
      ["src/", "Give the file a name."],
    ]) {
      t.press("secondary-a");
      t.paste(path);
      t.press("enter");
      expect(t.getByRole("dialog").text).toContain(message);
    }
  });

  test("are searched for literal text, and checked as they are edited", async () => {
    const t = await open();
    run(t, "TOFIXED(1)", "secondary-shift-f");
    expect(editor(t).name).toBe("src/view/format.ts");
    expect(t.copy()?.text).toBe("toFixed(1)");
    run(t, "package", "secondary-p");
    t.type("oops");
    expect(t.queryByRole("button", { name: "3 problems" })).toBeDefined();
    t.press("alt-pagedown secondary-k p down enter");
    expect(editor(t)).toMatchObject({ name: "package.json", focused: true });
  });
});

describe("the command palette", () => {
  const keysOf = (t: App, title: string): string[] =>
    t.allByRole("img", { within: t.getByRole("option", { name: new RegExp(`^${title}`) }) }).map(({ text }) => text);

  test("lists the keymap's bindings, also the toolkit's own and those that were changed", async () => {
    const t = await open();
    t.press("secondary-shift-p");
    expect(keysOf(t, "File: Save Con")).toEqual(["Ctrl+S"]);
    expect(keysOf(t, "Edit: Undo")).toEqual(["Ctrl+Z"]);
    t.press("escape");
    t.app.bindKeys([
      new KeyBinding("f6", new Save(), "Workbench"),
      new KeyBinding("ctrl-s", new NoAction(), "Workbench"),
    ]);
    t.press("f1");
    expect(keysOf(t, "File: Save F6")).toEqual(["F6"]);
  });

  test("offers every bound action", () => {
    const offered = [new ShowCommands(), ...COMMANDS.map(({ action }) => action)];
    for (const { action } of BINDINGS) expect(offered).toContainEqual(action);
  });

  test("finds a command by scattered letters, runs it, and gives the focus back", async () => {
    const t = await open();
    t.press("secondary-e x");
    run(t, "tgbot");
    expect(panel(t, "Bottom panel")).toBeUndefined();
    expect(editor(t).focused).toBe(true);
    run(t, "undo");
    expect(editor(t).value).toMatch(/^import/);
    run(t, "zzzz");
    expect(t.getByRole("dialog").text).toContain("Nothing matches.");
    t.press("secondary-a backspace enter");
    expect(t.getByRole("dialog").name).toBe("Files");
  });

  test("shows each binding once after the workbench is opened again", async () => {
    const t = await open();
    const { entities } = t.stats();
    t.app.new((own) => new Workbench(undefined, t.window, own)).release();
    expect(t.stats().entities).toBe(entities);
    t.click(editor(t));
    expect(t.window.bindingsForAction(new Save())).toHaveLength(1);
  });
});

describe("the layout", () => {
  const snapshot = (t: App): unknown => ({
    sidebar: panel(t, "Sidebar")?.bounds,
    panel: panel(t, "Bottom panel")?.bounds,
    tabs: tabs(t),
    selected: t.allByRole("tab", { selected: true }).map(({ name }) => name),
    tree: t.allByRole("treeitem").map(({ name }) => name),
  });

  test("is remembered, and can be reset", async () => {
    const store = new MemoryStore();
    const first = await open(store);
    const { x, y } = first.getByRole("separator", { name: /Sidebar/ }).bounds;
    first.drag({ x, y: y + 100 }, { x: x + 100, y: y + 100 });
    first.assist(first.getByRole("separator", { name: /Editor/ }), "focus");
    first.press("up up secondary-k o");
    first.click(item(first, "docs"));
    first.click(item(first, "glossary.md"));
    await first.settle();
    expect(panel(first, "Sidebar")?.bounds.width).toBe(332);
    expect(panel(first, "Bottom panel")?.bounds.height).toBeGreaterThan(160);

    const second = await open(store);
    expect(snapshot(second)).toEqual(snapshot(first));
    second.press("secondary-b");
    const third = await open(store);
    expect(panel(third, "Sidebar")).toBeUndefined();
    run(third, "reset layout");
    expect(panel(await open(store), "Sidebar")?.bounds.width).toBe(232);
  });

  test.each([
    '{"version":1,"tabs":["READ',
    "null",
    "[]",
    '{"version":2,"showsSidebar":false,"files":[]}',
    '{"version":1,"showsPanel":0,"tabs":"x","activeTab":3,"expanded":{},"columns":[],"files":[null,{"path":1}]}',
    '{"version":1,"tabs":["gone.ts","README.md",7,"README.md","src/forecast.ts"],"rows":{"version":1,"panels":{"panel":{"size":-1}}}}',
  ])("falls back from %s", async (value) => {
    const t = await open(new MemoryStore({ [LAYOUT_KEY]: value, [FILES_KEY]: value }));
    expect(snapshot(t)).toMatchObject({
      sidebar: { width: 232 },
      panel: { height: 160 },
      tabs: ["README.md", "forecast.ts"],
      selected: ["Files", "forecast.ts", expect.stringMatching(/^Problems/)],
      tree: expect.arrayContaining(["docs", "main.ts"]),
    });
  });

  test("keeps the keys working when what has the focus goes away", async () => {
    const t = await open();
    t.press("secondary-shift-e secondary-b");
    expect(editor(t).focused).toBe(true);
    t.press("secondary-k p secondary-j");
    expect(editor(t).focused).toBe(true);
    t.press("secondary-k w secondary-k w");
    expect(t.focused()?.name).toBe("No file is open");
    run(t, "units", "secondary-p");
    expect(tabs(t)).toEqual(["units.ts"]);
    t.click(t.getByRole("button", { name: /^Close/ }));
    t.press("f1");
    expect(t.queryByRole("option", { name: /Tab: Close/ })).toBeUndefined();
    expect(t.getByRole("dialog").name).toBe("Commands");
  });

  test("at phone width shows the tree or the editor, and leaves the wide layout alone", async () => {
    const t = await open(undefined, { width: 360 });
    expect(editor(t).bounds.width).toBe(360);
    t.tap(t.getByRole("button", { name: "Sidebar" }));
    t.tap(item(t, "main.ts"));
    expect(editor(t).name).toBe("src/main.ts");
    expect(t.queryByRole("tree")).toBeUndefined();
    t.resize(1000, 700);
    expect(panel(t, "Sidebar")?.bounds.width).toBe(232);
  });

  test("has menus that run the same commands", async () => {
    const t = await open();
    t.click(t.getByRole("button", { name: "View" }));
    t.click(t.getByRole("menuitem", { name: /^Toggle bottom panel/ }));
    expect(panel(t, "Bottom panel")).toBeUndefined();
    t.click(item(t, "main.ts"), { button: "right" });
    t.click(t.getByRole("menuitem", { name: /^Delete/ }));
    expect(t.getByRole("alertdialog").name).toBe("Delete main.ts?");
  });
});
