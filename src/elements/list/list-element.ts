import {
  type App,
  type Element,
  type ElementNode,
  type Item,
  type Listener,
  type Measure,
  ParentElement,
  Range,
  type Role,
  type Window,
} from "../../core/index.js";
import { div } from "../div.js";
import { ListFrame, ListMemory } from "./list-frame.js";
import type { VirtualAxis } from "./virtual-axis.js";

/** How a list that was given no size along its axis finds one. */
export const ListSizingBehavior = {
  /** It fills its parent. */
  Auto: "auto",
  /** It is as long as its items, and at most as long as its parent. */
  Infer: "infer",
} as const;
/** How a list finds its size. */
export type ListSizingBehavior = (typeof ListSizingBehavior)[keyof typeof ListSizingBehavior];

/** Beyond this, layout's 32-bit floats cannot tell pixels apart. */
const LONGEST_LAYOUT = 2 ** 23;

function newMemory(): ListMemory {
  return new ListMemory();
}

/** What all virtual lists share. Children, such as a `Scrollbar`, lie over the items and do not scroll. */
export abstract class ListElement extends ParentElement implements Element {
  private sizing: ListSizingBehavior = ListSizingBehavior.Auto;
  private hasListRole = true;
  private givesItemRoles: boolean | undefined;
  private keptIx: number | undefined;
  private rangeListener: Listener<Range> | undefined;

  /** @internal */
  constructor(private readonly isVertical: boolean) {
    super();
    super.role("list");
  }

  /** Sets how the list finds its size; `Auto` by default. */
  withSizingBehavior(behavior: ListSizingBehavior): this {
    if (!Object.values(ListSizingBehavior).includes(behavior)) {
      throw new Error(`withSizingBehavior(): expected a ListSizingBehavior, got ${String(behavior)}`);
    }
    this.sizing = behavior;
    return this;
  }

  /** With another role than "list", the items get no role or position from the list and must bring their own. */
  override role(role: Role | undefined): this {
    this.hasListRole = role === "list" || role === undefined;
    return super.role(role ?? "list");
  }

  /** Whether each item is made a "listitem" with its position and the total; by default only under the role "list". */
  itemRoles(on: boolean | undefined = arguments.length === 0 || undefined): this {
    this.givesItemRoles = on;
    return this;
  }

  /** Keeps an item alive while it is out of view, such as the one that `ariaActiveDescendant` names. */
  keepItem(ix: number | undefined): this {
    this.keptIx = ix;
    return this;
  }

  /** Calls `listener` after a layout that brought other items into view. */
  onVisibleRangeChange(listener: Listener<Range>): this {
    this.rangeListener = listener;
    return this;
  }

  /** Hands the style and children to the engine. */
  requestLayout(node: ElementNode): void {
    const box = div();
    if (this.sizing === "auto") box.sizeFull();
    else if (this.isVertical) box.wFull().maxHFull();
    else box.maxWFull();
    const memory = node.state(ListMemory, newMemory);
    box.onKeyDown(memory.follower.onKeyDown);
    node.setStyle((this.isVertical ? box.overflowYScroll() : box.overflowXScroll()).refine(this));
    memory.measure ??= this.measureWith(memory);
    node.setMeasure(memory.measure);
    node.setChildren(this.childElements);
  }

