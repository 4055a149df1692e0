import {
  type App,
  Button,
  div,
  type FocusHandle,
  hFlex,
  IconName,
  type IntoElement,
  innerFocusRing,
  type PopupMenu,
  type RenderOnce,
  type Theme,
  vFlex,
  type Window,
} from "gpui-canvas";
import { Reply as ReplyIcon, ThumbsUp } from "lucide";
import type { Message } from "./archive.js";
import type { Conversation, Reaction } from "./conversation.js";
import { type Dates, isSameDay } from "./dates.js";
import { messageText } from "./message-text.js";
import { REACTIONS } from "./phrases.js";
import { avatar, type Mention, openProfile, profileCard } from "./profile.js";

const AVATAR = 36;
/** A member's next message joins the last unless so many milliseconds have passed. */
const RUN_GAP = 8 * 60_000;

/** What a row needs from the transcript around it. */
export interface RowHost {
  readonly dates: Dates;
  readonly mention: Mention;
  reply(message: Message, window: Window): void;
  goTo(serial: number, window: Window): void;
  fillMenu(menu: PopupMenu, message: Message): PopupMenu;
}

/** One message. Its controls are no tab stops: the keyboard reaches the same commands through its menu. */
export class MessageRow implements RenderOnce {
  readonly elementId: number;
  private readonly message: Message;

  /** @param focus Given to the one row that has the keyboard's cursor. */
  constructor(
    serial: number,
    private readonly conversation: Conversation,
    private readonly host: RowHost,
    private readonly focus: FocusHandle | undefined,
  ) {
    this.elementId = serial;
    this.message = conversation.message(serial);
  }

  render(window: Window, cx: App): IntoElement {
    const theme = cx.theme();
    const { message, host } = this;
    const pointer = window.useKeyedState("pointer", cx, () => ({ isOver: false, inToolbar: false }));
    // This looks at the previous message even if that is not loaded, so a row keeps its height when history arrives.
    const previous = message.serial > 0 ? this.conversation.message(message.serial - 1) : undefined;
    const startsDay = !previous || !isSameDay(previous.time, message.time);
    const startsRun =
      startsDay || previous.author !== message.author || message.time - previous.time > RUN_GAP || !!message.quote;
    const { isOver, inToolbar } = pointer.read(cx);
    const track = (part: "isOver" | "inToolbar", on: boolean): void =>
      pointer.update(cx, (state, own) => {
        state[part] = on;
        own.notify();
      });

    const body = vFlex()
      .flex1()
      .minW0()
      .itemsStart()
      .gap0p5()
      .child(startsRun && this.byline(theme))
      .child(this.quote(theme))
      .child(messageText(message.text, theme))
      .child(message.snippet !== undefined && snippet(message.snippet, theme))
      .child(this.reactions(theme));
    const row = hFlex()
      .id("message")
      .role("article")
      .ariaLabel(`${message.author.handle}, ${host.dates.time(message.time)}`)
      .itemsStart()
      .px4()
      .py1()
      .gap3()
      .when(startsRun, (first) => first.pt2())
      .hover((style) => style.bg(theme.listHover.opacity(0.6)))
      .onHover((hovered) => track("isOver", hovered))
      .contextMenu((menu) => host.fillMenu(menu, message))
      .whenSome(this.focus, (current, focus) =>
        current.trackFocus(focus).tabStop(false).selectText().keyContext("Message").focus(innerFocusRing),
      )
      .child(
        div()
          .w(AVATAR)
          .flexNone()
          .selectText(false)
          .child(startsRun && this.portrait()),
      )
      .child(body)
      .child((isOver || inToolbar) && this.toolbar(theme, (inside) => track("inToolbar", inside)));
    return div()
      .child(!previous && channelStart(this.conversation.channel.name, theme))
      .child(startsDay && dayDivider(host.dates.day(message.time), theme))
      .child(row);
  }

  private portrait(): IntoElement {
    const { author } = this.message;
    return profileCard("portrait", div().pt0p5().child(avatar(author, AVATAR)), author, this.host.mention);
  }

