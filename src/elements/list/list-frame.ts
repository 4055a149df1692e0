import {
  type App,
  type Bounds,
  clamp,
  type ElementNode,
  type IntoElement,
  type Item,
  type Measure,
  Range,
  type ScrollHandle,
  type Window,
} from "../../core/index.js";
import { div } from "../div.js";
import { localViewport } from "../local-area.js";
import { FocusFollower } from "./focus-follower.js";
import { type ItemScrollRequest, ListScrollHandle } from "./list-scroll-handle.js";
import { alignedAt, type VirtualAxis } from "./virtual-axis.js";

/** What a list keeps from frame to frame. */
export class ListMemory {
  /** The element of the last prepaint. */
  element: unknown;
  axis: VirtualAxis | undefined;
  /** What `axis` was made from. */
  axisSource: unknown;
  /** How wide the items of a column say they are, and how far they were seen to reach. */
  declaredBreadth = 0;
  reach = 0;
  breadth = 0;
  /** The size that the list would like, and the function that tells layout, once layout has asked. */
  naturalLength = 0;
  naturalBreadth = 0;
  measure: Measure | undefined;
  measured = false;
  /** The key of the item that holds the focus. */
  focused: number | undefined;
  readonly follower = new FocusFollower();
  visible = new Range(0, 0);
}

/** One prepaint of a list: its measures along and across its axis, and its scroll position. */
export class ListFrame {
  readonly handle: ScrollHandle;
  readonly content: Bounds;
  /** Of the box inside the padding. Offset 0 has the first item at its start. */
  readonly length: number;
  readonly breadth: number;
  /** Each item on the axis includes the gap after it. */
  readonly gap: number;
  /** The part of the viewport to fill, counted from the start of the content box. */
  readonly from: number;
  readonly to: number;
  /** Whether `breadth` differs from that of the last prepaint. */
  readonly resized: boolean;
  /** The indices that a measured list has laid out so far. */
  readonly asked = new Set<number>();

  constructor(
    readonly node: ElementNode,
    readonly window: Window,
    readonly cx: App,
    readonly memory: ListMemory,
    readonly vertical: boolean,
    /** Whether the list was rendered since its last prepaint. */
    readonly isNew: boolean,
    private readonly itemRoles: boolean,
  ) {
    const { style, insets, contentBounds: content } = node;
    this.handle = node.scrollHandle;
    this.content = content;
    this.length = vertical ? content.height : content.width;
    this.breadth = vertical ? content.width : content.height;
    this.resized = this.breadth !== memory.breadth;
    const gap = vertical ? style.rowGap : style.columnGap;
    this.gap = Math.max(0, typeof gap === "number" ? gap : (Number.parseFloat(gap ?? "") / 100) * this.length || 0);

    const before = vertical ? insets.top - style.borderTop : insets.left - style.borderLeft;
    const after = vertical ? insets.bottom - style.borderBottom : insets.right - style.borderRight;
    // A list that is longer than the window fills only the part of itself that is nearest to it.
    const viewport = localViewport(node, window);
    const side = vertical ? "height" : "width";
    const most = Math.max(viewport[side], window.viewportSize()[side]);
    this.from = clamp(vertical ? viewport.y - content.y : viewport.x - content.x, -before, this.length + after - most);
    this.to = Math.min(this.length + after, this.from + most);
  }

  get offset(): number {
    const { x, y } = this.handle.offset();
    return this.vertical ? y : x;
  }

  get itemBreadth(): number {
    return Math.max(this.breadth, this.memory.declaredBreadth);
  }

  /** The length of the content, without the gap after the last item. */
  lengthOf(axis: VirtualAxis): number {
    return Math.max(0, axis.total - this.gap);
  }

  withGap(size: number): number {
    return size > 0 ? size + this.gap : size;
  }

  setExtent(axis: VirtualAxis): void {
    const across = Math.max(this.itemBreadth, this.memory.reach);
    if (this.vertical) this.node.setScrollSize(across, this.lengthOf(axis));
    else this.node.setScrollSize(this.lengthOf(axis), across);
  }

  scrollTo(offset: number): void {
    const distance = offset - this.offset;
    if (Math.abs(distance) > 1e-6) this.handle.scrollBy(this.vertical ? 0 : distance, this.vertical ? distance : 0);
  }

  /** The item to scroll to. It waits while the list has no room. */
  takeScrollRequest(count: number): ItemScrollRequest | undefined {
    const target =
      this.handle instanceof ListScrollHandle && this.length > 0 ? this.handle.takeScrollRequest() : undefined;
    return target && count > 0 ? { ix: clamp(target.ix, 0, count - 1), strategy: target.strategy } : undefined;
  }

  /** Scrolls to `target` among items whose sizes are known. */
  show({ ix, strategy }: ItemScrollRequest, axis: VirtualAxis): void {
    const start = axis.offsetOf(ix);
    const size = Math.max(0, axis.sizeOf(ix) - this.gap);
    this.scrollTo(start - alignedAt(strategy, start - this.offset, size, this.length));
  }

  /** The items in view that have a size, in order. */
  visibleItems(axis: VirtualAxis): number[] {
    const { offset } = this;
    const items: number[] = [];
    const { start, end } = axis.range(offset + this.from, offset + this.to);
    for (let ix = start; ix < end; ) {
      if (axis.sizeOf(ix) > 0) items.push(ix++);
      else ix = Math.max(ix + 1, axis.indexAt(axis.offsetOf(ix)));
    }
    return items;
  }

  /** Lays out an item, at `size` along the axis or else at the size of its content. */
  item(key: number, ix: number, count: number, content: (ix: number) => IntoElement, size?: number): Item {
    const { memory, itemBreadth } = this;
    const render = (): IntoElement => {
      const row = div()
        .onFocusIn(() => {
          memory.focused = key;
          this.node.invalidate();
        })
        .onFocusOut((_, window) => {
          if (memory.focused !== key || !window.isActive()) return;
          memory.focused = undefined;
          this.node.invalidate();
        });
      if (this.itemRoles) row.role("listitem").aria({ posInSet: ix + 1, setSize: count });
      memory.follower.prepare(row, ix);
      return row.child(content(ix));
    };
    return this.vertical
      ? this.node.item(key, render, itemBreadth, size)
      : this.node.item(key, render, size, itemBreadth);
  }
}
