import { clamp, Range } from "../../core/index.js";

/** Where an item goes when it is scrolled to. In a row, `Top` is the left edge and `Bottom` the right. */
export const ScrollStrategy = {
  /** To the start of the view. */
  Top: "top",
  /** To its middle. */
  Center: "center",
  /** To its end. */
  Bottom: "bottom",
  /** Moves as little as will show the item. */
  Nearest: "nearest",
} as const;
/** Where an item goes when it is scrolled to. */
export type ScrollStrategy = (typeof ScrollStrategy)[keyof typeof ScrollStrategy];

const BLOCK = 128;

/**
 * The positions of items that follow each other along one axis: a list's rows, or a table's rows or columns. Lookups
 * take logarithmic time. Items of the common size take no memory, and others about 10 bytes each.
 *
 * Advanced: only a custom element that places items itself needs it.
 */
export class VirtualAxis {
  /** The sizes in those blocks of items that have one of another size than `common`. */
  private blocks = new Map<number, Float64Array>();
  /** A Fenwick tree of how much longer each block is than one of common items. */
  private excess: Float64Array | undefined;

  private constructor(
    private length: number,
    private readonly common: number,
  ) {}

  /** `count` items of one size. */
  static uniform(count: number, size: number): VirtualAxis {
    return new VirtualAxis(checkCount(count), checkSize(size, 0));
  }

  /** `count` items, each of which is asked for its size once. */
  static varied(count: number, sizeOf: (ix: number) => number): VirtualAxis {
    const axis = new VirtualAxis(checkCount(count), 0);
    for (let start = 0; start < count; start += BLOCK) {
      const sizes = new Float64Array(BLOCK);
      const end = Math.min(count, start + BLOCK);
      for (let ix = start; ix < end; ix++) sizes[ix - start] = checkSize(sizeOf(ix), ix);
      axis.blocks.set(start / BLOCK, sizes);
    }
    axis.sumBlocks();
    return axis;
  }

  /** The number of items. */
  get count(): number {
    return this.length;
  }

  /** The size of all items together. */
  get total(): number {
    return this.offsetOf(this.length);
  }

  /** An item's size; 0 for an index out of range. */
  sizeOf(ix: number): number {
    if (!(ix >= 0 && ix < this.length)) return 0;
    return this.blocks.get(Math.floor(ix / BLOCK))?.[ix % BLOCK] ?? this.common;
  }

  /** Where an item starts. From `count` on, that is where the last one ends. */
  offsetOf(ix: number): number {
    const at = clamp(ix, 0, this.length);
    const block = Math.floor(at / BLOCK);
    const sizes = this.blocks.get(block);
    let offset = this.blockStart(block);
    if (!sizes) return offset + (at % BLOCK) * this.common;
    for (let before = 0; before < at % BLOCK; before++) offset += sizes[before];
    return offset;
  }

  /** The item that covers `offset`, or else the nearest. 0 when there are none. */
  indexAt(offset: number): number {
    const last = Math.max(0, this.length - 1);
    const wanted = Math.max(0, offset);
    let low = 0;
    for (let high = Math.floor(last / BLOCK); low < high; ) {
      const middle = Math.ceil((low + high) / 2);
      if (this.blockStart(middle) <= wanted) low = middle;
      else high = middle - 1;
    }
    const start = this.blockStart(low);
    const sizes = this.blocks.get(low);
    let within = 0;
    for (let end = start; within < BLOCK - 1; within++) {
      end = sizes ? end + sizes[within] : start + (within + 1) * this.common;
      if (end > wanted) break;
    }
    return Math.min(last, low * BLOCK + within);
  }

  /** The items that show between the offsets `from` and `to`. */
  range(from: number, to: number): Range {
    const start = this.indexAt(from);
    if (to <= Math.max(0, from) || from >= this.total) return new Range(start, start);
    const last = this.indexAt(to);
    return new Range(start, this.offsetOf(last) < to ? last + 1 : last);
  }

  /** The scroll offset that puts an item where `strategy` says, in a viewport of `length` that is now at `offset`. */
  offsetFor(ix: number, strategy: ScrollStrategy, offset: number, length: number): number {
    const at = clamp(ix, 0, this.length - 1);
    const start = this.offsetOf(at);
    return clamp(start - alignedAt(strategy, start - offset, this.sizeOf(at), length), 0, this.total - length);
  }

  /** Changes one item's size. An index out of range changes nothing. */
  setSize(ix: number, size: number): void {
    const change = checkSize(size, ix) - this.sizeOf(ix);
    if (change === 0 || !(ix >= 0 && ix < this.length)) return;
    this.store(ix, size);
    this.excess ??= new Float64Array(Math.floor(this.length / BLOCK) + 2);
    for (let at = Math.floor(ix / BLOCK) + 1; at < this.excess.length; at += at & -at) this.excess[at] += change;
  }

  /** @internal Replaces `removed` items from `start` on by `inserted` new ones, of the common size. */
  splice(start: number, removed: number, inserted: number): void {
    const from = clamp(start, 0, this.length);
    const to = Math.min(this.length, from + checkCount(removed));
    const shift = checkCount(inserted) - (to - from);
    const { blocks, length } = this;
    this.blocks = new Map();
    this.length += shift;
    for (const [block, sizes] of blocks) {
      const first = block * BLOCK;
      if (first + BLOCK <= from) {
        this.blocks.set(block, sizes);
        continue;
      }
      for (let ix = first; ix < Math.min(length, first + BLOCK); ix++) {
        const size = sizes[ix - first];
        if (size !== this.common && (ix < from || ix >= to)) this.store(ix < from ? ix : ix + shift, size);
      }
    }
    this.sumBlocks();
  }

  private store(ix: number, size: number): void {
    const block = Math.floor(ix / BLOCK);
    let sizes = this.blocks.get(block);
    if (!sizes) {
      sizes = new Float64Array(BLOCK).fill(this.common);
      this.blocks.set(block, sizes);
    }
    sizes[ix % BLOCK] = size;
  }

  private sumBlocks(): void {
    this.excess = undefined;
    if (this.blocks.size === 0) return;
    const excess = new Float64Array(Math.floor(this.length / BLOCK) + 2);
    for (const [block, sizes] of this.blocks) {
      for (let ix = 0; ix < BLOCK; ix++) excess[block + 1] += sizes[ix] - this.common;
    }
    for (let at = 1; at < excess.length; at++) {
      const parent = at + (at & -at);
      if (parent < excess.length) excess[parent] += excess[at];
    }
    this.excess = excess;
  }

  private blockStart(block: number): number {
    let offset = block * BLOCK * this.common;
    for (let at = block; this.excess && at > 0; at -= at & -at) offset += this.excess[at];
    return offset;
  }
}

/** Where `strategy` puts the start of an item that is now at `position` in a viewport of `length`. */
export function alignedAt(strategy: ScrollStrategy, position: number, size: number, length: number): number {
  const spare = length - size;
  if (strategy === "nearest") return clamp(position, Math.min(0, spare), Math.max(0, spare));
  return strategy === "top" ? 0 : strategy === "center" ? spare / 2 : spare;
}

export function checkCount(count: number): number {
  if (Number.isSafeInteger(count) && count >= 0) return count;
  throw new Error(`A number of items must be a whole number from 0 up, not ${String(count)}`);
}

export function checkSize(size: number, ix: number): number {
  if (typeof size === "number" && size >= 0 && size < Infinity) return size;
  throw new Error(`The size of the item at index ${ix} must be 0 or more pixels, not ${String(size)}`);
}
