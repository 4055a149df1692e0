import type { AppContext } from "../../core/index.js";
import { checkCount } from "../common/checks.js";
import type { ListDelegate } from "./delegate.js";
import { IndexPath, type RowPath, sectionOf } from "./index-path.js";

interface Section {
  readonly index: number;
  readonly count: number;
  /** The row of its header or first item, and how many items come before it. */
  readonly firstRow: number;
  readonly firstItem: number;
}

export type ListRow =
  | { readonly kind: "header" | "footer"; readonly section: number }
  | { readonly kind: "item"; readonly ix: IndexPath; readonly position: number };

/** A delegate's sections as one run of rows, at the cost of one entry for each section that has items. */
export class ListRows {
  readonly count: number = 0;
  readonly itemCount: number = 0;
  private readonly sections: Section[] = [];
  private readonly headers: number;

  constructor(delegate: ListDelegate, cx: AppContext) {
    this.headers = delegate.renderSectionHeader ? 1 : 0;
    const sections = checkCount(delegate.sectionsCount?.(cx) ?? 1, "sectionsCount()");
    for (let index = 0; index < sections; index++) {
      const count = checkCount(delegate.itemsCount(index, cx), `itemsCount(${index})`);
      if (count === 0) continue;
      this.sections.push({ index, count, firstRow: this.count, firstItem: this.itemCount });
      this.count += this.headers + count + (delegate.renderSectionFooter ? 1 : 0);
      this.itemCount += count;
    }
  }

  /** `row` must be below `count`. */
  at(row: number): ListRow {
    const { index, count, firstRow, firstItem } = this.sectionBy("firstRow", row);
    const within = row - firstRow - this.headers;
    if (within < 0 || within >= count) return { kind: within < 0 ? "header" : "footer", section: index };
    return { kind: "item", ix: new IndexPath(within, index), position: firstItem + within };
  }

  /** Undefined for a header, a footer or -1. */
  itemAt(row: number): IndexPath | undefined {
    const found = row < 0 ? undefined : this.at(row);
    return found?.kind === "item" ? found.ix : undefined;
  }

  /** Undefined if there is no such item. */
  rowOf(ix: IndexPath | RowPath | undefined): number | undefined {
    const section = ix && this.sectionBy("index", sectionOf(ix));
    if (!section || section.index !== sectionOf(ix) || ix.row < 0 || ix.row >= section.count) return undefined;
    return section.firstRow + this.headers + ix.row;
  }

  /** The row of an item, or of the nearest one. */
  rowNear(ix: IndexPath | RowPath): number {
    const section = this.sectionBy("index", sectionOf(ix));
    if (!section || section.index > sectionOf(ix)) return 0;
    const row = section.index < sectionOf(ix) ? Infinity : Math.max(0, ix.row);
    return section.firstRow + this.headers + Math.min(row, section.count - 1);
  }

  /** How many items lie in the rows from `row` on. */
  itemsFrom(row: number): number {
    if (row >= this.count) return 0;
    const { count, firstRow, firstItem } = this.sectionBy("firstRow", row);
    return this.itemCount - firstItem - Math.min(count, Math.max(0, row - firstRow - this.headers));
  }

  /** The last section whose `field` is at most `value`, or else the first. */
  private sectionBy(field: "firstRow" | "index", value: number): Section {
    let low = 0;
    for (let high = this.sections.length - 1; low < high; ) {
      const middle = Math.ceil((low + high) / 2);
      if (this.sections[middle][field] <= value) low = middle;
      else high = middle - 1;
    }
    return this.sections[low];
  }
}
