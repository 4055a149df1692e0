import { placeAbsolutes } from "./absolute.js";
import { type Algorithm, PLACE } from "./algorithm.js";
import { blockLayout } from "./block.js";
import type { LayoutBox } from "./box.js";
import { measuredLayout, textLayout } from "./content.js";
import { flexLayout } from "./flex.js";
import { gridLayout } from "./grid.js";
import { Item } from "./item.js";
import { or, resolve } from "./lengths.js";

export function itemOf(box: LayoutBox): Item {
  if (!box.item) {
    box.item = new Item(box, blockLayout);
    box.root.context.stats.layoutNodes++;
  }
  return box.item;
}

/**
 * The first pass, from the changed boxes upwards: drops the measurements that no longer hold. Where it may `recheck`
 * them, a change stops at the first box that measures as before. Returns whether the change reaches the parent.
 */
export function invalidate(item: Item, recheck: boolean): boolean {
  const restructured = item.relist;
  if (restructured) relist(item);
  const { shown } = item;
  for (let ix = 0; ix < shown.length; ix++) if (shown[ix].touched && invalidate(shown[ix], recheck)) item.dirty = true;
  if (!item.dirty) return false;
  // A leaf's use of the room is not cached, so a change of structure always reaches the parent.
  if (recheck && !restructured && item.cache.holdsFor(item)) {
    const { shortcuts } = item.box.root.context;
    if (shown.length > 0) shortcuts.reflows++;
    else shortcuts.skippedLayouts++;
    return false;
  }
  item.cache.clear();
  return true;
}

function relist(item: Item): void {
  const shown: Item[] = [];
  let hasAbsolutes = false;
  for (const child of item.box.children) {
    if (child.style.display === "none") {
      child.setBounds(0, 0, 0, 0);
      continue;
    }
    shown.push(itemOf(child));
    hasAbsolutes ||= child.style.absolute;
  }
  item.relist = false;
  item.shown = shown;
  item.topLine = item.inFlow = hasAbsolutes ? shown.filter(({ style }) => !style.absolute) : shown;
  item.algorithm = algorithmOf(item);
}

function algorithmOf({ box, inFlow, isMeasured }: Item): Algorithm {
  if (box.text && box.children.length === 0) return textLayout;
  if (isMeasured) return measuredLayout;
  if (box.style.display === "grid") return gridLayout;
  return box.style.display === "flex" && inFlow.length > 0 ? flexLayout : blockLayout;
}

/**
 * The second pass, downwards: gives the box the size that its parent decided and the place `x, y`, and arranges what
 * changed inside it.
 */
export function arrange(item: Item, x: number, y: number): void {
  const { box, width, height, definite, shown } = item;
  const room = definite || shown.length === 0 ? Infinity : item.roomInside();
  const resized = width !== box.width || height !== box.height;
  if (y !== box.y || height !== box.height) box.root.movedVertically = true;
  box.setBounds(x, y, width, height);
  const padded = box.setInsets(item.insets);
  if (!(item.dirty || resized || padded || definite !== item.placedDefinite || room !== item.placedRoom)) {
    if (item.touched) descend(item);
    return;
  }
  item.placedDefinite = definite;
  item.placedRoom = room;
  item.dirty = item.touched = false;
  if (shown.length > 0) placeChildren(item, room);
  updateReach(item);
}

/** Visits the changed boxes below one whose own children stay where they are. */
function descend(item: Item): void {
  const { shown } = item;
  item.touched = false;
  for (let ix = 0; ix < shown.length; ix++) {
    const child = shown[ix];
    if (!child.touched) continue;
    if (!child.dirty) {
      descend(child);
      continue;
    }
    // Measuring its parent again may have left other values in the child.
    const { box } = child;
    child.width = box.width;
    child.height = box.height;
    child.insets = box.insets;
    child.insetX = box.insets.left + box.insets.right;
    child.insetY = box.insets.top + box.insets.bottom;
    child.definite = child.placedDefinite;
    child.dirty = child.touched = false;
    if (child.shown.length > 0) placeChildren(child, child.placedRoom);
    updateReach(child);
  }
  updateReach(item);
}

function placeChildren(container: Item, room: number): void {
  const { shown, insets } = container;
  const width = Math.max(0, container.width - container.insetX);
  container.constrain(width, Math.max(0, container.height - container.insetY), container.definite, room);
  container.algorithm.layOut(container, PLACE);
  if (shown !== container.inFlow) placeAbsolutes(container);
  for (let ix = 0; ix < shown.length; ix++) {
    const item = shown[ix];
    if (item.style.absolute) arrange(item, insets.left + item.x, insets.top + item.y);
    else arrangeShifted(item, insets.left + item.x, insets.top + item.y, width, container.innerBase);
  }
}

/** Arranges a box that its `left`, `top`, `right` or `bottom` moves from the place `x, y`. */
export function arrangeShifted(item: Item, x: number, y: number, wholeWidth: number, wholeHeight: number): void {
  const { left, top, right, bottom } = item.style;
  const shiftX = or(resolve(left, wholeWidth), -resolve(right, wholeWidth)) || 0;
  const shiftY = or(resolve(top, wholeHeight), -resolve(bottom, wholeHeight)) || 0;
  arrange(item, x + shiftX, y + shiftY);
}

function updateReach({ box, shown }: Item): void {
  let reachX = box.textReach();
  let reachY = 0;
  for (let ix = 0; ix < shown.length; ix++) {
    const { box: child, style, clips } = shown[ix];
    const right = typeof style.marginRight === "number" ? style.marginRight : 0;
    const bottom = typeof style.marginBottom === "number" ? style.marginBottom : 0;
    reachX = Math.max(reachX, child.x + Math.max(child.width + right, clips ? 0 : child.reachX));
    reachY = Math.max(reachY, child.y + Math.max(child.height + bottom, clips ? 0 : child.reachY));
  }
  const scrolls = box.style.overflowX === "scroll" || box.style.overflowY === "scroll";
  if (scrolls && (reachX !== box.reachX || reachY !== box.reachY)) box.owner.layoutChanged();
  box.reachX = reachX;
  box.reachY = reachY;
}
