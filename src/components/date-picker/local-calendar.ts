import { type Day, dayFromParts, dayIn, exists, MAX_YEAR, toDate, today } from "../calendar/day.js";

/** A year of two digits is at most this far ahead, and otherwise in the past. */
const YEARS_AHEAD = 20;
/** A year this near to the present one of a calendar is taken to be of that calendar. */
const YEARS_AROUND = 200;

/** The calendar that a locale counts in, such as the Buddhist one in Thai and the solar Hijri one in Persian. */
export class LocalCalendar {
  readonly isGregorian: boolean;
  private readonly numbers: Intl.DateTimeFormat;
  private readonly monthStarts = new Map<number, Day>();

  constructor(locale: string) {
    const { calendar } = new Intl.DateTimeFormat(locale).resolvedOptions();
    this.isGregorian = calendar === "gregory" || calendar === "iso8601";
    this.numbers = new Intl.DateTimeFormat("en", { calendar: this.isGregorian ? "gregory" : calendar });
  }

  /** The year of this calendar that the digits stand for, if they can stand for one. */
  readYear(digits: string): number | undefined {
    const now = Math.floor(this.stamp(today()) / 10_000);
    const latest = now + YEARS_AHEAD;
    const year = Number(digits);
    if (digits.length === 2) return latest - ((latest - year) % 100);
    const fits = this.isGregorian ? digits.length === 4 : digits.length > 2 && Math.abs(year - now) <= YEARS_AROUND;
    return fits ? year : undefined;
  }

  /** The day with these numbers, the month counted from 1, if there is one. */
  dayOf(year: number, month: number, date: number): Day | undefined {
    if (this.isGregorian) return dayFromParts(year, month, date);
    if (month > 13 || date > 31) return undefined;
    const monthStamp = year * 10_000 + month * 100;
    const start = this.monthStarts.get(monthStamp) ?? this.firstDayAfter(monthStamp);
    this.monthStarts.set(monthStamp, start);
    const day = start + date - 1;
    return this.stamp(day) === monthStamp + date && exists(day) ? day : undefined;
  }

  /** `Intl` converts only towards other calendars, so the way back is a binary search. */
  private firstDayAfter(stamp: number): Day {
    let low = dayIn(1000 * 12, 1);
    let high = dayIn(MAX_YEAR * 12, 1);
    while (low < high) {
      const middle = Math.floor((low + high) / 2);
      if (this.stamp(middle) > stamp) high = middle;
      else low = middle + 1;
    }
    return low;
  }

  /** A day's numbers in this calendar as yyyymmdd. */
  private stamp(day: Day): number {
    const parts = this.numbers.formatToParts(toDate(day));
    const part = (name: string): number => Number(parts.find(({ type }) => type === name)?.value);
    return part("year") * 10_000 + part("month") * 100 + part("day");
  }
}
