import type { Keystroke, Modifiers } from "./keystroke.js";
import { shiftedOnUsLayout } from "./parse-keystroke.js";

/** How well a press fits a binding's keystroke. More is better. */
export const NO_FIT = 0;
const ALTERNATE_FIT = 1;
const DIRECT_FIT = 2;

/** How well the presses so far fit the start of a binding: as well as the worst of them. */
export function prefixFit(typed: readonly Keystroke[], bound: readonly Keystroke[]): number {
  let fit = typed.length === 0 || typed.length > bound.length ? NO_FIT : DIRECT_FIT;
  for (let ix = 0; fit && ix < typed.length; ix++) fit = Math.min(fit, keystrokeFit(typed[ix], bound[ix]));
  return fit;
}

/** Whether two bindings are made of the same presses. */
export function sameKeystrokes(first: readonly Keystroke[], second: readonly Keystroke[]): boolean {
  return (
    first.length === second.length &&
    first.every(({ key, modifiers }, ix) => key === second[ix].key && sameModifiers(modifiers, second[ix].modifiers))
  );
}

function keystrokeFit(typed: Keystroke, bound: Keystroke): number {
  const held = typed.modifiers;
  const wanted = bound.modifiers;
  if (sameModifiers(held, wanted)) {
    if (typed.key === bound.key) return DIRECT_FIT;
    return typed.alternateKey === bound.key ? ALTERNATE_FIT : NO_FIT;
  }
  if (wanted.shift || held.platform !== wanted.platform || !isSymbol(bound.key)) return NO_FIT;
  if (held.control === wanted.control && held.alt === wanted.alt) {
    return shiftTypes(typed, bound.key) ? DIRECT_FIT : NO_FIT;
  }
  // AltGr or Option was spent on reaching the symbol, as for "@" on a German keyboard.
  const changedByAlt = held.alt && typed.keyChar === bound.key && (typed.key !== bound.key || !!typed.alternateKey);
  return changedByAlt && !wanted.control && !wanted.alt ? ALTERNATE_FIT : NO_FIT;
}

/** Whether a press with Shift stands for the symbol, so that its binding need not mention Shift. */
function shiftTypes({ key, keyChar, alternateKey }: Keystroke, symbol: string): boolean {
  if (keyChar !== undefined) return keyChar === symbol;
  // With Ctrl or Cmd held nothing is typed. An alternate name shows that `key` is already the shifted symbol.
  return (alternateKey === undefined ? (shiftedOnUsLayout(key) ?? key) : key) === symbol;
}

function isSymbol(key: string): boolean {
  return /^\P{L}$/u.test(key);
}

function sameModifiers(first: Modifiers, second: Modifiers): boolean {
  return (
    first.control === second.control &&
    first.alt === second.alt &&
    first.shift === second.shift &&
    first.platform === second.platform
  );
}
