import { Entity } from "../../core/index.js";

/** Returns `value` if it is one of `choices`. `call` names the method for the error. */
export function checkChoice<T>(value: T, choices: readonly T[], call: string): T {
  if (choices.includes(value)) return value;
  throw new Error(`${call}(): expected one of ${choices.join(", ")}, got ${String(value)}`);
}

/** Catches a bare state passed to the builder `name` in place of its entity. */
export function checkStateEntity(state: Entity<unknown>, name: string): void {
  if (!(state instanceof Entity))
    throw new Error(`new ${name}(): expected the entity from cx.new(() => new ${name}State(..))`);
}
