import { isRecord, readSaved, refuse } from "../common/saved-value.js";

/** A table's widths, order and sort, as a JSON value. */
export interface SavedTableLayout {
  /** The version of this format. */
  readonly version: 1;
  /** In display order. `width` is there where the user chose one. */
  readonly columns: ReadonlyArray<{ readonly key: string; readonly width?: number }>;
  /** The column that the rows are sorted by, if any. */
  readonly sort: { readonly key: string; readonly direction: "ascending" | "descending" } | null;
}

/** Far beyond any screen, and small enough that sums of widths stay exact. */
export const WIDEST_COLUMN = 100_000;

const CALL = "restoreLayout";

/** Checks all of a value that came from storage, or of its JSON text, before any of it is used. */
export function readLayout(saved: unknown): SavedTableLayout {
  const { columns, sort } = readSaved(CALL, saved, 1);
  if (!Array.isArray(columns)) refuse(CALL, "columns", "a list", columns);
  return { version: 1, columns: Array.from(columns, readColumn), sort: readSort(sort) };
}

function readColumn(column: unknown, ix: number): SavedTableLayout["columns"][number] {
  if (!isRecord(column) || typeof column.key !== "string") refuse(CALL, `columns[${ix}]`, "{ key: text }", column);
  const { key, width } = column;
  if (width === undefined) return { key };
  if (typeof width === "number" && width > 0 && width < Infinity) return { key, width };
  return refuse(CALL, `columns[${ix}].width`, "a number above 0", width);
}

function readSort(sort: unknown): SavedTableLayout["sort"] {
  if (sort === undefined || sort === null) return null;
  if (!isRecord(sort) || typeof sort.key !== "string") refuse(CALL, "sort", "null or { key, direction }", sort);
  const { key, direction } = sort;
  if (direction === "ascending" || direction === "descending") return { key, direction };
  return refuse(CALL, "sort.direction", '"ascending" or "descending"', direction);
}
