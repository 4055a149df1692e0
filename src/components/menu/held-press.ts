import type { MouseMoveEvent, Point } from "../../core/index.js";

/** A menu can open under the pointer, so a hand that slips while it clicks must not choose. */
const MIN_DRAG = 12;

/** The press that opened a menu, or the last one inside it. Dragged to an item and released, it chooses that item. */
export class HeldPress {
  private dragged = false;
  /** The item under the press. A release on that item is a click, not a drag. */
  private item: object | undefined;

  constructor(private start: Point) {}

  down(position: Point, item: object): void {
    this.start = position;
    this.item = item;
    this.dragged = false;
  }

  move({ position, pressedButton }: MouseMoveEvent): void {
    const far = Math.hypot(position.x - this.start.x, position.y - this.start.y) >= MIN_DRAG;
    this.dragged = pressedButton !== undefined && (this.dragged || far);
  }

  /** Ends the press, and says whether that chooses `item`. */
  up(item: object): boolean {
    const chooses = this.dragged && item !== this.item;
    this.dragged = false;
    return chooses;
  }
}
