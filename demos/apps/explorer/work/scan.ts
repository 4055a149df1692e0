import { parseRecords } from "../csv/records.js";
import type { Sheet } from "../csv/sheet.js";
import type { Job } from "./job.js";

const BATCH_BYTES = 1 << 15;

/**
 * Calls `visit` with the cells of each row, edits included. It skips the stretches of unedited rows whose source
 * `isWorthParsing` turns down.
 */
export async function scanRows(
  sheet: Sheet,
  job: Job,
  visit: (record: number, cells: readonly (string | undefined)[]) => void,
  isWorthParsing: (source: string) => boolean = () => true,
): Promise<void> {
  const { rows, starts, format } = sheet.data;
  for (let from = 0, to = 0; from < rows.length; from = to) {
    const first = rows[from];
    while (to < rows.length && starts[rows[to]] - starts[first] < BATCH_BYTES) to++;
    const batch = rows.subarray(from, to);
    const source = sheet.source(first, rows[to - 1] + 1);
    if (isWorthParsing(source) || batch.some((record) => sheet.changesOf(record))) {
      const records = parseRecords(source, format);
      for (const record of batch) {
        const cells = records[record - first];
        const changes = sheet.changesOf(record);
        if (changes) for (const [column, text] of changes) cells[column] = text;
        visit(record, cells);
      }
    }
    await job.breathe(to / rows.length);
  }
}
