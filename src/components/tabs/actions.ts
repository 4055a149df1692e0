import { KeyBinding } from "../../core/index.js";

class SelectNext {}
class SelectPrevious {}
class SelectFirst {}
class SelectLast {}
class Close {}

/**
 * The actions of tabs, in the key context `Tabs`, whose `axis` is `horizontal` or `vertical`. With `manualActivation`,
 * the first four move only the focus.
 */
export const TabsAction = {
  /** Right, or Down in a column. */
  SelectNext,
  /** Left, or Up in a column. */
  SelectPrevious,
  /** Home. */
  SelectFirst,
  /** End. */
  SelectLast,
  /** Delete or Backspace: closes the focused tab. */
  Close,
} as const;

let bindings: KeyBinding[] | undefined;

export function tabsBindings(): KeyBinding[] {
  bindings ??= [
    new KeyBinding("right", new SelectNext(), "Tabs && axis == horizontal"),
    new KeyBinding("left", new SelectPrevious(), "Tabs && axis == horizontal"),
    new KeyBinding("down", new SelectNext(), "Tabs && axis == vertical"),
    new KeyBinding("up", new SelectPrevious(), "Tabs && axis == vertical"),
    new KeyBinding("home", new SelectFirst(), "Tabs"),
    new KeyBinding("end", new SelectLast(), "Tabs"),
    // The key that a Mac calls Delete is Backspace.
    new KeyBinding("backspace", new Close(), "Tabs"),
    new KeyBinding("delete", new Close(), "Tabs"),
  ];
  return bindings;
}
