import { type AppContext, div, hFlex, type IntoElement, vFlex, type Window } from "gpui-canvas";

export function opacity(_window: Window, cx: AppContext): IntoElement {
  const theme = cx.theme();
  const card = (text: string) => div().px3().py1p5().roundedMd().bg(theme.background).shadowSm().child(text);
  const panel = (value: number) =>
    vFlex()
      .flex1()
      .minW32()
      .gap2()
      .p3()
      .roundedLg()
      .bg(theme.blue)
      .opacity(value)
      .child(card(`opacity(${value})`))
      .child(card("One picture"));
  return hFlex().flexWrap().gap4().textSm().children([1, 0.7, 0.4].map(panel));
}
