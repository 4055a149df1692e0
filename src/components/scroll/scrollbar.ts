import { type Element, type ElementNode, type ScrollHandle, type Size, Styled } from "../../core/index.js";
import { checkAxis, ScrollbarAxis, ScrollbarState } from "./scrollbar-state.js";
import { scrollRange, TRACK_WIDTH, Track } from "./track.js";

function newState(): ScrollbarState {
  return new ScrollbarState();
}

/**
 * Scrollbars along the edges of its parent, over the content. It takes no room, and lets the pointer through except on
 * a bar that shows. Padding moves the bars inwards, as below a table's header.
 */
export class Scrollbar extends Styled implements Element {
  private customSize: Size | undefined;
  private dragInterval = 0;

  /** Without a state it keeps its own, and without a handle it scrolls its parent. */
  constructor(
    private bars: ScrollbarAxis,
    private readonly state?: ScrollbarState,
    private readonly handle?: ScrollHandle,
  ) {
    super();
    checkAxis(bars, "new Scrollbar");
  }

  /** A bar along the right edge. */
  static vertical(state: ScrollbarState, handle: ScrollHandle): Scrollbar {
    return new Scrollbar(ScrollbarAxis.Vertical, state, handle);
  }

  /** A bar along the bottom edge. */
  static horizontal(state: ScrollbarState, handle: ScrollHandle): Scrollbar {
    return new Scrollbar(ScrollbarAxis.Horizontal, state, handle);
  }

  /** Both bars. */
  static both(state: ScrollbarState, handle: ScrollHandle): Scrollbar {
    return new Scrollbar(ScrollbarAxis.Both, state, handle);
  }

  /** Sets which bars there are. */
  axis(axis: ScrollbarAxis): this {
    this.bars = checkAxis(axis, "axis");
    return this;
  }

  /** Has the bars stand for content of this size, instead of the handle's. */
  scrollSize(size: Size): this {
    if (!(size.width >= 0 && size.height >= 0 && size.width + size.height < Infinity)) {
      throw new Error(`scrollSize(): expected a size of 0 or more pixels, got ${size.width} by ${size.height}`);
    }
    this.customSize = size;
    return this;
  }

  /** Moves the content at most so many times a second while a thumb is dragged. */
  maxFps(fps: number): this {
    if (!(fps > 0)) throw new Error(`maxFps(): expected a number above 0, got ${fps}`);
    this.dragInterval = 1000 / fps;
    return this;
  }

  /** Takes the parent's bounds. */
  requestLayout(node: ElementNode): void {
    node.setStyle(this);
    node.coverParent();
  }

  /** Places a bar for each axis along which the content does not fit. */
  prepaint(node: ElementNode): void {
    const { customSize: contentSize, dragInterval } = this;
    const handle = this.handle ?? node.parentScrollHandle;
    const { bars } = this.state ?? node.state(ScrollbarState, newState);
    const { x, y, width, height } = node.contentBounds;
    const hasVertical = this.bars !== "horizontal" && scrollRange(handle, true, contentSize) > 0;
    const hasHorizontal = this.bars !== "vertical" && scrollRange(handle, false, contentSize) > 0;
    const track = (vertical: boolean) => (): Track =>
      new Track({ vertical, handle, bar: vertical ? bars.vertical : bars.horizontal, contentSize, dragInterval });

    if (hasVertical) node.item("vertical", track(true), TRACK_WIDTH, height).place(x + width - TRACK_WIDTH, y);
    else bars.vertical.shown = bars.vertical.hovered = false;
    const length = Math.max(0, width - (hasVertical ? TRACK_WIDTH : 0));
    if (hasHorizontal) node.item("horizontal", track(false), length, TRACK_WIDTH).place(x, y + height - TRACK_WIDTH);
    else bars.horizontal.shown = bars.horizontal.hovered = false;
  }
}
