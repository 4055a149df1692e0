import { swapReader } from "../app/signal.js";
import { On } from "../element/interactivity.js";
import type { Bounds } from "../geometry.js";
import type { Style } from "../style/style.js";
import { glide, stopGliding } from "./glide.js";
import { endItemRound, type Slot } from "./items.js";
import type { Node } from "./node.js";
import { BOX, type Clip, DEFERRED, DESCENDANT, NO_CLIP, PREPAINT, REPAINT } from "./node-flags.js";

const WORK = PREPAINT | REPAINT | DESCENDANT;
/** How far glyphs may reach outside their line, in multiples of the font size. */
const INK_OVERHANG = 0.35;

/**
 * Gives the boxes that moved or changed their place in the window, and notes the pixels that they left and took.
 * `originX, originY` is what the node's layout position counts from.
 */
export function prepaint(node: Node, originX: number, originY: number, clip: Clip): void {
  if (node.kind === BOX) {
    prepaintBox(node, originX, originY, clip);
    return;
  }
  node.flags &= ~WORK;
  const child = node.children[0];
  if (child) prepaint(child, originX, originY, node.kind === DEFERRED ? node.tree.viewport : clip);
  node.pinned = node.kind === DEFERRED || child?.pinned === true;
  if (child && node.kind !== DEFERRED) {
    node.left = child.left;
    node.top = child.top;
    node.right = child.right;
    node.bottom = child.bottom;
  } else {
    node.right = node.left;
  }
}

function prepaintBox(node: Node, originX: number, originY: number, clip: Clip): void {
  const { style, tree } = node;
  if (style.display === "none") {
    hide(node);
    return;
  }
  let x = originX + node.layout.x + style.translateX;
  let y = originY + node.layout.y + style.translateY;
  let { flags } = node;
  const host = node.covers ? node.parentBox() : undefined;
  if (host) {
    x = host.x + style.translateX;
    y = host.y + style.translateY;
    if (node.layout.setSize(host.width, host.height)) flags |= PREPAINT;
  }
  const moved = x !== node.x || y !== node.y || clip !== node.clip;
  if (!moved && !(flags & WORK)) return;
  node.flags &= ~WORK;

  const changed = moved || (flags & (PREPAINT | REPAINT)) !== 0;
  if (changed) {
    tree.damage.addExtent(node);
    node.x = x;
    node.y = y;
    node.clip = clip;
    node.layout.placeText();
    if ((node.interactivity?.listenerKinds ?? 0) & On.Bounds) tree.moved.push(node);
    if (typeof node.element === "object" && (node.custom.prepaint || node.custom.paint || node.scrolls))
      runPrepaint(node);
  }

  node.pinned = isPinned(node, clip);
  setOwnExtent(node, clip);
  if (node.items || node.children.length > 0) prepaintContents(node, clip, changed);
  if (changed) tree.damage.addExtent(node);
}

function isPinned(node: Node, clip: Clip): boolean {
  const { interactivity, x, y } = node;
  if (interactivity && (interactivity.listenerKinds & On.Bounds || interactivity.focusHandle)) return true;
  if (typeof node.element === "object" && (node.scrolls || (node.custom.prepaint && !node.movable))) return true;
  // What is clipped away leaves no trace in the extent, and may come into sight.
  return y >= clip.bottom || x >= clip.right || y + node.height < clip.top + 1 || x + node.width < clip.left + 1;
}

/** A hidden subtree is not visited, so it forgets its place and is prepainted in full when it shows again. */
function hide(node: Node): void {
  node.flags &= ~WORK;
  if (node.kind === BOX && Number.isNaN(node.x)) return;
  node.tree.damage.addExtent(node);
  if (node.slot) stopGliding(node, node.slot);
  node.right = node.left;
  node.x = Number.NaN;
  for (const child of node.contents()) hide(child);
}

function runPrepaint(node: Node): void {
  const { tree, custom } = node;
  // Catching up paints nothing, so what the last paint read still counts.
  if (!tree.catchingUp) node.lateReads?.clear();
  node.inLatePhase = true;
  const reader = swapReader(node);
  // What the items mark stops here, since they are all visited next.
  node.flags |= DESCENDANT;
  const before = node.items?.placed.length ? node.items.placed.splice(0) : undefined;
  try {
    if (custom.prepaint) custom.prepaint(node, tree.window, tree.app);
    else if (node.scrolls)
      setScrollSize(node, node.layout.reachX - node.insets.left, node.layout.reachY - node.insets.top);
  } catch (error) {
    tree.report(error, node, "prepaint");
  }
  swapReader(reader);
  node.inLatePhase = false;
  node.flags &= ~DESCENDANT;
  const { items } = node;
  if (!items) return;
  const { round } = items;
  endItemRound(items);
  if (before) for (const item of before) if (item.alive && item.slot?.placedIn !== round) hide(item);
}

