import { type AppContext, Axis, div, hFlex, type IntoElement, ScrollbarAxis, vFlex, type Window } from "gpui-canvas";

export function directions(_window: Window, cx: AppContext): IntoElement {
  const theme = cx.theme();
  const tile = (text: string) => hFlex().px3().rounded(theme.radius).bg(theme.secondary).textSm().child(text);
  const frame = (name: string) =>
    div().role("group").ariaLabel(name).flex1().minW(200).h(200).p3().border1().rounded(theme.radius);
  const numbers = (count: number): number[] => Array.from({ length: count }, (_, ix) => ix + 1);
  const gridRow = (row: number): IntoElement =>
    hFlex()
      .gap2()
      .children(numbers(10).map((column) => tile(`${row} × ${column}`).w20().h10().justifyCenter()));

  return div()
    .flex()
    .flexWrap()
    .gap4()
    .child(
      frame("Vertical")
        .flexCol()
        .gap2()
        .children(numbers(40).map((number) => tile(`Row ${number}`).h10()))
        .scrollable(Axis.Vertical),
    )
    .child(
      frame("Horizontal")
        .flex()
        .gap2()
        .children(numbers(20).map((number) => tile(`Card ${number}`).w24().justifyCenter()))
        .scrollable(Axis.Horizontal),
    )
    .child(
      frame("Both ways")
        .child(vFlex().w(872).gap2().children(numbers(12).map(gridRow)))
        .scrollable(ScrollbarAxis.Both),
    );
}
