import type { ElementNode, Range, Subscription, Window } from "../../core/index.js";
import { Loader } from "../collection/loader.js";
import type { TableModel } from "./model.js";
import type { TableState } from "./table-state.js";

const WATCH_INTERVAL_MS = 100;

/** Polls `loading` while the skeleton or footer shows, since a delegate may finish without notifying. */
export function watchLoading(node: ElementNode, table: TableModel): void {
  const { cx, loader } = table;
  const watch = node.state<{ timer?: Subscription }>(
    watchLoading,
    () => ({}),
    ({ timer }) => timer?.dispose(),
  );
  const check = (): void => {
    watch.timer = loader.isLoading() ? cx.setTimeout(check, WATCH_INTERVAL_MS) : undefined;
    if (!watch.timer && loader.showsLoading) cx.notify();
  };
  watch.timer ??= cx.setTimeout(check, WATCH_INTERVAL_MS);
}

/** Tells the delegate which rows are in view, and asks it for more near the end. */
export class RowLoader extends Loader<TableState> {
  /** Whether the last render showed the skeleton or the footer. */
  showsLoading = false;

  /** Runs in each layout. The delegate is called after it, when it is free to change its rows. */
  rowsShown(table: TableModel, range: Range, window: Window): void {
    const { delegate, cx, visibleRows: before } = table;
    if (range.start !== before.start || range.end !== before.end) {
      table.visibleRows = range;
      if (delegate.visibleRowsChanged) cx.defer(() => delegate.visibleRowsChanged?.(range, window, cx));
    }
    this.loadIfNear(table.rowCount, table.rowCount - range.end);
  }
}
