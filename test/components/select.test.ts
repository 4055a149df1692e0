import {
  Button,
  Field,
  Form,
  FormState,
  type IntoElement,
  openDialog,
  Select,
  type SelectOption,
  type SelectOptions,
  SelectState,
  vFlex,
} from "gpui-canvas";
import { describe, expect, test } from "vitest";
import { mountApp } from "../support/app.js";

const PRODUCE: SelectOptions = [
  { label: "Fruit", options: ["Apple", "Apricot", { value: "Fig", label: "Fig", disabled: true }, "Pêche"] },
  { label: "Vegetables", options: ["Sweet pea", "Sweet potato", { value: "Pea", label: "Pea", keywords: ["pod"] }] },
];

async function setUp(
  prepare: (state: SelectState) => SelectState = (state) => state,
  place = (select: Select): IntoElement => select,
) {
  const changes: string[] = [];
  const t = await mountApp(
    (window, cx) =>
      cx.new((cx) => {
        const entity = cx.new<SelectState>((cx) => prepare(new SelectState(window, cx).options(PRODUCE)));
        window.subscribe(entity, cx, (_select, event) => event.type === "Change" && changes.push(event.values.join()));
        const render = () =>
          vFlex()
            .w(300)
            .child(place(new Select(entity).ariaLabel("Produce")))
            .child(new Button("after").label("After"));
        return { entity, render };
      }),
    { width: 320, reducedMotion: true },
  );
  return {
    t,
    changes,
    state: t.state.entity.read(t.app),
    field: () => t.getByRole("combobox", { name: "Produce" }),
    option: (name: string) => t.getByRole("option", { name }),
    options: () => t.allByRole("option").map(({ name }) => name),
    active: () => t.focused()?.activeDescendant?.name,
    isOpen: () => t.queryByRole("listbox") !== undefined,
  };
}

describe("one value", () => {
  test("by pointer: a disabled option and a heading do nothing, and the focus stays on the field", async () => {
    const { t, field, option, changes, isOpen, active } = await setUp();
    expect(field()).toMatchObject({ text: "Select…", states: { expanded: false, hasPopup: "listbox" } });
    t.click(field());
    t.click(option("Fig"));
    t.click({ x: 50, y: option("Apple").bounds.y - 14 });
    expect([isOpen(), changes]).toEqual([true, []]);
    t.mouseMove(option("Pea"));
    expect(active()).toBe("Pea");
    expect(option("Pea")).toMatchObject({ description: "Vegetables", states: { posInSet: 7, setSize: 7 } });
    t.click(option("Pea"));
    expect([isOpen(), changes, field().text, field().focused]).toEqual([false, ["Pea"], "Pea", true]);
    t.click(field());
    t.click(option("Pea"));
    expect(changes).toEqual(["Pea"]);
  });

  test("a second click, a click outside and Escape close it without a change", async () => {
    const { t, field, changes, isOpen } = await setUp((state) => state.searchable());
    for (const close of [() => t.click(field()), () => t.click({ x: 380, y: 500 }), () => t.press("escape")]) {
      t.click(field());
      t.press("down");
      expect(isOpen()).toBe(true);
      close();
      expect(isOpen()).toBe(false);
    }
    expect([changes, field().focused]).toEqual([[], true]);
  });

  test("by keyboard: it opens on the value, and skips headings and disabled options", async () => {
    const { t, active, changes, option } = await setUp((state) => state.defaultValue("Apricot"));
    t.press("tab");
    const seen = ["down", "down", "down", "end", "down", "home", "up", "pagedown", "pageup"].map((key) => {
      t.press(key);
      return active();
    });
    expect(seen).toEqual(["Apricot", "Pêche", "Sweet pea", "Pea", "Pea", "Apple", "Apple", "Pea", "Apple"]);
    expect(option("Apricot").states.selected).toBe(true);
    t.press("enter space down space alt-down down alt-up");
    expect(changes).toEqual(["Apple", "Apricot", "Pêche"]);
  });

  test.each([false, true])("Tab takes what the keys reached, and moves on (search: %s)", async (searchable) => {
    const { t, changes, isOpen } = await setUp((state) => state.searchable(searchable));
    t.press("tab enter tab");
    expect([changes, t.focused()?.name]).toEqual([[], "After"]);
    t.press("shift-tab enter down tab");
    expect([changes, isOpen(), t.focused()?.name]).toEqual([["Apricot"], false, "After"]);
  });

  test("type-ahead opens it, cycles, and takes spaces", async () => {
    const { t, active, changes } = await setUp();
    t.press("tab");
    const seen = [];
    for (const text of ["a", "a", "f", "pec", "sweet po"]) {
      t.type(text);
      seen.push(active());
      await t.advance(1000);
    }
    expect([seen, changes]).toEqual([["Apple", "Apricot", "Apricot", "Pêche", "Sweet potato"], []]);
  });

  test("only a cleanable one is cleared, by button or key", async () => {
    let cleanable = false;
    const { t, changes, state, isOpen } = await setUp(
      (state) => state.defaultValue("Pea"),
      (select) => select.cleanable(cleanable),
    );
    t.press("tab backspace");
    expect([changes, t.queryByRole("button", { name: "Clear" })]).toEqual([[], undefined]);
    cleanable = true;
    t.update();
    t.press("delete");
    state.setValue("Apple", t.window, t.app);
    t.click(t.getByRole("button", { name: "Clear" }));
    expect([changes, state.value(), isOpen()]).toEqual([["", ""], undefined, false]);
  });

  test.each(["disabled", "removed"])("it closes for good when it is %s", async (how) => {
    let gone = false;
    const { t, field, isOpen } = await setUp(
      (state) => state.searchable(),
      (select) => (how === "disabled" ? select.disabled(gone) : !gone && select),
    );
    t.click(field());
    gone = true;
    t.update();
    if (how === "disabled") t.click(field());
    expect(isOpen()).toBe(false);
    gone = false;
    t.update();
    expect(isOpen()).toBe(false);
  });
});

