import { type Context, ListAlignment, ListState, Range, type Subscription } from "gpui-canvas";
import { Archive, type Channel, type Message } from "./archive.js";
import { ME, type Member } from "./members.js";

const PAGE = 100;
/** Stand in for a server's latency, and for someone's typing. */
const HISTORY_DELAY = 600;
const TYPING_DELAY = 2000;

export interface Reaction {
  readonly emoji: string;
  readonly count: number;
  readonly mine: boolean;
}

/** One channel's messages: those that are loaded, those that arrive, and the list's position among them. */
export class Conversation {
  declare readonly emits: { readonly type: "Received"; readonly message: Message };
  readonly list: ListState;
  /** The serial of the oldest message that is loaded. */
  first: number;
  /** Messages that arrived since the user last saw the end. */
  unread = 0;
  typing: Member | undefined;
  private readonly archive: Archive;
  private readonly recent: Message[] = [];
  private readonly myReactions = new Map<number, Set<string>>();
  private loading: Subscription | undefined;

  constructor(
    readonly channel: Channel,
    private readonly cx: Context<Conversation>,
  ) {
    this.archive = new Archive(channel, Date.now());
    this.first = channel.archived - channel.preloaded;
    this.list = new ListState(channel.preloaded, ListAlignment.Bottom);
  }

  /** The serial that the next message gets. */
  get end(): number {
    return this.channel.archived + this.recent.length;
  }

  get isLoading(): boolean {
    return this.loading !== undefined;
  }

  message(serial: number): Message {
    return this.recent[serial - this.channel.archived] ?? this.archive.at(serial);
  }

  loadOlder(): void {
    if (this.loading || this.first === 0) return;
    this.loading = this.cx.setTimeout(() => {
      this.loading = undefined;
      this.loadFrom(Math.max(0, this.first - PAGE));
      this.cx.notify();
    }, HISTORY_DELAY);
    this.cx.notify();
  }

  /** Makes sure that the list reaches back to `serial`. */
  loadFrom(serial: number): void {
    if (serial >= this.first) return;
    this.list.splice(new Range(0, 0), this.first - serial);
    this.first = serial;
    this.cx.notify();
  }

  send(text: string, quote: Message["quote"]): void {
    this.append({ author: ME, text, quote });
    this.list.scrollToBottom();
  }

  /** Has another member type for a moment, and then send a message. */
  simulateMessage(): void {
    if (this.typing) return;
    const words = this.archive.words(this.end);
    this.typing = words.author;
    this.cx.notify();
    this.cx.setTimeout(() => {
      this.typing = undefined;
      this.unread++;
      this.cx.emit({ type: "Received", message: this.append(words) });
    }, TYPING_DELAY);
  }

  markRead(): void {
    if (this.unread === 0) return;
    this.unread = 0;
    this.cx.notify();
  }

  reactionsTo({ serial, reactions = {} }: Message): Reaction[] {
    const own = this.myReactions.get(serial);
    return [...new Set([...Object.keys(reactions), ...(own ?? [])])].map((emoji) => {
      const mine = own?.has(emoji) ?? false;
      return { emoji, mine, count: (reactions[emoji] ?? 0) + Number(mine) };
    });
  }

  toggleReaction(serial: number, emoji: string): void {
    const own = this.myReactions.get(serial) ?? new Set();
    if (!own.delete(emoji)) own.add(emoji);
    this.myReactions.set(serial, own);
    this.cx.notify();
  }

  private append(content: Omit<Message, "serial" | "time">): Message {
    const message = { ...content, serial: this.end, time: Date.now() };
    const count = this.list.itemCount();
    this.recent.push(message);
    this.list.splice(new Range(count, count), 1);
    this.cx.notify();
    return message;
  }
}
