import type { Color } from "../color/color.js";
import { mixStyleValue, sameStyleValue, TRANSITIONING_FIELDS, type TransitioningField } from "../style/mix.js";
import { Style } from "../style/style.js";
import { showStyle } from "./description.js";
import type { Node } from "./node.js";
import { textPaintAt } from "./text-paint.js";
import type { Tree } from "./tree.js";

/** One field on its way to the value that the resolved style has. */
interface Change {
  readonly from: unknown;
  readonly to: unknown;
  readonly start: number;
  readonly timing: NonNullable<Style["transition"]>;
}

type Changes = Map<TransitioningField, Change>;

/** Eases the styles of boxes with `transition()`. Each step changes only what they show, so nothing renders for it. */
export class Transitions {
  private readonly running = new Map<Node, Changes>();

  constructor(private readonly tree: Tree) {}

  get isRunning(): boolean {
    return this.running.size > 0;
  }

  /** A box that shows `shown` got the style `target`. Returns the style to show now. */
  retarget(node: Node, shown: Style, target: Style): Style {
    const { app, host } = this.tree;
    const timing = target.transition;
    const old = this.running.get(node);
    this.running.delete(node);
    // A box that is new, or was hidden, has shown nothing to start from.
    if (!timing || !node.geometry.isPlaced || app.preferences().reducedMotion) return target;
    const changes: Changes = new Map();
    const start = app.now();
    for (const field of TRANSITIONING_FIELDS) {
      if (!old?.has(field) && sameStyleValue(shown[field], target[field])) continue;
      const to = target[field] ?? this.unset(node, target, field);
      const known = old?.get(field);
      const from = shown[field] ?? this.unset(node, shown, field);
      changes.set(field, known && sameStyleValue(known.to, to) ? known : { from, to, start, timing });
    }
    if (changes.size === 0) return target;
    this.running.set(node, changes);
    host.requestFrame();
    return this.step(node, target, changes);
  }

  /** At the start of a frame. */
  advance(): void {
    for (const [node, changes] of this.running) {
      const target = node.description.resolved?.style;
      if (target) showStyle(node, this.step(node, target, changes));
    }
  }

  /** Ends a retired box's transition, since its next element must not inherit it. */
  cancel(node: Node): void {
    const target = node.description.resolved?.style;
    if (this.running.delete(node) && target) showStyle(node, target);
  }

  private step(node: Node, target: Style, changes: Changes): Style {
    const { app } = this.tree;
    const style = Object.assign(new Style(), target);
    for (const [field, { from, to, start, timing }] of changes) {
      const time = (app.now() - start) / timing.duration;
      if (time >= 1 || app.preferences().reducedMotion) changes.delete(field);
      else (style[field] as unknown) = mixStyleValue(from, to, timing.easing(Math.max(0, time)));
    }
    style.opacity = Math.max(0, Math.min(1, style.opacity));
    if (changes.size > 0) return style;
    this.running.delete(node);
    return target;
  }

  /** The colour that shows where a style sets none; nothing for what is then clear. */
  private unset(node: Node, style: Style, field: TransitioningField): Color | undefined {
    if (field === "borderColor") return this.tree.runtime.theme.border;
    if (field !== "color") return undefined;
    return (style.resetText || !node.parent ? this.tree.rootTextPaint : textPaintAt(node.parent)).color;
  }
}
