import { defineKeys } from "../../core/index.js";

class SelectNext {}
class SelectPrevious {}
class SelectFirst {}
class SelectLast {}
class SelectPageDown {}
class SelectPageUp {}
class Open {}
class Close {}
class Confirm {}
class Cancel {}
class Clear {}

/** The actions of the key context `Select`. All but `Close`, `Cancel` and `Clear` open the list if it is closed. */
export const SelectAction = {
  /** Down. */
  SelectNext,
  /** Up. */
  SelectPrevious,
  /** Home. */
  SelectFirst,
  /** End. */
  SelectLast,
  /** Page Down. */
  SelectPageDown,
  /** Page Up. */
  SelectPageUp,
  /** Alt+Down. */
  Open,
  /** Closes, and for a single value takes the option that the keyboard is on: Alt+Up. */
  Close,
  /** Chooses the highlighted option, or among several toggles it: Enter or Space. */
  Confirm,
  /** Closes without a change: Escape. */
  Cancel,
  /** Removes the last of several values, or the value of a cleanable select: Backspace or Delete. */
  Clear,
} as const;

export const bindSelectKeys = /* @__PURE__ */ defineKeys(() => ({
  Select: {
    down: new SelectNext(),
    up: new SelectPrevious(),
    pagedown: new SelectPageDown(),
    pageup: new SelectPageUp(),
    "alt-down": new Open(),
    "alt-up": new Close(),
    enter: new Confirm(),
    escape: new Cancel(),
  },
  // These edit the text while the search field has the focus.
  "Select && !searching": {
    home: new SelectFirst(),
    end: new SelectLast(),
    space: new Confirm(),
    backspace: new Clear(),
    delete: new Clear(),
  },
}));
