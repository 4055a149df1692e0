import type { Easing } from "../animation/animation.js";
import { Color } from "../color/color.js";
import type { Corners, Edges } from "../geometry.js";
import type { BoxShadow } from "../paint/painter.js";
import type { GridTemplate } from "./grid-template.js";
import type { Length, RelativeLength, ResolvedLength } from "./length.js";

/** How a box lays out its children. */
export const Display = { Block: "block", Flex: "flex", Grid: "grid", None: "none" } as const;
export type Display = (typeof Display)[keyof typeof Display];

/** Named font weights. Any number from 1 to 1000 will do. */
export const FontWeight = {
  THIN: 100,
  EXTRA_LIGHT: 200,
  LIGHT: 300,
  NORMAL: 400,
  MEDIUM: 500,
  SEMIBOLD: 600,
  BOLD: 700,
  EXTRA_BOLD: 800,
  BLACK: 900,
} as const;

/** Where lines of text stand in their box. "start" follows the text's own direction. */
export type TextAlign = "start" | "left" | "center" | "right";
/** What becomes of content that does not fit its box. */
export type Overflow = "visible" | "hidden" | "scroll";
/** Where flex items stand across their line. */
export type Align = "start" | "center" | "end" | "stretch" | "baseline";
/** How spare room is shared out along a line. */
export type Distribute = "start" | "center" | "end" | "between" | "around" | "evenly";

/** A ring around a box that takes no room. */
export interface Outline {
  readonly width: number;
  readonly color: Color;
  readonly offset: number;
}

/**
 * A style with every call applied. Fields that inherit are `undefined` where they were not set.
 *
 * Sizes, margins, padding, borders, gaps, overflow and the paint and text fields hold what the style calls gave, by
 * physical side. The flex fields (`direction` to `basis`) are layout's input, which may be adapted to the parent:
 * do not rely on their values.
 */
export class Style {
  display: Display = "block";
  direction: "row" | "column" | "row-reverse" | "column-reverse" = "row";
  wrap: "nowrap" | "wrap" | "wrap-reverse" = "nowrap";
  justify: Distribute = "start";
  alignItems: Align = "stretch";
  alignSelf: Align | undefined = undefined;
  alignContent: Distribute | "stretch" = "stretch";
  grow = 0;
  shrink: number | undefined = undefined;
  basis: ResolvedLength = undefined;
  width: ResolvedLength = undefined;
  height: ResolvedLength = undefined;
  minWidth: ResolvedLength = undefined;
  minHeight: ResolvedLength = undefined;
  maxWidth: ResolvedLength = undefined;
  maxHeight: ResolvedLength = undefined;
  aspectRatio: number | undefined = undefined;
  marginTop: ResolvedLength = 0;
  marginRight: ResolvedLength = 0;
  marginBottom: ResolvedLength = 0;
  marginLeft: ResolvedLength = 0;
  paddingTop: ResolvedLength = 0;
  paddingRight: ResolvedLength = 0;
  paddingBottom: ResolvedLength = 0;
  paddingLeft: ResolvedLength = 0;
  borderTop = 0;
  borderRight = 0;
  borderBottom = 0;
  borderLeft = 0;
  absolute = false;
  top: ResolvedLength = undefined;
  right: ResolvedLength = undefined;
  bottom: ResolvedLength = undefined;
  left: ResolvedLength = undefined;
  rowGap: ResolvedLength = 0;
  columnGap: ResolvedLength = 0;
  overflowX: Overflow = "visible";
  overflowY: Overflow = "visible";
  /** @internal CSS's `fit-content`, `min-content` or `max-content`, where `width` is not set. */
  contentWidth: "fit" | "min" | "max" | undefined = undefined;
  /** @internal */
  gridColumns: GridTemplate | undefined = undefined;
  /** @internal */
  gridRows: GridTemplate | undefined = undefined;
  /** @internal Whether `justifyStart` was called, without which a grid's `auto` columns stretch. */
  packsColumns = false;
  /** @internal */
  justifyItems: Align = "stretch";
  /** @internal */
  justifySelf: Align | undefined = undefined;
  /** @internal */
  columnStart: number | undefined = undefined;
  /** @internal */
  columnEnd: number | undefined = undefined;
  /** @internal */
  columnSpan = 1;
  /** @internal */
  rowStart: number | undefined = undefined;
  /** @internal */
  rowEnd: number | undefined = undefined;
  /** @internal */
  rowSpan = 1;

