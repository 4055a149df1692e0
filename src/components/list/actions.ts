import { defineKeys } from "../../core/index.js";

class SelectNext {}
class SelectPrevious {}
class SelectFirst {}
class SelectLast {}
class SelectPageDown {}
class SelectPageUp {}
class Cancel {}
class Confirm {
  constructor(
    /** Passed on to the delegate's `confirm`. */
    readonly secondary = false,
  ) {}
}

/** The actions of the key context `List`. */
export const ListAction = {
  /** Down. From the last item it goes to the first. */
  SelectNext,
  /** Up. From the first item it goes to the last. */
  SelectPrevious,
  /** Home. */
  SelectFirst,
  /** End. */
  SelectLast,
  /** Page Down. */
  SelectPageDown,
  /** Page Up. */
  SelectPageUp,
  /** Enter; with Cmd or Ctrl it is `secondary`. */
  Confirm,
  /** Escape: clears the selection, and goes on to a popup or dialog around the list. */
  Cancel,
} as const;

/** Call it after the search field is made: the later binding of Enter wins, and it must be the list's. */
export const bindListKeys = /* @__PURE__ */ defineKeys(() => ({
  List: {
    down: new SelectNext(),
    up: new SelectPrevious(),
    home: new SelectFirst(),
    end: new SelectLast(),
    pagedown: new SelectPageDown(),
    pageup: new SelectPageUp(),
    escape: new Cancel(),
    enter: new Confirm(),
    "secondary-enter": new Confirm(true),
  },
  "List > Input": { enter: new Confirm(), "secondary-enter": new Confirm(true) },
}));
