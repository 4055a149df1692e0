import { defineKeys } from "../../core/index.js";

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

export const bindAccordionKeys = /* @__PURE__ */ defineKeys(() => ({
  AccordionHeader: {
    down: new FocusNext(),
    up: new FocusPrevious(),
    home: new FocusFirst(),
    end: new FocusLast(),
  },
}));
