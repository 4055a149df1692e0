import type { App, Entity, FocusHandle, IntoElement, Range, Window } from "../../core/index.js";
import { vFlex } from "../../elements/index.js";
import { uniformList } from "../../elements/list/index.js";
import { checkOwnHandle, checkStateEntity } from "../common/checks.js";
import { CONTROL, innerFocusRing } from "../common/look.js";
import { SizedComponent } from "../common/sized.js";
import { Scrollbar } from "../scroll/scrollbar.js";
import { TreeGestures } from "./gestures.js";
import type { TreeItem } from "./item.js";
import { PADDING } from "./model.js";
import type { TreeNode } from "./node.js";
import { type RenderTreeItem, type RowContext, renderRow, rowId } from "./row.js";
import type { TreeState } from "./tree-state.js";

const ROW_HEIGHTS = { xsmall: 20, small: 24, medium: 28, large: 36 } as const;

/** Nested items, of which only the rows in view exist. It fills its parent unless it is given a size. */
export class Tree<I extends TreeItem = TreeItem> extends SizedComponent {
  private customHeight: number | undefined;
  private levelIndent = 16;
  private hasGuides = true;
  private confirmsOnClick = false;
  private itemRenderer: RenderTreeItem<I> | undefined;
  private emptyContent: IntoElement = "No items";

  /** Shows the items of `state`. */
  constructor(private readonly state: Entity<TreeState<I>>) {
    super();
    checkStateEntity(state, "Tree");
    this.elementId = `tree-${state.entityId}`;
  }

  /** Builds each row's content, in place of its icon and label. */
  renderItem(render: RenderTreeItem<I>): this {
    this.itemRenderer = render;
    return this;
  }

  /** The height of every row in pixels, in place of the size's. */
  rowHeight(pixels: number): this {
    if (!(pixels > 0 && pixels < Infinity)) throw new Error(`rowHeight(): expected more than 0 pixels, got ${pixels}`);
    this.customHeight = pixels;
    return this;
  }

  /** Pixels by which each level is indented; 16 by default. */
  indent(pixels: number): this {
    if (!(pixels >= 0 && pixels < Infinity)) throw new Error(`indent(): expected 0 or more pixels, got ${pixels}`);
    this.levelIndent = pixels;
    return this;
  }

  /** Whether a line runs down from each expanded item; it does by default. */
  guides(shown = true): this {
    this.hasGuides = shown;
    return this;
  }

  /** Has one click confirm a leaf, instead of two. */
  confirmOnClick(confirms = arguments.length === 0): this {
    this.confirmsOnClick = confirms;
    return this;
  }

  /** What shows while there are no items. */
  empty(content: IntoElement): this {
    this.emptyContent = content;
    return this;
  }

  /** Throws for any handle but the state's own `focusHandle()`, which it tracks already. */
  override trackFocus(handle: FocusHandle): this {
    checkOwnHandle(handle, this.state.read(), "Tree");
    return this;
  }

  /** Builds the tree. */
  render(_window: Window, cx: App): IntoElement {
    const { model } = this.state.read(cx);
    const { rows } = model;
    const theme = cx.theme();
    const { textSize, iconSize } = CONTROL[this.componentSize];
    const rowHeight = this.customHeight ?? Math.round((ROW_HEIGHTS[this.componentSize] * theme.fontSize) / 16);
    model.rendered(rowHeight, this.levelIndent);
    const current = model.current();
    const gestures = new TreeGestures(model, this.confirmsOnClick);
    const { levelIndent: indent, hasGuides: guides, itemRenderer: renderItem } = this;
    const context: RowContext<I> = { model, gestures, indent, guides, iconSize, renderItem };

    const tree = uniformList("rows", rows.rowCount, (range, window, cx) => this.renderRows(range, context, window, cx))
      .itemHeight(rowHeight)
      .keepItem(current && rows.rowOf(current))
      // ARIA requires a `tree` to contain items.
      .role(current ? "tree" : "group")
      .ariaMultiSelectable((current && model.multiple) || undefined)
      .ariaActiveDescendant(current && rowId(model, current))
      .trackFocus(model.focus)
      .trackScroll(model.scroll)
      .overflowXScroll()
      .p(PADDING)
      .textSize(textSize)
      .when(!current, (list) => list.focusVisible(innerFocusRing));
    gestures.listenToKeys(tree);
    model.clicks.watch(tree);
    const empty = vFlex().absolute().inset0().p4().itemsCenter().justifyCenter().textColor(theme.mutedForeground);
    return tree
      .refine(this)
      .child(!current && empty.child(this.emptyContent))
      .child(Scrollbar.both(model.scrollbar, model.scroll))
      .children(this.childElements);
  }

  private renderRows(range: Range, context: RowContext<I>, window: Window, cx: App): IntoElement[] {
    const { model } = context;
    const due = new Set<TreeNode<I>>();
    const built = range.map((row) => {
      const node = model.rows.nodeAt(row);
      if (node?.needsLoad) due.add(node);
      if (node?.parent?.needsLoad) due.add(node.parent);
      return node && renderRow(node, context, window, cx);
    });
    if (due.size > 0) {
      window.afterLayout(() => {
        for (const node of due) if (node.needsLoad && !node.removed && !this.state.released) model.load(node);
      });
    }
    return built;
  }
}
