import { type AppContext, type Div, hFlex, type IntoElement, vFlex, type Window } from "gpui-canvas";

export function sizes(_window: Window, cx: AppContext): IntoElement {
  const { secondary, secondaryForeground } = cx.theme();
  const bar = (label: string): Div =>
    hFlex().h9().justifyCenter().roundedMd().bg(secondary).textColor(secondaryForeground).textSm().child(label);
  return vFlex()
    .gap2()
    .child(hFlex().gap2().child(bar("w24").w24()).child(bar("flex1").flex1()).child(bar("flex1").flex1()))
    .child(hFlex().gap2().child(bar("w1_4").w1_4()).child(bar("w3_4").w3_4()))
    .child(bar("w1_2 mxAuto").w1_2().mxAuto())
    .child(
      hFlex()
        .flexWrap()
        .gap2()
        .children(
          ["These", "items", "wrap", "when", "the", "row", "runs", "out", "of", "room"].map((word) =>
            bar(word).w32().flexGrow(),
          ),
        ),
    );
}
