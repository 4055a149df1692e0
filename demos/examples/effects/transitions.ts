import { type AppContext, hFlex, type IntoElement, type StyleRefinement, type Window } from "gpui-canvas";

export function transitions(_window: Window, cx: AppContext): IntoElement {
  const theme = cx.theme();
  const tile = (label: string, change: (style: StyleRefinement) => StyleRefinement) =>
    hFlex()
      .id(label)
      .flex1()
      .minW24()
      .h16()
      .justifyCenter()
      .border1()
      .roundedLg()
      .bg(theme.background)
      .role("group")
      .ariaLabel(label)
      .focusable()
      .transition(200)
      .hover(change)
      .focusVisible((style) => change(style).ring(2, theme.ring, 2))
      .child(label);
  return hFlex()
    .flexWrap()
    .gap4()
    .textSm()
    .child(tile("Colour", (style) => style.bg(theme.primary).textColor(theme.primaryForeground)))
    .child(tile("Lift", (style) => style.translate(0, -4).shadowLg()))
    .child(tile("Turn", (style) => style.transform({ scale: 1.08, rotate: -0.01 })))
    .child(tile("Fade", (style) => style.opacity(0.4)));
}
