import { type CanvasBox, measureCanvas } from "./canvas-box.js";
import { BARE_BOX, Cleanup, createElement, layoutParent, setAttribute, viewOf } from "./dom.js";

/**
 * An element that lies exactly on a canvas's content box and clips what it holds. It is the canvas's next sibling,
 * because a canvas's own children are not laid out, and it takes no part in the page's layout.
 */
export class Overlay {
  readonly element: HTMLDivElement;
  private readonly cleanup = new Cleanup();
  private moveObserver: IntersectionObserver | undefined;
  private readonly placed = { left: 0, top: 0, scaleX: 1, scaleY: 1 };

  constructor(
    private readonly canvas: HTMLCanvasElement,
    css: string,
    private readonly onMeasured?: (box: CanvasBox) => void,
  ) {
    const page = canvas.ownerDocument;
    this.element = createElement(
      page,
      "div",
      `${BARE_BOX}left:0;top:0;right:auto;bottom:auto;overflow:clip;contain:strict;transform-origin:0 0;${css}`,
    );
    const follow = (): void => {
      if (this.element.style.position === "fixed") this.place();
    };
    for (const root of new Set([page, canvas.getRootNode()])) {
      this.cleanup.listen(root, "scroll", follow, { capture: true, passive: true });
    }
    if (page.defaultView) this.cleanup.listen(page.defaultView, "resize", () => this.place());
  }

  /** Whether it was beside a displayed canvas when last placed, and still has the same parent. */
  get isShown(): boolean {
    const { parentNode, style } = this.element;
    return parentNode === this.canvas.parentNode && style.display === "block" && style.visibility === "";
  }

  /** Moves onto the canvas. Afterwards it follows moves by itself, but not changes of size. */
  place(): void {
    const { canvas, element, placed } = this;
    const { style } = element;
    this.moveObserver?.disconnect();
    if (!canvas.parentNode) {
      element.remove();
      return;
    }
    if (element.parentNode !== canvas.parentNode) canvas.after(element);
    setAttribute(element, "slot", canvas.getAttribute("slot"));
    const box = measureCanvas(canvas);
    this.onMeasured?.(box);
    const { size, onScreen } = box;
    const isShown = onScreen.width > 0 && onScreen.height > 0;
    style.display = isShown ? "block" : "none";
    if (!isShown) return;

    const canvasStyle = getComputedStyle(canvas);
    style.position = canvasStyle.position === "fixed" || wouldEscapeClip(canvas) ? "fixed" : "absolute";
    style.zIndex = canvasStyle.zIndex;
    style.visibility = canvasStyle.visibility === "visible" ? "" : "hidden";
    style.width = `${size.width}px`;
    style.height = `${size.height}px`;

    // Correcting by the measured error works whatever the containing block is and however it is scaled.
    const rect = element.getBoundingClientRect();
    if (rect.width === 0 || rect.height === 0) return;
    const errors = [
      onScreen.x - rect.x,
      onScreen.y - rect.y,
      onScreen.width - rect.width,
      onScreen.height - rect.height,
    ];
    if (errors.some((error) => Math.abs(error) > 0.05)) {
      placed.left += (errors[0] * size.width * placed.scaleX) / rect.width;
      placed.top += (errors[1] * size.height * placed.scaleY) / rect.height;
      if (Math.abs(errors[2]) > 0.05) placed.scaleX *= onScreen.width / rect.width;
      if (Math.abs(errors[3]) > 0.05) placed.scaleY *= onScreen.height / rect.height;
      style.left = `${placed.left}px`;
      style.top = `${placed.top}px`;
      style.transform = `scale(${placed.scaleX},${placed.scaleY})`;
    }
    this.watchForMove(1);
  }

  dispose(): void {
    this.moveObserver?.disconnect();
    this.cleanup.run();
    this.element.remove();
  }

  /** No event says that an element moved, but it then overlaps its old place less, and that needs no polling. */
  private watchForMove(overlap: number): void {
    const page = this.canvas.ownerDocument;
    const old = this.canvas.getBoundingClientRect();
    const viewport = page.compatMode === "BackCompat" ? page.body : page.documentElement;
    const insets = [old.top, viewport.clientWidth - old.right, viewport.clientHeight - old.bottom, old.left];
    const margin = 0.5 / Math.max(old.width, old.height, 1);
    this.moveObserver?.disconnect();
    this.moveObserver = new (viewOf(this.canvas).IntersectionObserver)(
      (entries) => {
        const now = this.canvas.getBoundingClientRect();
        const ratio = entries.filter(({ target }) => target === this.canvas).pop()?.intersectionRatio ?? overlap;
        const hasMoved = now.x !== old.x || now.y !== old.y || now.width !== old.width || now.height !== old.height;
        if (hasMoved || this.element.parentNode !== this.canvas.parentNode) this.place();
        else if (Math.abs(ratio - overlap) > margin) this.watchForMove(ratio);
      },
      {
        root: page,
        rootMargin: insets.map((inset) => `${-Math.floor(inset)}px`).join(" "),
        threshold: [Math.max(0, overlap - margin), Math.min(1, overlap + margin)],
      },
    );
    this.moveObserver.observe(this.canvas);
    // A canvas can get a new parent in the same place, and this element then goes with the old one.
    this.moveObserver.observe(this.element);
  }
}

/** Whether an absolute sibling would stay behind when an ancestor scrolls, and so make the page grow. */
function wouldEscapeClip(canvas: Element): boolean {
  for (let box = layoutParent(canvas); box && box !== canvas.ownerDocument.body; box = layoutParent(box)) {
    const style = getComputedStyle(box);
    if (style.position !== "static" || style.transform !== "none") return false;
    if (style.overflow !== "visible") return true;
  }
  return false;
}
