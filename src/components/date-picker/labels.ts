import type { CalendarLabels } from "../calendar/wording.js";

/** The words of a date picker and of its calendar. */
export interface DatePickerLabels extends CalendarLabels {
  /** The name of the button, and of the popup that it opens. */
  readonly chooseDate: string;
  /** The name of the list of presets. */
  readonly presets: string;
  /** For a text that is not a date. `example` is one that is. */
  readonly notADate: (example: string) => string;
  /** The same, in a picker of ranges. */
  readonly notARange: (example: string) => string;
  /** For a range whose ends are in the wrong order. */
  readonly endBeforeStart: string;
  /** For a day that is disabled or outside the year range. */
  readonly unavailable: (day: string) => string;
  /** For a range over a disabled day, with `unbrokenRange`. */
  readonly brokenRange: string;
}

export const ENGLISH_LABELS: Omit<DatePickerLabels, keyof CalendarLabels> = {
  chooseDate: "Choose a date",
  presets: "Presets",
  notADate: (example) => `Enter a valid date, such as ${example}.`,
  notARange: (example) => `Enter two valid dates, such as ${example}.`,
  endBeforeStart: "The end date is before the start date.",
  unavailable: (day) => `${day} is not available.`,
  brokenRange: "Some days in this range are not available.",
};
