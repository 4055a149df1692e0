import type { AlphaType, CanvasKit, ImageInfo, MallocObj, Surface } from "canvaskit-wasm";
import type { Size } from "../../core/geometry.js";
import type { PlatformWindow, Renderer, WindowHost } from "../../core/host/platform.js";
import type { Scene } from "../../core/paint/scene.js";
import { SkiaRenderer } from "../skia/renderer.js";

/** What a headless window is opened on, in place of a canvas. */
export interface HeadlessTarget extends Size {
  readonly scale: number;
}

/** A window that Skia paints into memory. */
export class HeadlessWindow implements PlatformWindow {
  size: Size = { width: 0, height: 0 };
  scale = 1;
  frameRequested = false;
  framesPainted = 0;
  cursor = "default";
  readonly announcements: string[] = [];
  readonly renderer: Renderer = { draw: (scene) => this.draw(scene) };
  private readonly skia: SkiaRenderer;
  private surface: Surface | undefined;
  private memory: MallocObj | undefined;

  constructor(
    private readonly ck: CanvasKit,
    target: HeadlessTarget,
    readonly host: WindowHost,
  ) {
    this.skia = new SkiaRenderer(ck);
    this.setTarget(target);
  }

  get pixelSize(): Size {
    return { width: this.surface?.width() ?? 0, height: this.surface?.height() ?? 0 };
  }

  setTarget({ width, height, scale }: HeadlessTarget): void {
    this.freeSurface();
    this.size = { width, height };
    this.scale = scale;
    const [across, down] = [Math.round(width * scale), Math.round(height * scale)];
    if (!(across > 0 && down > 0)) return;
    const { ck } = this;
    this.memory = ck.Malloc(Uint8Array, across * down * 4);
    const info = this.imageInfo(across, down, ck.AlphaType.Premul);
    this.surface = ck.MakeRasterDirectSurface(info, this.memory, across * 4) ?? undefined;
    this.skia.setSurface(this.surface, false);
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
    const info = this.imageInfo(width, height, this.ck.AlphaType.Unpremul);
    const pixels = this.surface?.getCanvas().readPixels(x, y, info);
    if (!pixels) throw new Error(`There are no pixels at ${x}, ${y}: that is outside the window`);
    return pixels as Uint8Array;
  }

  encodePng(): Uint8Array {
    const image = this.surface?.makeImageSnapshot();
    const bytes = image?.encodeToBytes();
    image?.delete();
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
    this.skia.dispose();
  }

  private freeSurface(): void {
    this.skia.setSurface(undefined, false);
    this.surface?.delete();
    if (this.memory) this.ck.Free(this.memory);
    this.surface = this.memory = undefined;
  }

  private imageInfo(width: number, height: number, alphaType: AlphaType): ImageInfo {
    return { width, height, alphaType, colorType: this.ck.ColorType.RGBA_8888, colorSpace: this.ck.ColorSpace.SRGB };
  }

  private draw(scene: Scene): void {
    this.framesPainted++;
    this.skia.draw(scene);
  }
}
