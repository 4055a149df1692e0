import {
  type Anchor,
  type Bounds,
  clamp,
  type Element,
  type ElementNode,
  type IntoElement,
  type Point,
  type Size,
  type Window,
} from "../core/index.js";
import { type Div, vFlex } from "./div.js";
import { localArea, localViewport } from "./local-area.js";

/** An {@link Anchor}, or for content beside its target, the side that touches it and the edge that lines up. */
export type Placement =
  Anchor | "left-top" | "left-center" | "left-bottom" | "right-top" | "right-center" | "right-bottom";

const PLACEMENT = /^((top|bottom)-(left|center|right)|(left|right)-(top|center|bottom))$/;
const MIN_CUT_HEIGHT = 120;

/** One axis of the target, the content and the window. */
interface Span {
  readonly start: number;
  readonly end: number;
  readonly length: number;
  readonly min: number;
  readonly max: number;
}

/**
 * Content that takes no room, placed against its parent's box or a point, and kept inside the window: it flips to
 * the other side where that has more room, and shifts otherwise. Content that is still too tall is made to shrink, so
 * give it `overflowYScroll()`. Wrap the whole in `deferred` to escape clips.
 */
export class Anchored implements Element {
  private readonly content: IntoElement[] = [];
  private placement: Placement = "top-left";
  private target: Bounds | undefined;
  private shift: Point = { x: 0, y: 0 };
  private spacing = 0;
  private margin = 0;
  private matchesWidth = false;
  private follows = false;

  /** Adds content. */
  child(child: IntoElement): this {
    this.content.push(child);
    return this;
  }

  /** The content's own corner that touches the target: `TopLeft`, the default, opens below it with left edges level. */
  anchor(placement: Placement): this {
    if (!PLACEMENT.test(placement)) {
      throw new Error(
        `anchor(): expected a corner such as "top-left" or "bottom-center", got ${JSON.stringify(placement)}`,
      );
    }
    this.placement = placement;
    return this;
  }

  /** A point or rectangle in the window to place against, instead of the parent's box. */
  position(target: Point | Bounds): this {
    if (!Number.isFinite(target.x + target.y))
      throw new Error(`position(): expected a point, got ${target.x} and ${target.y}`);
    this.target = { width: 0, height: 0, ...target };
    return this;
  }

  /** With `position`: has the target move along with the parent from where that is when the content appears. */
  followParent(follows = arguments.length === 0): this {
    this.follows = follows;
    return this;
  }

  /** Pixels between the target and the content, on whichever side it opens. */
  gap(pixels: number): this {
    this.spacing = pixels;
    return this;
  }

  /** Moves the target by so many pixels. */
  offset(shift: Point): this {
    this.shift = shift;
    return this;
  }

  /** Pixels to keep from the window's edges. */
  snapToWindowWithMargin(pixels: number): this {
    this.margin = pixels;
    return this;
  }

  /** Makes the content at least as wide as the target. */
  matchWidth(matches = arguments.length === 0): this {
    this.matchesWidth = matches;
    return this;
  }

  /** Leaves the parent's layout. */
  requestLayout(node: ElementNode): void {
    node.coverParent();
  }

  /** Lays the content out, no larger than there is room for, and places it. */
  prepaint(node: ElementNode, window: Window): void {
    const parent = node.bounds;
    const given = this.target ? localArea(node, this.target) : parent;
    const start = this.follows && this.target ? node.state(Anchored, () => parent) : parent;
    const target = {
      ...given,
      x: given.x + this.shift.x + parent.x - start.x,
      y: given.y + this.shift.y + parent.y - start.y,
    };
    const viewport = localViewport(node, window);
    const { margin, spacing } = this;
    const [side, alignment] = this.placement.split("-");
    const beside = side === "left" || side === "right";
    const spans = (content: Size): [Span, Span] => [
      {
        start: target.x,
        end: target.x + target.width,
        length: content.width,
        min: viewport.x + margin,
        max: viewport.x + viewport.width - margin,
      },
      {
        start: target.y,
        end: target.y + target.height,
        length: content.height,
        min: viewport.y + margin,
        max: viewport.y + viewport.height - margin,
      },
    ];

    const render = (): Div => vFlex().children(this.content);
    let item = node.item(0, render);
    const wanted = this.matchesWidth ? Math.max(item.width, target.width) : item.width;
    const fitting = Math.min(wanted, Math.max(0, viewport.width - margin * 2));
    const width = fitting === item.width ? undefined : fitting;
    if (width !== undefined) item = node.item(0, render, width);
    const [x, y] = spans(item);
    const main = beside ? x : y;
    const roomAfter = main.max - main.end - spacing;
    const roomBefore = main.start - spacing - main.min;
    const prefersAfter = side === "top" || side === "left";
    const [preferred, other] = prefersAfter ? [roomAfter, roomBefore] : [roomBefore, roomAfter];
    const after = (main.length <= preferred || preferred >= other) === prefersAfter;

    // Content that fits on neither side is cut down to the roomier one, unless that would leave too little of it.
    const fullHeight = Math.max(0, y.max - y.min);
    const room = after ? roomAfter : roomBefore;
    const maxHeight = beside || room < MIN_CUT_HEIGHT ? fullHeight : Math.min(room, fullHeight);
    if (item.height > maxHeight) item = node.item(0, render, width, maxHeight);
    const [across, down] = spans(item);
    const along = (span: Span): number =>
      keepInside(after ? span.end + spacing : span.start - spacing - span.length, span);
    item.place(
      Math.round(beside ? along(across) : align(across, alignment)),
      Math.round(beside ? align(down, alignment) : along(down)),
    );
  }
}

/** Makes an {@link Anchored}. */
export function anchored(): Anchored {
  return new Anchored();
}

function keepInside(position: number, { length, min, max }: Span): number {
  return clamp(position, min, max - length);
}

/** Lines the content up with the target, or with the target's other edge where only that fits. */
function align(span: Span, alignment: string): number {
  const { start, end, length, min, max } = span;
  if (alignment === "center") return keepInside((start + end - length) / 2, span);
  const [preferred, other] =
    alignment === "left" || alignment === "top" ? [start, end - length] : [end - length, start];
  const fits = (position: number): boolean => position >= min && position + length <= max;
  return keepInside(!fits(preferred) && fits(other) ? other : preferred, span);
}
