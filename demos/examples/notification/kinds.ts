import { Button, hFlex, type IntoElement, Notification } from "gpui-canvas";

export function kinds(): IntoElement {
  const push = (label: string, notification: string | Notification): Button =>
    new Button(label)
      .label(label)
      .outline()
      .onClick((_event, window, cx) => window.pushNotification(notification, cx));
  return hFlex()
    .flexWrap()
    .gap2()
    .child(push("Plain", "Link copied"))
    .child(push("Info", Notification.info("Two others are viewing this page.")))
    .child(push("Success", Notification.success("It is on its way to 14 readers.").title("Report sent")))
    .child(push("Warning", Notification.warning("You are offline. Changes are kept on this device.")))
    .child(push("Error", Notification.error("The file is over 25 MB.").title("Upload failed").autohide(false)));
}
