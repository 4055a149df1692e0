import type { Bounds } from "../../core/index.js";
import {
  type Context,
  Edges,
  type Entity,
  type FocusHandle,
  type IntoElement,
  type Length,
  type Window,
} from "../../core/index.js";
import { ListState, ScrollStrategy } from "../../elements/list/index.js";
import { isAbort } from "../common/delegate-answers.js";
import { reportRejection } from "../common/rejections.js";
import { RowClicks } from "../common/row-clicks.js";
import { InputState } from "../input/input-state.js";
import { PopupMenuState } from "../menu/popup-menu-state.js";
import { ScrollbarState } from "../scroll/scrollbar-state.js";
import type { ListDelegate } from "./delegate.js";
import { IndexPath, type RowPath, sectionOf } from "./index-path.js";
import type { List } from "./list.js";
import { isItem, isSelectable } from "./list-item.js";
import { Loader } from "./loader.js";
import { Positions } from "./positions.js";
import { Rows } from "./rows.js";
import { Search } from "./search.js";

const LOAD_MORE_THRESHOLD = 20;

/** What a list's builder methods set. */
export class ListOptions {
  hasQuery = true;
  hasScrollbar = true;
  selectable = true;
  autoSelect = false;
  maxHeight: Length | undefined;
  padding: Edges<Length> = Edges.all(4);
  name = "Items";
  placeholder = "Search…";
  searchName: string | undefined;
}

/** All that a list remembers, and the changes that its keys, pointer and public methods share. */
export class ListModel {
  readonly options = new ListOptions();
  readonly scroll = new ListState(0);
  readonly scrollbar = new ScrollbarState();
  readonly search: Search;
  readonly input: Entity<InputState>;
  /** Has the focus where there is no search field. */
  readonly ownFocus: FocusHandle;
  readonly clicks: RowClicks;
  /** For an item's context menu when a key opens it. */
  readonly menu: Entity<PopupMenuState>;
  selected: IndexPath | undefined;
  selectedBounds: Bounds | undefined;
  private readonly loader = new Loader();
  /** Whether the selection was chosen since the query changed, so that a late answer must leave it alone. */
  private chosen = false;
  private wasLoading = false;
  private hasSeparators = false;

  constructor(
    readonly delegate: ListDelegate,
    readonly window: Window,
    readonly cx: Context<List>,
  ) {
    this.ownFocus = cx.focusHandle();
    this.clicks = new RowClicks(this.ownFocus);
    this.menu = PopupMenuState.create(cx);
    this.input = cx.new<InputState>((own) => new InputState(window, own));
    this.search = new Search({
      perform: (query, signal) => delegate.performSearch?.(query, window, cx, signal),
      finished: () => this.showResults(),
      failed: (error) => {
        if (!isAbort(error)) cx.reportError(error);
        cx.notify();
      },
    });
    cx.subscribe(this.input, (_list, _input, event) => {
      if (event.type === "Change") this.searchFor(event.value);
    });
    cx.onRelease(() => this.search.stop());
  }

  rows(): Rows {
    return new Rows(this.delegate, this.cx);
  }

  positions(rows: Rows): Positions {
    const { delegate, window, cx } = this;
    return new Positions(rows, this.hasSeparators ? (ix) => isItem(delegate.renderItem(ix, window, cx)) : undefined);
  }

  /** A row turned out to be no item. Until then, the delegate is spared the search for such rows. */
  noteSeparator(): void {
    if (!this.hasSeparators) this.window.afterLayout(() => this.cx.notify());
    this.hasSeparators = true;
  }

  focusHandle(): FocusHandle {
    return this.options.hasQuery ? this.input.read().focusHandle() : this.ownFocus;
  }

  isLoading(): boolean {
    return this.loader.pending || (this.delegate.loading?.(this.cx) ?? false);
  }

  initialView(): IntoElement {
    return this.options.hasQuery && this.search.query === "" && this.delegate.renderInitial?.(this.window, this.cx);
  }

  /** Catches up with the delegate before a render. */
  sync(rows: Rows, loading: boolean): void {
    const { autoSelect } = this.options;
    const isGone = this.selected !== undefined && rows.rowOf(this.selected) === undefined;
    if (isGone || (autoSelect && !this.selected && !this.chosen)) this.resetSelection(rows, autoSelect);
    this.loader.observe(loading);
    if (loading && !this.wasLoading) this.window.announce("Loading");
    if (!loading && this.wasLoading) this.window.announce(countOf(this.positions(rows).total, "item"));
    this.wasLoading = loading;
  }

