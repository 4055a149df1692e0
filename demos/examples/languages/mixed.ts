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

const TEXT = [
  "The sign said ברוכים הבאים at the gate, and 欢迎 on the door.",
  "يغادر القطار Express 42 في الساعة 9:30 صباحًا.",
  "ภาษาไทยไม่เว้นวรรคระหว่างคำ และ 日本語も単語の間に空白を入れません。",
].join("\n");

export class Mixed implements Render {
  readonly text: Entity<InputState>;

  constructor(window: Window, cx: Context<Mixed>) {
    this.text = cx.new((cx) => new InputState(window, cx).autoGrow(3, 8).defaultValue(TEXT));
  }

  render(_window: Window, cx: Context<Mixed>): IntoElement {
    const preview = this.text.read(cx).value().slice(0, 2000);
    return vFlex()
      .gap4()
      .maxW128()
      .child(new Input(this.text).ariaLabel("Mixed text").large())
      .child(div().selectText().textLg().child(preview));
  }
}