  /** Renders and places the items in view. */
  prepaint(node: ElementNode, window: Window, cx: App): void {
    const memory = node.state(ListMemory, newMemory);
    const vertical = this.isVertical;
    const frame = new ListFrame(
      node,
      window,
      cx,
      memory,
      vertical,
      memory.element !== this,
      this.givesItemRoles ?? this.hasListRole,
    );
    if (frame.isNew || frame.resized) memory.reach = 0;
    memory.element = this;
    memory.breadth = frame.breadth;

    const across = frame.handle.offset()[vertical ? "x" : "y"];
    const { reach } = memory;
    // Until the items have said how far they reach, the position across the axis has to stay possible.
    memory.reach = Math.max(reach, across + frame.breadth);
    const axis = this.arrange(frame);
    memory.reach = reach;

    const visible = frame.visibleItems(axis);
    memory.follower.follow(frame, axis, visible, this.focusedIndex(memory));
    const kept = this.keptItems(frame, axis.count).filter((ix) => axis.sizeOf(ix) > 0);
    const wanted = kept.length > 0 ? [...new Set([...visible, ...kept])].sort((a, b) => a - b) : visible;
    const items = this.layOutItems(frame, axis, wanted);
    if ((vertical ? node.style.overflowX : node.style.overflowY) === "scroll") {
      for (const item of items) memory.reach = Math.max(memory.reach, item.reach[vertical ? "width" : "height"]);
      frame.setExtent(axis);
    }

    // Content moves by whole device pixels, so that everything in it snaps alike.
    const scale = window.scaleFactor();
    const offset = frame.handle.offset();
    const x = frame.content.x - Math.round(offset.x * scale) / scale;
    const y = frame.content.y - Math.round(offset.y * scale) / scale;
    const lead = this.lead(frame, axis);
    for (let at = 0; at < items.length; at++) {
      const start = lead + axis.offsetOf(wanted[at]);
      items[at].place(vertical ? x : x + start, vertical ? y + start : y);
    }
    this.reportRange(frame, visible);
    this.reportSize(frame, axis);
  }

  /** @internal Brings the sizes up to date, and sets the scroll size and position. */
  protected abstract arrange(frame: ListFrame): VirtualAxis;

  /** @internal `indices` ascend. */
  protected abstract layOutItems(frame: ListFrame, axis: VirtualAxis, indices: readonly number[]): Item[];

  /** @internal */
  protected indexOfKey(key: number): number | undefined {
    return key;
  }

  /** @internal The room before the first item. */
  protected lead(_frame: ListFrame, _axis: VirtualAxis): number {
    return 0;
  }

  /** @internal The items that stay out of view: the one that has the focus, with its neighbours for Tab to reach. */
  protected keptItems({ memory }: ListFrame, count: number): number[] {
    const focused = this.focusedIndex(memory);
    if (focused === undefined || focused >= count) memory.focused = undefined;
    const kept = focused === undefined ? [] : [focused - 1, focused, focused + 1];
    if (this.keptIx !== undefined) kept.push(this.keptIx);
    return kept.filter((ix) => Number.isInteger(ix) && ix >= 0 && ix < count);
  }

  private focusedIndex({ focused }: ListMemory): number | undefined {
    return focused === undefined ? undefined : this.indexOfKey(focused);
  }

  private reportRange({ memory, window }: ListFrame, visible: readonly number[]): void {
    const range = new Range(visible[0] ?? 0, (visible.at(-1) ?? -1) + 1);
    if (range.start === memory.visible.start && range.end === memory.visible.end) return;
    memory.visible = range;
    const listener = this.rangeListener;
    if (listener) window.afterLayout((_, cx) => listener(range, window, cx));
  }

  private reportSize(frame: ListFrame, axis: VirtualAxis): void {
    const { memory, node, window } = frame;
    // A list that fills its parent falls back on this only where the parent has no size either.
    const most = this.sizing === "auto" ? window.viewportSize()[this.isVertical ? "height" : "width"] : LONGEST_LAYOUT;
    const length = Math.min(frame.lengthOf(axis), most);
    if (length === memory.naturalLength && memory.declaredBreadth === memory.naturalBreadth) return;
    memory.naturalLength = length;
    memory.naturalBreadth = memory.declaredBreadth;
    if (!memory.measured) return;
    memory.measured = false;
    memory.measure = undefined;
    node.invalidate();
  }

  private measureWith(memory: ListMemory): Measure {
    const vertical = this.isVertical;
    return (width, height) => {
      memory.measured = true;
      return {
        width: Math.min(width, vertical ? memory.naturalBreadth : memory.naturalLength),
        height: Math.min(height, vertical ? memory.naturalLength : memory.naturalBreadth),
      };
    };
  }
}
