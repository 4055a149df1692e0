import type { AppContext } from "../app/app-context.js";
import type { Theme as ThemeFields } from "./theme.js";

/** Colours, fonts and radii: see `cx.theme()`. */
export type Theme = ThemeFields;

/** Settings that go with the theme. */
export const Theme = {
  /** Has `scrollbarShow` follow the system from now on: always shown where its own scrollbars are. */
  syncScrollbarAppearance(cx: AppContext): void {
    cx.runtime.syncScrollbars();
  },
};
