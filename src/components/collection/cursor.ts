import { clamp } from "../../core/index.js";
import type { FindLabel } from "../common/type-ahead.js";

/** Down or right is 1. */
export type Direction = 1 | -1;

export interface CursorMove {
  readonly direction: Direction;
  readonly by: "row" | "page" | "end";
}

/** What the cursor needs to know of a collection. */
export interface CursorRows {
  readonly count: number;
  readonly viewHeight: number;
  heightOf(row: number): number;
  /** Whether the cursor can rest on a row. Without it, it can on all. */
  isEnabled?(row: number): boolean;
  /** Whether a move by one row goes on from one end to the other. */
  readonly wraps?: boolean;
}

/**
 * The row that `move` leads to, or `undefined` if no row is enabled. Without `from`, the move starts outside the rows.
 * A disabled target gives way to the next enabled row, or to the nearest one before it if there is none.
 */
export function moveCursor(rows: CursorRows, from: number | undefined, move: CursorMove): number | undefined {
  const { count } = rows;
  const { direction, by } = move;
  if (count === 0) return undefined;
  const start = from ?? (direction > 0 ? -1 : count);
  const distance = by === "row" ? 1 : by === "page" ? pageLength(rows, start, direction) : Infinity;
  const wanted = start + direction * distance;
  if (by === "row" && rows.wraps) {
    return nextEnabled(rows, wanted, direction) ?? nextEnabled(rows, direction > 0 ? 0 : count - 1, direction);
  }
  const target = clamp(wanted, 0, count - 1);
  return nextEnabled(rows, target, direction) ?? nextEnabled(rows, target - direction, direction > 0 ? -1 : 1);
}

/** A page is as many of the rows after `from` as fit wholly in the view, and at least one. */
export function pageLength(rows: CursorRows, from: number, direction: Direction): number {
  // Layout rounds to 32-bit floats, which must not cost a row that fits exactly.
  let room = rows.viewHeight + 0.01;
  let length = 0;
  for (let row = from + direction; row >= 0 && row < rows.count; row += direction, length++) {
    room -= rows.heightOf(row);
    if (room < 0) break;
  }
  return Math.max(1, length);
}

/** The first enabled row from `from` on. */
export function nextEnabled(rows: CursorRows, from: number, direction: Direction): number | undefined {
  for (let row = from; row >= 0 && row < rows.count; row += direction) if (rows.isEnabled?.(row) ?? true) return row;
  return undefined;
}

/** Has type-ahead search the enabled rows in order. */
export function labelFinder(rows: CursorRows, labelOf: (row: number) => string | undefined): FindLabel {
  return (from, to, matches) => {
    for (let row = from; row < to; row++) {
      const label = labelOf(row);
      if (label !== undefined && matches(label) && (rows.isEnabled?.(row) ?? true)) return row;
    }
    return -1;
  };
}
