import type { InteractiveElement } from "../../core/index.js";
import { div } from "../../elements/index.js";
import { openPopups } from "./overlay-entry.js";

/**
 * In an enhancer: calls `listener` for a long press that does nothing else. Such a press arrives as a right click,
 * whereas `onLongPress` would take it from every context menu and drag around the element.
 */
export function onSpareLongPress(element: InteractiveElement, listener: () => void): void {
  element.captureAnyMouseDown(({ button, pointerType }, window) => {
    if (button !== "right" || pointerType !== "touch") return;
    const before = openPopups(window);
    window.afterLayout(() => openPopups(window).every((entry) => before.includes(entry)) && listener());
  });
  // A button that is off swallows presses, so only a box on top of it hears of one.
  const { role, disabled, busy } = element.semantics();
  if (role === "button" && (disabled || busy)) element.attach(div().absolute().inset0().onLongPress(listener));
}
