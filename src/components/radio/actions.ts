import { KeyBinding } from "../../core/index.js";

class SelectNext {}
class SelectPrevious {}

/** The actions of the key context `RadioGroup`. Each focuses and selects a radio, going round at the ends. */
export const RadioAction = {
  /** Down or Right. */
  SelectNext,
  /** Up or Left. */
  SelectPrevious,
} as const;

let bindings: KeyBinding[] | undefined;

export function radioBindings(): KeyBinding[] {
  bindings ??= [
    ...["down", "right"].map((key) => new KeyBinding(key, new SelectNext(), "RadioGroup")),
    ...["up", "left"].map((key) => new KeyBinding(key, new SelectPrevious(), "RadioGroup")),
  ];
  return bindings;
}
