import { Style } from "./style.js";

/** The field changes pixels only. */
const PAINT = 0;
/** The field can move or resize a box. */
const LAYOUT = 1 << 0;
/** The field changes how text is shaped, and through that the layout. */
const FONT = 1 << 1;

// The layout shortcuts that a field rules out, unless it has its default value.
/** Sizing a childless root directly. */
export const NO_LEAF = 1 << 2;
/** Moving the box along its row directly, when a text in that row changes. */
export const NO_SLIDE = 1 << 3;
/** Giving the box the width of its new text directly. */
export const NO_RESIZE = 1 << 4;
const NO_SHORTCUT = NO_LEAF | NO_SLIDE | NO_RESIZE;

/**
 * What each field of a style affects. A new field does not compile until it is listed. `LAYOUT` alone promises that
 * every shortcut handles the field or cannot be affected by it, so when in doubt add `NO_SHORTCUT`.
 */
const FIELDS: Record<keyof Style, number> = {
  display: LAYOUT,
  direction: LAYOUT,
  wrap: LAYOUT,
  justify: LAYOUT,
  alignItems: LAYOUT,
  alignSelf: LAYOUT,
  alignContent: LAYOUT,
  grow: LAYOUT | NO_SLIDE,
  shrink: LAYOUT,
  basis: LAYOUT | NO_RESIZE,
  width: LAYOUT | NO_RESIZE,
  height: LAYOUT,
  minWidth: LAYOUT | NO_LEAF | NO_RESIZE,
  minHeight: LAYOUT | NO_LEAF,
  maxWidth: LAYOUT | NO_LEAF | NO_RESIZE,
  maxHeight: LAYOUT | NO_LEAF,
  aspectRatio: LAYOUT | NO_LEAF | NO_RESIZE,
  marginTop: LAYOUT | NO_LEAF,
  marginRight: LAYOUT | NO_LEAF,
  marginBottom: LAYOUT | NO_LEAF,
  marginLeft: LAYOUT | NO_LEAF,
  paddingTop: LAYOUT,
  paddingRight: LAYOUT,
  paddingBottom: LAYOUT,
  paddingLeft: LAYOUT,
  borderTop: LAYOUT,
  borderRight: LAYOUT,
  borderBottom: LAYOUT,
  borderLeft: LAYOUT,
  absolute: LAYOUT | NO_SLIDE,
  top: LAYOUT | NO_LEAF,
  right: LAYOUT | NO_LEAF | NO_SLIDE,
  bottom: LAYOUT | NO_LEAF,
  left: LAYOUT | NO_LEAF | NO_SLIDE,
  rowGap: LAYOUT,
  columnGap: LAYOUT,
  overflowX: LAYOUT,
  overflowY: LAYOUT,
  contentWidth: LAYOUT | NO_LEAF | NO_RESIZE,
  gridColumns: LAYOUT | NO_LEAF,
  gridRows: LAYOUT | NO_LEAF,
  packsColumns: LAYOUT,
  justifyItems: LAYOUT,
  justifySelf: LAYOUT,
  columnStart: LAYOUT,
  columnEnd: LAYOUT,
  columnSpan: LAYOUT,
  rowStart: LAYOUT,
  rowEnd: LAYOUT,
  rowSpan: LAYOUT,

  background: PAINT,
  borderColor: PAINT,
  borderDashed: PAINT,
  radii: PAINT,
  shadows: PAINT,
  outline: PAINT,
  opacity: PAINT,
  visible: PAINT,
  translateX: PAINT,
  translateY: PAINT,
  scaleX: PAINT,
  scaleY: PAINT,
  rotate: PAINT,
  originX: PAINT,
  originY: PAINT,
  transition: PAINT,
  zIndex: PAINT,
  sticky: PAINT,
  stickyInsets: PAINT,
  cursor: PAINT,
  pointerEvents: PAINT,
  color: PAINT,
  textAlign: PAINT,
  textBackground: PAINT,
  underline: PAINT,
  strikethrough: PAINT,

  resetText: FONT,
  setsFont: FONT,
  fontFamily: FONT,
  fontSize: FONT,
  fontWeight: FONT,
  italic: FONT,
  lineHeight: FONT,
  letterSpacing: FONT,
  tabularNums: FONT,
  ligatures: FONT,
  textWrap: FONT,
  ellipsis: FONT,
  lineClamp: FONT,
};

const DEFAULTS = new Style();
const LAYOUT_FIELDS = (Object.keys(FIELDS) as (keyof Style)[]).filter((key) => FIELDS[key] & LAYOUT);
const FORBIDDING_FIELDS = LAYOUT_FIELDS.filter((key) => FIELDS[key] & NO_SHORTCUT);

/** Whether a new value of the field can move anything. */
export function affectsLayout(key: keyof Style): boolean {
  return FIELDS[key] !== PAINT;
}

/** Whether two styles give a box the same layout, text aside. */
export function sameLayout(a: Readonly<Style>, b: Readonly<Style>): boolean {
  for (const key of LAYOUT_FIELDS) if (a[key] !== b[key]) return false;
  return true;
}

/** The `NO_*` bits of the shortcuts that `style` rules out. */
export function forbiddenShortcuts(style: Readonly<Style>): number {
  let bits = 0;
  for (const key of FORBIDDING_FIELDS) if (style[key] !== DEFAULTS[key]) bits |= FIELDS[key];
  return bits & NO_SHORTCUT;
}
