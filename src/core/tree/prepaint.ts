import { On } from "../element/interactivity.js";
import type { Bounds } from "../geometry.js";
import type { Matrix } from "../paint/matrix.js";
import { isWatchful } from "./description.js";
import { includeExtent, isSmallGroup, setOwnExtent, transformExtent, transformOf } from "./extent.js";
import { beginItemRound, endItemRound, type Slot } from "./items.js";
import type { Node } from "./node.js";
import { BOX, DEFERRED, DESCENDANT, DIRTY } from "./node-flags.js";
import { innerSpace, localBounds, ownSpace, type Space, windowBounds } from "./placement.js";
import { setScrollSize, stickyShift } from "./scrolling.js";
import type { Tree } from "./tree.js";

/** Where a node lies in its parent, and what it covers. Valid from the node's prepaint on. */
export class Geometry {
  /** False until the node's first prepaint, and while it is hidden. */
  isPlaced = false;
  /** From the parent's origin to this node's, with the parent's scrolling. */
  x = 0;
  y = 0;
  /** The extent: all that the node and those below it paint, from its origin. Empty when `right <= left`. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;
  /** A box's transform, about its origin. The extent includes it. */
  matrix: Matrix | undefined = undefined;
  /** What an item is cut to, from its parent's origin. */
  clip: Bounds | undefined = undefined;
  /** Set on a deferred popup, whose content has the window's coordinates whatever lies around it. */
  isInWindow = false;
  /** Orders siblings for painting, and says whether any child's is not 0. */
  level = 0;
  hasStackedChildren = false;
  /** Whether the node or one below it must be prepainted when it moves in the window, as a scroll area must. */
  followsWindow = false;
  /** For such a node itself: where it was then. */
  seen: Seen | undefined = undefined;
  /** Goes up whenever what is inside may look different, which invalidates a recording of it. */
  version = 0;

  /** For a node that is hidden or retired. */
  unplace(): void {
    this.isPlaced = this.followsWindow = false;
    this.right = this.left;
    this.seen = undefined;
  }
}

interface Seen extends Space {
  readonly x: number;
  readonly y: number;
}

// What a visit knows of the ancestors, as bits.
/** One of them has damaged its old and new extent, which hold those of everything below. */
const DAMAGED = 1 << 0;
/** The parent's place in the window, or its clip, may have changed. */
const MOVED = 1 << 1;
/** The parent box changed, so where its children lie in it may have too. */
const SHIFTED = 1 << 2;

const WORK = DIRTY | DESCENDANT;
/** Sticky boxes lie above their plain siblings, as positioned ones do in CSS. */
const STICKY_LEVEL = 0.5;

/** Places the nodes that changed, runs their elements' `prepaint`, and damages the pixels that they left and took. */
export function prepaint(tree: Tree): void {
  if (tree.root.flags & WORK) visitBox(tree.root, 0, 0, 0, 0, { matrix: undefined, clip: tree.viewport }, MOVED);
}

/** The parent's origin is at `x, y` in `space`, and boxes in its flow are scrolled by `scrollX, scrollY`. */
function visit(node: Node, x: number, y: number, scrollX: number, scrollY: number, space: Space, mode: number): void {
  const { geometry } = node;
  const mustFollow = mode & MOVED && geometry.followsWindow;
  if (!(node.flags & WORK || mode & SHIFTED || mustFollow) && geometry.isPlaced) return;
  if (node.kind === BOX) visitBox(node, x, y, scrollX, scrollY, space, mode);
  else if (node.kind === DEFERRED) visitDeferred(node, x, y, scrollX, scrollY, space, mode);
  else visitWrapper(node, x, y, scrollX, scrollY, space, mode);
}

/** A view, a component or an item, whose extent is that of its child. */
function visitWrapper(
  node: Node,
  x: number,
  y: number,
  scrollX: number,
  scrollY: number,
  outer: Space,
  mode: number,
): void {
  const { geometry } = node;
  const damages = node.flags & DIRTY && !(mode & DAMAGED);
  if (damages) node.tree.damage.add(geometry, x, y, outer);
  if (node.flags & WORK || !geometry.isPlaced) geometry.version++;
  node.flags &= ~WORK;
  geometry.isPlaced = true;
  geometry.right = geometry.left;
  const child = node.children[0];
  if (child) {
    const ownX = x + geometry.x;
    const ownY = y + geometry.y;
    const space = geometry.clip ? ownSpace(node, ownX, ownY, outer) : outer;
    visit(child, ownX, ownY, scrollX, scrollY, space, damages ? mode | DAMAGED : mode);
    includeExtent(geometry, child.geometry);
  }
  geometry.followsWindow = child?.geometry.followsWindow === true;
  geometry.level = child?.geometry.level ?? 0;
  if (damages) node.tree.damage.add(geometry, x, y, outer);
}

