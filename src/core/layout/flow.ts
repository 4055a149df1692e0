import type { Style } from "../style/style.js";

// What a box tells its children about itself, as bits. Yoga has neither block layout nor automatic minimum sizes, so
// each child's style is adapted to its parent's flow before Yoga sees it.
export const BLOCK = 1 << 0;
export const ROW = 1 << 1;
const SCROLLS_ALONG = 1 << 2;
const STRETCHES = 1 << 3;
/** The size comes from outside, not from the content. */
const DEFINITE_WIDTH = 1 << 4;
const DEFINITE_HEIGHT = 1 << 5;
/** The child is the root of a layout, and stretches both ways. */
const ROOT = 1 << 6;
const WRAPS = 1 << 7;
/** Stricter than definite: nothing inside the box has any effect on its width. */
export const FIXED_WIDTH = 1 << 8;

/** Too little to move anything, but enough for Yoga to count an item as flexible. */
export const TOKEN_GROWTH = 1e-7;

export function rootFlow(width: number | undefined, height: number | undefined): number {
  return (
    BLOCK |
    ROOT |
    STRETCHES |
    (width === undefined ? 0 : DEFINITE_WIDTH | FIXED_WIDTH) |
    (height === undefined ? 0 : DEFINITE_HEIGHT)
  );
}

export function isRow(style: Readonly<Style>): boolean {
  return style.display === "flex" && (style.direction === "row" || style.direction === "row-reverse");
}

/** Changes `style` so that Yoga lays it out in `parent` as CSS would. */
export function adaptToFlow(style: Style, parent: number): void {
  if (style.display !== "flex") {
    style.direction = "column";
    style.wrap = "nowrap";
    style.justify = "start";
    style.alignItems = style.alignContent = "stretch";
  }
  // As in CSS, a box that clips one way cannot let content out the other way.
  if (style.overflowX === "visible" && style.overflowY !== "visible") style.overflowX = "hidden";
  if (style.overflowY === "visible" && style.overflowX !== "visible") style.overflowY = "hidden";

  if (parent & BLOCK) {
    style.grow = style.shrink = 0;
    style.basis = style.alignSelf = undefined;
    return;
  }
  const inRow = (parent & ROW) !== 0;
  if (style.basis === "0%" && !(parent & (inRow ? DEFINITE_WIDTH : DEFINITE_HEIGHT))) style.basis = undefined;
  if (style.shrink === undefined) {
    const holdsContent =
      !inRow && style.height === undefined && style.minHeight === undefined && style.overflowY === "visible";
    style.shrink = holdsContent || parent & SCROLLS_ALONG ? 0 : 1;
  }
  // Yoga ignores the size of a container's only flexible item, which would then never wrap to the next line.
  if (parent & WRAPS && style.grow === 0 && style.shrink === 0) style.grow = TOKEN_GROWTH;
}

/** The flow that a box with the adapted `style` gives its children. */
export function flowOf(style: Readonly<Style>, parent: number): number {
  const row = isRow(style);
  let flow = style.display === "flex" ? (row ? ROW : 0) : BLOCK;
  if ((row ? style.overflowX : style.overflowY) === "scroll") flow |= SCROLLS_ALONG;
  if (style.wrap !== "nowrap") flow |= WRAPS;
  else if (style.alignItems === "stretch") flow |= STRETCHES;

  const stretched = !style.absolute && (style.alignSelf ? style.alignSelf === "stretch" : (parent & STRETCHES) !== 0);
  const flexes = !style.absolute && (style.grow > TOKEN_GROWTH || style.basis !== undefined);
  const inRow = (parent & ROW) !== 0;
  const wide = style.width !== undefined || (inRow ? flexes : stretched) || isPinned(style, style.left, style.right);
  const tall =
    style.height !== undefined ||
    (inRow || parent & ROOT ? stretched : flexes) ||
    isPinned(style, style.top, style.bottom);
  if (typeof style.width === "number" || (wide && (parent & DEFINITE_WIDTH || style.absolute))) flow |= DEFINITE_WIDTH;
  if (typeof style.height === "number" || (tall && (parent & DEFINITE_HEIGHT || style.absolute)))
    flow |= DEFINITE_HEIGHT;
  const given =
    style.width !== undefined || (inRow ? style.basis !== undefined : stretched && style.maxWidth === undefined);
  const centred = style.marginLeft === "auto" || style.marginRight === "auto";
  if (typeof style.width === "number" || (given && parent & FIXED_WIDTH && !style.absolute && !centred))
    flow |= FIXED_WIDTH;
  return flow;
}

function isPinned(style: Readonly<Style>, start: unknown, end: unknown): boolean {
  return style.absolute && start !== undefined && end !== undefined;
}

/** Whether text in a box of this style should keep its words whole when the row around it runs short. */
export function keepsWordsWhole(style: Readonly<Style>, parent: number): boolean {
  return (
    (parent & ROW) !== 0 &&
    style.shrink !== 0 &&
    style.overflowX === "visible" &&
    style.width === undefined &&
    style.minWidth === undefined &&
    style.maxWidth === undefined &&
    style.basis === undefined &&
    !style.absolute
  );
}

export function scrolls(style: Readonly<Style>): boolean {
  return style.overflowX === "scroll" || style.overflowY === "scroll";
}
