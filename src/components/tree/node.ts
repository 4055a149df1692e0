import { canHaveChildren, type TreeItem } from "./item.js";
import { RowCounts } from "./row-counts.js";

const NOTICE = -1;

/**
 * What the tree remembers of an item. Only items that were shown or asked for have one, so a branch with a million
 * children costs no more than its array. The root and the notices have nodes too.
 */
export class TreeNode<I extends TreeItem> {
  readonly level: number;
  expanded = false;
  removed = false;
  /** The children, once they are known. */
  items: readonly I[] | undefined = undefined;
  /** The nodes of those children that have one, by index. */
  nodes: Map<number, TreeNode<I>> | undefined = undefined;
  /** Missing while no child shows rows below it. */
  counts: RowCounts | undefined = undefined;
  /** The rows below this one, as its parent's counts have them. */
  below = 0;
  /** Whether `items` have to be loaded again. */
  stale = false;
  /** Why the last load failed. */
  failure: string | undefined = undefined;
  request: AbortController | undefined = undefined;
  private noticeNode: TreeNode<I> | undefined = undefined;

  constructor(
    readonly key: number,
    public item: I,
    readonly parent: TreeNode<I> | undefined,
    public ix: number,
  ) {
    this.level = parent ? parent.level + 1 : 0;
  }

  get isBranch(): boolean {
    return !this.isNotice && (this.items !== undefined || canHaveChildren(this.item));
  }

  /** A notice is the row that says that its parent's children are loading, or failed to. */
  get isNotice(): boolean {
    return this.ix === NOTICE;
  }

  get hasNotice(): boolean {
    return this.items === undefined || this.failure !== undefined;
  }

  get notice(): TreeNode<I> {
    this.noticeNode ??= new TreeNode(-this.key, this.item, this, NOTICE);
    return this.noticeNode;
  }

  /** Whether it was removed from the tree. */
  get isGone(): boolean {
    return this.isNotice ? !this.parent?.hasNotice || this.parent.removed : this.removed;
  }

  get isSelectable(): boolean {
    return !this.isNotice && !this.item.disabled;
  }

  /** Whether it is expanded, and its children are missing or stale with no load under way. */
  get needsLoad(): boolean {
    return this.expanded && !this.request && this.failure === undefined && (this.stale || this.items === undefined);
  }

  /** The rows one level down: the children, after any notice. */
  get childRows(): number {
    return Number(this.hasNotice) + (this.items?.length ?? 0);
  }

  /** The row of a child or of the notice, counted from the first row below this one. */
  rowOfChild(ix: number): number {
    return Number(this.hasNotice) + (this.counts?.rowOf(ix) ?? ix);
  }

  /** The index of the child, or of the notice, that `row` is or lies below. */
  childAtRow(row: number): number {
    const among = row - Number(this.hasNotice);
    return among < 0 ? NOTICE : (this.counts?.childAt(among) ?? among);
  }

  /** Brings `below` and the parent's counts up to date. Returns whether they changed. */
  recount(): boolean {
    const change = (this.expanded ? this.childRows + (this.counts?.total ?? 0) : 0) - this.below;
    if (change === 0) return false;
    this.below += change;
    const { parent } = this;
    if (parent?.items) {
      parent.counts ??= new RowCounts(parent.items.length);
      parent.counts.add(this.ix, change);
    }
    return true;
  }

  cancelLoad(): void {
    const { request } = this;
    this.request = undefined;
    request?.abort();
  }
}
