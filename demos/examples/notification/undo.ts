import {
  Button,
  type Context,
  hFlex,
  IconName,
  type IntoElement,
  Notification,
  type Render,
  type Window,
} from "gpui-canvas";

export class Undo implements Render {
  messages = 12;

  add(count: number, cx: Context<Undo>): void {
    this.messages += count;
    cx.notify();
  }

  render(_window: Window, cx: Context<Undo>): IntoElement {
    const archive = cx.listener((view, _event, window) => {
      view.add(-1, cx);
      window.pushNotification(
        new Notification("Message archived").action("Undo", () => view.add(1, cx)),
        cx,
      );
    });
    return hFlex()
      .gap3()
      .textSm()
      .child(
        new Button("archive")
          .icon(IconName.Archive)
          .label("Archive")
          .outline()
          .disabled(this.messages === 0)
          .onClick(archive),
      )
      .child(`${this.messages} in the inbox`);
  }
}
