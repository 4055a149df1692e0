import type { Clip } from "../../core/paint/clip.js";
import { type Primitive, Rect } from "../../core/paint/primitive.js";
import type { SizedFont } from "./fonts.js";
import type { Mask } from "./masks.js";
import { OverlapGrid } from "./overlap-grid.js";

/** How a batch is drawn. */
export const Method = { Sprites: 0, Glyphs: 1, Shapes: 2 } as const;
export type Method = (typeof Method)[keyof typeof Method];

/** A primitive, with what was worked out to draw it. */
export class Item {
  /** The pixels that it may change. */
  readonly area = new Rect();
  mask: Mask | undefined = undefined;
  /** For glyphs: their font, and their stretch of the staged glyphs. */
  font: SizedFont | undefined = undefined;
  glyphStart = 0;
  glyphEnd = 0;
  /** The next in its batch. */
  next: Item | undefined = undefined;

  constructor(public primitive: Primitive) {}
}

/** Items that are drawn together, and all that they must have in common for that. */
export class Batch {
  method: Method = Method.Sprites;
  /** For glyphs only, like `color`. */
  font: SizedFont | undefined = undefined;
  color = 0;
  /** The rectangle for Skia to clip to. */
  readonly scissor = new Rect();
  /** The innermost of the rounded clips for Skia to apply. */
  rounded: Clip | undefined = undefined;
  first: Item | undefined = undefined;
  last: Item | undefined = undefined;

  sharesClipWith(other: Batch): boolean {
    return this.rounded === other.rounded && this.scissor.equals(other.scissor);
  }
}

/** How many of the latest batches an item may join, which keeps a frame of unlike items from taking square time. */
const LOOK_BACK = 96;

/** Sorts items into few batches. An item moves ahead of earlier ones only where it shares no pixel with them. */
export class BatchList {
  /** Only the first {@link count} are in use. */
  readonly batches: Batch[] = [];
  count = 0;
  itemCount = 0;
  private readonly items: Item[] = [];
  private readonly grid = new OverlapGrid();

  /** Empties the list, for items that lie within `area`. */
  reset(area: Rect): void {
    this.count = 0;
    this.itemCount = 0;
    this.grid.reset(area.right, area.bottom);
  }

  /** A blank item, which is handed out again unless it is passed to {@link add}. */
  nextItem(primitive: Primitive): Item {
    if (this.itemCount === this.items.length) this.items.push(new Item(primitive));
    const item = this.items[this.itemCount];
    item.primitive = primitive;
    item.mask = undefined;
    item.font = undefined;
    item.next = undefined;
    return item;
  }

  /** Puts the item into the earliest batch like `needs` that is drawn no sooner than all that lies under the item. */
  add(item: Item, needs: Batch): void {
    this.itemCount++;
    let ix = this.find(needs, Math.max(0, this.count - LOOK_BACK));
    if (ix < this.count - 1) {
      const highest = this.grid.highestUnder(item.area, ix);
      if (highest > ix) ix = this.find(needs, highest);
    }
    if (ix === this.count) this.open(needs);
    // Nothing can move ahead of the first batch, so its items need no record.
    if (ix > 0) this.grid.insert(item.area, ix);
    const batch = this.batches[ix];
    if (batch.last === undefined) batch.first = item;
    else batch.last.next = item;
    batch.last = item;
  }

  private find(needs: Batch, from: number): number {
    const { method, font, color } = needs;
    for (let ix = from; ix < this.count; ix++) {
      const batch = this.batches[ix];
      if (batch.method === method && batch.font === font && batch.color === color && batch.sharesClipWith(needs)) {
        return ix;
      }
    }
    return this.count;
  }

  private open({ method, font, color, rounded, scissor }: Batch): void {
    if (this.count === this.batches.length) this.batches.push(new Batch());
    const batch = this.batches[this.count++];
    batch.method = method;
    batch.font = font;
    batch.color = color;
    batch.rounded = rounded;
    batch.scissor.set(scissor.left, scissor.top, scissor.right, scissor.bottom);
    batch.first = undefined;
    batch.last = undefined;
  }
}
