import type { Canvas, CanvasKit, Surface } from "canvaskit-wasm";
import type { Renderer } from "../../core/host/platform.js";
import { type Primitive, Rect } from "../../core/paint/primitive.js";
import type { Scene } from "../../core/paint/scene.js";
import { DirectPainter, indicesOf } from "./direct-painter.js";
import { Compositor, type SpriteTarget } from "./sprites/compositor.js";
import { SpriteMaker } from "./sprites/sprite-maker.js";

/** A surface, and how sprites get onto it. Without `sprites`, Skia draws everything, and no scene may hold recordings. */
export interface RenderTarget {
  readonly surface: Surface;
  readonly sprites: SpriteTarget | undefined;
}

/** Draws scenes: as sprites where it can, since each call into Skia costs as much as hundreds of those. */
export class SkiaRenderer implements Renderer {
  private target: { readonly surface: Surface; readonly canvas: Canvas } | undefined;
  private compositor: Compositor | undefined;
  private isDisposed = false;
  private readonly direct: DirectPainter;
  private readonly maker: SpriteMaker;
  private readonly surfaceArea = new Rect();
  private readonly damage = new Rect();

  constructor(private readonly ck: CanvasKit) {
    this.direct = new DirectPainter(ck);
    this.maker = new SpriteMaker(ck, this.direct);
  }

  get replays(): boolean {
    return this.compositor !== undefined;
  }

  /** Draws on `target` from now on, or nowhere. The caller owns it. No cache depends on it or on its context. */
  setTarget(target: RenderTarget | undefined): void {
    const { surface, sprites } = (!this.isDisposed && target) || {};
    this.target = surface && { surface, canvas: surface.getCanvas() };
    this.surfaceArea.set(0, 0, surface?.width() ?? 0, surface?.height() ?? 0);
    const drawShapes = this.drawWithSkia.bind(this);
    this.compositor = sprites && new Compositor(this.maker, sprites, this.damage, drawShapes);
  }

  draw(scene: Scene): void {
    if (this.target === undefined || !this.damage.intersect(scene.damage, this.surfaceArea)) return;
    if (this.compositor) {
      this.compositor.draw(scene);
    } else {
      const { canvas } = this.target;
      const { left, top, right, bottom } = this.damage;
      canvas.save();
      canvas.clipRect([left, top, right, bottom], this.ck.ClipOp.Intersect, false);
      canvas.drawColorInt(scene.background, this.ck.BlendMode.Src);
      canvas.restore();
      this.drawWithSkia(scene.primitives, indicesOf(scene.primitives, 0, scene.count));
    }
    if (this.maker.makeRoom()) scene.generation++;
  }

  /** Frees all that the renderer made. It draws nothing afterwards. */
  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    this.setTarget(undefined);
    this.maker.dispose();
    this.direct.dispose();
  }

  private drawWithSkia(primitives: readonly Primitive[], indices: readonly number[]): void {
    if (this.target === undefined) return;
    this.direct.draw(this.target.canvas, primitives, indices, this.damage);
    this.target.surface.flush();
  }
}
