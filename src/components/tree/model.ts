import { type Bounds, type Context, clamp, type FocusHandle, type Window } from "../../core/index.js";
import { ScrollStrategy, UniformListScrollHandle } from "../../elements/list/index.js";
import type { CursorRows } from "../collection/cursor.js";
import { RowClicks } from "../common/row-clicks.js";
import { TypeAhead } from "../common/type-ahead.js";
import { activeBounds } from "../menu/menu-key.js";
import { ScrollbarState } from "../scroll/scrollbar-state.js";
import { checkItems, type LoadChildren, type TreeItem } from "./item.js";
import type { TreeNode } from "./node.js";
import { TreeRows } from "./rows.js";
import { TreeSelection } from "./selection.js";
import type { TreeState } from "./tree-state.js";

/** Where the indent leaves a row less width than this, the tree scrolls sideways. */
export const LEAST_CONTENT_WIDTH = 120;
/** Around the rows. */
export const PADDING = 4;

/** A `reveal` that waits for children. */
interface PendingReveal {
  readonly path: readonly string[];
  readonly select: boolean;
  readonly end: (found: boolean) => void;
}

/** A tree's state, shared by `TreeState` and `Tree`: the rows, the cursor, the selection and the loads under way. */
export class TreeModel<I extends TreeItem> {
  readonly rows = new TreeRows<I>();
  readonly focus: FocusHandle;
  readonly clicks: RowClicks;
  readonly scroll = new UniformListScrollHandle();
  readonly scrollbar = new ScrollbarState();
  readonly typeAhead = new TypeAhead();
  selection = new TreeSelection<I>();
  /** Always a row that shows. */
  cursor: TreeNode<I> | undefined;
  /** Where a range of selected rows starts. */
  anchor: TreeNode<I> | undefined;
  multiple = false;
  loader: LoadChildren<I> | undefined;
  private rowHeight = 0;
  private indent = 0;
  /** An offset that the handle will only report once it has been laid out. */
  private nextOffset: number | undefined;
  private pendingReveal: PendingReveal | undefined;

  constructor(
    private readonly window: Window,
    readonly cx: Context<TreeState<I>>,
  ) {
    this.focus = cx.focusHandle();
    this.clicks = new RowClicks(this.focus);
    activeBounds.set(this.focus, () => this.cursorBounds());
    cx.onRelease(() => {
      this.endReveal(false);
      this.rows.visit(this.rows.root, (node) => node.cancelLoad());
    });
  }

  /** The row that keys act on. Before the user has moved, that is the first. */
  current(): TreeNode<I> | undefined {
    return this.cursor ?? this.rows.nodeAt(0);
  }

  rendered(rowHeight: number, indent: number): void {
    this.indent = indent;
    this.rowHeight = rowHeight;
    this.nextOffset = undefined;
  }

  /** The row with the cursor from its chevron on, or the nearest place in view. */
  private cursorBounds(): Bounds | undefined {
    const { rows, scroll, rowHeight: height } = this;
    const node = this.current();
    if (!node) return undefined;
    const view = scroll.bounds();
    const inset = clamp(PADDING + (node.level - 1) * this.indent - scroll.offset().x, 0, view.width);
    const down = clamp(PADDING + rows.rowOf(node) * height - scroll.offset().y, 0, Math.max(0, view.height - height));
    return scroll.toWindow({ x: view.x + inset, y: view.y + down, width: view.width - inset, height });
  }

  /** Disabled items take the cursor too, so that screen readers can reach them. */
  cursorRows(): CursorRows {
    return { count: this.rows.rowCount, viewHeight: this.scroll.bounds().height, heightOf: () => this.rowHeight };
  }

  /** Changes the rows, so that what the user is looking at stays where it is. */
  change(work: () => void): void {
    const { rows, scroll, rowHeight } = this;
    const offset = this.nextOffset ?? scroll.offset().y;
    const topRow = offset > 0 && rowHeight > 0 ? Math.floor(offset / rowHeight) : -1;
    const top = rows.nodeAt(topRow);
    const target = scroll.takeScrollRequest();
    const targetNode = target && rows.nodeAt(target.ix);
    work();

    const newTop = top && rows.nearestShown(top);
    const shift = newTop ? rows.rowOf(newTop) - topRow : 0;
    if (shift !== 0) {
      this.nextOffset = offset + shift * rowHeight;
      scroll.setOffset({ x: scroll.offset().x, y: this.nextOffset });
    }
    if (targetNode) this.show(targetNode, target.strategy);
    this.cursor &&= rows.nearestShown(this.cursor);
    this.cx.notify();
  }

