import { type AppContext, Entity, type Focusable, type FocusHandle } from "../../core/index.js";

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

/** Catches `trackFocus` on the builder `name`, whose keys work only through its state's handle. */
export function checkOwnHandle(handle: FocusHandle, state: Focusable, name: string): void {
  if (handle === state.focusHandle()) return;
  throw new Error(`trackFocus(): a ${name} has a handle of its own; use its state's focusHandle()`);
}

/** Catches a list or a table's state, `name`, that was not built with an entity's context. */
export function checkEntityContext(cx: AppContext, name: string): void {
  if (cx && "entity" in cx) return;
  throw new Error(`new ${name}(): build it as in cx.new((cx) => new ${name}(delegate, window, cx))`);
}

/** Returns the count that a delegate's `call` gave, if it is a valid one. */
export function checkCount(count: number, call: string): number {
  if (Number.isSafeInteger(count) && count >= 0) return count;
  throw new Error(`${call} must return a whole number from 0 up, not ${String(count)}`);
}
