import { clamp } from "../../../core/geometry.js";

/** A change after a calm is shown this soon, unless more frames follow. */
const FIRST_DELAY = 40;
/** Frames have stopped when there was none for this long. */
export const CALM = 150;
/** A gesture is over when it has had no event for this long. */
const GESTURE_GAP = 500;
/** How long a pass is put off while frames keep coming. */
const MOVING_DELAY = 800;
/** A pass during a scroll, a drag or a held key is out of date before it ends, so it waits for all but the longest. */
const GESTURE_DELAY = 10_000;
/** Between slices that no frame drives, so that the browser lays out each by itself. */
const SLICE_GAP = 16;

/** A slice's budget: about one row of a table in a frame, and about four when there are no frames. */
const FRAME_BUDGET = 300;
const CALM_BUDGET = 1200;
/** A pass that takes longer than this doubles its budget every two seconds, which bounds it at any frame rate. */
const PATIENCE = 5000;

/** The work that a {@link SyncSchedule} times. */
export interface SyncWork {
  /** Has the pass go on with a new snapshot, which the next slices read. */
  start(isMoving: boolean): void;
  /** Runs a slice of the pass. Returns whether that finished it. */
  advance(budget: number, isMoving: boolean): boolean;
  isFramePending(): boolean;
  /** Whether the page is hidden, so that no frame can stall and timers are throttled. */
  isHidden(): boolean;
}

/** Chooses when the mirror catches up, and in what slices. A frame costs it a look at the clock, and no timer. */
export class SyncSchedule {
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** Whether there are changes that the running pass, if any, will not show. */
  private isStale = false;
  /** Whether there are changes since the last snapshot. */
  private needsSnapshot = false;
  private isHurried = true;
  private isIsolated = false;
  /** When the mirror fell behind, or the last pass ended if it has been behind since. */
  private behindSince = 0;
  private passStart: number | undefined;
  private lastChange = Number.NEGATIVE_INFINITY;
  private changeGap = 0;
  private lastGesture = Number.NEGATIVE_INFINITY;
  private lastFrame = Number.NEGATIVE_INFINITY;
  private lastSlice = Number.NEGATIVE_INFINITY;

  constructor(private readonly work: SyncWork) {}

  get isInGesture(): boolean {
    return performance.now() - this.lastGesture < GESTURE_GAP;
  }

  private get isBehind(): boolean {
    return this.isStale || this.passStart !== undefined;
  }

  changed(): void {
    const now = performance.now();
    this.changeGap = now - this.lastChange;
    this.isIsolated = this.changeGap >= CALM;
    this.lastChange = now;
    if (!this.isBehind) this.behindSince = now;
    this.isStale = this.needsSnapshot = true;
    this.timer ??= setTimeout(() => this.tick(), FIRST_DELAY);
  }

  /** The user is scrolling, dragging or holding a key. */
  putOff(): void {
    this.lastGesture = performance.now();
    this.isHurried = false;
  }

  /** The user did something whose result should not wait for an animation to end. */
  hurry(): void {
    if (this.isBehind && !this.isInGesture) this.isHurried = true;
  }

  /** A snapshot was loaded out of turn. Runs a slice of it at once, unless that could delay a frame. */
  loaded(): void {
    this.hurry();
    if (this.isInGesture || this.work.isFramePending()) return;
    this.needsSnapshot = false;
    this.slice(performance.now(), false);
  }

  /** At the end of an animation frame, whose style and layout a slice can share. */
  frameDrawn(): void {
    if (!this.isBehind) return;
    const now = performance.now();
    this.lastFrame = now;
    if ((!this.isIsolated || this.isInGesture || this.work.isFramePending()) && this.isDue(now)) this.slice(now, true);
  }

  dispose(): void {
    clearTimeout(this.timer);
    this.isStale = false;
    this.passStart = undefined;
  }

  private tick(): void {
    const { work, isInGesture } = this;
    const now = performance.now();
    const quiet = this.quietTime();
    // On a slow machine frames are far apart without having stopped.
    const isFramePending = work.isFramePending() && !work.isHidden();
    const untilCalm = isFramePending ? Math.max(CALM, quiet) : this.lastChange + quiet - now;
    // Frames that come seldom, or not at all, leave room for slices between them.
    const gap = isFramePending || isInGesture ? GESTURE_GAP : 2 * SLICE_GAP;
    try {
      if (untilCalm <= 1 && this.isBehind) this.slice(now, false);
      else if (this.isDue(now) && now - Math.max(this.lastFrame, this.lastSlice) >= gap) this.slice(now, true);
    } finally {
      const delay = Math.max(SLICE_GAP, this.isDue(now) ? Math.min(untilCalm, gap) : untilCalm);
      this.timer = this.isBehind ? setTimeout(() => this.tick(), delay) : undefined;
    }
  }

  /** How long after the last change the window counts as at rest. */
  private quietTime(): number {
    if (this.isInGesture) return clamp(2 * this.changeGap, 2 * CALM, GESTURE_GAP);
    return this.isIsolated ? 0 : CALM;
  }

  private isDue(now: number): boolean {
    if (!this.isBehind) return false;
    const waited = now - this.behindSince;
    if (this.isInGesture) return waited >= GESTURE_DELAY;
    return this.isHurried || this.passStart !== undefined || waited >= MOVING_DELAY;
  }

  private slice(now: number, isMoving: boolean): void {
    const { work } = this;
    const wasPutOff = now - this.lastSlice > 2 * GESTURE_GAP;
    const starts = this.passStart === undefined;
    this.lastSlice = now;
    if (starts || wasPutOff) this.passStart = now;
    if (starts) this.isStale = this.isHurried = false;
    if (this.needsSnapshot && (starts || wasPutOff || !isMoving)) {
      this.needsSnapshot = false;
      work.start(isMoving);
    }
    const growth = 2 ** (Math.max(0, now - (this.passStart ?? now) - PATIENCE) / 2000);
    const budget = work.isHidden() ? Number.POSITIVE_INFINITY : (isMoving ? FRAME_BUDGET : CALM_BUDGET) * growth;
    if (!work.advance(budget, isMoving)) return;
    this.passStart = undefined;
    this.behindSince = now;
    // A pass that was given a newer snapshot midway has skipped some of it.
    this.needsSnapshot ||= this.isStale;
  }
}
