import { leadingSpace } from "./align.js";
import type { LayoutBox } from "./box.js";
import { isRow } from "./flow.js";
import type { TextContent } from "./text-content.js";

/** A box's text has no box of its own, so it is aligned here as the only item of its container. */
export function placeText(box: LayoutBox, text: TextContent): void {
  const { style, insets } = box;
  const roomX = Math.max(0, box.width - insets.left - insets.right);
  const layout = text.layOut(roomX);
  text.layout = layout;
  text.placed = true;
  text.laidOutHeight = layout.height;
  text.x = insets.left;
  text.y = insets.top;
  text.width = roomX;
  if (style.display !== "flex") return;
  const row = isRow(style);
  if (row || style.alignItems !== "stretch") text.width = Math.min(roomX, text.naturalWidth());
  const spareX = roomX - text.width;
  const spareY = box.height - insets.top - insets.bottom - layout.height;
  const spare = row ? spareX : spareY;
  const lead = leadingSpace(style.justify, spare, 1);
  const along = style.direction === "row-reverse" || style.direction === "column-reverse" ? spare - lead : lead;
  const across = leadingSpace(style.alignItems, row ? spareY : spareX, 1);
  text.x += row ? along : across;
  text.y += row ? across : along;
}
