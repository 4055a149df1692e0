/** A change after a calm is shown this soon, unless more frames follow. */
const FIRST_DELAY = 40;
/** Frames have stopped when there was none for this long. */
export const CALM = 150;
/** While frames keep coming. */
const PERIOD = 1000;

/** Chooses when the mirror catches up. A frame costs it one look at the clock, and no timer. */
export class SyncSchedule {
  private timer: ReturnType<typeof setTimeout> | undefined;
  private lastChange = Number.NEGATIVE_INFINITY;
  private staleSince = 0;
  private isIsolated = false;

  constructor(
    private readonly sync: (isMoving: boolean) => void,
    private readonly isFramePending: () => boolean,
  ) {}

  get isStale(): boolean {
    return this.timer !== undefined;
  }

  changed(): void {
    const now = performance.now();
    this.isIsolated = now - this.lastChange >= CALM;
    this.lastChange = now;
    if (this.isStale) return;
    this.staleSince = now;
    this.wait(FIRST_DELAY);
  }

  /** The mirror is up to date, or gone. */
  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }

  private wait(delay: number): void {
    this.timer = setTimeout(() => {
      const now = performance.now();
      // On a slow machine frames are far apart without having stopped, and syncing after each would slow them further.
      const calmAt = this.isFramePending() ? now + CALM : this.isIsolated ? now : this.lastChange + CALM;
      const remaining = Math.min(calmAt, this.staleSince + PERIOD) - now;
      if (remaining > 1) return this.wait(remaining);
      this.timer = undefined;
      this.sync(calmAt - now > 1);
    }, delay);
  }
}
