import { defineKeys } from "../../core/index.js";

class SelectNext {}
class SelectPrevious {}

/** The actions of the key context `RadioGroup`. Each focuses and selects a radio, going round at the ends. */
export const RadioAction = {
  /** Down or Right. */
  SelectNext,
  /** Up or Left. */
  SelectPrevious,
} as const;

export const bindRadioKeys = /* @__PURE__ */ defineKeys(() => ({
  RadioGroup: {
    down: new SelectNext(),
    right: new SelectNext(),
    up: new SelectPrevious(),
    left: new SelectPrevious(),
  },
}));
