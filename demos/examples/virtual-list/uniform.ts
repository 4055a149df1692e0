import {
  Button,
  type Context,
  div,
  hFlex,
  Icon,
  IconName,
  type IntoElement,
  type Render,
  ScrollStrategy,
  UniformListScrollHandle,
  uniformList,
  vFlex,
  type Window,
} from "gpui-canvas";

const COUNT = 10_000_000;

export class Uniform implements Render {
  private readonly handle = new UniformListScrollHandle();

  render(_window: Window, cx: Context<Uniform>): IntoElement {
    const theme = cx.theme();
    const jump = (label: string, ix: number, strategy: ScrollStrategy): IntoElement =>
      new Button(label)
        .label(label)
        .small()
        .onClick(() => this.handle.scrollToItem(ix, strategy));
    const row = (ix: number): IntoElement =>
      hFlex()
        .h8()
        .px4()
        .gap2()
        .when(ix % 2 === 1, (odd) => odd.bg(theme.listEven))
        .child(new Icon(IconName.FileText).textColor(theme.mutedForeground))
        .child(
          div()
            .flex1()
            .child(`Reading ${ix + 1}`),
        )
        .child(
          div()
            .textColor(theme.mutedForeground)
            .child(`${(((ix * 37) % 400) / 10).toFixed(1)} °C`),
        );
    return vFlex()
      .gap3()
      .child(
        hFlex()
          .gap2()
          .child(jump("First", 0, ScrollStrategy.Top))
          .child(jump("Middle", COUNT / 2 - 1, ScrollStrategy.Center))
          .child(jump("Last", COUNT - 1, ScrollStrategy.Bottom)),
      )
      .child(
        uniformList("readings", COUNT, (range) => range.map(row))
          .ariaLabel("Readings")
          .trackScroll(this.handle)
          .h(240)
          .border1()
          .rounded(theme.radius)
          .textSm()
          .scrollable(),
      );
  }
}
