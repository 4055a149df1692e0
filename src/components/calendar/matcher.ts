import { type Day, type DayLike, toDate, toDay, toOptionalDay, weekdayOf } from "./day.js";
import type { DateSelection } from "./selection.js";

/** A {@link Matcher}, or what stands for one: weekdays as for `dayOfWeek`, or a function as for `custom`. */
export type MatcherLike = Matcher | readonly number[] | ((date: Date) => boolean);

/** Picks out days, such as those that a calendar disables. */
export class Matcher {
  private constructor(/** @internal */ readonly matches: (day: Day) => boolean) {}

  /** These weekdays, from 0 for Sunday to 6 for Saturday. */
  static dayOfWeek(weekdays: readonly number[]): Matcher {
    const days = new Set(weekdays.map((weekday) => checkWeekday(weekday, "Matcher.dayOfWeek")));
    return new Matcher((day) => days.has(weekdayOf(day)));
  }

  /** The days before `before` and those after `after`, but not these two. Either may be left out. */
  static interval(before?: DayLike, after?: DayLike): Matcher {
    const [first, last] = limits(before, after, "Matcher.interval");
    return new Matcher((day) => day < first || day > last);
  }

  /** The days from `from` to `to`, both included. An end that is left out is open. */
  static range(from?: DayLike, to?: DayLike): Matcher {
    const [first, last] = limits(from, to, "Matcher.range");
    return new Matcher((day) => day >= first && day <= last);
  }

  /** The days for which `matches` is true. It gets the start of the local day. */
  static custom(matches: (date: Date) => boolean): Matcher {
    if (typeof matches !== "function") {
      throw new Error(`Expected a Matcher, a list of weekdays or a function of a date, got ${String(matches)}`);
    }
    return new Matcher((day) => Boolean(matches(toDate(day))));
  }

  /** Whether it matches `day`. */
  matched(day: DayLike): boolean {
    return this.matches(toDay(day, "matched"));
  }

  /** Whether it matches the chosen day, or either end of the range. */
  dateMatched(selection: DateSelection): boolean {
    return selection.days().some((day) => this.matches(day));
  }
}

export function toMatcher(matcher: MatcherLike): Matcher {
  if (matcher instanceof Matcher) return matcher;
  return Array.isArray(matcher) ? Matcher.dayOfWeek(matcher) : Matcher.custom(matcher as (date: Date) => boolean);
}

export function checkWeekday(weekday: number, call: string): number {
  if (Number.isInteger(weekday) && weekday >= 0 && weekday <= 6) return weekday;
  throw new Error(`${call}(): a weekday is 0 (Sunday) to 6 (Saturday), got ${weekday}`);
}

function limits(from: DayLike | undefined, to: DayLike | undefined, call: string): [Day, Day] {
  const first = toOptionalDay(from, call) ?? Number.NEGATIVE_INFINITY;
  const last = toOptionalDay(to, call) ?? Number.POSITIVE_INFINITY;
  if (first > last) throw new Error(`${call}(): "${String(from)}" is after "${String(to)}"`);
  return [first, last];
}
