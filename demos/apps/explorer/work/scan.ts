import { RecordCursor } from "../csv/cursor.js";
import type { Sheet } from "../csv/sheet.js";
import type { Work } from "./job.js";

const BATCH_BYTES = 1 << 15;

/** The row that a scan is at, edits included. */
export interface Row {
  /** The cells from here on are empty. */
  readonly width: number;
  cell(column: number): string;
}

/**
 * Calls `visit` with each row in the file's order. With `mustMatch`, it skips the unedited rows in whose source that
 * pattern is not found.
 */
export function* scanRows(sheet: Sheet, visit: (record: number, row: Row) => void, mustMatch?: RegExp): Work<void> {
  const { rows, starts, format, fields } = sheet.data;
  const pattern = mustMatch && new RegExp(mustMatch, `${mustMatch.flags}g`);
  const scanBatch = (batch: Uint32Array): void => {
    const source = sheet.source(batch[0], batch[batch.length - 1] + 1);
    const cursor = new RecordCursor(source, format);
    const endOfMatch = (from: number): number => {
      if (!pattern) return 0;
      pattern.lastIndex = from;
      return pattern.test(source) ? pattern.lastIndex : Number.POSITIVE_INFINITY;
    };
    let matchEnd = endOfMatch(0);
    let passed = batch[0];
    for (const record of batch) {
      const changes = sheet.changesOf(record);
      if (!changes && matchEnd === Number.POSITIVE_INFINITY) continue;
      for (; passed <= record; passed++) cursor.next();
      const matches = matchEnd <= cursor.end;
      if (matches) matchEnd = endOfMatch(cursor.end);
      if (changes) visit(record, { width: fields.length, cell: (ix) => changes.get(ix) ?? cursor.cell(ix) });
      else if (matches) visit(record, cursor);
    }
  };
  for (let from = 0, to = 0; from < rows.length; from = to) {
    while (to < rows.length && starts[rows[to]] - starts[rows[from]] < BATCH_BYTES) to++;
    scanBatch(rows.subarray(from, to));
    yield to / rows.length;
  }
}
