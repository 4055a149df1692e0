import {
  type Context,
  div,
  type Entity,
  hFlex,
  type IntoElement,
  type Render,
  Slider,
  SliderState,
  vFlex,
  type Window,
} from "gpui-canvas";
import type { Card } from "./card.js";

/** A card's popup: its live reading, and a slider for the moisture that watering aims at. */
export class Details implements Render {
  private readonly target: Entity<SliderState>;

  constructor(
    private readonly card: Entity<Card>,
    cx: Context<Details>,
  ) {
    this.target = SliderState.create(cx, (state) => state.step(5).defaultValue(card.read(cx).target));
    cx.subscribe(this.target, (_details, _slider, { value }) =>
      card.update(cx, (own, ownCx) => {
        own.target = value.start();
        ownCx.notify();
      }),
    );
  }

  render(_window: Window, cx: Context<Details>): IntoElement {
    const { name, moisture, target } = this.card.read(cx);
    const row = (label: string, value: string): IntoElement =>
      hFlex()
        .justifyBetween()
        .tabularNums()
        .child(div().textColor(cx.theme().mutedForeground).child(label))
        .child(value);
    return vFlex()
      .w56()
      .p3()
      .gap1()
      .textSm()
      .child(div().fontMedium().child(name))
      .child(row("Moisture", `${moisture.toFixed(1)}%`))
      .child(row("Target", `${target}%`))
      .child(new Slider(this.target).ariaLabel("Target moisture"));
  }
}
