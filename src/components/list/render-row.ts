import type { IntoElement } from "../../core/index.js";
import { div } from "../../elements/index.js";
import { isItem, isSelectable, ListItem } from "./list-item.js";
import type { ListModel } from "./model.js";
import type { Positions } from "./positions.js";
import type { ListRow } from "./rows.js";

/** The `ariaId` of a list's items, or of its selected row. */
export function ariaIdOf({ cx }: ListModel, part: "items" | "selected"): string {
  return `list-${cx.entityId()}-${part}`;
}

/** What the delegate renders for a row, with an item's role, states and click around it. */
export function renderRow(row: ListRow, model: ListModel, positions: Positions): IntoElement {
  const { delegate, window, cx } = model;
  // The delegate may shrink without notifying, so check the row against its current counts.
  const section = row.kind === "item" ? row.ix.section : row.section;
  if (section >= (delegate.sectionsCount?.(cx) ?? 1)) return undefined;
  if ((row.kind === "item" ? row.ix.row : 0) >= delegate.itemsCount(section, cx)) return undefined;
  if (row.kind !== "item") {
    return delegate[row.kind === "header" ? "renderSectionHeader" : "renderSectionFooter"]?.(section, window, cx);
  }

  // The delegate gets the very path that it was given as the selection, so that `===` works too.
  const active = model.selected?.equals(row.ix) ? model.selected : undefined;
  const item = delegate.renderItem(active ?? row.ix, window, cx);
  if (!isItem(item)) {
    model.noteSeparator();
    return item;
  }
  const styled = item instanceof ListItem ? item : undefined;
  const box = div().aria({ posInSet: positions.of(row.position), setSize: positions.total });
  if (!model.options.selectable) return box.role("listitem").child(item);

  box.role("option").aria({
    selected: active !== undefined || styled?.isSelected === true,
    checked: styled?.isConfirmed,
    disabled: styled?.isDisabled || undefined,
  });
  if (isSelectable(item)) {
    box.onClick((event) => {
      const { control, platform } = event.modifiers;
      if (!model.clicks.isForControl(event, window)) model.click(row.ix, control || platform);
    });
  }
  if (!active) return box.child(item);
  const theme = cx.theme();
  box.ariaId(ariaIdOf(model, "selected")).rounded(theme.radius);
  if (styled?.menu) {
    box.onBoundsChange(({ bounds }) => {
      model.selectedBounds = bounds;
    });
  }
  if (model.focusHandle().isFocusVisible(window)) box.ring(1, theme.listActiveBorder, -1);
  return styled ? box.child(styled.copy().selected()) : box.bg(theme.listActive).child(item);
}
