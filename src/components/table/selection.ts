import { Range } from "../../core/index.js";

export type SelectionKind = "row" | "column" | "cell";

/** What a press or a key does to the selection: plain, with Shift, or with Cmd or Ctrl. */
export type SelectMode = "replace" | "extend" | "toggle";

/** A row, and a column's display position. */
export interface GridPosition {
  readonly row: number;
  readonly position: number;
}

/** Cells by display position, ends included. Whole rows and columns reach to `Infinity`. */
export interface Area {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

const EVERYTHING: Area = { top: 0, bottom: Infinity, left: 0, right: Infinity };

/** What is selected, as rectangles that do not overlap, so that memory grows with gestures and not with cells. */
export class TableSelection {
  kind: SelectionKind | undefined;
  areas: readonly Area[] = [];
  /** The end that keys move; -1 along an axis that it has not been on. */
  cursor: GridPosition = { row: -1, position: -1 };
  private anchor = this.cursor;
  /** The areas other than the one between the anchor and the cursor. */
  private settled: readonly Area[] = [];

  /** Returns whether `at` is selected afterwards. */
  select(kind: SelectionKind, at: GridPosition, mode: SelectMode): boolean {
    const how = kind === this.kind ? mode : "replace";
    if (how === "toggle" && this.has(Math.max(0, at.row), Math.max(0, at.position))) {
      this.keep(without(this.areas, areaBetween(kind, at, at)));
      return false;
    }
    if (how !== "extend") {
      this.settled = how === "toggle" ? this.areas : [];
      this.anchor = at;
    }
    const area = areaBetween(kind, this.anchor, at);
    this.kind = kind;
    this.cursor = at;
    this.areas = [...without(this.settled, area), area];
    return true;
  }

  /** Widens a selection to the whole table. */
  selectAll(rows: number, columns: number): void {
    const { kind } = this;
    if (!kind) return;
    this.settled = [];
    this.areas = [areaBetween(kind, { row: 0, position: 0 }, { row: rows - 1, position: columns - 1 })];
  }

  clear(): void {
    this.kind = undefined;
    this.areas = this.settled = [];
    this.anchor = this.cursor = { row: -1, position: -1 };
  }

  has(row: number, position: number): boolean {
    for (const { top, bottom, left, right } of this.areas) {
      if (row >= top && row <= bottom && position >= left && position <= right) return true;
    }
    return false;
  }

  /** Drops what lies from row `count` on. Returns whether there was any. */
  limitRows(count: number): boolean {
    if (this.kind === "column" || this.areas.every(({ bottom }) => bottom < count)) return false;
    const { anchor, cursor, settled } = this;
    const gone = { ...EVERYTHING, top: count };
    this.keep(without(this.areas, gone));
    // If part of the range being extended remains, keep its anchor, clamped to the remaining rows.
    if (this.kind && Math.min(anchor.row, cursor.row) < count) {
      this.anchor = { ...anchor, row: Math.min(anchor.row, count - 1) };
      this.settled = without(settled, gone);
    }
    return true;
  }

  /** After columns changed places, only the cursor's column is sure to be what the user chose. */
  followColumn(position: number | undefined): void {
    const at = { row: this.cursor.row, position: position ?? -1 };
    if (!this.kind || this.kind === "row") this.cursor = at;
    else if (position === undefined) this.clear();
    else this.select(this.kind, at, "replace");
  }

  /** The rows that have anything selected, in order. */
  rowRuns(count: number): Range[] {
    return merged(this.areas.map(({ top, bottom }) => new Range(top, Math.min(count, bottom + 1))));
  }

  /** The positions that have anything selected, in order. */
  positionRuns(count: number): Range[] {
    return merged(this.areas.map(({ left, right }) => new Range(left, Math.min(count, right + 1))));
  }

  /** Takes what is left after a removal, and moves the cursor into it. */
  private keep(areas: readonly Area[]): void {
    const last = areas.at(-1);
    if (!last) {
      this.clear();
      return;
    }
    const { row, position } = this.cursor;
    this.areas = this.settled = areas;
    if (!this.has(Math.max(0, row), Math.max(0, position))) {
      this.cursor = {
        row: this.kind === "column" ? row : Math.max(last.top, Math.min(row, last.bottom)),
        position: this.kind === "row" ? position : Math.max(last.left, Math.min(position, last.right)),
      };
    }
    this.anchor = this.cursor;
  }
}

function areaBetween(kind: SelectionKind, a: GridPosition, b: GridPosition): Area {
  const rows = kind === "column" ? EVERYTHING : { top: Math.min(a.row, b.row), bottom: Math.max(a.row, b.row) };
  const left = kind === "row" ? 0 : Math.min(a.position, b.position);
  const right = kind === "row" ? Infinity : Math.max(a.position, b.position);
  return { top: rows.top, bottom: rows.bottom, left, right };
}

function without(areas: readonly Area[], hole: Area): Area[] {
  return areas.flatMap((area) => {
    const top = Math.max(area.top, hole.top);
    const bottom = Math.min(area.bottom, hole.bottom);
    if (top > bottom || hole.left > area.right || hole.right < area.left) return [area];
    const parts: Area[] = [];
    if (area.top < top) parts.push({ ...area, bottom: top - 1 });
    if (area.left < hole.left) parts.push({ top, bottom, left: area.left, right: hole.left - 1 });
    if (area.right > hole.right) parts.push({ top, bottom, left: hole.right + 1, right: area.right });
    if (area.bottom > bottom) parts.push({ ...area, top: bottom + 1 });
    return parts;
  });
}

function merged(ranges: Range[]): Range[] {
  const runs: Range[] = [];
  for (const range of ranges.sort((a, b) => a.start - b.start)) {
    const last = runs.at(-1);
    if (last && range.start <= last.end) runs[runs.length - 1] = new Range(last.start, Math.max(last.end, range.end));
    else if (range.length > 0) runs.push(range);
  }
  return runs;
}