  private byline(theme: Theme): IntoElement {
    const { author, time } = this.message;
    const { mention, dates } = this.host;
    const name = div()
      .role("button")
      .fontSemibold()
      .cursorPointer()
      .hover((style) => style.underline())
      .onClick((_event, window, cx) => openProfile(author, mention, window, cx))
      .child(author.handle);
    return hFlex()
      .gap2()
      .child(profileCard("author", name, author, mention))
      .child(div().textXs().textColor(theme.mutedForeground).child(dates.time(time)));
  }

  private quote(theme: Theme): IntoElement {
    const { quote } = this.message;
    if (!quote) return undefined;
    return hFlex()
      .role("link")
      .selectText(false)
      .maxWFull()
      .pl2()
      .gap2()
      .borderL2()
      .textColor(theme.mutedForeground)
      .cursorPointer()
      .hover((style) => style.textColor(theme.foreground))
      .onClick((_event, window) => this.host.goTo(quote.serial, window))
      .child(div().flexNone().fontMedium().child(quote.author.handle))
      .child(div().minW0().truncate().child(quote.text.replaceAll("\n", " ")));
  }

  private reactions(theme: Theme): IntoElement {
    const reactions = this.conversation.reactionsTo(this.message);
    const pill = ({ emoji, count, mine }: Reaction): IntoElement =>
      hFlex()
        .id(emoji)
        .role("button")
        .ariaPressed(mine)
        .h6()
        .px2()
        .textXs()
        .roundedFull()
        .border1()
        .cursorPointer()
        .when(mine, (own) => own.borderColor(theme.blue).bg(theme.blue.opacity(0.12)))
        .hover((style) => style.borderColor(theme.ring))
        .onClick(() => this.conversation.toggleReaction(this.message.serial, emoji))
        .child(`${emoji} ${count}`);
    return reactions.length > 0 && hFlex().pt0p5().gap1().flexWrap().selectText(false).children(reactions.map(pill));
  }

  /** @param hold Keeps the toolbar while its menu has the focus and the pointer has left the row. */
  private toolbar(theme: Theme, hold: (inside: boolean) => void): IntoElement {
    const { message, host, conversation } = this;
    const tool = (label: string, icon: IconName): Button =>
      new Button(label).icon(icon).ghost().xsmall().tabStop(false).tooltip(label);
    return hFlex()
      .absolute()
      .top0()
      .right4()
      .p0p5()
      .gap0p5()
      .border1()
      .rounded(theme.radius)
      .bg(theme.popover)
      .child(tool("Thumbs up", ThumbsUp).onClick(() => conversation.toggleReaction(message.serial, REACTIONS[0].emoji)))
      .child(tool("Reply", ReplyIcon).onClick((_event, window) => host.reply(message, window)))
      .child(
        tool("More", IconName.Ellipsis)
          .onFocusIn(() => hold(true))
          .onFocusOut(() => hold(false))
          .dropdownMenu((menu) => host.fillMenu(menu, message)),
      );
  }
}

function snippet(code: string, theme: Theme): IntoElement {
  return div()
    .role("code")
    .maxWFull()
    .my0p5()
    .px3()
    .py2()
    .border1()
    .rounded(theme.radius)
    .bg(theme.sidebar)
    .fontFamily(theme.monoFontFamily)
    .textSize(theme.monoFontSize)
    .child(code);
}

function dayDivider(day: string, theme: Theme): IntoElement {
  const rule = (): IntoElement => div().flex1().h(1).bg(theme.border);
  return hFlex()
    .selectText(false)
    .px4()
    .py2()
    .gap3()
    .textXs()
    .fontMedium()
    .textColor(theme.mutedForeground)
    .children([rule(), day, rule()]);
}

/** What stands above a channel's very first message. */
export function channelStart(name: string, theme: Theme): IntoElement {
  return vFlex()
    .px4()
    .pt8()
    .pb3()
    .gap1()
    .child(div().textXl().fontSemibold().child(`Welcome to #${name}`))
    .child(div().textColor(theme.mutedForeground).child("This is the start of the channel."));
}
