import {
  Button,
  type Context,
  div,
  type Entity,
  hFlex,
  Input,
  InputState,
  type IntoElement,
  Popover,
  type Render,
  Slider,
  SliderState,
  vFlex,
  type Window,
} from "gpui-canvas";

export class Transforms implements Render {
  private readonly scale: Entity<SliderState>;
  private readonly degrees: Entity<SliderState>;
  private readonly volume: Entity<SliderState>;
  private readonly title: Entity<InputState>;

  constructor(window: Window, cx: Context<Transforms>) {
    this.scale = SliderState.create(cx, (state) => state.min(0.5).max(1.5).step(0.05).defaultValue(1.2));
    this.degrees = SliderState.create(cx, (state) => state.min(-180).max(180).defaultValue(-8));
    this.volume = SliderState.create(cx, (state) => state.defaultValue(60));
    this.title = InputState.create(window, cx, (state) => state.defaultValue("Select or edit me"));
  }

  render(_window: Window, cx: Context<Transforms>): IntoElement {
    const scale = this.scale.read(cx).value().start();
    const degrees = this.degrees.read(cx).value().start();
    const card = vFlex()
      .w48()
      .p3()
      .gap3()
      .border1()
      .roundedLg()
      .bg(cx.theme().background)
      .shadowMd()
      .transform({ scale, rotate: degrees / 360 })
      .child(new Input(this.title).ariaLabel("Title"))
      .child(new Slider(this.volume).ariaLabel("Volume"))
      .child(
        new Popover("more")
          .trigger(new Button("more").label("Open a popup").small())
          .content(() => div().p3().textSm().child("Upright, at its own size.")),
      );
    const settings = vFlex()
      .w48()
      .gap2()
      .child(`Scale: ${scale}`)
      .child(new Slider(this.scale).ariaLabel("Scale"))
      .child(div().mt2().child(`Rotation: ${degrees}°`))
      .child(new Slider(this.degrees).ariaLabel("Rotation"));
    return hFlex()
      .flexWrap()
      .gap6()
      .textSm()
      .child(settings)
      .child(hFlex().flex1().minW64().h64().justifyCenter().overflowHidden().child(card));
  }
}
