import type { AppContext } from "../app/app-context.js";
import type { Action } from "./action.js";
import { KeyBinding } from "./key-binding.js";

/** Actions by key context predicate, then by keys. The predicate `""` applies everywhere. */
export type KeyTable = Readonly<Record<string, Readonly<Record<string, Action>>>>;

/**
 * Declares a component's default keys, which rank below the app's. Returns the function that binds them, which is cheap
 * enough to call in every render. `table` runs on first use, once for each platform.
 */
export function defineKeys(table: (isMac: boolean) => KeyTable): (cx: AppContext) => void {
  const byPlatform = new Map<boolean, readonly KeyBinding[]>();
  return (cx) => {
    const isMac = cx.isMac();
    const bindings = byPlatform.get(isMac) ?? bindingsOf(table(isMac));
    byPlatform.set(isMac, bindings);
    cx.bindDefaultKeys(bindings);
  };
}

function bindingsOf(table: KeyTable): KeyBinding[] {
  return Object.entries(table).flatMap(([context, actions]) => {
    if (Object.getPrototypeOf(actions ?? 0) !== Object.prototype) {
      throw new TypeError(
        `defineKeys(): expected keys under the context "${context}", as in { Editor: { f2: action } }.`,
      );
    }
    return Object.entries(actions).map(([keys, action]) => new KeyBinding(keys, action, context || undefined));
  });
}
