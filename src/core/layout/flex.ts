import {
  type Algorithm,
  HEIGHT,
  LEAST_HEIGHT,
  LEAST_WIDTH,
  MAX_WIDTH,
  type Pass,
  PLACE,
  type WidthQuery,
} from "./algorithm.js";
import { distribution, leadingSpace, spaceBetween } from "./align.js";
import { columnGap, rowGap, widestChild } from "./block.js";
import { isReversed, isRow } from "./box-style.js";
import { placeLine } from "./flex-place.js";
import { flexLine, rowContribution, setBaseHeight, setBaseWidth, shrinkOf, usedSpace } from "./flex-sizes.js";
import type { Item } from "./item.js";
import { AUTO, isAuto, or, SLACK } from "./lengths.js";

type Line = readonly Item[];

/** Measures the items and breaks them into lines. Each line is then flexed and aligned by itself. */
export const flexLayout: Algorithm = {
  width(container, query) {
    if (isRow(container.style)) return rowWidth(container, query);
    const wraps = container.style.wrap !== "nowrap" && query === MAX_WIDTH;
    return wraps ? wrappedColumnWidth(container) : widestChild(container, query);
  },

  layOut(container, pass) {
    return isRow(container.style) ? layOutRow(container, pass) : layOutColumn(container, pass);
  },

  baseline(container) {
    const { style, inFlow } = container;
    if (inFlow.length === 0) return AUTO;
    const row = isRow(style);
    const line = container.topLine;
    const aligned = row ? line.find((item) => item.align === "baseline") : undefined;
    const item = aligned ?? line[isReversed(style) ? line.length - 1 : 0];
    return item.y + or(item.baseline(), item.height);
  },
};

function rowWidth(container: Item, query: WidthQuery): number {
  const { inFlow, style, innerBase } = container;
  const stacks = style.wrap !== "nowrap" && query !== MAX_WIDTH;
  if (stacks) return widestChild(container, query);
  let width = columnGap(container, 0) * (inFlow.length - 1);
  for (let ix = 0; ix < inFlow.length; ix++) {
    const item = inFlow[ix];
    item.prepare(AUTO, innerBase, Infinity);
    setAlignment(item, container, true);
    stretchRatio(item, container);
    width += rowContribution(item, container, query);
  }
  return Math.max(width, style.wrap === "nowrap" ? 0 : widestChild(container, LEAST_WIDTH));
}

function wrappedColumnWidth(container: Item): number {
  const { inFlow, innerBase } = container;
  const limit = or(innerBase, or(container.innerLimit("maxHeight"), Infinity));
  if (limit === Infinity) return widestChild(container, MAX_WIDTH);
  for (const item of inFlow) {
    item.prepare(AUTO, innerBase, Infinity);
    item.width = item.widthIn(Infinity, false);
    setBaseHeight(item, container);
  }
  const gap = columnGap(container, 0);
  return breakLines(inFlow, limit, rowGap(container), false).reduce((sum, line) => sum + widthOf(line) + gap, -gap);
}

/** Leaves "stretch" and "baseline" only to the items that they apply to. */
function setAlignment(item: Item, container: Item, row: boolean): void {
  const { style } = item;
  const align = style.alignSelf ?? container.style.alignItems;
  const autoMargin = row
    ? style.marginTop === "auto" || style.marginBottom === "auto"
    : style.marginLeft === "auto" || style.marginRight === "auto";
  const sized = (row ? style.height : (style.width ?? style.contentWidth)) !== undefined;
  item.align = autoMargin || (align === "stretch" && sized) ? "start" : align;
  // Across a column there are no baselines, and the left edges stand in for them.
  item.ascent = item.marginLeft;
}

/** An item that is stretched to a known height gets its width from that. */
function stretchRatio(item: Item, { style, innerBase }: Item): void {
  if (item.style.aspectRatio && item.align === "stretch" && style.wrap === "nowrap") {
    item.givenHeight = innerBase - item.marginY;
  }
}

function layOutRow(container: Item, pass: Pass): number {
  const { inFlow, innerWidth, style } = container;
  const gap = columnGap(container, innerWidth);
  for (let ix = 0; ix < inFlow.length; ix++) {
    const item = inFlow[ix];
    item.prepareIn(container);
    setAlignment(item, container, true);
    stretchRatio(item, container);
    setBaseWidth(item, container);
  }
  if (style.wrap === "nowrap") {
    const shared = flexLine(container, inFlow, innerWidth, gap);
    const height = heightOf(container, inFlow, pass);
    container.topLine = inFlow;
    if (pass === PLACE) placeLine(container, inFlow, gap, 0, container.innerHeight, shared);
    return height;
  }
  const lines = breakLines(inFlow, innerWidth, gap, true);
  const shared = lines.map((line) => flexLine(container, line, innerWidth, gap));
  const heights = lines.map((line) => heightOf(container, line, pass));
  return stackLines(container, lines, heights, shared, pass);
}

