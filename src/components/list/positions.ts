import type { IndexPath } from "./index-path.js";
import type { ListRows } from "./rows.js";

/** Finding the separators takes a `renderItem` for every row, which a longer list cannot afford in each render. */
const MOST_SEARCHED = 1000;

/** The positions and the total that screen readers hear, which leave separators out. */
export class Positions {
  readonly total: number;
  private readonly separators: number[] = [];

  /** Without `isItem`, the rows are taken to have no separators. */
  constructor(rows: ListRows, isItem: ((ix: IndexPath) => boolean) | undefined) {
    for (let row = 0; isItem && rows.itemCount <= MOST_SEARCHED && row < rows.count; row++) {
      const found = rows.at(row);
      try {
        if (found.kind === "item" && !isItem(found.ix)) this.separators.push(found.position);
      } catch {
        // The error spoils only its own row, and is reported when that comes into view.
      }
    }
    this.total = rows.itemCount - this.separators.length;
  }

  /** Counted from 1, for the item that has `position` items and separators before it. */
  of(position: number): number {
    return position + 1 - this.separators.filter((separator) => separator < position).length;
  }
}
