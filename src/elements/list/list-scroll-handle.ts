import { type Point, ScrollHandle } from "../../core/index.js";
import { ScrollStrategy } from "./virtual-axis.js";

/** An item that a list was asked to show. */
export interface ItemTarget {
  /** May be out of range. */
  readonly ix: number;
  readonly strategy: ScrollStrategy;
}

/** The scroll position of a list, which can also be given as an item. */
export class ListScrollHandle extends ScrollHandle {
  private target: ItemTarget | undefined;

  /** Scrolls to an item in the next frame, so it may be one that was added just now. Out of range means the nearest. */
  scrollToItem(ix: number, strategy: ScrollStrategy = ScrollStrategy.Top): void {
    if (typeof ix !== "number" || Number.isNaN(ix)) throw new Error(`scrollToItem(): expected an index, got ${ix}`);
    if (!Object.values(ScrollStrategy).includes(strategy)) {
      throw new Error(`scrollToItem(): expected a ScrollStrategy, got ${String(strategy)}`);
    }
    this.target = { ix: Math.floor(ix), strategy };
    this.jumped();
  }

  /** Scrolls to the last item, also of a horizontal list. */
  override scrollToBottom(): void {
    this.scrollToItem(Infinity, ScrollStrategy.Bottom);
  }

  override setOffset(offset: Point): void {
    super.setOffset(offset);
    this.target = undefined;
  }

  /** For the `prepaint` of an element that places items: the last `scrollToItem`, once. */
  takeTarget(): ItemTarget | undefined {
    const { target } = this;
    this.target = undefined;
    return target;
  }
}

/** The scroll position of a `uniformList`. */
export class UniformListScrollHandle extends ListScrollHandle {}
