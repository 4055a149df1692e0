import type { App, KeyDownEvent, Window } from "../../core/index.js";
import type { Div } from "../../elements/index.js";

/** The keys that press a button, or open the menu on one. */
const PRESS_KEYS = ["enter", "space", "down", "up"];

/**
 * Listeners run in order, so these, added before the user's, keep a press from reaching any other. Keys are left alone
 * while a popup is open, since those typed in there pass through the button.
 */
export function swallowPresses(button: Div, hasOpenPopup = false): Div {
  const stop = (_event: unknown, window: Window, cx: App): void => {
    window.preventDefault();
    cx.stopPropagation();
  };
  const stopPressKeys = ({ keystroke }: KeyDownEvent, window: Window, cx: App): void => {
    if (PRESS_KEYS.includes(keystroke.key) && !keystroke.modifiers.secondary) stop(keystroke, window, cx);
  };
  return button
    .captureAnyMouseDown(stop)
    .captureAnyMouseUp(stop)
    .onClick(stop)
    .onAuxClick(stop)
    .onLongPress(stop)
    .when(!hasOpenPopup, (self) => self.captureKeyDown(stopPressKeys));
}
