import { KeyBinding } from "../../core/index.js";

class Next {}
class Previous {}

/** The actions of the key context `RadioGroup`. Each focuses and selects a radio, going round at the ends. */
export const RadioAction = { Next, Previous } as const;

let bindings: KeyBinding[] | undefined;

export function radioBindings(): KeyBinding[] {
  bindings ??= [
    ...["down", "right"].map((key) => new KeyBinding(key, new Next(), "RadioGroup")),
    ...["up", "left"].map((key) => new KeyBinding(key, new Previous(), "RadioGroup")),
  ];
  return bindings;
}
