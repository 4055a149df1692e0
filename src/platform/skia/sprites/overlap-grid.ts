import type { Rect } from "../../../core/paint/primitive.js";

/** Tiles are 2 to this power pixels wide and high. */
const TILE_SHIFT = 6;
const TILE_SIZE = 1 << TILE_SHIFT;
/** Left, top, right, bottom, level, and where the tile's previous entry starts. */
const STRIDE = 6;
const NONE = -1;

/** Rectangles on whole pixels, each with a level, filed by tile to find the highest level under a new one. */
export class OverlapGrid {
  private columns = 0;
  /** For each tile, where its latest entry starts. */
  private heads = new Int32Array(0);
  /** For each tile, the highest level among its entries. */
  private ceilings = new Int32Array(0);
  private entries = new Int32Array(1024 * STRIDE);
  private used = 0;

  /** Forgets everything. Rectangles must then lie between the origin and `width, height`. */
  reset(width: number, height: number): void {
    this.columns = (width >> TILE_SHIFT) + 1;
    const tiles = this.columns * ((height >> TILE_SHIFT) + 1);
    if (this.heads.length < tiles) {
      this.heads = new Int32Array(tiles);
      this.ceilings = new Int32Array(tiles);
    }
    this.heads.fill(NONE, 0, tiles);
    this.ceilings.fill(0, 0, tiles);
    this.used = 0;
  }

  /** The highest level among the rectangles that overlap `area`, or `atLeast` if that is higher. */
  highestUnder(area: Rect, atLeast: number): number {
    const { entries, heads, ceilings, columns } = this;
    const left = area.left | 0;
    const top = area.top | 0;
    const right = area.right | 0;
    const bottom = area.bottom | 0;
    let highest = atLeast;
    for (let row = top >> TILE_SHIFT; row << TILE_SHIFT < bottom; row++) {
      for (let column = left >> TILE_SHIFT; column << TILE_SHIFT < right; column++) {
        const tile = row * columns + column;
        for (let at = heads[tile]; at !== NONE && ceilings[tile] > highest; at = entries[at + 5]) {
          const overlaps =
            entries[at] < right && entries[at + 1] < bottom && entries[at + 2] > left && entries[at + 3] > top;
          if (overlaps && entries[at + 4] > highest) highest = entries[at + 4];
        }
      }
    }
    return highest;
  }

  /** `level` must be at least that of everything under `area`. */
  insert(area: Rect, level: number): void {
    const { heads, ceilings, columns } = this;
    const left = area.left | 0;
    const top = area.top | 0;
    const right = area.right | 0;
    const bottom = area.bottom | 0;
    for (let y = top & -TILE_SIZE; y < bottom; y += TILE_SIZE) {
      for (let x = left & -TILE_SIZE; x < right; x += TILE_SIZE) {
        if (this.used === this.entries.length) this.grow();
        const { entries, used } = this;
        const tile = (y >> TILE_SHIFT) * columns + (x >> TILE_SHIFT);
        const hidesTile = left <= x && top <= y && right >= x + TILE_SIZE && bottom >= y + TILE_SIZE;
        entries[used] = left;
        entries[used + 1] = top;
        entries[used + 2] = right;
        entries[used + 3] = bottom;
        entries[used + 4] = level;
        entries[used + 5] = hidesTile ? NONE : heads[tile];
        heads[tile] = used;
        if (level > ceilings[tile]) ceilings[tile] = level;
        this.used += STRIDE;
      }
    }
  }

  private grow(): void {
    const grown = new Int32Array(2 * this.entries.length);
    grown.set(this.entries);
    this.entries = grown;
  }
}
