const SLICE_MS = 30;
const REPORT_MS = 150;

/** Long work, which yields the share that is done wherever it can be paused. */
export type Work<T> = Generator<number, T, void>;

/** Runs `work` as the stretch of a larger work from the share `from` to the share `to`. */
export function* part<T>(work: Work<T>, from: number, to: number): Work<T> {
  for (let step = work.next(); ; step = work.next()) {
    if (step.done) return step.value;
    yield from + step.value * (to - from);
  }
}

/** Thrown out of a job that a newer one has replaced. */
export class Cancelled extends Error {}

/** One request to the worker. */
export class Job {
  cancelled = false;
  private reportedAt = performance.now();

  constructor(private readonly onProgress: (share: number) => void) {}

  /** Passes progress on now and then, and so never for work that is over before a bar could be seen. */
  readonly report = (share: number): void => {
    if (performance.now() - this.reportedAt < REPORT_MS) return;
    this.reportedAt = performance.now();
    this.onProgress(share);
  };

  /** Does the work in slices, between which newer requests are heard. */
  async run<T>(work: Work<T>): Promise<T> {
    for (;;) {
      await nextTask();
      if (this.cancelled) throw new Cancelled();
      const deadline = performance.now() + SLICE_MS;
      let step = work.next();
      while (!step.done && performance.now() < deadline) step = work.next();
      if (step.done) return step.value;
      this.report(step.value);
    }
  }
}

/** A timer would wait 4 ms, and much longer in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}
