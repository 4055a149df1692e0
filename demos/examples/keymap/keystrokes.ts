import {
  type Context,
  div,
  hFlex,
  Input,
  type IntoElement,
  Kbd,
  type KeyDownEvent,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";

export class Keystrokes implements Render {
  presses: KeyDownEvent[] = [];

  render(_window: Window, cx: Context<Keystrokes>): IntoElement {
    const muted = cx.theme().mutedForeground;
    // The capture phase sees a key before the input's bindings take it.
    const note = cx.listener((view, event: KeyDownEvent) => {
      view.presses = [event, ...view.presses.slice(0, 4)];
      cx.notify();
    });
    const row = ({ keystroke, isHeld }: KeyDownEvent): IntoElement => {
      const typed = keystroke.keyChar === undefined ? "" : `, keyChar ${JSON.stringify(keystroke.keyChar)}`;
      return hFlex()
        .gap3()
        .child(
          hFlex()
            .w32()
            .flexNone()
            .child(new Kbd([keystroke])),
        )
        .child(
          div()
            .truncate()
            .child(`key ${JSON.stringify(keystroke.key)}${typed}${isHeld ? ", held" : ""}`),
        );
    };
    return vFlex()
      .gap3()
      .maxW112()
      .child(new Input("keys").ariaLabel("Keys").placeholder("Press any keys here").captureKeyDown(note))
      .child(
        vFlex()
          .h32()
          .gap1()
          .textSm()
          .textColor(muted)
          .children(this.presses.map(row))
          .child(this.presses.length === 0 && "The last five keystrokes show here."),
      );
  }
}
