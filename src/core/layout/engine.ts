import type { Config, Yoga } from "yoga-layout/load";
import type { ShortcutCounts } from "../host/shortcuts.js";
import { createYogaConfig, yogaDefaults } from "./yoga.js";

/** What the layouts of one app share. */
export class LayoutEngine {
  readonly config: Config;
  readonly defaults = yogaDefaults();

  constructor(
    readonly yoga: Yoga,
    readonly fastPaths: boolean,
  ) {
    this.config = createYogaConfig(yoga);
  }

  dispose(): void {
    this.config.free();
  }
}

/** What the layouts of one window share. */
export interface LayoutContext {
  readonly engine: LayoutEngine;
  /** Runs of the general layout, and the living boxes that have taken part in one. */
  readonly stats: { layouts: number; layoutNodes: number };
  readonly shortcuts: ShortcutCounts;
}
