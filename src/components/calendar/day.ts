/** A day, as a `Date` at any time of it or as text such as "2024-07-04". Either way it is a day in the local zone. */
export type DayLike = Date | string;

/** Days since 1970-01-01, with no time zone, so that no clock change can skip or repeat one. */
export type Day = number;

/** Months since January of the year 0. */
export type Month = number;

export const MIN_YEAR = 1;
export const MAX_YEAR = 9999;

const DAY_MS = 86_400_000;
const ISO_DAY = /^(\d{4})-(\d\d)-(\d\d)$/;

/** The `date`th of a month. Out of range, it runs over into the months around. */
export function dayIn(month: Month, date: number): Day {
  // Unlike `Date.UTC`, this does not take the years 0 to 99 for 1900 to 1999.
  return new Date(0).setUTCFullYear(0, month, date) / DAY_MS;
}

export function monthOf(day: Day): Month {
  const utc = new Date(day * DAY_MS);
  return utc.getUTCFullYear() * 12 + utc.getUTCMonth();
}

export function yearOf(month: Month): number {
  return Math.floor(month / 12);
}

/** The day of the month, from 1. */
export function dateOf(day: Day): number {
  return new Date(day * DAY_MS).getUTCDate();
}

/** 0 for Sunday. */
export function weekdayOf(day: Day): number {
  return new Date(day * DAY_MS).getUTCDay();
}

export function lastDayOf(month: Month): Day {
  return dayIn(month + 1, 0);
}

export function today(): Day {
  return localDay(new Date());
}

/** The first moment of the local day, which is not midnight where daylight saving skips that. */
export function toDate(day: Day): Date {
  const date = new Date(2000, 0, 1, 12);
  date.setFullYear(0, monthOf(day), dateOf(day));
  date.setHours(0, 0, 0, 0);
  return date;
}

/** False for a day that the local zone left out when it moved across the date line. */
export function exists(day: Day): boolean {
  return localDay(toDate(day)) === day;
}

/** The day with these numbers, the month counted from 1, if there is one. */
export function dayFromParts(year: number, month: number, date: number): Day | undefined {
  if (year < MIN_YEAR || year > MAX_YEAR || month < 1 || month > 12) return undefined;
  const day = dayIn(year * 12 + month - 1, date);
  return dateOf(day) === date && date <= 31 && exists(day) ? day : undefined;
}

/** Reads a day that a user's code passed to `call`. */
export function toDay(value: DayLike, call: string): Day {
  const parts = typeof value === "string" ? ISO_DAY.exec(value) : undefined;
  const day =
    value instanceof Date
      ? dayFromParts(value.getFullYear(), value.getMonth() + 1, value.getDate())
      : parts && dayFromParts(Number(parts[1]), Number(parts[2]), Number(parts[3]));
  if (typeof day === "number") return day;
  throw new Error(`${call}(): "${String(value)}" is not a valid day; pass a Date or text such as "2024-07-04"`);
}

export function toOptionalDay(value: DayLike | undefined, call: string): Day | undefined {
  return value === undefined ? undefined : toDay(value, call);
}

function localDay(date: Date): Day {
  return dayIn(date.getFullYear() * 12 + date.getMonth(), date.getDate());
}
