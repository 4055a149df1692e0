import type { Style } from "../style/style.js";
import { leadingSpace } from "./align.js";
import type { LayoutBox } from "./box.js";
import { isReversed, isRow } from "./box-style.js";
import type { TextContent } from "./text-content.js";

/** A box's text has no box of its own, so it is aligned here as the only item of its container. */
export function placeText(box: LayoutBox, text: TextContent): void {
  const { style, insets } = box;
  const room = Math.max(0, box.width - insets.left - insets.right);
  const layout = text.layOut(room);
  const hugs = style.display === "flex" && (isRow(style) || style.alignItems !== "stretch");
  text.layout = layout;
  text.placed = true;
  text.width = hugs ? Math.min(room, text.naturalWidth()) : room;
  text.x = insets.left + offset(style, room - text.width, isRow(style));
  text.y = insets.top + textOffsetY(style, box.height - insets.top - insets.bottom - layout.height);
}

export function textOffsetY(style: Readonly<Style>, spare: number): number {
  return offset(style, spare, !isRow(style));
}

function offset(style: Readonly<Style>, spare: number, isMainAxis: boolean): number {
  if (style.display !== "flex") return 0;
  if (!isMainAxis) return leadingSpace(style.alignItems, spare, 1);
  const lead = leadingSpace(style.justify, spare, 1);
  return isReversed(style) ? spare - lead : lead;
}
