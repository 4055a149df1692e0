import type { ElementNode, Range, Subscription, Window } from "../../core/index.js";
import type { TableModel } from "./model.js";

const THRESHOLD = 20;
const WATCH_INTERVAL_MS = 100;

/** While a load shows, looks for its end, so that a delegate that does not notify is not left loading for ever. */
export function watchLoading(node: ElementNode, table: TableModel): void {
  const { delegate, cx, loader } = table;
  const watch = node.state<{ timer?: Subscription }>(
    watchLoading,
    () => ({}),
    ({ timer }) => timer?.dispose(),
  );
  const check = (): void => {
    watch.timer = delegate.loading?.(cx) ? cx.setTimeout(check, WATCH_INTERVAL_MS) : undefined;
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

  /** Runs in each layout. The delegate is called after it, when it is free to change its rows. */
  rowsShown(table: TableModel, range: Range, window: Window): void {
    const { delegate, cx, visibleRows: before } = table;
    if (range.start !== before.start || range.end !== before.end) {
      table.visibleRows = range;
      if (delegate.visibleRowsChanged) cx.defer(() => delegate.visibleRowsChanged?.(range, window, cx));
    }
    if (!delegate.loadMore) return;
    const loading = delegate.loading?.(cx) ?? false;
    if (this.askedAt !== table.rowCount || (this.wasLoading && !loading)) this.askedAt = undefined;
    this.wasLoading = loading;
    if (loading || this.askedAt !== undefined || !delegate.hasMore?.(cx)) return;
    if (table.rowCount - range.end > (delegate.loadMoreThreshold?.() ?? THRESHOLD)) return;
    this.askedAt = table.rowCount;
    cx.defer(() => {
      cx.notify();
      delegate.loadMore?.(window, cx);
      this.wasLoading = delegate.loading?.(cx) ?? false;
    });
  }

  /** The data may be another one of the same length. */
  reset(): void {
    this.askedAt = undefined;
  }
}
