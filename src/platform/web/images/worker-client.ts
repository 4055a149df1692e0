import type { DecodedLevel, DecodeTarget } from "../../skia/image-levels.js";
import { decodeBitmap } from "./decode.js";
import type { DecodeReply, DecodeRequest } from "./worker.js";

/**
 * Decodes in a worker, since browsers scale and read back on the calling thread. Where the page may not start one, as
 * when the assets are on another origin, it does the same work on the main thread.
 */
export class ImageWorker {
  private worker: Worker | undefined;
  private isStopped = false;
  private nextId = 0;
  /** Each is called with the reply, or with nothing if the worker has stopped. */
  private readonly waiting = new Map<number, (reply?: DecodeReply) => void>();

  constructor(private readonly url: () => string) {}

  async decode(file: Blob | Uint8Array, target: DecodeTarget): Promise<DecodedLevel> {
    const worker = this.start();
    const id = this.nextId++;
    worker?.postMessage({ id, file, target } satisfies DecodeRequest);
    const reply = worker && (await new Promise<DecodeReply | undefined>((resolve) => this.waiting.set(id, resolve)));
    this.waiting.delete(id);
    if (!reply) return decodeBitmap(file, target);
    if (!reply.decoded) throw new Error(reply.failure);
    return reply.decoded;
  }

  stop(): void {
    this.isStopped = true;
    this.worker?.terminate();
    this.worker = undefined;
    for (const answer of this.waiting.values()) answer();
  }

  private start(): Worker | undefined {
    if (this.worker || this.isStopped) return this.worker;
    try {
      this.worker = new Worker(this.url());
      this.worker.onmessage = ({ data }: MessageEvent<DecodeReply>) => this.waiting.get(data.id)?.(data);
      this.worker.onmessageerror = this.worker.onerror = (event: Event) => {
        event.preventDefault();
        this.stop();
      };
    } catch {
      this.stop();
    }
    return this.worker;
  }
}
