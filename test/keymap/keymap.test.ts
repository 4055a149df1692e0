import { KeyBinding, NoAction } from "gpui-canvas";
import { describe, expect, it } from "vitest";
import { actionsEqual } from "../../src/core/keymap/action.js";
import { type KeyContext, parseKeyContext } from "../../src/core/keymap/key-context.js";
import { Keymap } from "../../src/core/keymap/keymap.js";
import type { Keystroke } from "../../src/core/keymap/keystroke.js";
import { parseKeystroke } from "../../src/core/keymap/parse-keystroke.js";

class Run {
  constructor(readonly what: unknown) {}
}

const bind = (keys: string, what: string, context?: string): KeyBinding => new KeyBinding(keys, new Run(what), context);
const unbind = (keys: string, context?: string): KeyBinding => new KeyBinding(keys, new NoAction(), context);
const path = (text: string): KeyContext[] => (text ? text.split("/").map(parseKeyContext) : []);

function keymapOf(...bindings: KeyBinding[]): Keymap {
  const keymap = new Keymap(false);
  keymap.add(bindings);
  return keymap;
}

/** The names of the matched actions, followed by "…" if a chord is pending. */
function press(keymap: Keymap, keys: string | Keystroke, contexts = ""): unknown[] {
  const typed = typeof keys === "string" ? keys.split(" ").map((key) => parseKeystroke(key, false)) : [keys];
  const { bindings, pending } = keymap.match(typed, path(contexts));
  return [...bindings.map(({ action }) => (action as Run).what), ...(pending ? ["…"] : [])];
}

describe("reading bindings", () => {
  it.each([
    ["ctrl--", "-", undefined],
    ["ctrl-+", "+", undefined],
    ["-", "-", "-"],
    ["Esc", "escape", undefined],
    ["return", "enter", undefined],
    ["space", "space", " "],
    ["shift-a", "a", "A"],
    ["A", "a", "A"],
    ["shift-/", "/", "?"],
    ["é", "é", "é"],
    ["alt-F12", "f12", undefined],
  ])("reads %s", (text, key, keyChar) => {
    expect(parseKeystroke(text, false)).toMatchObject({ key, keyChar });
  });

  it("resolves secondary for each platform", () => {
    const binding = bind("secondary-s", "save");
    expect(binding.keystrokes(true)[0].modifiers).toMatchObject({ platform: true, control: false, secondary: true });
    expect(binding.keystrokes(false)[0].modifiers).toMatchObject({ platform: false, control: true, secondary: true });
  });

  it.each(["", "ctrl-", "ctrl+s", "ctlr-s", "shift", "ctrl-k entre", "f25", "constructor"])("quotes %j", (keys) => {
    expect(() => bind(keys, "x")).toThrow(`"${keys}"`);
  });

  it.each(["", "A &&", "A & B", "(A", "A)", "A B", "mode = full", "mode ==", "> A"])(
    "quotes the predicate %j",
    (text) => {
      expect(() => bind("a", "x", text)).toThrow(`"${text}"`);
    },
  );

  it("refuses a class for an action, a lone binding for a list and a predicate for a context", () => {
    expect(() => new KeyBinding("a", Run)).toThrow("instance");
    expect(() => new Keymap(false).add(bind("a", "x") as never)).toThrow("expected an array");
    expect(() => parseKeyContext("A && B")).toThrow('"A && B"');
    expect(() => bind("a", "x", "(".repeat(100_000))).toThrow("at most 512");
  });
});

describe("predicates", () => {
  it.each([
    ["Editor && mode == full", "App/Editor mode=full", true],
    ["Editor && mode == full", "App mode=full/Editor", false],
    ["Editor && mode != full", "App/Editor mode=line", true],
    ["Editor && mode != full", "App/Editor", true],
    ["Editor && mode != full", "App/Editor mode=full", false],
    ["mode != full", "App/Editor mode=full", false],
    ["!Editor", "App/Editor/Menu", false],
    ["!Editor", "", true],
    ["App && !Editor", "App/Editor", false],
    ["App && !Editor", "App/List", true],
    ["A || B && C", "A", true],
    ["(A || B) && C", "A", false],
    ["A > C", "A/B/C/D", true],
    ["A > C", "C/A", false],
    ["A > A", "A", false],
    ["A > B > C", "B/A/C", false],
    ["A > B || C", "A/C", true],
    ["!(A > B)", "B/A", true],
    ["!(A > B)", "A/B/C", false],
  ])("%s in %j is %s", (predicate, contexts, holds) => {
    expect(press(keymapOf(bind("a", "x", predicate)), "a", contexts)).toEqual(holds ? ["x"] : []);
  });
});

