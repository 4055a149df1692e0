import { type AppContext, Task } from "../../core/index.js";

/** Whether `value` can be awaited: a task, a promise of any realm or library, or the like. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** The three ways in which work ends. */
export interface Outcomes {
  done?(value: unknown): void;
  /** A task was disposed, or a request aborted. That is not a failure. */
  cancelled?(): void;
  failed(error: unknown): void;
}

/** Calls one of `outcomes` when `work` ends, and never before returning. */
export function whenSettled(work: PromiseLike<unknown>, { done, cancelled, failed }: Outcomes): void {
  const rejected = (error: unknown): void =>
    (error as Error | undefined)?.name === "AbortError" ? cancelled?.() : failed(error);
  // A task is taken over at once, or it might report its failure too. Other thenables may throw or call back at once.
  (work instanceof Task ? work : Promise.resolve(work)).then(done, rejected);
}

/** Takes what an app's listener returned, so that an async one's failure reaches `onError`. A task reports its own. */
export function reportRejection(cx: AppContext, result: unknown): void {
  if (!isThenable(result) || result instanceof Task) return;
  Promise.resolve(result).catch((error: unknown) => cx.reportError(error));
}
