import type { Point, Size } from "../../../core/geometry.js";
import { type CanvasBox, measureCanvas } from "../canvas-box.js";
import type { Cleanup } from "../dom.js";

/** An event this many milliseconds after the last one starts a new gesture. */
const GESTURE_GAP = 100;
/** How often the canvas is measured while events keep coming, for moves that no observer reports. */
const REFRESH_PERIOD = 1000;

/** Turns events' positions into the window's with a cached box, so that input handlers force no layout. */
export class Locator {
  private box: CanvasBox;
  private zoom = 1;
  private lastEventTime = Number.NEGATIVE_INFINITY;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    cleanup: Cleanup,
  ) {
    this.box = measureCanvas(canvas);
    for (const root of new Set([canvas.ownerDocument, canvas.getRootNode()])) {
      cleanup.listen(root, "scroll", () => this.refresh(), { capture: true, passive: true });
    }
    cleanup.add(() => clearTimeout(this.timer));
  }

  get size(): Size {
    return this.box.size;
  }

  /** Takes a new measurement of the canvas. */
  refresh(box = measureCanvas(this.canvas)): void {
    this.box = box;
    this.zoom = this.canvas.currentCSSZoom ?? 1;
  }

  /** Where in the window a mouse, pointer or drag event on the canvas happened. */
  positionOf(event: MouseEvent): Point {
    const startsGesture = event.isTrusted && event.timeStamp - this.lastEventTime > GESTURE_GAP;
    this.lastEventTime = event.timeStamp;
    // Observers report a move a frame late, and a press must never miss.
    if ((startsGesture || event.type === "pointerdown") && !this.agreesWith(event)) this.refresh();
    this.timer ??= setTimeout(() => {
      this.timer = undefined;
      this.refresh();
    }, REFRESH_PERIOD);
    return this.fromViewport(event);
  }

  /** The browser has just laid the page out to find the event's target, so reading its offset costs no layout. */
  private agreesWith(event: MouseEvent): boolean {
    const { x, y } = this.fromViewport(event);
    const { padding } = this.box;
    // Only pointer events have fractions.
    const tolerance = "pointerId" in event ? 0.1 : 1.5;
    // Browsers differ on whether CSS zoom scales the offset.
    return [1, this.zoom].some(
      (zoom) =>
        Math.abs((x + padding.x) * zoom - event.offsetX) < tolerance &&
        Math.abs((y + padding.y) * zoom - event.offsetY) < tolerance,
    );
  }

  private fromViewport({ clientX, clientY }: MouseEvent): Point {
    const { size, onScreen } = this.box;
    return {
      x: unscale(clientX - onScreen.x, size.width, onScreen.width),
      y: unscale(clientY - onScreen.y, size.height, onScreen.height),
    };
  }
}

function unscale(offset: number, own: number, shown: number): number {
  // Computed lengths are rounded, which must not pass for a scale and blur whole positions.
  return shown === 0 || Math.abs(own - shown) < 0.02 ? offset : (offset * own) / shown;
}
