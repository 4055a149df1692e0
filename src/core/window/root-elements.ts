import { deferred, type Element, type ElementNode } from "../element/element.js";
import { StyleRefinement } from "../style/styled.js";
import type { WindowEngine } from "./window-engine.js";

const DRAG_PRIORITY = 1000;

/** Gives the root view, and each layer over it, the whole window. */
export class WindowContent implements Element {
  constructor(private readonly engine: WindowEngine) {}

  requestLayout(node: ElementNode): void {
    node.coverParent();
    this.engine.dragChanged.track();
    if (this.engine.mouse.drag.preview)
      node.setChildren([deferred(new DragPreviewLayer(this.engine)).withPriority(DRAG_PRIORITY)]);
  }

  prepaint(node: ElementNode): void {
    const { bounds } = node;
    const { dock } = this.engine;
    const { width, height } = dock?.contentSize(bounds) ?? bounds;
    this.engine.viewsChanged.track();
    for (const view of this.engine.views.values()) node.item(view.entityId, () => view, width, height).place(0, 0);
    if (dock) node.item(dock.view.entityId, () => dock.view, bounds.width, bounds.height).place(0, 0);
  }
}

/** Keeps a drag's preview under the pointer. */
class DragPreviewLayer implements Element {
  constructor(private readonly engine: WindowEngine) {}

  requestLayout(node: ElementNode): void {
    node.setStyle(new StyleRefinement().pointerEventsNone());
    node.coverParent();
  }

  prepaint(node: ElementNode): void {
    const { drag, lastPosition } = this.engine.mouse;
    this.engine.previewMoved.track();
    if (!drag.preview) return;
    const { content, grab } = drag.preview;
    const item = node.item(0, () => content);
    // A preview smaller than its source still stays under the pointer.
    item.place(lastPosition.x - Math.min(grab.x, item.width), lastPosition.y - Math.min(grab.y, item.height));
  }
}
