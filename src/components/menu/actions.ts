import { defineKeys, NoAction } from "../../core/index.js";

class SelectNext {}
class SelectPrevious {}
class SelectFirst {}
class SelectLast {}
class OpenSubmenu {}
class CloseSubmenu {}
class Confirm {}

/** The actions of a menu, in the key context `PopupMenu`. */
export const MenuAction = {
  /** Down. */
  SelectNext,
  /** Up. */
  SelectPrevious,
  /** Home or Page Up. */
  SelectFirst,
  /** End or Page Down. */
  SelectLast,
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
    pageup: new SelectFirst(),
    pagedown: new SelectLast(),
    right: new OpenSubmenu(),
    left: new CloseSubmenu(),
    enter: new Confirm(),
    space: new Confirm(),
    // Tab leaves the menu, whatever the element under it has bound to that.
    tab: new NoAction(),
    "shift-tab": new NoAction(),
  },
}));
