import {
  type App,
  Axis,
  type Bounds,
  type Context,
  type ElementId,
  type Entity,
  type IntoElement,
  type Point,
  type Range,
  type ScrollHandle,
  type Size,
  type Window,
} from "../../core/index.js";
import { ListScrollHandle, SizedList } from "../../elements/list/index.js";
import { innerFocusRing } from "../common/look.js";

/** The scroll position of a virtual list. This is gpui-component's name for a `ListScrollHandle`, and adds nothing. */
export class VirtualListScrollHandle extends ListScrollHandle {}

/** Builds one element for each index in `range`, from the state of the list's view. */
export type RenderVisibleItems<V> = (view: V, range: Range, window: Window, cx: Context<V>) => readonly IntoElement[];

/** Builds one item. `bounds` count from the start of the content, and also come as a point and a size. */
export type RenderVirtualItem = (
  ix: number,
  bounds: Bounds & { readonly origin: Point; readonly size: Size },
  selected: boolean,
  window: Window,
  cx: App,
) => IntoElement;

/** Scrolls across its axis too where items are too large, and takes the keyboard. */
function asArea<T extends SizedList>(list: T): T {
  return list.overflowScroll().focusable().focusVisible(innerFocusRing);
}

/** A column of `count` items of known sizes, of which only the visible ones exist. */
export class VirtualList extends SizedList {
  private readonly selection: { ix?: number };

  /** `sizeOf` gives an item's size and `renderItem` builds it. `handle` is usually a `VirtualListScrollHandle`. */
  constructor(
    handle: ScrollHandle,
    count: number,
    sizeOf: (ix: number, window: Window, cx: App) => Size,
    renderItem: RenderVirtualItem,
  ) {
    const selection: { ix?: number } = {};
    super({
      axis: Axis.Vertical,
      count,
      sizeOf,
      renderItem: (ix, { x, y, width, height }, window, cx) => {
        const bounds = { x, y, width, height, origin: { x, y }, size: { width, height } };
        return renderItem(ix, bounds, ix === selection.ix, window, cx);
      },
    });
    this.selection = selection;
    asArea(this).trackScroll(handle);
  }

  /** Sets the item that is rendered with `selected` true. */
  selectedIndex(ix: number | undefined): this {
    this.selection.ix = ix;
    return this;
  }
}

function ofView<V>(
  axis: Axis,
  view: Entity<V>,
  id: ElementId,
  sizes: readonly Size[],
  render: RenderVisibleItems<V>,
): SizedList {
  if (!Array.isArray(sizes)) throw new Error(`The sizes of the list "${id}" must be an array, not ${typeof sizes}`);
  const list = new SizedList({
    axis,
    // The array may be cut short in place before the view renders again.
    get count(): number {
      return sizes.length;
    },
    sizeOf: (ix) => sizes[ix],
    renderRange: (range, window, cx) =>
      view.released ? [] : view.update(cx, (state, inner) => render(state, range, window, inner)),
  });
  return asArea(list).id(id).sizesKey(sizes);
}

/** A column with an item for each of `sizes`, of which only the visible ones exist. */
export function vVirtualList<V>(
  view: Entity<V>,
  id: ElementId,
  sizes: readonly Size[],
  render: RenderVisibleItems<V>,
): SizedList {
  return ofView(Axis.Vertical, view, id, sizes, render);
}

/** A row with an item for each of `sizes`, of which only the visible ones exist. */
export function hVirtualList<V>(
  view: Entity<V>,
  id: ElementId,
  sizes: readonly Size[],
  render: RenderVisibleItems<V>,
): SizedList {
  return ofView(Axis.Horizontal, view, id, sizes, render);
}
