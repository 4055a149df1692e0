const MAX_LISTED = 100_000;

/** A part of a lookup: its type, with extensions resolved, the lookup's flags, and where it is in the table. */
export interface Subtable {
  readonly type: number;
  readonly flags: number;
  readonly at: number;
}

/** Reads an OpenType GSUB or GPOS table. Reading past its end gives 0. */
export class LayoutTable {
  private listed = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly extensionType: number,
  ) {}

  /** Whether so much was read that lists now come back empty. The lists of a damaged table can multiply endlessly. */
  get isTooLarge(): boolean {
    return this.listed > MAX_LISTED;
  }

  u16(at: number): number {
    return at + 1 < this.bytes.length ? (this.bytes[at] << 8) | this.bytes[at + 1] : 0;
  }

  /** What the 16-bit offset at `base + field` points to. */
  follow(base: number, field: number): number {
    return base + this.u16(base + field);
  }

  /** The values that follow a count at `at`, each `stride` bytes apart and `skip` bytes into its record. */
  list(at: number, stride = 2, skip = 0): number[] {
    const values: number[] = [];
    this.listed += this.u16(at) + 1;
    if (this.isTooLarge) return values;
    for (let index = 0; index < this.u16(at); index++) values.push(this.u16(at + 2 + index * stride + skip));
    return values;
  }

  /** A glyph's index in the coverage table at `at`, or -1. */
  coverage(at: number, glyph: number): number {
    const isList = this.u16(at) === 1;
    const record = isList ? this.findRange(at + 2, 2, 0, glyph) : this.findRange(at + 2, 6, 2, glyph);
    if (record < 0) return -1;
    return isList ? (record - at - 4) / 2 : this.u16(record + 4) + glyph - this.u16(record);
  }

  /** A glyph's class in the class definition that the offset at `base + field` points to. */
  classOf(base: number, field: number, glyph: number): number {
    const at = this.follow(base, field);
    if (at === base) return 0;
    if (this.u16(at) === 1) {
      const index = glyph - this.u16(at + 2);
      return index >= 0 && index < this.u16(at + 4) ? this.u16(at + 6 + index * 2) : 0;
    }
    const record = this.findRange(at + 2, 6, 2, glyph);
    return record < 0 ? 0 : this.u16(record + 4);
  }

  /** The subtables that these features, or a required one, may use in any script, language and variation. */
  subtables(tags: readonly string[]): Subtable[] {
    const [scripts, features, lookups] = [4, 6, 8].map((field) => this.follow(0, field));
    if (features === 0 || lookups === 0) return [];
    const wanted = new Set<number>();
    for (const script of this.list(scripts, 6, 4).map((offset) => scripts + offset)) {
      for (const offset of [this.u16(script), ...this.list(script + 2, 6, 4)]) {
        if (offset !== 0) wanted.add(this.u16(script + offset + 2));
      }
    }
    const used: number[] = [];
    for (const [index, offset] of this.list(features, 6, 4).entries()) {
      const record = features + 2 + index * 6;
      if (tags.includes(String.fromCharCode(...this.bytes.subarray(record, record + 4)))) wanted.add(index);
      if (wanted.has(index)) used.push(features + offset);
    }
    const indices = new Set([...used, ...this.variants(wanted)].flatMap((feature) => this.list(feature + 2)));
    return [...indices].flatMap((index) => {
      const lookup = this.follow(lookups, 2 + index * 2);
      const [type, flags] = [this.u16(lookup), this.u16(lookup + 2)];
      return this.list(lookup + 4).map((offset) => {
        const at = lookup + offset;
        if (type !== this.extensionType) return { type, flags, at };
        return { type: this.u16(at + 2), flags, at: at + this.u32(at + 4) };
      });
    });
  }

  private u32(at: number): number {
    return this.u16(at) * 0x10000 + this.u16(at + 2);
  }

  /** The feature tables that a variable font puts in the place of the `wanted` ones at some weights. */
  private variants(wanted: ReadonlySet<number>): number[] {
    const variations = this.u16(2) > 0 ? this.u32(10) : 0;
    const found: number[] = [];
    for (let index = 0; variations > 0 && index < this.u16(variations + 6); index++) {
      const table = variations + this.u32(variations + 12 + index * 8);
      for (const [rank, feature] of this.list(table + 4, 6).entries()) {
        if (wanted.has(feature)) found.push(table + this.u32(table + 8 + rank * 6));
      }
    }
    return found;
  }

  /** Of the sorted records after the count at `at`, the one whose first and last glyph enclose `glyph`, or -1. */
  private findRange(at: number, stride: number, lastField: number, glyph: number): number {
    for (let low = 0, high = this.u16(at); low < high; ) {
      const middle = (low + high) >> 1;
      const record = at + 2 + middle * stride;
      if (glyph < this.u16(record)) high = middle;
      else if (glyph > this.u16(record + lastField)) low = middle + 1;
      else return record;
    }
    return -1;
  }
}
