import {
  Axis,
  type Context,
  div,
  hVirtualList,
  type IntoElement,
  type Render,
  size,
  vFlex,
  type Window,
} from "gpui-canvas";

export class Horizontal implements Render {
  private readonly sizes = Array.from({ length: 10_000 }, (_, ix) => size(ix % 4 === 0 ? 180 : 110, 0));

  render(_window: Window, cx: Context<Horizontal>): IntoElement {
    const theme = cx.theme();
    const card = (ix: number): IntoElement =>
      vFlex()
        .hFull()
        .p3()
        .justifyBetween()
        .rounded(theme.radius)
        .bg(theme.secondary)
        .child(
          div()
            .textSm()
            .fontMedium()
            .child(`Clip ${ix + 1}`),
        )
        .child(
          div()
            .textXs()
            .textColor(theme.mutedForeground)
            .child(`${this.sizes[ix].width / 10} seconds`),
        );
    return hVirtualList(cx.entity(), "clips", this.sizes, (_view, range) => range.map(card))
      .ariaLabel("Clips")
      .h(124)
      .p4()
      .gap2()
      .border1()
      .rounded(theme.radius)
      .scrollable(Axis.Horizontal);
  }
}
