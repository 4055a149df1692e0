import type { CalendarLabels } from "../calendar/wording.js";

/** What a date picker says, beyond what its calendar does. */
export interface PickerLabels {
  /** The name of the button, and of the popup that it opens. */
  readonly chooseDate: string;
  readonly presets: string;
  /** For a text that is not a date. `example` is one that is. */
  readonly notADate: (example: string) => string;
  readonly notARange: (example: string) => string;
  readonly endBeforeStart: string;
  /** For a day that is disabled or outside the year range. */
  readonly unavailable: (day: string) => string;
  /** For a range over a disabled day, with `unbrokenRange`. */
  readonly brokenRange: string;
}

/** The words of a date picker and of its calendar. */
export interface DatePickerLabels extends CalendarLabels, PickerLabels {}

export const ENGLISH_LABELS: PickerLabels = {
  chooseDate: "Choose a date",
  presets: "Presets",
  notADate: (example) => `Enter a valid date, such as ${example}.`,
  notARange: (example) => `Enter two valid dates, such as ${example}.`,
  endBeforeStart: "The end date is before the start date.",
  unavailable: (day) => `${day} is not available.`,
  brokenRange: "Some days in this range are not available.",
};
