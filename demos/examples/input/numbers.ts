import {
  type Context,
  type Entity,
  Field,
  type IntoElement,
  NumberInput,
  NumberInputState,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";

export class Numbers implements Render {
  readonly guests: Entity<NumberInputState>;
  readonly price: Entity<NumberInputState>;

  constructor(window: Window, cx: Context<Numbers>) {
    this.guests = cx.new((cx) => new NumberInputState(window, cx).min(1).max(12).precision(0).defaultValue(2));
    this.price = cx.new((cx) =>
      new NumberInputState(window, cx).locale("de-DE").min(0).step(0.1).precision(2).defaultValue(1234.5),
    );
  }

  render(_window: Window, cx: Context<Numbers>): IntoElement {
    const price = this.price.read(cx).value();
    return vFlex()
      .gap4()
      .maxW64()
      .child(new Field("guests").label("Guests").description("From 1 to 12.").child(new NumberInput(this.guests)))
      .child(
        new Field("price")
          .label("Price, as typed in Germany")
          .description(`The value is ${price}.`)
          .child(new NumberInput(this.price).suffix("€")),
      );
  }
}
