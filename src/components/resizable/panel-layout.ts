import type { SavedPanel } from "./saved-sizes.js";
import { type Claim, fitSizes, type Limits, ownSize, sum, transfer } from "./sizing.js";

/** What a panel's builder says about it. */
export interface PanelSpec extends Limits {
  readonly key: string;
  readonly size: number | undefined;
  readonly visible: boolean;
}

/** How the panels differ from what their builders say, by key. */
export type Adjustments = ReadonlyMap<string, SavedPanel>;

const EPSILON = 1e-6;

export function sameSizes(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && a.every((size, ix) => Math.abs(size - b[ix]) < EPSILON);
}

/** A group's panels in a container. It never changes. A handle goes by the index of the panel before it. */
export class PanelLayout {
  /** Of every panel; 0 for a hidden one. */
  readonly sizes: readonly number[];
  /** The indices of the visible panels. */
  readonly shown: readonly number[];

  constructor(
    readonly specs: readonly PanelSpec[],
    /** `undefined` until the container is measured. */
    readonly length: number | undefined,
    readonly adjustments: Adjustments,
  ) {
    this.shown = specs.flatMap((spec, ix) => (spec.visible ? [ix] : []));
    const claims = this.shown.map((ix) => this.claim(ix));
    const fitted = length === undefined ? claims.map(ownSize) : fitSizes(claims, length);
    const sizes = specs.map(() => 0);
    for (const [at, ix] of this.shown.entries()) sizes[ix] = fitted[at];
    this.sizes = sizes;
  }

  adjusted(adjustments: Adjustments): PanelLayout {
    return new PanelLayout(this.specs, this.length, adjustments);
  }

  /** Moves a handle right or down. */
  moveHandle(handle: number, pixels: number): PanelLayout {
    return this.withSizes(this.pushed(handle, pixels));
  }

  /** Moves a handle as far as it takes for the panel before it to have `size`, or to come nearest. */
  placeHandle(handle: number, size: number): PanelLayout {
    return this.withSizes(transfer(this.sizes, this.specs, [handle], this.after(handle), size - this.sizes[handle]));
  }

  /** Gives the sized panel beside a handle its first size again, or evens out two that have none. */
  resetHandle(handle: number): PanelLayout {
    const [next] = this.after(handle);
    const first = this.adjusted(new Map()).sizes;
    const { specs, sizes } = this;
    if (specs[handle].size !== undefined) return this.moveHandle(handle, first[handle] - sizes[handle]);
    if (specs[next].size !== undefined) return this.moveHandle(handle, sizes[next] - first[next]);
    return this.placeHandle(handle, (sizes[handle] + sizes[next]) / 2);
  }

  /** Resizes one panel at the cost of those after it, then of those before. */
  resizePanel(ix: number, size: number): PanelLayout {
    const others = [...this.after(ix), ...this.upTo(ix - 1)];
    return this.withSizes(transfer(this.sizes, this.specs, [ix], others, size - this.sizes[ix]));
  }

  /** The sizes between which a handle can bring the panel before it, or `undefined` if the handle cannot move. */
  reach(handle: number): Limits | undefined {
    const [back, forth] = [this.pushed(handle, -Number.MAX_VALUE), this.pushed(handle, Number.MAX_VALUE)];
    return sameSizes(back, forth) ? undefined : { min: back[handle], max: forth[handle] };
  }

  private pushed(handle: number, pixels: number): number[] {
    return transfer(this.sizes, this.specs, this.upTo(handle), this.after(handle), pixels);
  }

  private upTo(last: number): number[] {
    return this.shown.filter((ix) => ix <= last).reverse();
  }

  private after(first: number): number[] {
    return this.shown.filter((ix) => ix > first);
  }

  private claim(ix: number): Claim {
    const { key, size, min, max } = this.specs[ix];
    const kept: { size?: number; weight?: number } = this.adjustments.get(key) ?? {};
    return {
      min,
      max,
      sized: size !== undefined,
      amount: size === undefined ? (kept.weight ?? 1) : (kept.size ?? size),
    };
  }

  private withSizes(sizes: readonly number[]): PanelLayout {
    if (sameSizes(sizes, this.sizes)) return this;
    const unsized = this.shown.filter((ix) => this.specs[ix].size === undefined);
    // The visible weights keep their total, so that a hidden panel's weight still stands for the size that it had.
    const weight = sum(unsized.map((ix) => this.claim(ix).amount)) || 1;
    const pixels = sum(unsized.map((ix) => sizes[ix]));
    const adjustments = new Map(this.adjustments);
    for (const ix of this.shown) {
      const { key, size } = this.specs[ix];
      const now = Math.max(0, sizes[ix]);
      if (size !== undefined) adjustments.set(key, { size: now });
      else if (pixels > EPSILON) adjustments.set(key, { weight: weight * (now / pixels) });
    }
    return this.adjusted(adjustments);
  }
}
