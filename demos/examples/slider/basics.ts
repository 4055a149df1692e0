import {
  type Context,
  type Div,
  div,
  type Entity,
  hFlex,
  type IntoElement,
  type Render,
  Slider,
  SliderScale,
  SliderState,
  vFlex,
  type Window,
} from "gpui-canvas";

export class Basics implements Render {
  private readonly volume: Entity<SliderState>;
  private readonly warmth: Entity<SliderState>;
  private readonly pitch: Entity<SliderState>;
  private readonly quota: Entity<SliderState>;

  constructor(_window: Window, cx: Context<Basics>) {
    this.volume = cx.new(() => new SliderState().defaultValue(60));
    this.warmth = cx.new(() => new SliderState().min(5).max(32).step(0.5).defaultValue(21.5));
    this.pitch = cx.new(() => new SliderState().min(20).max(20_000).scale(SliderScale.Logarithmic).defaultValue(440));
    this.quota = cx.new(() => new SliderState().step(10).defaultValue(30));
  }

  render(_window: Window, cx: Context<Basics>): IntoElement {
    const theme = cx.theme();
    const row = (label: string, unit: string, state: Entity<SliderState>, slider = new Slider(state)): Div =>
      vFlex()
        .gap1()
        .textSm()
        .child(
          hFlex()
            .justifyBetween()
            .child(div().fontMedium().child(label))
            .child(
              div()
                .tabularNums()
                .textColor(theme.mutedForeground)
                .child(`${state.read(cx).value()} ${unit}`),
            ),
        )
        .child(slider.ariaLabel(label).valueText((value) => `${value} ${unit}`));
    const degrees = this.warmth.read(cx).value().start();
    const tint = degrees < 16 ? theme.info : degrees > 25 ? theme.danger : theme.success;
    return vFlex()
      .gap5()
      .maxW(480)
      .child(row("Volume", "%", this.volume))
      .child(row("Thermostat", "°C", this.warmth, new Slider(this.warmth).large().bg(tint).rounded(4)))
      .child(row("Pitch, logarithmic", "Hz", this.pitch))
      .child(row("Quota, disabled", "GB", this.quota, new Slider(this.quota).disabled()));
  }
}
