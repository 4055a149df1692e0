import { KeyBinding } from "../../core/index.js";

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

let bindings: KeyBinding[] | undefined;

export function numberInputBindings(): KeyBinding[] {
  bindings ??= Object.entries({ up: 1, down: -1, "shift-up": 10, "shift-down": -10, pageup: 10, pagedown: -10 }).map(
    ([keys, count]) => new KeyBinding(keys, new Step(count), "NumberInput"),
  );
  return bindings;
}
