import type { IconSource } from "../icon/icon.js";

/** One node of a tree. Extend it to carry data of your own. */
export interface TreeItem {
  /** Unique in the tree. Expansion and selection follow it when items are replaced. */
  readonly id: string;
  /** Its text, which type-ahead also searches. */
  readonly label: string;
  /** Shown before the label. */
  readonly icon?: IconSource;
  /** Takes the place of `icon` while the item is expanded. */
  readonly expandedIcon?: IconSource;
  /** Children that are known already. */
  readonly children?: readonly this[];
  /** Without `children`: that `loadChildren` has to be asked for them. */
  readonly hasChildren?: boolean;
  /** Whether it is expanded when it first appears. */
  readonly expanded?: boolean;
  /** The user can move to it, but cannot select, confirm, expand or collapse it. */
  readonly disabled?: boolean;
}

/** Gives an item's children. `signal` is aborted once the answer is no longer wanted. */
export type LoadChildren<I extends TreeItem> = (
  item: I,
  signal: AbortSignal,
) => readonly I[] | PromiseLike<readonly I[]>;

const MAX_DEPTH = 1000;

/** Hashing more ids than this would hold up the frame in which they arrive. */
const MAX_COMPARED = 10_000;

export function canHaveChildren(item: TreeItem): boolean {
  return item.children !== undefined || item.hasChildren === true;
}

/** Throws unless `items`, and all below them, are items. */
export function checkItems(items: readonly TreeItem[], call: string, depth = 1): void {
  if (!Array.isArray(items)) throw new Error(`${call}: expected an array of items, got ${String(items)}`);
  if (depth > MAX_DEPTH) throw new Error(`${call}: items nest more than ${MAX_DEPTH} deep. Does one contain itself?`);
  const ids = items.length <= MAX_COMPARED ? new Set<string>() : undefined;
  for (let ix = 0; ix < items.length; ix++) {
    const item: TreeItem | undefined = items[ix];
    if (typeof item?.id !== "string" || typeof item.label !== "string") {
      throw new Error(`${call}: the item at index ${ix} of level ${depth} needs a string id and a string label`);
    }
    if (ids && ids.add(item.id).size <= ix)
      throw new Error(`${call}: two items have the id ${JSON.stringify(item.id)}`);
    if (item.children !== undefined) checkItems(item.children, call, depth + 1);
  }
}
