import {
  Accordion,
  AccordionItem,
  type App,
  Badge,
  Button,
  Calendar,
  CalendarState,
  Checkbox,
  Column,
  type Context,
  DataTable,
  DatePicker,
  DatePickerState,
  DateSelection,
  div,
  type Entity,
  Field,
  type FieldStatus,
  FocusHandle,
  Form,
  FormControl,
  FormState,
  HoverCard,
  hFlex,
  Input,
  InputState,
  type InteractiveElement,
  type IntoElement,
  KeyBinding,
  NumberInput,
  NumberInputState,
  openDialog,
  Popover,
  RadioGroup,
  type Render,
  Select,
  SelectAction,
  SelectState,
  Slider,
  SliderState,
  Tab,
  TableState,
  Tabs,
  Tree,
  TreeState,
  type Window,
} from "gpui-canvas";
import type { TestWindow } from "gpui-canvas/testing";
import { expect, test } from "vitest";
import { mountApp, show } from "../support/app.js";

/** Shows a state that is built once. */
async function showWith<S>(
  build: (window: Window, cx: Context<S>) => S,
  render: (state: Entity<S>) => IntoElement,
): Promise<{ t: TestWindow<unknown>; state: Entity<S> }> {
  const t = await mountApp((window, cx) =>
    cx.new((own) => {
      const state = own.new<S>((inner) => build(window, inner));
      return { state, render: (): IntoElement => div().child(render(state)) };
    }),
  );
  return { t, state: t.state.state };
}

test.each([Calendar, DatePicker, Form, NumberInput, Select, Slider])("%o refuses a bare state", (Builder) => {
  expect(() => new Builder(new SliderState() as never)).toThrow(`new ${Builder.name}(): expected the entity`);
});

test("an unknown variant or heading level is an error that lists the known ones", () => {
  expect(() => new Button("save").withVariant("danger" as never)).toThrow(/one of primary, .*, got danger/);
  expect(() => new Badge().withVariant("ghost" as never)).toThrow(/one of primary, .*, got ghost/);
  expect(() => new Tabs("views").withVariant("pill" as never)).toThrow(/one of segmented, .*, got pill/);
  expect(() => new Accordion("notes").headingLevel(0)).toThrow("headingLevel(): expected one of 1, 2");
});

test.each(["primary", "secondary", "destructive", "success", "warning", "info"] as const)(
  "%s() fills a button and a badge with the theme's colour",
  async (variant) => {
    const t = await show((_window, cx) =>
      hFlex()
        .child(div().id("swatch").size8().bg(cx.theme()[variant]))
        .child(new Button("button").label("Go")[variant]())
        .child(new Badge("New").id("badge")[variant]()),
    );
    const fillOf = (id: string): string => {
      const { x, y, height } = t.boundsOf(id);
      return t.pixel(x + 5, y + height / 2);
    };
    expect([fillOf("button"), fillOf("badge")]).toEqual([fillOf("swatch"), fillOf("swatch")]);
  },
);

test("a popover and a hover card both put built content after their children", async () => {
  const t = await show(() =>
    hFlex()
      .child(
        new HoverCard("card")
          .trigger("Peek")
          .openDelay(0)
          .content(() => "two")
          .child("one"),
      )
      .child(
        new Popover("panel")
          .trigger("Show")
          .open()
          .content(() => "four")
          .child("three"),
      ),
  );
  t.mouseMove(t.getByText("Peek"));
  expect(t.text()).toContain("one two");
  expect(t.text()).toContain("three four");
});

test("multiLine(false) makes an input a single line again", async () => {
  const { t, state } = await showWith<InputState>(
    (window, cx) => new InputState(window, cx).rows(4).defaultValue("one\ntwo").multiLine(false),
    (entity) => new Input(entity),
  );
  t.press("tab end enter");
  expect([state.read(t.app).value(), t.getByRole("textbox").bounds.height]).toEqual(["one two", 32]);
});

test("ariaLabelledBy names the list of tabs", async () => {
  const t = await show(() =>
    div()
      .child(div().ariaId("title").child("Period"))
      .child(new Tabs("period").ariaLabelledBy("title").child(new Tab("Day"))),
  );
  expect(t.getByRole("tablist").name).toBe("Period");
});

