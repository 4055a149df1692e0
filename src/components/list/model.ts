import {
  type Bounds,
  type Context,
  Edges,
  type Entity,
  type FocusHandle,
  type IntoElement,
  type Keystroke,
  type Length,
  type Window,
} from "../../core/index.js";
import { ListState, ScrollStrategy } from "../../elements/list/index.js";
import { countOf } from "../collection/count.js";
import { type CursorMove, type CursorRows, labelFinder, moveCursor, nextEnabled } from "../collection/cursor.js";
import { Loader } from "../collection/loader.js";
import { RowClicks } from "../common/row-clicks.js";
import { reportRejection } from "../common/thenables.js";
import { TypeAhead } from "../common/type-ahead.js";
import { InputState } from "../input/input-state.js";
import { PopupMenuState } from "../menu/popup-menu-state.js";
import { ScrollbarState } from "../scroll/scrollbar-state.js";
import type { ListDelegate } from "./delegate.js";
import { IndexPath, type RowPath, sectionOf } from "./index-path.js";
import type { List } from "./list.js";
import { isItem, isSelectable } from "./list-item.js";
import { Positions } from "./positions.js";
import { ListRows } from "./rows.js";
import { SearchQueue } from "./search.js";

export const DEFAULT_NAME = "Items";

/** What a list's builder methods set. */
export class ListOptions {
  hasQuery = true;
  hasScrollbar = true;
  selectable = true;
  autoSelect = false;
  maxHeight: Length | undefined;
  padding: Edges<Length> = Edges.all(4);
  name = DEFAULT_NAME;
  placeholder = "Search…";
  searchName: string | undefined;
}

/** A list's state, and the operations that its keys, pointer and public methods share. */
export class ListModel {
  readonly options = new ListOptions();
  readonly scroll = new ListState(0);
  readonly scrollbar = new ScrollbarState();
  readonly search: SearchQueue;
  readonly loader: Loader<List>;
  readonly typeAhead = new TypeAhead();
  readonly input: Entity<InputState>;
  /** Has the focus where there is no search field. */
  readonly ownFocus: FocusHandle;
  readonly clicks: RowClicks;
  /** For an item's context menu when a key opens it. */
  readonly menu: Entity<PopupMenuState>;
  selected: IndexPath | undefined;
  selectedBounds: Bounds | undefined;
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
    const report = (error: unknown): void => cx.reportError(error);
    this.loader = new Loader(delegate, window, cx, { flag: "isEof", report });
    this.search = new SearchQueue({
      perform: (query, signal) => delegate.performSearch?.(query, window, cx, signal),
      finished: () => this.showResults(),
      stopped: () => cx.notify(),
      report,
    });
    cx.subscribe(this.input, (_list, _input, event) => {
      if (event.type === "Change") this.searchFor(event.value);
    });
    cx.onRelease(() => this.search.stop());
  }

  rows(): ListRows {
    return new ListRows(this.delegate, this.cx);
  }

  positions(rows: ListRows): Positions {
    const { delegate, window, cx } = this;
    return new Positions(rows, this.hasSeparators ? (ix) => isItem(delegate.renderItem(ix, window, cx)) : undefined);
  }

  /** A row was rendered as a separator. Only lists that have any are scanned for them. */
  noteSeparator(): void {
    if (!this.hasSeparators) this.window.afterLayout(() => this.cx.notify());
    this.hasSeparators = true;
  }

  focusHandle(): FocusHandle {
    return this.options.hasQuery ? this.input.read().focusHandle() : this.ownFocus;
  }

  initialView(): IntoElement {
    return this.options.hasQuery && this.search.query === "" && this.delegate.renderInitial?.(this.window, this.cx);
  }

  /** Before a render: drops a selection whose item is gone, and announces the start and end of loading. */
  sync(rows: ListRows, loading: boolean): void {
    const { autoSelect } = this.options;
    const isGone = this.selected !== undefined && rows.rowOf(this.selected) === undefined;
    if (isGone || (autoSelect && !this.selected && !this.chosen)) this.resetSelection(rows, autoSelect);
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

  private cursorRows(rows: ListRows): CursorRows {
    const { delegate, scroll, window, cx } = this;
    return {
      count: rows.count,
      viewHeight: scroll.bounds().height,
      heightOf: (row) => scroll.itemHeight(row),
      isEnabled: (row) => {
        const ix = rows.itemAt(row);
        return ix !== undefined && isSelectable(delegate.renderItem(ix, window, cx));
      },
      wraps: true,
    };
  }

  /** Returns false if no item can be selected. */
  move(move: CursorMove): boolean {
    const rows = this.rows();
    const row = moveCursor(this.cursorRows(rows), rows.rowOf(this.selected), move);
    if (row === undefined) return false;
    this.goTo(rows, row);
    if (move.direction > 0) this.loadIfNear(true);
    return true;
  }

  /** Type-ahead. Returns false for a key that types nothing. */
  type(keystroke: Keystroke): boolean {
    const { delegate, typeAhead, cx } = this;
    const text = typeAhead.textOf(keystroke, cx.now());
    if (text === undefined) return false;
    const rows = this.rows();
    const find = labelFinder(this.cursorRows(rows), (row) => {
      const ix = rows.itemAt(row);
      return ix && delegate.typeAheadText?.(ix, cx);
    });
    this.goTo(rows, typeAhead.type(text, cx.now(), rows.rowOf(this.selected) ?? -1, rows.count, find));
    return true;
  }

  private goTo(rows: ListRows, row: number): void {
    const ix = rows.itemAt(row);
    if (!ix) return;
    this.select(ix);
    // Going up to the first item of a section shows its header too.
    const withHeader = row > 0 && row <= this.scroll.visibleRange().start + 1 && rows.at(row - 1).kind === "header";
    this.scroll.scrollToItem(withHeader ? row - 1 : row, ScrollStrategy.Nearest);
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
    const { selected: ix, delegate, window, cx } = this;
    if (!ix || this.rows().rowOf(ix) === undefined || !isSelectable(delegate.renderItem(ix, window, cx))) return false;
    reportRejection(cx, delegate.confirm?.(secondary, window, cx));
    cx.emit({ type: "Confirm", ix });
    cx.notify();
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
    // Many delegates filter synchronously and still return a task, so show their results now.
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

  /** Selects the first item or none. It does not count as chosen, so later results may replace it. */
  private resetSelection(rows: ListRows, toFirst: boolean): void {
    const first =
      this.options.selectable && toFirst ? rows.itemAt(nextEnabled(this.cursorRows(rows), 0, 1) ?? -1) : undefined;
    if (first || this.selected) this.setSelected(first);
    this.chosen = false;
  }

  loadIfNear(scrolledOn = false): void {
    if (!this.delegate.loadMore || this.cx.entity().released || this.search.pending) return;
    const rows = this.rows();
    this.loader.loadIfNear(rows.itemCount, rows.itemsFrom(this.scroll.visibleRange().end), scrolledOn);
  }
}
