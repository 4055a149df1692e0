import { KeyBinding } from "../../core/index.js";

class FocusNext {}
class FocusPrevious {}
class FocusFirst {}
class FocusLast {}

/** The actions of an accordion, in the key context `AccordionHeader`. Each moves the focus to a header. */
export const AccordionAction = {
  /** Down. */
  FocusNext,
  /** Up. */
  FocusPrevious,
  /** Home. */
  FocusFirst,
  /** End. */
  FocusLast,
} as const;

let bindings: readonly KeyBinding[] | undefined;

export function accordionBindings(): readonly KeyBinding[] {
  bindings ??= Object.entries({ down: FocusNext, up: FocusPrevious, home: FocusFirst, end: FocusLast }).map(
    ([key, Type]) => new KeyBinding(key, new Type(), "AccordionHeader"),
  );
  return bindings;
}
