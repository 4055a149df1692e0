import { type AppContext, div, hFlex, type IntoElement, vFlex, type Window } from "gpui-canvas";

export function scale(_window: Window, cx: AppContext): IntoElement {
  const theme = cx.theme();
  const weights = [100, 200, 300, 400, 500, 600, 700, 800, 900];
  return vFlex()
    .gap2()
    .child(div().text3xl().fontBold().letterSpacing(-0.6).child("Harbour lights at dusk"))
    .child(div().textXl().fontMedium().child("Ferries leave on the hour"))
    .child(div().italic().child("The last one back is at a quarter past eleven."))
    .child(div().textSm().textColor(theme.mutedForeground).child("Tickets are sold on board."))
    .child(div().fontFamily(theme.monoFontFamily).textSm().child("pier_04 = { depth: 11.5, open: true }"))
    .child(
      hFlex()
        .flexWrap()
        .gapX4()
        .textLg()
        .children(weights.map((weight) => div().fontWeight(weight).child(weight))),
    );
}
