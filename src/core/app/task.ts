import type { Window } from "../window/window.js";
import type { App } from "./app.js";
import type { UpdateResult } from "./entity.js";
import { activeRuntime, type Runtime } from "./runtime.js";
import type { Lifetime } from "./subscription.js";

/** Asynchronous work that can be awaited and cancelled. Awaiting a cancelled task rejects with an `AbortError`. */
export class Task<T = void> implements PromiseLike<T> {
  /** @internal Lets the runtime tell a task from other thenables without importing this file. */
  readonly reportsOwnFailure = true;
  private readonly controller = new AbortController();
  private readonly promise: Promise<T>;
  private reject!: (reason: unknown) => void;
  private finished = false;
  private awaited = false;
  private readonly cancel = (): void => this.dispose();

  /** @internal */
  constructor(
    start: (signal: AbortSignal) => T | PromiseLike<T>,
    private owners: readonly Lifetime[] = [],
    private readonly appLifetime?: Lifetime,
    report?: (error: unknown) => void,
  ) {
    this.promise = new Promise<T>((resolve, reject) => {
      this.reject = reject;
      // The work starts after the update that spawned it, when an entity under construction can be used.
      Promise.resolve()
        .then(() => {
          this.signal.throwIfAborted();
          return start(this.signal);
        })
        .finally(() => this.finish())
        .then(resolve, (error: unknown) => {
          if (!this.signal.aborted && !this.awaited) report?.(error);
          reject(error);
        });
    });
    this.promise.catch(() => {});
    for (const owner of owners) owner.add(this.cancel);
  }

  /** A task whose result is known already. */
  static ready(): Task<void>;
  static ready<T>(value: T): Task<T>;
  static ready(value?: unknown): Task<unknown> {
    return new Task(() => value);
  }

  /** Aborted when the task is cancelled. Pass it to `fetch` and the like. */
  get signal(): AbortSignal {
    return this.controller.signal;
  }

  /** Cancels the task: its timers reject and its updates do nothing. */
  dispose(): void {
    if (this.finished) return;
    this.finish();
    this.controller.abort();
    this.reject(this.signal.reason);
  }

  /** Lets the task outlive its entity and window. It still ends when the app quits. */
  detach(): void {
    if (this.finished) return;
    this.leaveOwners();
    this.owners = this.appLifetime ? [this.appLifetime] : [];
    this.appLifetime?.add(this.cancel);
  }

  /** Whoever handles the task's failure takes it over from `onError`. */
  // biome-ignore lint/suspicious/noThenProperty: a task is meant to be awaited.
  then<A = T, B = never>(
    onValue?: ((value: T) => A | PromiseLike<A>) | null,
    onError?: ((reason: unknown) => B | PromiseLike<B>) | null,
  ): Promise<A | B> {
    this.awaited = true;
    return this.promise.then(onValue, onError);
  }

  /** As on a promise; like `then`, it takes the failure over from `onError`. */
  catch<B>(onError: (reason: unknown) => B | PromiseLike<B>): Promise<T | B> {
    return this.then(undefined, onError);
  }

  private finish(): void {
    this.finished = true;
    this.leaveOwners();
  }

  private leaveOwners(): void {
    for (const owner of this.owners) owner.delete(this.cancel);
  }
}

/** What a task can do between its awaits. */
export class AsyncApp {
  /** @internal */
  constructor(
    private readonly app: App,
    /** Aborted when the task is cancelled. */
    readonly signal: AbortSignal,
  ) {}

  /** Resolves after `delay` milliseconds on the app's clock, and rejects if the task is cancelled first. */
  timer(delay: number): Promise<void> {
    return sleep(this.app.runtime, delay, this.signal);
  }

  /** Runs `work` with the app, unless the task was cancelled. */
  update<R>(work: (cx: App) => R): UpdateResult<R> {
    if (this.signal.aborted) return { ok: false, reason: "cancelled" };
    return { ok: true, value: this.app.runtime.update(() => work(this.app)) };
  }
}

/** The context of a task that belongs to a window. */
export class AsyncWindow extends AsyncApp {
  /** @internal */
  constructor(
    app: App,
    signal: AbortSignal,
    readonly window: Window,
  ) {
    super(app, signal);
  }
}

/**
 * Timers for code that has no context at hand.
 * @deprecated With several apps it may use the wrong one's clock, and it does not stop with a task. Use `cx.timer`
 * inside `cx.spawn`.
 */
export const Timer = {
  /** Resolves after `delay` milliseconds on the clock of the app that ran last. */
  after(delay: number): Promise<void> {
    const runtime = activeRuntime();
    if (!runtime) throw new Error("Timer.after(): no app is running");
    checkDelay(delay, "Timer.after()");
    return new Promise((resolve) => {
      const cancel = runtime.platform.clock.setTimeout(() => {
        runtime.lifetime.delete(cancel);
        runtime.update(resolve);
      }, delay);
      runtime.lifetime.add(cancel);
    });
  },
};

export function checkDelay(delay: number, call: string): void {
  if (!Number.isFinite(delay)) throw new Error(`${call}: the delay must be a finite number, not ${delay}`);
}

function sleep(runtime: Runtime, delay: number, signal: AbortSignal): Promise<void> {
  checkDelay(delay, "timer()");
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const abort = (): void => {
      cancel();
      reject(signal.reason);
    };
    const cancel = runtime.platform.clock.setTimeout(() => {
      signal.removeEventListener("abort", abort);
      runtime.update(resolve);
    }, delay);
    signal.addEventListener("abort", abort, { once: true });
  });
}

export function spawnTask<T>(
  runtime: Runtime,
  owners: readonly Lifetime[],
  ownerName: () => string,
  work: (signal: AbortSignal) => T | PromiseLike<T>,
): Task<T> {
  const start = (signal: AbortSignal): T | PromiseLike<T> => runtime.update(() => work(signal));
  return new Task(start, owners, runtime.lifetime, (error) => runtime.report(error, `A task of ${ownerName()}`));
}
