import type { App } from "../app/app.js";
import { Dependent, type Reader } from "../app/signal.js";
import type { Color } from "../color/color.js";
import type { Element, ElementId, ElementNode, IntoElement, Item, Measure } from "../element/element.js";
import type { Interactivity } from "../element/interactivity.js";
import type { FocusHandle } from "../focus/focus-handle.js";
import type { Bounds, Edges, Point, Size } from "../geometry.js";
import type { PointerState } from "../input/pointer-state.js";
import { LayoutBox, type LayoutOwner, LayoutRoot, type TextContent } from "../layout/index.js";
import { ScrollHandle } from "../scroll/scroll-handle.js";
import type { Style } from "../style/style.js";
import type { Styled } from "../style/styled.js";
import type { InheritedTextStyle } from "../text/text-style.js";
import type { TextRun } from "../text/text-system.js";
import type { Window } from "../window/window.js";
import { Description, setMeasure, setStyle, setText } from "./description.js";
import { type ItemList, placeItem, requestItem, type Slot } from "./items.js";
import { BOX, DESCENDANT, DIRTY, ITEM, NO_NODES, VIEW } from "./node-flags.js";
import type { CachedRecording } from "./paint.js";
import { localBounds, localVisibleBounds, toLocal, toWindow } from "./placement.js";
import { Geometry } from "./prepaint.js";
import { reconcileChildren } from "./reconcile.js";
import { Scope } from "./scope.js";
import { setScrollSize } from "./scrolling.js";
import type { Tree } from "./tree.js";

/**
 * One element, view, component or item, as it is kept from frame to frame. It is a set of parts, each written by one
 * module, and the face that elements see of them. Only the tree makes nodes; other modules import the type alone.
 */
export class Node implements ElementNode, Item, LayoutOwner, Reader {
  // What the node stands for: reconcile.ts. A node that is retired waits, with its parts, to stand for another element.
  alive = false;
  /** Changes when the node starts to stand for another element, and follows an id from node to node. */
  uid = 0;
  key: unknown = undefined;
  element: unknown = undefined;
  /** What a view, component or item last rendered. */
  rendered: IntoElement = undefined;
  /** Counts the times that the element was described anew. */
  version = 0;
  children: readonly Node[] = NO_NODES;
  scope: Scope | undefined = undefined;
  /** The parent's text style and `layout.flow` when the element was last applied. */
  inheritedText: InheritedTextStyle;
  inheritedFlow = -1;

  /** description.ts. Other kinds than boxes share a blank one. */
  readonly description: Description;
  /** layout/. A box's own, or the frame of an item's root. Other nodes share their parent's, in which their box lies. */
  readonly layout: LayoutBox;
  /** prepaint.ts */
  readonly geometry = new Geometry();
  /** items.ts: what an item's parent asked of it, and the items that a box asked for. */
  slot: Slot | undefined = undefined;
  items: ItemList | undefined = undefined;
  /** paint.ts */
  cache: CachedRecording | undefined = undefined;
  /** input/pointer-state.ts */
  pointer: PointerState | undefined = undefined;
  /** focus/focus-manager.ts */
  focusHandle: FocusHandle | undefined = undefined;

  /** The work that is due, from node-flags.ts. Whoever does the work clears its flag. */
  flags = 0;
  /** What `render` or `requestLayout` read, and what `prepaint` and `paint` did. */
  private earlyReads: Dependent | undefined = undefined;
  private lateReads: Dependent | undefined = undefined;

  readonly depth: number;
  /** Boxes from the root down to here. */
  readonly boxDepth: number;

  constructor(
    readonly tree: Tree,
    readonly parent: Node | undefined,
    readonly kind: number,
    /** Only an element of the same type can take over the node. */
    readonly type: unknown,
  ) {
    this.depth = parent ? parent.depth + 1 : 0;
    this.boxDepth = (parent?.boxDepth ?? 0) + (kind === BOX ? 1 : 0);
    this.inheritedText = tree.textStyles.root;
    this.description = kind === BOX ? new Description() : tree.blankDescription;
    if (!parent || kind === ITEM) this.layout = new LayoutRoot(this, tree.layoutContext).frame;
    else this.layout = kind === BOX ? new LayoutBox(this, parent.layout, parent.layout.root) : parent.layout;
  }

  /** Has prepaint work on the node, and leaves a trail from the root for it to follow. */
  markDirty(): void {
    this.flags |= DIRTY;
    let node = this.parent;
    for (; node && !(node.flags & DESCENDANT); node = node.parent) node.flags |= DESCENDANT;
    if (!node) this.tree.host.schedule();
  }

  dependent(): Dependent {
    if (this.tree.lateReader === this) {
      this.lateReads ??= new Dependent(() => this.markDirty());
      return this.lateReads;
    }
    this.earlyReads ??= new Dependent(() => this.invalidate());
    return this.earlyReads;
  }

  forgetEarlyReads(): void {
    this.earlyReads?.clear();
  }

