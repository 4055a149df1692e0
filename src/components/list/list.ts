import { Search as SearchIcon } from "lucide";
import {
  type AppContext,
  type Context,
  Edges,
  type Entity,
  type Focusable,
  type FocusHandle,
  type IntoElement,
  type Length,
  type Render,
  type Styled,
  type Window,
} from "../../core/index.js";
import { type Div, div, vFlex } from "../../elements/index.js";
import { ListState, list, ScrollStrategy } from "../../elements/list/index.js";
import { innerFocusRing } from "../common/look.js";
import { Icon } from "../icon/icon.js";
import { Input } from "../input/input.js";
import { InputState } from "../input/input-state.js";
import { Scrollbar } from "../scroll/scrollbar.js";
import { ScrollbarState } from "../scroll/scrollbar-state.js";
import { Spinner } from "../spinner/spinner.js";
import { bindListKeys, ListAction } from "./actions.js";
import type { ListDelegate, ListEvent } from "./delegate.js";
import { IndexPath, type RowPath, sectionOf } from "./index-path.js";
import { isSelectable } from "./list-item.js";
import { Loader } from "./loader.js";
import { emptyView, loadingFooter, loadingView } from "./placeholders.js";
import { type RowHost, renderRow } from "./render-row.js";
import { Rows } from "./rows.js";
import { isAbort, Search } from "./search.js";

const LOAD_MORE_THRESHOLD = 20;

/** A searchable, selectable list of any length, whose items come from a delegate. It is a view: make it with `cx.new`. */
export class List<D extends ListDelegate = ListDelegate> implements Render, Focusable {
  declare readonly emits: ListEvent;
  private readonly scroll = new ListState(0);
  private readonly scrollbar = new ScrollbarState();
  private readonly loader = new Loader();
  private readonly search: Search;
  private readonly input: Entity<InputState>;
  private readonly ownFocus: FocusHandle;
  private selected: IndexPath | undefined;
  /** Whether the selection was chosen since the query changed, so that a late answer must leave it alone. */
  private chosen = false;
  private wasLoading = false;
  private hasQuery = true;
  private hasScrollbar = true;
  private canSelect = true;
  private selectsFirst = false;
  private maxHeight: Length | undefined;
  private padding: Edges<Length> = Edges.all(4);
  private name = "Items";
  private placeholder = "Search…";
  private searchName: string | undefined;