describe("several values", () => {
  test("options toggle while the list stays, and tags sum up", async () => {
    const { t, field, option, changes } = await setUp((state) => state.multiple());
    t.press("tab down space down enter");
    t.click(option("Pea"));
    expect(t.getByRole("listbox", { name: "Produce" }).states.multiSelectable).toBe(true);
    expect(field().text).toBe("Apple Apricot +1");
    t.click(option("Apricot"));
    t.press("escape backspace");
    const { x, y, width } = t.getByText("Apple").bounds;
    t.click({ x: x + width + 10, y: y + 8 });
    expect(changes).toEqual(["Apple", "Apple,Apricot", "Apple,Apricot,Pea", "Apple,Pea", "Apple", ""]);
    expect(field().states.expanded).toBe(false);
  });

  test("after a choice, typing starts another search, and Backspace only edits it", async () => {
    const { t, state } = await setUp((state) => state.multiple().searchable());
    t.press("tab");
    t.type("apr\npod\n");
    t.press("backspace backspace");
    expect(state.values()).toEqual(["Apricot", "Pea"]);
  });

  test("a disabled value cannot be removed", async () => {
    const { t, state } = await setUp(
      (state) => state.multiple().defaultValue(["Pea", "Fig"]),
      (select) => select.cleanable(),
    );
    t.click(t.getByRole("button", { name: "Clear" }));
    t.press("backspace");
    expect(state.values()).toEqual(["Fig"]);
  });
});

describe("search", () => {
  test("typing on the field searches, by all words, and highlights the best match", async () => {
    const { t, options, active, changes, field } = await setUp((state) => state.searchable());
    t.press("tab");
    t.type("PEA");
    expect(t.focused()).toMatchObject({ role: "combobox", name: "Search", value: "PEA" });
    expect([options(), active()]).toEqual([["Sweet pea", "Pea"], "Pea"]);
    t.type(" sw");
    await t.advance(600);
    expect([options(), t.announcements]).toEqual([["Sweet pea"], ["1 result"]]);
    t.press("home");
    t.type("x\n");
    expect([options(), t.getByText("No options").text, changes]).toEqual([[], "No options", []]);
    t.press("secondary-a");
    t.type("peche\n");
    expect([changes, field().focused]).toEqual([["Pêche"], true]);
    t.press("enter");
    expect([t.focused()?.value, options().length]).toEqual(["", 7]);
  });

  test("options that are replaced while it is open are searched, and the value keeps its label", async () => {
    const { t, state, options, field } = await setUp((state) =>
      state
        .searchable()
        .options([{ value: "1", label: "One" }])
        .defaultValue("1"),
    );
    t.click(field());
    t.type("t");
    state.setOptions(["Two", "Three", "Four"], t.window, t.app);
    expect([options(), field().text]).toEqual([["Two", "Three"], "One"]);
  });

  test("a list that opened upwards stays there as it shrinks", async () => {
    const { t, field } = await setUp(
      (state) => state.searchable(),
      (select) => select.mt(440),
    );
    t.click(field());
    t.type("apr");
    expect(t.getByRole("listbox").bounds.y).toBeLessThan(field().bounds.y);
  });
});

