import type { AppContext, Context, Entity, Focusable, FocusHandle, ScrollHandle, Window } from "../../core/index.js";
import { createState } from "../common/create-state.js";
import { bindTreeKeys } from "./actions.js";
import { canHaveChildren, checkItems, type LoadChildren, type TreeItem } from "./item.js";
import { TreeModel } from "./model.js";
import type { TreeNode } from "./node.js";
import { TreeSelection } from "./selection.js";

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
  readonly model: TreeModel<I>;

  /** `cx` is the state's own context, as in `cx.new((cx) => new TreeState(window, cx))`. */
  constructor(window: Window, cx: Context<TreeState<I>>) {
    this.model = new TreeModel(window, cx);
    bindTreeKeys(cx);
  }

  /** Makes the entity, which belongs to that of `cx`. `configure` can call the builder methods. */
  static create<I extends TreeItem = TreeItem>(
    window: Window,
    cx: AppContext,
    configure?: (state: TreeState<I>) => unknown,
  ): Entity<TreeState<I>> {
    return createState<TreeState<I>>(cx, (own) => new TreeState(window, own), configure);
  }

  /** The items of the top level to start with. */
  items(items: readonly I[]): this {
    checkItems(items, "items()");
    this.model.setChildren(this.model.rows.root, items);
    return this;
  }

  /** Where the children of items with `hasChildren` come from. */
  loadChildren(load: LoadChildren<I>): this {
    if (typeof load !== "function") throw new Error(`loadChildren(): expected a function, got ${String(load)}`);
    this.model.loader = load;
    return this;
  }

  /** Lets the user select several items. */
  multiple(multiple = arguments.length === 0): this {
    this.model.multiple = multiple;
    return this;
  }

  /** Expands these items, each as soon as it is known. It takes what `expandedIds` gave. */
  defaultExpanded(ids: readonly string[]): this {
    const { rows } = this.model;
    for (const id of checkIds(ids, "defaultExpanded")) rows.wanted.add(id);
    this.model.change(() =>
      rows.visit(rows.root, (node) => {
        for (const [ix, item] of node.items?.entries() ?? []) {
          if (canHaveChildren(item) && rows.wanted.delete(item.id)) rows.setExpanded(rows.child(node, ix), true);
        }
      }),
    );
    return this;
  }

  /** Replaces the top level. Items whose ids stay under the same parent stay loaded, expanded and selected. */
  setItems(items: readonly I[], _window?: Window, _cx?: AppContext): void {
    checkItems(items, "setItems()");
    this.model.setChildren(this.model.rows.root, items);
  }

  /** Replaces the children of one item in the same way, and cancels any load of them. */
  setChildren(id: string, items: readonly I[], _window?: Window, _cx?: AppContext): void {
    checkItems(items, "setChildren()");
    this.model.setChildren(this.known(id, "setChildren"), items);
  }

  /**
   * Loads the children of an item again. The old ones show meanwhile, and a collapsed item waits until it is expanded.
   * An item that is not loaded has nothing to refresh.
   */
  refresh(id: string, _window?: Window, _cx?: AppContext): void {
    this.reload(this.model.rows.find(id));
  }

  /** Does for all items what `refresh` does for one. */
  refreshAll(_window?: Window, _cx?: AppContext): void {
    const { rows } = this.model;
    const nodes: TreeNode<I>[] = [];
    rows.visit(rows.root, (node) => nodes.push(node));
    for (const node of nodes) this.reload(node);
  }

  /** The item with this id, if it is known. */
  item(id: string): I | undefined {
    return this.model.rows.find(id)?.item;
  }

  /** Expands an item, and loads its children if need be. Its ancestors stay as they are. */
  expand(id: string, _window?: Window, _cx?: AppContext): void {
    this.model.setExpanded(this.known(id, "expand"), true);
  }

  /** Collapses an item. What is expanded below it is remembered. */
  collapse(id: string, _window?: Window, _cx?: AppContext): void {
    this.model.setExpanded(this.known(id, "collapse"), false);
  }

  /** Expands all known items. Children that have to be loaded are asked for as they come into view. */
  expandAll(_window?: Window, _cx?: AppContext): void {
    const { rows } = this.model;
    this.model.change(() =>
      rows.visit(rows.root, (node) => {
        if (node.isBranch && !node.expanded) rows.setExpanded(node, true);
        const { items = [] } = node;
        for (let ix = 0; ix < items.length; ix++) if (canHaveChildren(items[ix])) rows.child(node, ix);
      }),
    );
  }

  /** Collapses all items. */
  collapseAll(_window?: Window, _cx?: AppContext): void {
    const { rows } = this.model;
    rows.wanted.clear();
    this.model.endReveal(false);
    this.model.change(() =>
      rows.visit(rows.root, (node) => node.parent && node.expanded && rows.setExpanded(node, false)),
    );
  }

  /** Whether an item is expanded. */
  isExpanded(id: string): boolean {
    return this.model.rows.find(id)?.expanded ?? false;
  }

  /** The ids of the expanded items, with those of `defaultExpanded` that have not appeared yet. */
  expandedIds(): string[] {
    const { rows } = this.model;
    const ids = [...rows.wanted];
    rows.visit(rows.root, (node) => node.parent && node.expanded && ids.push(node.item.id));
    return ids;
  }

  /** The selected items, shown or not, in the order of the tree. */
  selectedItems(): I[] {
    return this.model.selection.items(this.model.rows.root);
  }

  /** Selects known items without expanding or scrolling. */
  setSelectedIds(ids: readonly string[], _window?: Window, _cx?: AppContext): void {
    const { model } = this;
    if (checkIds(ids, "setSelectedIds").length > 1 && !model.multiple) {
      throw new Error(`setSelectedIds(): got ${ids.length} ids, but the tree is not multiple()`);
    }
    const nodes = ids.map((id) => this.known(id, "setSelectedIds"));
    model.selection = new TreeSelection(nodes);
    if (nodes.length > 0) model.cursor = model.anchor = model.rows.nearestShown(nodes[0]);
    model.cx.notify();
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
      return this.model.reveal([...target], select);
    }
    const path: string[] = [];
    for (let node = this.model.rows.find(target); node?.parent; node = node.parent) path.unshift(node.item.id);
    return this.model.reveal(path.length > 0 ? path : [target], select);
  }

  /** How many rows there are to scroll through. */
  rowCount(): number {
    return this.model.rows.rowCount;
  }

  /** The tree's scroll position. */
  scrollHandle(): ScrollHandle {
    return this.model.scroll;
  }

  /** The handle that has the focus while the user is in the tree. */
  focusHandle(_cx?: AppContext): FocusHandle {
    return this.model.focus;
  }

  /** Moves the focus here. */
  focus(window: Window, _cx?: AppContext): void {
    window.focus(this.model.focus);
  }

  private reload(node: TreeNode<I> | undefined): void {
    if (!node || node.removed || node.item.children || !node.item.hasChildren) return;
    node.stale = true;
    if (node.expanded && (node.items || !node.needsLoad)) this.model.load(node);
  }

  private known(id: string, call: string): TreeNode<I> {
    const node = this.model.rows.find(id);
    if (!node) throw new Error(`${call}(): no item with the id ${JSON.stringify(id)} is loaded`);
    return node;
  }
}

function checkIds(ids: readonly string[], call: string): readonly string[] {
  if (Array.isArray(ids) && ids.every((id) => typeof id === "string")) return ids;
  throw new Error(`${call}(): expected an array of ids, got ${String(ids)}`);
}
