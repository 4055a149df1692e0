import { type AriaStates, InteractiveElement, type IntoElement } from "../../core/index.js";
import { div } from "../../elements/index.js";
import { focusRing } from "../common/look.js";

/** Something that has a selected look, as a Button has. */
interface Selectable {
  selected(selected: boolean): unknown;
}

export function isSelectable(value: object): value is Selectable {
  return typeof (value as Partial<Selectable>).selected === "function";
}

/** A copy of `trigger` to add listeners to. Text and views, which take none, get a box around them. */
export function copyTrigger(trigger: IntoElement): InteractiveElement & IntoElement {
  return (trigger instanceof InteractiveElement ? trigger.copy() : div().child(trigger)) as InteractiveElement &
    IntoElement;
}

/** In an enhancer: the `ariaId` by which a popup names itself after `element`, which gets one if it has none. */
export function triggerId(element: InteractiveElement, serial: number): string {
  const { ariaId = `trigger-${serial}` } = element.semantics();
  element.ariaId(ariaId);
  return ariaId;
}

/**
 * In an enhancer: makes `element` a button that says what it opens, whatever it was. Returns false if it is disabled,
 * and so must open nothing.
 */
export function markTrigger(element: InteractiveElement, popup: AriaStates["hasPopup"], open: boolean): boolean {
  const { role, disabled, busy } = element.semantics();
  element.aria({ hasPopup: popup, expanded: open, pressed: undefined });
  if (role === undefined || role === "img") element.role("button").focusable().focusVisible(focusRing);
  return !disabled && !busy;
}