/** Deferred content lies outside its ancestors' extents, so its layer remembers where in the window it was. */
function visitDeferred(
  node: Node,
  x: number,
  y: number,
  scrollX: number,
  scrollY: number,
  outer: Space,
  mode: number,
): void {
  const { geometry, tree } = node;
  tree.observer?.enter("prepaint", node);
  const isInWindow = node.box()?.description.coversParent === true;
  const isDirty = (node.flags & DIRTY) !== 0 || isInWindow !== geometry.isInWindow;
  node.flags &= ~WORK;
  geometry.isInWindow = isInWindow;
  geometry.isPlaced = geometry.followsWindow = true;
  const space = ownSpace(node, x, y, outer);
  const hasMoved = noteSeen(geometry, x - scrollX, y - scrollY, { matrix: outer.matrix, clip: space.clip }) || isDirty;
  if (hasMoved) tree.layers.damageContent(node);
  const [ownX, ownY] = isInWindow ? [0, 0] : [x, y];
  const child = node.children[0];
  if (child) visit(child, ownX, ownY, scrollX, scrollY, space, hasMoved ? DAMAGED | MOVED | SHIFTED : mode & ~DAMAGED);
  tree.layers.placeContent(node, ownX, ownY, space);
  if (hasMoved) tree.layers.damageContent(node);
  tree.observer?.leave();
}

function visitBox(
  node: Node,
  x: number,
  y: number,
  scrollX: number,
  scrollY: number,
  outer: Space,
  mode: number,
): void {
  const { geometry, description, layout, tree } = node;
  const { style } = description;
  if (style.display === "none") {
    if (!(mode & DAMAGED)) tree.damage.add(geometry, x, y, outer);
    hide(node);
    return;
  }
  let isDirty = (node.flags & DIRTY) !== 0 || !geometry.isPlaced;
  let offsetX = layout.x - scrollX;
  let offsetY = layout.y - scrollY;
  if (description.coversParent) {
    const host = node.parentBox();
    const area = isLifted(node, host) ? windowBounds(host) : localBounds(host);
    offsetX = area.x - x;
    offsetY = area.y - y;
    if (layout.setSize(area.width, area.height)) isDirty = true;
  } else if (style.stickyInsets) {
    const shift = stickyShift(node, x + offsetX, y + offsetY);
    offsetX += shift.x;
    offsetY += shift.y;
  }
  offsetX += style.translateX;
  offsetY += style.translateY;
  const hasMoved = offsetX !== geometry.x || offsetY !== geometry.y;
  const changes = isDirty || hasMoved || ((node.flags & DESCENDANT) !== 0 && isSmallGroup(node));
  const damages = changes && !(mode & DAMAGED);
  if (damages) tree.damage.add(geometry, x, y, outer);
  geometry.x = offsetX;
  geometry.y = offsetY;
  if (hasMoved) mode |= MOVED;

  // A box that only moved keeps all inside it as it is, however much that is.
  if (isDirty || node.flags & DESCENDANT || (mode & MOVED && geometry.followsWindow)) {
    const redrew = update(node, x + offsetX, y + offsetY, outer, damages ? mode | DAMAGED : mode, isDirty, x, y);
    if (redrew && !damages) tree.damage.add(geometry, x, y, outer);
  }
  if (damages) tree.damage.add(geometry, x, y, outer);
}

/** Whether a deferred node lies between a box and its parent box. */
function isLifted(node: Node, host: Node): boolean {
  for (let at = node.parent; at && at !== host; at = at.parent) if (at.kind === DEFERRED) return true;
  return false;
}

