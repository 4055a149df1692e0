import {
  Button,
  Calendar,
  CalendarState,
  Checkbox,
  type Context,
  DatePicker,
  DatePickerState,
  div,
  type Entity,
  Field,
  Form,
  type FormEvent,
  FormState,
  hFlex,
  Input,
  InputState,
  type IntoElement,
  KeyBinding,
  Popover,
  RadioGroup,
  type Render,
  Switch,
  type Window,
} from "gpui-canvas";
import type { TestWindow } from "gpui-canvas/testing";
import { expect, test } from "vitest";
import { mountApp, show } from "../support/app.js";

class Pick {}

class Host {
  readonly form: Entity<FormState>;
  readonly email: Entity<InputState>;
  readonly notes: Entity<InputState>;
  readonly events: FormEvent[] = [];
  readonly log: string[] = [];
  agreed = false;
  asksPlan = false;

  constructor(window: Window, cx: Context<Host>) {
    this.form = cx.new((own) => new FormState(window, own));
    this.email = cx.new((own) =>
      new InputState(window, own).validate((text) => (text.includes("@") ? undefined : "No @")),
    );
    this.notes = cx.new((own) => new InputState(window, own).multiLine());
    cx.subscribe(this.form, (host, _form, event) => void host.events.push(event));
    cx.bindKeys([new KeyBinding("enter", new Pick(), "Picker")]);
  }

  render(_window: Window, cx: Context<Host>): IntoElement {
    const agree = cx.listener((host, agreed: boolean) => {
      host.agreed = agreed;
      cx.notify();
    });
    const plans = new RadioGroup("plan").selected(undefined).children(["Plot", "Commons"]);
    const tooLong = (): string | undefined => (this.notes.read(cx).value().length > 3 ? "Too long" : undefined);
    return new Form(this.form)
      .onSubmit(() => this.log.push("submit"))
      .child(this.asksPlan && new Field("plan", this.form).label("Plan").required("Choose").child(plans))
      .child(
        new Field("email", this.form)
          .label("Email")
          .description("Kept private")
          .required("Needed")
          .child(new Input(this.email)),
      )
      .child(
        new Field("terms", this.form)
          .required("Agree")
          .child(new Checkbox("terms").label("Terms").checked(this.agreed).onChange(agree)),
      )
      .child(new Field("notes", this.form).label("Notes").validate(tooLong).child(new Input(this.notes)))
      .child(
        div()
          .keyContext("Picker")
          .onAction(Pick, () => this.log.push("pick"))
          .child(new Input("search").ariaLabel("Search")),
      )
      .child(new Button("help").label("Help").onClick(() => this.log.push("help")));
  }
}

async function showForm() {
  const t = await mountApp((window, cx) => cx.new<Host>((own) => new Host(window, own)), { width: 300, height: 500 });
  return { t, alerts: () => t.allByRole("alert").map(({ text }) => text) };
}

test("a label names and focuses its control, and the description goes with it", async () => {
  const { t } = await showForm();
  t.click(t.getByText("Email"));
  expect(t.focused()).toMatchObject({
    role: "textbox",
    name: "Email",
    description: "Kept private",
    states: { required: true },
  });
});

test("a failed submit shows all errors and focuses the first; they go as they are mended", async () => {
  const { t, alerts } = await showForm();
  t.click(t.getByText("Notes"));
  t.type("long");
  expect(alerts()).toEqual([]);
  t.press("ctrl-enter");
  expect(t.state.events).toEqual([{ type: "Invalid", errors: { email: "Needed", terms: "Agree", notes: "Too long" } }]);
  expect(t.focused()).toMatchObject({ name: "Email", description: "Needed Kept private", states: { invalid: true } });
  t.type("a");
  expect(alerts()).toEqual(["No @", "Agree", "Too long"]);
  t.type("@b\n");
  expect(t.focused()?.name).toBe("Terms");
  t.press("space tab backspace shift-tab enter");
  expect([alerts(), t.state.log, t.state.agreed]).toEqual([[], ["submit"], true]);
});

