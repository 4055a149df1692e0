import type { Keystroke } from "./keystroke.js";

const MODIFIER = /^(ctrl|control|alt|option|shift|cmd|command|super|win|meta|secondary)-(?=.)/i;

const NAMED_KEY =
  /^(up|down|left|right|pageup|pagedown|home|end|enter|escape|space|tab|backspace|delete|insert|contextmenu|capslock|numlock|scrolllock|printscreen|pause|clear|help|back|forward|copy|cut|paste|undo|redo|f([1-9]|1\d|2[0-4]))$/;

const ALIASES: Readonly<Record<string, string>> = {
  esc: "escape",
  return: "enter",
  del: "delete",
  ins: "insert",
  pgup: "pageup",
  pgdn: "pagedown",
  menu: "contextmenu",
  arrowup: "up",
  arrowdown: "down",
  arrowleft: "left",
  arrowright: "right",
  plus: "+",
  minus: "-",
  " ": "space",
};

/** The symbol keys of a US keyboard, and in the same order what they type with Shift. */
const US_PLAIN = "`1234567890-=[]\\;',./";
const US_SHIFTED = '~!@#$%^&*()_+{}|:"<>?';

/** What a symbol key types with Shift on a US keyboard, or undefined for any other key. */
export function shiftedOnUsLayout(key: string): string | undefined {
  return isCharacter(key) ? US_SHIFTED[US_PLAIN.indexOf(key)] : undefined;
}

function isCharacter(key: string): boolean {
  return /^\P{C}$/u.test(key);
}

/**
 * Reads one keystroke such as `"ctrl-shift-p"`. A capital letter implies Shift. `keyChar` is what the press would type
 * on a US keyboard.
 */
export function parseKeystroke(text: string, isMac: boolean): Keystroke {
  return parsePress(text, isMac, text);
}

/** Like `parseKeystroke`, for one press of a `binding`, which the error quotes whole. */
export function parsePress(text: string, isMac: boolean, binding: string): Keystroke {
  const held = new Set<string>();
  let rest = text;
  for (let found = MODIFIER.exec(rest); found; found = MODIFIER.exec(rest)) {
    held.add(found[1].toLowerCase());
    rest = rest.slice(found[0].length);
  }
  const lower = rest.toLowerCase();
  const key = Object.hasOwn(ALIASES, lower) ? ALIASES[lower] : lower;
  if (!isCharacter(key) && !isCharacter(rest) && !NAMED_KEY.test(key)) {
    throw new SyntaxError(
      `Cannot read the keys "${binding}": "${rest}" is not a key. Join modifiers (ctrl, alt, shift, cmd, secondary) ` +
        'and one key with "-", as in "ctrl-shift-p".',
    );
  }

  const holds = (...names: string[]): boolean => names.some((name) => held.has(name));
  const control = holds("ctrl", "control") || (!isMac && holds("secondary"));
  const platform = holds("cmd", "command", "super", "win", "meta") || (isMac && holds("secondary"));
  const alt = holds("alt", "option");
  const shift = holds("shift") || (isCharacter(rest) && rest !== lower);

  let keyChar: string | undefined;
  if (!control && !platform && !alt) {
    if (key === "space") keyChar = " ";
    else if (isCharacter(rest) && rest !== lower) keyChar = rest;
    else if (isCharacter(key)) keyChar = shift ? (shiftedOnUsLayout(key) ?? key.toUpperCase()) : key;
  }
  return { key, keyChar, modifiers: { control, alt, shift, platform, secondary: isMac ? platform : control } };
}
