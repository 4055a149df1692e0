import type { Size } from "../../core/geometry.js";
import type { ImageSizeHint } from "../../core/host/platform.js";

// A picture is decoded at *levels*. Level 0 is its natural size, and each level has twice the pixels of the one below.
// Only vector pictures have levels above 0. The image worker bundles this file, so it imports no code.

/** The largest canvas that every browser will make. */
const MAX_VECTOR_PIXELS = 4096 * 4096;
/** The first decode rests on a guess, so it is kept below this. */
export const MAX_FIRST_PIXELS = 2048 * 2048;

/** A picture's natural size and kind. */
export interface ImageShape extends Size {
  readonly isVector: boolean;
}

/** A level, or the box to choose one for while the natural size is unknown. */
export type DecodeTarget = number | ImageSizeHint;

/** One level of a picture. */
export interface DecodedLevel {
  readonly shape: ImageShape;
  readonly level: number;
  /** Rows of premultiplied RGBA, of the size that `sizeAt` gives. */
  readonly pixels: Uint8Array;
}

export function sizeAt({ width, height }: Size, level: number): Size {
  const scale = 2 ** (level / 2);
  return { width: Math.ceil(width * scale), height: Math.ceil(height * scale) };
}

export function bytesAt(shape: Size, level: number): number {
  const { width, height } = sizeAt(shape, level);
  return width * height * 4;
}

/** The lowest level that is at least `scale` times the natural size, or else the highest there is. */
export function levelFor({ width, height, isVector }: ImageShape, scale: number): number {
  const top = isVector ? Math.floor(Math.log2(MAX_VECTOR_PIXELS / (width * height))) : 0;
  const onePixel = 1 / Math.max(width, height);
  // Adding 0 turns -0 into 0.
  return Math.min(top, Math.ceil(2 * Math.log2(Math.max(scale || 0, onePixel)) - 1e-6)) + 0;
}

/** The highest level, up to `level`, that fits in `bytes`. */
export function levelWithin(shape: Size, level: number, bytes: number): number {
  while (bytesAt(shape, level) > Math.max(4, bytes)) level--;
  return level;
}

export function resolveTarget(shape: ImageShape, target: DecodeTarget): number {
  if (typeof target === "number") return target;
  const scale = (target.fit === "contain" ? Math.min : Math.max)(
    target.width / shape.width,
    target.height / shape.height,
  );
  return levelWithin(shape, levelFor(shape, scale), MAX_FIRST_PIXELS * 4);
}

export function outOfMemory({ width, height }: Size): RangeError {
  return new RangeError(`Out of memory: there is no room for an image of ${width}×${height} pixels.`);
}

/** Multiplies RGBA colours by their alpha, in place, so that hidden colours do not bleed when it is scaled. */
export function premultiply(rgba: Uint8Array): Uint8Array {
  for (let at = 0; at < rgba.length; at += 4) {
    const alpha = rgba[at + 3];
    if (alpha === 255) continue;
    for (let ix = at; ix < at + 3; ix++) rgba[ix] = (rgba[ix] * alpha + 127) / 255;
  }
  return rgba;
}
