import { KeyBinding } from "../../core/index.js";

class Left {}
class Right {}
class Up {}
class Down {}
class First {}
class Last {}
class PreviousPage {}
class NextPage {}
class PreviousYear {}
class NextYear {}
class Cancel {}

/** The actions of a calendar, in the key context `Calendar`, whose `view` is `day`, `month` or `year`. */
export const CalendarAction = {
  /** Left. */
  Left,
  /** Right. */
  Right,
  /** Up. */
  Up,
  /** Down. */
  Down,
  /** Home: the first day of the month, month of the year, or year of the page. */
  First,
  /** End: the last. */
  Last,
  /** Page Up: a month, a year or 20 years back, by the view. */
  PreviousPage,
  /** Page Down. */
  NextPage,
  /** Shift+Page Up, in the day view. */
  PreviousYear,
  /** Shift+Page Down, in the day view. */
  NextYear,
  /** Escape: goes back to the day view, and there clears the selection. */
  Cancel,
} as const;

let bindings: readonly KeyBinding[] | undefined;

export function calendarBindings(): readonly KeyBinding[] {
  bindings ??= [
    ...Object.entries({
      left: Left,
      right: Right,
      up: Up,
      down: Down,
      home: First,
      end: Last,
      pageup: PreviousPage,
      pagedown: NextPage,
      escape: Cancel,
    }).map(([key, Type]) => new KeyBinding(key, new Type(), "Calendar")),
    new KeyBinding("shift-pageup", new PreviousYear(), "Calendar && view == day"),
    new KeyBinding("shift-pagedown", new NextYear(), "Calendar && view == day"),
  ];
  return bindings;
}
