import { defineKeys } from "../../core/index.js";

class FocusLeft {}
class FocusRight {}
class FocusUp {}
class FocusDown {}
class FocusFirst {}
class FocusLast {}
class FocusPageUp {}
class FocusPageDown {}
class FocusPreviousYear {}
class FocusNextYear {}
class Cancel {}

/** The actions of a calendar, in the key context `Calendar`, whose `view` is `day`, `month` or `year`. */
export const CalendarAction = {
  /** Left. */
  FocusLeft,
  /** Right. */
  FocusRight,
  /** Up. */
  FocusUp,
  /** Down. */
  FocusDown,
  /** Home: the first day of the month, month of the year, or year of the page. */
  FocusFirst,
  /** End: the last. */
  FocusLast,
  /** Page Up: a month, a year or 20 years back, by the view. */
  FocusPageUp,
  /** Page Down. */
  FocusPageDown,
  /** Shift+Page Up, in the day view. */
  FocusPreviousYear,
  /** Shift+Page Down, in the day view. */
  FocusNextYear,
  /** Escape: goes back to the day view, and there clears the selection. */
  Cancel,
} as const;

export const bindCalendarKeys = /* @__PURE__ */ defineKeys(() => ({
  Calendar: {
    left: new FocusLeft(),
    right: new FocusRight(),
    up: new FocusUp(),
    down: new FocusDown(),
    home: new FocusFirst(),
    end: new FocusLast(),
    pageup: new FocusPageUp(),
    pagedown: new FocusPageDown(),
    escape: new Cancel(),
  },
  "Calendar && view == day": { "shift-pageup": new FocusPreviousYear(), "shift-pagedown": new FocusNextYear() },
}));
