import type { Image } from "canvaskit-wasm";
import { Signal } from "../../core/app/signal.js";
import type { DecodedImage } from "../../core/host/platform.js";
import {
  bytesAt,
  type DecodedLevel,
  type DecodeTarget,
  type ImageShape,
  levelFor,
  levelWithin,
} from "./image-levels.js";
import type { ImageStore } from "./image-store.js";

/** A level up to this size also serves all smaller sizes, through mipmaps. That is cheaper than decoding again. */
const MAX_SHARED_BYTES = 512 * 512 * 4;

/** What the store needs from the platform that loaded a picture. */
export interface ImageHost {
  /** Resolves once the frames that are due have been drawn. */
  framesDrawn(): Promise<void>;
  onError(error: unknown): void;
}

/** An encoded picture, which can be decoded any number of times. */
export interface ImageFile {
  readonly host: ImageHost;
  /** Of the encoded file. */
  readonly byteLength: number;
  decode(target: DecodeTarget): Promise<DecodedLevel>;
}

/** The pixels of one level. */
export interface Resident {
  readonly image: Image;
  readonly bytes: number;
  /** The store's clock when it was last drawn. */
  usedAt: number;
}

/** Tells the store when a node that painted the picture changes or goes. */
class PaintSignal extends Signal {
  constructor(private readonly store: ImageStore) {
    super();
  }

  override forget(...args: Parameters<Signal["forget"]>): void {
    super.forget(...args);
    this.store.demandChanged();
  }
}

/** A picture that is decoded at the sizes at which it is drawn. `width` and `height` are its natural size. */
export class SkiaImage implements DecodedImage, ImageShape {
  readonly width: number;
  readonly height: number;
  readonly isVector: boolean;
  /** Goes up when the picture must be asked for again, and on disposal. Copies of an older version are stale. */
  version = 0;
  readonly changed: Signal;
  /** By level. Only the store writes to this and to the next three. */
  readonly levels = new Map<number, Resident>();
  /** The level that waits to be decoded. One is enough, since its arrival makes every user ask again. */
  queued: number | undefined = undefined;
  decoding: number | undefined = undefined;
  /** The lowest level that could not be decoded. */
  failedLevel = Infinity;

  constructor(
    private readonly store: ImageStore,
    shape: ImageShape,
    /** Absent once disposed of. */
    public file: ImageFile | undefined,
  ) {
    this.width = shape.width;
    this.height = shape.height;
    this.isVector = shape.isVector;
    this.changed = new PaintSignal(store);
  }

  /**
   * The best image at hand for drawing at this size in device pixels. It may have any size, and is valid for the
   * current frame only. Starts decoding a better one if need be.
   */
  imageFor(width: number, height: number): Image | undefined {
    if (!this.file) return undefined;
    const wanted = levelFor(this, Math.max(width / this.width, height / this.height));
    const level = this.store.ask(this, wanted);
    const resident = this.levels.get(this.nearest(level) ?? level);
    if (resident) resident.usedAt = this.store.tick();
    return resident?.image;
  }

  /** The level to draw in place of `wanted`, when none may take more than `maxBytes`. */
  choose(wanted: number, maxBytes: number): number {
    const level = levelWithin(this, wanted, maxBytes);
    const nearest = this.nearest(level) ?? level;
    return nearest > level && bytesAt(this, nearest) <= Math.min(maxBytes, MAX_SHARED_BYTES) ? nearest : level;
  }

  /** Has all that shows the picture paint it again. */
  invalidate(): void {
    this.version++;
    this.changed.fire();
  }

  dispose(): void {
    if (!this.file) return;
    this.file = undefined;
    this.version++;
    this.store.remove(this);
  }

  /** The lowest resident level from `level` up, or else the highest. */
  private nearest(level: number): number | undefined {
    let best: number | undefined;
    for (const other of this.levels.keys()) {
      if (best === undefined || (best < level ? other > best : other >= level && other < best)) best = other;
    }
    return best;
  }
}