test("Enter is left to several lines, to buttons and to what wraps a text field", async () => {
  const { t } = await showForm();
  t.click(t.getByText("Notes"));
  t.press("enter tab enter tab enter");
  expect([t.state.notes.read(t.app).value(), t.state.log, t.state.events]).toEqual(["\n", ["pick", "help"], []]);
});

test("fields count in the order that they are shown, and only while they are", async () => {
  const { t, alerts } = await showForm();
  t.update((host) => Object.assign(host, { asksPlan: true }));
  t.click(t.getByText("Email"));
  t.press("enter");
  expect(t.focused()?.name).toBe("Plot");
  t.update((host) => Object.assign(host, { asksPlan: false }));
  t.click(t.getByText("Email"));
  t.press("enter");
  expect(alerts()).toEqual(["Needed", "Agree"]);
  expect(t.state.events.at(-1)).toEqual({ type: "Invalid", errors: { email: "Needed", terms: "Agree" } });
});

test("an error that a click elsewhere brings up does not move that click's target", async () => {
  const { t, alerts } = await showForm();
  t.press("tab a");
  t.click(t.getByRole("checkbox"));
  expect([t.state.agreed, alerts()]).toEqual([true, ["No @"]]);
});

test("a server's error takes the focus, and goes when the value changes", async () => {
  const { t, alerts } = await showForm();
  const report = (errors: Record<string, string>): void =>
    t.update((host, window, cx) => host.form.read(cx).setErrors(errors, window, cx));
  report({ email: "Taken" });
  expect([alerts(), t.focused()?.name]).toEqual([["Taken"], "Email"]);
  t.type("a");
  expect(alerts()).toEqual([]);
  expect(() => report({ mail: "Taken" })).toThrow('no field "mail", only email, terms, notes');
});

test("a field without a form ties its words to any control", async () => {
  const t = await show(() =>
    new Field("level").label("Level").error("Too high").child(div().h4().role("slider").focusable()),
  );
  t.click(t.getByText("Level"));
  expect(t.focused()).toMatchObject({
    role: "slider",
    name: "Level",
    description: "Too high",
    states: { invalid: true },
  });
});

async function showFields(controls: () => Record<string, IntoElement>) {
  const submits: string[] = [];
  const t = await mountApp(
    (window, cx) =>
      cx.new((cx) => {
        const form = cx.new<FormState>((own) => new FormState(window, own));
        const field = ([name, control]: [string, IntoElement]): Field =>
          new Field(name, form).label(name).required(`No ${name}`).child(control);
        const render = (): IntoElement =>
          new Form(form).onSubmit(() => submits.push("submit")).children(Object.entries(controls()).map(field));
        return { render };
      }),
    { width: 240, height: 400 },
  );
  return { t, submits, alerts: () => t.allByRole("alert").map(({ text }) => text) };
}

test("required holds for controls that keep their own value", async () => {
  const { t, submits, alerts } = await showFields(() => ({
    Name: new Input("name"),
    Terms: new Checkbox("terms"),
    Soil: new RadioGroup("soil").children(["Clay", "Sand"]),
  }));
  t.press("tab enter");
  expect(alerts()).toEqual(["No Name", "No Terms", "No Soil"]);
  t.type("x");
  t.press("tab space");
  expect(alerts()).toEqual(["No Soil"]);
  t.press("tab space enter");
  expect([alerts(), submits]).toEqual([[], ["submit"]]);
});

test("a disabled control does not hold up the form", async () => {
  let disabled = false;
  const { t, submits, alerts } = await showFields(() => ({
    Name: new Input("name").value("x"),
    Code: new Input("code").disabled(disabled),
  }));
  t.press("tab enter");
  expect(alerts()).toEqual(["No Code"]);
  disabled = true;
  t.update();
  t.click(t.getByText("Name"));
  t.press("enter");
  expect([alerts(), submits]).toEqual([[], ["submit"]]);
});