describe("100,000 options", () => {
  async function setUpMany() {
    const counter = { reads: 0 };
    class Counted implements SelectOption {
      constructor(readonly value: string) {}
      get label(): string {
        counter.reads++;
        return `Part ${this.value}`;
      }
    }
    const many = Array.from({ length: 100_000 }, (_, ix) => new Counted(`${ix}`));
    const parts = await setUp((state) => state.searchable().options(many).defaultValue("70000"));
    counter.reads = 0;
    return { ...parts, counter };
  }

  test("opening and scrolling read only the rows in view", async () => {
    const { t, field, option, options, counter } = await setUpMany();
    t.click(field());
    expect(option("Part 70000").visibleBounds.height).toBe(28);
    t.wheel(t.getByRole("listbox"), { y: 100_000 });
    expect(options().length).toBeLessThan(15);
    expect(counter.reads).toBeLessThan(200);
  });

  test("a key searches one slice, the rest follows, and Enter waits for it", async () => {
    const { t, field, options, counter, changes } = await setUpMany();
    t.click(field());
    t.insertText("9999");
    expect(counter.reads).toBeLessThan(5000);
    expect(t.getByRole("listbox").states.busy).toBe(true);
    await t.advance(100);
    expect([options()[0], t.allByRole("option")[0].states.setSize]).toEqual(["Part 9999", 19]);
    t.type("8\n");
    expect([changes, t.stats().timers]).toEqual([["99998"], 0]);
  });
});

test("a Field's label, description and error land on the focusable part", async () => {
  const { t } = await setUp(undefined, (select) =>
    new Field("crop").label("Crop").required().error("Pick one.").child(select),
  );
  t.press("tab");
  expect(t.focused()).toMatchObject({
    role: "combobox",
    name: "Crop",
    description: "Pick one.",
    states: { invalid: true, required: true },
  });
  t.press("down");
  expect(t.getByRole("listbox").name).toBe("Crop");
});

test("in a form in a dialog, Enter does not submit and Escape closes the list alone", async () => {
  const { t, field, changes, isOpen } = await setUp(
    (state) => state.searchable(),
    () => undefined,
  );
  const seen: string[] = [];
  t.update(({ entity }, window, cx) => {
    const form = cx.new<FormState>((cx) => new FormState(window, cx));
    openDialog(window, cx.app, (dialog) =>
      dialog
        .title("Order")
        .child(
          new Form(form)
            .onSubmit(() => seen.push("submit"))
            .child(new Select(entity).ariaLabel("Produce").onClick(() => seen.push("click"))),
        ),
    );
  });
  await t.advance(300);
  t.click(field());
  t.type("pod\n\nzz\n");
  t.press("escape");
  expect([changes, seen, isOpen(), field().focused]).toEqual([["Pea"], ["click"], false, true]);
});

test("options and the value can be drawn by the app", async () => {
  const { t, field, options } = await setUp(
    (state) => state.options(["a", "b"]).defaultValue("b"),
    (select) =>
      select
        .renderValue(([{ label }]) => `Chosen: ${label}`)
        .renderOption(({ label }, { selected }) => `${label} ${selected}`),
  );
  t.click(field());
  expect([field().text, options()]).toEqual(["Chosen: b", ["a false", "b true"]]);
});

test("bad input names its cause and changes nothing", async () => {
  const { t, state, field, options } = await setUp();
  expect(() => state.setOptions(["a", { label: "g", options: ["a"] }], t.window, t.app)).toThrow(
    'two options have the value "a"',
  );
  expect(() => state.setOptions(["a", { value: 1 } as never], t.window, t.app)).toThrow(
    "option at index 1 needs a string value",
  );
  expect(() => state.setValue(["Apple", "Pea"], t.window, t.app)).toThrow("call multiple() first");
  t.click(field());
  expect(options()).toHaveLength(7);
});

test("a search in plain letters finds those with a stroke, and ligatures", async () => {
  const { t, options } = await setUp((state) => state.options(["Łąka", "Straße", "Øy"]).searchable());
  t.press("tab down");
  const find = (query: string): string[] => {
    t.press("secondary-a");
    t.insertText(query);
    return options();
  };
  expect(["laka", "strasse", "oy"].flatMap(find)).toEqual(["Łąka", "Straße", "Øy"]);
});
