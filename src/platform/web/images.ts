import type { CanvasKit } from "canvaskit-wasm";
import type { DecodedImage, ImageSource } from "../../core/host/platform.js";
import { imageFromPixels } from "../skia/image.js";
import { fetchBytes } from "./assets.js";

/** Decodes with the browser, which works off the main thread, turns photos upright, and also reads SVG and AVIF. */
export async function loadImage(ck: CanvasKit, source: ImageSource, signal: AbortSignal): Promise<DecodedImage> {
  const url = typeof source === "string" || source instanceof URL ? String(source) : undefined;
  const blob = new Blob([url === undefined ? (source as BlobPart) : await fetchBytes(url, signal)]);
  const picture = await createImageBitmap(blob)
    .catch(() => decodeSvg(blob, url))
    .catch((cause) => {
      const name = url === undefined ? "the image's bytes" : url.slice(0, 200);
      throw new Error(`Could not decode ${name}: not a picture in a format that this browser reads.`, { cause });
    });
  try {
    signal.throwIfAborted();
    const { width, height } = picture;
    const context = new OffscreenCanvas(width, height).getContext("2d", { willReadFrequently: true });
    if (!context) throw new Error(`A picture of ${width} by ${height} pixels is too large to decode.`);
    context.drawImage(picture, 0, 0, width, height);
    return imageFromPixels(ck, new Uint8Array(context.getImageData(0, 0, width, height).data.buffer), width, height);
  } finally {
    if ("close" in picture) picture.close();
  }
}

/** Only an image element reads SVG. The file's own URL comes first, since a page's policy may forbid blob URLs. */
async function decodeSvg(blob: Blob, url: string | undefined): Promise<HTMLImageElement> {
  if (!(await blob.text()).includes("<svg")) throw new Error("It is no SVG either.");
  const decode = async (src: string): Promise<HTMLImageElement> => {
    const image = Object.assign(new Image(), { crossOrigin: "anonymous", src });
    await image.decode();
    return image;
  };
  const decodeBytes = (): Promise<HTMLImageElement> => {
    const blobUrl = URL.createObjectURL(new Blob([blob], { type: "image/svg+xml" }));
    return decode(blobUrl).finally(() => URL.revokeObjectURL(blobUrl));
  };
  return url === undefined ? decodeBytes() : decode(url).catch(decodeBytes);
}
