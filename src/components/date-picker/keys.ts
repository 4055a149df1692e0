import { KeyBinding, NoAction } from "../../core/index.js";

class Open {}
class Cancel {}

/** The actions of a date picker's field, in the key context `DatePicker`. */
export const DatePickerAction = {
  /** Down or Alt+Down: opens the calendar. */
  Open,
  /** Escape: puts the chosen date back in place of what was typed. */
  Cancel,
} as const;

let bindings: readonly KeyBinding[] | undefined;

export function datePickerBindings(): readonly KeyBinding[] {
  bindings ??= [
    new KeyBinding("down", new Open(), "DatePicker"),
    new KeyBinding("alt-down", new Open(), "DatePicker"),
    new KeyBinding("escape", new Cancel(), "DatePicker"),
    // The popup lies inside the field, whose Enter would submit a form instead of choosing a day.
    new KeyBinding("enter", new NoAction(), "DatePickerPopup"),
  ];
  return bindings;
}
