import type { Field } from "../csv/format.js";
import type { Sheet } from "../csv/sheet.js";
import { valueParser } from "../csv/values.js";
import type { Work } from "./job.js";
import { type Row, scanRows } from "./scan.js";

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

export function isFiltering({ search, conditions }: Filter): boolean {
  return search !== "" || conditions.length > 0;
}

/** The source of a pattern for `text`, whose accented letters a file may have composed or not. */
function patternFor(text: string): string {
  return text
    .normalize()
    .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
    .replace(/\P{ASCII}/gu, (letter) => `(?:${letter}|${letter.normalize("NFD")})`);
}

function matcherFor({ test, value }: Condition, field: Field): (cell: string) => boolean {
  const parse = valueParser(field);
  const bound = parse(value);
  const somewhere = new RegExp(patternFor(value.trim()), "iu");
  const whole = new RegExp(`^${somewhere.source}$`, "iu");
  const equals = (cell: string): boolean => (Number.isNaN(bound) ? whole.test(cell.trim()) : parse(cell) === bound);
  const matchers: Record<Test, (cell: string) => boolean> = {
    contains: (cell) => somewhere.test(cell),
    is: equals,
    "is not": (cell) => !equals(cell),
    "at least": (cell) => parse(cell) >= bound,
    "at most": (cell) => parse(cell) <= bound,
    "is empty": (cell) => cell.trim() === "",
    "is not empty": (cell) => cell.trim() !== "",
  };
  return matchers[test];
}

/** A flag for each record: 1 if it is a row that passes. */
export function* filterRows(sheet: Sheet, { search, conditions }: Filter): Work<Uint8Array> {
  const { starts, fields } = sheet.data;
  const tests = conditions.map((it) => ({ column: it.column, matches: matcherFor(it, fields[it.column]) }));
  const inCell = new RegExp(patternFor(search), "iu");
  const inSource = search === "" ? undefined : new RegExp(patternFor(search).replaceAll('"', '""?'), "iu");
  const isFound = (row: Row): boolean => {
    for (let column = 0; column < row.width; column++) if (inCell.test(row.cell(column))) return true;
    return false;
  };
  const passes = new Uint8Array(starts.length);
  const visit = (record: number, row: Row): void => {
    for (const { column, matches } of tests) if (!matches(row.cell(column))) return;
    if (search === "" || isFound(row)) passes[record] = 1;
  };
  yield* scanRows(sheet, visit, inSource);
  return passes;
}
