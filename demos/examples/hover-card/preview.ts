import { type AppContext, Avatar, div, HoverCard, hFlex, type IntoElement, vFlex, type Window } from "gpui-canvas";

export function preview(_window: Window, cx: AppContext): IntoElement {
  const theme = cx.theme();
  const team = (): IntoElement =>
    hFlex()
      .itemsStart()
      .gap3()
      .textSm()
      .child(new Avatar().name("Night Shift"))
      .child(
        vFlex()
          .flex1()
          .gap1()
          .child(div().fontSemibold().child("Night Shift"))
          .child("Keeps the builds green while everyone else is asleep.")
          .child(div().textXs().textColor(theme.mutedForeground).child("6 members, 14 repositories")),
      );
  return hFlex()
    .flexWrap()
    .gap1()
    .textSm()
    .child("Review requested from")
    .child(
      new HoverCard("team").trigger(div().textColor(theme.link).fontMedium().child("@night-shift")).w72().content(team),
    );
}
