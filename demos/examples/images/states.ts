import { Button, type Context, hFlex, type IntoElement, img, type Render, Skeleton, type Window } from "gpui-canvas";
import { sunset } from "./picture.js";

const NOT_A_PICTURE = new TextEncoder().encode("not a picture");

export class States implements Render {
  picture = sunset();

  render(_window: Window, cx: Context<States>): IntoElement {
    const theme = cx.theme();
    const frame = (source: Uint8Array): IntoElement =>
      img(source)
        .w48()
        .h24()
        .roundedLg()
        .withLoading(() => new Skeleton().sizeFull())
        .withFallback(() =>
          hFlex()
            .sizeFull()
            .justifyCenter()
            .bg(theme.muted)
            .textSm()
            .textColor(theme.mutedForeground)
            .child("Could not be read"),
        );
    const reload = cx.listener((view: States) => {
      view.picture = sunset();
      cx.notify();
    });
    return hFlex()
      .flexWrap()
      .gap6()
      .child(frame(this.picture))
      .child(frame(NOT_A_PICTURE))
      .child(new Button("reload").label("Load again").outline().onClick(reload));
  }
}