export function setScrollSize(node: Node, width: number, height: number): void {
  if (!Number.isFinite(width + height)) {
    throw new Error(`setScrollSize(): expected a finite size, got ${width} by ${height}`);
  }
  const { style, insets } = node;
  const viewport = paddingBox(node);
  const paddingX = insets.left + insets.right - style.borderLeft - style.borderRight;
  const paddingY = insets.top + insets.bottom - style.borderTop - style.borderBottom;
  node.scrollHandle.setExtent(
    viewport,
    style.overflowX === "scroll" ? Math.max(viewport.width, width + paddingX) : viewport.width,
    style.overflowY === "scroll" ? Math.max(viewport.height, height + paddingY) : viewport.height,
    node,
  );
}

export function paddingBox(node: Node): Bounds {
  const { style } = node;
  return {
    x: node.x + style.borderLeft,
    y: node.y + style.borderTop,
    width: Math.max(0, node.width - style.borderLeft - style.borderRight),
    height: Math.max(0, node.height - style.borderTop - style.borderBottom),
  };
}

function prepaintContents(node: Node, clip: Clip, changed: boolean): void {
  const { style, tree, children } = node;
  const inner = style.overflowX === "visible" ? clip : narrow(clip, paddingBox(node), node.childClip);
  node.childClip = inner;

  const placed = node.items?.placed;
  for (let ix = 0; placed && ix < placed.length; ix++) {
    const item = placed[ix];
    const slot = item.slot as Slot;
    item.childClip = slot.clip ? narrow(inner, slot.clip, item.childClip) : inner;
    if (!glide(item, slot, item.childClip)) {
      stopGliding(item, slot);
      item.x = slot.x;
      item.y = slot.y;
      item.clip = item.childClip;
      prepaint(item, slot.x, slot.y, item.clip);
    }
    include(node, item);
  }

  let originX = node.x;
  let originY = node.y;
  if (node.scrolls && !node.custom.prepaint) {
    // Content moves by whole device pixels, so that everything in it snaps alike.
    const { scale } = tree;
    const offset = node.scrollHandle.offset();
    originX -= Math.round(offset.x * scale) / scale;
    originY -= Math.round(offset.y * scale) / scale;
  }
  for (let ix = 0; ix < children.length; ix++) {
    if (changed || children[ix].flags & WORK) prepaint(children[ix], originX, originY, inner);
    include(node, children[ix]);
  }
}

/** `clip` cut to `area`; the same object as `known` if that is equal. */
function narrow(clip: Clip, area: Bounds, known: Clip): Clip {
  const left = Math.max(clip.left, area.x);
  const top = Math.max(clip.top, area.y);
  const right = Math.min(clip.right, area.x + area.width);
  const bottom = Math.min(clip.bottom, area.y + area.height);
  if (right <= left || bottom <= top) return NO_CLIP;
  const same = known.left === left && known.top === top && known.right === right && known.bottom === bottom;
  return same ? known : { left, top, right, bottom };
}

function include(node: Node, child: Node): void {
  node.pinned ||= child.pinned;
  if (child.right <= child.left) return;
  const empty = node.right <= node.left;
  if (empty || child.left < node.left) node.left = child.left;
  if (empty || child.top < node.top) node.top = child.top;
  if (empty || child.right > node.right) node.right = child.right;
  if (empty || child.bottom > node.bottom) node.bottom = child.bottom;
}

function setOwnExtent(node: Node, clip: Clip): void {
  const { style, text, x, y } = node;
  if (node.covers && !node.custom.paint && !node.interactivity && !style.background) {
    // It only places items, so moving one of them should not damage all that it covers.
    node.right = node.left;
    return;
  }
  const margin =
    style.shadows || style.outline ? Math.max(node.paintMargin, decorationMargin(style)) : node.paintMargin;
  let left = x - margin;
  let top = y - margin;
  let right = x + node.width + margin;
  let bottom = y + node.height + margin;
  if (text?.layout && style.overflowX === "visible") {
    const { fontSize, lineHeight } = text.style;
    const overhang = fontSize * INK_OVERHANG;
    const tall = overhang + Math.max(0, fontSize - lineHeight);
    left = Math.min(left, x + text.x - overhang);
    top = Math.min(top, y + text.y - tall);
    right = Math.max(right, x + text.x + Math.max(text.width, text.layout.width) + overhang);
    bottom = Math.max(bottom, y + text.y + text.layout.height + tall);
  }
  node.left = Math.max(left, clip.left);
  node.top = Math.max(top, clip.top);
  node.bottom = Math.min(bottom, clip.bottom);
  node.right = node.bottom > node.top ? Math.min(right, clip.right) : node.left;
}

function decorationMargin({ shadows, outline }: Style): number {
  let margin = outline ? outline.width + outline.offset : 0;
  for (const { x, y, blur, spread } of shadows ?? []) {
    margin = Math.max(margin, Math.max(Math.abs(x), Math.abs(y)) + blur * 1.5 + spread + 1);
  }
  return Math.max(0, margin);
}
