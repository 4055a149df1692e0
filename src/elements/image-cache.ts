import type { App, DecodedImage, Entity, ImageSizeHint, ImageSource } from "../core/index.js";

/**
 * Pictures that nothing shows are kept up to these limits, for when a list scrolls back to them. Their pixels come
 * under the platform's budget; these bound their files, whose size goes roughly with the natural pixel count.
 */
const MAX_IDLE_PIXELS = 128_000_000;
const MAX_IDLE_COUNT = 1024;

/** An element that shows a picture. */
export interface ImageUser {
  sizeHint(): ImageSizeHint | undefined;
}

/** One picture. Its entity notifies when it has loaded or failed. */
export class LoadedImage {
  image: DecodedImage | undefined;
  error: Error | undefined;
  readonly users = new Set<ImageUser>();

  /** The largest box that it is to be shown in. */
  sizeHint(): ImageSizeHint | undefined {
    let largest: ImageSizeHint | undefined;
    for (const user of this.users) {
      const hint = user.sizeHint();
      if (hint && (!largest || hint.width + hint.height > largest.width + largest.height)) largest = hint;
    }
    return largest;
  }
}

/** Shares each picture among the elements that show it. */
export class ImageCache {
  private readonly entries = new Map<unknown, Entity<LoadedImage>>();
  /** Oldest first. */
  private readonly idle = new Map<unknown, number>();
  private idlePixels = 0;

  static of(cx: App): ImageCache {
    if (!cx.hasGlobal(ImageCache)) cx.setGlobal(new ImageCache());
    return cx.global(ImageCache);
  }

  acquire(source: ImageSource, user: ImageUser, cx: App): Entity<LoadedImage> {
    const key = keyOf(source);
    const entry = this.entries.get(key) ?? load(source, cx);
    this.entries.set(key, entry);
    this.leaveIdle(key);
    entry.read(cx).users.add(user);
    return entry;
  }

  release(source: ImageSource, user: ImageUser, cx: App): void {
    const key = keyOf(source);
    const entry = this.entries.get(key);
    const state = entry && !entry.released ? entry.read(cx) : undefined;
    if (!state?.users.delete(user) || state.users.size > 0) return;
    if (!state.image) {
      this.drop(key);
      return;
    }
    const pixels = state.image.width * state.image.height;
    this.idle.set(key, pixels);
    this.idlePixels += pixels;
    while (this.idlePixels > MAX_IDLE_PIXELS || this.idle.size > MAX_IDLE_COUNT)
      this.drop(this.idle.keys().next().value);
  }

  private drop(key: unknown): void {
    this.entries.get(key)?.release();
    this.entries.delete(key);
    this.leaveIdle(key);
  }

  private leaveIdle(key: unknown): void {
    this.idlePixels -= this.idle.get(key) ?? 0;
    this.idle.delete(key);
  }
}

export function keyOf(source: ImageSource): unknown {
  return source instanceof URL ? source.href : source;
}

function load(source: ImageSource, app: App): Entity<LoadedImage> {
  return app.new<LoadedImage>((cx) => {
    const loaded = new LoadedImage();
    cx.onRelease((state) => state.image?.dispose());
    cx.spawn(async (entry, task) => {
      const result = await app
        .loadImage(source, task.signal, () => loaded.sizeHint())
        .then(
          (image) => ({ image }),
          (cause: unknown) => ({ image: undefined, error: cause instanceof Error ? cause : new Error(String(cause)) }),
        );
      const stored = entry.update(task, (state) => {
        Object.assign(state, result);
        cx.notify();
      });
      if (!stored.ok) result.image?.dispose();
    });
    return loaded;
  });
}
