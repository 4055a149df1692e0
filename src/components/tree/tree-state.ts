import type { AppContext, Context, Focusable, FocusHandle, ScrollHandle, Window } from "../../core/index.js";
import { bindTreeKeys } from "./actions.js";
import { canHaveChildren, checkItems, type LoadChildren, type TreeItem } from "./item.js";
import type { TreeNode } from "./node.js";
import { Selection } from "./selection.js";
import { TreeSession } from "./session.js";

/** What a {@link TreeState} emits. Its own methods emit no `Select`, `Expand` or `Collapse` for what they are told. */
export type TreeEvent<I extends TreeItem = TreeItem> =
  /** The user changed the selection, or selected items left the tree. */
  | { readonly type: "Select"; readonly items: readonly I[] }
  /** The user opened a leaf: with Enter, a double click or a tap. */
  | { readonly type: "Confirm"; readonly item: I }
  /** The user expanded a branch. */
  | { readonly type: "Expand"; readonly item: I }
  /** The user collapsed a branch. */
  | { readonly type: "Collapse"; readonly item: I }
  /** `loadChildren` threw, rejected, or gave something other than items. */
  | { readonly type: "LoadError"; readonly item: I; readonly error: unknown };

/** The items of a `Tree`, and which of them are loaded, expanded and selected. */
export class TreeState<I extends TreeItem = TreeItem> implements Focusable {
  /** The type of its events. */
  declare readonly emits: TreeEvent<I>;
  /** @internal */
  readonly session: TreeSession<I>;

  /** `cx` is the state's own context, as in `cx.new((cx) => new TreeState(window, cx))`. */
  constructor(window: Window, cx: Context<TreeState<I>>) {
    this.session = new TreeSession(window, cx);
    bindTreeKeys(cx);
  }

  /** The items of the top level to start with. */
  items(items: readonly I[]): this {
    checkItems(items, "items()");
    this.session.setChildren(this.session.model.root, items);
    return this;
  }

  /** Where the children of items with `hasChildren` come from. */
  loadChildren(load: LoadChildren<I>): this {
    if (typeof load !== "function") throw new Error(`loadChildren(): expected a function, got ${String(load)}`);
    this.session.loader = load;
    return this;
  }

  /** Lets the user select several items. */
  multiple(multiple = arguments.length === 0): this {
    this.session.multiple = multiple;
    return this;
  }

  /** Expands these items, each as soon as it is known. It takes what `expandedIds` gave. */
  defaultExpanded(ids: readonly string[]): this {
    const { model } = this.session;
    for (const id of checkIds(ids, "defaultExpanded")) model.wanted.add(id);
    this.session.change(() =>
      model.visit(model.root, (node) => {
        for (const [ix, item] of node.items?.entries() ?? []) {
          if (canHaveChildren(item) && model.wanted.delete(item.id)) model.setExpanded(model.child(node, ix), true);
        }
      }),
    );
    return this;
  }

  /** Replaces the top level. Items whose ids stay under the same parent stay loaded, expanded and selected. */
  setItems(items: readonly I[], _window?: Window, _cx?: AppContext): void {
    checkItems(items, "setItems()");
    this.session.setChildren(this.session.model.root, items);
  }

  /** Replaces the children of one item in the same way, and cancels any load of them. */
  setChildren(id: string, items: readonly I[], _window?: Window, _cx?: AppContext): void {
    checkItems(items, "setChildren()");
    this.session.setChildren(this.known(id, "setChildren"), items);
  }

  /**
   * Loads the children of an item again. The old ones show meanwhile, and a collapsed item waits until it is expanded.
   * An item that is not loaded has nothing to refresh.
   */
  refresh(id: string, _window?: Window, _cx?: AppContext): void {
    this.reload(this.session.model.find(id));
  }

  /** Does for all items what `refresh` does for one. */
  refreshAll(_window?: Window, _cx?: AppContext): void {
    const { model } = this.session;
    const nodes: TreeNode<I>[] = [];
    model.visit(model.root, (node) => nodes.push(node));
    for (const node of nodes) this.reload(node);
  }

  /** The item with this id, if it is known. */
  item(id: string): I | undefined {
    return this.session.model.find(id)?.item;
  }

  /** Expands an item, and loads its children if need be. Its ancestors stay as they are. */
  expand(id: string, _window?: Window, _cx?: AppContext): void {
    this.session.setExpanded(this.known(id, "expand"), true);
  }

