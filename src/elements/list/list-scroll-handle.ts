import { type Point, ScrollHandle } from "../../core/index.js";
import { ScrollStrategy } from "./virtual-axis.js";

/** An item that a list was asked to show. */
export interface ItemScrollRequest {
  /** The index of the item, which may be out of range. */
  readonly ix: number;
  /** Where in the view it is to go. */
  readonly strategy: ScrollStrategy;
}

/** The scroll position of a list, which can also be given as an item. */
export class ListScrollHandle extends ScrollHandle {
  private request: ItemScrollRequest | undefined;

  /** Scrolls to an item in the next frame, so it may be one that was added just now. Out of range means the nearest. */
  scrollToItem(ix: number, strategy: ScrollStrategy = ScrollStrategy.Top): void {
    if (typeof ix !== "number" || Number.isNaN(ix)) throw new Error(`scrollToItem(): expected an index, got ${ix}`);
    if (!Object.values(ScrollStrategy).includes(strategy)) {
      throw new Error(`scrollToItem(): expected a ScrollStrategy, got ${String(strategy)}`);
    }
    this.request = { ix: Math.floor(ix), strategy };
    this.jumped();
  }

  /** Scrolls to the last item, also of a horizontal list. */
  override scrollToBottom(): void {
    this.scrollToItem(Infinity, ScrollStrategy.Bottom);
  }

  /** Scrolls to `offset`, in place of any item that was asked for. */
  override setOffset(offset: Point): void {
    super.setOffset(offset);
    this.request = undefined;
  }

  /**
   * Advanced. For an element that places items itself: the last `scrollToItem` that has not been carried out. Whoever takes it
   * has to scroll, as the next call returns nothing.
   */
  takeScrollRequest(): ItemScrollRequest | undefined {
    const { request } = this;
    this.request = undefined;
    return request;
  }
}

/** The scroll position of a `uniformList`. This is GPUI's name for a {@link ListScrollHandle}, and adds nothing. */
export class UniformListScrollHandle extends ListScrollHandle {}
