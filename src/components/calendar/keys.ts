import { KeyBinding } from "../../core/index.js";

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

let bindings: readonly KeyBinding[] | undefined;

export function calendarBindings(): readonly KeyBinding[] {
  bindings ??= [
    ...Object.entries({
      left: FocusLeft,
      right: FocusRight,
      up: FocusUp,
      down: FocusDown,
      home: FocusFirst,
      end: FocusLast,
      pageup: FocusPageUp,
      pagedown: FocusPageDown,
      escape: Cancel,
    }).map(([key, Type]) => new KeyBinding(key, new Type(), "Calendar")),
    new KeyBinding("shift-pageup", new FocusPreviousYear(), "Calendar && view == day"),
    new KeyBinding("shift-pagedown", new FocusNextYear(), "Calendar && view == day"),
  ];
  return bindings;
}
