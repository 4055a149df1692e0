import { type Context, hFlex, IconName, type IntoElement, Skeleton, Spinner, vFlex, type Window } from "gpui-canvas";

export function loading(_window: Window, cx: Context<object>): IntoElement {
  const lines = vFlex().flex1().gap2().child(new Skeleton()).child(new Skeleton().h4().w3_4());
  return hFlex()
    .flexWrap()
    .gap8()
    .child(hFlex().w64().gap3().child(new Skeleton().size10().roundedFull().flexNone()).child(lines))
    .child(
      hFlex()
        .gap4()
        .child(new Spinner())
        .child(new Spinner().icon(IconName.Loader).size5())
        .child(new Spinner().size8().color(cx.theme().blue)),
    );
}