  background: Color | undefined = undefined;
  borderColor: Color | undefined = undefined;
  borderDashed = false;
  radii: Corners | undefined = undefined;
  shadows: readonly BoxShadow[] | undefined = undefined;
  outline: Outline | undefined = undefined;
  opacity = 1;
  visible = true;
  translateX = 0;
  translateY = 0;
  /** @internal The rest of the transform. The origin is the centre where it is not set. */
  scaleX = 1;
  /** @internal */
  scaleY = 1;
  /** @internal */
  rotate = 0;
  /** @internal */
  originX: ResolvedLength = undefined;
  /** @internal */
  originY: ResolvedLength = undefined;
  /** @internal */
  transition: { readonly duration: number; readonly easing: Easing } | undefined = undefined;
  /** @internal */
  zIndex: number | undefined = undefined;
  /** @internal */
  sticky = false;
  /** @internal The insets of a sticky box, which limit its scrolling and are kept from layout. */
  stickyInsets: Edges<ResolvedLength> | undefined = undefined;
  cursor: string | undefined = undefined;
  pointerEvents: boolean | undefined = undefined;

  color: Color | undefined = undefined;
  textAlign: TextAlign | undefined = undefined;
  textBackground: Color | undefined = undefined;
  underline: boolean | undefined = undefined;
  strikethrough: boolean | undefined = undefined;
  /** @internal */
  resetText = false;
  /** @internal Whether any of the fields below is set. */
  setsFont = false;
  fontFamily: string | undefined = undefined;
  fontSize: Length | undefined = undefined;
  fontWeight: number | undefined = undefined;
  italic: boolean | undefined = undefined;
  lineHeight: Length | undefined = undefined;
  letterSpacing: number | undefined = undefined;
  tabularNums: boolean | undefined = undefined;
  ligatures: boolean | undefined = undefined;
  textWrap: boolean | undefined = undefined;
  ellipsis: boolean | undefined = undefined;
  lineClamp: number | undefined = undefined;
}

/** What one style method does with its value. */
export interface Setter {
  /** Differs from that of every other setter. */
  readonly serial: number;
  readonly apply: (style: Style, value: never, rem: number) => void;
  /** Whether a new value can move anything, rather than only recolour it. */
  readonly affectsLayout: boolean;
}

/**
 * Style calls as they were made: a setter, its value, the next setter, and so on. Most renders repeat the calls of
 * the last, and comparing two short lists is far cheaper than building and comparing two styles.
 */
export type StyleOps = unknown[];

export function resolveOps(ops: StyleOps, rem: number): Style {
  const style = new Style();
  for (let i = 0; i < ops.length; i += 2) (ops[i] as Setter).apply(style, ops[i + 1] as never, rem);
  if (style.sticky) {
    const { top, right, bottom, left } = style;
    style.stickyInsets = { top: (top ?? right ?? bottom ?? left) === undefined ? 0 : top, right, bottom, left };
    style.top = style.right = style.bottom = style.left = undefined;
  }
  return style;
}

export const SAME = 0;
export const REPAINT = 1;
export const RELAYOUT = 2;

export function compareOps(before: StyleOps, after: StyleOps): typeof SAME | typeof REPAINT | typeof RELAYOUT {
  if (before === after) return SAME;
  if (before.length !== after.length) return RELAYOUT;
  let result: typeof SAME | typeof REPAINT = SAME;
  for (let i = 0; i < after.length; i += 2) {
    if (before[i] !== after[i]) return RELAYOUT;
    if (before[i + 1] === after[i + 1] || sameValue(before[i + 1], after[i + 1])) continue;
    if ((after[i] as Setter).affectsLayout) return RELAYOUT;
    result = REPAINT;
  }
  return result;
}

function sameValue(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || !a || !b) return false;
  if (a instanceof Color) return b instanceof Color && a.equals(b);
  if ("easing" in a)
    return "easing" in b && a.easing === b.easing && Reflect.get(a, "duration") === Reflect.get(b, "duration");
  const { unit, value } = a as RelativeLength;
  return unit !== undefined && unit === (b as RelativeLength).unit && value === (b as RelativeLength).value;
}
