import { KeyBinding, NoAction } from "../../core/index.js";

class Submit {}
class Confirm {}

/** The actions of the key context `Form`. */
export const FormAction = {
  /** Submits: Cmd or Ctrl with Enter, or Enter on a checkbox or a radio. */
  Submit,
  /** Enter: submits if a text field has just passed the key on. */
  Confirm,
} as const;

let bindings: KeyBinding[] | undefined;

export function formBindings(): KeyBinding[] {
  bindings ??= [
    new KeyBinding("enter", new Confirm(), "Form"),
    new KeyBinding("enter", new Submit(), "Form > Checkbox || RadioGroup"),
    // A popover is no part of the form around its trigger, but may hold one.
    new KeyBinding("enter", new NoAction(), "Form > Popover > Checkbox || RadioGroup"),
    new KeyBinding("enter", new Submit(), "Popover > Form > Checkbox || RadioGroup"),
    new KeyBinding("secondary-enter", new Submit(), "Form"),
  ];
  return bindings;
}
