import type { App } from "../app/app.js";
import type { Runtime } from "../app/runtime.js";
import type { Element } from "../element/element.js";
import { On } from "../element/interactivity.js";
import type { Size } from "../geometry.js";
import { ShortcutCounts } from "../host/shortcuts.js";
import { callListeners } from "../input/dispatch.js";
import type { LayoutContext } from "../layout/index.js";
import { Scene } from "../paint/scene.js";
import { reveal } from "../scroll/reveal.js";
import { Style } from "../style/style.js";
import { TextStyles } from "../text/text-style.js";
import type { Window } from "../window/window.js";
import type { WindowEngine } from "../window/window-engine.js";
import { Damage } from "./damage.js";
import { catchUpAll } from "./glide.js";
import { Layers } from "./layers.js";
import { layOutItem, syncLayoutChildren } from "./layout.js";
import { Node } from "./node.js";
import { BOX, type Clip, DESCENDANT, ITEM, NO_CLIP, PREPAINT, REPAINT, STALE } from "./node-flags.js";
import { type Ink, paintTree, refreshLayer, rootInk } from "./paint.js";
import { prepaint } from "./prepaint.js";
import { reconcileChildren, refreshNode } from "./reconcile.js";
import { ResolvedStyles } from "./resolved-styles.js";
import { free, retire } from "./retire.js";
import type { Scope } from "./scope.js";

/** A window's retained nodes, and the lists of those that have work to do. */
export class Tree {
  readonly runtime: Runtime;
  readonly scene = new Scene();
  readonly damage = new Damage();
  readonly layers = new Layers(this.damage);
  readonly stats = { renders: 0, layouts: 0, layoutNodes: 0 };
  readonly shortcuts = new ShortcutCounts();
  readonly blankStyle = new Style();
  readonly layoutContext: LayoutContext;
  readonly root: Node;
  textStyles: TextStyles;
  styles: ResolvedStyles;
  viewport: Clip = NO_CLIP;
  scale = 1;

  readonly windowListeners = new Set<Node>();
  /** Items that glided, and whose boxes have yet to follow. */
  readonly lagging = new Set<Node>();
  catchingUp = false;
  readonly modals = new Set<Node>();
  private stale: Node[] = [];
  staleLayouts: Node[] = [];
  /** Nodes whose `onBoundsChange` is due. */
  moved: Node[] = [];
  revealing: Node[] = [];
  orphans: Scope[] = [];
  graveyard: Node[] = [];

  /** Whether the elements being applied come from a view's or item's new render, so that none may be skipped. */
  fresh = false;
  updateSerial = 0;
  updateRoot: Node;
  /** The node whose `render` is running. */
  rendering: Node | undefined;
  /** Views that notified while rendering. They go again in the next frame, not in this one. */
  private readonly postponed = new Set<Node>();
  rootInk: Ink;
  ink: Ink;
  paintArea: Clip = NO_CLIP;

  constructor(
    readonly engine: WindowEngine,
    readonly window: Window,
    readonly app: App,
    private readonly rootElement: Element,
  ) {
    this.runtime = app.runtime;
    this.layoutContext = { engine: this.runtime.layoutEngine, stats: this.stats, shortcuts: this.shortcuts };
    this.textStyles = new TextStyles(this.runtime.theme);
    this.styles = new ResolvedStyles(this.textStyles);
    this.ink = this.rootInk = rootInk(this.runtime.theme.foreground);
    this.updateRoot = this.root = new Node(this, undefined, BOX, undefined);
    this.root.alive = true;
    this.root.flags = STALE;
  }

  get hasWork(): boolean {
    return this.root.flags !== 0 || this.stale.length + this.staleLayouts.length + this.revealing.length > 0;
  }

  schedule(): void {
    this.engine.schedule();
  }

  invalidate(node: Node): void {
    if (!node.alive || node.flags & STALE) return;
    if (node === this.rendering) {
      this.postponed.add(node);
      this.engine.requestFrame();
      return;
    }
    if (node.kind === ITEM) {
      // Only its parent knows whether the item still exists.
      node.flags |= STALE;
      node.parent?.mark(PREPAINT | REPAINT);
    } else {
      node.flags |= STALE;
      this.stale.push(node);
    }
    this.schedule();
  }

  resumePostponed(): void {
    const nodes = [...this.postponed];
    this.postponed.clear();
    for (const node of nodes) this.invalidate(node);
  }

