import type { AppContext, Context, Window } from "../../core/index.js";
import { isThenable, whenSettled } from "../common/thenables.js";

const DEFAULT_THRESHOLD = 20;
/** The least time between two requests for the same rows, however much the user scrolls. */
const RETRY_MS = 1000;
/** After so many cancelled loads in a row the next waits, so that one that is always cancelled cannot spin. */
const IMMEDIATE_RESTARTS = 3;

/** A delegate's method, or a field of that name. */
export type DelegateFlag = boolean | ((cx: AppContext) => boolean);

/** The part of a delegate that loads rows as the user scrolls. */
export interface PagedDelegate<T> {
  readonly hasMore?: DelegateFlag;
  readonly isEof?: DelegateFlag;
  loading?(cx: AppContext): boolean;
  loadMoreThreshold?(): number;
  loadMore?(window: Window, cx: Context<T>): unknown;
}

export interface LoaderOptions {
  /** The flag that counts if a delegate has both. With neither, it is taken to be false. */
  readonly flag: "hasMore" | "isEof";
  /** Repeats a load that added no rows as soon as `loading` turns false, or the user leaves the end and returns. */
  readonly retriesAtOnce?: boolean;
  report(error: unknown): void;
}

/** One call of `loadMore`, for the rows after the first `count`. */
interface Request {
  readonly count: number;
  readonly time: number;
  /** Stays false if the call returned no promise and `loading` never changed: the load may still be running. */
  ended: boolean;
}

/** Calls a delegate's `loadMore` near the end of the rows: once for each row count, and never twice at a time. */
export class Loader<T> {
  private request: Request | undefined;
  /** Whether a task or promise from `loadMore` is running. */
  private pending = false;
  private wasLoading = false;
  private cancellations = 0;

  constructor(
    private readonly delegate: PagedDelegate<T>,
    private readonly window: Window,
    private readonly cx: Context<T>,
    private readonly options: LoaderOptions,
  ) {}

  /** Whether rows are on their way. This is also where the end of the delegate's `loading` is noticed. */
  isLoading(): boolean {
    const loading = this.pending || (this.delegate.loading?.(this.cx) ?? false);
    if (this.wasLoading && !loading && this.request && !this.request.ended) {
      this.request.ended = true;
      if (this.options.retriesAtOnce) this.reset();
    }
    this.wasLoading = loading;
    return loading;
  }

  /** Allows another request at the same row count, as after a search or for a retry. */
  reset(): void {
    this.request = undefined;
  }

  /**
   * Loads if few enough of the `count` rows are left `below` the view. `scrolledOn` says that the user has just asked
   * for what lies further down. The delegate is called after the current update, so this is safe during layout.
   */
  loadIfNear(count: number, below: number, scrolledOn = false): void {
    const { delegate, cx } = this;
    if (!delegate.loadMore || this.isLoading()) return;
    const near = below <= (delegate.loadMoreThreshold?.() ?? DEFAULT_THRESHOLD);
    if (this.request && (this.request.count !== count || this.mayRetry(this.request, near, scrolledOn))) this.reset();
    if (!near || this.request || !this.hasMore()) return;
    const request = { count, time: cx.now(), ended: false };
    this.request = request;
    cx.defer(() => this.request === request && !cx.entity().released && this.load(request));
  }

  private mayRetry({ ended, time }: Request, near: boolean, scrolledOn: boolean): boolean {
    if (!ended || (near && !scrolledOn)) return false;
    return (!near && this.options.retriesAtOnce) || this.cx.now() - time >= RETRY_MS;
  }

  private hasMore(): boolean {
    const { delegate, options } = this;
    const other = options.flag === "hasMore" ? "isEof" : "hasMore";
    const name = delegate[options.flag] === undefined && delegate[other] !== undefined ? other : options.flag;
    const flag = delegate[name];
    const value = typeof flag === "function" ? flag.call(delegate, this.cx) : flag;
    return name === "hasMore" ? Boolean(value) : !value;
  }

  private load(request: Request): void {
    const { cx } = this;
    const end = (cancelled: boolean): void => {
      if (cx.entity().released) return;
      this.pending = false;
      request.ended = true;
      this.cancellations = cancelled ? this.cancellations + 1 : 0;
      // A cancelled load gave no answer, and with no rows the user could not scroll to ask again.
      if (this.cancellations > IMMEDIATE_RESTARTS) cx.setTimeout(() => this.restart(request), RETRY_MS);
      else if (cancelled) this.restart(request);
      cx.notify();
    };
    const failed = (error: unknown): void => {
      this.options.report(error);
      end(false);
    };
    cx.notify();
    try {
      const work = this.delegate.loadMore?.(this.window, cx);
      this.pending = isThenable(work);
      this.wasLoading = this.pending || (this.delegate.loading?.(cx) ?? false);
      if (isThenable(work)) whenSettled(work, { done: () => end(false), cancelled: () => end(true), failed });
    } catch (error) {
      failed(error);
    }
  }

  private restart(request: Request): void {
    if (this.request === request) this.reset();
    this.cx.notify();
  }
}
