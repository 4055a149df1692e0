import type { App } from "../app/app.js";
import { Dependent, type Reader, Signal } from "../app/signal.js";
import type { Color } from "../color/color.js";
import type { Element, ElementId, ElementNode, IntoElement, Item, Measure } from "../element/element.js";
import type { Interactivity } from "../element/interactivity.js";
import type { FocusHandle } from "../focus/focus-handle.js";
import type { Bounds, Edges, Size } from "../geometry.js";
import { LayoutBox, type LayoutOwner, LayoutRoot, type TextContent } from "../layout/index.js";
import type { Border } from "../paint/painter.js";
import { ScrollHandle } from "../scroll/scroll-handle.js";
import type { Style, StyleOps } from "../style/style.js";
import type { Styled } from "../style/styled.js";
import type { InheritedTextStyle } from "../text/text-style.js";
import type { TextRun } from "../text/text-system.js";
import type { Window } from "../window/window.js";
import { setMeasure, setStyle, setText } from "./box.js";
import { type ItemList, placeItem, requestItem, type Slot } from "./items.js";
import { BOX, type Clip, DESCENDANT, HOVERED, ITEM, NO_CLIP, NO_NODES, PREPAINT, REPAINT, VIEW } from "./node-flags.js";
import { paintContent } from "./paint.js";
import { setScrollSize } from "./prepaint.js";
import { reconcileChildren } from "./reconcile.js";
import { Scope } from "./scope.js";
import type { Tree } from "./tree.js";

/** One element, view, component or item, as it is kept from frame to frame. The work on it is in the files beside. */
export class Node implements ElementNode, Item, LayoutOwner, Reader {
  /** False once dropped, or while waiting to be used again. */
  alive = false;
  /** Changes when the node starts to stand for another element, and follows an id from node to node. */
  uid = 0;
  key: unknown = undefined;
  element: unknown = undefined;
  /** Counts the times that the element was described anew. */
  version = 0;
  children: readonly Node[] = NO_NODES;
  scope: Scope | undefined = undefined;
  flags = 0;
  pointerState = 0;
  /** Whether the reads that are being made belong to `prepaint` or `paint`. */
  inLatePhase = false;
  earlyReads: Dependent | undefined = undefined;
  lateReads: Dependent | undefined = undefined;
  stateSignal: Signal | undefined = undefined;
  /** What a view, component or item last rendered. */
  rendered: IntoElement = undefined;
  slot: Slot | undefined = undefined;
  items: ItemList | undefined = undefined;

  inheritedText: InheritedTextStyle;
  textStyle: InheritedTextStyle;
  /** The parent's `layout.flow` when the node was last described. */
  inheritedFlow = -1;
  styleOps: StyleOps | undefined = undefined;
  style: Style;
  border: Border | undefined = undefined;
  interactivity: Interactivity | undefined = undefined;
  focusHandle: FocusHandle | undefined = undefined;
  /** What the running `requestLayout` has set. */
  described = 0;
  covers = false;
  movable = false;
  /** Whether anything in here has to hear of each move, so that an item around it cannot glide. */
  pinned = false;
  paintMargin = 0;

  /** A box's own, or the frame of an item's root. Other nodes share their parent's, in which their box lies. */
  readonly layout: LayoutBox;

