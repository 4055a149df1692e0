import {
  type Color,
  type Context,
  div,
  type Entity,
  hFlex,
  hsla,
  type IntoElement,
  linearGradient,
  type Render,
  Slider,
  SliderState,
  vFlex,
  type Window,
} from "gpui-canvas";

const CHANNELS = ["Hue", "Saturation", "Lightness"];

export class ColourMixer implements Render {
  private readonly channels: Entity<SliderState>[];

  constructor(_window: Window, cx: Context<ColourMixer>) {
    this.channels = [0.58, 0.8, 0.55].map((value) =>
      cx.new(() => new SliderState().max(1).step(0.01).defaultValue(value)),
    );
  }

  render(_window: Window, cx: Context<ColourMixer>): IntoElement {
    const theme = cx.theme();
    const values = this.channels.map((channel) => channel.read(cx).value().start());
    const mix = ([hue, saturation, lightness]: number[]): Color => hsla(hue, saturation, lightness, 1);
    const columns = this.channels.map((channel, ix) => {
      const stops = [0, 1, 2, 3, 4, 5, 6].map((stop) => mix(values.with(ix, stop / 6)));
      const slider = new Slider(channel).vertical().h(160).ariaLabel(CHANNELS[ix]);
      return vFlex()
        .w(72)
        .itemsCenter()
        .gap2()
        .child(slider.bg(linearGradient(0, ...stops)).textColor(mix(values)))
        .child(div().textXs().textColor(theme.mutedForeground).child(CHANNELS[ix]));
    });
    const swatch = vFlex()
      .flex1()
      .maxW(200)
      .ml3()
      .gap2()
      .child(div().h(160).rounded(theme.radiusLg).bg(mix(values)))
      .child(div().textXs().textCenter().fontFamily(theme.monoFontFamily).child(mix(values).toHex()));
    return hFlex().itemsStart().children(columns).child(swatch);
  }
}
