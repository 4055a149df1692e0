import type { ElementNode, Range, Subscription, Window } from "../../core/index.js";
import { isAbort, isThenable } from "../common/delegate-answers.js";
import type { TableModel } from "./model.js";

const THRESHOLD = 20;
const WATCH_INTERVAL_MS = 100;

/** While a load shows, looks for its end, so that a delegate that does not notify is not left loading for ever. */
export function watchLoading(node: ElementNode, table: TableModel): void {
  const { cx, loader } = table;
  const watch = node.state<{ timer?: Subscription }>(
    watchLoading,
    () => ({}),
    ({ timer }) => timer?.dispose(),
  );
  const check = (): void => {
    watch.timer = loader.isLoading(table) ? cx.setTimeout(check, WATCH_INTERVAL_MS) : undefined;
    if (!watch.timer && loader.showsLoading) cx.notify();
  };
  watch.timer ??= cx.setTimeout(check, WATCH_INTERVAL_MS);
}

/** Tells the delegate which rows are in view, and asks it for more near the end. */
export class RowLoader {
  /** Whether the last render showed the skeleton or the footer. */
  showsLoading = false;
  /** The row count at the last `loadMore`, until that load has ended. */
  private askedAt: number | undefined;
  private wasLoading = false;
  /** How the task or promise from the last `loadMore` is doing, if that returned one. */
  private work: "running" | "ended" | undefined;

  isLoading({ delegate, cx }: TableModel): boolean {
    return this.work === "running" || (delegate.loading?.(cx) ?? false);
  }

  /** Runs in each layout. The delegate is called after it, when it is free to change its rows. */
  rowsShown(table: TableModel, range: Range, window: Window): void {
    const { delegate, cx, visibleRows: before } = table;
    if (range.start !== before.start || range.end !== before.end) {
      table.visibleRows = range;
      if (delegate.visibleRowsChanged) cx.defer(() => delegate.visibleRowsChanged?.(range, window, cx));
    }
    if (!delegate.loadMore) return;
    const loading = this.isLoading(table);
    const near = table.rowCount - range.end <= (delegate.loadMoreThreshold?.() ?? THRESHOLD);
    // A promise that fails at once would be asked for in every frame, so that waits for the user to come back.
    const mayRetry = this.work === "ended" ? !near : this.wasLoading && !loading;
    if (this.askedAt !== table.rowCount || mayRetry) this.askedAt = undefined;
    this.wasLoading = loading;
    if (!near || loading || this.askedAt !== undefined || !delegate.hasMore?.(cx)) return;
    this.askedAt = table.rowCount;
    cx.defer(() => this.load(table, window));
  }

  /** The data may be another one of the same length. */
  reset(): void {
    this.askedAt = undefined;
  }

  private load(table: TableModel, window: Window): void {
    const { delegate, cx } = table;
    cx.notify();
    const work = delegate.loadMore?.(window, cx);
    this.work = isThenable(work) ? "running" : undefined;
    this.wasLoading = this.isLoading(table);
    if (!isThenable(work)) return;
    const end = (): void => {
      this.work = "ended";
      cx.notify();
    };
    work.then(end, (error: unknown) => {
      if (!isAbort(error)) table.report("loadMore()", error);
      end();
    });
  }
}
