import {
  type Context,
  div,
  type Entity,
  hFlex,
  type IntoElement,
  type Render,
  Slider,
  SliderState,
  type SliderValue,
  vFlex,
  type Window,
} from "gpui-canvas";

const PRICES = { "Desk lamp": 40, Stool: 90, Bookshelf: 180, Armchair: 350, "Oak table": 620, Sofa: 940 };

export class PriceFilter implements Render {
  private readonly range: Entity<SliderState>;
  private applied: SliderValue;

  constructor(_window: Window, cx: Context<PriceFilter>) {
    this.range = cx.new(() => new SliderState().max(1000).step(10).defaultValue([80, 400]));
    this.applied = this.range.read(cx).value();
    cx.subscribe(this.range, (view, _range, event, cx) => {
      if (event.type !== "Release") return;
      view.applied = event.value;
      cx.notify();
    });
  }

  render(_window: Window, cx: Context<PriceFilter>): IntoElement {
    const theme = cx.theme();
    const range = this.range.read(cx).value();
    const products = Object.entries(PRICES)
      .filter(([, price]) => price >= this.applied.start() && price <= this.applied.end())
      .map(([name, price]) => div().px2().py1().rounded(theme.radius).bg(theme.muted).child(`${name} · $${price}`));
    return vFlex()
      .gap1()
      .maxW(480)
      .textSm()
      .child(
        hFlex()
          .justifyBetween()
          .child(div().fontMedium().child("Price"))
          .child(div().tabularNums().textColor(theme.mutedForeground).child(`$${range.start()} – $${range.end()}`)),
      )
      .child(new Slider(this.range).ariaLabel("Price").valueText((price) => `${price} dollars`))
      .child(
        hFlex()
          .flexWrap()
          .gap2()
          .mt3()
          .minH7()
          .children(products.length > 0 ? products : ["Nothing in this range."]),
      );
  }
}
