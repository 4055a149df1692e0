import { Overlay } from "./overlay.js";

/** Shows `text` over the canvas, which must stay without a context until WebGL is tried. Returns how to remove it. */
export function showPlaceholder(canvas: HTMLCanvasElement, text: string): () => void {
  const overlay = new Overlay(
    canvas,
    "align-content:center;text-align:center;font:14px system-ui,sans-serif;color:#767676",
  );
  overlay.element.setAttribute("role", "status");
  overlay.element.textContent = text;
  overlay.place();
  const observer = new ResizeObserver(() => overlay.place());
  observer.observe(canvas);
  return () => {
    observer.disconnect();
    overlay.dispose();
  };
}
