import {
  Button,
  type Context,
  div,
  type Entity,
  hFlex,
  IconName,
  Input,
  InputState,
  type IntoElement,
  type PopupMenu,
  type Render,
  vFlex,
  type Window,
} from "gpui-canvas";
import { Smile } from "lucide";
import type { Message } from "./archive.js";
import type { Conversation } from "./conversation.js";
import { CancelReply } from "./keys.js";
import type { Member } from "./members.js";
import { REACTIONS } from "./phrases.js";

const LONGEST = 4000;

/** Where a channel's next message is written. It keeps its draft while another channel is open. */
export class Composer implements Render {
  private readonly input: Entity<InputState>;
  private quoted: Message | undefined;

  constructor(
    private readonly conversation: Entity<Conversation>,
    window: Window,
    private readonly cx: Context<Composer>,
  ) {
    const hint = `Message #${conversation.read(cx).channel.name}`;
    this.input = cx.new((own) => new InputState(window, own).autoGrow(1, 8).submitOnEnter().placeholder(hint));
    cx.subscribe(this.input, (composer, _input, event) => event.type === "PressEnter" && composer.send(window));
  }

  focus(window: Window): void {
    this.input.read().focus(window);
  }

  mention({ handle }: Member, window: Window): void {
    const input = this.input.read();
    const needsSpace = /\S/.test(input.value().charAt(input.selection().start - 1));
    this.insert(`${needsSpace ? " " : ""}@${handle} `, window);
  }

  replyTo(message: Message | undefined, window: Window): void {
    this.quoted = message;
    this.focus(window);
    this.cx.notify();
  }

  render(window: Window, cx: Context<Composer>): IntoElement {
    const theme = cx.theme();
    const { channel, typing } = this.conversation.read(cx);
    const excess = this.text().length - LONGEST;
    const emoji = (menu: PopupMenu): PopupMenu =>
      REACTIONS.reduce((all, { emoji, name }) => all.menu(`${name} ${emoji}`, () => this.insert(emoji, window)), menu);
    const field = new Input(this.input)
      .appearance(false)
      .flex1()
      .py1()
      .invalid(excess > 0);
    const send = new Button("send")
      .icon(IconName.Send)
      .primary()
      .small()
      .disabled(!this.canSend())
      .tooltip("Send")
      .onClick(() => this.send(window));
    const box = div()
      .border1()
      .borderColor(theme.input)
      .rounded(theme.radiusLg)
      .focusWithin((style) => style.borderColor(theme.ring).ring(3, theme.ring.opacity(0.3)))
      .child(this.quoted && this.replyBar(this.quoted, window))
      .child(
        hFlex()
          .itemsEnd()
          .p2()
          .pl3()
          .gap1()
          .child(field.ariaLabel(`Message #${channel.name}`))
          .child(new Button("emoji").icon(Smile).ghost().small().tooltip("Insert an emoji").dropdownMenu(emoji))
          .child(send),
      );
    const note = div().h6().px1().pt1().textXs().truncate();
    if (excess > 0)
      note
        .id("excess")
        .role("alert")
        .textColor(theme.danger)
        .child(`This is ${excess} ${excess === 1 ? "character" : "characters"} too long.`);
    else if (typing) note.textColor(theme.mutedForeground).child(`${typing.handle} is typing…`);
    else note.textColor(theme.mutedForeground).child("Enter sends. Shift+Enter starts a new line.");
    return vFlex()
      .flexNone()
      .px4()
      .pt1()
      .pb1()
      .textSm()
      .keyContext("Composer")
      .onAction(CancelReply, () => (this.quoted ? this.replyTo(undefined, window) : cx.propagate()))
      .child(box)
      .child(note);
  }

  private replyBar({ author, text }: Message, window: Window): IntoElement {
    const cancel = new Button("cancel-reply").icon(IconName.X).ghost().xsmall();
    return hFlex()
      .py1()
      .pl3()
      .pr2()
      .gap2()
      .borderB1()
      .textXs()
      .child(div().flexNone().fontMedium().child(`Replying to ${author.handle}`))
      .child(
        div()
          .flex1()
          .minW0()
          .truncate()
          .textLeft()
          .textColor(this.cx.theme().mutedForeground)
          .child(text.replaceAll("\n", " ")),
      )
      .child(cancel.onClick(() => this.replyTo(undefined, window)));
  }

  private text(): string {
    return this.input.read().value().trim();
  }

  private canSend(): boolean {
    return this.text() !== "" && this.text().length <= LONGEST;
  }

  private insert(text: string, window: Window): void {
    this.input.update(this.cx, (input, cx) => input.insert(text, window, cx));
    this.focus(window);
  }

  private send(window: Window): void {
    if (!this.canSend()) return;
    this.conversation.read().send(this.text(), this.quoted);
    this.input.update(this.cx, (input, cx) => input.setValue("", window, cx));
    this.replyTo(undefined, window);
  }
}
