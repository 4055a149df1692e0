import { Range } from "../../core/index.js";
import { dayIn, toDate } from "../calendar/day.js";
import type { Wording } from "../calendar/wording.js";

/** January of a year in which no zone left out a day. */
const SAMPLE_MONTH = 2024 * 12;

/** In lower case, with ASCII digits. */
export function plainText(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/(?![0-9])\p{Nd}/gu, asciiDigit);
}

/** Splits a text into numbers, in ASCII digits, and words, in lower case. */
export function tokensOf(text: string): string[] {
  return plainText(text).match(/\d+|[\p{L}\p{M}]+/gu) ?? [];
}

/** Each script's digits stand in order from zero. */
function asciiDigit(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (/\p{Nd}/u.test(String.fromCodePoint(zero - 1))) zero--;
  return String((code - zero) % 10);
}

function wordsOf(text: string): string[] {
  return tokensOf(text).filter((token) => !/\d/.test(token));
}

function withoutAccents(word: string): string {
  return word.normalize("NFD").replace(/[\u0300-\u036f]/g, "");
}

/** The words that a language writes dates with, learnt by having it write some. */
export class Vocabulary {
  /** The words that belong to one month only, with its number from 1. */
  private readonly months = new Map<string, number>();
  /** Weekdays, endings of ordinals, "de", "年" and the like. */
  private readonly fillers = new Set<string>();

  /** @param alsoIn The tag of another language whose month names count where they clash with none. */
  constructor(wording: Wording, alsoIn: string | undefined) {
    const spell = (month: number, patterns: readonly string[]): string[] =>
      patterns.map((pattern) => wording.month(SAMPLE_MONTH + month, pattern));
    this.learnMonths((month) => spell(month, ["MMMM", "MMM", "LLLL", "LLL", "PP", "PPP"]));
    for (const date of new Range(1, 32)) {
      const sample = wording.day(dayIn(SAMPLE_MONTH, date), "P PP PPP PPPP EEE do");
      for (const word of wordsOf(sample)) if (this.months.get(word) !== 1) this.fillers.add(word);
    }
    if (alsoIn === undefined) return;
    const formats = (["long", "short"] as const).map(
      (month) => new Intl.DateTimeFormat(alsoIn, { year: "numeric", month, day: "numeric", calendar: "gregory" }),
    );
    this.learnMonths((month) => formats.map((format) => format.format(toDate(dayIn(SAMPLE_MONTH + month, 15)))));
  }

  /** Whether a date can do without the word. It may name a month too, as Spanish "mar" is Tuesday and March. */
  isFiller(word: string): boolean {
    return this.fillers.has(word);
  }

  /** The month whose name is, or starts with, the word. */
  month(word: string): number | undefined {
    if (this.months.has(word) || this.fillers.has(word) || word.length < 3) return this.months.get(word);
    const start = withoutAccents(word);
    const begun = [...this.months].filter(([name]) => withoutAccents(name).startsWith(start));
    return new Set(begun.map(([, month]) => month)).size === 1 ? begun[0][1] : undefined;
  }

  private learnMonths(names: (month: number) => string[]): void {
    const words = new Range(0, 12).map((month) => new Set(names(month).flatMap(wordsOf)));
    for (const [month, own] of words.entries()) {
      for (const word of own) {
        if (words.some((other) => other !== own && other.has(word))) this.fillers.add(word);
        else if (!this.months.has(word)) this.months.set(word, month + 1);
      }
    }
  }
}
