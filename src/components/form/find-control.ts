import { InteractiveElement, type IntoElement } from "../../core/index.js";
import { Div, div } from "../../elements/index.js";
import { FormControl } from "../common/field-control.js";

/** A copy of a field's first child, and the element in it that the field may name and mark. */
interface Found {
  readonly content: IntoElement;
  readonly control: InteractiveElement & IntoElement;
}

/** Looks through plain boxes that hold one control, as when a button stands beside an input. */
export function findControl(child: IntoElement): Found {
  const control = child instanceof InteractiveElement ? child.copy() : div().role("group").child(child);
  if (!isPlainBox(child)) return { content: control, control };
  const count = countControls(child);
  if (count !== 1) return { content: count > 1 ? control.role("group") : control, control };
  const ix = child.childElements.findIndex((inner) => countControls(inner) > 0);
  const found = findControl(child.childElements[ix]);
  control.childElements = child.childElements.with(ix, found.content);
  return { content: control, control: found.control };
}

function isPlainBox(element: IntoElement): element is Div {
  return element instanceof Div && element.semantics().role === undefined;
}

function countControls(element: IntoElement): number {
  if (element instanceof FormControl) return 1;
  return isPlainBox(element) ? element.childElements.reduce<number>((sum, inner) => sum + countControls(inner), 0) : 0;
}
