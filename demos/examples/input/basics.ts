import {
  type Context,
  type Entity,
  Field,
  Icon,
  IconName,
  Input,
  InputState,
  type IntoElement,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";

export class Basics implements Render {
  readonly search: Entity<InputState>;
  readonly site: Entity<InputState>;
  readonly password: Entity<InputState>;
  readonly email: Entity<InputState>;

  constructor(window: Window, cx: Context<Basics>) {
    this.search = cx.new((cx) => new InputState(window, cx).placeholder("Search recipes").inputMode("search"));
    this.site = cx.new((cx) =>
      new InputState(window, cx)
        .defaultValue("allotment")
        .accept(/^[a-z\d-]*$/)
        .maxLength(30),
    );
    this.password = cx.new((cx) => new InputState(window, cx).masked().defaultValue("seven green kites"));
    this.email = cx.new((cx) =>
      new InputState(window, cx)
        .placeholder("you@example.com")
        .inputMode("email")
        .autocomplete("email")
        .validate((text) => (text === "" || /^\S+@\S+\.\S+$/.test(text) ? undefined : "That is not an email address.")),
    );
  }

  render(): IntoElement {
    return vFlex()
      .gap4()
      .maxW96()
      .child(new Input(this.search).ariaLabel("Search").prefix(new Icon(IconName.Search)).cleanable())
      .child(
        new Field("site")
          .label("Site")
          .description("Only small letters, digits and hyphens can be typed.")
          .child(new Input(this.site).suffix(".example.com")),
      )
      .child(new Field("password").label("Password").child(new Input(this.password).maskToggle()))
      .child(
        new Field("email").label("Email").description("Checked when you leave the field.").child(new Input(this.email)),
      );
  }
}
