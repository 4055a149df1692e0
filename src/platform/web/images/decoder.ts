import type { CanvasKit } from "canvaskit-wasm";
import type { DecodedImage, ImageSizeHint } from "../../../core/host/platform.js";
import type { ImageFile, ImageHost } from "../../skia/image.js";
import type { DecodedLevel, DecodeTarget } from "../../skia/image-levels.js";
import { ImageStore } from "../../skia/image-store.js";
import { rasterise } from "./decode.js";
import { ImageWorker } from "./worker-client.js";

/** A hidden page gets no animation frames. */
const FRAME_TIMEOUT_MS = 1000;

/** Decodes pictures in every format that the browser reads, SVG and AVIF included. */
export class ImageDecoder implements ImageHost {
  private readonly worker: ImageWorker;

  constructor(
    private readonly ck: CanvasKit,
    workerUrl: () => string,
    readonly onError: (error: unknown) => void,
  ) {
    this.worker = new ImageWorker(workerUrl);
  }

  open(
    content: Blob | Uint8Array,
    url: string | undefined,
    signal: AbortSignal,
    shownAt?: () => ImageSizeHint | undefined,
  ): Promise<DecodedImage> {
    return ImageStore.of(this.ck).load(new WebImageFile(this, this.worker, content, url), signal, shownAt);
  }

  framesDrawn(): Promise<void> {
    return new Promise((resolve) => {
      setTimeout(resolve, FRAME_TIMEOUT_MS);
      requestAnimationFrame(() => requestAnimationFrame(() => resolve()));
    });
  }

  dispose(): void {
    this.worker.stop();
  }
}

class WebImageFile implements ImageFile {
  readonly byteLength: number;
  private svg: HTMLImageElement | undefined;

  constructor(
    readonly host: ImageHost,
    private readonly worker: ImageWorker,
    private readonly content: Blob | Uint8Array,
    private readonly url: string | undefined,
  ) {
    this.byteLength = content instanceof Blob ? content.size : content.length;
  }

  async decode(target: DecodeTarget): Promise<DecodedLevel> {
    try {
      if (!this.svg) {
        try {
          return await this.worker.decode(this.content, target);
        } catch (error) {
          const blob = new Blob([this.content as BlobPart], { type: "image/svg+xml" });
          if (!/^\s*</.test(await blob.slice(0, 1024).text())) throw error;
          this.svg = await decodeSvg(blob, this.url);
        }
      }
      const { svg } = this;
      // Firefox and Safari give a drawing that names no size a size of 0.
      return rasterise(svg, { width: svg.width || 300, height: svg.height || 150, isVector: true }, target);
    } catch (cause) {
      const name = this.url?.slice(0, 200) ?? "the image's bytes";
      if (/memory|allocat/i.test(String(cause)))
        throw new RangeError(`Out of memory while decoding ${name}.`, { cause });
      throw new Error(`Could not decode ${name}: not a picture in a format that this browser reads.`, { cause });
    }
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
    const blobUrl = URL.createObjectURL(blob);
    return decode(blobUrl).finally(() => URL.revokeObjectURL(blobUrl));
  };
  return url === undefined ? decodeBytes() : decode(url).catch(decodeBytes);
}
