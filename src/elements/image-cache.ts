import type { App, DecodedImage, Entity, ImageSource } from "../core/index.js";

/** Pictures that nothing shows are kept up to these limits, for when a list scrolls back to them. */
const MAX_IDLE_PIXELS = 16_000_000;
const MAX_IDLE_COUNT = 256;

/** One picture. Its entity notifies when it has loaded or failed. */
export class LoadedImage {
  image: DecodedImage | undefined;
  error: Error | undefined;
  users = 0;
}

/** Shares each picture among the elements that show it. */
export class ImageCache {
  private readonly entries = new Map<unknown, Entity<LoadedImage>>();
  /** Oldest first. */
  private readonly idle = new Map<unknown, number>();

  static of(cx: App): ImageCache {
    if (!cx.hasGlobal(ImageCache)) cx.setGlobal(new ImageCache());
    return cx.global(ImageCache);
  }

  acquire(source: ImageSource, cx: App): Entity<LoadedImage> {
    const key = keyOf(source);
    const entry = this.entries.get(key) ?? load(source, cx);
    this.entries.set(key, entry);
    this.idle.delete(key);
    entry.read(cx).users++;
    return entry;
  }

  release(source: ImageSource, cx: App): void {
    const key = keyOf(source);
    const entry = this.entries.get(key);
    const state = entry && !entry.released ? entry.read(cx) : undefined;
    if (!state || --state.users > 0) return;
    if (!state.image) {
      this.drop(key);
      return;
    }
    this.idle.set(key, state.image.width * state.image.height);
    let pixels = [...this.idle.values()].reduce((sum, count) => sum + count, 0);
    for (const [oldest, count] of this.idle) {
      if (pixels <= MAX_IDLE_PIXELS && this.idle.size <= MAX_IDLE_COUNT) break;
      pixels -= count;
      this.drop(oldest);
    }
  }

  private drop(key: unknown): void {
    this.entries.get(key)?.release();
    this.entries.delete(key);
    this.idle.delete(key);
  }
}

export function keyOf(source: ImageSource): unknown {
  return source instanceof URL ? source.href : source;
}

function load(source: ImageSource, app: App): Entity<LoadedImage> {
  return app.new<LoadedImage>((cx) => {
    cx.onRelease((state) => state.image?.dispose());
    cx.spawn(async (entry, task) => {
      const result = await app.loadImage(source, task.signal).then(
        (image) => ({ image }),
        (cause: unknown) => ({ image: undefined, error: cause instanceof Error ? cause : new Error(String(cause)) }),
      );
      const stored = entry.update(task, (state) => {
        Object.assign(state, result);
        cx.notify();
      });
      if (!stored.ok) result.image?.dispose();
    });
    return new LoadedImage();
  });
}
