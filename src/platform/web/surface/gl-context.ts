import type { Size } from "../../../core/geometry.js";
import { isLeased } from "../canvas-lease.js";

const RESTORE_TIMEOUT = 500;

/** For each canvas whose context we gave up: asks for it back. */
const restorers = /* @__PURE__ */ new WeakMap<HTMLCanvasElement, () => void>();

/** The canvas's WebGL2 context, which may be lost for the moment, or undefined if it cannot have one. */
export function acquireContext(canvas: HTMLCanvasElement): WebGL2RenderingContext | undefined {
  restorers.get(canvas)?.();
  // Skia antialiases by itself, and a frame repaints only what changed.
  const gl = canvas.getContext("webgl2", {
    antialias: false,
    depth: false,
    stencil: true,
    preserveDrawingBuffer: true,
  });
  return gl ?? undefined;
}

/** How much of a canvas of `pixels` can be drawn on. Browsers silently give a smaller buffer than they are asked for. */
export function drawableSize(gl: WebGL2RenderingContext, pixels: Size): Size {
  const viewport: Int32Array | null = gl.getParameter(gl.MAX_VIEWPORT_DIMS);
  const side = Math.min(gl.getParameter(gl.MAX_TEXTURE_SIZE), gl.getParameter(gl.MAX_RENDERBUFFER_SIZE));
  // A lost context has no limits to tell, and an event will follow.
  if (!viewport || gl.isContextLost()) return pixels;
  return {
    width: Math.min(pixels.width, side, viewport[0], gl.drawingBufferWidth),
    height: Math.min(pixels.height, side, viewport[1], gl.drawingBufferHeight),
  };
}

/**
 * Chromium paints a sad face on a canvas whose context is lost. This moves it out of sight, by a finished animation so
 * that the canvas's attributes stay as they are. Returns how to undo it.
 */
export function hideLostContext(canvas: HTMLCanvasElement): () => void {
  const animation = canvas.animate({ objectPosition: "-99999px 0" }, { fill: "forwards" });
  return () => animation.cancel();
}

/**
 * Gives the context up, unless the canvas is mounted again at once. A page may hold only a few, and the browser makes
 * room by taking the oldest, which could be another app's.
 */
export function releaseContext(canvas: HTMLCanvasElement, gl: WebGL2RenderingContext): void {
  queueMicrotask(() => {
    const extension = gl.getExtension("WEBGL_lose_context");
    if (isLeased(canvas) || !extension) return;
    const lost = new Promise((resolve) => {
      const allowRestoring = (event: Event): void => {
        event.preventDefault();
        // The browser notes that restoring is allowed only once the event is over.
        setTimeout(resolve);
      };
      canvas.addEventListener("webglcontextlost", allowRestoring, { once: true });
    });
    const unhide = hideLostContext(canvas);
    restorers.set(canvas, () => {
      restorers.delete(canvas);
      unhide();
      void lost.then(() => gl.isContextLost() && extension.restoreContext());
    });
    extension.loseContext();
  });
}

/** Gets back a context that {@link releaseContext} gave up, so that the first frame is not drawn by the CPU. */
export async function reviveContext(canvas: HTMLCanvasElement): Promise<void> {
  const restore = restorers.get(canvas);
  if (!restore) return;
  restore();
  await new Promise<void>((resolve) => {
    const finish = (): void => {
      clearTimeout(timer);
      canvas.removeEventListener("webglcontextrestored", finish);
      resolve();
    };
    const timer = setTimeout(finish, RESTORE_TIMEOUT);
    canvas.addEventListener("webglcontextrestored", finish);
  });
}
