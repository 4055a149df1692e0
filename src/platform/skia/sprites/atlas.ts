import { ATLAS_BITS, ATLAS_SIDE } from "./sprite.js";

const FIRST_ROWS = 64;

/** A row of entries of about one height. Those from `uploaded` to `used` are new since a target last asked. */
export interface Shelf {
  readonly y: number;
  readonly height: number;
  used: number;
  uploaded: number;
}

/**
 * One picture that holds many small ones. It lies in JavaScript memory, so it looks the same on every surface and
 * outlives a lost context. Its first texel is solid.
 */
export class Atlas {
  /** Rows of {@link ATLAS_SIDE} texels. A larger array replaces it as the atlas fills. */
  pixels: Uint8Array;
  /** Whether an entry did not fit, so that {@link clear} is due. */
  isFull = false;
  /** The shelves with new entries. A target empties the list. */
  readonly changed: Shelf[] = [];
  /** For each height, the shelf that is being filled. */
  private readonly openShelves = new Map<number, Shelf>();
  private usedRows = 0;

  /** A texel is one byte of coverage, or four of premultiplied RGBA. */
  constructor(readonly texelBytes: 1 | 4) {
    this.pixels = new Uint8Array(ATLAS_SIDE * texelBytes);
    this.clear();
  }

  get rows(): number {
    return this.pixels.length / (ATLAS_SIDE * this.texelBytes);
  }

  /** Forgets every entry. */
  clear(): void {
    this.openShelves.clear();
    this.changed.length = 0;
    this.usedRows = 1;
    this.isFull = false;
    this.pixels.fill(255, 0, this.texelBytes);
  }

  /** Copies the top left of `drawn`, which has rows of {@link ATLAS_SIDE} RGBA pixels. Returns its texel, or 0 if full. */
  add(drawn: Uint8Array, width: number, height: number): number {
    const texel = this.allocate(width, height);
    const { pixels } = this;
    for (let row = 0; texel > 0 && row < height; row++) {
      const from = row * ATLAS_SIDE * 4;
      const to = texel + row * ATLAS_SIDE;
      if (this.texelBytes === 4) pixels.set(drawn.subarray(from, from + width * 4), to * 4);
      else for (let column = 0; column < width; column++) pixels[to + column] = drawn[from + column * 4 + 3];
    }
    return texel;
  }

  private allocate(width: number, height: number): number {
    const step = height <= 2 ? 1 : height <= 32 ? 4 : 16;
    const shelfHeight = Math.ceil(height / step) * step;
    let shelf = this.openShelves.get(shelfHeight);
    if (shelf === undefined || shelf.used + width > ATLAS_SIDE) {
      if (this.usedRows + shelfHeight > ATLAS_SIDE) {
        this.isFull = true;
        return 0;
      }
      shelf = { y: this.usedRows, height: shelfHeight, used: 0, uploaded: 0 };
      this.openShelves.set(shelfHeight, shelf);
      this.usedRows += shelfHeight;
      if (this.usedRows > this.rows) this.grow();
    }
    if (shelf.uploaded === shelf.used) this.changed.push(shelf);
    shelf.used += width;
    return (shelf.y << ATLAS_BITS) | (shelf.used - width);
  }

  private grow(): void {
    const rows = Math.max(FIRST_ROWS, 2 ** Math.ceil(Math.log2(this.usedRows)));
    const grown = new Uint8Array(rows * ATLAS_SIDE * this.texelBytes);
    grown.set(this.pixels);
    this.pixels = grown;
  }
}
