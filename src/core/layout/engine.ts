import type { Config, Yoga } from "yoga-layout/load";
import type { ShortcutCounts } from "../host/shortcuts.js";
import { YogaLine } from "./yoga.js";

/** For each use, a line is kept for each count of items below this, and one for all longer lines. */
const KEPT_LINES = 12;

/** What the layouts of one app share: Yoga. */
export class LayoutEngine {
  private readonly config: Config;
  private readonly lines: Array<YogaLine | undefined> = new Array(2 * (KEPT_LINES + 1)).fill(undefined);

  constructor(
    private readonly yoga: Yoga,
    readonly fastPaths: boolean,
  ) {
    this.config = yoga.Config.create();
    // Boxes snap to device pixels when painted.
    this.config.setPointScaleFactor(0);
  }

  /** A line of `count` items, good until the next call. */
  line(count: number, use: "share" | "place"): YogaLine {
    const place = 2 * Math.min(count, KEPT_LINES) + (use === "share" ? 0 : 1);
    const kept = this.lines[place];
    if (kept?.count === count) return kept;
    kept?.free();
    const line = new YogaLine(this.yoga, this.config, count);
    this.lines[place] = line;
    return line;
  }

  /** Flexes items of no size to fill `space`, in proportion to their `weights`, and returns their sizes. */
  share(space: number, weights: readonly number[]): number[] {
    const most = weights.reduce((a, b) => Math.max(a, b), 0);
    if (most === 0 || space === 0) return weights.map(() => 0);
    const line = this.line(weights.length, "share");
    for (let ix = 0; ix < weights.length; ix++) line.setItem(ix, 0, weights[ix] / most, 0, 0);
    line.layOut(space, 0, "start");
    const shares = weights.map((_, ix) => line.sizeOf(ix));
    // Yoga's floats have 32 bits. Scaling takes their error out of the sum, and leaves equal shares equal.
    const sum = shares.reduce((a, b) => a + b, 0);
    return sum === space || sum === 0 ? shares : shares.map((share) => (share * space) / sum);
  }

  dispose(): void {
    for (const line of this.lines) line?.free();
    this.lines.fill(undefined);
    this.config.free();
  }
}

/** What the layouts of one window share. */
export interface LayoutContext {
  readonly engine: LayoutEngine;
  /** Runs of the general layout, the living boxes that have taken part in one, and the boxes that those runs visited. */
  readonly stats: { layouts: number; layoutNodes: number; layoutSteps: number };
  readonly shortcuts: ShortcutCounts;
}
