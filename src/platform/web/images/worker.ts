// The entry point of `assets/image.worker.js`.
import type { DecodedLevel, DecodeTarget } from "../../skia/image-levels.js";
import { decodeBitmap } from "./decode.js";

export interface DecodeRequest {
  readonly id: number;
  readonly file: Blob | Uint8Array;
  readonly target: DecodeTarget;
}

export interface DecodeReply {
  readonly id: number;
  readonly decoded?: DecodedLevel;
  /** Why there is no result. It is text, because not every browser can clone an error. */
  readonly failure?: string;
}

addEventListener("message", ({ data: { id, file, target } }: MessageEvent<DecodeRequest>) => {
  decodeBitmap(file, target).then(
    (decoded) => postMessage({ id, decoded } satisfies DecodeReply, { transfer: [decoded.pixels.buffer] }),
    (error) => postMessage({ id, failure: String(error) } satisfies DecodeReply),
  );
});
