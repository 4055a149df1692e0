import { Edges } from "../../core/index.js";

/** How a column is sorted. */
export const ColumnSort = {
  /** The data's own order. */
  Default: "default",
  /** The least first. */
  Ascending: "ascending",
  /** The greatest first. */
  Descending: "descending",
} as const;
/** How a column is sorted. */
export type ColumnSort = (typeof ColumnSort)[keyof typeof ColumnSort];

/** The side of the table at which a column stays while the others scroll. */
export const ColumnFixed = {
  /** Before the columns that scroll. */
  Left: "left",
  /** After them. */
  Right: "right",
} as const;
/** The side of the table at which a column stays. */
export type ColumnFixed = (typeof ColumnFixed)[keyof typeof ColumnFixed];

export interface ColumnSettings {
  width: number;
  minWidth: number;
  maxWidth: number;
  /** Absent if the column cannot be sorted. */
  sort: ColumnSort | undefined;
  align: "start" | "center" | "right";
  fixed: ColumnFixed | undefined;
  paddings: Partial<Edges>;
  resizable: boolean;
  movable: boolean;
  selectable: boolean;
}

/** One column of a table. The table reads it at first and on `refresh()`, and never changes it. */
export class Column {
  /** @internal */
  readonly settings: ColumnSettings = {
    width: 100,
    minWidth: 20,
    maxWidth: Infinity,
    sort: undefined,
    align: "start",
    fixed: undefined,
    paddings: {},
    resizable: true,
    movable: true,
    selectable: true,
  };

  /** A column of 100 pixels that can be resized, moved and selected. */
  constructor(
    /** Identifies the column across `refresh()` and in a saved layout. */
    readonly key: string,
    /** The header's text. */
    readonly name: string,
  ) {
    if (typeof key !== "string" || typeof name !== "string") {
      throw new Error(`new Column(): expected a key and a name as texts, got ${String(key)} and ${String(name)}`);
    }
  }

  /** The width until the user changes it; 100 pixels by default. */
  width(pixels: number): this {
    return this.set({ width: this.checkPixels(pixels, "width") });
  }

  /** The least width; 20 pixels by default. It wins over `maxWidth`. */
  minWidth(pixels: number): this {
    return this.set({ minWidth: Math.max(1, this.checkPixels(pixels, "minWidth")) });
  }

  /** The greatest width. */
  maxWidth(pixels: number): this {
    return this.set({ maxWidth: pixels === Infinity ? pixels : this.checkPixels(pixels, "maxWidth") });
  }

  /** Lets the user sort by this column. */
  sortable(sortable = arguments.length === 0): this {
    return this.set({ sort: sortable ? (this.settings.sort ?? "default") : undefined });
  }

  /** Makes the column sortable, and the table start sorted by it, ascending. */
  ascending(): this {
    return this.set({ sort: "ascending" });
  }

  /** Makes the column sortable, and the table start sorted by it, descending. */
  descending(): this {
    return this.set({ sort: "descending" });
  }

  /** Aligns the header and the cells to the right. */
  textRight(): this {
    return this.set({ align: "right" });
  }

  /** Centres the header and the cells. */
  textCenter(): this {
    return this.set({ align: "center" });
  }

  /** Keeps the column in view at one side. */
  fixed(side: ColumnFixed | undefined): this {
    if (side !== undefined && side !== "left" && side !== "right") {
      throw new Error(`fixed() of column "${this.key}": expected "left" or "right", got ${String(side)}`);
    }
    return this.set({ fixed: side });
  }

  /** Keeps the column in view at the left. */
  fixedLeft(): this {
    return this.fixed("left");
  }

  /** Keeps the column in view at the right. */
  fixedRight(): this {
    return this.fixed("right");
  }

  /** The padding of the header and the cells: pixels for all sides, or for some. */
  paddings(paddings: number | Partial<Edges>): this {
    const edges = typeof paddings === "number" ? Edges.all(paddings) : { ...paddings };
    for (const side of Object.values(edges)) this.checkPixels(side ?? 0, "paddings");
    return this.set({ paddings: edges });
  }

  /** Whether the user can change the width; true by default. */
  resizable(resizable = true): this {
    return this.set({ resizable });
  }

  /** Whether the user can drag the column elsewhere; true by default. */
  movable(movable = true): this {
    return this.set({ movable });
  }

  /** Whether the column and its cells can be selected and copied; true by default. */
  selectable(selectable = true): this {
    return this.set({ selectable });
  }

  private set(change: Partial<ColumnSettings>): this {
    Object.assign(this.settings, change);
    return this;
  }

  private checkPixels(pixels: number, call: string): number {
    if (Number.isFinite(pixels) && pixels >= 0) return pixels;
    throw new Error(`${call}() of column "${this.key}": expected 0 or more pixels, got ${String(pixels)}`);
  }
}