  show(node: TreeNode<I>, strategy: ScrollStrategy = ScrollStrategy.Nearest): void {
    const shown = this.rows.nearestShown(node);
    if (!shown) return;
    const { scroll } = this;
    scroll.scrollToItem(this.rows.rowOf(shown), strategy);
    // How far the rows reach sideways is known once they are laid out.
    this.window.afterLayout(() => {
      const start = (shown.level - 1) * this.indent - scroll.offset().x;
      scroll.scrollBy(Math.min(start, Math.max(0, start + LEAST_CONTENT_WIDTH - scroll.bounds().width)), 0);
    });
  }

  setChildren(node: TreeNode<I>, items: readonly I[]): void {
    this.change(() => this.rows.setChildren(node, items));
    if (this.selection.follow()) this.emitSelect();
    this.continueReveal();
  }

  /** Returns whether anything changed. */
  setExpanded(node: TreeNode<I>, expanded: boolean): boolean {
    if (!node.isBranch || node.expanded === expanded) return false;
    this.change(() => this.rows.setExpanded(node, expanded));
    if (node.needsLoad) this.load(node);
    if (!expanded && this.pendingReveal?.path.includes(node.item.id)) this.endReveal(false);
    return true;
  }

  /** Replaces the selection, and emits `Select` if that changes it. */
  select(selection: TreeSelection<I>): void {
    if (selection.equals(this.selection)) return;
    this.selection = selection;
    this.emitSelect();
  }

  emitSelect(): void {
    this.cx.notify();
    this.cx.emit({ type: "Select", items: this.selection.items(this.rows.root) });
  }

  /** Asks for the children of `node`. An answer to an earlier request is ignored. */
  load(node: TreeNode<I>): void {
    node.cancelLoad();
    const request = new AbortController();
    node.request = request;
    node.stale = true;
    this.change(() => this.rows.setFailure(node, undefined));
    const settle = (work: () => void): void => {
      if (node.request !== request) return;
      node.request = undefined;
      work();
    };
    const fail = (error: unknown): void => settle(() => this.fail(node, error));
    const take = (items: readonly I[]): void => {
      if (node.request !== request) return;
      checkItems(items, "loadChildren()");
      settle(() => this.setChildren(node, items));
    };
    try {
      if (!this.loader) throw new Error("The item has `hasChildren`, but the tree has no loadChildren()");
      const answer = this.loader(node.item, request.signal);
      if (Array.isArray(answer)) take(answer);
      else Promise.resolve(answer).then(take).catch(fail);
    } catch (error) {
      fail(error);
    }
  }

  /** Expands along `path`, waiting for loads on the way, and shows the item at its end. */
  reveal(path: readonly string[], select: boolean): Promise<boolean> {
    this.endReveal(false);
    return new Promise((end) => {
      this.pendingReveal = { path, select, end };
      this.continueReveal(true);
    });
  }

  endReveal(found: boolean): void {
    this.pendingReveal?.end(found);
    this.pendingReveal = undefined;
  }

  private fail(node: TreeNode<I>, error: unknown): void {
    const message = error instanceof Error ? error.message : String(error);
    this.change(() => this.rows.setFailure(node, message));
    this.window.announce(`Could not load ${node.item.label}`);
    this.cx.emit({ type: "LoadError", item: node.item, error });
    this.continueReveal();
  }

  /** Expands along the pending reveal as far as the children are known. */
  private continueReveal(retries = false): void {
    const { pendingReveal, rows } = this;
    if (!pendingReveal) return;
    // Cleared during the walk, so that a synchronous `loadChildren` does not re-enter it.
    this.pendingReveal = undefined;
    let node: TreeNode<I> | undefined = rows.root;
    for (const id of pendingReveal.path) {
      if (!this.setExpanded(node, true) && (node.needsLoad || (retries && node.failure !== undefined))) this.load(node);
      if (node.request) {
        this.pendingReveal = pendingReveal;
        return;
      }
      node = rows.childWithId(node, id);
      if (!node) break;
    }
    if (node) {
      this.cursor = this.anchor = node;
      if (pendingReveal.select) this.selection = new TreeSelection([node]);
      this.showInContext(node);
      this.cx.notify();
    }
    pendingReveal.end(node !== undefined);
  }

  /** A row that is out of sight goes to the middle, where its neighbours show too. */
  private showInContext(node: TreeNode<I>): void {
    const top = this.rows.rowOf(node) * this.rowHeight - (this.nextOffset ?? this.scroll.offset().y);
    const inSight = top > -this.rowHeight && top < this.scroll.bounds().height;
    this.show(node, inSight ? ScrollStrategy.Nearest : ScrollStrategy.Center);
  }
}
