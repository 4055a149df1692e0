import type { Keystroke } from "../../core/index.js";

const PAUSE_MS = 700;
/** Letters that Unicode does not split into a plain one and an accent. */
const PLAIN: Readonly<Record<string, string>> = { ς: "σ", ł: "l", ø: "o", đ: "d", ı: "i", ß: "ss", æ: "ae", œ: "oe" };

/** Text without case or accents, for matching. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!/[^\n -~]/.test(lower)) return lower;
  return lower.normalize("NFD").replace(/\p{M}|[ςłøđıßæœ]/gu, (char) => PLAIN[char] ?? "");
}

/** Most labels differ from `prefix` in a first, plain letter, and need not be folded. */
function startsWith(label: string, prefix: string): boolean {
  for (let at = 0; at < prefix.length; at++) {
    const code = label.charCodeAt(at);
    if (code > 127) return fold(label).startsWith(prefix);
    if ((code >= 65 && code <= 90 ? code + 32 : code) !== prefix.charCodeAt(at)) return false;
  }
  return true;
}

/** The first row from `from` up to `to` whose label matches, or -1. */
export type FindLabel = (from: number, to: number, matches: (label: string) => boolean) => number;

/** Finds a row by the first letters of its label, as they are typed. */
export class TypeAhead {
  private typed = "";
  private typedAt = Number.NEGATIVE_INFINITY;

  /**
   * The index in `labels` to go to from `current` after a key press, or -1. `now` is `cx.now()`. Case and accents do
   * not count. `textOf` and `type` are its two halves, for labels that are not in an array.
   */
  find(keystroke: Keystroke, now: number, labels: readonly string[], current: number): number {
    const text = this.textOf(keystroke, now);
    if (text === undefined) return -1;
    return this.type(text, now, current, labels.length, (from, to, matches) =>
      labels.findIndex((label, ix) => ix >= from && ix < to && matches(label)),
    );
  }

  /** The text that a key adds to the search. A space only counts in the middle of one. */
  textOf({ key, keyChar, modifiers }: Keystroke, now: number): string | undefined {
    // AltGr is reported as Ctrl with Alt.
    if (!keyChar || keyChar < " " || modifiers.platform || (modifiers.control && !modifiers.alt)) return undefined;
    return key === "space" && now - this.typedAt >= PAUSE_MS ? undefined : keyChar;
  }

  /** The row to go to from `current` now that `text` was typed, or -1. */
  type(text: string, now: number, current: number, count: number, find: FindLabel): number {
    const continues = now - this.typedAt < PAUSE_MS;
    const typed = (continues ? this.typed : "") + fold(text);
    this.typed = typed;
    this.typedAt = now;
    const search = (prefix: string, from: number): number => {
      const matches = (label: string): boolean => startsWith(label, prefix);
      const found = find(from, count, matches);
      return found >= 0 ? found : find(0, from, matches);
    };
    if (typed === "") return -1;
    const found = search(typed, continues ? Math.max(0, current) : current + 1);
    // A repeated letter that spells nothing goes round the rows that start with it.
    const [first, ...rest] = typed;
    const repeats = rest.length > 0 && rest.every((letter) => letter === first);
    return found < 0 && repeats ? search(first, current + 1) : found;
  }

  /** Starts afresh with the next key. */
  reset(): void {
    this.typedAt = Number.NEGATIVE_INFINITY;
  }
}
