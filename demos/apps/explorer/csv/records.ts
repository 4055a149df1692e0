import Papa from "papaparse";
import type { Dialect } from "./format.js";

/** One record as Papa Parse found it. `end` is the index after its line end. */
export type VisitRecord = (cells: string[], end: number, fault: Papa.ParseError["code"] | undefined) => void;

/** Calls `visit` with each record of `text`, empty ones included. */
export function visitRecords(text: string, { delimiter, newline, quotes }: Dialect, visit: VisitRecord): void {
  // The line end in front keeps Papa Parse from dropping a U+FEFF, which would shift every index.
  const input = `${newline}${text}${text.endsWith(newline) ? "" : newline}`;
  let start = -1;
  Papa.parse<string[]>(input, {
    delimiter,
    newline,
    fastMode: quotes ? undefined : true,
    step({ data: cells, errors, meta }): void {
      const isRecord = start >= 0 && start < text.length;
      start = Math.min(meta.cursor - 1, text.length);
      if (!isRecord) return;
      const last = cells.length - 1;
      if (cells[last].endsWith("\r")) cells[last] = cells[last].replace(/\r+$/, "");
      visit(cells, start, errors[0]?.code);
    },
  });
}

export function parseRecords(text: string, dialect: Dialect): string[][] {
  const records: string[][] = [];
  visitRecords(text, dialect, (cells) => records.push(cells));
  return records;
}

export function isBlank(cell: string): boolean {
  return cell.trim() === "";
}
