import {
  Checkbox,
  type Context,
  type Entity,
  Field,
  Form,
  FormState,
  Input,
  InputState,
  type IntoElement,
  NumberInput,
  NumberInputState,
  type Window,
} from "gpui-canvas";
import type { Toolkit } from "./harness.js";

export class InputApp {
  readonly form: Entity<FormState>;
  readonly name: Entity<InputState>;
  readonly password: Entity<InputState>;
  readonly notes: Entity<InputState>;
  readonly seats: Entity<NumberInputState>;
  log: string[] = [];

  constructor(
    private readonly window: Window,
    private readonly cx: Context<InputApp>,
  ) {
    this.form = cx.new((own) => new FormState(window, own));
    this.name = cx.new((own) => new InputState(window, own).name("user").autocomplete("username").maxLength(12));
    this.password = cx.new((own) => new InputState(window, own).masked().autocomplete("current-password"));
    this.notes = cx.new((own) => new InputState(window, own).rows(3));
    this.seats = cx.new((own) => new NumberInputState(window, own).min(1).max(9).defaultValue(2));
  }

  /** Empties everything and focuses one field. */
  restart(field: "name" | "password" | "notes"): void {
    const { window, cx } = this;
    for (const input of [this.name, this.password, this.notes])
      input.update(cx, (state) => state.setValue("", window, cx));
    this.form.update(cx, (form) => form.clearErrors(window, cx));
    this[field].update(cx, (state) => state.focus(window));
    this.log = [];
  }

  render(): IntoElement {
    const field = (label: string): Field => new Field(label, this.form).label(label);
    return new Form(this.form)
      .ariaLabel("Account")
      .p4()
      .w80()
      .onSubmit(() => this.log.push("submit"))
      .onKeyDown(({ keystroke }) => keystroke.key === "escape" && this.log.push("escape"))
      .child(field("Name").description("As on your card").required("Enter a name").child(new Input(this.name)))
      .child(field("Password").child(new Input(this.password).maskToggle()))
      .child(field("Notes").child(new Input(this.notes)))
      .child(field("Seats").child(new NumberInput(this.seats)))
      .child(new Checkbox("terms").label("Terms"));
  }
}

export default async function start({ mount }: Toolkit, canvas: HTMLCanvasElement): Promise<InputApp> {
  let view!: Entity<InputApp>;
  await mount(canvas, (window, cx) => {
    view = cx.new<InputApp>((own) => new InputApp(window, own));
    return view;
  });
  return view.read();
}
