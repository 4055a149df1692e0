import type { Config, Yoga, Node as YogaNode } from "yoga-layout/load";
import { Style } from "../style/style.js";

// Yoga's enumerations, by value: importing them would load Yoga into the core.
const ALIGN = { start: 1, center: 2, end: 3, stretch: 4, baseline: 1, between: 6, around: 7, evenly: 8 } as const;
const JUSTIFY = { start: 0, center: 1, end: 2, between: 3, around: 4, evenly: 5 } as const;
const DIRECTION = { column: 0, "column-reverse": 1, row: 2, "row-reverse": 3 } as const;
const WRAP = { nowrap: 0, wrap: 1, "wrap-reverse": 2 } as const;
export const LEFT = 0;
export const TOP = 1;
export const RIGHT = 2;
export const BOTTOM = 3;
export const UNCONSTRAINED = 0;
export const EXACTLY = 1;
const COLUMN_GAP = 0;
const ROW_GAP = 1;
const WEB_FLEX_BASIS = 0;

export function createYogaConfig(yoga: Yoga): Config {
  const config = yoga.Config.create();
  // Boxes snap to device pixels when painted. Rounding here too would walk the whole tree after every layout.
  config.setPointScaleFactor(0);
  config.setExperimentalFeatureEnabled(WEB_FLEX_BASIS, true);
  return config;
}

/** The style of a new Yoga node. */
export function yogaDefaults(): Style {
  const style = new Style();
  style.direction = "column";
  style.alignContent = "start";
  style.shrink = 0;
  return style;
}

type Definite = number | `${number}%` | undefined;

/** Tells Yoga what differs between two styles, since each call crosses into wasm. */
export function applyStyle(node: YogaNode, old: Readonly<Style>, next: Readonly<Style>): void {
  if ((old.display === "none") !== (next.display === "none")) node.setDisplay(next.display === "none" ? 1 : 0);
  if (old.direction !== next.direction) node.setFlexDirection(DIRECTION[next.direction]);
  if (old.wrap !== next.wrap) node.setFlexWrap(WRAP[next.wrap]);
  if (old.justify !== next.justify) node.setJustifyContent(JUSTIFY[next.justify]);
  if (old.alignItems !== next.alignItems) node.setAlignItems(ALIGN[next.alignItems]);
  if (old.alignSelf !== next.alignSelf) node.setAlignSelf(next.alignSelf ? ALIGN[next.alignSelf] : 0);
  if (alignContent(old) !== alignContent(next)) node.setAlignContent(alignContent(next));
  if (old.grow !== next.grow) node.setFlexGrow(next.grow);
  if (old.shrink !== next.shrink) node.setFlexShrink(next.shrink);
  if (old.basis !== next.basis) node.setFlexBasis(next.basis ?? "auto");
  if (old.width !== next.width) node.setWidth(next.width ?? "auto");
  if (old.height !== next.height) node.setHeight(next.height ?? "auto");
  if (old.minWidth !== next.minWidth) node.setMinWidth(next.minWidth as Definite);
  if (old.minHeight !== next.minHeight) node.setMinHeight(next.minHeight as Definite);
  if (old.maxWidth !== next.maxWidth) node.setMaxWidth(next.maxWidth as Definite);
  if (old.maxHeight !== next.maxHeight) node.setMaxHeight(next.maxHeight as Definite);
  if (old.aspectRatio !== next.aspectRatio) node.setAspectRatio(next.aspectRatio);
  if (old.marginTop !== next.marginTop) node.setMargin(TOP, next.marginTop);
  if (old.marginRight !== next.marginRight) node.setMargin(RIGHT, next.marginRight);
  if (old.marginBottom !== next.marginBottom) node.setMargin(BOTTOM, next.marginBottom);
  if (old.marginLeft !== next.marginLeft) node.setMargin(LEFT, next.marginLeft);
  if (old.paddingTop !== next.paddingTop) node.setPadding(TOP, next.paddingTop as Definite);
  if (old.paddingRight !== next.paddingRight) node.setPadding(RIGHT, next.paddingRight as Definite);
  if (old.paddingBottom !== next.paddingBottom) node.setPadding(BOTTOM, next.paddingBottom as Definite);
  if (old.paddingLeft !== next.paddingLeft) node.setPadding(LEFT, next.paddingLeft as Definite);
  if (old.borderTop !== next.borderTop) node.setBorder(TOP, next.borderTop);
  if (old.borderRight !== next.borderRight) node.setBorder(RIGHT, next.borderRight);
  if (old.borderBottom !== next.borderBottom) node.setBorder(BOTTOM, next.borderBottom);
  if (old.borderLeft !== next.borderLeft) node.setBorder(LEFT, next.borderLeft);
  if (old.absolute !== next.absolute) node.setPositionType(next.absolute ? 2 : 1);
  if (old.top !== next.top) node.setPosition(TOP, next.top as Definite);
  if (old.right !== next.right) node.setPosition(RIGHT, next.right as Definite);
  if (old.bottom !== next.bottom) node.setPosition(BOTTOM, next.bottom as Definite);
  if (old.left !== next.left) node.setPosition(LEFT, next.left as Definite);
  if (old.rowGap !== next.rowGap) node.setGap(ROW_GAP, next.rowGap as Definite);
  if (old.columnGap !== next.columnGap) node.setGap(COLUMN_GAP, next.columnGap as Definite);
  if (overflow(old) !== overflow(next)) node.setOverflow(overflow(next));
}

/** Only matters with several lines; on one, Yoga would apply it where CSS does not. */
function alignContent(style: Readonly<Style>): (typeof ALIGN)[keyof typeof ALIGN] {
  return style.wrap === "nowrap" ? ALIGN.start : ALIGN[style.alignContent];
}

/** Yoga's "scroll" measures children without a limit along the main axis, so it is right only for that axis. */
function overflow(style: Readonly<Style>): 0 | 2 {
  const row = style.direction === "row" || style.direction === "row-reverse";
  return (row ? style.overflowX : style.overflowY) === "scroll" ? 2 : 0;
}
