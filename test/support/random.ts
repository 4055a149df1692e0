/** A seeded source of random values (a 32-bit linear congruential generator, scrambled), so failures can be replayed. */
export class Random {
  private state: number;

  constructor(readonly seed: number) {
    this.state = seed >>> 0;
  }

  /** A number from `min` up to, but not including, `max`. */
  float(min = 0, max = 1): number {
    this.state = (Math.imul(this.state, 1664525) + 1013904223) >>> 0;
    // Without scrambling, neighbouring seeds would start with neighbouring values.
    let bits = Math.imul(this.state ^ (this.state >>> 16), 0x45d9f3b);
    bits = Math.imul(bits ^ (bits >>> 16), 0x45d9f3b);
    return min + (((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32) * (max - min);
  }

  /** A whole number from `min` to `max`, both included. */
  int(min: number, max: number): number {
    return Math.floor(this.float(min, max + 1));
  }

  /** True with the given probability. */
  chance(probability = 0.5): boolean {
    return this.float() < probability;
  }

  /** One of the items. */
  pick<T>(items: readonly T[]): T {
    if (items.length === 0) throw new RangeError("Random.pick needs at least one item");
    return items[this.int(0, items.length - 1)] as T;
  }
}
