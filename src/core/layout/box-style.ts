import type { Edges } from "../geometry.js";
import { forbiddenShortcuts, NO_LEAF, NO_RESIZE, NO_SLIDE } from "../style/fields.js";
import type { ResolvedLength } from "../style/length.js";
import { Style } from "../style/style.js";
import { AUTO, isAuto, resolve } from "./lengths.js";

// A box's flow: what its children's styles depend on, as bits.
const ROW = 1 << 0;
const STRETCHES = 1 << 1;
/** The width comes from outside, not from the content. */
export const GIVEN_WIDTH = 1 << 2;
const COLUMN = 1 << 3;
/** The box is an item of a column, or of a box that gives way, and `minH0()` lets it shrink. */
export const GIVES_WAY = 1 << 4;

/** A style as layout takes it. Boxes that look alike share one. */
export interface BoxStyle {
  readonly style: Readonly<Style>;
  readonly flow: number;
  /** Border plus padding; absent where padding is a fraction, which only layout can tell. */
  readonly insets: Edges | undefined;
  /** Whether a size, margin or padding depends on the parent. */
  readonly hasPercentages: boolean;
  /** Whether a childless top box of this style can be sized directly. */
  readonly allowsLeaf: boolean;
  /** For `slide`: whether the box's children can be moved directly, whether it can, and whether its text can size it. */
  readonly isPlainRow: boolean;
  readonly slides: boolean;
  readonly hugsText: boolean;
}

/** Prepares a new `style` for a box whose parent has `inheritedFlow`. It may change `style`. */
export function toBoxStyle(style: Style, inheritedFlow: number): BoxStyle {
  // As in CSS, a box that clips one way cannot let content out the other way.
  if (style.overflowX === "visible" && style.overflowY !== "visible") style.overflowX = "hidden";
  if (style.overflowY === "visible" && style.overflowX !== "visible") style.overflowY = "hidden";
  const insets = insetsOf(style, AUTO);
  const inPixels = !isAuto(insets.top + insets.right + insets.bottom + insets.left);
  const fills = (size: ResolvedLength): boolean => typeof size !== "string" || size === "100%";
  const forbidden = forbiddenShortcuts(style);
  const isSpace = (length: ResolvedLength): boolean => typeof length === "number" && length >= 0;
  const isLine = style.display === "flex" && style.direction === "row" && style.wrap === "nowrap";
  return {
    style,
    flow: flowOf(style, inheritedFlow),
    insets: inPixels ? insets : undefined,
    hasPercentages: !inPixels || hasPercentages(style),
    allowsLeaf: inPixels && fills(style.width) && fills(style.height) && !(forbidden & NO_LEAF),
    isPlainRow: isLine && style.alignItems !== "baseline" && isSpace(style.columnGap) && style.overflowX !== "scroll",
    slides:
      !(forbidden & NO_SLIDE) && style.display !== "none" && isSpace(style.marginLeft) && isSpace(style.marginRight),
    hugsText: !(forbidden & NO_RESIZE) && style.alignSelf !== "baseline",
  };
}

export const NO_INSETS: Edges = { top: 0, right: 0, bottom: 0, left: 0 };
export const BLANK_STYLE: BoxStyle = toBoxStyle(new Style(), 0);

/** Border plus padding, in a parent whose content is `whole` wide. */
export function insetsOf(style: Readonly<Style>, whole: number): Edges {
  const side = (border: number, padding: ResolvedLength): number => border + Math.max(0, resolve(padding, whole));
  return {
    top: side(style.borderTop, style.paddingTop),
    right: side(style.borderRight, style.paddingRight),
    bottom: side(style.borderBottom, style.paddingBottom),
    left: side(style.borderLeft, style.paddingLeft),
  };
}

function hasPercentages(style: Readonly<Style>): boolean {
  const { width, height, minWidth, minHeight, maxWidth, maxHeight } = style;
  const margins = [style.marginTop, style.marginRight, style.marginBottom, style.marginLeft];
  const lengths = [width, height, minWidth, minHeight, maxWidth, maxHeight, ...margins];
  return lengths.some((length) => typeof length === "string" && length !== "auto");
}

export function isRow(style: Readonly<Style>): boolean {
  return style.display === "flex" && (style.direction === "row" || style.direction === "row-reverse");
}

export function isReversed(style: Readonly<Style>): boolean {
  return style.direction === "row-reverse" || style.direction === "column-reverse";
}

export function rootFlow(width: number | undefined): number {
  return STRETCHES | (width === undefined ? 0 : GIVEN_WIDTH);
}

function flowOf(style: Readonly<Style>, parent: number): number {
  const stretches = style.display !== "flex" || (style.wrap === "nowrap" && style.alignItems === "stretch");
  let flow = (isRow(style) ? ROW : style.display === "flex" ? COLUMN : 0) | (stretches ? STRETCHES : 0);
  if (style.minHeight === 0 && parent & (COLUMN | GIVES_WAY)) flow |= GIVES_WAY;
  return hasGivenWidth(style, parent) ? flow | GIVEN_WIDTH : flow;
}

function hasGivenWidth(style: Readonly<Style>, parent: number): boolean {
  if (typeof style.width === "number") return true;
  if (style.width === undefined && style.contentWidth) return false;
  if (style.absolute) return style.width !== undefined || (style.left !== undefined && style.right !== undefined);
  if (!(parent & GIVEN_WIDTH)) return false;
  if (style.width !== undefined) return true;
  if (parent & ROW) return style.grow > 0 || style.basis !== undefined;
  return style.alignSelf ? style.alignSelf === "stretch" : (parent & STRETCHES) !== 0;
}
