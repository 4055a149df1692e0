import type { App } from "../app/app.js";
import type { ElementId, IntoElement } from "../element/element.js";
import type { Bounds } from "../geometry.js";
import type { Window } from "../window/window.js";
import { layOutItem } from "./layout.js";
import type { Node } from "./node.js";
import { ITEM, STALE } from "./node-flags.js";
import { refreshNode } from "./reconcile.js";
import { retire } from "./retire.js";

type RenderItem = (window: Window, cx: App) => IntoElement;

/** Spare items beyond those in use, for lists that are too short for their length to say how many are needed. */
const SPARE_ITEMS = 4;

/** What an item's parent asked of it. */
export class Slot {
  /** From the parent's origin, like `clip`. */
  x = 0;
  y = 0;
  clip: Bounds | undefined = undefined;
  /** The parent's version when the item was rendered. */
  version = -1;
  askedIn = 0;
  /** Whether its parent asked more than once, so that the size it ended with may depend on its content. */
  remeasured = false;
  placedIn = 0;

  constructor(public render: RenderItem) {}
}

/** The items of one box. */
export class ItemList {
  readonly byKey = new Map<ElementId, Node>();
  readonly placed: Node[] = [];
  /** Retired items. Rendering into one finds its styles and layout mostly right already. */
  readonly pool: Node[] = [];
  round = 1;
  asked = 0;
  /** How many of `placed` were placed in this round. The rest are left from the last. */
  placedCount = 0;
  /** The items that this round has overwritten in `placed`. */
  readonly displaced: Node[] = [];
  /** The box's origin in this round. */
  originX = 0;
  originY = 0;
  /** The last clip that was given, and the same from the box's origin. Items that share a clip are painted under one. */
  givenClip: Bounds | undefined = undefined;
  clip: Bounds | undefined = undefined;
}

/** Starts the round of a box's `prepaint`, with the box's origin at `x, y`. */
export function beginItemRound(owner: Node, x: number, y: number): void {
  if (!owner.description.prepaints && !owner.items) return;
  owner.items ??= new ItemList();
  const { items } = owner;
  items.originX = x;
  items.originY = y;
  items.placedCount = 0;
  items.givenClip = items.clip = undefined;
}

export function requestItem(
  owner: Node,
  key: ElementId,
  render: RenderItem,
  width: number | undefined,
  height: number | undefined,
): Node {
  if (!Number.isFinite((width ?? 0) + (height ?? 0))) {
    throw new Error(`item(): expected a finite size for ${JSON.stringify(key)}, got ${width} by ${height}`);
  }
  const { tree } = owner;
  owner.items ??= new ItemList();
  const { items } = owner;
  let item = items.byKey.get(key);
  if (!item) {
    item = items.pool.pop() ?? tree.createNode(owner, ITEM, undefined);
    item.slot ??= new Slot(render);
    item.slot.askedIn = item.slot.placedIn = 0;
    item.alive = true;
    item.flags |= STALE;
    items.byKey.set(key, item);
  }
  const slot = item.slot as Slot;
  slot.remeasured = slot.askedIn === items.round;
  if (!slot.remeasured) items.asked++;
  slot.askedIn = items.round;

  const { root } = item.layout;
  root.setSize(width, height);
  const stale = (item.flags & STALE) !== 0 || slot.version !== owner.version;
  if (stale || item.inheritedFlow !== item.layout.flow || item.inheritedText !== owner.textStyle) {
    slot.render = render;
    slot.version = owner.version;
    root.expectLayout();
    const outer = tree.beginUpdate(item);
    tree.observer?.enter("render", item);
    refreshNode(item, stale);
    tree.observer?.leave();
    tree.updateRoot = outer;
  }
  if (root.pending) {
    tree.observer?.enter("layout", item);
    layOutItem(item, root);
    tree.observer?.leave();
  }
  return item;
}

export function placeItem(item: Node, x: number, y: number, clip: Bounds | undefined): void {
  if (!Number.isFinite(x + y)) throw new Error(`place(): expected a finite position, got ${x} and ${y}`);
  const slot = item.slot as Slot;
  const items = item.parent?.items as ItemList;
  if (clip !== items.givenClip) {
    items.givenClip = clip;
    items.clip = clip && { ...clip, x: clip.x - items.originX, y: clip.y - items.originY };
  }
  slot.x = x - items.originX;
  slot.y = y - items.originY;
  slot.clip = items.clip;
  if (slot.placedIn === items.round) return;
  slot.placedIn = items.round;
  const old = items.placed[items.placedCount];
  if (old && old !== item) items.displaced.push(old);
  items.placed[items.placedCount++] = item;
}

/** Drops the items that were not asked for in this round, and has those hidden that were not placed again. */
export function endItemRound(items: ItemList, hide: (item: Node) => void): void {
  const { byKey, pool, placed, displaced, round } = items;
  while (placed.length > items.placedCount) displaced.push(placed.pop() as Node);
  for (let item = displaced.pop(); item; item = displaced.pop()) {
    if (item.slot?.askedIn === round && item.slot.placedIn !== round) hide(item);
  }
  if (items.asked < byKey.size) {
    for (const [key, item] of byKey) {
      if (item.slot?.askedIn === round) continue;
      byKey.delete(key);
      retire(item);
      pool.push(item);
    }
  }
  while (pool.length > byKey.size + SPARE_ITEMS) {
    const item = pool.pop() as Node;
    item.tree.graveyard.push(item);
  }
  items.round++;
  items.asked = 0;
}
