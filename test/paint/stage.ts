import type { CanvasKit, Surface } from "canvaskit-wasm";
import { Color } from "../../src/core/color/color.js";
import type { Bounds } from "../../src/core/geometry.js";
import { Kind } from "../../src/core/paint/primitive.js";
import { Scene } from "../../src/core/paint/scene.js";
import type { TextLine } from "../../src/core/text/text-system.js";
import { SizedFont } from "../../src/platform/skia/fonts.js";
import { SkiaRenderer } from "../../src/platform/skia/renderer.js";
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

  constructor(
    readonly ck: CanvasKit,
    readonly surface: Surface,
    gpu: boolean,
  ) {
    this.renderer = new SkiaRenderer(ck);
    this.renderer.setSurface(surface, gpu);
  }

  paint(drawing: Drawing, damage?: Bounds): this {
    this.record(drawing, damage);
    this.renderer.draw(this.scene);
    return this;
  }

  /** The slow and obvious way: one Skia call for each primitive, in order, under its whole clip. */
  paintInOrder(drawing: Drawing): this {
    const { ck, scene, scale } = this;
    this.record(drawing);
    const canvas = this.surface.getCanvas();
    const shapes = new ShapePainter(ck);
    const paint = new TextPaint(ck);
    canvas.drawColorInt(scene.background, ck.BlendMode.Src);
    for (const primitive of scene.primitives.slice(0, scene.count)) {
      const { run, lineLeft, baseline, clip } = primitive;
      canvas.save();
      for (let rounded = clip.rounded; rounded; rounded = rounded.outerRounded) shapes.clip(canvas, rounded.box);
      canvas.clipRect([clip.rect.left, clip.rect.top, clip.rect.right, clip.rect.bottom], ck.ClipOp.Intersect, false);
      if (primitive.kind === Kind.Glyphs && run) {
        const { font } = new SizedFont(ck, run.face as SkiaFace, run.fontSize * scale);
        const positions = Array.from(run.xs).flatMap((x) => [lineLeft + x * scale, baseline]);
        canvas.drawGlyphs(Array.from(run.glyphs), positions, 0, 0, font, paint.inColor(primitive.color));
        font.delete();
      } else shapes.draw(canvas, primitive, scale);
      canvas.restore();
    }
    paint.dispose();
    shapes.dispose();
    this.surface.flush();
    return this;
  }

  /** Premultiplied RGBA bytes. */
  pixels(x = 0, y = 0, width = this.surface.width(), height = this.surface.height()): Uint8Array {
    const { ColorType, AlphaType, ColorSpace } = this.ck;
    const format = { colorType: ColorType.RGBA_8888, alphaType: AlphaType.Premul, colorSpace: ColorSpace.SRGB };
    return this.surface.getCanvas().readPixels(x, y, { width, height, ...format }) as Uint8Array;
  }

  pixel(x: number, y: number): number[] {
    return [...this.pixels(x, y, 1, 1)];
  }

  private record(drawing: Drawing, damage?: Bounds): void {
    const whole = { x: 0, y: 0, width: this.surface.width() / this.scale, height: this.surface.height() / this.scale };
    this.scene.begin(damage ?? whole, this.scale, this.background);
    drawing(this.scene);
    this.scene.end();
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
