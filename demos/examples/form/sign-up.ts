import {
  Button,
  Checkbox,
  type Context,
  DatePicker,
  DatePickerState,
  div,
  type Entity,
  Field,
  Form,
  FormState,
  hFlex,
  Input,
  InputState,
  type IntoElement,
  NumberInput,
  NumberInputState,
  Radio,
  RadioGroup,
  type Render,
  Select,
  SelectState,
  Switch,
  type Window,
} from "gpui-canvas";

const CLIMATES = ["Alpine", "Coastal", "Continental", "Desert", "Mediterranean", "Temperate", "Tropical"];

export class SignUp implements Render {
  readonly form: Entity<FormState>;
  readonly name: Entity<InputState>;
  readonly email: Entity<InputState>;
  readonly password: Entity<InputState>;
  readonly seats: Entity<NumberInputState>;
  readonly climate: Entity<SelectState>;
  readonly start: Entity<DatePickerState>;
  readonly about: Entity<InputState>;
  plan: string | undefined;
  newsletter = true;
  agreed = false;
  sending = false;
  outcome = "";

  constructor(window: Window, cx: Context<SignUp>) {
    this.form = cx.new((cx) => new FormState(window, cx));
    this.name = cx.new((cx) => new InputState(window, cx).name("name").autocomplete("name"));
    this.email = cx.new((cx) =>
      new InputState(window, cx)
        .name("email")
        .autocomplete("email")
        .inputMode("email")
        .placeholder("you@example.com")
        .validate((text) =>
          /^\S+@\S+\.\S+$/.test(text.trim()) ? undefined : "Enter an address such as you@example.com.",
        ),
    );
    this.password = cx.new((cx) =>
      new InputState(window, cx)
        .masked()
        .name("password")
        .autocomplete("new-password")
        .validate((text) => (text.length >= 10 ? undefined : "That is too short.")),
    );
    this.seats = cx.new((cx) => new NumberInputState(window, cx).min(1).max(50).precision(0).defaultValue(1));
    this.climate = cx.new<SelectState>((cx) => new SelectState(window, cx).options(CLIMATES));
    this.start = cx.new<DatePickerState>((cx) => new DatePickerState(window, cx));
    this.about = cx.new((cx) => new InputState(window, cx).autoGrow(2, 6).maxLength(280));
  }

  /** Stands in for a server, which takes a moment and knows one address already. */
  send(window: Window, cx: Context<SignUp>): void {
    if (this.sending) return;
    const email = this.email.read(cx).value().trim();
    this.sending = true;
    this.outcome = "";
    cx.notify();
    cx.setTimeout(() => {
      const errors = { email: "That address has an account already." };
      if (email === "taken@example.com") this.form.update(cx, (form, cx) => form.setErrors(errors, window, cx));
      else this.outcome = `Signed up as ${email}.`;
      this.sending = false;
      cx.notify();
    }, 600);
  }

  render(window: Window, cx: Context<SignUp>): IntoElement {
    const field = (name: string): Field => new Field(name, this.form);
    const set =
      <Key extends "plan" | "newsletter" | "agreed">(key: Key) =>
      (value: this[Key]): void => {
        this[key] = value;
        cx.notify();
      };
    const plans = new RadioGroup("plan")
      .selected(this.plan)
      .onChange(set("plan"))
      .child(new Radio("plot").label("Plot").description("One garden, for you alone."))
      .child(new Radio("commons").label("Commons").description("Shared gardens and a watering rota."));
    const seatsError = (): string | undefined =>
      this.plan === "plot" && this.seats.read(cx).value() !== 1 ? "The Plot plan has one seat." : undefined;
    const terms = new Checkbox("terms").label("I accept the terms").checked(this.agreed).onChange(set("agreed"));
    const submit = new Button("submit")
      .label("Create account")
      .primary()
      .loading(this.sending)
      .onClick(() => this.form.update(cx, (form, cx) => form.submit(window, cx)));

    return new Form(this.form)
      .ariaLabel("Sign up")
      .maxW96()
      .onSubmit(() => this.send(window, cx))
      .child(field("name").label("Name").required("Enter your name.").child(new Input(this.name)))
      .child(field("email").label("Email").required("Enter your email address.").child(new Input(this.email)))
      .child(
        field("password")
          .label("Password")
          .description("At least 10 characters.")
          .required("Choose a password.")
          .child(new Input(this.password).maskToggle()),
      )
      .child(field("plan").label("Plan").required("Choose a plan.").child(plans))
      .child(
        field("seats")
          .label("Seats")
          .required("Enter a number of seats.")
          .validate(seatsError)
          .child(new NumberInput(this.seats).w40()),
      )
      .child(
        field("climate")
          .label("Climate")
          .required("Choose a climate.")
          .child(new Select(this.climate).placeholder("Choose one")),
      )
      .child(
        field("start")
          .label("First sowing")
          .description("Reminders begin on this day.")
          .child(new DatePicker(this.start).cleanable()),
      )
      .child(field("about").label("About your garden").child(new Input(this.about)))
      .child(
        new Switch("newsletter")
          .label("Send me the monthly letter")
          .checked(this.newsletter)
          .onChange(set("newsletter")),
      )
      .child(field("terms").required("Accept the terms to go on.").child(terms))
      .child(hFlex().gap3().child(submit).child(div().role("status").minW0().textSm().child(this.outcome)));
  }
}
