import { KeyBinding } from "../../core/index.js";

class Submit {}
class SubmitFromText {}

/** The actions of the key context `Form`. `SubmitFromText` submits only if a text field has just passed Enter on. */
export const FormAction = { Submit, SubmitFromText } as const;

let bindings: KeyBinding[] | undefined;

export function formBindings(): KeyBinding[] {
  bindings ??= [
    new KeyBinding("enter", new SubmitFromText(), "Form"),
    new KeyBinding("enter", new Submit(), "Form > Checkbox || RadioGroup"),
    new KeyBinding("secondary-enter", new Submit(), "Form"),
  ];
  return bindings;
}
