import { about, type Matrix, mapBounds } from "../paint/matrix.js";
import type { ResolvedLength } from "../style/length.js";
import type { Style } from "../style/style.js";
import type { Node } from "./node.js";
import { boundsOf } from "./placement.js";
import type { Geometry } from "./prepaint.js";

// Prepaint's arithmetic on extents: the rectangle around all that a node and those below it paint.

/** How far glyphs may reach outside their line, in multiples of the font size. */
const GLYPH_OVERHANG = 0.35;

/** In square pixels: up to about a control or a short row, whose parts often do not overlap. */
const SMALL_GROUP = 32_000;

/** Whether a box is faded, and small enough to be damaged and painted as a whole, which lets its opacity be folded. */
export function isSmallGroup({ description, layout, items }: Node): boolean {
  return description.style.opacity !== 1 && layout.width * layout.height <= SMALL_GROUP && !items;
}

/** Sets a box's extent to what it paints itself. */
export function setOwnExtent({ geometry, description, layout }: Node): void {
  const { style, paintMargin } = description;
  if (description.coversParent && !description.paints && !description.interactivity && !style.background) {
    // It only places items, so moving one of them should not damage all that it covers.
    geometry.right = geometry.left;
    return;
  }
  const margin = style.shadows || style.outline ? Math.max(paintMargin, decorationMargin(style)) : paintMargin;
  geometry.left = geometry.top = 0 - margin;
  geometry.right = layout.width + margin;
  geometry.bottom = layout.height + margin;
  const { text } = layout;
  if (text?.layout && style.overflowX === "visible") {
    const { fontSize, lineHeight } = text.style;
    const overhang = fontSize * GLYPH_OVERHANG;
    const tall = overhang + Math.max(0, fontSize - lineHeight);
    geometry.left = Math.min(geometry.left, text.x - overhang);
    geometry.top = Math.min(geometry.top, text.y - tall);
    geometry.right = Math.max(geometry.right, text.x + Math.max(text.width, text.layout.width) + overhang);
    geometry.bottom = Math.max(geometry.bottom, text.y + text.layout.height + tall);
  }
  if (geometry.bottom <= geometry.top) geometry.right = geometry.left;
}

function decorationMargin({ shadows, outline }: Style): number {
  let margin = outline ? outline.width + outline.offset : 0;
  for (const { x, y, blur, spread } of shadows ?? []) {
    margin = Math.max(margin, Math.max(Math.abs(x), Math.abs(y)) + blur * 1.5 + spread + 1);
  }
  return Math.max(0, margin);
}

export function includeExtent(into: Geometry, { x, y, left, top, right, bottom }: Geometry): void {
  if (right <= left) return;
  const empty = into.right <= into.left;
  if (empty || x + left < into.left) into.left = x + left;
  if (empty || y + top < into.top) into.top = y + top;
  if (empty || x + right > into.right) into.right = x + right;
  if (empty || y + bottom > into.bottom) into.bottom = y + bottom;
}

export function transformExtent(geometry: Geometry, matrix: Matrix): void {
  if (geometry.right <= geometry.left) return;
  // Under a rotation, edges are snapped to a grid of its own and then anti-aliased, each of which may add a pixel.
  const margin = 2;
  const { x, y, width, height } = mapBounds(matrix, boundsOf(geometry));
  geometry.left = x - margin;
  geometry.top = y - margin;
  geometry.right = x + width + margin;
  geometry.bottom = y + height + margin;
}

/** The box's transform, in coordinates that start at its top left corner; nothing if it has none. */
export function transformOf(
  { scaleX, scaleY, rotate, originX, originY }: Style,
  width: number,
  height: number,
): Matrix | undefined {
  const turns = rotate - Math.floor(rotate);
  if (scaleX === 1 && scaleY === 1 && turns === 0) return undefined;
  // Quarter turns come out exact, so that their edges stay on pixels.
  const exact = (value: number): number => (Number.isInteger(turns * 4) ? Math.round(value) : value);
  const cos = exact(Math.cos(turns * 2 * Math.PI));
  const sin = exact(Math.sin(turns * 2 * Math.PI));
  const pixels = (length: ResolvedLength, whole: number): number =>
    typeof length === "number" ? length : (Number.parseFloat(length ?? "50") / 100) * whole;
  const linear: Matrix = [cos * scaleX, sin * scaleX, -sin * scaleY, cos * scaleY, 0, 0];
  return about(linear, pixels(originX, width), pixels(originY, height));
}
