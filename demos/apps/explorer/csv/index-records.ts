import { decodeUnits, unitSize } from "./encoding.js";
import { dialectInUnits, type Format, MAX_COLUMNS, MAX_RECORDS, Refusal } from "./format.js";
import { isBlank, visitRecords } from "./records.js";

const CHUNK_BYTES = 1 << 19;

/** Where a file's records are. */
export interface RecordIndex {
  /** The byte at which each record starts, and then the file's length. */
  readonly starts: Uint32Array<ArrayBuffer>;
  /** The records below the title that are not empty. */
  readonly filled: Uint32Array<ArrayBuffer>;
  /** The most cells that one of those uses. */
  readonly width: number;
  /** Those with another number of cells than the first. */
  readonly uneven: { readonly count: number; readonly firstLine: number } | undefined;
}

/** Parses the whole file, and keeps only offsets. `progress` gets the share that is done. */
export function indexRecords(bytes: Uint8Array, format: Format, progress: (share: number) => void): RecordIndex {
  const unit = unitSize(format.encoding);
  const dialect = dialectInUnits(format);
  const starts = [format.bomLength];
  const filled: number[] = [];
  let [width, expected, unevenCount, firstUneven] = [0, 0, 0, 0];

  for (let from = format.bomLength, size = CHUNK_BYTES; from < bytes.length; ) {
    const isLast = from + size >= bytes.length;
    const chunk = decodeUnits(bytes.subarray(from, from + size), format.encoding);
    const text = isLast ? chunk : chunk.slice(0, chunk.lastIndexOf(format.newline) + 1);
    visitRecords(text, dialect, (cells, end, fault) => {
      if (fault === "MissingQuotes" && !isLast) return;
      const record = starts.length - 1;
      if (fault) throw quoteRefusal(lineAt(bytes, starts[record], format), fault === "MissingQuotes");
      if (record === MAX_RECORDS) throw new Refusal(`It has more than ${MAX_RECORDS.toLocaleString("en")} rows.`);
      starts.push(from + end * unit);
      let used = cells.length;
      while (used > 0 && isBlank(cells[used - 1])) used--;
      if (used === 0 || record < format.titleRows) return;
      if (used > MAX_COLUMNS) throw new Refusal(`It has more than ${MAX_COLUMNS.toLocaleString("en")} columns.`);
      if (filled.push(record) === 1) expected = used;
      else if (cells.length < expected || (used > expected && format.hasHeader)) {
        if (unevenCount++ === 0) firstUneven = starts[record];
      }
      width = Math.max(width, used);
    });
    const reached = starts[starts.length - 1];
    // No progress means that one record is longer than the chunk.
    size = reached === from ? size * 2 : CHUNK_BYTES;
    from = reached;
    progress(from / bytes.length);
  }
  const uneven = unevenCount > 0 ? { count: unevenCount, firstLine: lineAt(bytes, firstUneven, format) } : undefined;
  return { starts: Uint32Array.from(starts), filled: Uint32Array.from(filled), width, uneven };
}

function lineAt(bytes: Uint8Array, offset: number, { encoding, newline }: Format): number {
  let line = 1;
  for (let at = 0; at < offset; at += CHUNK_BYTES) {
    line += decodeUnits(bytes.subarray(at, Math.min(offset, at + CHUNK_BYTES)), encoding).split(newline).length - 1;
  }
  return line;
}

function quoteRefusal(line: number, isOpen: boolean): Refusal {
  const fault = isOpen ? "a quote that is never closed" : "a quoted cell with a stray quote in it, or none at its end";
  return new Refusal(`The row on line ${line.toLocaleString("en")} has ${fault}.`, {
    label: "Read quotes as ordinary text",
    choices: { quotes: false },
  });
}
