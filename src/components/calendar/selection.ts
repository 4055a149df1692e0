import { format } from "date-fns/format";
import { checkLocale, type DateLocale } from "./date-locale.js";
import { type Day, type DayLike, toDate, toDay, toOptionalDay } from "./day.js";
import { checkPattern } from "./pattern.js";

/** One day or a range of days, either of which may be empty. It never changes. */
export class DateSelection {
  /** @internal */
  constructor(
    /** Which of the two it is. */
    readonly type: "Single" | "Range",
    /** @internal */ readonly first: Day | undefined,
    /** @internal */ readonly last: Day | undefined,
  ) {}

  /** One day, or none yet. */
  static single(day?: DayLike): DateSelection {
    return new DateSelection("Single", toOptionalDay(day, "DateSelection.single"), undefined);
  }

  /** The days from `start` to `end`, both included. The end, or both, may be left open. */
  static range(start?: DayLike, end?: DayLike): DateSelection {
    const [first, last] = [start, end].map((day) => toOptionalDay(day, "DateSelection.range"));
    if (last !== undefined && (first === undefined || last < first)) {
      const problem = first === undefined ? "has no start" : `is before the start, "${isoText(first)}"`;
      throw new Error(`DateSelection.range(): the end, "${isoText(last)}", ${problem}`);
    }
    return new DateSelection("Range", first, last);
  }

  /** The day, or the first of the range, at the start of the local day. */
  start(): Date | undefined {
    return this.first === undefined ? undefined : toDate(this.first);
  }

  /** The last day of the range, at the start of the local day. A single day has none. */
  end(): Date | undefined {
    return this.last === undefined ? undefined : toDate(this.last);
  }

  /** Whether it is of one day, and not a range. */
  isSingle(): boolean {
    return this.type === "Single";
  }

  /** Whether any day is chosen. */
  isSome(): boolean {
    return this.first !== undefined;
  }

  /** Whether the day, or both ends of the range, are chosen. */
  isComplete(): boolean {
    return (this.isSingle() ? this.first : this.last) !== undefined;
  }

  /** Whether `day` is the chosen day, or an end of the range. */
  isActive(day: DayLike): boolean {
    return [this.first, this.last].includes(toDay(day, "isActive"));
  }

  /** Whether `day` lies in a complete range, the ends included. */
  isInRange(day: DayLike): boolean {
    const asked = toDay(day, "isInRange");
    return this.first !== undefined && this.last !== undefined && this.first <= asked && asked <= this.last;
  }

  /** The day, or both ends with " - " between, in a date-fns pattern. `undefined` unless it is complete. */
  format(pattern: string, locale?: DateLocale): string | undefined {
    checkPattern(pattern, "format");
    if (!this.isComplete()) return undefined;
    return this.days()
      .map((day) => format(toDate(day), pattern, { locale: locale && checkLocale(locale, "format") }))
      .join(" - ");
  }

  /** Whether both are of one type, with the same days. */
  equals(other: DateSelection): boolean {
    return this.type === other.type && this.first === other.first && this.last === other.last;
  }

  /** The type and the days as text such as "2024-07-04", which means the same in every time zone. */
  toJSON(): { readonly type: "Single" | "Range"; readonly start?: string; readonly end?: string } {
    const [start, end] = this.days().map(isoText);
    return { type: this.type, start, end };
  }

  /** @internal The chosen day, or the chosen ends. */
  days(): Day[] {
    return [this.first, this.last].filter((day) => day !== undefined);
  }

  /** @internal */
  cleared(): DateSelection {
    return new DateSelection(this.type, undefined, undefined);
  }
}

/** A selection as it is, or a day as a single one. */
export function toSelection(date: DayLike | DateSelection, call: string): DateSelection {
  return date instanceof DateSelection ? date : new DateSelection("Single", toDay(date, call), undefined);
}

function isoText(day: Day): string {
  return format(toDate(day), "yyyy-MM-dd");
}
