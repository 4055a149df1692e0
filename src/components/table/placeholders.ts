import { Inbox } from "lucide";
import type { Element, ElementNode, IntoElement, Window } from "../../core/index.js";
import { Div, div, hFlex, vFlex } from "../../elements/index.js";
import { Icon } from "../icon/icon.js";
import { Skeleton } from "../skeleton/skeleton.js";
import { Spinner } from "../spinner/spinner.js";
import type { Look } from "./look.js";
import type { TableModel } from "./model.js";
import { Viewport } from "./viewport.js";

const SKELETON_ROWS = 12;
/** Shares of a cell's width, so that the bars look like text of differing lengths. */
const BAR_LENGTHS = [0.8, 0.55, 0.95, 0.65, 0.75];
const INDENT = { start: 0, center: 0.5, right: 1 } as const;

/** A grid may hold nothing but rows of cells. */
function asRow(cell: Div): Div {
  return div().role("row").whitespaceNormal().child(cell.role("gridcell").sizeFull());
}

/** What fills the body while there are no rows. */
export function renderNoRows(table: TableModel, look: Look, loading: boolean, window: Window): IntoElement {
  const { delegate, cx } = table;
  const cell = vFlex();
  if (!loading)
    cell
      .itemsCenter()
      .justifyCenter()
      .child(delegate.renderEmpty?.(window, cx) ?? renderEmpty(look));
  else if (delegate.renderLoading) cell.itemsCenter().justifyCenter().child(delegate.renderLoading(window, cx));
  else cell.ariaLabel("Loading").child(new SkeletonRows(table, look).sizeFull().overflowHidden());
  return asRow(cell).sizeFull();
}

function renderEmpty({ theme }: Look): IntoElement {
  return vFlex().itemsCenter().gap2().textColor(theme.mutedForeground).child(new Icon(Inbox).size(28)).child("No rows");
}

/** The strip below the rows while more of them load. */
export function renderLoadingFooter({ theme, rowHeight }: Look): IntoElement {
  const cell = hFlex().justifyCenter().gap2().child(new Spinner().small().ariaHidden()).child("Loading…");
  return asRow(cell).flexNone().h(rowHeight).borderT1().bg(theme.tableHead).textColor(theme.tableHeadForeground);
}

/** A bar under each header, for a few rows. */
class SkeletonRows extends Div implements Element {
  constructor(
    private readonly table: TableModel,
    private readonly look: Look,
  ) {
    super();
  }

  prepaint(node: ElementNode): void {
    const { rowHeight, paddingX, gutter } = this.look;
    const { bounds } = node;
    const { placed } = new Viewport(this.table.layout, bounds, gutter, this.table.scroll.offset().x);
    const columns = placed.length > 0 ? placed : [{ ...bounds, clip: undefined, column: undefined }];
    const height = Math.round(rowHeight * 0.4);
    const bar = (): IntoElement => new Skeleton().h(height);
    for (let row = 0; row < Math.min(SKELETON_ROWS, bounds.height / rowHeight); row++) {
      for (const [ix, { x, width, clip, column }] of columns.entries()) {
        const length = Math.max(4, (width - paddingX * 2) * BAR_LENGTHS[(row * 2 + ix * 3) % BAR_LENGTHS.length]);
        const y = bounds.y + row * rowHeight + (rowHeight - height) / 2;
        const indent = (width - paddingX * 2 - length) * INDENT[column?.align ?? "start"];
        node.item(`${row} ${ix}`, bar, Math.round(length), height).place(x + paddingX + indent, y, clip);
      }
    }
  }
}
