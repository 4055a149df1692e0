import type { Item } from "./item.js";

/** The tracks that an item covers along one axis, `end` exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Cell {
  readonly item: Item;
  readonly column: Span;
  readonly row: Span;
}

export interface Placement {
  readonly cells: Cell[];
  readonly columns: number;
  readonly rows: number;
  /** How many tracks negative lines added before the template's first. */
  readonly columnsBefore: number;
  readonly rowsBefore: number;
}

/** A span whose place is still to be found starts at 0 meanwhile. */
interface OpenSpan extends Span {
  readonly auto: boolean;
}

/** Gives each item its tracks by CSS's sparse auto-placement, row by row, in a template of `columns` by `rows`. */
export function placeCells(items: readonly Item[], templateColumns: number, templateRows: number): Placement {
  const cells = items.map((item) => {
    const { columnStart, columnEnd, columnSpan, rowStart, rowEnd, rowSpan } = item.style;
    const column = spanOf(columnStart, columnEnd, columnSpan, templateColumns);
    return { item, column, row: spanOf(rowStart, rowEnd, rowSpan, templateRows) };
  });
  const columnsBefore = startAtZero(cells.map(({ column }) => column));
  const rowsBefore = startAtZero(cells.map(({ row }) => row));

  const taken: boolean[][] = [];
  const take = ({ column, row }: Cell): void => {
    for (let y = row.start; y < row.end; y++) {
      taken[y] ??= [];
      for (let x = column.start; x < column.end; x++) taken[y][x] = true;
    }
  };
  const collides = ({ column, row }: Cell): boolean => {
    for (let y = row.start; y < row.end; y++) {
      for (let x = column.start; x < column.end; x++) if (taken[y]?.[x]) return true;
    }
    return false;
  };

  for (const cell of cells) if (!cell.column.auto && !cell.row.auto) take(cell);
  const nextInRow: number[] = [];
  for (const cell of cells) {
    const { column, row } = cell;
    if (row.auto || !column.auto) continue;
    moveTo(column, nextInRow[row.start] ?? 0);
    while (collides(cell)) moveTo(column, column.start + 1);
    nextInRow[row.start] = column.end;
    take(cell);
  }

  const columns = cells.reduce((count, { column }) => Math.max(count, column.end), columnsBefore + templateColumns);
  let x = 0;
  let y = 0;
  for (const cell of cells) {
    const { column, row } = cell;
    if (!row.auto) continue;
    if (column.auto) moveTo(column, x);
    moveTo(row, column.start < x ? y + 1 : y);
    while (column.end > columns || collides(cell)) {
      const nextRow = !column.auto || column.end >= columns;
      if (nextRow) moveTo(row, row.start + 1);
      if (column.auto) moveTo(column, nextRow ? 0 : column.start + 1);
    }
    take(cell);
    x = column.end;
    y = row.start;
  }
  const countOf = (axis: "column" | "row", template: number, before: number): number =>
    cells.reduce((count, cell) => Math.max(count, cell[axis].end), template > 0 ? before + template : 0);
  return {
    cells,
    columns: countOf("column", templateColumns, columnsBefore),
    rows: countOf("row", templateRows, rowsBefore),
    columnsBefore,
    rowsBefore,
  };
}

/** Lines count from 1, or back from -1 at the end of the template's `count` tracks. */
function spanOf(startLine: number | undefined, endLine: number | undefined, span: number, count: number): OpenSpan {
  if (startLine === undefined && endLine === undefined) return { start: 0, end: span, auto: true };
  const index = (line: number): number => (line > 0 ? line - 1 : count + 1 + line);
  const start = startLine === undefined ? index(endLine as number) - span : index(startLine);
  const end = endLine === undefined ? start + span : index(endLine);
  return { start: Math.min(start, end), end: start === end ? end + 1 : Math.max(start, end), auto: false };
}

/** Shifts the spans so that none starts before 0, and returns by how much. */
function startAtZero(spans: OpenSpan[]): number {
  const shift = spans.reduce((most, { start }) => Math.max(most, -start), 0);
  for (const span of spans) if (!span.auto) moveTo(span, span.start + shift);
  return shift;
}

function moveTo(span: Span, start: number): void {
  span.end += start - span.start;
  span.start = start;
}
