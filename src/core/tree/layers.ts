import type { Damage } from "./damage.js";
import type { Node } from "./node.js";
import type { Ink } from "./paint.js";

export interface Layer {
  readonly node: Node;
  priority: number;
  /** What it inherited when it was last painted. */
  ink: Ink | undefined;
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
      this.byNode.set(node, { node, priority: effective, ink: undefined, shown: true });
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
    if (node.children[0]) this.damage.addExtent(node.children[0]);
  }

  private enclosing(from: Node | undefined): Layer | undefined {
    for (let node = from; node; node = node.parent) {
      const layer = this.byNode.get(node);
      if (layer) return layer;
    }
    return undefined;
  }
}
