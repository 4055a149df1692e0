import { Task } from "../../core/index.js";
import { isThenable, whenSettled } from "../common/thenables.js";

interface SearchHost {
  perform(query: string, signal: AbortSignal): unknown;
  finished(): void;
  /** It failed or was cancelled, and there are no new results. */
  stopped(): void;
  report(error: unknown): void;
}

/** Runs one search at a time, so that an old answer cannot arrive after a newer one. */
export class SearchQueue {
  query = "";
  private running: { readonly work: PromiseLike<unknown>; readonly controller: AbortController } | undefined;

  constructor(private readonly host: SearchHost) {}

  get pending(): boolean {
    return this.running !== undefined;
  }

  setQuery(query: string): void {
    this.query = query;
    const { running } = this;
    running?.controller.abort();
    // A promise cannot be stopped from changing the delegate's items, so the next search starts when it has ended.
    if (running && !(running.work instanceof Task)) return;
    if (running?.work instanceof Task) running.work.dispose();
    this.start();
  }

  /** Ends the search for good, as when its list is released. */
  stop(): void {
    this.running?.controller.abort();
    this.running = undefined;
  }

  private start(): void {
    const controller = new AbortController();
    this.running = undefined;
    let work: unknown;
    try {
      work = this.host.perform(this.query, controller.signal);
    } catch (error) {
      this.fail(error);
      return;
    }
    if (!isThenable(work)) {
      this.host.finished();
      return;
    }
    const running = { work, controller };
    this.running = running;
    const end = (tellHost: () => void): void => {
      if (this.running !== running) return;
      this.running = undefined;
      if (controller.signal.aborted) this.start();
      else tellHost();
    };
    whenSettled(work, {
      done: () => end(() => this.host.finished()),
      cancelled: () => end(() => this.host.stopped()),
      failed: (error) => end(() => this.fail(error)),
    });
  }

  private fail(error: unknown): void {
    this.host.report(error);
    this.host.stopped();
  }
}
