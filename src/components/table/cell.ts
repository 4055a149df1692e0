import type { Element, ElementNode, IntoElement, Window } from "../../core/index.js";
import { type Div, div } from "../../elements/index.js";
import type { ShownColumn } from "./column-layout.js";
import { type Look, padded } from "./look.js";
import type { TableModel } from "./model.js";

/** More characters than any screen has room for in one line. Shaping the rest would only take time. */
const LONGEST_TEXT = 2000;

/** A cell. Its style and semantics are those of a box that all like cells of its column share. */
class Cell implements Element {
  constructor(
    private readonly box: Div,
    private readonly content: IntoElement,
  ) {}

  requestLayout(node: ElementNode): void {
    const { content } = this;
    node.setStyle(this.box);
    if (typeof content === "string") node.setText(oneLine(content));
    else if (typeof content === "number") node.setText(String(content));
    else node.setChildren([content]);
  }
}

function oneLine(text: string): string {
  const short = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT).replace(/[\ud800-\udbff]$/, "")}…` : text;
  return short.includes("\n") ? short.replace(/\r?\n/g, " ") : short;
}

/** Builds the cells for one render of a table. */
export class Cells {
  private readonly boxes = new Map<ShownColumn, Div>();
  private readonly selectedBoxes = new Map<ShownColumn, Div>();
  private numberBox: Div | undefined;

  constructor(
    private readonly table: TableModel,
    private readonly look: Look,
  ) {}

  render(row: number, column: ShownColumn, window: Window): Element {
    const { table } = this;
    const { kind, cursor } = table.selection;
    const content = this.content(row, column, window);
    const selected = kind !== undefined && column.selectable && table.selection.has(row, column.position);
    if (kind === "cell" && cursor.row === row && cursor.position === column.position) {
      return new Cell(markActive(this.newBox(column, selected), table), content);
    }
    const boxes = selected ? this.selectedBoxes : this.boxes;
    let box = boxes.get(column);
    if (!box) {
      box = this.newBox(column, selected);
      boxes.set(column, box);
    }
    return new Cell(box, content);
  }

  /** Screen readers have the row's index already. */
  renderNumber(row: number): Element {
    const color = this.look.theme.tableHeadForeground;
    this.numberBox ??= div().flex().itemsCenter().justifyEnd().px(6).textSize(12).textColor(color).ariaHidden();
    return new Cell(this.numberBox, row + 1);
  }

  /** A cell that throws stays in the grid, empty. */
  private content(row: number, column: ShownColumn, window: Window): IntoElement {
    const { delegate, cx } = this.table;
    try {
      return delegate.renderTd(row, column.ix, window, cx);
    } catch (cause) {
      this.table.report(`renderTd(${row}, ${column.ix})`, cause);
      return undefined;
    }
  }

  private newBox(column: ShownColumn, selected: boolean): Div {
    const { allows, selection } = this.table;
    const colIndex = column.position + 1;
    const tellsSelection = column.selectable && (allows.cell || allows.column || selection.kind === "cell");
    const box = padded(div().flexCol().justifyCenter().overflowHidden(), column, this.look)
      .role("gridcell")
      .aria(tellsSelection ? { colIndex, selected } : { colIndex });
    if (column.align === "right") return box.itemsEnd().textRight();
    return column.align === "center" ? box.itemsCenter().textCenter() : box;
  }
}

/** Marks the row or cell that the keyboard is on. The focus only passes through it, to or from a control inside. */
export function markActive(box: Div, table: TableModel): Div {
  if (table.headerCursor === undefined) box.ariaId(table.activeId());
  return box.trackFocus(table.activeFocus).onFocus((_event, window) =>
    window.afterLayout(() => {
      if (table.activeFocus.isFocused(window)) window.focus(table.focus, { reveal: false });
    }),
  );
}
