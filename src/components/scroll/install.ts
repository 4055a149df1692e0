import { InteractiveElement } from "../../core/index.js";
import { innerFocusRing } from "../common/look.js";
import { Scrollbar } from "./scrollbar.js";
import { checkAxis, ScrollbarAxis } from "./scrollbar-state.js";

declare module "../../core/element/interactive-element.js" {
  interface InteractiveElement {
    /**
     * Has the element scroll its content, with scrollbars and by keyboard; vertically by default. Without a size of
     * its own along that axis, it is at most as large as its parent.
     */
    scrollable(axis?: ScrollbarAxis): this;
  }
}

function scrollable<T extends InteractiveElement>(this: T, axis: ScrollbarAxis = ScrollbarAxis.Vertical): T {
  const vertical = checkAxis(axis, "scrollable") !== "horizontal";
  const horizontal = axis !== "vertical";
  if (vertical) this.overflowYScroll();
  if (horizontal) this.overflowXScroll();
  return this.focusable()
    .focusVisible(innerFocusRing)
    .enhance((element, window) => {
      const style = window.resolveStyle(element);
      if (vertical && (style.height ?? style.maxHeight) === undefined) element.maxHFull();
      if (horizontal && (style.width ?? style.maxWidth) === undefined) element.maxWFull();
      const { role, label } = element.semantics();
      if (!role) element.role("group").aria(label ? {} : { roleDescription: "scroll area" });
      element.attach(new Scrollbar(axis));
    });
}

export function installScrolling(): void {
  InteractiveElement.prototype.scrollable = scrollable;
}