  constructor(
    private readonly source: D,
    private readonly window: Window,
    private readonly cx: Context<List<D>>,
  ) {
    if (typeof source?.itemsCount !== "function" || typeof source.renderItem !== "function") {
      throw new Error("new List(): expected a delegate with itemsCount() and renderItem()");
    }
    this.ownFocus = cx.focusHandle();
    this.input = cx.new<InputState>((own) => new InputState(window, own));
    bindListKeys(cx);
    this.search = new Search({
      perform: (query, signal) => this.data.performSearch?.(query, window, this.context, signal),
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

  /** Makes the list as high as its items, up to `height`. Otherwise it fills its parent. */
  maxH(height: Length): this {
    this.maxHeight = height;
    return this;
  }

  /** Whether there is a scrollbar. */
  scrollbarVisible(visible = true): this {
    this.hasScrollbar = visible;
    return this;
  }

  /** Leaves out the search field. */
  noQuery(): this {
    this.hasQuery = false;
    return this;
  }

  /** With `false`, items are neither selected nor confirmed, and the keys scroll. */
  selectable(selectable = true): this {
    this.canSelect = selectable;
    return this;
  }

  /** Selects the first item without a query too, so that Enter always has one to confirm, as in a command palette. */
  autoSelect(on = true): this {
    this.selectsFirst = on;
    return this;
  }

  /** The room around the items; 4 px by default. */
  paddings(edges: Edges<Length>): this {
    this.padding = edges;
    return this;
  }

  /** What screen readers call the list. */
  ariaLabel(label: string): this {
    this.name = label;
    return this;
  }

  /** What the search field shows while it is empty. */
  searchPlaceholder(text: string): this {
    this.placeholder = text;
    return this;
  }

  /** What screen readers call the search field; by default "Search" and the list's name. */
  searchLabel(label: string): this {
    this.searchName = label;
    return this;
  }

  /** The delegate. Call `cx.notify()` after changing it. */
  delegate(): D {
    return this.source;
  }

  /** The handle that takes the list's keys: that of the search field if there is one. */
  focusHandle(): FocusHandle {
    return this.hasQuery ? this.input.read().focusHandle() : this.ownFocus;
  }

  /** Moves the focus to the list. */
  focus(window: Window, _cx?: AppContext): void {
    window.focus(this.focusHandle());
  }

  /** The text in the search field, without the spaces around it. */
  query(): string {
    return this.search.query;
  }

  /** Puts `text` in the search field, and searches for it. */
  setQuery(text: string, window: Window, cx: AppContext): void {
    this.input.update(cx, (input) => input.setValue(text, window, cx));
    this.searchFor(text);
  }

  /** The selected item. */
  selectedIndex(): IndexPath | undefined {
    return this.rows().rowOf(this.selected) === undefined ? undefined : this.selected;
  }

  /** Selects an item without scrolling or an event. One that does not exist clears the selection. */
  setSelectedIndex(ix: IndexPath | RowPath | undefined, window: Window, _cx: AppContext): void {
    const exists = ix !== undefined && this.rows().rowOf(ix) !== undefined;
    this.selected = exists ? new IndexPath(ix.row, sectionOf(ix)) : undefined;
    this.chosen = true;
    this.data.setSelectedIndex?.(this.selected, window, this.context);
    this.cx.notify();
  }

  /** Scrolls to an item, or to the nearest one that exists. */
  scrollToItem(ix: IndexPath | RowPath, strategy: ScrollStrategy, _window: Window, _cx: AppContext): void {
    this.scroll.scrollToItem(this.rows().rowNear(ix), strategy);
    this.cx.notify();
  }

  /** Scrolls as little as will show the selected item. */
  scrollToSelectedItem(window: Window, cx: AppContext): void {
    if (this.selected) this.scrollToItem(this.selected, ScrollStrategy.Nearest, window, cx);
  }

  /** Builds the search field and the items. */
  render(window: Window): IntoElement {
    const rows = this.rows();
    const isGone = this.selected !== undefined && rows.rowOf(this.selected) === undefined;
    if (isGone || (this.selectsFirst && !this.selected && !this.chosen)) this.resetSelection(rows, this.selectsFirst);
    const loading = this.isLoading();
    this.loader.observe(loading);
    if (loading && !this.wasLoading) window.announce("Loading");
    if (!loading && this.wasLoading) window.announce(countOf(rows.itemCount, "item"));
    this.wasLoading = loading;

    const initial = this.initialView();
    const showsItems = !initial && rows.count > 0;
    if (!initial && this.data.loadMore) window.afterLayout(() => this.loadIfNear());
    return this.listenToKeys(vFlex().wFull())
      .map((root) => (this.maxHeight === undefined ? root.hFull() : root.maxHFull()))
      .child(this.hasQuery && this.searchField(showsItems))
      .child(showsItems ? this.items(rows, loading) : this.placeholderView(initial, loading));
  }

  private get data(): ListDelegate {
    return this.source;
  }

  private get context(): Context<List> {
    return this.cx as unknown as Context<List>;
  }

  private rows(): Rows {
    return new Rows(this.data, this.cx);
  }

  private isLoading(): boolean {
    return this.loader.pending || (this.data.loading?.(this.cx) ?? false);
  }

  private initialView(): IntoElement {
    return this.hasQuery && this.search.query === "" && this.data.renderInitial?.(this.window, this.context);
  }

  private ariaName(part: "items" | "selected"): string {
    return `list-${this.cx.entityId()}-${part}`;
  }

  private searchField(showsItems: boolean): IntoElement {
    const field = new Input(this.input)
      .appearance(false)
      .h10()
      .px3()
      .textSm()
      .placeholder(this.placeholder)
      .prefix(this.search.pending ? new Spinner().ariaLabel("Searching") : new Icon(SearchIcon))
      .cleanable()
      .ariaLabel(this.searchName ?? `Search ${this.name}`)
      .ariaControls(this.ariaName("items"));
    if (this.canSelect) field.role("combobox").ariaExpanded(showsItems).ariaActiveDescendant(this.ariaName("selected"));
    return div().flexNone().borderB1().child(field);
  }

  private placeholderView(initial: IntoElement, loading: boolean): IntoElement {
    const { data, window, context, padding } = this;
    const waits = !initial && (loading || this.search.pending);
    const view = (): IntoElement => {
      if (waits) return data.renderLoading ? data.renderLoading(window, context) : loadingView();
      return data.renderEmpty ? data.renderEmpty(window, context) : emptyView(this.query() !== "", context.theme());
    };
    const box = vFlex()
      .flexGrow()
      .overflowHidden()
      .role("group")
      .ariaLabel(this.name)
      .ariaBusy(waits || undefined);
    if (this.maxHeight !== undefined) box.maxH(this.maxHeight);
    if (!this.hasQuery) box.trackFocus(this.ownFocus).focusVisible(innerFocusRing);
    return padded(box, padding).child(initial || view());
  }

  private items(rows: Rows, loading: boolean): IntoElement {
    const { scroll, padding, cx } = this;
    const count = rows.count + (loading ? 1 : 0);
    const known = scroll.itemCount();
    if (count !== known) scroll.splice({ start: Math.min(count, known), end: known }, Math.max(0, count - known));

    const host: RowHost = {
      delegate: this.data,
      total: rows.itemCount,
      selectable: this.canSelect,
      selected: this.selected,
      selectedName: this.ariaName("selected"),
      focus: this.focusHandle(),
      click: (ix, secondary) => this.click(ix, secondary),
    };
    const build = (row: number): IntoElement =>
      row < rows.count ? renderRow(rows.at(row), host, this.window, this.context) : loadingFooter(cx.theme());
    const items = padded(list(scroll, build), padding)
      .id("items")
      .namesItems(false)
      .role(this.canSelect ? "listbox" : "list")
      .ariaId(this.ariaName("items"))
      .aria({ label: this.name, busy: loading || undefined })
      .keepItem(rows.rowOf(this.selected))
      .child(this.hasScrollbar && Scrollbar.vertical(this.scrollbar, scroll));
    if (this.data.loadMore) {
      items.onVisibleRangeChange(() => this.loadIfNear()).onScrollWheel(({ delta }) => this.loadIfNear(delta.y > 0));
    }
    if (this.maxHeight === undefined) items.hAuto().flex1();
    else items.withSizingBehavior("infer").maxH(this.maxHeight);
    if (this.hasQuery && this.canSelect)
      return items.onMouseDown("left", (event, window) => this.keepFocus(event, window));
    items.trackFocus(this.ownFocus).ariaActiveDescendant(this.ariaName("selected"));
    return this.selected ? items : items.focusVisible(innerFocusRing);
  }

  /** A click leaves the keys with the search field. A finger does not, as that would raise the on-screen keyboard. */
  private keepFocus({ pointerType }: { readonly pointerType: string }, window: Window): void {
    if (pointerType !== "touch") this.focus(window);
  }

  private listenToKeys(root: Div): Div {
    const { cx, window } = this;
    // Keys are left to a control inside an item while that has the focus.
    const on = (work: () => boolean) => (): void => {
      if (!(this.canSelect && window.focused() === this.focusHandle() && !this.initialView() && work())) cx.propagate();
    };
    const page = (): number => Math.max(1, this.scroll.visibleRange().length - 2);
    return root
      .keyContext("List")
      .onAction(
        ListAction.SelectNext,
        on(() => this.move(1, true)),
      )
      .onAction(
        ListAction.SelectPrevious,
        on(() => this.move(-1, true)),
      )
      .onAction(
        ListAction.SelectPageDown,
        on(() => this.move(page(), false)),
      )
      .onAction(
        ListAction.SelectPageUp,
        on(() => this.move(-page(), false)),
      )
      .onAction(
        ListAction.SelectFirst,
        on(() => this.move(-Infinity, false)),
      )
      .onAction(
        ListAction.SelectLast,
        on(() => this.move(Infinity, false)),
      )
      .onAction(ListAction.Confirm, ({ secondary }) => on(() => this.confirm(secondary))())
      .onAction(ListAction.Cancel, () => this.cancel());
  }

  /** The item in `row`, if the selection can rest on it. */
  private selectableAt(rows: Rows, row: number): IndexPath | undefined {
    const found = rows.at(row);
    if (found.kind !== "item") return undefined;
    return isSelectable(this.data.renderItem(found.ix, this.window, this.context)) ? found.ix : undefined;
  }

  private move(by: number, wraps: boolean): boolean {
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
    this.setSelectedIndex(ix, this.window, this.cx);
    this.cx.emit({ type: "Select", ix });
  }

  private click(ix: IndexPath, secondary: boolean): void {
    // The item's own listener ran first, and may have removed it.
    if (this.rows().rowOf(ix) === undefined) return;
    this.select(ix);
    this.confirm(secondary);
  }

  private confirm(secondary: boolean): boolean {
    const rows = this.rows();
    const row = rows.rowOf(this.selected);
    const ix = row === undefined ? undefined : this.selectableAt(rows, row);
    if (!ix) return false;
    this.data.confirm?.(secondary, this.window, this.context);
    this.cx.emit({ type: "Confirm", ix });
    this.cx.notify();
    return true;
  }

  private cancel(): void {
    if (this.selected) this.setSelectedIndex(undefined, this.window, this.cx);
    this.data.cancel?.(this.window, this.context);
    this.cx.emit({ type: "Cancel" });
    // A popup or dialog around the list closes by the same key.
    this.cx.propagate();
  }

  private searchFor(text: string): void {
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
    if (!pending && query !== "") this.window.announce(countOf(rows.itemCount, "result"));
    if (this.chosen) return;
    this.resetSelection(rows, this.selectsFirst || query !== "");
    this.scroll.scrollToItem(0);
  }

  /** Selects the first item or none. That is nobody's choice, so later results may change it. */
  private resetSelection(rows: Rows, toFirst: boolean): void {
    let first: IndexPath | undefined;
    for (let row = 0; this.canSelect && toFirst && !first && row < rows.count; row++) {
      first = this.selectableAt(rows, row);
    }
    if (first || this.selected) this.setSelectedIndex(first, this.window, this.cx);
    this.chosen = false;
  }

  /** `wanted` says that the user has just asked for what lies further down. */
  private loadIfNear(wanted = false): void {
    const { data, cx, loader } = this;
    if (!data.loadMore || cx.entity().released || this.search.pending || this.isLoading() || data.isEof?.(cx)) return;
    const rows = this.rows();
    const near = rows.itemsFrom(this.scroll.visibleRange().end) <= (data.loadMoreThreshold?.() ?? LOAD_MORE_THRESHOLD);
    if (wanted || !near) loader.allowRetry(cx.now());
    if (near) loader.request(rows.itemCount, cx, () => data.loadMore?.(this.window, this.context));
  }
}

function countOf(count: number, noun: string): string {
  return `${count === 0 ? "No" : count} ${noun}${count === 1 ? "" : "s"}`;
}

function padded<T extends Styled>(box: T, { top, right, bottom, left }: Edges<Length>): T {
  return box.pt(top).pr(right).pb(bottom).pl(left);
}
