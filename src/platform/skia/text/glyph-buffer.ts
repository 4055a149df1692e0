/** The glyphs of the paragraph that is being shaped, in reading order. Lengths are in HarfBuzz's units. */
export class GlyphBuffer {
  count = 0;
  /** Whether any entry of `dxs` or `ys` is set. Otherwise all are 0. */
  hasOffsets = false;
  // Plain arrays, because their slices are what shaped text keeps, and those of typed arrays are slow to make.
  readonly glyphs: number[] = [];
  readonly clusters: number[] = [];
  /** A cluster's whole advance is on its first glyph. */
  readonly advances: number[] = [];
  /** To the right of the edge at which the cluster is entered. */
  readonly dxs: number[] = [];
  /** Below the baseline. */
  readonly ys: number[] = [];

  clear(): void {
    if (this.hasOffsets) {
      for (let index = 0; index < this.count; index++) this.dxs[index] = this.ys[index] = 0;
    }
    this.count = 0;
    this.hasOffsets = false;
  }

  /** Removes the glyphs of the text from `offset` on. */
  dropFrom(offset: number): void {
    while (this.count > 0 && this.clusters[this.count - 1] >= offset) {
      this.count--;
      this.dxs[this.count] = this.ys[this.count] = 0;
    }
  }

  /** Makes room for `more` glyphs. */
  reserve(more: number): void {
    while (this.glyphs.length < this.count + more) {
      for (const array of [this.glyphs, this.clusters, this.advances, this.dxs, this.ys]) array.push(0);
    }
  }

  /** Adds a glyph with no offset, for which there must be room. */
  add(glyph: number, cluster: number, advance: number): void {
    this.glyphs[this.count] = glyph;
    this.clusters[this.count] = cluster;
    this.advances[this.count++] = advance;
  }
}
