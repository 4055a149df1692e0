import { Search } from "lucide";
import { containsPoint, type Edges, type IntoElement, type Length, localEvent, type Styled } from "../../core/index.js";
import { div, vFlex } from "../../elements/index.js";
import { list } from "../../elements/list/index.js";
import { innerFocusRing } from "../common/look.js";
import { Icon } from "../icon/icon.js";
import { Input } from "../input/input.js";
import { Scrollbar } from "../scroll/scrollbar.js";
import { Spinner } from "../spinner/spinner.js";
import { listenToKeys } from "./keys.js";
import type { ListModel } from "./model.js";
import { emptyView, loadingFooter, loadingView } from "./placeholders.js";
import { ariaIdOf, renderRow } from "./render-row.js";
import type { ListRows } from "./rows.js";

/** The search field, and below it the items or what stands in for them. */
export function renderList(model: ListModel): IntoElement {
  const { options } = model;
  const rows = model.rows();
  const loading = model.loader.isLoading();
  model.sync(rows, loading);
  const initial = model.initialView();
  const showsItems = !initial && rows.count > 0;
  if (!initial && model.delegate.loadMore) model.window.afterLayout(() => model.loadIfNear());
  return listenToKeys(vFlex().wFull(), model)
    .map((root) => (options.maxHeight === undefined ? root.hFull() : root.maxHFull()))
    .child(options.hasQuery && searchField(model, showsItems))
    .child(showsItems ? items(model, rows, loading) : placeholder(model, initial, loading))
    .attach(model.menu.read(model.cx).isOpen() && model.menu);
}

function searchField(model: ListModel, showsItems: boolean): IntoElement {
  const { options } = model;
  const field = new Input(model.input)
    .appearance(false)
    .h10()
    .px3()
    .textSm()
    .placeholder(options.placeholder)
    .prefix(model.search.pending ? new Spinner().ariaLabel("Searching") : new Icon(Search))
    .cleanable()
    .ariaLabel(options.searchName ?? `Search ${options.name}`)
    .ariaControls(ariaIdOf(model, "items"));
  if (options.selectable) {
    field.role("combobox").ariaExpanded(showsItems).ariaActiveDescendant(ariaIdOf(model, "selected"));
  }
  return div().flexNone().borderB1().child(field);
}

function placeholder(model: ListModel, initial: IntoElement, loading: boolean): IntoElement {
  const { delegate, window, cx, options, search } = model;
  const waits = !initial && (loading || search.pending);
  const view = (): IntoElement => {
    if (waits) return delegate.renderLoading ? delegate.renderLoading(window, cx) : loadingView();
    return delegate.renderEmpty ? delegate.renderEmpty(window, cx) : emptyView(search.query !== "", cx.theme());
  };
  const box = vFlex()
    .flexGrow()
    .overflowHidden()
    .role("group")
    .ariaLabel(options.name)
    .ariaBusy(waits || undefined);
  if (options.maxHeight !== undefined) box.maxH(options.maxHeight);
  if (!options.hasQuery) box.trackFocus(model.ownFocus).focusVisible(innerFocusRing);
  return padded(box, options.padding).child(initial || view());
}

function items(model: ListModel, rows: ListRows, loading: boolean): IntoElement {
  const { scroll, options, cx } = model;
  const count = rows.count + (loading ? 1 : 0);
  const known = scroll.itemCount();
  if (count !== known) scroll.splice({ start: Math.min(count, known), end: known }, Math.max(0, count - known));

  const positions = model.positions(rows);
  const build = (row: number): IntoElement =>
    row < rows.count ? renderRow(rows.at(row), model, positions) : loadingFooter(cx.theme());
  const box = padded(list(scroll, build), options.padding)
    .id("items")
    .itemRoles(false)
    .role(options.selectable ? "listbox" : "list")
    .ariaId(ariaIdOf(model, "items"))
    .aria({ label: options.name, busy: loading || undefined })
    .keepItem(rows.rowOf(model.selected))
    .child(options.hasScrollbar && Scrollbar.vertical(model.scrollbar, scroll));
  model.clicks.watch(box);
  if (model.delegate.loadMore) {
    box
      .onVisibleRangeChange(() => model.loadIfNear())
      .onScrollWheel((event) => model.loadIfNear(localEvent(event).delta.y > 0));
  }
  if (options.maxHeight === undefined) box.hAuto().flex1();
  else box.withSizingBehavior("infer").maxH(options.maxHeight);
  if (options.hasQuery && options.selectable) {
    // A click leaves the keys with the search field. A finger does not, as that would raise the on-screen keyboard.
    return box.onMouseDown("left", ({ pointerType, position }, window) => {
      const taken = window.focused()?.bounds(window);
      const view = scroll.toWindow(scroll.bounds());
      const isSmaller = taken !== undefined && taken.width * taken.height < view.width * view.height - 1;
      const isInField = isSmaller && containsPoint(taken, position);
      if (pointerType !== "touch" && !isInField) window.focus(model.focusHandle());
    });
  }
  box.trackFocus(model.ownFocus).ariaActiveDescendant(ariaIdOf(model, "selected"));
  return model.selected ? box : box.focusVisible(innerFocusRing);
}

function padded<T extends Styled>(box: T, { top, right, bottom, left }: Edges<Length>): T {
  return box.pt(top).pr(right).pb(bottom).pl(left);
}
