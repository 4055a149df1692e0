import type { CanvasKit } from "canvaskit-wasm";
import type { DecodedImage, ImageSizeHint, ImageSource } from "../../../core/host/platform.js";
import { fetchBytes } from "../assets.js";
import type { ImageDecoder } from "./decoder.js";

/** A larger file is kept as a blob, which the browser can move to disk and pass to the worker without a copy. */
const MAX_PLAIN_BYTES = 64 * 1024;

/** Fetches pictures, and with the first one the code that decodes them, which an app without any need not download. */
export class ImageLoader {
  private decoder: ImageDecoder | undefined;
  private isDisposed = false;

  constructor(
    private readonly ck: CanvasKit,
    private readonly workerUrl: () => string,
    private readonly onError: (error: unknown) => void,
  ) {}

  async load(
    source: ImageSource,
    signal: AbortSignal,
    shownAt?: () => ImageSizeHint | undefined,
  ): Promise<DecodedImage> {
    const isUrl = typeof source === "string" || source instanceof URL;
    const [content, { ImageDecoder }] = await Promise.all([
      isUrl ? fetchBytes(String(source), signal).then(snapshot) : snapshot(source),
      import("./decoder.js"),
    ]);
    this.decoder ??= new ImageDecoder(this.ck, this.workerUrl, this.onError);
    if (this.isDisposed) this.decoder.dispose();
    return this.decoder.open(content, isUrl ? String(source) : undefined, signal, shownAt);
  }

  dispose(): void {
    this.isDisposed = true;
    this.decoder?.dispose();
  }
}

/** The file is decoded again later, by when the caller may have reused its buffer. */
function snapshot(content: Uint8Array | ArrayBuffer | Blob): Blob | Uint8Array {
  if (!("byteLength" in content) || content.byteLength > MAX_PLAIN_BYTES) return new Blob([content as BlobPart]);
  return ArrayBuffer.isView(content)
    ? new Uint8Array(content.buffer, content.byteOffset, content.byteLength).slice()
    : new Uint8Array(content.slice(0));
}
