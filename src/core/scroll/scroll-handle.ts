import { type Reader, Signal } from "../app/signal.js";
import { type Bounds, clamp, type Point, type Size } from "../geometry.js";

/** The element that tracks a handle. */
interface Area extends Reader {
  isHovered(): boolean;
  toLocal(position: Point): Point;
  toWindow(bounds: Bounds): Bounds;
}

/**
 * A scroll position, from 0 to `maxOffset()`. Give it to an element with `trackScroll`. A view or a phase that reads
 * it runs again when it changes; nothing else does.
 */
export class ScrollHandle {
  private readonly signal = new Signal();
  private readonly sideways = new Signal();
  private x = 0;
  private y = 0;
  /** The last `setOffset`, kept whole until the next layout, which may have made room for it. */
  private wanted: Point | undefined;
  private viewport: Bounds = { x: 0, y: 0, width: 0, height: 0 };
  private content: Size = { width: 0, height: 0 };
  private area: Area | undefined;
  /** @internal Counts the times that the position was set outright, which ends momentum. */
  jumps = 0;

  /** How far the content is scrolled. */
  offset(): Point {
    this.signal.track();
    return { x: this.x, y: this.y };
  }

  /** The horizontal offset alone, for what should not run again when only the vertical one changes. */
  offsetX(): number {
    this.sideways.track();
    return this.x;
  }

  /** How far it can be scrolled, as of the last layout. */
  maxOffset(): Point {
    this.signal.track();
    return { x: this.maxX(), y: this.maxY() };
  }

  /** The size of the content with the element's padding, as of the last layout. */
  contentSize(): Size {
    this.signal.track();
    return this.content;
  }

  /** The area inside the element's border through which the content is seen, as if nothing were transformed. */
  bounds(): Bounds {
    this.signal.track();
    return this.viewport;
  }

  /** A position in the window, such as the pointer's, in the coordinates of `bounds()`. */
  toLocal(position: Point): Point {
    return this.area?.toLocal(position) ?? position;
  }

  /** The upright rectangle in the window around an area in the coordinates of `bounds()`, once transforms are applied. */
  toWindow(bounds: Bounds): Bounds {
    return this.area?.toWindow(bounds) ?? bounds;
  }

  /** Whether the pointer is over the element that scrolls. */
  isHovered(): boolean {
    this.signal.track();
    return this.area?.isHovered() ?? false;
  }

  /** Scrolls to `offset`, or as near as the next layout allows. `maxOffset().y` means the end, also of new content. */
  setOffset(offset: Point): void {
    if (Number.isNaN(offset.x) || Number.isNaN(offset.y) || typeof (offset.x + offset.y) !== "number") {
      throw new Error(`setOffset(): expected two numbers, got ${offset.x} and ${offset.y}`);
    }
    this.wanted = { x: offset.x, y: offset.y > 0 && offset.y === this.maxY() ? Infinity : offset.y };
    this.moveTo(offset.x, offset.y);
    this.jumped();
  }

  /** Scrolls to the end, also of content that was added just now. */
  scrollToBottom(): void {
    this.setOffset({ x: this.wanted?.x ?? this.x, y: Infinity });
  }

  /** Scrolls by a distance, as the wheel does. Returns whether anything moved. */
  scrollBy(x: number, y: number): boolean {
    if (Number.isNaN(x) || Number.isNaN(y)) throw new Error(`scrollBy(): expected two numbers, got ${x} and ${y}`);
    if (!this.moveTo(this.x + x, this.y + y)) return false;
    this.wanted = undefined;
    this.signal.fire();
    return true;
  }

  /** @internal */
  canScrollBy(x: number, y: number): boolean {
    return clamp(this.x + x, 0, this.maxX()) !== this.x || clamp(this.y + y, 0, this.maxY()) !== this.y;
  }

  /** @internal */
  setExtent(viewport: Bounds, width: number, height: number, area: Area): void {
    this.area = area;
    const resized =
      viewport.width !== this.viewport.width ||
      viewport.height !== this.viewport.height ||
      width !== this.content.width ||
      height !== this.content.height;
    this.viewport = viewport;
    if (resized) this.content = { width, height };
    const moved = this.moveTo(this.wanted?.x ?? this.x, this.wanted?.y ?? this.y);
    // A window that starts hidden has no room yet, and must not lose the position that it was given.
    if (viewport.width > 0 || viewport.height > 0) this.wanted = undefined;
    if (resized || moved) this.signal.fire(area.dependent());
    this.signal.track();
  }

  /** For a subclass: has all that reads the handle run again. */
  protected changed(): void {
    this.signal.fire();
  }

  /** For a subclass: like `changed`, for a new position. It also ends a finger's momentum. */
  protected jumped(): void {
    this.jumps++;
    this.changed();
  }

  private moveTo(x: number, y: number): boolean {
    const nextX = clamp(x, 0, this.maxX());
    const nextY = clamp(y, 0, this.maxY());
    if (nextX === this.x && nextY === this.y) return false;
    if (nextX !== this.x) this.sideways.fire();
    this.x = nextX;
    this.y = nextY;
    return true;
  }

  private maxX(): number {
    return excess(this.content.width, this.viewport.width);
  }

  private maxY(): number {
    return excess(this.content.height, this.viewport.height);
  }
}

/** Content that fits but for the rounding of 32-bit floats does not scroll. */
function excess(content: number, viewport: number): number {
  return content - viewport > 0.01 ? content - viewport : 0;
}
