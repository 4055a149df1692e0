import { defineKeys } from "../../core/index.js";

class Step {
  constructor(
    /** How many steps to go up, or if negative, down. */
    readonly count: number,
  ) {}
}

/** The actions of the key context `NumberInput`. */
export const NumberInputAction = {
  /** Up and Down go one step; with Shift, and the page keys, ten. */
  Step,
} as const;

export const bindNumberInputKeys = /* @__PURE__ */ defineKeys(() => ({
  NumberInput: {
    up: new Step(1),
    down: new Step(-1),
    "shift-up": new Step(10),
    "shift-down": new Step(-10),
    pageup: new Step(10),
    pagedown: new Step(-10),
  },
}));
