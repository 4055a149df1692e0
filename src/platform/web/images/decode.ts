import type { Size } from "../../../core/geometry.js";
import {
  type DecodedLevel,
  type DecodeTarget,
  type ImageShape,
  outOfMemory,
  premultiply,
  resolveTarget,
  sizeAt,
} from "../../skia/image-levels.js";

// This runs in the image worker, and on the main thread where there is none.

/** A small file may be a large picture, so at most two are held at full size at a time. */
const lanes: Promise<unknown>[] = [];
let nextLane = 0;

/** Decodes with the browser, which turns photos upright, and scales the result to the target. */
export function decodeBitmap(file: Blob | Uint8Array, target: DecodeTarget): Promise<DecodedLevel> {
  const decode = async (): Promise<DecodedLevel> => {
    const bitmap = await createImageBitmap(file instanceof Uint8Array ? new Blob([file as BlobPart]) : file);
    try {
      return rasterise(bitmap, { width: bitmap.width, height: bitmap.height, isVector: false }, target);
    } finally {
      bitmap.close();
    }
  };
  nextLane = 1 - nextLane;
  const decoded = (lanes[nextLane] ?? Promise.resolve()).then(decode);
  lanes[nextLane] = decoded.then(ignore, ignore);
  return decoded;
}

function ignore(): void {}

/** Draws a picture at the target's level, and reads it back. */
export function rasterise(picture: CanvasImageSource, shape: ImageShape, target: DecodeTarget): DecodedLevel {
  const level = resolveTarget(shape, target);
  const { width, height } = sizeAt(shape, level);
  // Browsers skip pixels when they shrink by much at once, so no step shrinks by more than half.
  let factor = 1;
  while (!shape.isVector && Math.max(shape.width / width, shape.height / height) > factor * 2) factor *= 2;
  const sizeOfStep = (): Size => ({
    width: shape.isVector ? width : Math.min(shape.width, width * factor),
    height: shape.isVector ? height : Math.min(shape.height, height * factor),
  });
  let context = drawScaled(picture, sizeOfStep());
  while (factor > 1) {
    factor /= 2;
    const larger = context.canvas;
    context = drawScaled(larger, sizeOfStep());
    // Frees the pixels now, and not at some later garbage collection.
    larger.width = 0;
  }
  const { data } = context.getImageData(0, 0, width, height);
  context.canvas.width = 0;
  return { shape, level, pixels: premultiply(new Uint8Array(data.buffer)) };
}

function drawScaled(picture: CanvasImageSource, size: Size): OffscreenCanvasRenderingContext2D {
  const context = new OffscreenCanvas(size.width, size.height).getContext("2d", { willReadFrequently: true });
  context?.drawImage(picture, 0, 0, size.width, size.height);
  // A canvas that got no memory is lost, and would read back as blank.
  if (!context || context.isContextLost?.()) throw outOfMemory(size);
  return context;
}
