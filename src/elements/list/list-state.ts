import { clamp, type Point, Range } from "../../core/index.js";
import { ListScrollHandle } from "./list-scroll-handle.js";
import { checkCount, ScrollStrategy, VirtualAxis } from "./virtual-axis.js";

/** Which end of a `list` its items keep to. */
export const ListAlignment = {
  /** Starts at the first item. */
  Top: "top",
  /** Starts at the end, follows it, and puts items that do not fill the list at its bottom, as a chat does. */
  Bottom: "bottom",
} as const;
/** Which end of a `list` its items keep to. */
export type ListAlignment = (typeof ListAlignment)[keyof typeof ListAlignment];

/** A scroll position that does not depend on the heights of the items above it. */
export interface ListOffset {
  /** The item at the top of the list. */
  readonly itemIx: number;
  /** How many pixels of the item are above the top of the list. */
  readonly offsetInItem: number;
}

/** Stands for the height of every item until some have been measured. */
const FIRST_GUESS = 40;

/** The item count, the measured heights and the scroll position of a `list`. A `Scrollbar` takes it as its handle. */
export class ListState extends ListScrollHandle {
  /** @internal */ axis: VirtualAxis;
  /** @internal Whether the height that stands for unmeasured items comes from measured ones. */ calibrated = false;
  /** @internal What stays still; undefined when the offset was set outright. */ anchor: ListOffset | undefined;
  /** @internal The offset that goes with `anchor`. */ anchoredAt = 0;
  /** @internal */ follows: boolean;
  /** @internal */ atEnd: boolean;
  /** @internal Counts changes of the items. */ revision = 0;
  /** @internal The keys of the items that exist, by index. A key follows its item. */ keys = new Map<number, number>();
  /** @internal */ visible = new Range(0, 0);

  /** Starts with `count` items. */
  constructor(
    count: number,
    /** Which end the items keep to. */
    readonly alignment: ListAlignment = ListAlignment.Top,
    /** How many pixels of items are measured beyond each end of the view. */
    readonly overdraw = 0,
  ) {
    super();
    if (!Object.values(ListAlignment).includes(alignment)) {
      throw new Error(`new ListState(): expected a ListAlignment, got ${String(alignment)}`);
    }
    if (!(overdraw >= 0 && overdraw < Infinity)) {
      throw new Error(`new ListState(): the overdraw must be 0 or more pixels, not ${overdraw}`);
    }
    this.axis = VirtualAxis.uniform(count, FIRST_GUESS);
    this.follows = this.atEnd = alignment === ListAlignment.Bottom;
  }

  /** The number of items. */
  itemCount(): number {
    return this.axis.count;
  }

  /** The height of an item: as measured, or else the estimate that stands for it. */
  itemHeight(ix: number): number {
    return this.axis.sizeOf(ix);
  }

  /** Says that the items in `range` were replaced by `count` others. What is on screen stays still. */
  splice(range: { readonly start: number; readonly end: number }, count: number): void {
    const start = clamp(checkCount(range.start), 0, this.axis.count);
    const end = clamp(checkCount(range.end), start, this.axis.count);
    const shift = checkCount(count) - (end - start);
    const { anchor } = this;
    if (anchor && anchor.itemIx >= end && this.axis.count > 0) {
      this.anchor = { ...anchor, itemIx: anchor.itemIx + shift };
    } else if (anchor && anchor.itemIx >= start + count) {
      // The top item is gone. The first that is left stays where it is, if that is in view.
      const below = this.axis.offsetOf(end) - this.axis.offsetOf(anchor.itemIx) - anchor.offsetInItem;
      const stays = end < this.axis.count && below < this.bounds().height;
      this.anchor = { itemIx: start + count, offsetInItem: stays ? -below : 0 };
    }
    this.axis.splice(start, end - start, count);
    const kept = [...this.keys].filter(([ix]) => ix < start || ix >= end);
    this.keys = new Map(kept.map(([ix, key]) => [ix < start ? ix : ix + shift, key]));
    this.revision++;
    this.changed();
  }

  /** Starts afresh with `count` items, at the end that the alignment names. */
  reset(count: number): void {
    this.axis = VirtualAxis.uniform(count, FIRST_GUESS);
    this.calibrated = false;
    this.keys.clear();
    this.revision++;
    this.scrollTo({ itemIx: 0, offsetInItem: 0 });
    this.atEnd = this.alignment === ListAlignment.Bottom;
    if (this.atEnd) this.scrollToBottom();
  }

  /** Sets whether the list stays at its end while items arrive or grow, until the user scrolls away. */
  setFollowEnd(follows = arguments.length === 0): void {
    this.follows = follows;
    this.changed();
  }

  /** Whether the list is at its end and will stay there. A view that asks renders again when the list scrolls. */
  isFollowingEnd(): boolean {
    this.offset();
    return this.follows && this.atEnd;
  }

  /** The items in view, as of the last layout. */
  visibleRange(): Range {
    this.offset();
    return this.visible;
  }

  /** The item at the top of the list, as of the last layout. */
  logicalScrollTop(): ListOffset {
    const { y } = this.offset();
    const itemIx = this.axis.indexAt(y);
    return this.anchor ?? { itemIx, offsetInItem: y - this.axis.offsetOf(itemIx) };
  }

  /** Goes back to a position from `logicalScrollTop`. */
  scrollTo({ itemIx, offsetInItem }: ListOffset): void {
    if (!Number.isFinite(itemIx + offsetInItem)) {
      throw new Error(`scrollTo(): expected an index and pixels, got ${itemIx} and ${offsetInItem}`);
    }
    this.takeScrollRequest();
    this.anchor = { itemIx: Math.floor(itemIx), offsetInItem };
    this.anchoredAt = this.offset().y;
    this.atEnd = false;
    this.jumped();
  }

  /** Scrolls as little as will show an item. */
  scrollToRevealItem(ix: number): void {
    this.scrollToItem(ix, ScrollStrategy.Nearest);
  }

  /** Offsets rest on guesses for the items that were never measured; the two ends are exact. */
  override setOffset(offset: Point): void {
    super.setOffset(offset);
    this.anchor = undefined;
    this.atEnd = false;
    const end = this.maxOffset().y;
    if (offset.y === Infinity || (end > 0 && offset.y >= end)) this.scrollToBottom();
  }
}
