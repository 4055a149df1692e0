import { RecordCursor } from "./cursor.js";
import { type Bytes, decode, decodeUnits, type Encoding, encode, firstUnencodable, unitSize } from "./encoding.js";
import { dialectInUnits, type Format } from "./format.js";
import type { Sheet } from "./sheet.js";

const ROWS_IN_A_STEP = 4096;
/** Spreadsheets skip leading blanks, and some take the full-width signs too. */
const FORMULA_START = /^\s*[=+\-@＝＋－＠]/;
const SIGNED_NUMBER = /^\s*(?:-|[+-]\p{Sc}?[.,]?\d[\d.,'\u00a0\u202f]*(?:e[+-]?\d+)?\s?[%\p{Sc}]?)\s*$/iu;

/** What to write. */
export interface WriteOptions {
  /** These rows in this order, under the header. Without them, the whole file in its own order. */
  readonly rows?: Uint32Array;
  /** Converts a file in a code page to UTF-8, with the byte-order mark by which spreadsheets know that. */
  readonly asUtf8?: boolean;
}

/** Whether a spreadsheet would run this text. */
export function startsLikeFormula(text: string): boolean {
  return FORMULA_START.test(text) && !SIGNED_NUMBER.test(text);
}

/** Why no way of saving this file could keep `text` in one cell, if that is so. */
export function whyUnwritable(text: string, { quotes, delimiter }: Format): string | undefined {
  if (firstUnencodable(text, "utf-8")) return "The text has half of a character in it.";
  if (quotes || !(text.includes(delimiter) || /[\r\n]/.test(text))) return undefined;
  return "This file is read without quotes, so a cell cannot hold its delimiter or a line break.";
}

/** The file with its edits. All else is copied from the bytes that were read. It yields the share that is done. */
export function* writeSheet(sheet: Sheet, { rows, asUtf8 = false }: WriteOptions = {}): Generator<number, Blob, void> {
  const { bytes, starts, format, header } = sheet.data;
  const encoding = asUtf8 ? "utf-8" : format.encoding;
  const output = new Output();
  const copy = (start: number, end: number): void => {
    const part = bytes.subarray(start, end);
    output.add(asUtf8 ? encode(decode(part, format.encoding), "utf-8") : part);
  };
  const writeRecord = (record: number): void => {
    const changes = sheet.changesOf(record);
    let at = starts[record];
    for (const { start, end, text } of changes ? patchesOf(sheet, record, changes) : []) {
      copy(at, start);
      output.add(encode(text, encoding));
      at = end;
    }
    copy(at, starts[record + 1]);
  };

  output.add(asUtf8 ? encode("\ufeff", "utf-8") : bytes.subarray(0, format.bomLength));
  if (rows) {
    const last = starts.length - 2;
    const lineEnd = missingLineEnd(sheet, encoding);
    copy(starts[0], starts[header === undefined ? format.titleRows : header + 1]);
    for (let ix = 0; ix < rows.length; ix++) {
      writeRecord(rows[ix]);
      if (rows[ix] === last) output.add(lineEnd);
      if (ix % ROWS_IN_A_STEP === 0) yield ix / rows.length;
    }
  } else {
    let next = 0;
    for (let record = 0; record < starts.length - 1; record++) {
      const endsStep = record % ROWS_IN_A_STEP === 0;
      if (!endsStep && !sheet.changesOf(record)) continue;
      copy(starts[next], starts[record]);
      writeRecord(record);
      next = record + 1;
      if (endsStep) yield record / starts.length;
    }
    copy(starts[next], bytes.length);
  }
  return output.finish();
}

/** The stretches of the file that a record's edits replace, in order. */
function patchesOf(
  sheet: Sheet,
  record: number,
  changes: ReadonlyMap<number, string>,
): { start: number; end: number; text: string }[] {
  const { bytes, starts, format } = sheet.data;
  const units = decodeUnits(bytes.subarray(starts[record], starts[record + 1]), format.encoding);
  const cursor = new RecordCursor(units, dialectInUnits(format)).next();
  const byteAt = (index: number): number => starts[record] + index * unitSize(format.encoding);
  let cellCount = cursor.width;
  return [...changes]
    .sort(([a], [b]) => a - b)
    .map(([column, typed]) => {
      const [start, end] = cursor.span(column);
      const added = Math.max(0, column + 1 - cellCount);
      cellCount += added;
      const text = format.delimiter.repeat(added) + toCell(typed, format, cursor.isQuoted(column));
      return { start: byteAt(start), end: byteAt(end), text };
    });
}

function toCell(typed: string, { quotes, delimiter }: Format, wasQuoted: boolean): string {
  // A leading apostrophe is the one mark of text that all spreadsheets know.
  const text = startsLikeFormula(typed) ? `'${typed}` : typed;
  // A spreadsheet that splits at another delimiter must not find a formula after it either.
  const needsQuotes = text.includes(delimiter) || /["\r\n]|^\s|\s$|[,;\t|]\s*[=+\-@]/.test(text);
  return quotes && (wasQuoted || needsQuotes) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** The line end that the file's last record lacks, which it needs in any other place. */
function missingLineEnd(sheet: Sheet, encoding: Encoding): Bytes {
  const { starts, format } = sheet.data;
  const ended = sheet.source(starts.length - 2, starts.length - 1).endsWith(format.newline);
  return encode(ended ? "" : sheet.source(0, 1).endsWith("\r\n") ? "\r\n" : format.newline, encoding);
}

/** Gathers small pieces into blocks: a blob of a million parts is slow to make. */
class Output {
  private readonly parts: Bytes[] = [];
  private readonly block = new Uint8Array(1 << 20);
  private used = 0;

  add(bytes: Bytes): void {
    if (this.used + bytes.length > this.block.length) this.flush();
    if (bytes.length > this.block.length) {
      this.parts.push(bytes);
    } else {
      this.block.set(bytes, this.used);
      this.used += bytes.length;
    }
  }

  finish(): Blob {
    this.flush();
    return new Blob(this.parts, { type: "text/csv" });
  }

  private flush(): void {
    this.parts.push(this.block.slice(0, this.used));
    this.used = 0;
  }
}
