import { KeyBinding } from "../../core/index.js";

/** The actions of tabs, bound in the `Tabs` key context, whose `axis` is `horizontal` or `vertical`. */
export const TabsAction = {
  /** Goes to the next tab. */
  Next: class Next {},
  /** Goes to the previous tab. */
  Previous: class Previous {},
  /** Goes to the first tab. */
  First: class First {},
  /** Goes to the last tab. */
  Last: class Last {},
  /** Closes the focused tab. */
  Close: class Close {},
} as const;

let bindings: KeyBinding[] | undefined;

export function tabsBindings(): KeyBinding[] {
  bindings ??= [
    new KeyBinding("right", new TabsAction.Next(), "Tabs && axis == horizontal"),
    new KeyBinding("left", new TabsAction.Previous(), "Tabs && axis == horizontal"),
    new KeyBinding("down", new TabsAction.Next(), "Tabs && axis == vertical"),
    new KeyBinding("up", new TabsAction.Previous(), "Tabs && axis == vertical"),
    new KeyBinding("home", new TabsAction.First(), "Tabs"),
    new KeyBinding("end", new TabsAction.Last(), "Tabs"),
    // The key that a Mac calls Delete is Backspace.
    new KeyBinding("backspace", new TabsAction.Close(), "Tabs"),
    new KeyBinding("delete", new TabsAction.Close(), "Tabs"),
  ];
  return bindings;
}
