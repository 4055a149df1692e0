/** The most tracks in a template or a span. */
export const MAX_TRACKS = 1000;
const MAX_LINE = 10_000;
const MAX_KEPT_TEMPLATES = 256;

/** One bound of a track: pixels, a percentage or a keyword. */
export type Breadth = number | `${number}%` | "auto" | "min-content" | "max-content" | "fr";

/** A column or row of a template. */
export interface TrackSize {
  readonly min: Breadth;
  readonly max: Breadth;
  /** The number before `fr`, or 0. */
  readonly flex: number;
}

/** The columns or rows of a grid. */
export interface GridTemplate {
  readonly tracks: readonly TrackSize[];
  /** The tracks of `auto-fill` or `auto-fit`, and where among `tracks` they go. */
  readonly repeated: readonly TrackSize[] | undefined;
  readonly repeatAt: number;
  /** Whether repeated tracks that stay empty take no room, as with `auto-fit`. */
  readonly collapses: boolean;
}

export const AUTO_TRACK: TrackSize = { min: "auto", max: "auto", flex: 0 };

export function checkCount(count: number, call: string): number {
  if (Number.isInteger(count) && count >= 1 && count <= MAX_TRACKS) return count;
  throw new Error(`${call}(): expected a whole number from 1 to ${MAX_TRACKS}, got ${count}`);
}

export function checkLine(line: number, call: string): number {
  if (Number.isInteger(line) && line !== 0 && Math.abs(line) <= MAX_LINE) return line;
  throw new Error(`${call}(): expected a line from 1 to ${MAX_LINE}, or from -1 backwards, got ${line}`);
}

const templates = new Map<string, GridTemplate>();

/** Reads CSS's `grid-template-columns`. The same text gives the same object, so styles compare by identity. */
export function parseTemplate(css: string, rem: number, call: string): GridTemplate {
  if (typeof css !== "string") throw new Error(`${call}(): expected a string such as "200px 1fr", got ${String(css)}`);
  const key = `${rem} ${css}`;
  let template = templates.get(key);
  if (!template) {
    template = new TemplateParser(css, rem, call).template();
    if (templates.size === MAX_KEPT_TEMPLATES) templates.clear();
    templates.set(key, template);
  }
  return template;
}

class TemplateParser {
  constructor(
    private readonly css: string,
    private readonly rem: number,
    private readonly call: string,
  ) {}

  template(): GridTemplate {
    const tracks: TrackSize[] = [];
    let repeated: TrackSize[] | undefined;
    let repeatAt = 0;
    let collapses = false;
    const whole = this.css.trim();
    const parts = whole.toLowerCase() === "none" ? [] : this.words(whole);
    for (const part of parts) {
      const [count, list] = this.argumentsOf("repeat", part) ?? ["1", part];
      const sizes = this.words(list).map((word) => this.track(word));
      if (/^auto-fi(ll|t)$/i.test(count)) {
        if (repeated) this.fail(part, "only one repeat() can be automatic");
        repeated = sizes;
        repeatAt = tracks.length;
        collapses = count.toLowerCase() === "auto-fit";
        continue;
      }
      if (!/^0*[1-9]\d*$/.test(count)) this.fail(count, "expected a whole number from 1, auto-fill or auto-fit");
      if (tracks.length + Number(count) * sizes.length > MAX_TRACKS)
        this.fail(part, `at most ${MAX_TRACKS} tracks are supported`);
      for (let ix = 0; ix < Number(count); ix++) tracks.push(...sizes);
    }
    if (repeated) for (const part of parts) this.checkFixed(part);
    return { tracks, repeated, repeatAt, collapses };
  }

  /** How often an automatic repeat fits is known only if every track has a length. */
  private checkFixed(part: string): void {
    const isLength = (breadth: Breadth): boolean => typeof breadth === "number" || breadth.endsWith("%");
    for (const word of this.words(this.argumentsOf("repeat", part)?.[1] ?? part)) {
      const { min, max } = this.track(word);
      if (isLength(min) || isLength(max)) continue;
      this.fail(word, "with auto-fill or auto-fit every track needs a length, as in minmax(100px, 1fr)");
    }
  }

  private track(word: string): TrackSize {
    const bounds = this.argumentsOf("minmax", word);
    const [low, high] = bounds ?? [word, word];
    const [min, max] = [this.breadth(low), this.breadth(high)];
    if (bounds && min === "fr") this.fail(low, "a minimum cannot be in fr");
    return { min: min === "fr" ? "auto" : min, max, flex: max === "fr" ? Number.parseFloat(high) : 0 };
  }

  private breadth(word: string): Breadth {
    const lower = word.toLowerCase();
    if (lower === "auto" || lower === "min-content" || lower === "max-content") return lower;
    const [, digits, unit] = /^\+?((?:\d+|\d*\.\d+)(?:e[+-]?\d+)?)(px|rem|%|fr)?$/.exec(lower) ?? [];
    const value = Number(digits);
    if (!Number.isFinite(value) || (!unit && value !== 0)) {
      this.fail(word, "expected px, rem, %, fr, auto, min-content, max-content, minmax() or repeat()");
    }
    if (unit === "fr") return unit;
    return unit === "%" ? `${value}%` : value * (unit === "rem" ? this.rem : 1);
  }

  /** The two arguments of `word`, if it is a call of `name`. */
  private argumentsOf(name: string, word: string): string[] | undefined {
    if (!word.toLowerCase().startsWith(`${name}(`)) return undefined;
    const parts = this.split(word.slice(name.length + 1, -1), /,/).map((part) => part.trim());
    if (parts.length !== 2 || parts.includes("")) this.fail(word, `${name}() takes two arguments`);
    return parts;
  }

  private words(text: string): string[] {
    const words = this.split(text, /\s/).filter((word) => word !== "");
    if (words.length === 0) this.fail(text, "expected at least one track");
    return words;
  }

  /** Splits at `separator` outside brackets. Spaces are optional after a closing bracket. */
  private split(text: string, separator: RegExp): string[] {
    const parts = [""];
    let depth = 0;
    for (const char of text) {
      if (char === "(") depth++;
      if (char === ")" && --depth < 0) break;
      if (depth > 0 || !separator.test(char)) parts[parts.length - 1] += char;
      if (depth === 0 && separator.test(char === ")" ? " " : char)) parts.push("");
    }
    if (depth !== 0) this.fail(depth > 0 ? parts[parts.length - 1] : ")", "the brackets do not match");
    return parts;
  }

  private fail(part: string, reason: string): never {
    throw new Error(`${this.call}(): cannot use ${JSON.stringify(part)} in ${JSON.stringify(this.css)}: ${reason}`);
  }
}
