// The README's first example.
import { Button, type Context, mount, type Render, vFlex, type Window } from "gpui-canvas";

class Counter implements Render {
  count = 0;

  render(_window: Window, cx: Context<Counter>) {
    return vFlex()
      .sizeFull()
      .gap2()
      .p4()
      .bg(cx.theme().background)
      .child(`Count: ${this.count}`)
      .child(
        new Button("add")
          .label("Add")
          .primary()
          .onClick(
            cx.listener((view) => {
              view.count += 1;
              cx.notify();
            }),
          ),
      );
  }
}

export default async function setUp(root: HTMLElement): Promise<void> {
  await mount(root.appendChild(document.createElement("canvas")), (_window, cx) => cx.new(() => new Counter()));
}
