import type { Item } from "./item.js";

// What can be asked about a box's content. All sizes are of the content box.
/** Like `MIN_WIDTH`, except that what truncates or scrolls counts as nothing, and very long words break. */
export const LEAST_WIDTH = 0;
/** CSS's min-content and max-content widths. */
export const MIN_WIDTH = 1;
export const MAX_WIDTH = 2;
export const HEIGHT = 3;
/** Like `HEIGHT`, except that what adapts to the box's height and scrolls or clips counts as nothing. */
export const LEAST_HEIGHT = 4;
export const BASELINE = 5;
/** The baseline at a height that percentages can refer to. */
export const DEFINITE_BASELINE = 6;
export const ROOM_USE = 7;
/** Not a question: gives each child its `x`, `y`, `width`, `height` and `definite`. */
export const PLACE = 8;

export type WidthQuery = typeof LEAST_WIDTH | typeof MIN_WIDTH | typeof MAX_WIDTH;
export type Pass = typeof HEIGHT | typeof LEAST_HEIGHT | typeof PLACE;

/**
 * One way to lay out a box's content. It reads its constraints from the container's `inner*` fields, and learns
 * about children only through their cached measurements. Widths never depend on heights that come from content.
 */
export interface Algorithm {
  width(container: Item, query: WidthQuery): number;
  /** Returns the content's height. `innerHeight` is known only in the `PLACE` pass. */
  layOut(container: Item, pass: Pass): number;
  /** After a `PLACE` pass: the first baseline from the top of the content box, or `AUTO` for none. */
  baseline(container: Item): number;
}
