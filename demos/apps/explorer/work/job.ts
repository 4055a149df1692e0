const SLICE_MS = 40;
const PROGRESS_STEPS = 50;

/** Thrown into a job that a newer one has replaced. */
export class Cancelled extends Error {}

/** Long work in the worker, which stops now and then so that newer requests are heard. */
export class Job {
  cancelled = false;
  private lastPause = performance.now();
  private lastStep = -1;

  constructor(private readonly onProgress: (share: number) => void) {}

  /** Passes progress on when it is enough to see. */
  readonly report = (share: number): void => {
    const step = Math.floor(share * PROGRESS_STEPS);
    if (step !== this.lastStep) this.onProgress(share);
    this.lastStep = step;
  };

  /** Call it often, with the share of the present step that is done. */
  async breathe(share: number): Promise<void> {
    if (performance.now() - this.lastPause > SLICE_MS) {
      this.report(share);
      await new Promise((resolve) => setTimeout(resolve));
      this.lastPause = performance.now();
    }
    if (this.cancelled) throw new Cancelled();
  }
}
