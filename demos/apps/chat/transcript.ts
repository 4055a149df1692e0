import {
  Button,
  type Context,
  clamp,
  type Div,
  type Entity,
  type FocusHandle,
  hFlex,
  IconName,
  type IntoElement,
  list,
  PopupMenu,
  PopupMenuState,
  type Render,
  ScrollStrategy,
  Spinner,
  vFlex,
  type Window,
} from "gpui-canvas";
import { Reply as ReplyIcon, SmilePlus } from "lucide";
import type { Message } from "./archive.js";
import type { Composer } from "./composer.js";
import type { Conversation } from "./conversation.js";
import { Dates } from "./dates.js";
import { BackToComposer, OpenMessageMenu, Reply, ShowAuthor, StepMessage } from "./keys.js";
import { channelStart, MessageRow, type RowHost } from "./message-row.js";
import { REACTIONS } from "./phrases.js";
import { type Mention, openProfile } from "./profile.js";

/** Older messages are asked for once so few are left above the view. */
const HISTORY_MARGIN = 10;

/** A channel's messages. It is one tab stop, in which the arrow keys move a cursor from message to message. */
export class Transcript implements Render, RowHost {
  readonly dates: Dates;
  readonly mention: Mention = (member, window) => this.composer.read().mention(member, window);
  private readonly cursorFocus: FocusHandle;
  private readonly menu: Entity<PopupMenuState>;
  /** The serial of the message that the keyboard is on. */
  private cursor: number | undefined;

  constructor(
    private readonly conversation: Entity<Conversation>,
    private readonly composer: Entity<Composer>,
    private readonly cx: Context<Transcript>,
  ) {
    this.dates = new Dates(cx.preferences().locale);
    this.cursorFocus = cx.focusHandle();
    this.menu = PopupMenuState.create(cx);
  }

  reply(message: Message, window: Window): void {
    this.composer.read().replyTo(message, window);
  }

  goTo(serial: number, window: Window): void {
    this.conversation.read().loadFrom(serial);
    this.moveCursor(serial, ScrollStrategy.Center, window);
  }

  fillMenu(menu: PopupMenu, message: Message): PopupMenu {
    const conversation = this.conversation.read();
    const reactions = (submenu: PopupMenu): PopupMenu => {
      const given = conversation.reactionsTo(message);
      for (const { emoji, name } of REACTIONS) {
        const checked = given.some((reaction) => reaction.emoji === emoji && reaction.mine);
        submenu.menuWithCheck(`${name} ${emoji}`, checked, () => conversation.toggleReaction(message.serial, emoji));
      }
      return submenu;
    };
    const text = [message.text, message.snippet].filter(Boolean).join("\n");
    menu
      .menuWithIcon("Reply", ReplyIcon, (window) => this.reply(message, window))
      .submenu("React", reactions, { icon: SmilePlus })
      .menuWithIcon("Copy text", IconName.Copy, (_window, cx) => cx.writeToClipboard(text))
      .separator()
      .menuWithIcon("View profile", IconName.User, (window, cx) =>
        openProfile(message.author, this.mention, window, cx),
      );
    const { quote } = message;
    if (quote) menu.menuWithIcon("Go to quoted message", IconName.ArrowUp, (window) => this.goTo(quote.serial, window));
    return menu;
  }

