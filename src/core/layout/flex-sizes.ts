import { HEIGHT, LEAST_HEIGHT, LEAST_WIDTH, type WidthQuery } from "./algorithm.js";
import { GIVEN_WIDTH, isRow } from "./box-style.js";
import type { Item } from "./item.js";
import { clamp, isAuto, or, resolve } from "./lengths.js";

/** Less free space than this is a rounding error. */
const NO_SPACE = 1e-4;

/** Sets a row item's `base`, `min` and `max`, and the `size` that it has before flexing. */
export function setBaseWidth(item: Item, container: Item): void {
  const basis = resolve(item.style.basis, container.innerWidth);
  let base = or(basis, item.givenWidth);
  if (isAuto(base)) {
    const fits = item.style.contentWidth === "fit" || (item.isMeasured && container.style.overflowX !== "scroll");
    base = item.autoWidth(fits ? container.innerWidth - item.marginX : Infinity, false, LEAST_WIDTH);
  }
  item.base = Math.max(base, item.insetX);
  item.max = item.maxWidth;
  // Without a basis the item starts above its automatic minimum, which is then not measured unless it has to shrink.
  item.min = isAuto(basis) ? item.minWidth : minimumWidth(item, !(container.box.flow & GIVEN_WIDTH));
  item.size = clamp(item.base, item.min, item.max);
}

/** The same for a column's item, which has its `width`. */
export function setBaseHeight(item: Item, container: Item): void {
  const { style } = item;
  const basis = resolve(style.basis, container.innerBase);
  // A percentage of an unknown height means the content's height. Unlike in CSS, `flex1()` then keeps a `height`.
  const given = style.basis === undefined || (isAuto(basis) && style.basis === "0%") ? item.givenHeight : basis;
  item.definite = !isAuto(given) || style.aspectRatio !== undefined;
  item.base = Math.max(isAuto(given) ? item.autoHeight(item.width) : given, item.insetY);
  item.max = item.maxHeight;
  item.min = isAuto(basis) ? item.minHeight : minimumHeight(item);
  item.size = clamp(item.base, item.min, item.max);
}

/** What an item adds to its row's content width: its own, unless it cannot flex from a basis in pixels to that. */
export function rowContribution(item: Item, container: Item, query: WidthQuery): number {
  const { basis, grow } = item.style;
  const width = item.contribution(query) - item.marginX;
  const stuck = typeof basis === "number" && (basis < width ? grow <= 0 : shrinkOf(item, container) === 0);
  return item.marginX + (stuck ? clamp(basis, minimumWidth(item, true), item.maxWidth) : width);
}

/** CSS's `min-width: auto`, which text always has, and other boxes only where they `keepContent`. */
function minimumWidth(item: Item, keepContent: boolean): number {
  const { style } = item;
  if (style.minWidth !== undefined || item.clips || !(keepContent || item.box.text)) return item.minWidth;
  const content = style.aspectRatio ? item.autoWidth(0, false, LEAST_WIDTH) : item.contentWidth(LEAST_WIDTH);
  return item.clampWidth(Math.min(content, or(item.givenWidth, Infinity)));
}

/** CSS's `min-height: auto`, except that an item which asks to shrink is not held open by a scroll area inside it. */
function minimumHeight(item: Item): number {
  const { style, width } = item;
  if (style.minHeight !== undefined || item.clips) return item.minHeight;
  const yields = style.shrink !== undefined || style.height !== undefined;
  if (yields && item.isMeasured) return item.minHeight;
  const widthFromHeight = !isAuto(item.givenHeight) && isAuto(item.givenWidth) && item.align !== "stretch";
  const content =
    style.aspectRatio && !widthFromHeight
      ? item.autoHeight(width)
      : item.contentHeight(yields ? LEAST_HEIGHT : HEIGHT, width);
  return item.clampHeight(Math.min(content, or(item.givenHeight, Infinity)));
}

