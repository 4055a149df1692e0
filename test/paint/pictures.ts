import type { CanvasKit } from "canvaskit-wasm";
import type { SkiaImage } from "../../src/platform/skia/image.js";
import { premultiply } from "../../src/platform/skia/image-levels.js";
import { ImageStore } from "../../src/platform/skia/image-store.js";

/** A picture that is ready at once, from rows of RGBA bytes whose colours are not multiplied by their alpha. */
export function imageFromPixels(ck: CanvasKit, rgba: ArrayLike<number>, width: number, height: number): SkiaImage {
  const decoded = { shape: { width, height, isVector: false }, level: 0, pixels: premultiply(Uint8Array.from(rgba)) };
  const host = { framesDrawn: async () => {}, onError: () => {} };
  return new ImageStore(ck).add({ host, byteLength: 0, decode: async () => decoded }, decoded);
}
