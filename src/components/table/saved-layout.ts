/** A table's widths, order and sort, as plain JSON. */
export interface TableLayout {
  readonly version: 1;
  /** In display order. `width` is there where the user chose one. */
  readonly columns: ReadonlyArray<{ readonly key: string; readonly width?: number }>;
  readonly sort: { readonly key: string; readonly direction: "ascending" | "descending" } | null;
}

/** Far beyond any screen, and small enough that sums of widths stay exact. */
export const WIDEST_COLUMN = 100_000;

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function fail(what: string, expected: string, found: unknown): never {
  const shown = (typeof found === "number" ? String(found) : (JSON.stringify(found) ?? "nothing")).slice(0, 60);
  throw new Error(`restoreLayout(): expected ${what} to be ${expected}, got ${shown}`);
}

/** Checks all of a value that came from storage before any of it is used. */
export function readLayout(value: unknown): TableLayout {
  if (!isRecord(value)) return fail("the layout", "an object, as saveLayout() or JSON.parse() returns", value);
  if (value.version !== 1) fail("version", "1", value.version);
  if (!Array.isArray(value.columns)) return fail("columns", "a list", value.columns);
  const columns = value.columns.map((column: unknown, ix) => {
    if (!isRecord(column) || typeof column.key !== "string") return fail(`columns[${ix}]`, "{ key: text }", column);
    const { key, width } = column;
    if (width === undefined) return { key };
    if (typeof width !== "number" || !(width > 0 && width < Infinity)) {
      return fail(`columns[${ix}].width`, "a number above 0", width);
    }
    return { key, width };
  });
  return { version: 1, columns, sort: readSort(value.sort) };
}

function readSort(sort: unknown): TableLayout["sort"] {
  if (sort === undefined || sort === null) return null;
  if (!isRecord(sort) || typeof sort.key !== "string") return fail("sort", "null or { key, direction }", sort);
  const { key, direction } = sort;
  if (direction === "ascending" || direction === "descending") return { key, direction };
  return fail("sort.direction", '"ascending" or "descending"', direction);
}