describe("ranking", () => {
  it("prefers the deepest context, then the latest binding, and puts those without a context last", () => {
    const keymap = keymapOf(
      bind("a", "old", "List"),
      bind("a", "new", "List"),
      bind("a", "app", "App"),
      bind("a", "any"),
    );
    expect(press(keymap, "a", "App/List")).toEqual(["new", "old", "app", "any"]);
  });

  it("does not let a mere exclusion take keys from the focused control", () => {
    const keymap = keymapOf(bind("a", "menu", "Menu"), bind("a", "outside", "!Editor"));
    expect(press(keymap, "a", "App/Menu")).toEqual(["menu", "outside"]);
  });

  it("keeps defaults below the app's bindings at equal depth, whenever and however often they are added", () => {
    const keymap = keymapOf(bind("a", "own", "List"), bind("a", "app", "App"));
    const defaults = [bind("a", "first", "List")];
    keymap.addDefaults(defaults);
    keymap.addDefaults([bind("a", "second", "List")]);
    keymap.addDefaults(defaults);
    expect(press(keymap, "a", "App/List")).toEqual(["own", "second", "first", "app"]);
  });

  it("hides what ranks below NoAction", () => {
    const keymap = keymapOf(bind("a", "app", "App"), bind("a", "input", "Input"), unbind("a", "List"));
    expect(press(keymap, "a", "App/List/Input")).toEqual(["input"]);
    expect(press(keymap, "a", "App")).toEqual(["app"]);
  });
});

describe("chords", () => {
  const chord = bind("ctrl-k ctrl-s", "chord");

  it("wait for the next press", () => {
    const keymap = keymapOf(bind("ctrl-k", "single"), chord);
    expect(press(keymap, "ctrl-k")).toEqual(["single", "…"]);
    expect(press(keymap, "ctrl-k ctrl-s")).toEqual(["chord"]);
    expect(press(keymap, "ctrl-k x")).toEqual([]);
  });

  it("do not wait when outranked or unbound", () => {
    expect(press(keymapOf(chord, bind("ctrl-k", "single")), "ctrl-k")).toEqual(["single"]);
    expect(press(keymapOf(bind("ctrl-k", "deep", "A"), chord), "ctrl-k", "A")).toEqual(["deep"]);
    expect(press(keymapOf(chord, unbind("ctrl-k ctrl-s")), "ctrl-k")).toEqual([]);
    expect(press(keymapOf(chord, unbind("ctrl-k x")), "ctrl-k")).toEqual(["…"]);
  });
});

describe("keyboard layouts", () => {
  const typed = (text: string, more: Partial<Keystroke>): Keystroke => ({ ...parseKeystroke(text, false), ...more });

  it("matches a symbol typed with Shift, and not the key under it", () => {
    const keymap = keymapOf(bind("?", "help"), bind("/", "find"), bind("ctrl-+", "zoom"), bind("ctrl-=", "reset"));
    expect(press(keymap, "shift-/")).toEqual(["help"]);
    expect(press(keymap, "shift-?")).toEqual(["help"]);
    expect(press(keymap, typed("shift-7", { keyChar: "/" }))).toEqual(["find"]);
    expect(press(keymap, "ctrl-shift-=")).toEqual(["zoom"]);
    expect(press(keymap, "ctrl-shift-+")).toEqual(["zoom"]);
  });

  it("keeps Shift significant for letters and named keys", () => {
    const keymap = keymapOf(bind("ctrl-z", "undo"), bind("tab", "next"), bind("space", "toggle"));
    expect(["ctrl-shift-z", "shift-tab", "shift-space"].flatMap((keys) => press(keymap, keys))).toEqual([]);
  });

  it("matches a symbol that needs AltGr, but not one pressed with Alt", () => {
    const keymap = keymapOf(bind("@", "mention"), bind("/", "find"));
    expect(press(keymap, typed("ctrl-alt-q", { keyChar: "@" }))).toEqual(["mention"]);
    expect(press(keymap, typed("alt-/", { keyChar: "/" }))).toEqual([]);
  });

  it("ranks the alternate name of a key below its own", () => {
    const keymap = keymapOf(bind("ctrl-&", "own"), bind("ctrl-1", "alternate"));
    expect(press(keymap, typed("ctrl-&", { alternateKey: "1" }))).toEqual(["own", "alternate"]);
  });
});

describe("bindings for an action", () => {
  const keymap = keymapOf(
    bind("f1", "save"),
    bind("f2", "save"),
    bind("f3", "save", "Editor"),
    bind("f4", "save"),
    bind("ctrl-k s", "save"),
    bind("f2", "other", "Editor"),
    bind("ctrl-k", "other", "Editor"),
    unbind("f4"),
  );
  const keysIn = (contexts?: KeyContext[]): string[] =>
    keymap.bindingsForAction(new Run("save"), contexts).map(({ keys }) => keys);

  it("lists only keys that would reach it", () => {
    expect(keysIn(path("Editor"))).toEqual(["f3", "f1"]);
    expect(keysIn([])).toEqual(["ctrl-k s", "f2", "f1"]);
    expect(keysIn()).toEqual(["ctrl-k s", "f3", "f2", "f1"]);
  });

  it("compares actions by class and data", () => {
    const loop = (): object => {
      const data: unknown[] = [];
      data.push(data);
      return data;
    };
    expect(actionsEqual(new Run({ ids: [1, 2] }), new Run({ ids: [1, 2] }))).toBe(true);
    expect(actionsEqual(new Run({ ids: [1, 2] }), new Run({ ids: [1, 3] }))).toBe(false);
    expect(actionsEqual(new Run(new Date(1)), new Run(new Date(2)))).toBe(false);
    expect(actionsEqual(new Run(new Map()), new Run(new Map([[1, 2]])))).toBe(false);
    expect(actionsEqual(new Run(1), { what: 1 })).toBe(false);
    expect(actionsEqual(new Run(loop()), new Run(loop()))).toBe(false);
  });
});