  /** Collapses an item. What is expanded below it is remembered. */
  collapse(id: string, _window?: Window, _cx?: AppContext): void {
    this.session.setExpanded(this.known(id, "collapse"), false);
  }

  /** Expands all known items. Children that have to be loaded are asked for as they come into view. */
  expandAll(_window?: Window, _cx?: AppContext): void {
    const { model } = this.session;
    this.session.change(() =>
      model.visit(model.root, (node) => {
        if (node.isBranch && !node.expanded) model.setExpanded(node, true);
        const { items = [] } = node;
        for (let ix = 0; ix < items.length; ix++) if (canHaveChildren(items[ix])) model.child(node, ix);
      }),
    );
  }

  /** Collapses all items. */
  collapseAll(_window?: Window, _cx?: AppContext): void {
    const { model } = this.session;
    model.wanted.clear();
    this.session.endJourney(false);
    this.session.change(() =>
      model.visit(model.root, (node) => node.parent && node.expanded && model.setExpanded(node, false)),
    );
  }

  /** Whether an item is expanded. */
  isExpanded(id: string): boolean {
    return this.session.model.find(id)?.expanded ?? false;
  }

  /** The ids of the expanded items, with those of `defaultExpanded` that have not appeared yet. */
  expandedIds(): string[] {
    const { model } = this.session;
    const ids = [...model.wanted];
    model.visit(model.root, (node) => node.parent && node.expanded && ids.push(node.item.id));
    return ids;
  }

  /** The selected items, shown or not, in the order of the tree. */
  selectedItems(): I[] {
    return this.session.selection.items(this.session.model.root);
  }

  /** Selects known items without expanding or scrolling. */
  setSelectedIds(ids: readonly string[], _window?: Window, _cx?: AppContext): void {
    const { session } = this;
    if (checkIds(ids, "setSelectedIds").length > 1 && !session.multiple) {
      throw new Error(`setSelectedIds(): got ${ids.length} ids, but the tree is not multiple()`);
    }
    const nodes = ids.map((id) => this.known(id, "setSelectedIds"));
    session.selection = new Selection(nodes);
    if (nodes.length > 0) session.cursor = session.anchor = session.model.nearestShown(nodes[0]);
    session.cx.notify();
  }

  /**
   * Expands the ancestors of an item, scrolls to it and selects it. `target` is a known item's id, or the ids from
   * the top level down to it, along which children are loaded. Resolves to false if there is no such item, a load
   * fails, or the user or another call goes elsewhere first.
   */
  reveal(
    target: string | readonly string[],
    _window: Window,
    _cx: AppContext,
    { select = true }: { readonly select?: boolean } = {},
  ): Promise<boolean> {
    if (typeof target !== "string") {
      if (checkIds(target, "reveal").length === 0) throw new Error("reveal(): the path is empty");
      return this.session.reveal([...target], select);
    }
    const path: string[] = [];
    for (let node = this.session.model.find(target); node?.parent; node = node.parent) path.unshift(node.item.id);
    return this.session.reveal(path.length > 0 ? path : [target], select);
  }

  /** How many rows there are to scroll through. */
  rowCount(): number {
    return this.session.model.rowCount;
  }

  /** The tree's scroll position. */
  scrollHandle(): ScrollHandle {
    return this.session.scroll;
  }

  /** The handle that has the focus while the user is in the tree. */
  focusHandle(_cx?: AppContext): FocusHandle {
    return this.session.focus;
  }

  /** Moves the focus here. */
  focus(window: Window, _cx?: AppContext): void {
    window.focus(this.session.focus);
  }

  private reload(node: TreeNode<I> | undefined): void {
    if (!node || node.removed || node.item.children || !node.item.hasChildren) return;
    node.stale = true;
    if (node.expanded && (node.items || !node.needsLoad)) this.session.load(node);
  }

  private known(id: string, call: string): TreeNode<I> {
    const node = this.session.model.find(id);
    if (!node) throw new Error(`${call}(): no item with the id ${JSON.stringify(id)} is loaded`);
    return node;
  }
}

function checkIds(ids: readonly string[], call: string): readonly string[] {
  if (Array.isArray(ids) && ids.every((id) => typeof id === "string")) return ids;
  throw new Error(`${call}(): expected an array of ids, got ${String(ids)}`);
}
