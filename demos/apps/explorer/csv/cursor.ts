import type { Dialect } from "./format.js";

const [QUOTE, RETURN] = [34, 13];

/**
 * Finds the cells of records that Papa Parse has already accepted. It makes a string only of a cell that is asked for,
 * so a pass over one column is several times quicker than parsing again, and it knows where an edit belongs.
 */
export class RecordCursor {
  /** How many cells the current record has. */
  width = 0;
  /** The index after the current record's line end. */
  end = 0;
  private readonly starts: number[] = [];
  private readonly ends: number[] = [];
  private delimiterAt = -1;
  private newlineAt = -1;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {}

  /** Moves to the next record, which at first is the text's first. */
  next(): this {
    const { text, starts, ends } = this;
    const { delimiter, newline, quotes } = this.dialect;
    for (let column = 0, start = this.end; ; column++) {
      let at = start;
      // A doubled quote reads as one quoted stretch that follows another.
      while (quotes && at < text.length && text.charCodeAt(at) === QUOTE) at = this.find('"', at + 1) + 1;
      if (this.delimiterAt < at) this.delimiterAt = this.find(delimiter, at);
      if (this.newlineAt < at) this.newlineAt = this.find(newline, at);
      starts[column] = start;
      if (this.delimiterAt >= this.newlineAt) {
        let end = this.newlineAt;
        while (end > at && text.charCodeAt(end - 1) === RETURN) end--;
        ends[column] = end;
        this.width = column + 1;
        this.end = this.newlineAt + 1;
        return this;
      }
      ends[column] = this.delimiterAt;
      start = this.delimiterAt + delimiter.length;
    }
  }

  /** Where a cell lies, with its quotes and without the line end. One that the record lacks lies at its end. */
  span(column: number): [start: number, end: number] {
    const last = this.ends[this.width - 1];
    return column < this.width ? [this.starts[column], this.ends[column]] : [last, last];
  }

  isQuoted(column: number): boolean {
    return this.dialect.quotes && column < this.width && this.text[this.starts[column]] === '"';
  }

  cell(column: number): string {
    if (column >= this.width) return "";
    const source = this.text.slice(this.starts[column], this.ends[column]);
    return this.isQuoted(column) ? source.slice(1, source.lastIndexOf('"')).replaceAll('""', '"') : source;
  }

  cells(): string[] {
    const cells: string[] = [];
    while (cells.length < this.width) cells.push(this.cell(cells.length));
    return cells;
  }

  private find(part: string, from: number): number {
    const at = this.text.indexOf(part, from);
    return at < 0 ? this.text.length : at;
  }
}