export function shrinkOf({ style, clips }: Item, container: Item): number {
  if (style.shrink !== undefined) return Math.max(0, style.shrink);
  const row = isRow(container.style);
  if ((row ? container.style.overflowX : container.style.overflowY) === "scroll") return 0;
  // Such an item is as high as its automatic minimum already.
  return !row && !clips && (style.height ?? style.minHeight ?? style.basis) === undefined ? 0 : 1;
}

/** The room that the items take along their line at their present `size`. */
export function usedSpace(line: readonly Item[], gap: number, row: boolean): number {
  let used = gap * Math.max(0, line.length - 1);
  for (let ix = 0; ix < line.length; ix++) used += line[ix].size + (row ? line[ix].marginX : line[ix].marginY);
  return used;
}

/** Grows or shrinks each item's `size` so that the line fills `room`. Returns whether that took Yoga. */
export function flexLine(container: Item, line: readonly Item[], room: number, gap: number): boolean {
  const row = isRow(container.style);
  const free = room - usedSpace(line, gap, row);
  if (Math.abs(free) < NO_SPACE) return false;
  const grows = free > 0;
  let flexible: Item[] | undefined;
  for (let ix = 0; ix < line.length; ix++) {
    const item = line[ix];
    item.factor = grows ? item.style.grow : shrinkOf(item, container);
    if (item.factor <= 0 || (grows ? item.base > item.size : item.base < item.size)) continue;
    if (flexible) flexible.push(item);
    else flexible = [item];
  }
  if (!flexible) return false;
  let space = free;
  for (const item of flexible) space += item.size - item.base;
  if (!grows) {
    for (const item of flexible) item.min = Math.max(item.min, row ? minimumWidth(item, false) : minimumHeight(item));
    if (row && flexible.length > 1) space = protectContent(flexible, space);
  }
  return shareSpace(container, flexible, space, grows);
}

/**
 * Items of a row that are sized by their content shrink below it only once no other item can give way. Returns the
 * space that is left to share.
 */
function protectContent(items: readonly Item[], space: number): number {
  const floors = items.map((item) =>
    (item.style.width ?? item.style.basis) === undefined ? minimumWidth(item, true) : item.min,
  );
  if (items.every((item, ix) => floors[ix] <= item.min)) return space;
  const rest = items.reduce((sum, item, ix) => sum + item.base - floors[ix], space);
  for (const [ix, item] of items.entries()) {
    if (rest >= 0) item.min = floors[ix];
    else item.base = floors[ix];
  }
  return rest >= 0 ? space : rest;
}

/**
 * Adds `space` to the items' bases. Yoga shares it out, but gets minimums and maximums wrong, so it is told none:
 * as CSS prescribes, items that cross a limit are frozen there and the rest is shared again.
 */
function shareSpace(container: Item, flexible: Item[], initialSpace: number, grows: boolean): boolean {
  const { engine } = container.box.root.context;
  const row = isRow(container.style);
  const byYoga = flexible.length > 1 || !engine.fastPaths;
  let space = initialSpace;
  for (let items = flexible; items.length > 0; ) {
    let factors = 0;
    for (const item of items) factors += item.factor;
    const limit = factors < 1 ? Math.abs(initialSpace) * factors : Infinity;
    const amount = clamp(grows ? space : -space, 0, limit);
    const weights = items.map((item) => item.factor * (grows ? 1 : item.base - (row ? item.insetX : item.insetY)));
    const shares = byYoga ? engine.share(amount, weights) : [amount];
    let violation = 0;
    for (let ix = 0; ix < items.length; ix++) {
      const item = items[ix];
      const wanted = item.base + (grows ? shares[ix] : -shares[ix]);
      item.size = clamp(wanted, item.min, item.max);
      violation += item.size - wanted;
    }
    if (!(Math.abs(violation) >= NO_SPACE) || items.length === 1) break;
    items = items.filter((item, ix) => {
      const frozen = (item.size - (item.base + (grows ? shares[ix] : -shares[ix]))) * violation > 0;
      if (frozen) space -= item.size - item.base;
      return !frozen;
    });
  }
  return byYoga;
}