  setSelected(ix: IndexPath | RowPath | undefined): void {
    const exists = ix !== undefined && this.rows().rowOf(ix) !== undefined;
    this.selected = exists ? new IndexPath(ix.row, sectionOf(ix)) : undefined;
    this.chosen = true;
    reportRejection(this.cx, this.delegate.setSelectedIndex?.(this.selected, this.window, this.cx));
    this.cx.notify();
  }

  /** The item in `row`, if the selection can rest on it. */
  private selectableAt(rows: Rows, row: number): IndexPath | undefined {
    const found = rows.at(row);
    if (found.kind !== "item") return undefined;
    return isSelectable(this.delegate.renderItem(found.ix, this.window, this.cx)) ? found.ix : undefined;
  }

  move(by: number, wraps: boolean): boolean {
    const rows = this.rows();
    const from = rows.rowOf(this.selected) ?? (by > 0 ? -1 : rows.count);
    for (const row of rows.candidates(from, by, wraps)) {
      const ix = this.selectableAt(rows, row);
      if (!ix) continue;
      this.select(ix);
      // The first item of a section brings its header along.
      const withHeader = row > 0 && row <= this.scroll.visibleRange().start + 1 && rows.at(row - 1).kind === "header";
      this.scroll.scrollToItem(withHeader ? row - 1 : row, ScrollStrategy.Nearest);
      if (by > 0) this.loadIfNear(true);
      return true;
    }
    return false;
  }

  private select(ix: IndexPath): void {
    if (ix.equals(this.selected)) return;
    this.setSelected(ix);
    this.cx.emit({ type: "Select", ix });
  }

  click(ix: IndexPath, secondary: boolean): void {
    // The item's own listener ran first, and may have removed it.
    if (this.rows().rowOf(ix) === undefined) return;
    this.select(ix);
    this.confirm(secondary);
  }

  confirm(secondary: boolean): boolean {
    const rows = this.rows();
    const row = rows.rowOf(this.selected);
    const ix = row === undefined ? undefined : this.selectableAt(rows, row);
    if (!ix) return false;
    reportRejection(this.cx, this.delegate.confirm?.(secondary, this.window, this.cx));
    this.cx.emit({ type: "Confirm", ix });
    this.cx.notify();
    return true;
  }

  cancel(): void {
    if (this.selected) this.setSelected(undefined);
    reportRejection(this.cx, this.delegate.cancel?.(this.window, this.cx));
    this.cx.emit({ type: "Cancel" });
    // A popup or dialog around the list closes by the same key.
    this.cx.propagate();
  }

  searchFor(text: string): void {
    if (text.trim() === this.search.query) return;
    this.chosen = false;
    this.search.setQuery(text.trim());
    // Many delegates have their answer at once, although their task ends a moment later.
    if (this.search.pending) this.showResults();
  }

  private showResults(): void {
    const rows = this.rows();
    const { query, pending } = this.search;
    this.loader.reset();
    this.cx.notify();
    if (!pending && query !== "") this.window.announce(countOf(this.positions(rows).total, "result"));
    if (this.chosen) return;
    this.resetSelection(rows, this.options.autoSelect || query !== "");
    this.scroll.scrollToItem(0);
  }

  /** Selects the first item or none. That is nobody's choice, so later results may change it. */
  private resetSelection(rows: Rows, toFirst: boolean): void {
    let first: IndexPath | undefined;
    for (let row = 0; this.options.selectable && toFirst && !first && row < rows.count; row++) {
      first = this.selectableAt(rows, row);
    }
    if (first || this.selected) this.setSelected(first);
    this.chosen = false;
  }

  /** `wanted` says that the user has just asked for what lies further down. */
  loadIfNear(wanted = false): void {
    const { delegate, cx, loader } = this;
    if (!delegate.loadMore || cx.entity().released) return;
    if (this.search.pending || this.isLoading() || delegate.isEof?.(cx)) return;
    const rows = this.rows();
    const threshold = delegate.loadMoreThreshold?.() ?? LOAD_MORE_THRESHOLD;
    const near = rows.itemsFrom(this.scroll.visibleRange().end) <= threshold;
    if (wanted || !near) loader.allowRetry(cx.now());
    if (near) loader.request(rows.itemCount, cx, () => delegate.loadMore?.(this.window, this.cx));
  }
}

function countOf(count: number, noun: string): string {
  return `${count === 0 ? "No" : count} ${noun}${count === 1 ? "" : "s"}`;
}
