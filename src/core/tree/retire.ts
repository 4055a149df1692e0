import { setInteractivity } from "./description.js";
import type { Node } from "./node.js";
import { DEFERRED, NO_NODES } from "./node-flags.js";

/** Takes a node out of the tree. Its layout boxes are freed once its parent has let go of them. */
export function remove(node: Node): void {
  retire(node);
  node.tree.graveyard.push(node);
}

/**
 * Ends all that ties a subtree to its elements, but keeps its styles and layout boxes for the next to use. Its parent
 * must be dirty, which damages its pixels.
 */
export function retire(node: Node): void {
  if (!node.alive) return;
  const { tree } = node;
  if (node.kind === DEFERRED) tree.layers.delete(node);
  if (tree.transitions.isRunning) tree.transitions.cancel(node);
  node.alive = false;
  node.element = node.rendered = node.key = node.pointer = undefined;
  node.flags = 0;
  node.geometry.unplace();
  node.forgetEarlyReads();
  node.forgetLateReads();
  if (node.scope) releaseScope(node);
  if (node.interactivity) setInteractivity(node, undefined);
  const { children, items } = node;
  for (let ix = 0; ix < children.length; ix++) retire(children[ix]);
  if (!items) return;
  // Backwards, so that the pool hands them out in their old order, to items that are likely to look the same.
  const kept = [...items.byKey.values()];
  for (let ix = kept.length - 1; ix >= 0; ix--) {
    retire(kept[ix]);
    items.pool.push(kept[ix]);
  }
  items.byKey.clear();
  items.placed.length = 0;
}

/** The state goes at the end of the pass, unless another node has claimed it by then. */
export function releaseScope(node: Node): void {
  const { scope } = node;
  node.scope = undefined;
  if (scope?.owner !== node) return;
  scope.owner = undefined;
  node.tree.orphans.push(scope);
}

/** Frees a retired subtree's layout boxes, parents first so that no child has to be searched for. */
export function free(node: Node): void {
  if (node.layout.owner === node) node.layout.free();
  for (const child of node.children) free(child);
  if (node.items) for (const item of node.items.pool) free(item);
  node.children = NO_NODES;
  // The focus trail or a scroll handle may still point here, and must not keep the view alive through a closure.
  node.items = node.slot = undefined;
}
