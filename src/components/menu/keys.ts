import { KeyBinding, NoAction } from "../../core/index.js";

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

let bindings: readonly KeyBinding[] | undefined;

export function menuBindings(): readonly KeyBinding[] {
  bindings ??= Object.entries({
    down: SelectNext,
    up: SelectPrevious,
    home: SelectFirst,
    pageup: SelectFirst,
    end: SelectLast,
    pagedown: SelectLast,
    right: OpenSubmenu,
    left: CloseSubmenu,
    enter: Confirm,
    space: Confirm,
    // Tab leaves the menu, whatever the element under it has bound to that.
    tab: NoAction,
    "shift-tab": NoAction,
  }).map(([key, Type]) => new KeyBinding(key, new Type(), "PopupMenu"));
  return bindings;
}
