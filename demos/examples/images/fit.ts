import { type AppContext, div, hFlex, type IntoElement, img, ObjectFit, vFlex, type Window } from "gpui-canvas";
import { sunset } from "./picture.js";

const PICTURE = sunset();

export function fit(_window: Window, cx: AppContext): IntoElement {
  const theme = cx.theme();
  return hFlex()
    .flexWrap()
    .gap6()
    .children(
      Object.values(ObjectFit).map((objectFit) =>
        vFlex()
          .itemsCenter()
          .gap2()
          .child(img(PICTURE).alt("A sunset").objectFit(objectFit).size32().roundedLg().bg(theme.muted))
          .child(div().textXs().textColor(theme.mutedForeground).child(objectFit)),
      ),
    );
}
