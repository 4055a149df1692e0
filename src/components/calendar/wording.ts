import { format } from "date-fns/format";
import { getDefaultOptions } from "date-fns/getDefaultOptions";
import type { Locale } from "date-fns/locale";
import { enUS } from "date-fns/locale/en-US";
import { type Day, dayIn, type Month, toDate } from "./day.js";

/** What a calendar says to screen readers, beyond the dates that its locale spells. */
export interface CalendarLabels {
  /** The name of the whole. */
  readonly calendar: string;
  /** The back arrow in the day view. */
  readonly previousMonth: string;
  /** The forward arrow in the day view. */
  readonly nextMonth: string;
  /** The back arrow in the month view. */
  readonly previousYear: string;
  /** The forward arrow in the month view. */
  readonly nextYear: string;
  /** The back arrow in the year view. */
  readonly previousYears: string;
  /** The forward arrow in the year view. */
  readonly nextYears: string;
  /** Describes the button that opens the month view. */
  readonly chooseMonth: string;
  /** Describes the button that opens the year view. */
  readonly chooseYear: string;
  /** Describes the first day of a range. */
  readonly rangeStart: string;
  /** Describes its last day. */
  readonly rangeEnd: string;
  /** Announces that the selection was cleared. */
  readonly cleared: string;
  /** Announces a day or a complete range. */
  readonly selected: (start: string, end: string | undefined) => string;
  /** Announces the first day of a range. */
  readonly started: (start: string) => string;
}

const ENGLISH: CalendarLabels = {
  calendar: "Calendar",
  previousMonth: "Previous month",
  nextMonth: "Next month",
  previousYear: "Previous year",
  nextYear: "Next year",
  previousYears: "Previous 20 years",
  nextYears: "Next 20 years",
  chooseMonth: "Choose a month",
  chooseYear: "Choose a year",
  rangeStart: "Start of range",
  rangeEnd: "End of range",
  cleared: "Selection cleared",
  selected: (start, end) => (end === undefined ? `Selected ${start}` : `Selected ${start} to ${end}`),
  started: (start) => `Range starts ${start}. Choose its last day.`,
};

/** A calendar's language. */
export class Wording {
  labels = ENGLISH;
  chosenLocale: Locale | undefined;
  chosenFirstWeekday: number | undefined;

  get locale(): Locale {
    return this.appLocale ?? enUS;
  }

  /** The locale that the app chose, for this calendar or for all of date-fns. */
  get appLocale(): Locale | undefined {
    return this.chosenLocale ?? (getDefaultOptions().locale as Locale | undefined);
  }

  get firstWeekday(): number {
    const preferred = this.chosenLocale ? undefined : getDefaultOptions().weekStartsOn;
    return this.chosenFirstWeekday ?? preferred ?? this.locale.options?.weekStartsOn ?? 0;
  }

  /** Whether the year comes before the month, as in Japanese and Hungarian. */
  get isYearFirst(): boolean {
    return /^[^M]*y/.test(this.longPattern());
  }

  day(day: Day, pattern = this.fullPattern()): string {
    return format(toDate(day), pattern, { locale: this.locale });
  }

  month(month: Month, pattern = "LLLL"): string {
    return this.day(dayIn(month, 15), pattern);
  }

  year(month: Month): string {
    return this.month(month, "y") + (/y([年년])/.exec(this.longPattern())?.[1] ?? "");
  }

  /** Such as "July 2024". */
  title(month: Month): string {
    return this.isYearFirst ? `${this.year(month)} ${this.month(month)}` : `${this.month(month)} ${this.year(month)}`;
  }

  /** A column's heading, and what it is short for. */
  weekday(column: number): [short: string, full: string] {
    const weekday = ((this.firstWeekday + column) % 7) as 0;
    const name = (width: "narrow" | "short" | "wide"): string =>
      this.locale.localize.day(weekday, { width, context: "standalone" });
    // Some languages have no short forms that fit a column.
    const fits = ([0, 1, 2, 3, 4, 5, 6] as const).every(
      (day) => this.locale.localize.day(day, { width: "short", context: "standalone" }).length <= 4,
    );
    return [name(fits ? "short" : "narrow"), name("wide")];
  }

  /** Without endings such as "4th", so that a day's name holds the number that voice control users see and say. */
  private fullPattern(): string {
    const pattern = this.locale.formatLong.date({ width: "full" });
    return /\d[a-z]/.test(this.locale.localize.ordinalNumber(1, { unit: "date" }))
      ? pattern.replace(/\bdo\b/, "d")
      : pattern;
  }

  private longPattern(): string {
    return this.locale.formatLong.date({ width: "long" });
  }
}
