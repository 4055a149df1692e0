import { Button, type Context, div, hFlex, type IntoElement, type Render, type Task, type Window } from "gpui-canvas";

export class Countdown implements Render {
  status = "Ready";
  task: Task | undefined;

  start(cx: Context<Countdown>): void {
    this.task?.dispose();
    this.task = cx.spawn(async (view, task) => {
      for (let left = 5; left > 0; left--) {
        view.update(task, (countdown) => countdown.show(`${left}…`, cx));
        await task.timer(1000);
      }
      view.update(task, (countdown) => countdown.show("Lift-off", cx));
    });
  }

  cancel(cx: Context<Countdown>): void {
    this.task?.dispose();
    this.show("Cancelled", cx);
  }

  show(status: string, cx: Context<Countdown>): void {
    this.status = status;
    cx.notify();
  }

  render(_window: Window, cx: Context<Countdown>): IntoElement {
    return hFlex()
      .gap2()
      .child(
        new Button("start")
          .label("Start")
          .primary()
          .onClick(() => this.start(cx)),
      )
      .child(
        new Button("cancel")
          .label("Cancel")
          .outline()
          .onClick(() => this.cancel(cx)),
      )
      .child(div().role("status").ml2().tabularNums().child(this.status));
  }
}