test("a select's Cancel can be bound to another key, and passes on while it is closed", async () => {
  const { t, state } = await showWith<SelectState>(
    (window, cx) => new SelectState(window, cx).options(["Oak", "Ash"]),
    (entity) => new Select(entity),
  );
  t.app.bindKeys([new KeyBinding("ctrl-g", new SelectAction.Cancel(), "Select")]);
  t.press("tab down down ctrl-g");
  expect([t.queryByRole("listbox"), state.read(t.app).value()]).toEqual([undefined, undefined]);
  expect(t.press("escape")).toBe(false);
});

test("code focuses a calendar through trackFocus, and clears it with undefined", async () => {
  const handle = new FocusHandle();
  const { t, state } = await showWith<CalendarState>(
    (window, cx) => new CalendarState(window, cx),
    (entity) => new Calendar(entity).trackFocus(handle),
  );
  state.update(t.app, (calendar, cx) =>
    calendar.setDate(DateSelection.range("2031-03-10", "2031-03-12"), t.window, cx),
  );
  t.window.focus(handle);
  t.press("right");
  expect(t.focused()?.name).toBe("Tuesday, March 11, 2031");
  state.update(t.app, (calendar, cx) => calendar.setDate(undefined, t.window, cx));
  expect(state.read(t.app).date().equals(DateSelection.range())).toBe(true);
});

test("a date picker takes its years as a pair, and opens and closes from code", async () => {
  const { t, state } = await showWith<DatePickerState>(
    (window, cx) => new DatePickerState(window, cx).yearRange([2001, 2002]),
    (entity) => new DatePicker(entity),
  );
  state.update(t.app, (picker, cx) => picker.open(t.window, cx));
  expect(t.focused()?.name).toBe("Tuesday, December 31, 2002");
  state.update(t.app, (picker, cx) => picker.close(t.window, cx));
  expect(t.queryByRole("dialog")).toBeUndefined();
});

test("a control of the app's own is checked by its field, unless it is disabled or not required", async () => {
  class Rating extends FormControl {
    fieldStatus(_cx: App): FieldStatus {
      return { empty: true };
    }

    render(): IntoElement {
      return div().focusable().refine(this).child(`${this.componentSize} ${this.isDisabled} ${this.isInvalid}`);
    }
  }
  const { t, state } = await showWith<FormState>(
    (window, cx) => new FormState(window, cx),
    (form) =>
      new Form(form)
        .child(new Field("food", form).required("Rate the food.").child(new Rating().small()))
        .child(new Field("wine", form).required().child(new Rating().disabled()))
        .child(new Field("view", form).required(false).child(new Rating().large())),
  );
  expect(state.update(t.app, (form, cx) => form.submit(t.window, cx))).toBe(false);
  expect(t.text()).toBe("small false true Rate the food. medium true false large false false");
});

test("Tab from an open select that is the last control leaves the focus to the page", async () => {
  const { t } = await showWith<SelectState>(
    (window, cx) => new SelectState(window, cx).options(["Oak", "Ash"]),
    (entity) => new Select(entity),
  );
  expect(t.press("tab down tab")).toBe(false);
  expect([t.queryByRole("listbox"), t.focused()?.role]).toEqual([undefined, undefined]);
});

type Build = (window: Window, cx: Context<object>) => () => InteractiveElement & IntoElement;

function stateful<S>(
  build: (window: Window, cx: Context<S>) => S,
  render: (state: Entity<S>) => InteractiveElement & IntoElement,
): Build {
  return (window, cx) => {
    const state = cx.new<S>((own) => build(window, own));
    return () => render(state);
  };
}

const ONE_CELL = { columnsCount: () => 1, rowsCount: () => 1, column: () => new Column("a", "A"), renderTd: () => "a" };
const STATEFUL = {
  Select: stateful<SelectState>(
    (window, cx) => new SelectState(window, cx).options(["Oak"]),
    (state) => new Select(state),
  ),
  DatePicker: stateful<DatePickerState>(
    (window, cx) => new DatePickerState(window, cx),
    (state) => new DatePicker(state),
  ),
  NumberInput: stateful<NumberInputState>(
    (window, cx) => new NumberInputState(window, cx),
    (state) => new NumberInput(state),
  ),
  Tree: stateful<TreeState>(
    (window, cx) => new TreeState(window, cx).items([{ id: "a", label: "A" }]),
    (state) => new Tree(state),
  ),
  DataTable: stateful<TableState>(
    (window, cx) => new TableState(ONE_CELL, window, cx),
    (state) => new DataTable(state),
  ),
};

