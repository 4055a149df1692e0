import { type Day, toDate } from "../calendar/day.js";
import type { LocalCalendar } from "./local-calendar.js";
import { plainText } from "./vocabulary.js";

const STYLES: readonly Intl.DateTimeFormatOptions[] = [
  {},
  { dateStyle: "short" },
  { dateStyle: "medium" },
  { dateStyle: "long" },
  { dateStyle: "full" },
  { year: "numeric", month: "2-digit", day: "2-digit" },
];
/** A year, a month, a day, and a weekday where the language numbers those. */
const MAX_NUMBERS = 4;
const MAX_MONTHS = 13;

function comparable(text: string): string {
  return plainText(text)
    .replace(/\p{Cf}/gu, "")
    .replace(/\s+/g, " ")
    .trim();
}

/** Reads dates exactly as `Intl` writes them in one locale, by having it write each day that the text could mean. */
export class BrowserDates {
  private readonly formats: readonly Intl.DateTimeFormat[];

  constructor(
    locale: string,
    private readonly calendar: LocalCalendar,
  ) {
    this.formats = STYLES.map((style) => new Intl.DateTimeFormat(locale, style));
  }

  read(text: string): Day | undefined {
    const wanted = comparable(text);
    const dates = this.candidates(wanted.match(/\d+/g) ?? []).map((day) => ({ day, date: toDate(day) }));
    for (const format of this.formats) {
      const found = dates.find(({ date }) => comparable(format.format(date)) === wanted);
      if (found) return found.day;
    }
    return undefined;
  }

  private candidates(numbers: readonly string[]): Day[] {
    if (numbers.length > MAX_NUMBERS) return [];
    const days = new Set<Day | undefined>();
    for (const [yearAt, digits] of numbers.entries()) {
      const year = this.calendar.readYear(digits);
      if (year === undefined) continue;
      const others = numbers.filter((_number, ix) => ix !== yearAt).map(Number);
      for (let month = 1; month <= MAX_MONTHS; month++) {
        for (const date of others) days.add(this.calendar.dayOf(year, month, date));
      }
    }
    return [...days].filter((day) => day !== undefined);
  }
}
