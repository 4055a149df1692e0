import { Button, type Context, hFlex, type IntoElement, type Render, type Window } from "gpui-canvas";

export class Counter implements Render {
  count = 0;

  render(_window: Window, cx: Context<Counter>): IntoElement {
    const add = cx.listener((view: Counter) => {
      view.count += 1;
      cx.notify();
    });
    return hFlex().gap4().child(new Button("add").label("Add").primary().onClick(add)).child(`Count: ${this.count}`);
  }
}
