import type { CanvasKit, Image, ImageInfo, MallocObj } from "canvaskit-wasm";
import type { Size } from "../../core/geometry.js";
import { outOfMemory } from "./image-levels.js";

export function rgbaInfo(ck: CanvasKit, { width, height }: Size): ImageInfo {
  const { AlphaType, ColorType, ColorSpace } = ck;
  return { width, height, alphaType: AlphaType.Premul, colorType: ColorType.RGBA_8888, colorSpace: ColorSpace.SRGB };
}

/** Allocates wasm memory for an image of `size`, or throws. */
export function allocate(ck: CanvasKit, size: Size, bytes = size.width * size.height * 4): MallocObj {
  const memory = ck.Malloc(Uint8Array, bytes);
  if (memory.byteOffset === 0) throw outOfMemory(size);
  return memory;
}

/** Copies premultiplied RGBA into wasm memory, where it belongs to no WebGL context and outlives any. */
export function makeImage(ck: CanvasKit, size: Size, pixels: Uint8Array): Image {
  // CanvasKit does not check its own allocation, and would write over the start of the heap.
  ck.Free(allocate(ck, size));
  const image = ck.MakeImage(rgbaInfo(ck, size), pixels, size.width * 4);
  if (image === null) throw outOfMemory(size);
  return image;
}

/** A rough copy of at most `side` pixels a side. It costs the same however large `image` is. */
export function makeThumbnail(ck: CanvasKit, image: Image, side: number): Image | undefined {
  const [width, height] = [Math.min(side, image.width()), Math.min(side, image.height())];
  const surface = ck.MakeSurface(width, height);
  if (!surface) return undefined;
  const source = [0, 0, image.width(), image.height()];
  const paint = new ck.Paint();
  const canvas = surface.getCanvas();
  canvas.clear(ck.TRANSPARENT);
  canvas.drawImageRectOptions(image, source, [0, 0, width, height], ck.FilterMode.Linear, ck.MipmapMode.None, paint);
  const thumbnail = surface.makeImageSnapshot();
  paint.delete();
  surface.dispose();
  return thumbnail;
}
