import { containsPoint, type FocusHandle, type Window } from "../../core/index.js";
import type { TableModel } from "./model.js";

/** The cell in which a control has the focus. */
export interface FocusedCell {
  readonly control: FocusHandle;
  readonly row: number;
  readonly key: string | undefined;
}

/** Cells have no listeners, so it goes by the control's position while that is in view. Call it before the rows move. */
export function findFocusedCell(table: TableModel, window: Window): FocusedCell | undefined {
  const control = table.focus.containsFocused(window) && !table.hasKeys(window) ? window.focused() : undefined;
  if (!control) return undefined;
  const known = table.focusedCell?.control === control ? table.focusedCell : undefined;
  const { kind, cursor } = table.selection;
  const isActive = (kind === "row" || kind === "cell") && table.activeFocus.containsFocused(window);
  const seen = cellUnder(control, table, window) ?? known;
  const row = isActive ? cursor.row : seen?.row;
  const key = isActive && kind === "cell" ? table.layout.shown[cursor.position]?.key : seen?.key;
  return row !== undefined && row >= 0 && row < table.rowCount ? { control, row, key } : undefined;
}

function cellUnder(control: FocusHandle, { view, scroll }: TableModel, window: Window): FocusedCell | undefined {
  const box = control.bounds(window);
  if (!view || !box || box.width === 0 || box.height === 0) return undefined;
  const { columns, rows, offset } = view;
  const middle = scroll.toLocal({ x: box.x + box.width / 2, y: box.y + box.height / 2 });
  if (!containsPoint(columns.bounds, middle)) return undefined;
  return { control, row: rows.indexAt(middle.y - columns.bounds.y + offset), key: columns.nearestAt(middle.x)?.key };
}
