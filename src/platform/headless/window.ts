import type { CanvasKit } from "canvaskit-wasm";
import type { Size } from "../../core/geometry.js";
import type { PlatformWindow, WindowHost } from "../../core/host/platform.js";
import { RasterSurface } from "../skia/raster-surface.js";
import { SkiaRenderer } from "../skia/renderer.js";

/** What a headless window is opened on, in place of a canvas. */
export interface HeadlessTarget extends Size {
  readonly scale: number;
}

/** A window that is painted into memory. */
export class HeadlessWindow implements PlatformWindow {
  size: Size = { width: 0, height: 0 };
  scale = 1;
  frameRequested = false;
  cursor = "default";
  readonly announcements: string[] = [];
  readonly renderer: SkiaRenderer;
  private raster: RasterSurface | undefined;

  constructor(
    private readonly ck: CanvasKit,
    target: HeadlessTarget,
    readonly host: WindowHost,
    private readonly fastPaths: boolean,
  ) {
    this.renderer = new SkiaRenderer(ck);
    this.setTarget(target);
  }

  get pixelSize(): Size {
    return { width: this.raster?.surface.width() ?? 0, height: this.raster?.surface.height() ?? 0 };
  }

  setTarget({ width, height, scale }: HeadlessTarget): void {
    this.freeSurface();
    this.size = { width, height };
    this.scale = scale;
    const [across, down] = [Math.round(width * scale), Math.round(height * scale)];
    if (!(across > 0 && down > 0)) return;
    this.raster = RasterSurface.create(this.ck, { width: across, height: down }, this.fastPaths);
    this.renderer.setTarget(this.raster);
  }

  /** Draws the frame that was asked for, if any. */
  runFrame(): boolean {
    if (!this.frameRequested) return false;
    this.frameRequested = false;
    this.host.frame();
    return true;
  }

  /** RGBA bytes of a rectangle of device pixels. */
  readPixels(x: number, y: number, width: number, height: number): Uint8Array {
    const pixels = this.raster?.read({ x, y, width, height });
    if (!pixels) throw new Error(`There are no pixels at ${x}, ${y}: that is outside the window`);
    return pixels;
  }

  encodePng(): Uint8Array {
    const bytes = this.raster?.encode();
    if (!bytes) throw new Error("A window of size 0 has no picture");
    return bytes;
  }

  requestFrame(): void {
    this.frameRequested = true;
  }

  setCursor(cursor: string): void {
    this.cursor = cursor;
  }

  /** There is no mirror to keep up: queries read the semantics tree when they need it. */
  semanticsChanged(): void {}

  focusChanged(): void {}

  announce(message: string): void {
    this.announcements.push(message);
  }

  dispose(): void {
    this.frameRequested = false;
    this.freeSurface();
    this.renderer.dispose();
  }

  private freeSurface(): void {
    this.renderer.setTarget(undefined);
    this.raster?.dispose();
    this.raster = undefined;
  }
}
