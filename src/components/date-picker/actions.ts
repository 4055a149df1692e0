import { defineKeys, NoAction } from "../../core/index.js";

class Open {}
class Cancel {}

/** The actions of a date picker's field, in the key context `DatePicker`. */
export const DatePickerAction = {
  /** Down or Alt+Down: opens the calendar. */
  Open,
  /** Escape: puts the chosen date back in place of what was typed. */
  Cancel,
} as const;

export const bindDatePickerKeys = /* @__PURE__ */ defineKeys(() => ({
  DatePicker: { down: new Open(), "alt-down": new Open(), escape: new Cancel() },
  // The popup lies inside the field, whose Enter would submit a form instead of choosing a day.
  DatePickerPopup: { enter: new NoAction() },
}));
