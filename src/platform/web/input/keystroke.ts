import type { Keystroke, Modifiers } from "../../../core/keymap/keystroke.js";
import { shiftedOnUsLayout } from "../../../core/keymap/parse-keystroke.js";

const US_SYMBOLS: Readonly<Record<string, string>> = {
  Backquote: "`",
  Minus: "-",
  Equal: "=",
  BracketLeft: "[",
  BracketRight: "]",
  Backslash: "\\",
  Semicolon: ";",
  Quote: "'",
  Comma: ",",
  Period: ".",
  Slash: "/",
  Space: " ",
};

const MODIFIER_KEY = /^(Shift|Control|Alt|AltGraph|Meta|OS|Super|Hyper|Fn)$/;
/** The `key` of a key that types nothing, such as "Enter" or "F5". */
const NAMED_KEY = /^[A-Z][A-Za-z\d]+$/;
const OTHER_SCRIPT = /^(?!\p{Script=Latin})[\p{L}\p{M}]|^[\u0590-\u0eff]/u;

/** The modifiers that a key, pointer or wheel event reports. */
export function modifiersOf(event: KeyboardEvent | MouseEvent, isMac: boolean): Modifiers {
  const { ctrlKey: control, altKey: alt, shiftKey: shift, metaKey: platform } = event;
  return { control, alt, shift, platform, secondary: isMac ? platform : control };
}

/** Names a press. Undefined for a modifier alone, and for a key that the browser could not identify. */
export function readKeystroke(
  event: KeyboardEvent,
  isMac: boolean,
): { keystroke: Keystroke; prefersText: boolean } | undefined {
  const typed = event.key;
  // Autofill sends key events that have no key.
  if (!typed || typed === "Unidentified" || MODIFIER_KEY.test(typed)) return undefined;
  const modifiers = modifiersOf(event, isMac);
  const { control, alt, platform } = modifiers;
  const base = baseCharacter(event);

  if (NAMED_KEY.test(typed)) {
    const named = typed.toLowerCase().replace(/^(arrow|browser)/, "");
    const key = typed !== "Dead" ? named : control || alt || platform ? base : undefined;
    return key ? { keystroke: { key, keyChar: undefined, modifiers }, prefersText: false } : undefined;
  }

  const character = typed.toLowerCase();
  const prefersText = !platform && isChangedByAlt(event, isMac, character, base);
  const keyChar = prefersText || !(control || platform || (alt && !isMac)) ? typed : undefined;
  const useBase = (alt && (prefersText || isMac)) || (OTHER_SCRIPT.test(typed) && !prefersText);
  const key = useBase ? (base ?? character) : character;
  // AltGr on Linux reports no modifier, so its "@" must not also pass for the plain key.
  const hasAlternate = base !== undefined && base !== key && !prefersText && isAlternate(event, key, base);
  const keystroke = { key: key === " " ? "space" : key, keyChar, modifiers };
  return { keystroke: hasAlternate ? { ...keystroke, alternateKey: base } : keystroke, prefersText };
}

/** The key's Latin name without modifiers. For letters `keyCode` follows the layout, which `code` does not. */
function baseCharacter({ code, keyCode }: KeyboardEvent): string | undefined {
  if (keyCode >= 65 && keyCode <= 90) return String.fromCharCode(keyCode + 32);
  return /^(?:Key|Digit)(.)$/.exec(code)?.[1].toLowerCase() ?? US_SYMBOLS[code];
}

/** Digits are found by their place on every layout; so are, in shortcuts, symbols that a layout has letters for. */
function isAlternate(event: KeyboardEvent, key: string, base: string): boolean {
  if (/\d/.test(base) || shiftedOnUsLayout(base) === key) return true;
  return (event.ctrlKey || event.metaKey) && key > "\x7f";
}

/** Whether AltGr, Ctrl+Alt or Option made the key type another character than it does without them. */
function isChangedByAlt(event: KeyboardEvent, isMac: boolean, character: string, base: string | undefined): boolean {
  if (character === base) return false;
  if (isMac) return event.altKey && !event.ctrlKey;
  if (event.getModifierState("AltGraph")) return true;
  if (!event.ctrlKey || !event.altKey || base === undefined) return false;
  // Where Ctrl+Alt has no character of its own, browsers report the plain one, which may differ from the US one.
  const isLayoutsOwnLetter = OTHER_SCRIPT.test(character) || (/\p{L}/u.test(character) && event.code in US_SYMBOLS);
  return !isLayoutsOwnLetter && !(event.shiftKey && shiftedOnUsLayout(base) === character);
}
