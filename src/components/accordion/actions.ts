import { KeyBinding } from "../../core/index.js";

/** The actions of an accordion, bound in the `AccordionHeader` key context. Each moves the focus to a header. */
export const AccordionAction = {
  Next: class Next {},
  Previous: class Previous {},
  First: class First {},
  Last: class Last {},
} as const;

let bindings: KeyBinding[] | undefined;

export function accordionBindings(): KeyBinding[] {
  bindings ??= [
    new KeyBinding("down", new AccordionAction.Next(), "AccordionHeader"),
    new KeyBinding("up", new AccordionAction.Previous(), "AccordionHeader"),
    new KeyBinding("home", new AccordionAction.First(), "AccordionHeader"),
    new KeyBinding("end", new AccordionAction.Last(), "AccordionHeader"),
  ];
  return bindings;
}
