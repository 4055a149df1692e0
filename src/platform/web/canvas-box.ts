import type { Bounds, Point, Size } from "../../core/geometry.js";
import { layoutParent } from "./dom.js";

/** Where a canvas's pixels are shown. */
export interface CanvasBox {
  /** Of the content box, in the canvas's own CSS pixels. */
  readonly size: Size;
  /** The content box in the viewport, after transforms. */
  readonly onScreen: Bounds;
  /** The left and top padding, in the canvas's own CSS pixels. */
  readonly padding: Point;
}

const NOWHERE: CanvasBox = {
  size: { width: 0, height: 0 },
  onScreen: { x: 0, y: 0, width: 0, height: 0 },
  padding: { x: 0, y: 0 },
};

/** Measures the canvas inside its border and padding. A hidden one is 0 by 0. Forces the page's layout. */
export function measureCanvas(canvas: HTMLCanvasElement): CanvasBox {
  const rect = canvas.getBoundingClientRect();
  if (canvas.getClientRects().length === 0) return NOWHERE;
  const style = getComputedStyle(canvas);
  const pixels = (name: string): number => Number.parseFloat(style.getPropertyValue(name)) || 0;
  const inset = (side: string): number => pixels(`border-${side}-width`) + pixels(`padding-${side}`);
  const axis = (name: string, before: number, after: number, start: number, shown: number): number[] => {
    const length = Math.max(0, pixels(name) - (style.boxSizing === "border-box" ? before + after : 0));
    const zoom = shown / (length + before + after) || 0;
    return [length, start + before * zoom, length * zoom];
  };
  const [width, x, shownWidth] = axis("width", inset("left"), inset("right"), rect.left, rect.width);
  const [height, y, shownHeight] = axis("height", inset("top"), inset("bottom"), rect.top, rect.height);
  const padding = { x: pixels("padding-left"), y: pixels("padding-top") };
  return { size: { width, height }, onScreen: { x, y, width: shownWidth, height: shownHeight }, padding };
}

/**
 * Scrolls the boxes around the canvas as little as shows `area` of its window. A mirror node's `scrollIntoView` would
 * not do, since the mirror does not always scroll with the canvas.
 */
export function scrollPageTo(canvas: HTMLCanvasElement, area: Bounds): void {
  const outerOf = (inner: Element): Element | undefined =>
    getComputedStyle(inner).position === "fixed" ? undefined : layoutParent(inner);
  for (let box = outerOf(canvas); box; box = outerOf(box)) {
    const { size, onScreen } = measureCanvas(canvas);
    const port = box === canvas.ownerDocument.scrollingElement ? undefined : box.getBoundingClientRect();
    const scale = port ? port.width / (box as HTMLElement).offsetWidth : 1;
    const style = getComputedStyle(box);
    const padding = (side: string): number => Number.parseFloat(style.getPropertyValue(`scroll-padding-${side}`)) || 0;
    const along = (at: "x" | "y", length: keyof Size, room: number, before: string, after: string): number => {
      const zoom = onScreen[length] / size[length] / scale;
      const start = (onScreen[at] - (port?.[at] ?? 0)) / scale + area[at] * zoom;
      const [toStart, toEnd] = [start - padding(before), start + area[length] * zoom + padding(after) - room];
      // The median: nothing if the area is inside or covers the box, and otherwise to its nearer edge.
      return Math.max(Math.min(toStart, toEnd), Math.min(0, Math.max(toStart, toEnd)));
    };
    box.scrollBy({
      left: along("x", "width", box.clientLeft + box.clientWidth, "left", "right"),
      top: along("y", "height", box.clientTop + box.clientHeight, "top", "bottom"),
      behavior: "instant",
    });
  }
}
