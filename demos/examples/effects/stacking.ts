import { type AppContext, div, hFlex, type IntoElement, type Window } from "gpui-canvas";

export function stacking(_window: Window, cx: AppContext): IntoElement {
  const theme = cx.theme();
  const card = (level: number, ix: number) =>
    div()
      .w32()
      .h20()
      .p3()
      .ml(ix > 0 ? -24 : 0)
      .mt(ix * 8)
      .textCenter()
      .border1()
      .roundedLg()
      .bg(theme.background)
      .shadowMd()
      .zIndex(level)
      .hover((style) => style.zIndex(9).borderColor(theme.ring))
      .child(`zIndex(${level})`);
  return hFlex().itemsStart().textSm().children([1, 3, 2, 0].map(card));
}
