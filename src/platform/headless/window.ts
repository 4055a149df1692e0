import type { CanvasKit, Surface } from "canvaskit-wasm";
import type { Size } from "../../core/geometry.js";
import type { Scene } from "../../core/paint/scene.js";
import type { PlatformWindow, Renderer, WindowHost } from "../../core/platform/platform.js";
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
    const old = this.surface;
    this.size = { width, height };
    this.scale = scale;
    const [across, down] = [Math.round(width * scale), Math.round(height * scale)];
    this.surface = (across > 0 && down > 0 && this.ck.MakeSurface(across, down)) || undefined;
    this.skia.setSurface(this.surface, false);
    old?.dispose();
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
    const { ck } = this;
    const info = {
      width,
      height,
      colorType: ck.ColorType.RGBA_8888,
      alphaType: ck.AlphaType.Unpremul,
      colorSpace: ck.ColorSpace.SRGB,
    };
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
    this.skia.dispose();
    this.surface?.dispose();
    this.surface = undefined;
  }

  private draw(scene: Scene): void {
    this.framesPainted++;
    this.skia.draw(scene);
  }
}
