import type { App, Axis, Bounds, IntoElement, Item, Size, Window } from "../../core/index.js";
import { ListElement } from "./list-element.js";
import type { ListFrame } from "./list-frame.js";
import { RangeRenderer, type RenderRange } from "./range-renderer.js";
import { checkCount, checkSize, VirtualAxis } from "./virtual-axis.js";

/** The items of a {@link SizedList}. They are built a range at a time, or one by one. */
export type SizedItems = {
  /** The direction in which the items follow each other. */
  readonly axis: Axis;
  /** The number of items. */
  readonly count: number;
  /** An item's size. Across the axis, items stretch to the list's size if that is larger. */
  sizeOf(ix: number, window: Window, cx: App): Size;
} & (
  | {
      /** Builds the items in a range. */
      readonly renderRange: RenderRange;
    }
  | {
      /** Builds one item. `bounds` count from the start of the content, so scrolling does not change them. */
      renderItem(ix: number, bounds: Bounds, window: Window, cx: App): IntoElement;
    }
);

/** So many items to either side of the view are asked for their size each time the list is rendered. */
const NEARBY = 1000;

/** Advanced: the element behind `VirtualList`, which most apps should use. A row or column of items of known sizes. */
export class SizedList extends ListElement {
  private keyOfSizes: unknown;

  /** Unlike `VirtualList`, it takes no focus and scrolls only along its axis. */
  constructor(private readonly items: SizedItems) {
    super(items.axis === "vertical");
    checkCount(items.count);
  }

  /**
   * Has all items asked for their size again whenever `key` changes, as they are when the count does. Otherwise only
   * those near the view are. For `vVirtualList` and `hVirtualList`, the default key is the array of sizes.
   */
  sizesKey(key: unknown): this {
    this.keyOfSizes = key;
    return this;
  }

  /** @internal */
  protected arrange(frame: ListFrame): VirtualAxis {
    const { memory } = frame;
    const { count } = this.items;
    const sizesKey = this.keyOfSizes;
    const [key, gap] = (memory.axisSource ?? []) as readonly unknown[];
    // Items that were told their bounds have to hear of new ones.
    if (frame.resized && "renderItem" in this.items) frame.node.refreshItems();
    let { axis } = memory;
    if (!axis || axis.count !== count || key !== sizesKey || gap !== frame.gap) {
      memory.axis = undefined;
      memory.declaredBreadth = 0;
      axis = VirtualAxis.varied(count, (ix) => this.lengthOf(frame, ix));
      frame.node.refreshItems();
      memory.axis = axis;
      memory.axisSource = [sizesKey, frame.gap];
    } else if (frame.isNew) {
      if (count <= NEARBY) memory.declaredBreadth = 0;
      this.askAgain(frame, axis, memory.visible.start - NEARBY, memory.visible.end + NEARBY);
    }

    const target = frame.takeScrollRequest(count);
    for (let tries = 0, settled = false; !settled && tries < 4; tries++) {
      frame.setExtent(axis);
      if (target) frame.show(target, axis);
      settled = true;
      for (const ix of frame.visibleItems(axis)) if (this.askAgain(frame, axis, ix, ix + 1)) settled = false;
    }
    return axis;
  }

  /** @internal */
  protected layOutItems(frame: ListFrame, axis: VirtualAxis, indices: readonly number[]): Item[] {
    const { items } = this;
    const content =
      "renderRange" in items
        ? RangeRenderer.of(frame).render(frame, indices, items.renderRange)
        : (ix: number): IntoElement => items.renderItem(ix, boundsOf(frame, axis, ix), frame.window, frame.cx);
    return indices.map((ix) => frame.item(ix, ix, items.count, content, axis.sizeOf(ix) - frame.gap));
  }

  /** Returns whether a size had changed. */
  private askAgain(frame: ListFrame, axis: VirtualAxis, start: number, end: number): boolean {
    let changed = false;
    for (let ix = Math.max(0, start); ix < Math.min(end, axis.count); ix++) {
      const length = this.lengthOf(frame, ix);
      changed ||= length !== axis.sizeOf(ix);
      axis.setSize(ix, length);
    }
    if (changed) frame.node.refreshItems();
    return changed;
  }

  private lengthOf(frame: ListFrame, ix: number): number {
    const { memory, vertical } = frame;
    const size: Size | undefined = this.items.sizeOf(ix, frame.window, frame.cx);
    const width = checkSize(size?.width, ix);
    const height = checkSize(size?.height, ix);
    memory.declaredBreadth = Math.max(memory.declaredBreadth, vertical ? width : height);
    return frame.withGap(vertical ? height : width);
  }
}

function boundsOf(frame: ListFrame, axis: VirtualAxis, ix: number): Bounds {
  const start = axis.offsetOf(ix);
  const length = axis.sizeOf(ix) - frame.gap;
  return frame.vertical
    ? { x: 0, y: start, width: frame.itemBreadth, height: length }
    : { x: start, y: 0, width: length, height: frame.itemBreadth };
}
