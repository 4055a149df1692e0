import { InteractiveElement } from "../../core/index.js";
import { addTooltip, type TooltipContent, type TooltipOptions } from "./tooltip.js";

declare module "../../core/element/interactive-element.js" {
  interface InteractiveElement {
    /** Shows a hint on hover and on keyboard focus. Text also describes the element, or names one that has no name. */
    tooltip(content: TooltipContent, options?: TooltipOptions): this;
  }
}

/** Adds `tooltip` to every element. */
export function installTooltips(): void {
  InteractiveElement.prototype.tooltip = function (content, options = {}) {
    return this.enhance((element, window, cx) => addTooltip(element, content, options, window, cx));
  };
}
