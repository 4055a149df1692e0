import type { Clock } from "../../core/host/platform.js";

/** A clock that moves only when told to. */
export class ManualClock implements Clock {
  private time = 0;
  private readonly timers = new Set<{ readonly due: number; readonly callback: () => void }>();

  get pendingTimers(): number {
    return this.timers.size;
  }

  now(): number {
    return this.time;
  }

  setTimeout(callback: () => void, delay: number): () => void {
    const timer = { due: this.time + Math.max(0, delay), callback };
    this.timers.add(timer);
    return () => this.timers.delete(timer);
  }

  /** Moves to the first timer due by `limit` and fires it. With none, moves to `limit` and returns false. */
  stepTo(limit: number): boolean {
    let first: { due: number; callback: () => void } | undefined;
    for (const timer of this.timers) if (timer.due <= limit && (!first || timer.due < first.due)) first = timer;
    this.time = first?.due ?? limit;
    if (!first) return false;
    this.timers.delete(first);
    first.callback();
    return true;
  }
}
