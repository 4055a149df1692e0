import {
  type Context,
  div,
  hFlex,
  type IntoElement,
  Kbd,
  KeyBinding,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";

class Say {
  constructor(readonly words: string) {}
}

const BINDINGS = [
  new KeyBinding("x", new Say("The desk took X."), "Desk"),
  new KeyBinding("x", new Say("The open drawer took X."), "Desk > Drawer && state == open"),
  new KeyBinding("y", new Say("Y works anywhere but in a drawer."), "Desk && !Drawer"),
];

export class Contexts implements Render {
  said = "Focus a box, then press X or Y.";

  constructor(_window: Window, cx: Context<Contexts>) {
    const bound = cx.bindKeys(BINDINGS);
    cx.onRelease(() => bound.dispose());
  }

  render(_window: Window, cx: Context<Contexts>): IntoElement {
    const theme = cx.theme();
    const box = (context: string): IntoElement =>
      div()
        .id(context)
        .keyContext(context)
        .focusable()
        .role("group")
        .ariaLabel(context)
        .p4()
        .border1()
        .roundedLg()
        .focus((style) => style.borderColor(theme.ring).bg(theme.accent))
        .child(context);
    const say = cx.listener((view, action: Say) => {
      view.said = action.words;
      cx.notify();
    });
    const legend = BINDINGS.map(({ keys, context }) =>
      hFlex().gap2().textColor(theme.mutedForeground).child(new Kbd(keys)).child(context),
    );
    return vFlex()
      .gap3()
      .textSm()
      .keyContext("Desk")
      .onAction(Say, say)
      .child(hFlex().flexWrap().gap3().children(["Shelf", "Drawer state=open", "Drawer state=shut"].map(box)))
      .child(vFlex().gap1().children(legend))
      .child(div().role("status").fontMedium().child(this.said));
  }
}
