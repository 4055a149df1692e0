import type { Context } from "../../core/index.js";
import { isAbort, isThenable } from "../common/delegate-answers.js";

/** A load that brought nothing is not tried again sooner than this, however much the user scrolls. */
const RETRY_MS = 1000;

/** Decides when more items are asked for: once for each count, and again only when the user asks for more. */
export class Loader {
  /** Whether a task or promise from `loadMore` is running. */
  pending = false;
  private askedAt: { readonly count: number; readonly time: number } | undefined;
  /** Whether the last load is known to be over. One that shows no sign of running may be going on unseen. */
  private ended = false;
  private wasLoading = false;

  /** The items are other ones now. */
  reset(): void {
    this.askedAt = undefined;
  }

  /** Notes what the delegate's `loading` says. */
  observe(loading: boolean): void {
    if (this.wasLoading && !loading) this.ended = true;
    this.wasLoading = loading;
  }

  /** The user scrolled on, or came back to the end. */
  allowRetry(now: number): void {
    if (this.ended && this.askedAt && now - this.askedAt.time >= RETRY_MS) this.reset();
  }

  request<T>(count: number, cx: Context<T>, load: () => unknown): void {
    if (this.pending || this.askedAt?.count === count) return;
    this.askedAt = { count, time: cx.now() };
    this.ended = false;
    const end = (): void => {
      this.pending = false;
      this.ended = true;
      cx.notify();
    };
    const fail = (error: unknown): void => {
      if (!isAbort(error)) cx.reportError(error);
      end();
    };
    try {
      const work = load();
      this.pending = isThenable(work);
      if (isThenable(work)) work.then(end, fail);
      cx.notify();
    } catch (error) {
      fail(error);
    }
  }
}
