import type { Range, Window } from "../../core/index.js";
import type { TableModel } from "./model.js";

const THRESHOLD = 20;

/** Tells the delegate which rows are in view, and asks it for more near the end. */
export class RowLoader {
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
