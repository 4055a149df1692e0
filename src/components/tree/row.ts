import { ChevronDown, ChevronRight, CircleAlert } from "lucide";
import type { App, IntoElement, Length, Theme, Window } from "../../core/index.js";
import { type Div, div, hFlex } from "../../elements/index.js";
import { DISABLED_OPACITY } from "../common/look.js";
import { Icon } from "../icon/icon.js";
import { Spinner } from "../spinner/spinner.js";
import type { TreeGestures } from "./gestures.js";
import type { TreeItem } from "./item.js";
import { LEAST_CONTENT_WIDTH, type TreeModel } from "./model.js";
import type { TreeNode } from "./node.js";

/** An item as one row shows it. */
export interface TreeEntry<I extends TreeItem = TreeItem> {
  /** The item as it was handed over. */
  readonly item: I;
  /** Its depth, from 1. */
  readonly level: number;
  /** Whether its children show. */
  readonly expanded: boolean;
  /** Whether it is selected. */
  readonly selected: boolean;
  /** Whether its children are being loaded. */
  readonly loading: boolean;
}

/** Builds what a row shows after its indent and chevron. */
export type RenderTreeItem<I extends TreeItem = TreeItem> = (
  entry: TreeEntry<I>,
  window: Window,
  cx: App,
) => IntoElement;

/** What the rows of one frame share. */
export interface RowContext<I extends TreeItem> {
  readonly model: TreeModel<I>;
  readonly gestures: TreeGestures<I>;
  readonly indent: number;
  readonly guides: boolean;
  readonly iconSize: Length;
  readonly renderItem: RenderTreeItem<I> | undefined;
}

const CHEVRON_WIDTH = 24;
const MAX_GUIDES = 24;

export function rowId<I extends TreeItem>(model: TreeModel<I>, node: TreeNode<I>): string {
  return `tree-${model.cx.entityId()}-${node.key}`;
}

export function renderRow<I extends TreeItem>(node: TreeNode<I>, context: RowContext<I>, window: Window, cx: App): Div {
  const { model, gestures, indent } = context;
  const theme = cx.theme();
  const parent = node.parent ?? model.rows.root;
  const selected = model.selection.has(node);
  const hasCursor = node === model.current() && model.focus.isFocusVisible(window);
  const inset = (node.level - 1) * indent;
  const row = hFlex()
    .id(node.key)
    .role("treeitem")
    .ariaId(rowId(model, node))
    .aria({ level: node.level, posInSet: node.ix + Number(parent.hasNotice) + 1, setSize: parent.childRows })
    .hFull()
    .minW(inset + LEAST_CONTENT_WIDTH)
    .pl(inset)
    .pr2()
    .rounded(Math.max(0, theme.radius - 2))
    .whitespaceNowrap()
    .when(hasCursor, (box) => box.ring(1, theme.ring, -1))
    .onClick((event) => node.isGone || gestures.click(node, event, window))
    .children(context.guides ? guides(node.level, indent, theme) : []);
  if (node.isNotice) return notice(row, parent.failure, context.iconSize, theme);

  const { item, level, expanded, isBranch } = node;
  const loading = node.request !== undefined;
  if (selected) row.bg(theme.listActive);
  else if (!item.disabled) row.hover((style) => style.bg(theme.listHover));
  // In a flat theme, as the high-contrast one is, the fill alone is too faint a mark.
  if (selected && !hasCursor && !theme.shadow) row.ring(1, theme.listActiveBorder, -1);
  const content = hFlex()
    .flex1()
    .minW0()
    .hFull()
    .gap1p5()
    .when(item.disabled, (box) => box.opacity(DISABLED_OPACITY));
  if (context.renderItem) content.child(context.renderItem({ item, level, expanded, selected, loading }, window, cx));
  else {
    const icon = (expanded && item.expandedIcon) || item.icon;
    content
      .child(icon && div().flexNone().textColor(theme.mutedForeground).child(new Icon(icon).size(context.iconSize)))
      .child(div().flexInitial().truncate().child(item.label));
  }
  return row
    .aria({
      selected: item.disabled && !selected ? undefined : selected,
      expanded: isBranch ? expanded : undefined,
      disabled: item.disabled || undefined,
      busy: loading || undefined,
    })
    .onMouseDown("right", () => node.isGone || gestures.point(node))
    .child(isBranch ? chevron(node, context, theme) : slot())
    .child(content);
}

function slot(): Div {
  return hFlex().flexNone().w(CHEVRON_WIDTH).hFull().justifyCenter();
}

function chevron<I extends TreeItem>(node: TreeNode<I>, { gestures, iconSize }: RowContext<I>, theme: Theme): Div {
  const isRefreshing = node.request !== undefined && !node.hasNotice;
  return slot()
    .ariaHidden()
    .textColor(theme.mutedForeground)
    .when(node.item.disabled, (box) => box.opacity(DISABLED_OPACITY))
    .onClick((_event, _window, cx) => {
      cx.stopPropagation();
      if (!node.isGone) gestures.toggle(node);
    })
    .child((isRefreshing ? new Spinner() : new Icon(node.expanded ? ChevronDown : ChevronRight)).size(iconSize));
}

function guides(level: number, indent: number, theme: Theme): Div[] {
  const lines: Div[] = [];
  for (let above = Math.max(1, level - MAX_GUIDES); above < level; above++) {
    const left = (above - 1) * indent + CHEVRON_WIDTH / 2;
    lines.push(div().absolute().top0().bottom0().left(left).wPx().bg(theme.border).pointerEventsNone());
  }
  return lines;
}

function notice(row: Div, failure: string | undefined, iconSize: Length, theme: Theme): Div {
  row.textColor(theme.mutedForeground);
  if (failure === undefined) {
    return row
      .ariaDisabled(true)
      .child(slot().ariaHidden().child(new Spinner().size(iconSize)))
      .child("Loading…");
  }
  return row
    .hover((style) => style.bg(theme.listHover))
    .child(slot().child(new Icon(CircleAlert).size(iconSize).textColor(theme.danger)))
    .child(
      div()
        .flexInitial()
        .truncate()
        .child(failure || "Could not load"),
    )
    .child(div().flexNone().ml2().fontMedium().textColor(theme.link).child("Retry"));
}
