/** Something that a user can ask for by key, menu or button: an instance of any class, such as `new Save()`. */
export type Action = object;

/** The class of an action, which listeners are registered for. */
export type ActionType<A extends Action = Action> = abstract new (...args: never[]) => A;

/** Bind keys to this to switch off the bindings of those keys that rank below it. */
export class NoAction {}

/** Throws unless `action` is an instance: its class has the type `Action` too. */
export function checkAction(action: Action, call: string): void {
  if (typeof action !== "object" || action === null) {
    throw new TypeError(`${call}: the action must be an instance of a class, as in new Save().`);
  }
}

/**
 * Whether two actions are of one class and hold the same data. Arrays, dates and plain objects in their fields are
 * compared by content, and other objects, such as entities, by identity.
 */
export function actionsEqual(first: Action, second: Action): boolean {
  return first === second || fieldsEqual(first, second, []);
}

function fieldsEqual(first: object, second: object, ancestors: readonly object[]): boolean {
  if (Object.getPrototypeOf(first) !== Object.getPrototypeOf(second)) return false;
  const fields = Object.entries(first);
  const path = [...ancestors, first];
  return (
    fields.length === Object.keys(second).length &&
    fields.every(([key, value]) => key in second && valuesEqual(value, Reflect.get(second, key), path))
  );
}

function valuesEqual(first: unknown, second: unknown, ancestors: readonly object[]): boolean {
  if (first === second || Object.is(first, second)) return true;
  if (typeof first !== "object" || typeof second !== "object" || !first || !second) return false;
  if (first instanceof Date) return second instanceof Date && first.getTime() === second.getTime();
  const isData = Array.isArray(first) || Object.getPrototypeOf(first) === Object.prototype;
  return isData && !ancestors.includes(first) && fieldsEqual(first, second, ancestors);
}
