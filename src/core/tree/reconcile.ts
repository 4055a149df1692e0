import { Entity } from "../app/entity.js";
import { swapReader } from "../app/signal.js";
import { Deferred, type Element, type IntoElement, type RenderOnce, type ViewEntity } from "../element/element.js";
import { type InteractiveElement, startRender } from "../element/interactive-element.js";
import { beforeChildren, describeBox } from "./description.js";
import { syncLayoutChildren } from "./layout.js";
import type { Node } from "./node.js";
import { BOX, COMPONENT, DEFERRED, ITEM, NO_NODES, STALE, VIEW } from "./node-flags.js";
import { releaseScope, remove } from "./retire.js";
import { newUid, type Scope } from "./scope.js";

/** Layout recurses, and the stack must hold it. */
export const MAX_DEPTH = 300;
const MAX_NODE_DEPTH = 1000;

/** The types of nodes whose element has no class of its own. */
const TEXT = {};
const ENHANCED = {};

type Child = Exclude<IntoElement, undefined | null | false>;

function isShown(child: IntoElement): child is Child {
  return child !== undefined && child !== null && child !== false;
}

function typeOf(child: Child): unknown {
  if (typeof child !== "object") return TEXT;
  const enhanced = (child as Partial<InteractiveElement>).interactivity?.enhancers && (child as Element).requestLayout;
  return enhanced ? ENHANCED : child.constructor;
}

function keyOf(child: Child): unknown {
  if (typeof child !== "object") return undefined;
  return child instanceof Entity ? child : (child as Element).elementId;
}

function kindOf(child: Child, type: unknown): number {
  if (typeof child === "string" || typeof child === "number") return BOX;
  if (type === Entity) return VIEW;
  if (type === Deferred) return DEFERRED;
  if (type !== ENHANCED && typeof (child as Element).requestLayout === "function") return BOX;
  if (type === ENHANCED || typeof (child as RenderOnce).render === "function") return COMPONENT;
  const what = Array.isArray(child) ? "a list (use children() for that)" : `a value of type ${child.constructor?.name}`;
  throw new Error(`child(): expected an element, a component, a view or text, got ${what}`);
}

function createNode(parent: Node, child: Child, type: unknown): Node | undefined {
  try {
    const node = parent.tree.createNode(parent, kindOf(child, type), type);
    // Two boxes of the window's own lie above the root view.
    if (node.boxDepth > MAX_DEPTH + 2 || node.depth > MAX_NODE_DEPTH) {
      throw new Error(`elements are nested more than ${MAX_DEPTH} levels deep; the deeper ones are left out`);
    }
    return node;
  } catch (error) {
    parent.tree.report(error, parent, "render");
    return undefined;
  }
}

/** Brings the nodes under `parent` in line with `elements`, keeping those that match. */
export function reconcileChildren(parent: Node, elements: readonly IntoElement[]): void {
  if (parent.kind === BOX) beforeChildren(parent);
  const old = parent.children;
  let kept = 0;
  let ix = 0;
  for (; ix < elements.length; ix++) {
    const element = elements[ix];
    if (!isShown(element)) continue;
    const node = old[kept];
    if (node === undefined || node.type !== typeOf(element)) break;
    const key = keyOf(element);
    if (node.alive && node.key !== key) break;
    updateNode(node, element, key);
    kept++;
  }
  if (ix < elements.length || kept < old.length) reconcileRest(parent, elements, ix, kept);
  if (parent.kind === BOX && parent.parent) syncLayoutChildren(parent);
}

/** Matches what is left by id, and what has no id by its order among those of its type. */
function reconcileRest(parent: Node, elements: readonly IntoElement[], from: number, kept: number): void {
  const old = parent.children;
  const next = old.slice(0, kept);
  const spare = kept < old.length ? new Map<unknown, Node[]>() : undefined;
  for (let ix = old.length - 1; spare && ix >= kept; ix--) {
    const node = old[ix];
    const name = node.key ?? node.type;
    const alike = spare.get(name);
    if (alike) alike.push(node);
    else spare.set(name, [node]);
  }
  for (let ix = from; ix < elements.length; ix++) {
    const element = elements[ix];
    if (!isShown(element)) continue;
    const type = typeOf(element);
    const key = keyOf(element);
    const alike = spare?.get(key ?? type);
    const node = alike?.at(-1)?.type === type ? alike?.pop() : createNode(parent, element, type);
    if (!node) continue;
    next.push(node);
    updateNode(node, element, key);
  }
  if (spare) for (const alike of spare.values()) for (const node of alike) remove(node);
  parent.children = next.length > 0 ? next : NO_NODES;
  // Children that only changed places may overlap differently.
  parent.markDirty();
}