/** Sizes a row's items, which have been flexed, and returns the height that their line needs. */
function heightOf(container: Item, line: Line, pass: Pass): number {
  const { wrap } = container.style;
  let height = 0;
  let ascent = -Infinity;
  let descent = -Infinity;
  for (let ix = 0; ix < line.length; ix++) {
    const item = line[ix];
    const stretches = item.align === "stretch";
    if (stretches && pass === PLACE && wrap === "nowrap") continue;
    if (pass === LEAST_HEIGHT && item.align !== "baseline") item.height = item.leastHeight(item.size, stretches);
    else item.sizeTo(item.size);
    const outer = item.height + item.marginY;
    height = Math.max(height, outer);
    if (item.align !== "baseline") continue;
    const fromTop = item.marginTop + or(item.baseline(), item.height);
    item.ascent = wrap === "wrap-reverse" ? outer - fromTop : fromTop;
    ascent = Math.max(ascent, item.ascent);
    descent = Math.max(descent, outer - item.ascent);
  }
  return Math.max(height, ascent + descent);
}

function layOutColumn(container: Item, pass: Pass): number {
  const { inFlow, innerWidth, innerHeight, style } = container;
  const gap = rowGap(container);
  const wraps = style.wrap !== "nowrap";
  for (let ix = 0; ix < inFlow.length; ix++) {
    const item = inFlow[ix];
    item.prepareIn(container);
    setAlignment(item, container, false);
    const room = innerWidth - item.marginX;
    item.width = item.align === "stretch" && !wraps ? item.clampWidth(room) : item.widthIn(room, false);
    const adapts = pass === LEAST_HEIGHT && !wraps && typeof item.style.basis !== "number";
    if (adapts) item.size = item.leastHeight(item.width, shrinkOf(item, container) > 0);
    else setBaseHeight(item, container);
  }
  if (!wraps) {
    if (pass !== PLACE) return Math.max(0, usedSpace(inFlow, gap, false));
    container.topLine = inFlow;
    placeLine(container, inFlow, gap, 0, innerWidth, flexColumn(container, inFlow, gap));
    return innerHeight;
  }
  const limit = pass === PLACE ? innerHeight : or(container.innerLimit("maxHeight"), Infinity);
  const lines = breakLines(inFlow, limit, gap, false);
  if (pass === HEIGHT || pass === LEAST_HEIGHT) {
    return lines.reduce((height, line) => Math.max(height, usedSpace(line, gap, false)), 0);
  }
  const shared = lines.map((line) => flexColumn(container, line, gap));
  const widths = lines.map(widthOf);
  for (const [ix, line] of lines.entries()) {
    // A line that is wider than the container gives its other items that much more room.
    if (widths[ix] <= innerWidth) continue;
    for (const item of line) if (!item.style.aspectRatio) item.width = item.widthIn(widths[ix] - item.marginX, false);
  }
  stackLines(container, lines, widths, shared, pass);
  return innerHeight;
}

function flexColumn(container: Item, line: Line, gap: number): boolean {
  const shared = flexLine(container, line, container.innerHeight, gap);
  for (let ix = 0; ix < line.length; ix++) {
    const item = line[ix];
    const { aspectRatio, basis } = item.style;
    item.height = item.size;
    // Unlike in CSS, a child can also fill a `flex1()` item of a column that has only a minimum or maximum height.
    item.definite ||= !isAuto(container.innerBase) || (basis === "0%" && Math.abs(item.size - item.base) > SLACK);
    const stretched = item.align === "stretch" && container.style.wrap === "nowrap";
    if (aspectRatio && !stretched && isAuto(item.givenWidth))
      item.width = item.clampWidth(isAuto(item.givenHeight) ? item.size * aspectRatio : item.ratioWidth(item.size));
  }
  return shared;
}

function widthOf(line: Line): number {
  const edge = line.reduce(
    (most, item) => Math.max(most, item.align === "baseline" ? item.ascent : -Infinity),
    -Infinity,
  );
  const outer = (item: Item): number =>
    item.width + item.marginX + (item.align === "baseline" ? edge - item.ascent : 0);
  return line.reduce((width, item) => Math.max(width, outer(item)), 0);
}

function breakLines(items: Line, room: number, gap: number, row: boolean): Line[] {
  const lines: Item[][] = [];
  let used = 0;
  for (const item of items) {
    const outer = item.size + (row ? item.marginX : item.marginY);
    used += gap + outer;
    if (lines.length === 0 || used > room + SLACK) {
      lines.push([]);
      used = outer;
    }
    lines[lines.length - 1].push(item);
  }
  return lines;
}

/** Returns the room that the lines take across the container, and in the `PLACE` pass places them. */
function stackLines(container: Item, lines: Line[], sizes: number[], shared: boolean[], pass: Pass): number {
  const { style, innerWidth, innerHeight } = container;
  const row = isRow(style);
  const [across, down] = [columnGap(container, innerWidth), rowGap(container)];
  const gap = row ? down : across;
  const used = sizes.reduce((sum, size) => sum + size + gap, -gap);
  if (pass !== PLACE) return used;
  const reversed = style.wrap === "wrap-reverse";
  const spare = (row ? innerHeight : innerWidth) - used;
  const mode = distribution(style.alignContent, spare, reversed);
  const extra = style.alignContent === "stretch" ? Math.max(0, spare) / lines.length : 0;
  let at = leadingSpace(mode, spare, lines.length);
  for (const [ix, line] of lines.entries()) {
    placeLine(container, line, row ? across : down, at, sizes[ix] + extra, shared[ix]);
    at += sizes[ix] + extra + gap + spaceBetween(mode, spare, lines.length);
  }
  container.topLine = lines[reversed ? lines.length - 1 : 0];
  return used;
}
