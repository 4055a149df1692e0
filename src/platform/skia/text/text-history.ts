import type { LongText } from "./long-text.js";
import { sharedLength } from "./slices.js";

const MAX_TEXTS = 64;

/** An earlier text, and how many code units a new one shares with it at each end. */
export interface Ancestor {
  readonly text: LongText | undefined;
  readonly prefix: number;
  readonly suffix: number;
}

/** The long texts of one style that were shaped last, for as long as something else uses them. */
export class TextHistory {
  /** The latest first. */
  private texts: Array<WeakRef<LongText>> = [];

  /** The text that `text` is most likely an edit of. */
  ancestorOf(text: string): Ancestor {
    let best: Ancestor = { text: undefined, prefix: 0, suffix: 0 };
    for (const reference of this.texts) {
      const old = reference.deref();
      if (!old) continue;
      const oldText = old.sliced.text;
      const prefix = sharedLength(oldText, text, false);
      const suffix = sharedLength(oldText, text, true, Math.min(oldText.length, text.length) - prefix);
      if (!best.text || prefix + suffix > best.prefix + best.suffix) best = { text: old, prefix, suffix };
      if (prefix + suffix > text.length / 2) break;
    }
    return best;
  }

  /** Adds a text, in the place of its ancestor if it is mostly the same. */
  add(text: LongText, ancestor: Ancestor): void {
    const replaced = ancestor.prefix + ancestor.suffix > text.sliced.text.length / 2 ? ancestor.text : undefined;
    const others = this.texts.filter((reference) => reference.deref() && reference.deref() !== replaced);
    this.texts = [new WeakRef(text), ...others.slice(0, MAX_TEXTS - 1)];
  }
}
