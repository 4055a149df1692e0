import {
  Button,
  type Context,
  closeAllModals,
  div,
  type Entity,
  hFlex,
  Icon,
  IconName,
  type IntoElement,
  type ModalHandle,
  openSheet,
  type Render,
  type Subscription,
  vFlex,
  type Window,
} from "gpui-canvas";
import { CloudSun } from "lucide";
import { CHANNELS } from "./archive.js";
import { Composer } from "./composer.js";
import { Conversation } from "./conversation.js";
import { BINDINGS, StepChannel } from "./keys.js";
import type { Mention } from "./profile.js";
import { channelList, memberList } from "./sidebars.js";
import { Transcript } from "./transcript.js";

const TEAM = "Weather Watchers";
/** The least widths at which the channels, and the members too, stand beside the messages instead of in a sheet. */
const ROOM_FOR_CHANNELS = 640;
const ROOM_FOR_MEMBERS = 960;
const MESSAGE_INTERVAL = 6000;

interface Room {
  readonly conversation: Entity<Conversation>;
  readonly composer: Entity<Composer>;
  readonly transcript: Entity<Transcript>;
}

/** A team chat: the channels, the open one, and its members. */
export class Chat implements Render {
  private readonly rooms: readonly Room[];
  private current = 0;
  private width: number;
  private wantsMembers = true;
  private sheet: ModalHandle | undefined;
  /** The timer of the next made-up message, unless they are paused. */
  private traffic: Subscription | undefined;

  constructor(
    window: Window,
    private readonly cx: Context<Chat>,
  ) {
    cx.bindDefaultKeys(BINDINGS);
    this.width = window.viewportSize().width;
    this.rooms = CHANNELS.map((channel, ix): Room => {
      const conversation = cx.new((own) => new Conversation(channel, own));
      const composer = cx.new((own) => new Composer(conversation, window, own));
      cx.subscribe(conversation, (chat, _conversation, { message }) => {
        if (ix === chat.current) window.announce(`${message.author.handle}: ${message.text}`);
      });
      return { conversation, composer, transcript: cx.new((own) => new Transcript(conversation, composer, own)) };
    });
    this.scheduleTraffic(0);
    cx.onRelease(() => closeAllModals(window, cx));
  }

  render(window: Window, cx: Context<Chat>): IntoElement {
    const theme = cx.theme();
    const { transcript, composer } = this.rooms[this.current];
    const channels = (): IntoElement =>
      vFlex()
        .id("channels")
        .w52()
        .flexNone()
        .borderR1()
        .bg(theme.sidebar)
        .child(
          hFlex()
            .h12()
            .flexNone()
            .px4()
            .gap2()
            .borderB1()
            .textSm()
            .fontSemibold()
            .child(new Icon(CloudSun))
            .child(TEAM),
        )
        .child(div().flex1().px2().overflowYScroll().child(this.channels()));
    const members = (): IntoElement =>
      memberList(this.mention, theme)
        .id("members")
        .role("group")
        .ariaLabel("Members")
        .w56()
        .flexNone()
        .px2()
        .pb2()
        .borderL1()
        .scrollable()
        .tabStop(false);
    const room = vFlex().id(`room ${this.current}`).flex1().minW0().child(transcript).child(composer);
    return div()
      .flex()
      .sizeFull()
      .bg(theme.background)
      .keyContext("Chat")
      .onAction(StepChannel, ({ by }) => {
        this.open((this.current + by + this.rooms.length) % this.rooms.length);
        this.rooms[this.current].composer.read().focus(window);
      })
      .onBoundsChange(({ bounds }) => {
        this.width = bounds.width;
        cx.notify();
      })
      .child(this.width >= ROOM_FOR_CHANNELS && channels())
      .child(
        vFlex()
          .id("open")
          .flex1()
          .minW0()
          .child(this.header(window))
          .child(
            div()
              .flex()
              .flex1()
              .minH0()
              .child(room)
              .child(this.showsMembers() && members()),
          ),
      );
  }

  private readonly mention: Mention = (member, window) => {
    this.sheet?.close();
    this.rooms[this.current].composer.read().mention(member, window);
  };

  private header(window: Window): IntoElement {
    const { cx } = this;
    const { channel, first, end } = this.rooms[this.current].conversation.read(cx);
    const count = `${(end - first).toLocaleString(cx.preferences().locale)} ${end === 1 ? "message" : "messages"}`;
    const tool = (label: string, icon: IconName): Button => new Button(label).icon(icon).ghost().small().tooltip(label);
    const title = vFlex()
      .flex1()
      .minW0()
      .child(div().role("heading").ariaLevel(1).textSm().fontSemibold().truncate().child(`#${channel.name}`))
      .child(div().textXs().truncate().textColor(cx.theme().mutedForeground).child(`${count} · ${channel.topic}`));
    const narrow = this.width < ROOM_FOR_CHANNELS;
    return hFlex()
      .h12()
      .flexNone()
      .pl(narrow ? 8 : 16)
      .pr2()
      .gap1()
      .borderB1()
      .child(narrow && tool("Channels", IconName.PanelLeft).onClick(() => this.openChannels(window)))
      .child(title)
      .child(
        (this.traffic
          ? tool("Pause incoming messages", IconName.Pause)
          : tool("Resume incoming messages", IconName.Play)
        )
          .id("traffic")
          .onClick(() => this.toggleTraffic()),
      )
      .child(
        tool("Members", IconName.Users)
          .when(this.width >= ROOM_FOR_MEMBERS, (button) => button.selected(this.wantsMembers))
          .onClick(() => this.toggleMembers(window)),
      );
  }

  private channels(): IntoElement {
    const conversations = this.rooms.map(({ conversation }) => conversation.read());
    return channelList(conversations, this.current, (ix) => this.open(ix), this.cx.theme());
  }

  private open(ix: number): void {
    this.sheet?.close();
    this.current = ix;
    this.cx.notify();
  }

  private openChannels(window: Window): void {
    this.sheet = openSheet(window, this.cx, (sheet) => sheet.side("left").w72().title(TEAM).child(this.channels()));
  }

  private showsMembers(): boolean {
    return this.wantsMembers && this.width >= ROOM_FOR_MEMBERS;
  }

  private toggleMembers(window: Window): void {
    if (this.width >= ROOM_FOR_MEMBERS) this.wantsMembers = !this.wantsMembers;
    else {
      this.sheet = openSheet(window, this.cx, (sheet, _window, cx) =>
        sheet.w72().title("Members").child(memberList(this.mention, cx.theme())),
      );
    }
    this.cx.notify();
  }

  private toggleTraffic(): void {
    if (this.traffic) {
      this.traffic.dispose();
      this.traffic = undefined;
    } else this.scheduleTraffic(0);
    this.cx.notify();
  }

  /** Two of every three messages go to the open channel, and the third to any that has a past. */
  private scheduleTraffic(turn: number): void {
    this.traffic = this.cx.setTimeout(() => {
      const ix = turn % 3 === 2 ? Math.ceil(turn / 3) % this.rooms.length : this.current;
      if (CHANNELS[ix].archived > 0) this.rooms[ix].conversation.read().simulateMessage();
      this.scheduleTraffic(turn + 1);
    }, MESSAGE_INTERVAL);
  }
}
