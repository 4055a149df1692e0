import type { App } from "../app/app.js";
import type { Runtime } from "../app/runtime.js";
import { type Reader, swapReader } from "../app/signal.js";
import type { Element } from "../element/element.js";
import type { Bounds, Edges, Size } from "../geometry.js";
import type { Renderer } from "../host/platform.js";
import { ShortcutCounts } from "../host/shortcuts.js";
import type { LayoutContext } from "../layout/index.js";
import { Scene } from "../paint/scene.js";
import { TextStyles } from "../text/text-style.js";
import type { Window } from "../window/window.js";
import { Damage } from "./damage.js";
import { Description } from "./description.js";
import type { TreeHost } from "./host.js";
import { Layers } from "./layers.js";
import { layOutItem, syncLayoutChildren } from "./layout.js";
import { Node } from "./node.js";
import { BOX, ITEM, STALE } from "./node-flags.js";
import type { TreeObserver } from "./observer.js";
import { TreePainter } from "./paint.js";
import { NOWHERE } from "./placement.js";
import { prepaint } from "./prepaint.js";
import { reconcileChildren, refreshNode } from "./reconcile.js";
import { ResolvedStyles } from "./resolved-styles.js";
import { free, retire } from "./retire.js";
import type { Scope } from "./scope.js";
import { rootTextPaint, type TextPaint } from "./text-paint.js";
import { Transitions } from "./transitions.js";

/** A window's retained nodes, and the lists of those that have work to do. */
export class Tree {
  readonly runtime: Runtime;
  readonly painter: TreePainter;
  private readonly scene: Scene;
  readonly damage = new Damage();
  readonly layers = new Layers(this.damage);
  readonly stats = { frames: 0, renders: 0, layouts: 0, layoutNodes: 0, layoutSteps: 0 };
  readonly shortcuts = new ShortcutCounts();
  readonly transitions = new Transitions(this);
  readonly blankDescription = new Description();
  readonly layoutContext: LayoutContext;
  readonly root: Node;
  textStyles: TextStyles;
  styles: ResolvedStyles;
  viewport: Edges = NOWHERE;
  scale = 1;
  /** Set while an inspector is open. */
  observer: TreeObserver | undefined = undefined;

  private stale: Node[] = [];
  staleLayouts: Node[] = [];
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
  /** The node whose `prepaint` or `paint` is running. */
  lateReader: Reader | undefined = undefined;
  rootTextPaint: TextPaint;

  constructor(
    readonly host: TreeHost,
    readonly window: Window,
    readonly app: App,
    private readonly rootElement: Element,
  ) {
    this.runtime = app.runtime;
    this.layoutContext = { engine: this.runtime.layoutEngine, stats: this.stats, shortcuts: this.shortcuts };
    this.scene = new Scene(this.runtime.platform.fastPaths, this.shortcuts);
    this.textStyles = new TextStyles(this.runtime.theme);
    this.styles = new ResolvedStyles(this.textStyles);
    this.rootTextPaint = rootTextPaint(this.runtime.theme.foreground);
    this.painter = new TreePainter(this, this.scene);
    this.updateRoot = this.root = new Node(this, undefined, BOX, undefined);
    this.root.alive = true;
    this.root.flags = STALE;
  }

  get hasWork(): boolean {
    return this.root.flags !== 0 || this.stale.length + this.staleLayouts.length > 0;
  }

  createNode(parent: Node, kind: number, type: unknown): Node {
    return new Node(this, parent, kind, type);
  }

  /** Credits reads to the node's `prepaint` and `paint`. Returns what {@link endLatePhase} takes. */
  beginLatePhase(node: Node): Reader | undefined {
    this.lateReader = node;
    return swapReader(node);
  }

  endLatePhase(outer: Reader | undefined): void {
    this.lateReader = outer;
    swapReader(outer);
  }

  invalidate(node: Node): void {
    if (!node.alive || node.flags & STALE) return;
    if (node === this.rendering) {
      this.postponed.add(node);
      this.host.requestFrame();
      return;
    }
    if (node.kind === ITEM) {
      // Only its parent knows whether the item still exists.
      node.flags |= STALE;
      node.parent?.markDirty();
    } else {
      node.flags |= STALE;
      this.stale.push(node);
    }
    this.host.schedule();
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
    this.root.layout.setSize(width, height);
    this.root.markDirty();
    this.damage.addArea(this.viewport);
  }

  /** Shapes all text again, as when a font has arrived. No view renders for this. */
  resetText(): void {
    this.textStyles = new TextStyles(this.runtime.theme);
    this.styles = new ResolvedStyles(this.textStyles);
    this.root.flags |= STALE;
    this.host.schedule();
  }

  /** Renders everything again. */
  refresh(): void {
    this.rootTextPaint = rootTextPaint(this.runtime.theme.foreground);
    this.scene.generation++;
    this.damage.addArea(this.viewport);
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
    this.observer?.enter("prepaint", this.root);
    prepaint(this);
    this.observer?.leave();
    this.sweep();
  }

  /** Has the damaged areas drawn. Returns false if there were none. */
  paint(renderer: Renderer): boolean {
    this.layers.refreshInherited();
    const areas = this.damage.take(this.viewport);
    this.scene.replays = renderer.replays;
    const draw = (area: Bounds): void => {
      this.painter.paint(area);
      renderer.draw(this.scene);
    };
    if (this.observer) this.observer.paint(areas, draw);
    else for (const area of areas) draw(area);
    if (areas.length === 0) return false;
    this.stats.frames++;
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
      root.inheritedText = this.textStyles.root;
      this.beginUpdate(root);
      reconcileChildren(root, [this.rootElement]);
    }
    // Parents first: rendering one may drop or update those below.
    for (const node of this.stale.splice(0).sort((a, b) => a.depth - b.depth)) {
      if (!node.alive || !(node.flags & STALE)) continue;
      const box = node.box();
      const covered = box?.description.coversParent;
      this.beginUpdate(node);
      this.observer?.enter("render", node);
      refreshNode(node, true);
      this.observer?.leave();
      if (box !== node.box() || covered !== box?.description.coversParent) this.relink(node);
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
      this.observer?.enter("layout", item);
      layOutItem(item, item.layout.root);
      this.observer?.leave();
      if (slot.remeasured || item.width !== width || item.height !== height) item.parent?.markDirty();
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
