/** Long enough for whoever mounted first to see the result and quit it. */
const HANDOVER_TIMEOUT = 1000;

const leases = /* @__PURE__ */ new WeakMap<HTMLCanvasElement, Set<CanvasLease>>();

/** Whether a mount or a window is using the canvas, or waiting for it. */
export function isLeased(canvas: HTMLCanvasElement): boolean {
  return !!leases.get(canvas)?.size;
}

/**
 * A place in the queue for a canvas. React's strict mode mounts twice and quits the first app when it arrives, so the
 * second mount has to wait its turn.
 */
export class CanvasLease {
  private readonly queue: Set<CanvasLease>;
  private readonly earlier: Promise<void>[];
  private readonly ended: Promise<void>;
  private resolveEnded!: () => void;
  private occupies = false;

  constructor(readonly canvas: HTMLCanvasElement) {
    this.queue = leases.get(canvas) ?? new Set();
    this.earlier = [...this.queue].map((lease) => lease.ended);
    this.ended = new Promise((resolve) => {
      this.resolveEnded = resolve;
    });
    leases.set(canvas, this.queue.add(this));
  }

  get isFirst(): boolean {
    return this.earlier.length === 0;
  }

  /** Resolves when all earlier leases have ended, or plainly are not about to. */
  async turn(): Promise<void> {
    if (this.isFirst) return;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const timeout = new Promise((resolve) => {
      timer = setTimeout(resolve, HANDOVER_TIMEOUT * this.earlier.length);
    });
    await Promise.race([Promise.all(this.earlier), timeout]);
    clearTimeout(timer);
  }

  occupy(): void {
    if ([...this.queue].some((lease) => lease.occupies)) {
      this.end();
      throw new Error("This canvas already shows a window. Quit its app, or close the window, before using it again.");
    }
    this.occupies = true;
  }

  end(): void {
    this.queue.delete(this);
    this.resolveEnded();
  }
}