function updateNode(node: Node, element: Child, key: unknown): void {
  const { tree } = node;
  const parent = node.parent as Node;
  const isNew = !node.alive;
  if (isNew) {
    node.alive = true;
    node.key = key;
    node.uid = newUid();
    node.markDirty();
  }
  if (key !== undefined) claimScope(node, node.type === ENHANCED ? `\0${String(key)}` : key);

  // A view is never rendered for its parent's sake, and text has no state that could have changed behind our back.
  const described = node.element !== element || (tree.fresh && node.kind !== VIEW && node.type !== TEXT);
  const stale = (node.flags & STALE) !== 0;
  if (!described && !stale && node.inheritedText === parent.textStyle && node.inheritedFlow === parent.layout.flow)
    return;
  node.element = element;
  if (described) node.version++;
  refreshNode(node, described || stale);
}

/** Applies the node's element again, after rendering it if `render` is set. */
export function refreshNode(node: Node, render: boolean): void {
  node.flags &= ~STALE;
  const { tree } = node;
  const parent = node.parent as Node;
  node.inheritedText = parent.textStyle;
  node.inheritedFlow = (node.kind === ITEM ? node : parent).layout.flow;
  if (node.kind === BOX) {
    describeBox(node);
    return;
  }
  const { fresh } = tree;
  if (node.kind === DEFERRED) {
    node.rendered = (node.element as Deferred).content;
    tree.layers.add(node, (node.element as Deferred).order);
  } else if (render) {
    node.rendered = renderNode(node);
    if (node.kind !== COMPONENT) tree.fresh = true;
  } else {
    tree.fresh = false;
  }
  const only = node.children[0];
  const element = node.rendered;
  if (only && isShown(element) && only.type === typeOf(element) && (!only.alive || only.key === keyOf(element))) {
    updateNode(only, element, keyOf(element));
  } else if (only || isShown(element)) {
    reconcileRest(node, [element], 0, 0);
  }
  tree.fresh = fresh;
}

function renderNode(node: Node): IntoElement {
  const { tree } = node;
  const { runtime, window, app } = tree;
  node.forgetEarlyReads();
  const reader = swapReader(node);
  const outer = tree.rendering;
  const outerRendering = runtime.rendering;
  tree.rendering = runtime.rendering = node;
  startRender();
  try {
    if (node.kind === ITEM) return node.slot?.render(window, app);
    if (node.kind === VIEW) return renderView(node.element as ViewEntity, node);
    if (node.type === ENHANCED) return enhance(node.element as InteractiveElement, node);
    return (node.element as RenderOnce).render(window, app);
  } catch (error) {
    tree.report(error, node, "render");
    return undefined;
  } finally {
    tree.rendering = outer;
    runtime.rendering = outerRendering;
    swapReader(reader);
  }
}

function renderView(view: ViewEntity, node: Node): IntoElement {
  if (view.released) return undefined;
  const state = view.read();
  if (typeof state?.render !== "function") throw new Error(`${view.name} has no render method, so it cannot be shown`);
  node.tree.stats.renders++;
  node.tree.observer?.viewRendered(node);
  return state.render(node.tree.window, view.context);
}

function enhance(element: InteractiveElement, node: Node): IntoElement {
  const copy = element.copy();
  const interactivity = copy.interact();
  const enhancers = interactivity.enhancers ?? [];
  interactivity.enhancers = undefined;
  for (const enhancer of enhancers) enhancer(copy, node.tree.window, node.tree.app);
  return copy as InteractiveElement & Element;
}

function claimScope(node: Node, key: unknown): void {
  const { tree } = node;
  const outer = enclosingScope(node);
  const current = node.scope;
  if (current?.owner === node && current.parent === outer) {
    current.claimedIn = tree.updateSerial;
    return;
  }
  releaseScope(node);
  node.scope = outer.claim(key, node, tree.updateSerial, tree.updateRoot);
  node.uid = node.scope.uid;
}

/** Ids count from the nearest ancestor that has one, is a view or is an item. */
function enclosingScope(node: Node): Scope {
  let outer = node.parent as Node;
  while (outer.parent && outer.kind !== ITEM && (outer.key === undefined || outer.type === ENHANCED))
    outer = outer.parent;
  return outer.ownScope();
}
