import { defineKeys } from "../../core/index.js";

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

export const bindTabsKeys = /* @__PURE__ */ defineKeys(() => ({
  "Tabs && axis == horizontal": { right: new SelectNext(), left: new SelectPrevious() },
  "Tabs && axis == vertical": { down: new SelectNext(), up: new SelectPrevious() },
  // The key that a Mac calls Delete is Backspace.
  Tabs: {
    home: new SelectFirst(),
    end: new SelectLast(),
    backspace: new Close(),
    delete: new Close(),
  },
}));
