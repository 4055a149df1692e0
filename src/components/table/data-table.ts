import { type App, Entity, type FocusHandle, type IntoElement, localEvent, type Window } from "../../core/index.js";
import { vFlex } from "../../elements/index.js";
import { checkOwnHandle } from "../common/checks.js";
import { focusRing } from "../common/look.js";
import { SizedComponent } from "../common/sized.js";
import { bindTableKeys } from "./actions.js";
import { Body } from "./body.js";
import { acceptColumnDrops } from "./column-drag.js";
import type { TableDelegate } from "./delegate.js";
import { renderHeader } from "./header.js";
import { listenToKeys } from "./keys.js";
import { type Look, METRICS } from "./look.js";
import type { TableModel } from "./model.js";
import { renderLoadingFooter, renderNoRows } from "./placeholders.js";
import { listenToPointer } from "./pointer.js";
import { type Bars, renderArea, renderScrollbars, roomForBars } from "./scrollbars.js";
import type { TableState } from "./table-state.js";

/** Of the row numbers. */
const DIGIT_WIDTH = 8;

/** Shows a `TableState`. It fills its parent, and renders only the cells in view. */
export class DataTable<D extends TableDelegate = TableDelegate> extends SizedComponent {
  private striped = false;
  private framed = true;
  private ruled: boolean | undefined;
  private customRowHeight: number | undefined;
  private bars: Bars = { vertical: true, horizontal: true };

  /** Shows the table of `state`. */
  constructor(private readonly state: Entity<TableState<D>>) {
    super();
    if (!(state instanceof Entity)) throw new Error("new DataTable(): expected the entity of a TableState");
    this.elementId = `data-table-${state.entityId}`;
  }

  /** Tints every other row. */
  stripe(stripe = arguments.length === 0): this {
    this.striped = stripe;
    return this;
  }

  /** Whether there is a rounded border around the table; true by default. */
  bordered(bordered = true): this {
    this.framed = bordered;
    return this;
  }

  /** Whether there are lines between the columns; by default only where cells are selectable. */
  columnLines(lines: boolean | undefined = arguments.length === 0 || undefined): this {
    this.ruled = lines;
    return this;
  }

  /** Which scrollbars there are; both by default. One argument stands for both. The table scrolls without them too. */
  scrollbarVisible(vertical = true, horizontal = vertical): this {
    this.bars = { vertical, horizontal };
    return this;
  }

  /** The height of the rows and the header, in place of the size's. */
  rowHeight(pixels: number): this {
    if (!(Number.isFinite(pixels) && pixels >= 1)) {
      throw new Error(`rowHeight(): expected 1 or more pixels, got ${String(pixels)}`);
    }
    this.customRowHeight = pixels;
    return this;
  }

  /** Throws for any handle but the state's own `focusHandle()`, which it tracks already. */
  override trackFocus(handle: FocusHandle): this {
    checkOwnHandle(handle, this.state.read(), "DataTable");
    return this;
  }

  /** Builds the table. */
  render(window: Window, cx: App): IntoElement {
    const table = this.state.read(cx).model;
    const { layout, allows } = table;
    if (table.cx.entityId() !== this.state.entityId) {
      throw new Error("DataTable: its TableState was given another entity's context; use the one that cx.new passes");
    }
    bindTableKeys(cx);
    table.sync();
    const look = this.lookOf(table, cx);
    const { theme } = look;
    const loading = table.loader.isLoading();
    table.loader.showsLoading = loading;
    const hasColumns = layout.shown.length > 0;
    const hasRows = table.rowCount > 0 && hasColumns;
    const activeId = table.activeId();

    const root = vFlex()
      .sizeFull()
      .minW0()
      .minH0()
      .overflowHidden()
      .bg(theme.table)
      .textSize(METRICS[this.componentSize].textSize)
      .ligatures(false)
      .lineHeight(20)
      .whitespaceNowrap()
      .textEllipsis()
      .role("grid")
      .aria({
        rowCount: hasColumns ? table.rowCount + 1 : undefined,
        colCount: layout.shown.length,
        multiSelectable: allows.several && (allows.row || allows.column || allows.cell),
        busy: loading || undefined,
      })
      .ariaActiveDescendant(activeId)
      .inspectorWarning(() => sortWarning(table));
    if (this.framed) root.border1().rounded(theme.radius);
    // Otherwise the active row, cell or header shows the focus.
    if (activeId === undefined) root.focusVisible(focusRing);
    acceptColumnDrops(root, table);
    listenToKeys(root, table);

    const { right, bottom } = roomForBars(table, look, this.bars);
    const body = new Body(table, look).absolute().inset0().right(right).bottom(bottom);
    // F2 and Enter lead to the controls in cells, unless the selection cannot get to them.
    body.skipTabStops(allows.row || (allows.cell && layout.shown.every(({ selectable }) => selectable)));
    listenToPointer(body, table);
    if (table.delegate.loadMore) body.onScrollWheel((event) => localEvent(event).delta.y > 0 && table.scrolledOn());
    if (table.menuRow !== undefined) {
      body.onScrollWheel(() => table.menu.update(cx, (menu, own) => menu.close(window, own)));
    }
    const noRows = !hasRows && renderNoRows(table, look, loading, window);
    return root
      .refine(this)
      .trackFocus(table.focus)
      .child(hasColumns && renderHeader(table, look, right))
      .child(renderArea(table, look, this.bars).child(body).child(noRows).child(renderScrollbars(table, this.bars)))
      .child(loading && hasRows && renderLoadingFooter(look))
      .child(table.menu)
      .children(this.childElements);
  }

  private lookOf({ allows, rowCount }: TableModel, cx: App): Look {
    const { rowHeight, paddingX } = METRICS[this.componentSize];
    return {
      theme: cx.theme(),
      rowHeight: this.customRowHeight ?? rowHeight,
      paddingX,
      stripe: this.striped,
      columnLines: this.ruled ?? allows.cell,
      gutter: allows.cell && allows.row ? Math.max(3, String(rowCount).length) * DIGIT_WIDTH + 12 : 0,
    };
  }
}

function sortWarning({ allows, delegate, layout }: TableModel): string | undefined {
  const column = allows.sort && !delegate.performSort ? layout.shown.find(({ sort }) => sort) : undefined;
  return (
    column &&
    `The column "${column.key}" is sortable(), but the delegate has no performSort, so its rows never move. Add performSort to the delegate, or remove sortable().`
  );
}
