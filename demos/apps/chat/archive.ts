import { type Member, OTHERS } from "./members.js";
import { EMOJI_LINES, PHRASES, REACTIONS, SNIPPETS } from "./phrases.js";

export interface Channel {
  readonly name: string;
  readonly topic: string;
  /** How many messages it has ever had. */
  readonly archived: number;
  /** How many of the latest are there when it opens. The rest load as the user scrolls up. */
  readonly preloaded: number;
}

export interface Message {
  /** Its position in the channel's whole history. */
  readonly serial: number;
  readonly author: Member;
  readonly time: number;
  readonly text: string;
  readonly snippet?: string;
  readonly quote?: Pick<Message, "serial" | "author" | "text">;
  /** How many others gave each emoji. */
  readonly reactions?: Readonly<Record<string, number>>;
}

export const CHANNELS: readonly Channel[] = [
  { name: "general", topic: "News from every station", archived: 115_900, preloaded: 100_000 },
  { name: "field-notes", topic: "What we saw outside", archived: 3000, preloaded: 60 },
  { name: "hardware", topic: "Masts, gauges and batteries", archived: 200, preloaded: 60 },
  { name: "scratchpad", topic: "A quiet place to try things", archived: 0, preloaded: 0 },
];

const AVERAGE_GAP = 4 * 60_000;

/** A channel's past. Each message is worked out from its serial number, so none has to be stored. */
export class Archive {
  private readonly seed: number;

  /** @param end When the last message was sent. */
  constructor(
    private readonly channel: Channel,
    private readonly end: number,
  ) {
    this.seed = CHANNELS.indexOf(channel) + 1;
  }

  at(serial: number): Message {
    const time = this.end - (this.channel.archived - serial) * AVERAGE_GAP + this.roll(serial, "time", AVERAGE_GAP);
    const { author, text } = this.words(serial);
    const extra = this.roll(serial, "extra", 20);
    const quoted = serial - 2 - this.roll(serial, "quote", 12);
    const { emoji } = REACTIONS[this.roll(serial, "emoji", REACTIONS.length)];
    return {
      serial,
      author,
      time,
      text,
      snippet: extra === 0 ? SNIPPETS[this.roll(serial, "snippet", SNIPPETS.length)] : undefined,
      quote: extra === 1 && quoted >= 0 ? { serial: quoted, ...this.words(quoted) } : undefined,
      reactions: extra > 16 ? { [emoji]: 1 + this.roll(serial, "count", 6) } : undefined,
    };
  }

  /** Who says what at `serial`, also past the archive's end. */
  words(serial: number): Pick<Message, "author" | "text"> {
    // Now and then one member sends two in a row.
    const turn = this.roll(serial >> 1, "run", 3) === 0 ? serial & ~1 : serial;
    const author = OTHERS[this.roll(turn, "author", OTHERS.length)];
    const shape = this.roll(serial, "shape", 16);
    if (shape === 0) return { author, text: EMOJI_LINES[this.roll(serial, "line", EMOJI_LINES.length)] };
    const phrases = PHRASES[author.language];
    const first = this.roll(serial, "phrase", phrases.length);
    const length = shape < 10 ? 1 : 2 + (shape % 3);
    const parts = Array.from({ length }, (_, ix) => phrases[(first + ix) % phrases.length]);
    return { author, text: parts.join(shape > 13 ? "\n" : " ") };
  }

  /** A number below `sides` that is always the same for one message and purpose. */
  private roll(serial: number, purpose: string, sides: number): number {
    let bits = Math.imul(serial + 1, 0x9e3779b1) ^ this.seed;
    for (let ix = 0; ix < purpose.length; ix++) {
      bits = Math.imul(bits ^ (bits >>> 15) ^ purpose.charCodeAt(ix), 0x2c1b3c6d);
    }
    return ((bits ^ (bits >>> 16)) >>> 0) % sides;
  }
}
