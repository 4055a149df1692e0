import type { Point, Window } from "../../core/index.js";
import type { TableModel } from "./model.js";

/** Pixels a millisecond for each pixel that the pointer is past the edge. */
const SPEED = 0.015;
const LEAST_SPEED = 0.1;
/** Caps the time of one step, so that a late frame does not scroll far at once. */
const LONGEST_STEP_MS = 50;

/** How far `value` lies outside `min..max`, negative before it. */
export function overshoot(value: number, min: number, max: number): number {
  return value < min ? value - min : Math.max(0, value - max);
}

/** Scrolls a table for as long as a drag pulls at its edge. */
export class AutoScroll {
  private pull: Point = { x: 0, y: 0 };
  private running = false;

  constructor(
    private readonly table: TableModel,
    private readonly window: Window,
    /** Called once each step is laid out, since other cells are then under the pointer. */
    private readonly onScroll: () => void,
  ) {}

  /** `pull` is how far the pointer is past the edges. */
  setPull(pull: Point): void {
    this.pull = pull;
    if (!this.running && (pull.x !== 0 || pull.y !== 0)) this.requestStep();
  }

  stop(): void {
    this.pull = { x: 0, y: 0 };
  }

  private requestStep(): void {
    const { cx, scroll } = this.table;
    const since = cx.now();
    this.running = true;
    this.window.onNextFrame(() => {
      const elapsed = Math.max(1, Math.min(LONGEST_STEP_MS, cx.now() - since));
      const travel = (pull: number): number => (Math.sign(pull) * LEAST_SPEED + pull * SPEED) * elapsed;
      this.running = false;
      if (!scroll.scrollBy(travel(this.pull.x), travel(this.pull.y))) return;
      this.window.afterLayout(this.onScroll);
      this.requestStep();
    });
  }
}
