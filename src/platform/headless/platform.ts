import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import type { CanvasKit } from "canvaskit-wasm";
import { loadYoga, type Yoga } from "yoga-layout/load";
import type {
  ClipboardContent,
  DecodedImage,
  ImageSizeHint,
  ImageSource,
  Platform,
  SystemPreferences,
  WindowHost,
} from "../../core/host/platform.js";
import type { ImageHost } from "../skia/image.js";
import { ImageStore } from "../skia/image-store.js";
import { HARFBUZZ_WASM, HarfBuzz } from "../skia/text/harfbuzz.js";
import { FIRST_FONT, SkiaTextSystem } from "../skia/text/text-system.js";
import { ManualClock } from "./clock.js";
import { openImageFile } from "./images.js";
import { type HeadlessTarget, HeadlessWindow } from "./window.js";

let engines: Promise<[CanvasKit, Yoga, WebAssembly.Module]> | undefined;

function loadEngines(): Promise<[CanvasKit, Yoga, WebAssembly.Module]> {
  const initCanvasKit = createRequire(import.meta.url)("canvaskit-wasm") as () => Promise<CanvasKit>;
  engines ??= Promise.all([initCanvasKit(), loadYoga(), readAsset(HARFBUZZ_WASM).then(WebAssembly.compile)]);
  return engines;
}

/** Reads a `file:`, `data:` or `blob:` URL, or a path. Tests reach no network. */
async function readSource(source: string | URL): Promise<ArrayBuffer> {
  const url = String(source);
  if (/^(data|blob):/.test(url)) return (await fetch(url)).arrayBuffer();
  if (/^https?:/.test(url)) throw new Error(`Could not load ${url}: the headless platform fetches nothing`);
  return new Uint8Array(await readFile(url.startsWith("file:") ? new URL(url) : url)).buffer;
}

/** Bytes are copied, since they are decoded again later, by when the caller may have reused them. */
async function readImage(source: ImageSource): Promise<Uint8Array> {
  if (typeof source === "string" || source instanceof URL) return new Uint8Array(await readSource(source));
  if (source instanceof Blob) return new Uint8Array(await source.arrayBuffer());
  return new Uint8Array(source instanceof Uint8Array ? source : source.slice(0));
}

function readAsset(path: string): Promise<ArrayBuffer> {
  // This file lies three folders deep both in the sources and in the package.
  const folder = "../../../dist/assets/";
  return readSource(new URL(folder + path, import.meta.url));
}

/** The same layout, text and painting as in a browser, in Node, with the outside world replaced by fields. */
export class HeadlessPlatform implements Platform, ImageHost {
  readonly clock = new ManualClock();
  readonly windows = new Set<HeadlessWindow>();
  readonly openedUrls: string[] = [];
  readonly savedFiles: File[] = [];
  clipboard: ClipboardContent | undefined;
  filesToChoose: File[] = [];
  private readonly preferenceListeners = new Set<() => void>();
  private readonly loads = new Set<Promise<unknown>>();

  private constructor(
    private readonly ck: CanvasKit,
    readonly yoga: Yoga,
    readonly textSystem: SkiaTextSystem,
    readonly isMac: boolean,
    readonly fastPaths: boolean,
    private current: SystemPreferences,
    readonly onError: (error: unknown) => void,
  ) {}

  static async create(
    isMac: boolean,
    fastPaths: boolean,
    preferences: SystemPreferences,
    onError: (error: unknown) => void,
  ): Promise<HeadlessPlatform> {
    const [[ck, yoga, shaperModule], firstFont] = await Promise.all([loadEngines(), readAsset(FIRST_FONT)]);
    const harfBuzz = await HarfBuzz.create(shaperModule);
    const host = { loadAsset: readAsset, loadUrl: readSource, onError };
    const textSystem = new SkiaTextSystem(ck, { ...host, firstFont, harfBuzz, fastPaths });
    return new HeadlessPlatform(ck, yoga, textSystem, isMac, fastPaths, preferences, onError);
  }

  /** Resolves when no picture or font is loading. */
  async loaded(): Promise<void> {
    await Promise.allSettled(this.loads);
    await ImageStore.of(this.ck).idle();
    await this.textSystem.settled();
  }

  preferences(): SystemPreferences {
    return this.current;
  }

  setPreferences(changes: Partial<SystemPreferences>): void {
    this.current = { ...this.current, ...changes };
    for (const listener of this.preferenceListeners) listener();
  }

  onPreferencesChanged(listener: () => void): () => void {
    this.preferenceListeners.add(listener);
    return () => this.preferenceListeners.delete(listener);
  }

  async framesDrawn(): Promise<void> {
    await new Promise((resolve) => setImmediate(resolve));
    for (const window of this.windows) window.runFrame();
  }

  loadImage(
    source: ImageSource,
    signal: AbortSignal,
    shownAt?: () => ImageSizeHint | undefined,
  ): Promise<DecodedImage> {
    const { ck } = this;
    const load = readImage(source)
      .then((bytes) => ImageStore.of(ck).load(openImageFile(ck, bytes, this), signal, shownAt))
      .finally(() => this.loads.delete(load));
    this.loads.add(load);
    return load;
  }

  async writeClipboard(content: ClipboardContent): Promise<void> {
    this.clipboard = content;
  }

  async readClipboard(): Promise<ClipboardContent | undefined> {
    return this.clipboard;
  }

  openUrl(url: string): void {
    this.openedUrls.push(url);
  }

  async promptForFiles(): Promise<File[]> {
    return this.filesToChoose.splice(0);
  }

  saveFile(name: string, content: Blob): void {
    this.savedFiles.push(new File([content], name, { type: content.type }));
  }

  openWindow(target: unknown, host: WindowHost): HeadlessWindow {
    const window = new HeadlessWindow(this.ck, target as HeadlessTarget, host, this.fastPaths);
    this.windows.add(window);
    return window;
  }

  dispose(): void {
    this.textSystem.dispose();
  }
}