  render(_window: Window, cx: Context<Transcript>): IntoElement {
    const conversation = this.conversation.read(cx);
    const { first, channel } = conversation;
    const root = vFlex().flex1().minH0().textSm();
    if (conversation.end === 0) return root.justifyEnd().child(channelStart(channel.name, cx.theme()));

    const atCursor =
      (run: (message: Message, window: Window) => void) =>
      (_action: object, window: Window): void => {
        if (this.cursor !== undefined) run(conversation.message(this.cursor), window);
      };
    const row = (ix: number): IntoElement =>
      new MessageRow(first + ix, conversation, this, first + ix === this.cursor ? this.cursorFocus : undefined);
    const messages = list(conversation.list, row)
      .id("messages")
      .role("list")
      .ariaLabel(`Messages in ${channel.name}`)
      .ariaDescription("Up and Down move between messages, and Enter opens a message's menu.")
      .ariaBusy(conversation.isLoading || undefined)
      .keyContext("Transcript")
      .keepItem(this.cursor === undefined ? undefined : this.cursor - first)
      .pb1()
      .selectText()
      .onVisibleRangeChange(({ start }) => start < HISTORY_MARGIN && conversation.loadOlder())
      .onAction(StepMessage, ({ by }, window) => this.step(by, window))
      .onAction(BackToComposer, (_action, window) => this.leave(window))
      .onAction(
        Reply,
        atCursor((message, window) => this.reply(message, window)),
      )
      .onAction(
        ShowAuthor,
        atCursor(({ author }, window) => openProfile(author, this.mention, window, cx.app)),
      )
      .onAction(
        OpenMessageMenu,
        atCursor((message, window) => this.openMenu(message, window)),
      )
      .scrollable();
    return root
      .child(messages)
      .child(conversation.isLoading && this.loadingNotice())
      .child({ render: (window: Window) => this.endButton(window) })
      .attach(this.menu);
  }

  /** It floats, since a row of its own would be what the list holds still when messages arrive below it. */
  private loadingNotice(): IntoElement {
    const theme = this.cx.theme();
    const pill = hFlex().role("status").h7().px3().gap2().textXs().roundedFull().border1().bg(theme.popover).shadowSm();
    return floating().top3().child(pill.child(new Spinner().small().ariaHidden()).child("Loading earlier messages…"));
  }

  /** Rendered as a component of its own: it reads the scroll position, and the rows should not render for that. */
  private endButton(window: Window): IntoElement {
    const conversation = this.conversation.read();
    const { unread } = conversation;
    if (conversation.list.isFollowingEnd()) {
      if (unread > 0) window.afterLayout(() => conversation.markRead());
      return undefined;
    }
    const button = new Button("end")
      .label(unread === 0 ? "Jump to latest" : `${unread} new ${unread === 1 ? "message" : "messages"}`)
      .icon(IconName.ArrowDown)
      .primary()
      .small()
      .roundedFull()
      .shadowMd()
      .onClick(({ source }) => (source === "touch" ? conversation.list.scrollToBottom() : this.leave(window)));
    return floating().bottom3().child(button);
  }

  private step(by: 1 | -1, window: Window): void {
    const { list: state, first, end } = this.conversation.read();
    const { start, end: below } = state.visibleRange();
    const from = this.cursorFocus.isFocused(window) ? this.cursor : undefined;
    // A cursor that was scrolled far away starts afresh among the messages in view.
    const isNear = from !== undefined && from - first >= start - 1 && from - first <= below;
    const serial = isNear ? from + by : first + (by < 0 || state.isFollowingEnd() ? below - 1 : start);
    this.moveCursor(clamp(serial, first, end - 1), ScrollStrategy.Nearest, window);
  }

  private moveCursor(serial: number, strategy: ScrollStrategy, window: Window): void {
    const { list: state, first, end } = this.conversation.read();
    this.cursor = serial;
    if (serial === end - 1) state.scrollToBottom();
    else state.scrollToItem(serial - first, strategy);
    window.focus(this.cursorFocus, { reveal: false });
    this.cx.notify();
  }

  private leave(window: Window): void {
    this.cursor = undefined;
    this.conversation.read().list.scrollToBottom();
    this.composer.read().focus(window);
    this.cx.notify();
  }

  private openMenu(message: Message, window: Window): void {
    const entries = this.fillMenu(new PopupMenu(), message);
    const options = { position: this.cursorFocus.bounds(window), select: "first", label: "Message" } as const;
    this.menu.update(this.cx, (menu, own) => menu.show(entries, window, own, options));
  }
}

function floating(): Div {
  return hFlex().absolute().left0().right0().justifyCenter();
}
