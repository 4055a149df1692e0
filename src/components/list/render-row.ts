import type { Context, FocusHandle, IntoElement, Window } from "../../core/index.js";
import { div } from "../../elements/index.js";
import type { ListDelegate } from "./delegate.js";
import type { IndexPath } from "./index-path.js";
import type { List } from "./list.js";
import { isSelectable, ListItem } from "./list-item.js";
import type { Row } from "./rows.js";

/** What a row needs to know of its list. */
export interface RowHost {
  readonly delegate: ListDelegate;
  readonly total: number;
  readonly selectable: boolean;
  readonly selected: IndexPath | undefined;
  /** The `ariaId` of the selected row. */
  readonly selectedName: string;
  readonly focus: FocusHandle;
  click(ix: IndexPath, secondary: boolean): void;
}

/** What the delegate renders for a row, with an item's role, states and click around it. */
export function renderRow(row: Row, host: RowHost, window: Window, cx: Context<List>): IntoElement {
  const { delegate } = host;
  // The delegate may have lost items without telling the list yet.
  const section = row.kind === "item" ? row.ix.section : row.section;
  if (section >= (delegate.sectionsCount?.(cx) ?? 1)) return undefined;
  if ((row.kind === "item" ? row.ix.row : 0) >= delegate.itemsCount(section, cx)) return undefined;
  if (row.kind !== "item") {
    return delegate[row.kind === "header" ? "renderSectionHeader" : "renderSectionFooter"]?.(section, window, cx);
  }

  // The delegate gets the very path that it was given as the selection, so that `===` works too.
  const active = host.selected?.equals(row.ix) ? host.selected : undefined;
  const item = delegate.renderItem(active ?? row.ix, window, cx);
  const styled = item instanceof ListItem ? item : undefined;
  if (!styled && !isSelectable(item)) return item;
  const box = div().aria({ posInSet: row.position + 1, setSize: host.total });
  if (!host.selectable) return box.role("listitem").child(item);

  box.role("option").aria({
    selected: active !== undefined || styled?.isSelected === true,
    checked: styled?.isConfirmed,
    disabled: styled?.isDisabled || undefined,
  });
  if (isSelectable(item)) box.onClick(({ modifiers }) => host.click(row.ix, modifiers.control || modifiers.platform));
  if (!active) return box.child(item);
  const theme = cx.theme();
  box.ariaId(host.selectedName).rounded(theme.radius);
  if (host.focus.isFocusVisible(window)) box.ring(1, theme.listActiveBorder, -1);
  return styled ? box.child(styled.copy().selected()) : box.bg(theme.listActive).child(item);
}
