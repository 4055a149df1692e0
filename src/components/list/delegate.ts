import type { AppContext, Context, IntoElement, Window } from "../../core/index.js";
import type { IndexPath } from "./index-path.js";
import type { List } from "./list.js";

/** What a {@link List} emits. */
export type ListEvent =
  /** The user moved the selection. */
  | { readonly type: "Select"; readonly ix: IndexPath }
  /** The user clicked an item or pressed Enter. */
  | { readonly type: "Confirm"; readonly ix: IndexPath }
  /** The user pressed Escape. */
  | { readonly type: "Cancel" };

/** The data of a {@link List}, and its looks. Call `cx.notify()` on the list's context when the data changes. */
export interface ListDelegate {
  /** The number of sections; 1 by default. */
  sectionsCount?(cx: AppContext): number;
  /** The number of items in a section, separators included. */
  itemsCount(section: number, cx: AppContext): number;
  /** Usually a `ListItem`. Also called for items out of view, to learn which are disabled or separators. */
  renderItem(ix: IndexPath, window: Window, cx: Context<List<this>>): IntoElement;
  /** What stands above the items of a section that has any. */
  renderSectionHeader?(section: number, window: Window, cx: Context<List<this>>): IntoElement;
  /** What stands below the items of a section that has any. */
  renderSectionFooter?(section: number, window: Window, cx: Context<List<this>>): IntoElement;
  /** Shown when there are no items. */
  renderEmpty?(window: Window, cx: Context<List<this>>): IntoElement;
  /** Shown in place of the items while the query is empty, unless it returns nothing. */
  renderInitial?(window: Window, cx: Context<List<this>>): IntoElement;
  /** Shown while `loading` is true and there are no items. */
  renderLoading?(window: Window, cx: Context<List<this>>): IntoElement;
  /**
   * The query changed. A `Task` that it returns is cancelled by the next query. Any other promise is waited for before
   * the next search starts, so pass `signal` on to `fetch` and the like.
   */
  performSearch?(query: string, window: Window, cx: Context<List<this>>, signal: AbortSignal): unknown;
  /** An item's text. With it, typing on a list without a search field goes to the item that starts that way. */
  typeAheadText?(ix: IndexPath, cx: AppContext): string | undefined;
  /** The selection changed, by the user or by code. */
  setSelectedIndex?(ix: IndexPath | undefined, window: Window, cx: Context<List<this>>): void;
  /** The selected item was clicked, or Enter was pressed. `secondary` is true with Cmd or Ctrl. */
  confirm?(secondary: boolean, window: Window, cx: Context<List<this>>): void;
  /** Escape was pressed. */
  cancel?(window: Window, cx: Context<List<this>>): void;
  /** Whether items are on their way: shows a skeleton while there are none, and else a spinner after the last. */
  loading?(cx: AppContext): boolean;
  /** True when there is nothing more to load. */
  isEof?(cx: AppContext): boolean;
  /** The opposite of `isEof`, for a delegate without that. With neither, there is always more. */
  readonly hasMore?: boolean | ((cx: AppContext) => boolean);
  /** `loadMore` is called when at most so many items are left below the view; 20 by default. */
  loadMoreThreshold?(): number;
  /** Adds items, now or later. If it returns a task or a promise, the list counts as loading until that ends. */
  loadMore?(window: Window, cx: Context<List<this>>): unknown;
}
