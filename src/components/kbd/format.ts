import { type Keystroke, parseKeystroke } from "../../core/index.js";

/** Keys as in a binding (`"secondary-k secondary-s"`), one keystroke, or the keystrokes of a chord. */
export type Keys = string | Keystroke | readonly Keystroke[];

/** A key's spoken name, then its legend on a Mac and elsewhere, where those differ from it. */
const LEGENDS: Readonly<Record<string, readonly [spoken: string, mac?: string, other?: string]>> = {
  up: ["Up Arrow", "↑", "↑"],
  down: ["Down Arrow", "↓", "↓"],
  left: ["Left Arrow", "←", "←"],
  right: ["Right Arrow", "→", "→"],
  enter: ["Enter", "⏎"],
  escape: ["Escape", "Esc", "Esc"],
  tab: ["Tab", "⇥"],
  backspace: ["Backspace", "⌫"],
  delete: ["Delete", "⌦"],
  pageup: ["Page Up"],
  pagedown: ["Page Down"],
  contextmenu: ["Menu"],
  capslock: ["Caps Lock"],
  numlock: ["Num Lock"],
  scrolllock: ["Scroll Lock"],
  printscreen: ["Print Screen"],
};

/** Writes keys as the platform's own menus do: `⇧⌘P` on a Mac and `Ctrl+Shift+P` elsewhere. */
export function formatKeystrokes(keys: Keys, isMac: boolean): string {
  const write = (press: Keystroke): string => {
    const [spoken, mac = spoken, other = spoken] = legendsOf(press.key);
    return isMac
      ? [...held(press, ["⌃", "⌥", "⇧", "⌘"]), mac].join("")
      : [...held(press, ["Ctrl", "Alt", "Shift", "Win"]), other].join("+");
  };
  return pressesOf(keys, isMac).map(write).join(" ");
}

/** Keys in words, since screen readers skip or misread the symbols. */
export function speakKeystrokes(keys: Keys, isMac: boolean): string {
  const names = isMac ? ["Control", "Option", "Shift", "Command"] : ["Control", "Alt", "Shift", "Windows"];
  return pressesOf(keys, isMac)
    .map((press) => [...held(press, names), legendsOf(press.key)[0]].join("+"))
    .join(", then ");
}

function pressesOf(keys: Keys, isMac: boolean): readonly Keystroke[] {
  if (typeof keys !== "string") return "key" in keys ? [keys] : keys;
  return keys
    .trim()
    .split(/\s+/)
    .map((press) => parseKeystroke(press, isMac));
}

function held({ modifiers }: Keystroke, names: readonly string[]): string[] {
  const down = [modifiers.control, modifiers.alt, modifiers.shift, modifiers.platform];
  return names.filter((_, ix) => down[ix]);
}

function legendsOf(key: string): (typeof LEGENDS)[string] {
  if (Object.hasOwn(LEGENDS, key)) return LEGENDS[key];
  const capital = key.charAt(0).toUpperCase();
  // "ß" has no capital of one letter.
  return [capital.length === 1 ? capital + key.slice(1) : key];
}
