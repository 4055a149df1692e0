import type { App, Axis, Element, ElementId, ElementNode, ScrollHandle, Window } from "../../core/index.js";
import { div } from "../../elements/index.js";

/** Covers its parent, and has the wheel and pans along `axis` scroll `handle`. All other input passes through. */
export class ScrollableMask implements Element {
  /** Made of the axis and the given id. */
  readonly elementId: ElementId;
  private outlined = false;

  /** `id` is any id, such as the view's `cx.entityId()`. */
  constructor(
    id: ElementId,
    private readonly axis: Axis,
    private readonly handle: ScrollHandle,
  ) {
    if (axis !== "vertical" && axis !== "horizontal") {
      throw new Error(`new ScrollableMask(): expected "vertical" or "horizontal", got ${String(axis)}`);
    }
    this.elementId = `${axis} mask ${id}`;
  }

  /** Outlines the area. */
  debug(on = arguments.length === 0): this {
    this.outlined = on;
    return this;
  }

  /** Takes the parent's bounds. */
  requestLayout(node: ElementNode, _window: Window, cx: App): void {
    const box = div().forwardScroll(this.handle, this.axis);
    node.setStyle(this.outlined ? box.border1().borderColor(cx.theme().warning) : box);
    node.coverParent();
  }
}
