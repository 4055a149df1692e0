import { defineKeys, NoAction } from "../../core/index.js";

class SelectNext {}
class SelectPrevious {}
class SelectFirst {}
class SelectLast {}
// Subclasses, because listeners for `SelectFirst` and `SelectLast` are documented to hear the page keys too.
class SelectPageUp extends SelectFirst {}
class SelectPageDown extends SelectLast {}
class OpenSubmenu {}
class CloseSubmenu {}
class Confirm {}

/** The actions of a menu, in the key context `PopupMenu`. */
export const MenuAction = {
  /** Down. */
  SelectNext,
  /** Up. */
  SelectPrevious,
  /** Home. */
  SelectFirst,
  /** End. */
  SelectLast,
  /** Page Up. It is a kind of `SelectFirst`, and does the same in a menu that does not scroll. */
  SelectPageUp,
  /** Page Down. It is a kind of `SelectLast`, and does the same in a menu that does not scroll. */
  SelectPageDown,
  /** Right. */
  OpenSubmenu,
  /** Left. */
  CloseSubmenu,
  /** Enter or Space. */
  Confirm,
} as const;

export const bindMenuKeys = /* @__PURE__ */ defineKeys(() => ({
  PopupMenu: {
    down: new SelectNext(),
    up: new SelectPrevious(),
    home: new SelectFirst(),
    end: new SelectLast(),
    pageup: new SelectPageUp(),
    pagedown: new SelectPageDown(),
    right: new OpenSubmenu(),
    left: new CloseSubmenu(),
    enter: new Confirm(),
    space: new Confirm(),
    // Tab leaves the menu, whatever the element under it has bound to that.
    tab: new NoAction(),
    "shift-tab": new NoAction(),
  },
}));
