import { RecordCursor } from "./cursor.js";
import { type Bytes, decode } from "./encoding.js";
import type { Field, Format } from "./format.js";

const CACHED_RECORDS = 500;

/** A file that has been read: its own bytes and eight more for each row. Cells are cut out when they are needed. */
export interface SheetData {
  readonly bytes: Bytes;
  readonly format: Format;
  /** The byte at which each record starts, and then the file's length. */
  readonly starts: Uint32Array<ArrayBuffer>;
  /** The records that are rows of the table: no title, header or empty one. */
  readonly rows: Uint32Array<ArrayBuffer>;
  /** The record that has the column names. */
  readonly header: number | undefined;
  readonly fields: readonly Field[];
  /** What was assumed or is odd, for the user to check. */
  readonly notes: readonly string[];
}

/** A cell's new text. */
export interface Edit {
  readonly record: number;
  readonly column: number;
  readonly text: string;
}

/** A file with the edits that lie over it. The bytes never change. */
export class Sheet {
  private readonly changes = new Map<number, Map<number, string>>();
  private readonly cache = new Map<number, readonly string[]>();

  constructor(readonly data: SheetData) {}

  /** The same file and edits, apart from later edits. */
  copy(): Sheet {
    const copy = new Sheet(this.data);
    for (const [record, cells] of this.changes) copy.changes.set(record, new Map(cells));
    return copy;
  }

  /** The text of the records from `start` up to `end`, as it is in the file. */
  source(start: number, end: number): string {
    const { bytes, starts, format } = this.data;
    return decode(bytes.subarray(starts[start], starts[end]), format.encoding);
  }

  /** A record's cells as they were read. */
  original(record: number): readonly string[] {
    let cells = this.cache.get(record);
    if (!cells) {
      if (this.cache.size >= CACHED_RECORDS) this.cache.clear();
      cells = new RecordCursor(this.source(record, record + 1), this.data.format).next().cells();
      this.cache.set(record, cells);
    }
    return cells;
  }

  cell(record: number, column: number): string {
    return this.changes.get(record)?.get(column) ?? this.original(record)[column] ?? "";
  }

  /** A record's edited cells, by column. */
  changesOf(record: number): ReadonlyMap<number, string> | undefined {
    return this.changes.get(record);
  }

  /** Every cell that differs from the file. */
  edits(): Edit[] {
    return [...this.changes].flatMap(([record, cells]) =>
      [...cells].map(([column, text]) => ({ record, column, text })),
    );
  }

  /** A cell that gets its first text back counts as not edited. */
  apply(edits: readonly Edit[]): void {
    for (const { record, column, text } of edits) {
      const cells = this.changes.get(record) ?? new Map<number, string>();
      if (text === (this.original(record)[column] ?? "")) cells.delete(column);
      else cells.set(column, text);
      if (cells.size > 0) this.changes.set(record, cells);
      else this.changes.delete(record);
    }
  }
}
