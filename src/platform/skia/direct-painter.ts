import type { Canvas, CanvasKit, Paint } from "canvaskit-wasm";
import { type Clip, firstCutting } from "../../core/paint/clip.js";
import { outlineOf, type Primitive, Rect } from "../../core/paint/primitive.js";
import type { GlyphRun } from "../../core/text/text-system.js";
import { FontCache, PHASES } from "./fonts.js";
import { ShapePainter } from "./shapes.js";
import { TextPaint } from "./text-paint.js";

/** Draws any primitives with Skia's own calls, in order. Recordings must not be among them. */
export class DirectPainter {
  readonly shapes: ShapePainter;
  readonly fonts: FontCache;
  private readonly textPaint: TextPaint;
  private readonly layerPaint: Paint;
  private readonly area = new Rect();

  constructor(private readonly ck: CanvasKit) {
    this.shapes = new ShapePainter(ck);
    this.fonts = new FontCache(ck);
    this.textPaint = new TextPaint(ck);
    this.layerPaint = new ck.Paint();
  }

  /** Draws the primitives at `indices`, with their members, inside `limit`. Inside a transform there is no limit. */
  draw(canvas: Canvas, primitives: readonly Primitive[], indices: readonly number[], limit: Rect | undefined): void {
    const { area } = this;
    const saved = canvas.save();
    let clip: Clip | undefined;
    let rounded: Clip | undefined;
    try {
      for (const ix of indices) {
        const primitive = primitives[ix];
        if (!area.intersect(primitive.ink, primitive.clip.rect) || (limit && !area.intersect(area, limit))) continue;
        const isGroup = primitive.end > ix + 1 && !primitive.matrix;
        // A group's members bring their own rounded clips, which must not be applied twice.
        const cutting = isGroup ? undefined : firstCutting(primitive.clip.rounded, area, outlineOf(primitive));
        if (primitive.clip !== clip || cutting !== rounded) {
          clip = primitive.clip;
          rounded = cutting;
          canvas.restoreToCount(saved);
          canvas.save();
          this.applyClip(canvas, clip, rounded, limit);
        }
        if (primitive.end > ix + 1) this.drawMembers(canvas, primitives, ix, limit);
        else if (primitive.run) this.drawGlyphs(canvas, primitive, primitive.run, limit !== undefined);
        else this.shapes.draw(canvas, primitive);
      }
    } finally {
      canvas.restoreToCount(saved);
    }
  }

  dispose(): void {
    this.layerPaint.delete();
    this.textPaint.dispose();
    this.fonts.clear();
    this.shapes.dispose();
  }

  private applyClip(canvas: Canvas, { rect }: Clip, rounded: Clip | undefined, limit: Rect | undefined): void {
    const { area } = this;
    // Curves come first: cut by the limit, they would be anti-aliased differently for each damaged area.
    for (let clip = rounded; clip; clip = clip.outerRounded) this.shapes.clip(canvas, clip.box);
    area.intersect(rect, limit ?? rect);
    canvas.clipRect([area.left, area.top, area.right, area.bottom], this.ck.ClipOp.Intersect, limit === undefined);
  }

  private drawMembers(canvas: Canvas, primitives: readonly Primitive[], at: number, limit: Rect | undefined): void {
    const { matrix, ink, opacity, end } = primitives[at];
    if (matrix) {
      const [a, b, c, d, e, f] = matrix;
      canvas.save();
      canvas.concat([a, c, e, b, d, f, 0, 0, 1]);
    } else {
      this.layerPaint.setAlphaf(opacity);
      canvas.saveLayer(this.layerPaint, [ink.left, ink.top, ink.right, ink.bottom]);
    }
    this.draw(canvas, primitives, indicesOf(primitives, at + 1, end), matrix ? undefined : limit);
    canvas.restore();
  }

  private drawGlyphs(canvas: Canvas, primitive: Primitive, run: GlyphRun, isOnGrid: boolean): void {
    const { originX, originY, scale } = primitive;
    const { glyphs, xs, ys } = run;
    const font = this.fonts.find(run.face, primitive.fontSize);
    const positions = new Float32Array(glyphs.length * 2);
    for (let ix = 0; ix < glyphs.length; ix++) {
      const x = originX + xs[ix] * scale;
      positions[2 * ix] = isOnGrid ? font.inPhases(x) / PHASES : x;
      positions[2 * ix + 1] = originY + (ys ? Math.round(ys[ix] * scale) : 0);
    }
    canvas.drawGlyphs(Uint16Array.from(glyphs), positions, 0, 0, font.font, this.textPaint.inColor(primitive.color));
  }
}

/** The primitives from `start` up to `end` that are not members of others among them. */
export function indicesOf(primitives: readonly Primitive[], start: number, end: number): number[] {
  const indices: number[] = [];
  for (let ix = start; ix < end; ix = primitives[ix].end) indices.push(ix);
  return indices;
}
