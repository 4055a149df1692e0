import { Task } from "../../core/index.js";
import { isThenable } from "../common/delegate-answers.js";

interface SearchHost {
  perform(query: string, signal: AbortSignal): unknown;
  finished(): void;
  failed(error: unknown): void;
}

/** Runs one search at a time, so that an old answer cannot arrive after a newer one. */
export class Search {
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
      this.host.failed(error);
      return;
    }
    if (!isThenable(work)) {
      this.host.finished();
      return;
    }
    const running = { work, controller };
    this.running = running;
    const end = (report: () => void): void => {
      if (this.running !== running) return;
      this.running = undefined;
      if (controller.signal.aborted) this.start();
      else report();
    };
    work.then(
      () => end(() => this.host.finished()),
      (error: unknown) => end(() => this.host.failed(error)),
    );
  }
}
