import {
  type Context,
  type Entity,
  Field,
  type IntoElement,
  type Render,
  Select,
  SelectState,
  type Window,
} from "gpui-canvas";

const TOPPINGS = ["Basil", "Capers", "Chèvre", "Jalapeño", "Mushrooms", "Olives", "Red onion", "Rocket", "Walnuts"];

export class Multiple implements Render {
  private readonly toppings: Entity<SelectState>;

  constructor(window: Window, cx: Context<Multiple>) {
    this.toppings = cx.new((cx) =>
      new SelectState(window, cx).multiple().searchable().options(TOPPINGS).defaultValue(["Basil", "Olives"]),
    );
  }

  render(_window: Window, cx: Context<Multiple>): IntoElement {
    const count = this.toppings.read(cx).values().length;
    return new Field("toppings")
      .label("Toppings")
      .description("Up to four.")
      .error(count > 4 ? `That is ${count - 4} too many.` : undefined)
      .maxW80()
      .child(new Select(this.toppings).placeholder("None").maxTags(3).cleanable());
  }
}
