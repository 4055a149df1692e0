import { KeyBinding } from "../../core/index.js";

class Next {}
class Previous {}
class First {}
class Last {}
class PageDown {}
class PageUp {}
class Open {}
class Close {}
class Confirm {}
class Clear {}

/** The actions of the key context `Select`. All but `Close` and `Clear` open the list if it is closed. */
export const SelectAction = {
  /** Down. */
  Next,
  /** Up. */
  Previous,
  /** Home. */
  First,
  /** End. */
  Last,
  /** Page Down. */
  PageDown,
  /** Page Up. */
  PageUp,
  /** Alt+Down. */
  Open,
  /** Closes, and for a single value takes the option that the keyboard is on: Alt+Up. */
  Close,
  /** Chooses the highlighted option, or among several toggles it: Enter or Space. */
  Confirm,
  /** Removes the last of several values, or the value of a cleanable select: Backspace or Delete. */
  Clear,
} as const;

let bindings: readonly KeyBinding[] | undefined;

export function selectBindings(): readonly KeyBinding[] {
  bindings ??= [
    ...Object.entries({
      down: Next,
      up: Previous,
      pagedown: PageDown,
      pageup: PageUp,
      "alt-down": Open,
      "alt-up": Close,
      enter: Confirm,
    }).map(([keys, Type]) => new KeyBinding(keys, new Type(), "Select")),
    // These edit the text while the search field has the focus.
    ...Object.entries({ home: First, end: Last, space: Confirm, backspace: Clear, delete: Clear }).map(
      ([keys, Type]) => new KeyBinding(keys, new Type(), "Select && !searching"),
    ),
  ];
  return bindings;
}
