import {
  type Context,
  div,
  type Entity,
  Input,
  InputState,
  type IntoElement,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";

export class Composer implements Render {
  readonly draft: Entity<InputState>;
  messages = ["The seedlings are up."];

  constructor(window: Window, cx: Context<Composer>) {
    this.draft = cx.new((cx) =>
      new InputState(window, cx).autoGrow(1, 5).submitOnEnter().placeholder("Write a message"),
    );
    cx.subscribe(this.draft, (view, draft, event, cx) => {
      const text = draft.read(cx).value().trim();
      if (event.type !== "PressEnter" || text === "") return;
      view.messages = [...view.messages.slice(-2), text];
      draft.update(cx, (state, cx) => state.setValue("", window, cx));
      cx.notify();
    });
  }

  render(_window: Window, cx: Context<Composer>): IntoElement {
    const bubble = (text: string): IntoElement =>
      div().selfEnd().maxWFull().px3().py1p5().roundedLg().bg(cx.theme().muted).textSm().lineClamp(6).child(text);
    return vFlex()
      .gap2()
      .maxW96()
      .children(this.messages.map(bubble))
      .child(new Input(this.draft).ariaLabel("Message"));
  }
}