/** Works on a box at `x, y` and on its contents. Returns whether it damaged the old extent, so that the new one is due. */
function update(
  node: Node,
  x: number,
  y: number,
  outer: Space,
  mode: number,
  isDirty: boolean,
  parentX: number,
  parentY: number,
): boolean {
  const { geometry, description, layout, tree } = node;
  const { style } = description;
  node.flags &= ~WORK;
  geometry.version++;
  geometry.isPlaced = true;
  if (isDirty) {
    geometry.matrix = transformOf(style, layout.width, layout.height);
    geometry.level = style.zIndex ?? (style.stickyInsets ? STICKY_LEVEL : 0);
    layout.placeText();
  }
  const space = geometry.matrix ? ownSpace(node, x, y, outer) : outer;
  const watches = watchesWindow(node);
  if (!watches) geometry.seen = undefined;
  else if (noteSeen(geometry, x, y, space)) isDirty = true;
  const damages = isDirty && !(mode & DAMAGED);
  if (damages) tree.damage.add(geometry, parentX, parentY, outer);
  if (isDirty) {
    if ((description.interactivity?.listenerKinds ?? 0) & On.Bounds) tree.host.boundsChanged(node);
    if (description.prepaints || description.paints || node.scrolls) runPrepaint(node, x, y);
  }

  geometry.followsWindow = watches || description.coversParent || style.stickyInsets !== undefined;
  geometry.hasStackedChildren = false;
  setOwnExtent(node);
  if (node.items || node.children.length > 0) {
    const changes = isDirty ? DAMAGED | SHIFTED | MOVED : 0;
    visitContents(node, x, y, space, (mode & ~SHIFTED) | changes);
  }
  if (geometry.matrix) transformExtent(geometry, geometry.matrix);
  return damages;
}

/** Whether the element deals in window coordinates that it may keep. */
function watchesWindow(node: Node): boolean {
  const { interactivity, prepaints, paints, isPositionIndependent } = node.description;
  if (node.scrolls || (interactivity !== undefined && interactivity.listenerKinds & On.Bounds)) return true;
  return !isPositionIndependent && (prepaints || (paints && isWatchful(interactivity)));
}

/** Returns whether the node's place in the window differs from the last that was noted. */
function noteSeen(geometry: Geometry, x: number, y: number, { matrix, clip }: Space): boolean {
  const { seen } = geometry;
  if (seen?.x === x && seen.y === y && (seen.matrix === matrix || String(seen.matrix) === String(matrix))) {
    const { left, top, right, bottom } = seen.clip;
    if (left === clip.left && top === clip.top && right === clip.right && bottom === clip.bottom) return false;
  }
  geometry.seen = { x, y, matrix, clip };
  return true;
}

function visitContents(node: Node, x: number, y: number, own: Space, mode: number): void {
  const { geometry, description, children, tree } = node;
  const space = innerSpace(node, x, y, own);
  // Clipped contents lie inside the box, which its own extent covers.
  const spills = space === own || geometry.right <= geometry.left;

  const placed = node.items?.placed;
  for (let ix = 0; placed && ix < placed.length; ix++) {
    const item = placed[ix];
    const slot = item.slot as Slot;
    item.geometry.x = slot.x;
    item.geometry.y = slot.y;
    item.geometry.clip = slot.clip;
    visit(item, x, y, 0, 0, space, mode & ~SHIFTED);
    geometry.followsWindow ||= item.geometry.followsWindow;
    if (spills) includeExtent(geometry, item.geometry);
  }

  let scrollX = 0;
  let scrollY = 0;
  if (node.scrolls && !description.prepaints) {
    // Content moves by whole device pixels, so that everything in it snaps alike.
    const { scale } = tree;
    const offset = node.scrollHandle.offset();
    scrollX = Math.round(offset.x * scale) / scale;
    scrollY = Math.round(offset.y * scale) / scale;
  }
  for (let ix = 0; ix < children.length; ix++) {
    const child = children[ix].geometry;
    visit(children[ix], x, y, scrollX, scrollY, space, mode);
    geometry.followsWindow ||= child.followsWindow;
    geometry.hasStackedChildren ||= child.level !== 0;
    if (spills) includeExtent(geometry, child);
  }
}

function runPrepaint(node: Node, x: number, y: number): void {
  const { tree, layout } = node;
  node.forgetLateReads();
  const outer = tree.beginLatePhase(node);
  // What the items mark stops here, since they are all visited next.
  node.flags |= DESCENDANT;
  beginItemRound(node, x, y);
  try {
    if (node.description.prepaints) node.custom.prepaint?.(node, tree.window, tree.app);
    else if (node.scrolls) setScrollSize(node, layout.reachX - layout.insets.left, layout.reachY - layout.insets.top);
  } catch (error) {
    tree.report(error, node, "prepaint");
  }
  tree.endLatePhase(outer);
  node.flags &= ~DESCENDANT;
  if (node.items) endItemRound(node.items, hide);
}

/** A hidden subtree is not visited, so it forgets its place and is prepainted in full when it shows again. */
function hide(node: Node): void {
  node.flags &= ~WORK;
  if (!node.geometry.isPlaced) return;
  if (node.kind === DEFERRED) node.tree.layers.hideContent(node);
  node.geometry.unplace();
  for (const child of node.contents()) hide(child);
}
