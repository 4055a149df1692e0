import type { Edges } from "../geometry.js";
import { type Damage, windowExtent } from "./damage.js";
import type { Node } from "./node.js";
import { NOWHERE, type Space } from "./placement.js";
import { sameTextPaint, type TextPaint, textPaintAt } from "./text-paint.js";
import { isShown } from "./traverse.js";

export interface Layer {
  readonly node: Node;
  priority: number;
  /** Its content's pixels, in window coordinates. */
  extent: Edges;
  /** What it inherited when it was last painted. */
  textPaint: TextPaint | undefined;
  shown: boolean;
}

/** The deferred nodes of a window, which are painted after the rest. */
export class Layers {
  /** In the order of their appearance. */
  private readonly byNode = new Map<Node, Layer>();
  private sorted: Layer[] | undefined;

  constructor(private readonly damage: Damage) {}

  add(node: Node, priority: number): void {
    const layer = this.byNode.get(node);
    const effective = Math.max(priority, this.enclosing(node.parent)?.priority ?? -Infinity);
    if (layer?.priority === effective) return;
    if (layer) {
      layer.priority = effective;
      this.damageContent(node);
    } else {
      this.byNode.set(node, { node, priority: effective, extent: NOWHERE, textPaint: undefined, shown: true });
    }
    this.sorted = undefined;
  }

  delete(node: Node): void {
    this.damageContent(node);
    this.byNode.delete(node);
    this.sorted = undefined;
  }

  /** From the bottom up. */
  inOrder(): readonly Layer[] {
    this.sorted ??= [...this.byNode.values()].sort((a, b) => a.priority - b.priority);
    return this.sorted;
  }

  /** How high the layer that holds `node` lies; -1 for the window's own content. */
  heightOf(node: Node): number {
    const layer = this.enclosing(node);
    return layer ? this.inOrder().indexOf(layer) : -1;
  }

  damageContent(node: Node): void {
    this.damage.addArea(this.byNode.get(node)?.extent ?? NOWHERE);
  }

  /** Notes where the content lies, given the deferred node's origin and space. */
  placeContent(node: Node, x: number, y: number, space: Space): void {
    const layer = this.byNode.get(node);
    if (layer) layer.extent = node.children[0] ? windowExtent(node.children[0].geometry, x, y, space) : NOWHERE;
  }

  hideContent(node: Node): void {
    this.damageContent(node);
    const layer = this.byNode.get(node);
    if (layer) layer.extent = NOWHERE;
  }

  /** A layer lies outside its ancestors' extents, so a change in what it inherits has to damage it separately. */
  refreshInherited(): void {
    for (const layer of this.inOrder()) {
      const textPaint = textPaintAt(layer.node);
      const shown = isShown(layer.node);
      if (!sameTextPaint(layer.textPaint, textPaint) || layer.shown !== shown) this.damage.addArea(layer.extent);
      layer.textPaint = textPaint;
      layer.shown = shown;
    }
  }

  private enclosing(from: Node | undefined): Layer | undefined {
    for (let node = from; node; node = node.parent) {
      const layer = this.byNode.get(node);
      if (layer) return layer;
    }
    return undefined;
  }
}
