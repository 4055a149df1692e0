import { Button, type Context, hFlex, type IntoElement, Progress, type Render, vFlex, type Window } from "gpui-canvas";

export class Upload implements Render {
  sent = 3;

  render(_window: Window, cx: Context<Upload>): IntoElement {
    const send = cx.listener((view) => {
      view.sent = (view.sent + 1) % 9;
      cx.notify();
    });
    return vFlex()
      .gap4()
      .maxW96()
      .textSm()
      .child(
        hFlex()
          .justifyBetween()
          .child(`${this.sent} of 8 files sent`)
          .child(new Button("send").label("Send next").outline().small().onClick(send)),
      )
      .child(new Progress().value(this.sent).max(8).ariaLabel("Upload"))
      .child(new Progress().xsmall().color(cx.theme().blue).ariaLabel("Indexing"));
  }
}
