import type { CanvasKit } from "canvaskit-wasm";
import type { Size } from "../../core/geometry.js";
import { Clip } from "../../core/paint/clip.js";
import { Kind, Primitive } from "../../core/paint/primitive.js";
import { parseSvg } from "../../core/paint/svg-parse.js";
import { parseXml } from "../../core/paint/svg-xml.js";
import type { ImageFile, ImageHost } from "../skia/image.js";
import { type DecodedLevel, type DecodeTarget, outOfMemory, resolveTarget, sizeAt } from "../skia/image-levels.js";
import { allocate, rgbaInfo } from "../skia/image-pixels.js";
import { ShapePainter } from "../skia/shapes.js";

/** Skia decodes at full size only, in wasm memory, which never shrinks. */
const MAX_PIXELS = 8192 * 8192;
const BLACK = 0xff000000;

/** A PNG, JPEG, WebP, GIF, BMP or SVG file; of an animation, the first frame. */
export function openImageFile(ck: CanvasKit, bytes: Uint8Array, host: ImageHost): ImageFile {
  if (bytes.length === 0) throw new Error("Cannot decode the image: the file is empty.");
  const isSvg = /^\s*<(?=.*<svg|svg)/s.test(new TextDecoder().decode(bytes.subarray(0, 4096)));
  const decode = isSvg ? drawSvg : decodeRaster;
  return { host, byteLength: bytes.length, decode: async (target) => decode(ck, bytes, target) };
}

function decodeRaster(ck: CanvasKit, bytes: Uint8Array, target: DecodeTarget): DecodedLevel {
  const copy = ck.Malloc(Uint8Array, bytes.length);
  if (copy.byteOffset === 0)
    throw new RangeError(`Out of memory: there is no room for a file of ${bytes.length} bytes.`);
  ck.Free(copy);
  const encoded = ck.MakeImageFromEncoded(bytes);
  if (encoded === null) {
    throw new Error("Cannot decode the image: it is damaged, or is not a PNG, JPEG, WebP, GIF, BMP or SVG file.");
  }
  const shape = { width: encoded.width(), height: encoded.height(), isVector: false };
  let memory: ReturnType<typeof allocate> | undefined;
  try {
    if (shape.width * shape.height > MAX_PIXELS) {
      throw new RangeError(`The image has ${shape.width}×${shape.height} pixels; the limit is as many as 8192×8192.`);
    }
    memory = allocate(ck, shape);
    // Skia decodes lazily, so damage shows only here.
    if (!encoded.readPixels(0, 0, rgbaInfo(ck, shape), memory)) {
      // It fails in the same way if it has no room for its own copies, of which a turned photo needs two.
      ck.Free(allocate(ck, shape, shape.width * shape.height * 8));
      throw new Error("Cannot decode the image: the file is damaged or cut off.");
    }
    const level = resolveTarget(shape, target);
    return { shape, level, pixels: shrink(memory.toTypedArray() as Uint8Array, shape, sizeAt(shape, level)) };
  } finally {
    encoded.delete();
    if (memory) ck.Free(memory);
  }
}

/** Makes each pixel the mean of the area that it covers. */
function shrink(source: Uint8Array, from: Size, to: Size): Uint8Array {
  if (from.width === to.width && from.height === to.height) return source.slice();
  const result = new Uint8ClampedArray(to.width * to.height * 4);
  const [across, down] = [from.width / to.width, from.height / to.height];
  const row = new Float32Array(from.width * 4);
  for (let y = 0; y < to.height; y++) {
    row.fill(0);
    const [top, bottom] = [y * down, Math.min(from.height, (y + 1) * down)];
    for (let line = Math.floor(top); line < bottom; line++) {
      const weight = (Math.min(line + 1, bottom) - Math.max(line, top)) / (down * across);
      for (let ix = 0, at = line * row.length; ix < row.length; ix++) row[ix] += source[at + ix] * weight;
    }
    for (let ix = 0; ix < to.width * 4; ix++) {
      const left = (ix >> 2) * across;
      const right = Math.min(from.width, left + across);
      let sum = 0;
      for (let x = Math.floor(left); x < right; x++) {
        sum += row[x * 4 + (ix & 3)] * (Math.min(x + 1, right) - Math.max(x, left));
      }
      result[y * to.width * 4 + ix] = sum;
    }
  }
  return new Uint8Array(result.buffer);
}

/** Draws what `parseSvg` can read. */
function drawSvg(ck: CanvasKit, bytes: Uint8Array, target: DecodeTarget): DecodedLevel {
  const text = new TextDecoder().decode(bytes);
  const svg = parseSvg(text);
  const [width, height] = ["width", "height"].map((side) =>
    Number(parseXml(text)?.attributes[side]?.replace("px", "")),
  );
  const ratio = svg.width / svg.height;
  const whole = (length: number): number => Math.max(1, Math.round(length));
  const shape = {
    width: whole(width || height * ratio || svg.width),
    height: whole(height || width / ratio || svg.height),
    isVector: true,
  };
  const level = resolveTarget(shape, target);
  const size = sizeAt(shape, level);
  const memory = allocate(ck, size);
  const surface = ck.MakeRasterDirectSurface(rgbaInfo(ck, size), memory, size.width * 4);
  const shapes = new ShapePainter(ck);
  try {
    if (!surface) throw outOfMemory(size);
    const primitive = Object.assign(new Primitive(new Clip()), { kind: Kind.Svg, svg, color: BLACK });
    primitive.box.set(0, 0, shape.width, shape.height);
    const canvas = surface.getCanvas();
    canvas.clear(ck.TRANSPARENT);
    canvas.scale(size.width / shape.width, size.height / shape.height);
    shapes.draw(canvas, primitive);
    return { shape, level, pixels: (memory.toTypedArray() as Uint8Array).slice() };
  } finally {
    shapes.dispose();
    surface?.delete();
    ck.Free(memory);
  }
}