  /** Starts an update of the subtree under `node`, and returns the update root to put back. */
  beginUpdate(node: Node): Node {
    const outer = this.updateRoot;
    this.updateSerial++;
    this.updateRoot = node;
    return outer;
  }

  resize({ width, height }: Size, scale: number): void {
    this.viewport = { left: 0, top: 0, right: width, bottom: height };
    this.scale = scale;
    this.scene.voidRecordings();
    this.root.layout.setSize(width, height);
    this.root.mark(PREPAINT | REPAINT);
    this.damage.addExtent(this.viewport);
  }

  /** Shapes all text again, as when a font has arrived. No view renders for this. */
  resetText(): void {
    this.textStyles = new TextStyles(this.runtime.theme);
    this.styles = new ResolvedStyles(this.textStyles);
    this.root.flags |= STALE;
    this.schedule();
  }

  /** Renders everything again. */
  refresh(): void {
    this.rootInk = rootInk(this.runtime.theme.foreground);
    this.damage.addExtent(this.viewport);
    this.resetText();
    const visit = (node: Node): void => {
      this.invalidate(node);
      for (const child of node.children) visit(child);
      for (const item of node.items?.byKey.values() ?? []) visit(item);
    };
    visit(this.root);
  }

  /** Renders, lays out and prepaints what changed. */
  update(): void {
    this.renderStale();
    this.layOutStale();
    if (this.root.flags & (PREPAINT | REPAINT | DESCENDANT)) prepaint(this.root, 0, 0, this.viewport);
    this.sweep();
    if (this.revealing.length > 0) catchUpAll(this);
    for (const node of this.revealing.splice(0)) if (node.alive) reveal(node);
    for (const node of this.moved.splice(0)) {
      if (node.alive) callListeners(node, On.Bounds, { bounds: node.bounds, visibleBounds: node.visibleBounds });
    }
  }

  /** Records the damaged area in the scene, and has it drawn. Returns false if no pixel changed. */
  paint(draw: (scene: Scene) => void): boolean {
    for (const layer of this.layers.inOrder()) refreshLayer(layer);
    const area = this.damage.take(this.viewport);
    if (!area) return false;
    const { scene } = this;
    do {
      paintTree(this, area);
      draw(scene);
    } while (scene.replayedVoid());
    return true;
  }

  report(error: unknown, node: Node, phase: string): void {
    const name = node.element?.constructor?.name;
    const own = node.kind === ITEM || !name || name === "Entity" || name === "Div";
    this.runtime.report(error, own ? `${node.viewName()}.${phase}` : `${name}.${phase} in ${node.viewName()}`);
  }

  dispose(): void {
    retire(this.root);
    this.graveyard.push(this.root);
    this.sweep();
    this.stale = this.staleLayouts = [];
  }

  private renderStale(): void {
    const { root } = this;
    if (root.flags & STALE) {
      root.flags &= ~STALE;
      root.textStyle = this.textStyles.root;
      this.beginUpdate(root);
      reconcileChildren(root, [this.rootElement]);
    }
    // Parents first: rendering one may drop or update those below.
    for (const node of this.stale.splice(0).sort((a, b) => a.depth - b.depth)) {
      if (!node.alive || !(node.flags & STALE)) continue;
      const box = node.box();
      const covered = box?.covers;
      this.beginUpdate(node);
      refreshNode(node, true);
      if (box !== node.box() || covered !== box?.covers) this.relink(node);
    }
  }

  /** The node now stands for another box, which has to take the old one's place in layout. */
  private relink(node: Node): void {
    let parent = node.parent as Node;
    while (parent.kind !== BOX && parent.kind !== ITEM) parent = parent.parent as Node;
    syncLayoutChildren(parent);
  }

  private layOutStale(): void {
    for (const item of this.staleLayouts.splice(0)) {
      const { slot, width, height } = item;
      if (!item.alive || !slot || !item.layout.root.pending) continue;
      layOutItem(item, item.layout.root);
      if (slot.remeasured || item.width !== width || item.height !== height) item.parent?.mark(PREPAINT | REPAINT);
    }
  }

  private sweep(): void {
    for (const scope of this.orphans.splice(0)) {
      if (scope.owner) continue;
      for (const cleanup of scope.release() ?? []) this.runtime.guard(() => "Dropping an element's state", cleanup);
    }
    for (const node of this.graveyard.splice(0)) free(node);
  }
}
