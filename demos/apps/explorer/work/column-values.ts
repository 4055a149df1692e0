import type { Sheet } from "../csv/sheet.js";
import { valueParser } from "../csv/values.js";
import type { Work } from "./job.js";
import { scanRows } from "./scan.js";

export const EMPTY = -1;
export const NUMERIC = -2;

/** One column in a form that is quick to sort and count. Both arrays go by record. */
export interface ColumnValues {
  /** `EMPTY`, `NUMERIC`, or an index into `texts`. */
  readonly codes: Int32Array;
  /** The value of each `NUMERIC` cell: a number, or a date in milliseconds. */
  readonly numbers: Float64Array;
  /** The distinct cells that are neither. */
  readonly texts: readonly string[];
}

export function* readColumn(sheet: Sheet, column: number): Work<ColumnValues> {
  const { starts, fields } = sheet.data;
  const parse = valueParser(fields[column]);
  const codes = new Int32Array(starts.length);
  const numbers = new Float64Array(fields[column].kind === "text" ? 0 : starts.length);
  const known = new Map<string, number>();
  yield* scanRows(sheet, (record, row) => {
    const cell = row.cell(column).trim();
    const value = parse(cell);
    if (cell === "") {
      codes[record] = EMPTY;
    } else if (Number.isNaN(value)) {
      const code = known.get(cell) ?? known.size;
      if (code === known.size) known.set(detached(cell), code);
      codes[record] = code;
    } else {
      codes[record] = NUMERIC;
      numbers[record] = value;
    }
  });
  return { codes, numbers, texts: [...known.keys()] };
}

/** A copy. A slice keeps the whole string that it was cut from alive, which here would be all of the file. */
function detached(text: string): string {
  return ` ${text}`.slice(1);
}
