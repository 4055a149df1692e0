import { NO_REFLOW, NO_REFLOW_INSIDE } from "../style/fields.js";
import type { ResolvedLength } from "../style/length.js";
import { leadingSpace, spaceBetween } from "./align.js";
import type { LayoutBox } from "./box.js";
import { FIXED_WIDTH, isRow, scrolls, TOKEN_GROWTH } from "./flow.js";
import { keepFromYoga, setLayout } from "./general.js";

// The commonest change of all is a text that gets a little longer or shorter in a line that has room for it. Only
// that line's boxes move, and only sideways, so it is done here. Yoga would cost several calls into wasm for each text.

/** Less spare room than this could be a rounding error, and mean that something was shrunk. */
const LEAST_ROOM = 0.5;
const ALIGNMENT = { start: 0, center: 0.5, end: 1, stretch: Number.NaN, baseline: Number.NaN };

/**
 * Marks the way from a changed text up to the box whose width does not depend on it, and returns that box. Returns
 * nothing if the change may reach further.
 */
export function markReflow(leaf: LayoutBox): LayoutBox | undefined {
  let line: LayoutBox | undefined;
  for (let node = leaf; !line; ) {
    const { parent } = node;
    if (!parent || !isSimpleLine(parent) || !(hugsContent(node, parent) || (node === leaf && fills(node, parent)))) {
      return undefined;
    }
    if (parent.flow & FIXED_WIDTH) line = parent;
    else if (!isRow(parent.style)) return undefined;
    node = parent;
  }
  for (let node = leaf; node !== line; node = node.parent as LayoutBox) node.reflows = true;
  return line;
}

/** Moves the boxes in `line`. Returns false, perhaps having moved some, where it takes Yoga after all. */
export function reflow(line: LayoutBox): boolean {
  if (!line.yoga || !(line.flow & FIXED_WIDTH) || !isSimpleLine(line)) return false;
  const room = line.width - line.insets.left - line.insets.right;
  return isRow(line.style) ? reflowRow(line, room) >= 0 : reflowColumn(line, room);
}

function isSimpleLine({ style, boxStyle }: LayoutBox): boolean {
  const { direction, display, alignItems, columnGap, paddingLeft, paddingRight } = style;
  const forwards = direction === "row" || direction === "column";
  const inPixels = typeof columnGap === "number" && typeof paddingLeft === "number" && typeof paddingRight === "number";
  return (
    display === "flex" &&
    forwards &&
    !(boxStyle.forbids & NO_REFLOW_INSIDE) &&
    alignItems !== "baseline" &&
    inPixels &&
    !scrolls(style)
  );
}

/** Whether the box is exactly as wide as its content, given room. */
function hugsContent({ style, boxStyle }: LayoutBox, parent: LayoutBox): boolean {
  if (boxStyle.forbids & NO_REFLOW || typeof style.paddingLeft !== "number" || typeof style.paddingRight !== "number")
    return false;
  if (isRow(parent.style)) return style.grow === 0 && style.basis === undefined;
  return (style.alignSelf ?? parent.style.alignItems) !== "stretch";
}

/** Whether the box takes the room that its row has left, whatever it holds. */
function fills({ style, boxStyle, children, measure }: LayoutBox, parent: LayoutBox): boolean {
  const takesRest = style.grow >= 1 && style.basis === "0%" && isRow(parent.style);
  return takesRest && !(boxStyle.forbids & NO_REFLOW) && children.length === 0 && !measure;
}

function pixels(length: ResolvedLength): number {
  return typeof length === "number" ? length : Number.NaN;
}

/** Whether the text is as high at `width` as it was, and stays inside. */
function keepsHeight(node: LayoutBox, width: number): boolean {
  const { text, insets } = node;
  if (!text) return true;
  const room = width - insets.left - insets.right;
  const spills = !text.style.wrap && node.style.overflowX === "visible" && text.naturalWidth() > room;
  return !spills && room >= 0 && text.heightFor(room) === text.laidOutHeight;
}

/** The width that a marked box wants, having arranged what is in it; -1 if that takes Yoga. */
function wantedWidth(node: LayoutBox): number {
  node.reflows = false;
  const across = node.insets.left + node.insets.right;
  if (!node.text) {
    const used = node.children.length > 0 ? reflowRow(node, undefined) : -1;
    return used < 0 ? -1 : used + across;
  }
  const width = node.text.naturalWidth() + across;
  return keepsHeight(node, width) ? width : -1;
}

/** Places a row's boxes in `room`, or side by side if it hugs them. Returns the width that they take, or -1. */
function reflowRow(row: LayoutBox, room: number | undefined): number {
  const { children: boxes, style } = row;
  const gap = style.columnGap as number;
  let before = gap * (boxes.length - 1);
  let after = before;
  let filler: LayoutBox | undefined;
  for (let ix = 0; ix < boxes.length; ix++) {
    const box = boxes[ix];
    const own = box.style;
    const margins = pixels(own.marginLeft) + pixels(own.marginRight);
    if (own.absolute || own.display === "none" || (own.left ?? own.right) !== undefined) return -1;
    if (box.reachX > box.width && own.overflowX === "visible" && !box.reflows) return -1;
    if (own.grow > TOKEN_GROWTH) {
      if (filler || room === undefined || !fills(box, row)) return -1;
      filler = box;
      box.reflows = false;
      before += margins + box.insets.left + box.insets.right;
      after += margins;
      continue;
    }
    // In a row that hugs its content, a fraction of the row's width would change with it.
    if (room === undefined && [own.width, own.minWidth, own.maxWidth, own.basis].some(isFraction)) return -1;
    box.wantedWidth = box.reflows ? wantedWidth(box) : box.width;
    if (box.wantedWidth < 0) return -1;
    before += margins + box.width;
    after += margins + box.wantedWidth;
  }
  const oldRoom = row.width - row.insets.left - row.insets.right;
  let spare = room === undefined ? 0 : room - after;
  const hadRoom =
    room === undefined ? Math.abs(oldRoom - before) < 0.01 : Math.min(oldRoom - before, spare) >= LEAST_ROOM;
  if (!hadRoom) return -1;
  if (filler) {
    if (!keepsHeight(filler, spare)) return -1;
    filler.wantedWidth = spare;
    if (filler.text && spare !== filler.width) keepFromYoga(filler);
    spare = 0;
  }

  const { justify } = style;
  const count = boxes.length;
  const step = spaceBetween(justify, spare, count);
  let x = row.insets.left + leadingSpace(justify, spare, count);
  for (let ix = 0; ix < count; ix++) {
    const box = boxes[ix];
    x += box.style.marginLeft as number;
    setLayout(box, x, box.y, box.wantedWidth, box.height);
    box.reachX = Math.min(box.reachX, box.width);
    x += box.width + (box.style.marginRight as number) + gap + step;
  }
  return after;
}

function isFraction(length: ResolvedLength): boolean {
  return typeof length === "string";
}

function reflowColumn(column: LayoutBox, room: number): boolean {
  for (const box of column.children) {
    if (!box.reflows) continue;
    const { style } = box;
    const left = pixels(style.marginLeft);
    const inside = room - left - pixels(style.marginRight);
    const hadRoom = inside - box.width >= LEAST_ROOM;
    const width = wantedWidth(box);
    const x = column.insets.left + left + (inside - width) * ALIGNMENT[style.alignSelf ?? column.style.alignItems];
    if (!hadRoom || width < 0 || !(inside - width >= LEAST_ROOM) || Number.isNaN(x)) return false;
    setLayout(box, x, box.y, width, box.height);
    box.reachX = Math.min(box.reachX, width);
  }
  return true;
}
