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
  type Window,
} from "../../core/index.js";
import { ScrollStrategy } from "../../elements/list/index.js";
import { checkEntityContext } from "../common/checks.js";
import { createState } from "../common/create-state.js";
import { bindListKeys } from "./actions.js";
import type { ListDelegate, ListEvent } from "./delegate.js";
import type { IndexPath, RowPath } from "./index-path.js";
import { DEFAULT_NAME, ListModel, type ListOptions } from "./model.js";
import { renderList } from "./view.js";

/** A searchable, selectable list of any length, whose items come from a delegate. It is a view: make it with `cx.new`. */
export class List<D extends ListDelegate = ListDelegate> implements Render, Focusable {
  /** The type of its events. */
  declare readonly emits: ListEvent;
  private readonly model: ListModel;

  /** `cx` is the list's own context, as in `cx.new((cx) => new List(delegate, window, cx))`. */
  constructor(delegate: D, window: Window, cx: AppContext) {
    if (typeof delegate?.itemsCount !== "function" || typeof delegate.renderItem !== "function") {
      throw new Error("new List(): expected a delegate with itemsCount() and renderItem()");
    }
    checkEntityContext(cx, "List");
    this.model = new ListModel(delegate, window, cx as Context<List>);
    bindListKeys(cx);
  }

  /** Makes the entity, which belongs to that of `cx`. `configure` can call the builder methods. */
  static create<D extends ListDelegate>(
    delegate: D,
    window: Window,
    cx: AppContext,
    configure?: (list: List<D>) => unknown,
  ): Entity<List<D>> {
    return createState<List<D>>(cx, (own) => new List(delegate, window, own), configure);
  }

  /** Makes the list as high as its items, up to `height`. Otherwise it fills its parent. */
  maxH(height: Length): this {
    return this.set({ maxHeight: height });
  }

  /** Whether there is a scrollbar. */
  scrollbarVisible(visible = true): this {
    return this.set({ hasScrollbar: visible });
  }

  /** Leaves out the search field. */
  noQuery(): this {
    return this.set({ hasQuery: false });
  }

  /** With `false`, items are neither selected nor confirmed, and the keys scroll. */
  selectable(selectable = true): this {
    return this.set({ selectable });
  }

  /** Selects the first item without a query too, so that Enter always has one to confirm, as in a command palette. */
  autoSelect(on = arguments.length === 0): this {
    return this.set({ autoSelect: on });
  }

  /** The room around the items: pixels for all sides, or lengths for some. It is 4 pixels by default. */
  paddings(paddings: number | Partial<Edges<Length>>): this {
    const edges = typeof paddings === "number" ? Edges.all(paddings) : paddings;
    return this.set({ padding: { ...this.model.options.padding, ...edges } });
  }

  /** What screen readers call the list; "Items" without one. */
  ariaLabel(label: string | undefined): this {
    return this.set({ name: label ?? DEFAULT_NAME });
  }

  /** What the search field shows while it is empty. */
  searchPlaceholder(text: string): this {
    return this.set({ placeholder: text });
  }

  /** What screen readers call the search field; by default "Search" and the list's name. */
  searchLabel(label: string): this {
    return this.set({ searchName: label });
  }

  /** The delegate. Call `cx.notify()` after changing it. */
  delegate(): D {
    return this.model.delegate as D;
  }

  /** The handle that takes the list's keys: that of the search field if there is one. */
  focusHandle(_cx?: AppContext): FocusHandle {
    return this.model.focusHandle();
  }

  /** Moves the focus to the list. */
  focus(window: Window, _cx?: AppContext): void {
    window.focus(this.focusHandle());
  }

  /** The text in the search field, without the spaces around it. */
  query(): string {
    return this.model.search.query;
  }

  /** Puts `text` in the search field, and searches for it. */
  setQuery(text: string, window: Window, _cx?: AppContext): void {
    this.model.input.update(this.model.cx, (input, own) => input.setValue(text, window, own));
    this.model.searchFor(text);
  }

  /** The selected item. */
  selectedIndex(): IndexPath | undefined {
    const { model } = this;
    return model.rows().rowOf(model.selected) === undefined ? undefined : model.selected;
  }

  /** Selects an item without scrolling or an event. One that does not exist clears the selection. */
  setSelectedIndex(ix: IndexPath | RowPath | undefined, _window?: Window, _cx?: AppContext): void {
    this.model.setSelected(ix);
  }

  /** Scrolls to an item, or to the nearest one that exists. */
  scrollToItem(ix: IndexPath | RowPath, strategy: ScrollStrategy, _window?: Window, _cx?: AppContext): void {
    const { model } = this;
    model.scroll.scrollToItem(model.rows().rowNear(ix), strategy);
    model.cx.notify();
  }

  /** Scrolls as little as will show the selected item. */
  scrollToSelectedItem(_window?: Window, _cx?: AppContext): void {
    const { selected } = this.model;
    if (selected) this.scrollToItem(selected, ScrollStrategy.Nearest);
  }

  /** Builds the search field and the items. */
  render(_window: Window, cx: Context<this>): IntoElement {
    if (cx.entityId() !== this.model.cx.entityId()) {
      throw new Error("List: it was given another entity's context; use the one that cx.new passes");
    }
    return renderList(this.model);
  }

  private set(change: Partial<ListOptions>): this {
    Object.assign(this.model.options, change);
    return this;
  }
}