function showDressed(build: Build, dress: (element: InteractiveElement) => unknown): Promise<TestWindow<object>> {
  return mountApp((window, cx) =>
    cx.new<Render>((own) => {
      const make = build(window, own as Context<object>);
      return {
        render: (): IntoElement => {
          const element = make();
          dress(element);
          return div().h(300).child(element);
        },
      };
    }),
  );
}

test.each(Object.entries(STATEFUL))("a %s refuses a focus handle that is not its state's", async (name, build) => {
  const shown = showDressed(build, (element) => element.trackFocus(new FocusHandle()));
  await expect(shown).rejects.toThrow(`a ${name} has a handle of its own`);
});

test.each(["DatePicker", "NumberInput"] as const)("contextMenu replaces the edit menu of a %s", async (name) => {
  const t = await showDressed(STATEFUL[name], (element) => element.contextMenu((menu) => menu.menu("Reset", () => {})));
  t.press("tab shift-f10");
  expect(t.getByRole("menuitem").name).toBe("Reset");
});

test("code focuses a radio group's selected radio through trackFocus, which adds no tab stop", async () => {
  const handle = new FocusHandle();
  const t = await show(() =>
    new RadioGroup("soil").children(["Clay", "Sand"]).defaultSelected("Sand").trackFocus(handle),
  );
  t.window.focus(handle);
  expect(t.focused()?.name).toBe("Sand");
  expect(t.press("shift-tab")).toBe(false);
});

class Archive {}

test.each(Object.entries(STATEFUL))("keyContext adds to a %s's own keys", async (_name, build) => {
  let archived = 0;
  const plain = await showDressed(build, () => {});
  const t = await showDressed(build, (element) => element.keyContext("Mine").onAction(Archive, () => archived++));
  t.app.bindKeys([new KeyBinding("f4", new Archive(), "Mine")]);
  t.press("tab f4 down");
  plain.press("tab down");
  expect([archived, t.outline()]).toEqual([1, plain.outline()]);
});

test("keyContext names a popover's or a dialog's panel, which Escape still closes", async () => {
  let archived = 0;
  const named = <T extends InteractiveElement>(panel: T): T =>
    panel.keyContext("Mine").onAction(Archive, () => archived++);
  const t = await show(() => named(new Popover("more").trigger("More").child("Text")));
  t.app.bindKeys([new KeyBinding("f4", new Archive(), "Mine")]);
  t.press("tab enter f4 escape");
  openDialog(t.window, t.app, (dialog) => named(dialog.title("Title")));
  t.press("f4 escape");
  expect([archived, t.queryByRole("dialog")]).toEqual([2, undefined]);
});

const fail = (): Promise<void> => Promise.reject(new Error("offline"));

test.each<[string, string, (window: Window, cx: App) => IntoElement]>([
  ["checkbox", "space", () => new Checkbox("a").onChange(fail)],
  ["radio group", "down", () => new RadioGroup("a").children(["A", "B"]).onChange(fail)],
  ["tab", "right", () => new Tabs("a").children([new Tab("A"), new Tab("B")]).onChange(fail)],
  ["accordion", "enter", () => new Accordion("a").child(new AccordionItem("A").title("A")).onChange(fail)],
  ["input", "enter", () => new Input("a").onPressEnter(fail)],
  ["popover", "enter", () => new Popover("a").trigger("A").onOpenChange(fail)],
  ["menu item", "enter enter", () => new Button("a").dropdownMenu((menu) => menu.menu("A", fail))],
  [
    "form",
    "enter",
    (window, cx) =>
      new Form(window.useKeyedState<FormState>("form", cx, (_, own) => new FormState(window, own)))
        .onSubmit(fail)
        .child(new Input("a")),
  ],
])("the failure of a %s's async listener reaches onError", async (_name, keys, render) => {
  const errors: string[] = [];
  const t = await show((window, cx) => render(window, cx.app), { onError: ({ message }) => errors.push(message) });
  t.press(`tab ${keys}`);
  await t.settle();
  expect(errors).toEqual([expect.stringContaining("offline")]);
});
