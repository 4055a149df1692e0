import type { ResolvedLength } from "../style/length.js";
import { alignWithMargins, leadingSpace } from "./align.js";
import { rowGap } from "./block.js";
import { isReversed, isRow } from "./box-style.js";
import type { Item } from "./item.js";
import { isAuto, or, resolve } from "./lengths.js";

/** Sizes and places a container's absolute children against its padding box, once the others are placed. */
export function placeAbsolutes(container: Item): void {
  const gap = rowGap(container);
  let flowY = 0;
  for (const item of container.shown) {
    if (item.style.absolute) placeAbsolute(item, container, flowY);
    else flowY = item.y + item.height + item.marginBottom + gap;
  }
}

function placeAbsolute(item: Item, container: Item, flowY: number): void {
  const { style } = item;
  const { insets, innerWidth, innerHeight, style: outer } = container;
  const paddingLeft = insets.left - outer.borderLeft;
  const paddingTop = insets.top - outer.borderTop;
  const wholeWidth = innerWidth + container.insetX - outer.borderLeft - outer.borderRight;
  const wholeHeight = innerHeight + container.insetY - outer.borderTop - outer.borderBottom;
  item.prepare(wholeWidth, wholeHeight, wholeHeight);
  const left = resolve(style.left, wholeWidth);
  const right = Math.min(resolve(style.right, wholeWidth), or(wholeWidth - left, Infinity));
  const top = resolve(style.top, wholeHeight);
  const bottom = Math.min(resolve(style.bottom, wholeHeight), or(wholeHeight - top, Infinity));

  const pinnedX = !isAuto(left + right);
  const heightFromRatio = style.aspectRatio && ((pinnedX && !style.contentWidth) || !isAuto(item.givenWidth));
  if (isAuto(item.givenHeight) && !heightFromRatio) item.givenHeight = wholeHeight - top - bottom - item.marginY;
  const isGrid = outer.display === "grid";
  const taken = isAuto(left) && isAuto(right) && !isGrid ? paddingLeft : (left || 0) + (right || 0);
  item.sizeTo(item.widthIn(wholeWidth - taken - item.marginX, pinnedX));

  const spareX = wholeWidth - item.width - item.marginX;
  const spareY = wholeHeight - item.height - item.marginY;
  let x = offsetOf(left, right, spareX, style.marginLeft, style.marginRight, true);
  let y = offsetOf(top, bottom, spareY, style.marginTop, style.marginBottom, false);
  // Without insets, the box stands where it would as the next child of a block, or as the only one of the others.
  if (isGrid) {
    x = or(x, leadingSpace(style.justifySelf ?? outer.justifyItems, spareX, 1));
    y = or(y, leadingSpace(style.alignSelf ?? outer.alignItems, spareY, 1));
  } else if (outer.display === "flex") {
    x = or(x, paddingLeft + flexOffset(item, container, spareX - wholeWidth + innerWidth, true));
    y = or(y, paddingTop + flexOffset(item, container, spareY - wholeHeight + innerHeight, false));
  }
  item.x = item.marginLeft + or(x - paddingLeft, 0);
  item.y = item.marginTop + or(y - paddingTop, flowY);
}

/** Where the margin box starts along one axis, or `AUTO` if neither inset is set. */
function offsetOf(
  start: number,
  end: number,
  spare: number,
  before: ResolvedLength,
  after: ResolvedLength,
  horizontal: boolean,
): number {
  if (isAuto(start)) return spare - end;
  if (isAuto(end)) return start;
  const free = spare - start - end;
  // Two auto margins centre a box that is too high, but not one that is too wide.
  return (
    start + leadingSpace(alignWithMargins("start", before, after, horizontal && after === "auto" ? free : 1), free, 1)
  );
}

function flexOffset({ style }: Item, { style: outer }: Item, spare: number, horizontal: boolean): number {
  const align = style.alignSelf ?? outer.alignItems;
  const isMainAxis = isRow(outer) === horizontal;
  if (!isMainAxis && align === "baseline") return 0;
  const lead = leadingSpace(isMainAxis ? outer.justify : align, spare, 1);
  return (isMainAxis ? isReversed(outer) : outer.wrap === "wrap-reverse") ? spare - lead : lead;
}
