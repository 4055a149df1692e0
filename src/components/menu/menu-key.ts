import type { Bounds, FocusHandle, Keystroke } from "../../core/index.js";

/** Whether it asks for a context menu: Shift+F10 or the Menu key. */
export function isMenuKey({ key, modifiers }: Keystroke): boolean {
  return key === "contextmenu" || (key === "f10" && modifiers.shift);
}

/** For a tree or a table, which keeps the focus itself: where its active row is, at which such a menu opens. */
export const activeBounds = /* @__PURE__ */ new WeakMap<FocusHandle, () => Bounds | undefined>();
