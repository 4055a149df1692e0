import type { AlphaType, CanvasKit, Image, ImageInfo } from "canvaskit-wasm";
import { Signal } from "../../core/app/signal.js";
import type { DecodedImage } from "../../core/host/platform.js";

/** With its copies, a larger picture would exhaust wasm's memory, which takes the whole app down. */
const MAX_PIXELS = 8192 * 8192;

/** A picture whose pixels and mipmaps live in wasm memory, so it belongs to no WebGL context and outlives any. */
export class SkiaImage implements DecodedImage {
  readonly width: number;
  readonly height: number;
  /** Goes up when a better image has arrived, and on disposal. Copies made under an older version are stale. */
  version = 0;
  readonly changed = new Signal();
  private image: Image | undefined;

  constructor(image: Image) {
    this.width = image.width();
    this.height = image.height();
    this.image = image;
  }

  /**
   * The best image at hand for drawing at this size in device pixels. It may have any size, and is valid for the
   * current frame only. Starts decoding a better one if need be.
   */
  imageFor(_width: number, _height: number): Image | undefined {
    return this.image;
  }

  dispose(): void {
    this.version++;
    this.image?.delete();
    this.image = undefined;
  }
}

/** Decodes a PNG, JPEG, WebP, GIF or BMP file; of an animation, the first frame. */
export function decodeImage(ck: CanvasKit, bytes: Uint8Array): DecodedImage {
  if (bytes.length === 0) throw new Error("Cannot decode the image: the file is empty.");
  const encoded = ck.MakeImageFromEncoded(bytes);
  if (encoded === null) {
    throw new Error("Cannot decode the image: it is damaged, or is not a PNG, JPEG, WebP, GIF or BMP file.");
  }
  try {
    requireUsableSize(encoded.width(), encoded.height());
    return premultipliedCopy(ck, encoded);
  } finally {
    encoded.delete();
  }
}

/** Copies rows of RGBA bytes whose colours are not multiplied by their alpha. */
export function imageFromPixels(
  ck: CanvasKit,
  rgba: Uint8Array | Uint8ClampedArray,
  width: number,
  height: number,
): DecodedImage {
  requireUsableSize(width, height);
  if (rgba.length !== width * height * 4) {
    throw new RangeError(
      `An image of ${width}×${height} pixels takes ${width * height * 4} bytes, not ${rgba.length}.`,
    );
  }
  const straight = makeImage(ck, rgbaInfo(ck, width, height, ck.AlphaType.Unpremul), rgba);
  try {
    return premultipliedCopy(ck, straight);
  } finally {
    straight.delete();
  }
}

/** Skia decodes lazily, so damage shows only here. Premultiplying keeps hidden colours out of the mipmaps. */
function premultipliedCopy(ck: CanvasKit, source: Image): SkiaImage {
  const info = rgbaInfo(ck, source.width(), source.height(), ck.AlphaType.Premul);
  const pixels = source.readPixels(0, 0, info);
  if (!(pixels instanceof Uint8Array)) throw new Error("Cannot decode the image: the file is damaged or cut off.");
  const plain = makeImage(ck, info, pixels);
  try {
    return new SkiaImage(plain.makeCopyWithDefaultMipmaps());
  } finally {
    plain.delete();
  }
}

function makeImage(ck: CanvasKit, info: ImageInfo, pixels: Uint8Array | Uint8ClampedArray): Image {
  const image = ck.MakeImage(info, pixels, info.width * 4);
  if (image === null) throw new Error(`There is no memory for an image of ${info.width}×${info.height} pixels.`);
  return image;
}

function rgbaInfo(ck: CanvasKit, width: number, height: number, alphaType: AlphaType): ImageInfo {
  return { width, height, alphaType, colorType: ck.ColorType.RGBA_8888, colorSpace: ck.ColorSpace.SRGB };
}

function requireUsableSize(width: number, height: number): void {
  if (!(Number.isInteger(width) && Number.isInteger(height) && width > 0 && height > 0)) {
    throw new RangeError(`An image's size must be whole numbers above 0, not ${width}×${height}.`);
  }
  if (width * height > MAX_PIXELS) {
    throw new RangeError(`The image has ${width}×${height} pixels; the limit is as many as 8192×8192.`);
  }
}
