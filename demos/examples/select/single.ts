import {
  type Context,
  type Entity,
  hFlex,
  type IntoElement,
  type Render,
  Select,
  SelectState,
  type Window,
} from "gpui-canvas";

const PRODUCE = [
  {
    label: "Fruit",
    options: ["Apple", "Apricot", "Blueberry", { value: "Fig", label: "Fig", disabled: true }, "Pear"],
  },
  { label: "Vegetables", options: ["Beetroot", "Carrot", "Leek", "Parsnip", "Sweet pepper", "Sweet potato"] },
];

export class Single implements Render {
  private readonly produce: Entity<SelectState>;
  private readonly amount: Entity<SelectState>;
  private readonly delivery: Entity<SelectState>;

  constructor(window: Window, cx: Context<Single>) {
    this.produce = cx.new((cx) => new SelectState(window, cx).options(PRODUCE));
    this.amount = cx.new((cx) =>
      new SelectState(window, cx).options(["A handful", "A basket", "A crate"]).defaultValue("A basket"),
    );
    this.delivery = cx.new((cx) => new SelectState(window, cx).options(["Collect it"]).defaultValue("Collect it"));
  }

  render(): IntoElement {
    return hFlex()
      .gap3()
      .flexWrap()
      .child(new Select(this.produce).ariaLabel("Produce").placeholder("Pick something").w48())
      .child(new Select(this.amount).ariaLabel("Amount").cleanable().w48())
      .child(new Select(this.delivery).ariaLabel("Delivery").disabled().w48());
  }
}
