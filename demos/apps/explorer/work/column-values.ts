import type { Sheet } from "../csv/sheet.js";
import { parseValue } from "../csv/values.js";
import type { Job } from "./job.js";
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

export async function readColumn(sheet: Sheet, column: number, job: Job): Promise<ColumnValues> {
  const { starts, fields } = sheet.data;
  const field = fields[column];
  const codes = new Int32Array(starts.length);
  const numbers = new Float64Array(field.kind === "text" ? 0 : starts.length);
  const known = new Map<string, number>();
  await scanRows(sheet, job, (record, cells) => {
    const cell = cells[column]?.trim() ?? "";
    const value = field.kind === "text" ? Number.NaN : parseValue(cell, field);
    if (cell === "") {
      codes[record] = EMPTY;
    } else if (Number.isNaN(value)) {
      const code = known.get(cell) ?? known.size;
      if (code === known.size) known.set(cell, code);
      codes[record] = code;
    } else {
      codes[record] = NUMERIC;
      numbers[record] = value;
    }
  });
  return { codes, numbers, texts: [...known.keys()] };
}
