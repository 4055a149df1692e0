import type { DayLike } from "../calendar/day.js";
import { DateSelection } from "../calendar/selection.js";

/** A named day or range that a date picker offers beside its calendar. */
export class DateRangePreset {
  private constructor(
    /** The text of its button. */
    readonly label: string,
    /** What it selects. */
    readonly date: DateSelection,
  ) {}

  /** One day. A picker of ranges takes it as a range of that day alone. */
  static single(label: string, day: DayLike): DateRangePreset {
    return new DateRangePreset(label, DateSelection.single(day));
  }

  /** A range, both ends included. */
  static range(label: string, start: DayLike, end: DayLike): DateRangePreset {
    return new DateRangePreset(label, DateSelection.range(start, end));
  }
}
