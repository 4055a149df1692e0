import { Button, type Context, hFlex, IconName, type IntoElement, Notification, type Window } from "gpui-canvas";

export function replace(_window: Window, cx: Context<object>): IntoElement {
  const start = (window: Window): void => {
    window.pushNotification(new Notification("Exporting…").icon(IconName.Clock).id("export").autohide(false), cx);
    // The app's timer, unlike the view's, also fires after the user has left this page.
    cx.app.setTimeout(() => window.pushNotification(Notification.success("Export ready").id("export"), cx.app), 2000);
  };
  return hFlex()
    .gap2()
    .child(
      new Button("export")
        .label("Export")
        .outline()
        .onClick((_event, window) => start(window)),
    )
    .child(
      new Button("clear")
        .label("Clear all")
        .ghost()
        .onClick((_event, window) => window.clearNotifications(cx)),
    );
}
