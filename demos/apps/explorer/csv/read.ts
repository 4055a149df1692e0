import { detectEncoding } from "./detect-encoding.js";
import { detectFields } from "./detect-fields.js";
import { detectLayout } from "./detect-layout.js";
import { type Bytes, decode } from "./encoding.js";
import { type Choices, Refusal } from "./format.js";
import { indexRecords } from "./index-records.js";
import { isBlank } from "./records.js";
import { Sheet, type SheetData } from "./sheet.js";

const HEAD_BYTES = 1 << 17;
const SAMPLE_CELLS = 40_000;
const TOTALS = /^(?:grand )?(?:totals?|totale|totaal|sum|summe|suma|gesamt):?$/i;

/** Reads a file's bytes as a table, or throws a `Refusal` that says why not. */
export function readSheet(
  bytes: Bytes,
  choices: Choices = {},
  progress: (share: number) => void = () => {},
): SheetData {
  const notes: string[] = [];
  const { encoding, bomLength } = detectEncoding(bytes, choices.encoding, notes);
  const head = decode(bytes.subarray(bomLength, bomLength + HEAD_BYTES), encoding);
  if (head.includes("\0")) {
    const line = head.slice(0, head.indexOf("\0")).split(/\r\n?|\n/).length;
    throw new Refusal(`Line ${line} has a NUL character in it, so it is damaged or not a text file.`);
  }
  const wholeLines = bytes.length > HEAD_BYTES ? Math.max(head.lastIndexOf("\n"), head.lastIndexOf("\r")) + 1 : 0;
  const format = { encoding, bomLength, ...detectLayout(head.slice(0, wholeLines || undefined), choices, notes) };

  const { starts, filled, width, uneven } = indexRecords(bytes, format, progress);
  if (filled.length === 0) {
    throw new Refusal(choices.titleRows ? `It has nothing below row ${choices.titleRows}.` : "It is empty.");
  }
  if (uneven) {
    const which = uneven.count === 1 ? "The row" : `${uneven.count.toLocaleString("en")} rows, the first`;
    const has = uneven.count === 1 ? " has" : ", have";
    notes.push(`${which} on line ${uneven.firstLine}${has} more or fewer cells than the table's first row.`);
  }
  const rows = format.hasHeader ? filled.slice(1) : filled;
  const data = { bytes, format, starts, rows, header: format.hasHeader ? filled[0] : undefined, fields: [], notes };

  const sheet = new Sheet(data);
  const header = data.header === undefined ? [] : sheet.original(data.header);
  const names = Array.from({ length: width }, (_, ix) => header[ix]?.trim().replace(/\s+/g, " ") || `Column ${ix + 1}`);
  const last = rows.length > 1 ? sheet.original(rows[rows.length - 1]).find((cell) => !isBlank(cell)) : undefined;
  if (last && TOTALS.test(last.trim())) {
    notes.push(`The last row, “${last.trim()}”, seems to hold totals. The summary counts it unless you filter it out.`);
  }
  const count = Math.min(rows.length, 2000, Math.ceil(SAMPLE_CELLS / width));
  const sample = Array.from({ length: count }, (_, ix) => sheet.original(rows[Math.floor((ix * rows.length) / count)]));
  return { ...data, fields: detectFields(names, sample, format.delimiter, choices, notes) };
}
