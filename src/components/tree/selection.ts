import type { TreeItem } from "./item.js";
import type { TreeNode } from "./node.js";

/** The selected children of one branch, as indices into the children that it had at the time. */
interface SelectedChildren<I> {
  readonly items: readonly I[];
  readonly indices: Set<number>;
}

/** Selected items by their place, so that selecting a million of them makes no node for each. */
export class TreeSelection<I extends TreeItem> {
  private readonly byParent = new Map<TreeNode<I>, SelectedChildren<I>>();

  constructor(nodes: readonly TreeNode<I>[] = []) {
    for (const { parent, ix } of nodes) if (parent) this.add(parent, ix);
  }

  has({ parent, ix }: TreeNode<I>): boolean {
    return parent !== undefined && this.byParent.get(parent)?.indices.has(ix) === true;
  }

  add(parent: TreeNode<I>, ix: number): void {
    const selected = this.byParent.get(parent);
    if (selected) selected.indices.add(ix);
    else this.byParent.set(parent, { items: parent.items ?? [], indices: new Set([ix]) });
  }

  toggle({ parent, ix }: TreeNode<I>): void {
    if (!parent) return;
    const indices = this.byParent.get(parent)?.indices;
    if (!indices?.delete(ix)) this.add(parent, ix);
    else if (indices.size === 0) this.byParent.delete(parent);
  }

  equals(other: TreeSelection<I>): boolean {
    if (other.byParent.size !== this.byParent.size) return false;
    for (const [parent, { indices }] of this.byParent) {
      const theirs = other.byParent.get(parent)?.indices;
      if (theirs?.size !== indices.size) return false;
      for (const ix of indices) if (!theirs.has(ix)) return false;
    }
    return true;
  }

  /** Follows the ids into children that were replaced. Returns whether any item is gone. */
  follow(): boolean {
    let lost = false;
    for (const [parent, { items, indices }] of [...this.byParent]) {
      const now = parent.removed ? undefined : parent.items;
      if (now === items) continue;
      this.byParent.delete(parent);
      const ids = new Set(Array.from(indices, (ix) => items[ix].id));
      for (let ix = 0; now && ix < now.length && ids.size > 0; ix++) if (ids.delete(now[ix].id)) this.add(parent, ix);
      lost ||= ids.size > 0;
    }
    return lost;
  }

  /** The items below `root`, in the order of the tree. */
  items(root: TreeNode<I>): I[] {
    const ancestors = new Map<TreeNode<I>, Set<number>>();
    for (const branch of this.byParent.keys()) {
      for (let at = branch; at.parent; at = at.parent) {
        ancestors.set(at.parent, (ancestors.get(at.parent) ?? new Set<number>()).add(at.ix));
      }
    }
    const found: I[] = [];
    const collect = (node: TreeNode<I>): void => {
      const selected = this.byParent.get(node);
      const leadingDown = ancestors.get(node);
      const stops = leadingDown ? new Set([...leadingDown, ...(selected?.indices ?? [])]) : (selected?.indices ?? []);
      for (const ix of Uint32Array.from(stops).sort()) {
        if (selected && (!leadingDown || selected.indices.has(ix))) found.push(selected.items[ix]);
        const child = leadingDown?.has(ix) && node.nodes?.get(ix);
        if (child) collect(child);
      }
    };
    collect(root);
    return found;
  }
}
