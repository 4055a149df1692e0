import type { CanvasKit } from "canvaskit-wasm";
import type { Size } from "../../../core/geometry.js";
import type { Renderer } from "../../../core/host/platform.js";
import type { Scene } from "../../../core/paint/scene.js";
import { SkiaRenderer } from "../../skia/renderer.js";
import { Cleanup } from "../dom.js";
import type { Backend } from "./backend.js";
import { CpuBackend } from "./cpu-backend.js";
import { GlBackend } from "./gl-backend.js";
import { acquireContext, drawableSize, hideLostContext, releaseContext } from "./gl-context.js";

/** Draws on a canvas with WebGL2, and with the CPU for as long as there is none. */
export class CanvasRenderer implements Renderer {
  private readonly skia: SkiaRenderer;
  private readonly gl: WebGL2RenderingContext | undefined;
  private readonly cleanup = new Cleanup();
  private readonly backendCleanup = new Cleanup();
  private backend: Backend | undefined;
  private hasSurface = false;
  private pixels: Size = { width: 0, height: 0 };

  /** Has no surface before {@link resize}. `onPixelsLost` must lead to another resize and a full frame. */
  constructor(
    private readonly ck: CanvasKit,
    private readonly canvas: HTMLCanvasElement,
    private readonly overlay: HTMLElement,
    private readonly fastPaths: boolean,
    onPixelsLost: () => void,
  ) {
    this.sizeCanvas();
    this.gl = acquireContext(canvas);
    this.skia = new SkiaRenderer(ck);
    const restart = (): void => {
      // A restored context may be another GPU's, with other limits.
      this.pixels = { width: 0, height: 0 };
      this.start(true);
      onPixelsLost();
    };
    this.cleanup.listen(canvas, "webglcontextlost", (event) => {
      // Without this the browser never restores the context.
      event.preventDefault();
      restart();
    });
    this.cleanup.listen(canvas, "webglcontextrestored", restart);
    this.cleanup.listen(canvas, "contextrestored", restart);
    this.start(true);
  }

  get replays(): boolean {
    return this.skia.replays;
  }

  /** Returns how much of `pixels` the device has room for. If that is less, nothing is drawn until the next call. */
  resize(pixels: Size): Size {
    this.pixels = pixels;
    this.sizeCanvas();
    const room = this.gl && this.backend?.name === "webgl2" ? drawableSize(this.gl, pixels) : pixels;
    if (room.width < pixels.width || room.height < pixels.height) this.pixels = { width: 0, height: 0 };
    this.makeSurface();
    return room;
  }

  draw(scene: Scene): void {
    // The event that reports a loss comes later than the loss.
    if (!this.hasSurface || (this.backend?.name === "webgl2" && this.gl?.isContextLost())) return;
    this.skia.draw(scene);
    const { left: x, top: y, right, bottom } = scene.damage;
    const [width, height] = [Math.min(right, this.pixels.width) - x, Math.min(bottom, this.pixels.height) - y];
    if (width > 0 && height > 0) this.backend?.present({ x, y, width, height });
  }

  dispose(): void {
    this.cleanup.run();
    this.stop();
    this.skia.dispose();
    if (this.gl) releaseContext(this.canvas, this.gl);
  }

  private sizeCanvas(): void {
    // An empty buffer would be an error to WebGL.
    this.canvas.width = Math.max(1, this.pixels.width);
    this.canvas.height = Math.max(1, this.pixels.height);
  }

  private start(tryWebGl: boolean): void {
    this.stop();
    const { ck, canvas, gl, fastPaths } = this;
    this.backend =
      (tryWebGl && gl && GlBackend.create(ck, gl, fastPaths)) || new CpuBackend(ck, canvas, this.overlay, fastPaths);
    canvas.dataset.renderer = this.backend.name;
    if (gl?.isContextLost()) this.backendCleanup.add(hideLostContext(canvas));
    this.makeSurface();
  }

  private stop(): void {
    this.skia.setTarget(undefined);
    this.hasSurface = false;
    this.backend?.dispose();
    this.backend = undefined;
    this.backendCleanup.run();
  }

  private makeSurface(): void {
    const isGpu = this.backend?.name === "webgl2";
    this.skia.setTarget(undefined);
    this.hasSurface = false;
    if (this.pixels.width === 0 || this.pixels.height === 0) return;
    const target = this.backend?.resize(this.pixels);
    this.hasSurface = target !== undefined;
    if (target) this.skia.setTarget(target);
    else if (isGpu) this.start(false);
  }
}
