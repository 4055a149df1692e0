import type { Sheet } from "../csv/sheet.js";
import { valueParser } from "../csv/values.js";
import { Dictionary } from "./dictionary.js";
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
  const dictionary = new Dictionary();
  yield* scanRows(sheet, (record, row) => {
    const cell = row.cell(column).trim();
    const value = parse(cell);
    if (cell === "") {
      codes[record] = EMPTY;
    } else if (Number.isNaN(value)) {
      codes[record] = dictionary.codeOf(cell);
    } else {
      codes[record] = NUMERIC;
      numbers[record] = value;
    }
  });
  return { codes, numbers, texts: dictionary.texts };
}

/** The values of the `NUMERIC` cells among `rows`, from the least. */
export function sortedNumbers({ codes, numbers }: ColumnValues, rows: Uint32Array): Float64Array {
  const found = new Float64Array(Math.min(rows.length, numbers.length));
  let count = 0;
  for (let ix = 0; ix < rows.length; ix++) if (codes[rows[ix]] === NUMERIC) found[count++] = numbers[rows[ix]];
  return found.subarray(0, count).sort();
}

export function withoutRepeats(sorted: Float64Array): Float64Array {
  const distinct = new Float64Array(sorted.length);
  let count = 0;
  for (let ix = 0; ix < sorted.length; ix++)
    if (ix === 0 || sorted[ix] !== sorted[ix - 1]) distinct[count++] = sorted[ix];
  return distinct.subarray(0, count);
}
