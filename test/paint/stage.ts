import type { CanvasKit, Surface } from "canvaskit-wasm";
import { Color } from "../../src/core/color/color.js";
import type { Bounds } from "../../src/core/geometry.js";
import { Kind } from "../../src/core/paint/primitive.js";
import { Scene } from "../../src/core/paint/scene.js";
import type { TextLine } from "../../src/core/text/text-system.js";
import { SizedFont } from "../../src/platform/skia/fonts.js";
import { type RenderTarget, SkiaRenderer } from "../../src/platform/skia/renderer.js";
import { ShapePainter } from "../../src/platform/skia/shapes.js";
import type { SkiaFace } from "../../src/platform/skia/text/face.js";
import { TextPaint } from "../../src/platform/skia/text-paint.js";

export type Drawing = (scene: Scene) => void;

/** A scene and a renderer on one surface, in Node or in a browser. */
export class Stage {
  readonly scene = new Scene();
  readonly renderer: SkiaRenderer;
  background = new Color(1, 1, 1, 1);
  scale = 1;

  readonly surface: Surface;

  constructor(
    readonly ck: CanvasKit,
    readonly target: RenderTarget,
  ) {
    this.surface = target.surface;
    this.renderer = new SkiaRenderer(ck);
    this.renderer.setTarget(target);
  }

  paint(drawing: Drawing, damage?: Bounds): this {
    this.record(drawing, damage);
    this.renderer.draw(this.scene);
    return this;
  }

  /** The slow and obvious way: one Skia call for each primitive, in order, under its whole clip. */
  paintInOrder(drawing: Drawing): this {
    const { ck } = this;
    const scene = new Scene(false);
    this.record(drawing, undefined, scene);
    this.target.sprites?.handBack();
    const canvas = this.surface.getCanvas();
    const shapes = new ShapePainter(ck);
    const paint = new TextPaint(ck);
    canvas.drawColorInt(scene.background, ck.BlendMode.Src);
    const drawRange = (start: number, end: number, isTurned: boolean): void => {
      for (let ix = start; ix < end; ix = scene.primitives[ix].end) {
        const primitive = scene.primitives[ix];
        const { run, originX, originY, scale, clip, matrix } = primitive;
        const saved = canvas.save();
        if (primitive.kind !== Kind.Group) {
          for (let rounded = clip.rounded; rounded; rounded = rounded.outerRounded) shapes.clip(canvas, rounded.box);
          const { left, top, right, bottom } = clip.rect;
          canvas.clipRect([left, top, right, bottom], ck.ClipOp.Intersect, isTurned);
        }
        if (matrix) {
          canvas.concat([matrix[0], matrix[2], matrix[4], matrix[1], matrix[3], matrix[5], 0, 0, 1]);
        } else if (primitive.kind === Kind.Group) {
          const layer = new ck.Paint();
          layer.setAlphaf(primitive.opacity);
          canvas.saveLayer(layer);
          layer.delete();
        } else if (run) {
          const { font } = new SizedFont(ck, run.face as SkiaFace, primitive.fontSize);
          const positions = Array.from(run.xs).flatMap((x) => [originX + x * scale, originY]);
          canvas.drawGlyphs(Array.from(run.glyphs), positions, 0, 0, font, paint.inColor(primitive.color));
          font.delete();
        } else shapes.draw(canvas, primitive);
        drawRange(ix + 1, primitive.end, isTurned || matrix !== undefined);
        canvas.restoreToCount(saved);
      }
    };
    drawRange(0, scene.count, false);
    paint.dispose();
    shapes.dispose();
    this.surface.flush();
    return this;
  }

  /** Premultiplied RGBA bytes. */
  pixels(x = 0, y = 0, width = this.surface.width(), height = this.surface.height()): Uint8Array {
    this.target.sprites?.handBack();
    const { ColorType, AlphaType, ColorSpace } = this.ck;
    const format = { colorType: ColorType.RGBA_8888, alphaType: AlphaType.Premul, colorSpace: ColorSpace.SRGB };
    return this.surface.getCanvas().readPixels(x, y, { width, height, ...format }) as Uint8Array;
  }

  pixel(x: number, y: number): number[] {
    return [...this.pixels(x, y, 1, 1)];
  }

  private record(drawing: Drawing, damage?: Bounds, scene = this.scene): void {
    const whole = { x: 0, y: 0, width: this.surface.width() / this.scale, height: this.surface.height() / this.scale };
    scene.begin(damage ?? whole, this.scale, this.background);
    drawing(scene);
    scene.end();
  }
}

/** Sets glyphs one after another, which is all the shaping that painting tests need. */
export class Typesetter {
  private readonly face: SkiaFace;

  constructor(
    private readonly ck: CanvasKit,
    fontFile: ArrayBuffer,
  ) {
    this.face = { id: 1, typeface: ck.Typeface.MakeTypefaceFromData(fontFile)! };
  }

  line(text: string, fontSize = 14): TextLine {
    const font = new this.ck.Font(this.face.typeface, fontSize);
    font.setLinearMetrics(true);
    font.setSubpixel(true);
    const glyphs = font.getGlyphIDs(text);
    let width = 0;
    const xs = font.getGlyphWidths(glyphs).map((advance) => {
      width += advance;
      return width - advance;
    });
    font.delete();
    const runs = [{ face: this.face, fontSize, color: undefined, glyphs, xs, ys: undefined }];
    return { width, baseline: fontSize, runs } as unknown as TextLine;
  }
}

/** How many pixels differ by more than `tolerance` in some channel. */
export function countDifferent(a: Uint8Array, b: Uint8Array, tolerance = 0): number {
  let count = 0;
  for (let at = 0; at < a.length; at += 4) {
    let worst = 0;
    for (let ix = at; ix < at + 4; ix++) worst = Math.max(worst, Math.abs(a[ix] - b[ix]));
    if (worst > tolerance) count++;
  }
  return count;
}
