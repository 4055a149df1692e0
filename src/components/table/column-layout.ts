import { clamp } from "../../core/index.js";
import { VirtualAxis } from "../../elements/list/index.js";
import type { Column, ColumnSettings, ColumnSort } from "./column.js";
import { type SavedTableLayout, WIDEST_COLUMN } from "./saved-layout.js";

/** A column as the table shows it. */
export interface ShownColumn extends Readonly<ColumnSettings> {
  /** The delegate's index. */
  readonly ix: number;
  /** Unique, even where the delegate's keys are not. */
  readonly key: string;
  readonly name: string;
  /** The display position. */
  position: number;
}

/** The columns' order, widths and sort. What the user chose is kept by key, so that it outlasts other columns. */
export class ColumnLayout {
  /** In the delegate's order. */
  byIx: readonly ShownColumn[] = [];
  /** In display order: those fixed left, those that scroll, those fixed right. */
  shown: readonly ShownColumn[] = [];
  axis = VirtualAxis.uniform(0, 0);
  /** The positions of the first column that scrolls, and of the first that is fixed right. */
  scrollStart = 0;
  scrollEnd = 0;
  sort: SavedTableLayout["sort"] = null;
  private byKey = new Map<string, ShownColumn>();
  private chosenOrder: readonly string[] = [];
  private readonly chosenWidths = new Map<string, number>();

  /** Takes new columns. Returns the one that the rows have yet to be sorted by, if any. */
  load(columns: readonly Column[]): ShownColumn | undefined {
    const known = this.byKey;
    const repeats = new Map<string, number>();
    this.byKey = new Map();
    this.byIx = columns.map(({ key: given, name, settings }, ix) => {
      let key = given;
      while (this.byKey.has(key)) {
        repeats.set(given, (repeats.get(given) ?? 1) + 1);
        key = `${given}#${repeats.get(given)}`;
      }
      const column = { ...settings, ix, key, name, position: ix };
      this.byKey.set(key, column);
      return column;
    });
    this.arrange();
    if (columns.length === 0) return undefined;
    const sorted = this.sorted();
    if (sorted) return known.has(sorted.key) ? undefined : sorted;
    const first = this.byIx.find(({ key, sort }) => sort && sort !== "default" && !known.has(key));
    this.setSort(first, first?.sort ?? "default");
    return first;
  }

  find(key: string | undefined): ShownColumn | undefined {
    return key === undefined ? undefined : this.byKey.get(key);
  }

  sorted(): ShownColumn | undefined {
    const column = this.find(this.sort?.key);
    return column?.sort ? column : undefined;
  }

  sortOf(column: ShownColumn): ColumnSort {
    return this.sort?.key === column.key ? this.sort.direction : "default";
  }

  setSort(column: ShownColumn | undefined, direction: ColumnSort): void {
    this.sort = !column || direction === "default" ? null : { key: column.key, direction };
  }

  widthOf(column: ShownColumn): number {
    const chosen = column.resizable ? this.chosenWidths.get(column.key) : undefined;
    return Math.min(WIDEST_COLUMN, clamp(chosen ?? column.width, column.minWidth, column.maxWidth));
  }

  widths(): number[] {
    return this.byIx.map((column) => this.widthOf(column));
  }

  chosenWidth(column: ShownColumn): number | undefined {
    return this.chosenWidths.get(column.key);
  }

  /** `undefined` goes back to the column's own width. Returns whether the width changed. */
  resize(column: ShownColumn, width: number | undefined): boolean {
    const before = this.widthOf(column);
    if (width === undefined) this.chosenWidths.delete(column.key);
    else this.chosenWidths.set(column.key, clamp(width, column.minWidth, column.maxWidth));
    this.axis.setSize(column.position, this.widthOf(column));
    return this.widthOf(column) !== before;
  }

  /** The position nearest to `wanted` that a column can take: in its own group, inside its unmovable ends. */
  nearestPlace(column: ShownColumn, wanted: number): number {
    if (!column.movable) return column.position;
    const isPeer = (other: ShownColumn): boolean => other.fixed === column.fixed && other.movable;
    return clamp(wanted, this.shown.findIndex(isPeer), this.shown.findLastIndex(isPeer));
  }

  move(from: number, to: number): void {
    const order = this.shown.map(({ key }) => key);
    order.splice(to, 0, ...order.splice(from, 1));
    this.chosenOrder = order;
    this.arrange();
  }

  /** The first selectable position from `from` on, going by `step`. */
  selectableFrom(from: number, step: 1 | -1): number | undefined {
    for (let at = from; at >= 0 && at < this.shown.length; at += step) if (this.shown[at].selectable) return at;
    return undefined;
  }

  save(): SavedTableLayout {
    const columns = this.shown.map((column) =>
      this.chosenWidths.has(column.key) ? { key: column.key, width: this.widthOf(column) } : { key: column.key },
    );
    return { version: 1, columns, sort: this.sort && { ...this.sort } };
  }

  restore({ columns, sort }: SavedTableLayout): void {
    this.chosenOrder = columns.map(({ key }) => key);
    this.chosenWidths.clear();
    for (const { key, width } of columns) if (width !== undefined) this.chosenWidths.set(key, width);
    if (!sort || this.byIx.length === 0 || this.find(sort.key)?.sort) this.sort = sort;
    this.arrange();
  }

  private arrange(): void {
    const ranks = new Map(this.chosenOrder.map((key, rank) => [key, rank]));
    const group = (fixed: ColumnSettings["fixed"]): ShownColumn[] =>
      inChosenOrder(
        this.byIx.filter((column) => column.fixed === fixed),
        ranks,
      );
    const [left, middle, right] = [group("left"), group(undefined), group("right")];
    const shown = [...left, ...middle, ...right];
    for (const [position, column] of shown.entries()) column.position = position;
    this.shown = shown;
    this.scrollStart = left.length;
    this.scrollEnd = left.length + middle.length;
    this.axis = VirtualAxis.varied(shown.length, (position) => this.widthOf(shown[position]));
  }
}

/** A column missing from the saved order follows the one before it. Unmovable columns at either end stay there. */
function inChosenOrder(columns: ShownColumn[], ranks: ReadonlyMap<string, number>): ShownColumn[] {
  const start = columns.findIndex(({ movable }) => movable);
  if (start < 0) return columns;
  const end = columns.findLastIndex(({ movable }) => movable) + 1;
  let rank = -1;
  const ranked = columns.slice(start, end).map((column) => {
    rank = ranks.get(column.key) ?? rank;
    return { column, rank };
  });
  ranked.sort((a, b) => a.rank - b.rank);
  return [...columns.slice(0, start), ...ranked.map(({ column }) => column), ...columns.slice(end)];
}
