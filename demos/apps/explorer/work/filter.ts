import type { Field } from "../csv/format.js";
import type { Sheet } from "../csv/sheet.js";
import { parseValue } from "../csv/values.js";
import type { Job } from "./job.js";
import { scanRows } from "./scan.js";

export type Test = "contains" | "is" | "is not" | "at least" | "at most" | "is empty" | "is not empty";

/** A test of one column. The value is written as the column's cells are. */
export interface Condition {
  readonly column: number;
  readonly test: Test;
  readonly value: string;
}

/** A row passes if any cell contains `search`, and it meets every condition. Case is ignored. */
export interface Filter {
  readonly search: string;
  readonly conditions: readonly Condition[];
}

function fold(text: string): string {
  return text.toLowerCase().normalize();
}

function matcherFor({ test, value }: Condition, field: Field): (cell: string) => boolean {
  const text = fold(value.trim());
  const bound = field.kind === "text" ? Number.NaN : parseValue(value, field);
  const equals = (cell: string): boolean =>
    Number.isNaN(bound) ? fold(cell.trim()) === text : parseValue(cell, field) === bound;
  const matchers: Record<Test, (cell: string) => boolean> = {
    contains: (cell) => fold(cell).includes(text),
    is: equals,
    "is not": (cell) => !equals(cell),
    "at least": (cell) => parseValue(cell, field) >= bound,
    "at most": (cell) => parseValue(cell, field) <= bound,
    "is empty": (cell) => cell.trim() === "",
    "is not empty": (cell) => cell.trim() !== "",
  };
  return matchers[test];
}

/** A flag for each record: 1 if it is a row that passes. */
export async function filterRows(sheet: Sheet, { search, conditions }: Filter, job: Job): Promise<Uint8Array> {
  const needle = fold(search);
  const { starts, fields } = sheet.data;
  const tests = conditions.map((it) => ({ column: it.column, matches: matcherFor(it, fields[it.column]) }));
  const passes = new Uint8Array(starts.length);
  await scanRows(
    sheet,
    job,
    (record, cells) => {
      if (!tests.every(({ column, matches }) => matches(cells[column] ?? ""))) return;
      // No search has a line break in it, so none matches across two cells.
      if (needle === "" || fold(cells.join("\n")).includes(needle)) passes[record] = 1;
    },
    // The source has quotes doubled.
    (source) => needle === "" || needle.includes('"') || fold(source).includes(needle),
  );
  return passes;
}
