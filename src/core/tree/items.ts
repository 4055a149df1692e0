import type { App } from "../app/app.js";
import type { ElementId, IntoElement } from "../element/element.js";
import type { Bounds } from "../geometry.js";
import type { Window } from "../window/window.js";
import type { Likeness } from "./glide.js";
import { layOutItem } from "./layout.js";
import { Node } from "./node.js";
import { ITEM, STALE } from "./node-flags.js";
import { refreshNode } from "./reconcile.js";
import { retire } from "./retire.js";

type RenderItem = (window: Window, cx: App) => IntoElement;

/** Spare items beyond those in use, for lists that are too short for their length to say how many are needed. */
const SPARE_ITEMS = 4;

/** What an item's parent asked of it. */
export class Slot {
  x = 0;
  y = 0;
  clip: Bounds | undefined = undefined;
  /** The parent's version when the item was rendered. */
  version = -1;
  askedIn = 0;
  /** Whether its parent asked more than once, so that the size it ended with may depend on its content. */
  remeasured = false;
  placedIn = 0;
  /** Whether the item has only moved since it was last prepainted, and whether its boxes have yet to follow. */
  glided = false;
  lags = false;
  likeness: Likeness | undefined = undefined;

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
    item = items.pool.pop() ?? new Node(tree, owner, ITEM, undefined);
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
    refreshNode(item, stale);
    tree.updateRoot = outer;
  }
  if (root.pending) layOutItem(item, root);
  return item;
}

export function placeItem(item: Node, x: number, y: number, clip: Bounds | undefined): void {
  if (!Number.isFinite(x + y)) throw new Error(`place(): expected a finite position, got ${x} and ${y}`);
  const slot = item.slot as Slot;
  const items = item.parent?.items as ItemList;
  slot.x = x;
  slot.y = y;
  slot.clip = clip;
  if (slot.placedIn === items.round) return;
  slot.placedIn = items.round;
  items.placed.push(item);
}

/** Drops the items that were not asked for since the last call. */
export function endItemRound(items: ItemList): void {
  const { byKey, pool } = items;
  if (items.asked < byKey.size) {
    for (const [key, item] of byKey) {
      if (item.slot?.askedIn === items.round) continue;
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
