import { Recording } from "../paint/recording.js";
import type { Slot } from "./items.js";
import type { Node } from "./node.js";
import type { Clip } from "./node-flags.js";
import type { Ink } from "./paint.js";
import { prepaint } from "./prepaint.js";
import type { Tree } from "./tree.js";

// When a list scrolls, most of its items only move. Such an item *glides*: its extent moves, the boxes inside keep
// their old places until something asks for them, and its pixels are replayed from a recording. A scrolled frame then
// costs what the new rows cost, however much the others hold.

/** An item's recording, and what it inherited when that was made. */
export class Likeness extends Recording {
  ink: Ink | undefined = undefined;
  opacity = 1;
}

/** Moves the item to where it was placed without visiting what is inside, if that looks the same there. */
export function glide(item: Node, slot: Slot, clip: Clip): boolean {
  const { tree } = item;
  const dx = slot.x - item.x;
  const dy = slot.y - item.y;
  if (item.flags !== 0 || item.pinned || clip !== item.clip || tree.catchingUp) return false;
  if (tree.scene.recordingEra === undefined) return false;
  if (dx === 0 && dy === 0) return true;
  const staysWhole =
    dx === 0
      ? Math.min(item.top, item.top + dy) > clip.top && Math.max(item.bottom, item.bottom + dy) < clip.bottom
      : dy === 0 &&
        Math.min(item.left, item.left + dx) > clip.left &&
        Math.max(item.right, item.right + dx) < clip.right;
  const pixels = (dx + dy) * tree.scale;
  if (!staysWhole || item.right <= item.left || Math.abs(pixels - Math.round(pixels)) > 1e-6) return false;
  // One box is placed and painted about as fast as it is replayed.
  const box = item.box();
  if (!box || (!box.items && box.children.length === 0)) return false;

  tree.damage.addExtent(item);
  item.x = slot.x;
  item.y = slot.y;
  item.left += dx;
  item.right += dx;
  item.top += dy;
  item.bottom += dy;
  tree.damage.addExtent(item);
  tree.lagging.add(item);
  slot.lags = slot.glided = true;
  return true;
}

/** Before an item that did not glide is prepainted. */
export function stopGliding(item: Node, slot: Slot): void {
  if (slot.likeness) slot.likeness.era = -1;
  slot.glided = false;
  if (!slot.lags) return;
  slot.lags = false;
  item.tree.lagging.delete(item);
  // The boxes inside no longer know where their pixels are.
  item.tree.damage.addExtent(item);
}

/** Gives the boxes inside an item that glided their true places. No pixel changes by that. */
export function catchUp(item: Node): void {
  const { slot, tree } = item;
  if (!slot?.lags) return;
  const { damage, catchingUp } = tree;
  const { left, top, right, bottom } = damage;
  const changed = item.flags !== 0;
  if (changed) stopGliding(item, slot);
  slot.lags = false;
  tree.catchingUp = true;
  tree.lagging.delete(item);
  prepaint(item, item.x, item.y, item.clip);
  tree.catchingUp = catchingUp;
  if (!changed) Object.assign(damage, { left, top, right, bottom });
}

export function catchUpAll(tree: Tree): void {
  for (const item of tree.lagging) catchUp(item);
}

/** Paints an item that glided: from its recording if that still holds, else with `paint`, recording it. */
export function paintGlided(item: Node, slot: Slot, paint: (node: Node) => void): void {
  const { scene, ink } = item.tree;
  slot.likeness ??= new Likeness();
  const { likeness } = slot;
  const inheritsSame = likeness.opacity === scene.opacity && likeness.ink !== undefined && sameInk(likeness.ink, ink);
  if (inheritsSame && scene.replay(likeness, item)) return;
  catchUp(item);
  const records = scene.startRecording(likeness, item);
  paint(item);
  if (!records) return;
  scene.endRecording();
  likeness.ink = ink;
  likeness.opacity = scene.opacity;
}

export function sameInk(a: Ink, b: Ink): boolean {
  return (
    a.color.equals(b.color) &&
    a.align === b.align &&
    a.background?.argb === b.background?.argb &&
    a.underline === b.underline &&
    a.strikethrough === b.strikethrough
  );
}
