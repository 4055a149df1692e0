import { defineKeys, NoAction } from "../../core/index.js";

class Submit {}
class Confirm {}

/** The actions of the key context `Form`. */
export const FormAction = {
  /** Submits: Cmd or Ctrl with Enter, or Enter on a checkbox or a radio. */
  Submit,
  /** Enter: submits if a text field has just passed the key on. */
  Confirm,
} as const;

export const bindFormKeys = /* @__PURE__ */ defineKeys(() => ({
  Form: { enter: new Confirm(), "secondary-enter": new Submit() },
  "Form > Checkbox || RadioGroup": { enter: new Submit() },
  // A popover is no part of the form around its trigger, but may hold one.
  "Form > Popover > Checkbox || RadioGroup": { enter: new NoAction() },
  "Popover > Form > Checkbox || RadioGroup": { enter: new Submit() },
}));
