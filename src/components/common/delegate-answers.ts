/** Passes on the count that a delegate's `call` returned, if it is one. */
export function checkCount(count: number, call: string): number {
  if (Number.isSafeInteger(count) && count >= 0) return count;
  throw new Error(`${call} must return a whole number from 0 up, not ${String(count)}`);
}

/** Whether a delegate returned a task or a promise. */
export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === "function";
}

/** A task that its owner cancelled did not fail. */
export function isAbort(error: unknown): boolean {
  return (error as Error | undefined)?.name === "AbortError";
}