  forgetLateReads(): void {
    this.lateReads?.clear();
  }

  contains(other: Node): boolean {
    let node: Node | undefined = other;
    while (node && node.depth > this.depth) node = node.parent;
    return node === this;
  }

  viewName(): string {
    let node: Node | undefined = this;
    while (node && node.kind !== VIEW) node = node.parent;
    return (node?.element as { name?: string } | undefined)?.name ?? "the window";
  }

  /** The box that this node is or stands for. */
  box(): Node | undefined {
    let node: Node | undefined = this;
    while (node && node.kind !== BOX) node = node.children[0];
    return node;
  }

  /** The box that this node lies in. The root has only itself. */
  parentBox(): Node {
    let node = this.parent;
    while (node && node.kind !== BOX) node = node.parent;
    return node ?? this;
  }

  /** Items, then children: the order in which they are read out, and painted unless `zIndex` changes that. */
  contents(): readonly Node[] {
    const placed = this.items?.placed;
    if (!placed) return this.children;
    return this.children.length === 0 ? placed : [...placed, ...this.children];
  }

  ownScope(): Scope {
    if (!this.scope) {
      this.scope = new Scope(undefined, undefined);
      this.scope.owner = this;
    }
    return this.scope;
  }

  get custom(): Element {
    return this.element as Element;
  }

  get interactivity(): Interactivity | undefined {
    return this.description.interactivity;
  }

  get text(): TextContent | undefined {
    return this.kind === BOX ? this.layout.text : undefined;
  }

  get scrolls(): boolean {
    return this.style.overflowX === "scroll" || this.style.overflowY === "scroll";
  }

  // LayoutOwner

  layoutChanged(): void {
    this.markDirty();
  }

  layoutInvalidated(): void {
    if (this.kind === ITEM) this.tree.staleLayouts.push(this);
  }

  measureFailed(error: unknown): void {
    this.tree.report(error, this, "measure");
  }

  // Item

  get width(): number {
    return this.layout.width;
  }

  get height(): number {
    return this.layout.height;
  }

  get reach(): Size {
    const box = this.box();
    if (box?.style.overflowX !== "visible") return { width: this.width, height: this.height };
    return { width: Math.max(this.width, box.layout.reachX), height: Math.max(this.height, box.layout.reachY) };
  }

  place(x: number, y: number, clip?: Bounds): void {
    placeItem(this, x, y, clip);
  }

  // ElementNode

  setStyle(source: Styled): void {
    setStyle(this, source);
  }

  setChildren(children: readonly IntoElement[]): void {
    reconcileChildren(this, children);
  }

  setText(text: string, runs?: readonly TextRun[]): void {
    setText(this, text, runs);
  }

  setMeasure(measure: Measure): void {
    setMeasure(this, measure);
  }

  coverParent(): void {
    this.description.coversParent = true;
  }

  setMovable(): void {}

  setPositionIndependent(): void {
    this.description.isPositionIndependent = true;
  }

  setPaintMargin(pixels: number): void {
    this.description.paintMargin = pixels;
  }

  item(key: ElementId, render: (window: Window, cx: App) => IntoElement, width?: number, height?: number): Item {
    return requestItem(this, key, render, width, height);
  }

  refreshItems(): void {
    this.version++;
  }

  setScrollSize(width: number, height: number): void {
    setScrollSize(this, width, height);
  }

  paintChildren(): void {
    this.tree.painter.paintContentOf(this);
  }

  state<S>(key: unknown, create: () => S, dispose?: (state: S) => void): S {
    return this.ownScope().value(key, create, dispose);
  }

  invalidate(): void {
    this.tree.invalidate(this);
  }

  isHovered(): boolean {
    return this.tree.host.isHovered(this);
  }

  toWindow(bounds: Bounds): Bounds {
    return toWindow(this, bounds);
  }

  toLocal(position: Point): Point {
    return toLocal(this, position);
  }

  get style(): Style {
    return this.description.style;
  }

  get textStyle(): InheritedTextStyle {
    return this.description.resolved?.textStyle ?? this.inheritedText;
  }

  get textColor(): Color {
    return this.tree.painter.textPaint.color;
  }

  get insets(): Edges {
    return this.layout.insets;
  }

  get bounds(): Bounds {
    return localBounds(this);
  }

  get contentBounds(): Bounds {
    const { x, y, width, height } = this.bounds;
    const { top, right, bottom, left } = this.insets;
    return {
      x: x + left,
      y: y + top,
      width: Math.max(0, width - left - right),
      height: Math.max(0, height - top - bottom),
    };
  }

  get visibleBounds(): Bounds {
    return localVisibleBounds(this);
  }

  get scrollHandle(): ScrollHandle {
    return this.interactivity?.scrollHandle ?? this.state(ScrollHandle, newScrollHandle);
  }

  get parentScrollHandle(): ScrollHandle {
    return this.parentBox().scrollHandle;
  }
}

function newScrollHandle(): ScrollHandle {
  return new ScrollHandle();
}
