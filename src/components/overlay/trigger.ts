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

/** Tells a trigger, before it renders, that its popup is open. */
export function showOpen(trigger: InteractiveElement): void {
  trigger.ariaExpanded(true);
  if (isSelectable(trigger)) trigger.selected(true);
}

/**
 * A copy of `trigger` to add listeners to. Text and views, which take none, get a box around them, and so does a
 * popover or hover card, whose listeners go to its popup.
 */
export function copyTrigger(trigger: IntoElement): InteractiveElement & IntoElement {
  if (!(trigger instanceof InteractiveElement)) return div().child(trigger);
  const copy = trigger.copy();
  return "trigger" in copy ? div().child(copy) : copy;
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