test("a click on the label toggles a switch or a checkbox, unless that is disabled", async () => {
  const { t } = await showFields(() => ({ Lights: new Switch("lights"), Heat: new Checkbox("heat").disabled() }));
  t.click(t.getByText("Lights"));
  expect(t.focused()).toMatchObject({ role: "switch", states: { checked: true } });
  t.click(t.getByText("Lights"));
  t.click(t.getByText("Heat"));
  expect([t.getByRole("switch").states.checked, t.getByRole("checkbox").states.checked]).toEqual([false, false]);
});

/** Shows a form around what `build` describes, and notes its events. */
async function showBuilt(
  build: (form: Entity<FormState>, window: Window, cx: Context<object>) => () => IntoElement,
): Promise<{ t: TestWindow<object>; events: FormEvent[]; submit(): boolean }> {
  const events: FormEvent[] = [];
  let form!: Entity<FormState>;
  const t = await mountApp((window, cx) =>
    cx.new<Render>((own) => {
      form = own.new<FormState>((inner) => new FormState(window, inner));
      window.subscribe(form, own, (_form, event) => events.push(event));
      const content = build(form, window, own as Context<object>);
      return { render: (): IntoElement => new Form(form).child(content()) };
    }),
  );
  return { t, events, submit: () => form.update(t.app, (state, cx) => state.submit(t.window, cx)) };
}

test("a field names and checks the one control in a plain box, and names a box of several", async () => {
  const { t, events, submit } = await showBuilt((form) => () => {
    const code = hFlex()
      .child(div().flex1().child(new Input("code")))
      .child(new Button("check"));
    const size = hFlex().child(new Input("width")).child(new Input("height"));
    return div()
      .child(new Field("code", form).label("Code").required("Enter it").child(code))
      .child(new Field("size", form).label("Size").child(size));
  });
  submit();
  expect(events).toEqual([{ type: "Invalid", errors: { code: "Enter it" } }]);
  expect(t.getByRole("textbox", { name: "Code", invalid: true }).focused).toBe(true);
  expect(t.allByRole("textbox", { within: t.getByRole("group", { name: "Size" }) })).toHaveLength(2);
  t.type("a");
  expect(submit()).toBe(true);
});

test("a required calendar needs a day", async () => {
  const { t, submit } = await showBuilt((form, window, cx) => {
    const day = cx.new<CalendarState>((own) => new CalendarState(window, own));
    return () => new Field("day", form).required().child(new Calendar(day));
  });
  expect(submit()).toBe(false);
  t.press("enter");
  expect(submit()).toBe(true);
});

test("a submit from code takes a date that is still being typed", async () => {
  let due!: Entity<DatePickerState>;
  const { t, submit } = await showBuilt((form, window, cx) => {
    due = cx.new<DatePickerState>((own) => new DatePickerState(window, own));
    return () => new Field("due", form).child(new DatePicker(due));
  });
  t.press("tab");
  t.type("2031-07-04");
  expect([submit(), due.read(t.app).date().toJSON().start]).toEqual([true, "2031-07-04"]);
});

test("a required field that was not given its form is an error", async () => {
  const forgetful = (): IntoElement => div().child(new Field("name").required().child(new Input("name")));
  await expect(showBuilt(() => forgetful)).rejects.toThrow('write new Field("name", form)');
});

test("Enter on a checkbox in a popover submits a form in the popover, and not the one around it", async () => {
  let submits = 0;
  const { t, events } = await showBuilt((_form, window, cx) => {
    const inner = cx.new<FormState>((own) => new FormState(window, own));
    return () =>
      new Popover("more")
        .trigger("More")
        .child(new Checkbox("loose"))
        .child(new Form(inner).onSubmit(() => submits++).child(new Checkbox("inner")));
  });
  t.press("tab enter enter tab enter");
  expect([events, submits, t.allByRole("checkbox").map(({ states }) => states.checked)]).toEqual([
    [],
    1,
    [true, false],
  ]);
});

test("a hidden field does not keep the form from being submitted", async () => {
  const { submit } = await showBuilt(
    (form) => () => new Field("vat", form).hidden().required().child(new Input("vat")),
  );
  expect(submit()).toBe(true);
});
