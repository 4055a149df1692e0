import type { CanvasKit, GrDirectContext, Surface } from "canvaskit-wasm";
import type { Size } from "../../../core/geometry.js";
import type { RenderTarget } from "../../skia/renderer.js";
import type { Backend } from "./backend.js";
import { GlSprites } from "./gl-sprites.js";

/** Draws straight into a canvas's WebGL2 drawing buffer. It does not outlive a loss of the context. */
export class GlBackend implements Backend {
  readonly name = "webgl2";
  private surface: Surface | undefined;

  private constructor(
    private readonly ck: CanvasKit,
    private readonly handle: number,
    private readonly skia: GrDirectContext,
    private readonly sprites: GlSprites | undefined,
  ) {}

  static create(ck: CanvasKit, gl: WebGL2RenderingContext, fastPaths: boolean): GlBackend | undefined {
    if (gl.isContextLost()) return undefined;
    const sprites = fastPaths ? GlSprites.create(gl) : undefined;
    // Given the real canvas, CanvasKit would replace its getContext method for good.
    const handle = ck.GetWebGLContext({ getContext: () => gl } as unknown as HTMLCanvasElement, { majorVersion: 2 });
    const skia = ck.MakeWebGLContext(handle);
    if (skia) return new GlBackend(ck, handle, skia, sprites);
    sprites?.dispose();
    ck.deleteContext(handle);
    return undefined;
  }

  resize({ width, height }: Size): RenderTarget | undefined {
    const old = this.surface;
    this.sprites?.handBack();
    // Making the new one first makes our context the current one, which deleting needs.
    this.surface = this.ck.MakeOnScreenGLSurface(this.skia, width, height, this.ck.ColorSpace.SRGB, 0, 8) ?? undefined;
    old?.delete();
    return this.surface && { surface: this.surface, sprites: this.sprites };
  }

  /** The browser composites the drawing buffer by itself. */
  present(): void {}

  dispose(): void {
    this.sprites?.dispose();
    this.skia.releaseResourcesAndAbandonContext();
    this.surface?.delete();
    this.skia.delete();
    this.ck.deleteContext(this.handle);
  }
}
