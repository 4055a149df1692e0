import type { ResolvedLength } from "../style/length.js";
import { alignWithMargins, distribution, leadingSpace, spaceBetween } from "./align.js";
import { isReversed, isRow } from "./box-style.js";
import { usedSpace } from "./flex-sizes.js";
import type { Item } from "./item.js";
import type { ResolvedMargin } from "./yoga.js";

/**
 * Places a flexed line that starts at `offset` across its container and is `breadth` thick. The work is done as for a
 * row from the left, and is then mirrored and turned. A line that Yoga `flexed` is aligned by Yoga too.
 */
export function placeLine(
  container: Item,
  line: readonly Item[],
  gap: number,
  offset: number,
  breadth: number,
  flexed: boolean,
): void {
  const { style, innerWidth, innerHeight } = container;
  const { engine, shortcuts } = container.box.root.context;
  const row = isRow(style);
  const reversed = isReversed(style);
  const flipped = style.wrap === "wrap-reverse";
  const length = row ? innerWidth : innerHeight;
  const spare = length - usedSpace(line, gap, row);
  const justify = distribution(style.justify, spare, reversed);

  let ascent = -Infinity;
  let autoMargins = false;
  for (let ix = 0; ix < line.length; ix++) {
    const item = line[ix];
    if (item.align === "baseline") ascent = Math.max(ascent, item.ascent);
    else if (item.align === "stretch" && row) item.stretchTo(item.size, breadth - item.marginY);
    else if (item.align === "stretch") item.width = item.clampWidth(breadth - item.marginX);
    autoMargins ||= spare > 0 && (marginAt(item, row, false) === "auto" || marginAt(item, row, true) === "auto");
  }

  const yoga = flexed || autoMargins || !engine.fastPaths ? engine.line(line.length, "place") : undefined;
  if (yoga) {
    const margin = (item: Item, end: boolean): ResolvedMargin =>
      autoMargins && marginAt(item, row, end) === "auto" ? "auto" : pixelsAt(item, row, end);
    for (const [ix, item] of line.entries())
      yoga.setItem(ix, item.size, 0, margin(item, reversed), margin(item, !reversed));
    yoga.layOut(length, gap, justify);
  } else {
    shortcuts.plainLines++;
  }

  const step = gap + spaceBetween(justify, spare, line.length);
  let next = leadingSpace(justify, spare, line.length);
  for (let ix = 0; ix < line.length; ix++) {
    const item = line[ix];
    const start = yoga ? yoga.startOf(ix) : next + pixelsAt(item, row, reversed);
    next += item.size + (row ? item.marginX : item.marginY) + step;
    const along = reversed ? length - start - item.size : start;

    const outer = row ? item.height + item.marginY : item.width + item.marginX;
    const free = breadth - outer;
    const shift = item.align === "baseline" ? ascent - item.ascent : leadingSpace(item.align, free, 1);
    const first = marginAt(item, !row, false);
    const last = marginAt(item, !row, true);
    const lineStart = flipped ? (row ? innerHeight : innerWidth) - offset - breadth : offset;
    let inLine = flipped ? free - shift : shift;
    if (first === "auto" || last === "auto")
      inLine = leadingSpace(alignWithMargins("start", first, last, free), free, 1);
    const across = lineStart + inLine + pixelsAt(item, !row, false);
    item.x = row ? along : across;
    item.y = row ? across : along;
  }
}

function marginAt({ style }: Item, horizontal: boolean, end: boolean): ResolvedLength {
  if (horizontal) return end ? style.marginRight : style.marginLeft;
  return end ? style.marginBottom : style.marginTop;
}

function pixelsAt(item: Item, horizontal: boolean, end: boolean): number {
  if (horizontal) return end ? item.marginRight : item.marginLeft;
  return end ? item.marginBottom : item.marginTop;
}
