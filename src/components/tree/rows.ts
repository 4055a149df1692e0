import { canHaveChildren, type TreeItem } from "./item.js";
import { TreeNode } from "./node.js";

/**
 * The items as rows. No list of rows is kept: each branch counts the rows below its children, so finding a row,
 * expanding and collapsing take time by the depth of the tree and not by its size.
 */
export class TreeRows<I extends TreeItem> {
  readonly root = new TreeNode<I>(0, { id: "", label: "" } as I, undefined, 0);
  /** Ids to expand as soon as their items appear. */
  readonly wanted = new Set<string>();
  private readonly byId = new Map<string, TreeNode<I>>();
  private lastKey = 0;

  constructor() {
    this.root.expanded = true;
    this.root.items = [];
  }

  get rowCount(): number {
    return this.root.below;
  }

  nodeAt(row: number): TreeNode<I> | undefined {
    if (!(row >= 0 && row < this.rowCount)) return undefined;
    for (let node = this.root, left = row; ; left--) {
      const ix = node.childAtRow(left);
      left -= node.rowOfChild(ix);
      node = ix < 0 ? node.notice : this.child(node, ix);
      if (left === 0) return node;
    }
  }

  /** For a node that shows. */
  rowOf(node: TreeNode<I>): number {
    let row = -1;
    for (let at = node; at.parent; at = at.parent) row += 1 + at.parent.rowOfChild(at.ix);
    return row;
  }

  /** `node` if it is visible; else the sibling now at its index, or the collapsed branch that hides it. */
  nearestShown(node: TreeNode<I>): TreeNode<I> | undefined {
    let nearest = node;
    for (let at = node; at.parent; at = at.parent) {
      const { parent } = at;
      const last = (parent.items?.length ?? 0) - 1;
      if (!parent.expanded || parent.removed) nearest = parent;
      else if (at.isGone) nearest = last < 0 ? parent : this.child(parent, Math.max(0, Math.min(at.ix, last)));
    }
    return nearest === this.root ? undefined : nearest;
  }

  child(parent: TreeNode<I>, ix: number): TreeNode<I> {
    let node = parent.nodes?.get(ix);
    if (node) return node;
    node = new TreeNode(++this.lastKey, (parent.items as readonly I[])[ix], parent, ix);
    parent.nodes ??= new Map();
    parent.nodes.set(ix, node);
    this.byId.set(node.item.id, node);
    return node;
  }

  childWithId(parent: TreeNode<I>, id: string): TreeNode<I> | undefined {
    const known = this.byId.get(id);
    if (known?.parent === parent) return known;
    const ix = parent.items?.findIndex((item) => item.id === id) ?? -1;
    return ix < 0 ? undefined : this.child(parent, ix);
  }

  /** Looks among all items that are known, shown or not. */
  find(id: string): TreeNode<I> | undefined {
    const known = this.byId.get(id);
    if (known) return known;
    return pathTo(id, this.root.items, this.root)?.reduceRight((parent, ix) => {
      this.takeOwnChildren(parent);
      return this.child(parent, ix);
    }, this.root);
  }

  /** The first row from `from` up to `to` whose item matches, or -1. */
  findRow(from: number, to: number, matches: (item: I, parent: TreeNode<I>, ix: number) => boolean): number {
    const scan = (node: TreeNode<I>, first: number): number => {
      const { items = [] } = node;
      let ix = Math.max(0, node.childAtRow(from - first));
      for (let row = first + node.rowOfChild(ix); ix < items.length && row < to; ix++, row++) {
        if (row >= from && matches(items[ix], node, ix)) return row;
        const child = node.counts && node.nodes?.get(ix);
        if (!child?.below) continue;
        const found = scan(child, row + 1);
        if (found >= 0) return found;
        row += child.below;
      }
      return -1;
    };
    return from < Math.min(to, this.rowCount) ? scan(this.root, 0) : -1;
  }

  /** Visits `node` and the nodes below it, parents first. */
  visit(node: TreeNode<I>, visitor: (node: TreeNode<I>) => void): void {
    visitor(node);
    for (const child of node.nodes?.values() ?? []) this.visit(child, visitor);
  }

  setExpanded(node: TreeNode<I>, expanded: boolean): void {
    node.expanded = expanded;
    if (expanded) this.takeOwnChildren(node);
    else node.cancelLoad();
    this.setFailure(node, undefined);
  }

  setFailure(node: TreeNode<I>, failure: string | undefined): void {
    node.failure = failure;
    for (let at: TreeNode<I> | undefined = node; at?.recount(); ) at = at.parent;
  }

  /** Children whose ids stay keep their nodes. */
  setChildren(node: TreeNode<I>, items: readonly I[]): void {
    this.fill(node, items);
    this.setFailure(node, undefined);
  }

  private takeOwnChildren(node: TreeNode<I>): void {
    if (!node.items && node.item.children) this.fill(node, node.item.children);
  }

  /** Leaves it to the caller to recount `node`. */
  private fill(node: TreeNode<I>, items: readonly I[] | undefined): void {
    const old = node.nodes;
    const byId = new Map<string, TreeNode<I>>();
    for (const child of old?.values() ?? []) byId.set(child.item.id, child);
    node.cancelLoad();
    node.items = items?.slice();
    node.nodes = node.counts = node.failure = undefined;
    node.stale = false;

    for (let ix = 0; items && ix < items.length; ix++) {
      const item = items[ix];
      let child = byId.size > 0 ? byId.get(item.id) : undefined;
      if (child) {
        byId.delete(item.id);
        old?.delete(child.ix);
        this.reuse(child, item, ix, node);
      } else if (canHaveChildren(item) && ((this.wanted.size > 0 && this.wanted.delete(item.id)) || item.expanded)) {
        child = this.child(node, ix);
        child.expanded = true;
        this.takeOwnChildren(child);
      }
      child?.recount();
    }
    for (const child of old?.values() ?? []) this.visit(child, (gone) => this.forget(gone));
  }

  private reuse(node: TreeNode<I>, item: I, ix: number, parent: TreeNode<I>): void {
    const hadOwnChildren = node.item.children !== undefined;
    node.item = item;
    node.ix = ix;
    node.below = 0;
    parent.nodes ??= new Map();
    parent.nodes.set(ix, node);
    node.expanded &&= canHaveChildren(item);
    if (item.children ? node.items || node.expanded : !item.hasChildren) this.fill(node, item.children);
    else node.stale ||= hadOwnChildren;
  }

  private forget(node: TreeNode<I>): void {
    node.removed = true;
    node.cancelLoad();
    if (this.byId.get(node.item.id) === node) this.byId.delete(node.item.id);
  }
}

/** The indices that lead to an item, the last step first. */
function pathTo(
  id: string,
  items: readonly TreeItem[] | undefined,
  node: TreeNode<TreeItem> | undefined,
): number[] | undefined {
  for (let ix = 0; items && ix < items.length; ix++) {
    if (items[ix].id === id) return [ix];
    const child = node?.nodes?.get(ix);
    const path = pathTo(id, child?.items ?? items[ix].children, child);
    if (path) return [...path, ix];
  }
  return undefined;
}
