import { type Choices, DELIMITERS, type Dialect, type Format } from "./format.js";
import { isBlank, parseRecords, visitRecords } from "./records.js";
import { parseDate, parseNumber } from "./values.js";

const MAX_TITLE_ROWS = 30;

/** How well a delimiter makes a table of the text. */
interface Fit {
  readonly delimiter: string;
  /** The commonest number of cells. */
  readonly width: number;
  /** The share of records that are so wide and well quoted. */
  readonly share: number;
  readonly widths: readonly number[];
}

/** Finds the delimiter, the title rows and the header in the start of a file, and notes what had to be assumed. */
export function detectLayout(head: string, choices: Choices, notes: string[]): Omit<Format, "encoding" | "bomLength"> {
  const unquoted = head.replace(/"[^"]*"/g, "");
  const newline = unquoted.split(/\r(?![\r\n])/).length > unquoted.split("\n").length ? "\r" : "\n";
  const quotes = choices.quotes ?? true;
  const declared = /^"?sep=([^"\r\n])"?[\r\n]/i.exec(head)?.[1];
  const delimiter = choices.delimiter ?? declared ?? detectDelimiter(head, { newline, quotes }, notes);
  const dialect = { delimiter, newline, quotes } as const;
  const records = parseRecords(head, dialect);

  const first = declared ? 1 : 0;
  const titleRows = choices.titleRows ?? first + countTitleRows(records.slice(first));
  const titles = records.slice(first, titleRows).flatMap((cells) => cells.find((cell) => !isBlank(cell)) ?? []);
  if (choices.titleRows === undefined && titles.length > 0) {
    const rest = titles.length > 1 ? ` and what follows it, up to row ${titleRows},` : "";
    notes.push(`“${titles[0].slice(0, 60)}”${rest} is taken as a title above the table. It is kept when you save.`);
  }
  const hasHeader = choices.hasHeader ?? !looksLikeData(records.slice(titleRows).find(isFilled) ?? []);
  if (choices.hasHeader === undefined && !hasHeader) {
    notes.push("The first row has numbers or dates in it, so it is taken as data and not as column names.");
  }
  return { ...dialect, titleRows, hasHeader };
}

function isFilled(cells: readonly string[]): boolean {
  return !cells.every(isBlank);
}

function commonest(widths: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const width of widths) counts.set(width, (counts.get(width) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || b[0] - a[0])[0]?.[0] ?? 0;
}

function fitOf(head: string, dialect: Dialect): Fit {
  const widths: number[] = [];
  visitRecords(head, dialect, (cells, _end, fault) => {
    if (isFilled(cells)) widths.push(fault === "InvalidQuotes" ? 0 : cells.length);
  });
  const width = commonest(widths);
  const share = widths.filter((other) => other === width).length / widths.length;
  return { delimiter: dialect.delimiter, width, share, widths };
}

function detectDelimiter(head: string, rest: Omit<Dialect, "delimiter">, notes: string[]): string {
  const all = [...DELIMITERS.keys()].map((delimiter) => fitOf(head, { ...rest, delimiter }));
  const plain = all.filter(({ delimiter }) => delimiter.length === 1);
  const [best, second] = plain.filter(({ width }) => width > 1).sort((a, b) => b.share - a.share);
  if (!best) {
    const unsplit = plain.findLast(({ widths }) => widths.every((width) => width === 1));
    return (plain.find(({ widths }) => widths[0] > 1) ?? unsplit)?.delimiter ?? ",";
  }
  const lines = head.split(/[\r\n]+/).filter((line) => !isBlank(line));
  const isAmount = (line: string): boolean => !Number.isNaN(parseNumber(line, ","));
  if (best.delimiter === "," && best.widths[0] === 1 && lines.slice(1).every(isAmount)) {
    notes.push("The file is read as one column of numbers with decimal commas.");
    return ";";
  }
  if (second?.share === best.share) {
    const [used, other] = [best, second].map(({ delimiter }) => DELIMITERS.get(delimiter)?.toLowerCase());
    notes.push(`Cells are split at each ${used}, though each ${other} would make a table too.`);
  }
  // With a space after each delimiter, a quote only opens a cell if the space counts as part of the delimiter.
  const spaced = all.find(({ delimiter }) => delimiter === `${best.delimiter} `);
  const isSpaced = spaced && spaced.width === best.width && spaced.share >= best.share;
  return isSpaced && head.includes(`${spaced.delimiter}"`) ? spaced.delimiter : best.delimiter;
}

/** A title fills one cell, or is a short line such as "Exported,2024-05-01" above a much wider table. */
function countTitleRows(records: readonly string[][]): number {
  const used = (cells: readonly string[]): number => cells.findLastIndex((cell) => !isBlank(cell)) + 1;
  const rows = records.filter(isFilled);
  const width = Math.max(commonest(rows.map(used)), 1);
  const stored = commonest(rows.map((cells) => cells.length));
  const isTitle = (cells: readonly string[], ix: number): boolean => {
    if (!isFilled(cells)) return true;
    if (used(cells) === 1 && (width > 1 || cells.length < stored)) return true;
    if (groupsColumns(cells, records[ix + 1] ?? [], records[ix + 2] ?? [])) return true;
    const standsApart = records[ix + 1] !== undefined && !isFilled(records[ix + 1]);
    return used(cells) <= width / 2 || (used(cells) < width && (standsApart || cells[0].startsWith("#")));
  };
  return Math.max(
    0,
    records.slice(0, MAX_TITLE_ROWS).findIndex((cells, ix) => !isTitle(cells, ix)),
  );
}

/** Whether `upper` names groups of columns, as merged cells do, above the row that names each. */
function groupsColumns(upper: readonly string[], lower: readonly string[], next: readonly string[]): boolean {
  const isSparse = upper.slice(1, lower.length).some(isBlank) && !looksLikeData(upper);
  return isSparse && !lower.some(isBlank) && !looksLikeData(lower) && looksLikeData(next);
}

function looksLikeData(cells: readonly string[]): boolean {
  const isValue = (cell: string): boolean =>
    [parseNumber(cell, "."), parseNumber(cell, ","), parseDate(cell, "day-first"), parseDate(cell, "month-first")].some(
      Number.isFinite,
    );
  const values = cells.filter(isValue);
  // Years make common column names.
  const areYears = values.length < cells.length && values.every((cell) => /^(19|20)\d\d$/.test(cell.trim()));
  return values.length > 0 && !areYears;
}