  /** In window coordinates, as of the last prepaint. */
  x = Number.NaN;
  y = Number.NaN;
  clip: Clip = NO_CLIP;
  childClip: Clip = NO_CLIP;
  /** All that the node and those below it paint, clipped. Empty when `right <= left`. */
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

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
    this.inheritedText = this.textStyle = tree.textStyles.root;
    this.style = tree.blankStyle;
    if (!parent || kind === ITEM) this.layout = new LayoutRoot(this, tree.layoutContext).frame;
    else this.layout = kind === BOX ? new LayoutBox(this, parent.layout, parent.layout.root) : parent.layout;
  }

  layoutChanged(): void {
    this.mark(PREPAINT | REPAINT);
  }

  layoutInvalidated(): void {
    if (this.kind === ITEM) this.tree.staleLayouts.push(this);
  }

  measureFailed(error: unknown): void {
    this.tree.report(error, this, "measure");
  }

  get width(): number {
    return this.layout.width;
  }

  get height(): number {
    return this.layout.height;
  }

  get insets(): Edges {
    return this.layout.insets;
  }

  get text(): TextContent | undefined {
    return this.kind === BOX ? this.layout.text : undefined;
  }

  dependent(): Dependent {
    if (this.inLatePhase) {
      this.lateReads ??= new Dependent(() => this.mark(PREPAINT | REPAINT));
      return this.lateReads;
    }
    this.earlyReads ??= new Dependent(() => this.invalidate());
    return this.earlyReads;
  }

  invalidate(): void {
    this.tree.invalidate(this);
  }

  /** Sets `flags`, and leaves a trail from the root for prepaint to follow. */
  mark(flags: number): void {
    this.flags |= flags;
    let node = this.parent;
    for (; node && !(node.flags & DESCENDANT); node = node.parent) node.flags |= DESCENDANT;
    if (!node) this.tree.schedule();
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

  /** Items, then children: the order in which they are painted and read out. */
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

  hasPointerState(state: number): boolean {
    this.stateSignal ??= new Signal();
    this.stateSignal.track();
    return (this.pointerState & state) !== 0;
  }

  setPointerState(state: number, on: boolean): void {
    this.pointerState = on ? this.pointerState | state : this.pointerState & ~state;
    this.stateChanged();
  }

  /** The element's own state styles are not tracked as reads, which would cost every hoverable element a signal. */
  stateChanged(): void {
    if (this.interactivity?.states) this.invalidate();
    this.stateSignal?.fire();
  }

  get custom(): Element {
    return this.element as Element;
  }

  get scrolls(): boolean {
    return this.style.overflowX === "scroll" || this.style.overflowY === "scroll";
  }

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
    this.covers = true;
  }

  setMovable(): void {
    this.movable = true;
  }

  setPaintMargin(pixels: number): void {
    this.paintMargin = pixels;
  }

  item(key: ElementId, render: (window: Window, cx: App) => IntoElement, width?: number, height?: number): Item {
    return requestItem(this, key, render, width, height);
  }

  refreshItems(): void {
    this.version++;
  }

  get reach(): Size {
    const box = this.box();
    if (box?.style.overflowX !== "visible") return { width: this.width, height: this.height };
    return { width: Math.max(this.width, box.layout.reachX), height: Math.max(this.height, box.layout.reachY) };
  }

  place(x: number, y: number, clip?: Bounds): void {
    placeItem(this, x, y, clip);
  }

  setScrollSize(width: number, height: number): void {
    setScrollSize(this, width, height);
  }

  paintChildren(): void {
    paintContent(this);
  }

  state<S>(key: unknown, create: () => S, dispose?: (state: S) => void): S {
    return this.ownScope().value(key, create, dispose);
  }

  isHovered(): boolean {
    return this.hasPointerState(HOVERED);
  }

  get textColor(): Color {
    return this.tree.ink.color;
  }

  get bounds(): Bounds {
    return { x: this.x, y: this.y, width: this.width, height: this.height };
  }

  get contentBounds(): Bounds {
    const { top, right, bottom, left } = this.insets;
    const width = Math.max(0, this.width - left - right);
    return { x: this.x + left, y: this.y + top, width, height: Math.max(0, this.height - top - bottom) };
  }

  get visibleBounds(): Bounds {
    const x = Math.max(this.x, this.clip.left);
    const y = Math.max(this.y, this.clip.top);
    const width = Math.min(this.x + this.width, this.clip.right) - x;
    const height = Math.min(this.y + this.height, this.clip.bottom) - y;
    return width > 0 && height > 0 ? { x, y, width, height } : { x, y, width: 0, height: 0 };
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
