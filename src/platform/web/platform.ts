import type { Clock, Platform } from "../../core/host/platform.js";
import { FIRST_FONT, SkiaTextSystem } from "../skia/text/text-system.js";
import { Assets, fetchBytes } from "./assets.js";
import { CanvasLease } from "./canvas-lease.js";
import { Cleanup } from "./dom.js";
import { ImageLoader } from "./images/loader.js";
import { showPlaceholder } from "./placeholder.js";
import { Preferences } from "./preferences.js";
import { promptForFiles, readClipboard, saveFile, writeClipboard } from "./services.js";
import { reviveContext } from "./surface/gl-context.js";
import { WebWindow } from "./window.js";

/** How {@link createWebPlatform} starts. */
export interface WebPlatformOptions {
  /** Where the package's `dist/assets/` is served. */
  readonly assetsUrl?: string | URL;
  onError(error: unknown): void;
  /** The text to show while loading, or `false` for none. */
  readonly placeholder?: string | false;
  readonly fastPaths?: boolean;
}

const clock: Clock = {
  now: () => performance.now(),
  setTimeout(callback, delay) {
    // A delay beyond 32 bits would fire at once.
    const timer = setTimeout(callback, Math.min(delay, 2 ** 31 - 1));
    return () => clearTimeout(timer);
  },
};

/** Loads what an app needs to draw in a browser, and reserves `canvas` for its first window. */
export async function createWebPlatform(canvas: HTMLCanvasElement, options: WebPlatformOptions): Promise<Platform> {
  const { fastPaths = true } = options;
  const assets = new Assets(options.assetsUrl);
  let firstLease: CanvasLease | undefined = new CanvasLease(requireCanvas(canvas));
  const cleanup = new Cleanup();
  const loading = new Cleanup();
  cleanup.add(() => firstLease?.end());
  try {
    // The downloads start before Yoga, which keeps the thread busy unpacking itself.
    const files = Promise.all([assets.canvasKit(), assets.loadShared(FIRST_FONT), assets.harfBuzz(), assets.yoga()]);
    const { placeholder = "Loading…" } = options;
    if (placeholder && firstLease.isFirst) loading.add(showPlaceholder(canvas, placeholder));
    const [ck, firstFont, harfBuzz, yoga] = await files;
    await firstLease.turn();
    await reviveContext(canvas);

    const textSystem = new SkiaTextSystem(ck, {
      loadAsset: (path) => assets.load(path),
      loadUrl: (url) => fetchBytes(url),
      onError: options.onError,
      firstFont,
      harfBuzz,
      fastPaths,
    });
    cleanup.add(() => textSystem.dispose());
    const images = new ImageLoader(ck, () => assets.url("image.worker.js"), options.onError);
    cleanup.add(() => images.dispose());
    const preferences = new Preferences(cleanup);
    const lifetime = new AbortController();
    cleanup.add(() => lifetime.abort());
    const isMac = /Mac|iPhone|iPad|iPod/.test(navigator.platform);
    const windows = new Set<WebWindow>();
    // Browsers serve the clipboard, file choosers and new tabs only to the window in use, which may be a popup.
    const viewInUse = (): Window => [window, ...[...windows].map(({ view }) => view)].find(hasKeyboard) ?? window;

    return {
      yoga,
      clock,
      textSystem,
      isMac,
      fastPaths,
      preferences: () => preferences.current,
      onPreferencesChanged: (listener) => preferences.onChanged(listener),
      loadImage: (source, signal, shownAt) => images.load(source, signal, shownAt),
      writeClipboard: (content) => writeClipboard(viewInUse(), content),
      readClipboard: () => readClipboard(viewInUse()),
      openUrl: (url) => void viewInUse().open(url, "_blank", "noopener,noreferrer"),
      promptForFiles: (prompt) => promptForFiles(viewInUse(), prompt, lifetime.signal),
      saveFile,
      openWindow(target, host) {
        const lease = firstLease && firstLease.canvas === target ? firstLease : new CanvasLease(requireCanvas(target));
        if (lease === firstLease) firstLease = undefined;
        const opened = new WebWindow(ck, lease, host, isMac, fastPaths);
        windows.add(opened);
        opened.cleanup.add(() => windows.delete(opened));
        return opened;
      },
      dispose: () => cleanup.run(),
    };
  } catch (error) {
    cleanup.run();
    throw error;
  } finally {
    loading.run();
  }
}

function hasKeyboard(view: Window): boolean {
  try {
    return view.document.hasFocus();
  } catch {
    // A popup has gone on to another origin.
    return false;
  }
}

function requireCanvas(target: unknown): HTMLCanvasElement {
  // Not instanceof, which fails for a canvas from another frame.
  if ((target as Element | null | undefined)?.localName === "canvas") return target as HTMLCanvasElement;
  throw new TypeError(`A window needs a <canvas> element, but got ${String(target)}.`);
}
