import { type AppContext, Axis, div, hFlex, type IntoElement, vFlex, type Window } from "gpui-canvas";

const SHELVES = ["Recently added", "Field recordings", "Late evening", "Long drives"];

export function nested(_window: Window, cx: AppContext): IntoElement {
  const theme = cx.theme();
  const tints = [theme.chart1, theme.chart2, theme.chart3, theme.chart4, theme.chart5];
  const cover = (shelf: number, ix: number): IntoElement =>
    vFlex()
      .size24()
      .p2()
      .justifyEnd()
      .rounded(theme.radius)
      .bg(tints[(shelf + ix) % tints.length].opacity(0.2))
      .textXs()
      .child(`Volume ${ix + 1}`);
  const shelf = (name: string, at: number): IntoElement =>
    vFlex()
      .gap2()
      .child(div().textSm().fontMedium().child(name))
      .child(
        hFlex()
          .role("group")
          .ariaLabel(name)
          .gap2()
          .pb4()
          .children(Array.from({ length: 16 }, (_, ix) => cover(at, ix)))
          .scrollable(Axis.Horizontal),
      );
  return vFlex().h(260).p4().gap2().border1().rounded(theme.radius).children(SHELVES.map(shelf)).scrollable();
}
