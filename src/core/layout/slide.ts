import { leadingSpace, spaceBetween } from "./align.js";
import type { LayoutBox } from "./box.js";
import type { TextContent } from "./text-content.js";

// The commonest change of all is a line of text that gets a little longer or shorter in a row that has room for it.
// Only that row's boxes move, and only sideways, so it is done at once and no layout is scheduled.

/** Less spare room than this could be a rounding error, and mean that something was shrunk. */
const LEAST_ROOM = 0.5;
/** Each text moves its whole row, which in a long row of changing texts would take quadratic time. */
const MOST_BOXES = 8;

/** Resizes `box` for its new `text`, which took one line of the same height before. Returns false if it cannot. */
export function slide(box: LayoutBox, text: TextContent): boolean {
  const row = box.parent as LayoutBox;
  const { children, insets, item, style } = row;
  if (!item || item.dirty || !row.boxStyle.isPlainRow || !box.boxStyle.hugsText || children.length > MOST_BOXES)
    return false;
  const room = row.width - (insets.left + insets.right);
  if (row.reachX > row.width || !item.cache.hasOnlyHeightsAt(room)) return false;

  const gap = style.columnGap as number;
  let spare = room - gap * (children.length - 1);
  for (let ix = 0; ix < children.length; ix++) {
    const child = children[ix];
    if (!child.boxStyle.slides || child.reachX > child.width) return false;
    spare -= child.width + (child.style.marginLeft as number) + (child.style.marginRight as number);
  }
  const natural = text.naturalWidth();
  const width = natural + box.insets.left + box.insets.right;
  if (spare < LEAST_ROOM) return false;
  spare -= width - box.width;
  if (spare < LEAST_ROOM || text.layOut(natural).lines.length !== 1) return false;

  box.item?.cache.forget();
  box.reachX = box.textReach();
  const step = gap + spaceBetween(style.justify, spare, children.length);
  let x = insets.left + leadingSpace(style.justify, spare, children.length);
  for (let ix = 0; ix < children.length; ix++) {
    const child = children[ix];
    x += child.style.marginLeft as number;
    child.setBounds(x, child.y, child === box ? width : child.width, child.height);
    x += child.width + (child.style.marginRight as number) + step;
  }
  box.root.context.shortcuts.slides++;
  return true;
}
