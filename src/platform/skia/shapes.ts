import type { Canvas, CanvasKit, Paint, Path as SkiaPath } from "canvaskit-wasm";
import type { Gradient } from "../../core/color/color.js";
import { MITER_LIMIT, type Path, type Stroke } from "../../core/paint/path.js";
import { type Box, dashLength, Kind, type Primitive, type Rect } from "../../core/paint/primitive.js";
import type { SvgImage, SvgPaint, SvgShape } from "../../core/paint/svg-image.js";
import { SkiaImage } from "./image.js";

const NO_INSET = { left: 0, top: 0, right: 0, bottom: 0 };
const INTERPOLATE_PREMULTIPLIED = 1;
const OPAQUE = 0xff000000;

/** Draws any primitive but glyphs with Skia's own calls: onto the window, or once into a mask. */
export class ShapePainter {
  // Both are anti-aliased, and have no shader, blur or dashes between calls.
  private readonly fill: Paint;
  private readonly stroke: Paint;
  private readonly rrect = new Float32Array(12);

  constructor(private readonly ck: CanvasKit) {
    this.fill = new ck.Paint();
    this.fill.setAntiAlias(true);
    this.stroke = this.fill.copy();
    this.stroke.setStyle(ck.PaintStyle.Stroke);
  }

  draw(canvas: Canvas, primitive: Primitive): void {
    const { kind, svg, path } = primitive;
    if (kind === Kind.Fill) this.drawFill(canvas, primitive);
    else if (kind === Kind.Border) this.drawBorder(canvas, primitive);
    else if (kind === Kind.Shadow) this.drawShadow(canvas, primitive);
    else if (kind === Kind.Image) this.drawImage(canvas, primitive);
    else if (svg !== undefined) this.drawSvg(canvas, primitive, svg);
    else if (path !== undefined) this.drawPath(canvas, primitive, path);
  }

  /** Clips to a rounded box. */
  clip(canvas: Canvas, box: Box): void {
    canvas.clipRRect(this.outline(box), this.ck.ClipOp.Intersect, true);
  }

  dispose(): void {
    this.fill.delete();
    this.stroke.delete();
  }

  private drawFill(canvas: Canvas, { box, color, gradient, opacity }: Primitive): void {
    const { fill } = this;
    if (gradient) this.setGradient(fill, gradient, opacity, box);
    else fill.setColorInt(color);
    if (box.isRounded) canvas.drawRRect(this.outline(box), fill);
    else canvas.drawRect4f(box.left, box.top, box.right, box.bottom, fill);
    if (gradient) fill.setShader(null);
  }

  private drawBorder(canvas: Canvas, primitive: Primitive): void {
    const { box, widths, color } = primitive;
    const isHollow =
      widths.left + widths.right < box.right - box.left && widths.top + widths.bottom < box.bottom - box.top;
    this.fill.setColorInt(color);
    if (!isHollow) canvas.drawRRect(this.outline(box), this.fill);
    else if (primitive.dashed) this.drawDashedBorder(canvas, primitive);
    else canvas.drawDRRect(this.outline(box).slice(), this.outline(box, widths), this.fill);
  }

  private drawDashedBorder(canvas: Canvas, { box, widths, color }: Primitive): void {
    const width = Math.max(widths.left, widths.top, widths.right, widths.bottom);
    const half = width / 2;
    canvas.save();
    if (Math.min(widths.left, widths.top, widths.right, widths.bottom) < width) {
      canvas.clipRRect(this.outline(box, widths), this.ck.ClipOp.Difference, true);
    }
    const middle = this.outline(box, { left: half, top: half, right: half, bottom: half });
    const radii = middle[4] + middle[6] + middle[8] + middle[10];
    const perimeter = 2 * (middle[2] - middle[0] + middle[3] - middle[1]) - (2 - Math.PI / 2) * radii;
    // A whole number of dashes goes round, so that there is no seam.
    const period = perimeter / Math.max(1, Math.round(perimeter / (1.75 * dashLength(width))));
    this.stroke.setColorInt(color);
    this.setStroke({ width, dash: [(period * 4) / 7, (period * 3) / 7] }, MITER_LIMIT, 0);
    canvas.drawRRect(middle, this.stroke);
    this.stroke.setPathEffect(null);
    canvas.restore();
  }

  private drawShadow(canvas: Canvas, { box, caster, sigma, color }: Primitive): void {
    const { ck, fill } = this;
    canvas.save();
    canvas.clipRRect(this.outline(box), ck.ClipOp.Difference, true);
    if (sigma > 0) {
      const blur = ck.MaskFilter.MakeBlur(ck.BlurStyle.Normal, sigma, true);
      fill.setMaskFilter(blur);
      blur.delete();
    }
    fill.setColorInt(color);
    canvas.drawRRect(this.outline(caster), fill);
    fill.setMaskFilter(null);
    canvas.restore();
  }

  private drawImage(canvas: Canvas, { box, image, opacity }: Primitive): void {
    const pixels = image instanceof SkiaImage ? image.imageFor(box.right - box.left, box.bottom - box.top) : undefined;
    if (pixels === undefined) return;
    const { ck, fill } = this;
    const source = [0, 0, pixels.width(), pixels.height()];
    const target = [box.left, box.top, box.right, box.bottom];
    fill.setColorComponents(0, 0, 0, opacity);
    // A picture that was decoded for this size is sharper without mipmaps, and Skia need not make any.
    const shrinks = source[2] > 1.5 * (box.right - box.left) || source[3] > 1.5 * (box.bottom - box.top);
    const mipmaps = shrinks ? ck.MipmapMode.Linear : ck.MipmapMode.None;
    canvas.drawImageRectOptions(pixels, source, target, ck.FilterMode.Linear, mipmaps, fill);
  }

  private drawPath(canvas: Canvas, primitive: Primitive, path: Path): void {
    const { gradient, scale } = primitive;
    const { x, y, width, height } = path.bounds;
    const paint = primitive.kind === Kind.StrokePath ? this.stroke : this.fill;
    const outline = this.makePath(path);
    if (outline === null) return;
    const area = { left: x, top: y, right: x + width, bottom: y + height };
    if (gradient) this.setGradient(paint, gradient, primitive.opacity, area);
    else paint.setColorInt(primitive.color);
    if (paint === this.stroke) this.setStroke(primitive.stroke ?? {}, MITER_LIMIT, 0);
    canvas.save();
    canvas.translate(primitive.originX, primitive.originY);
    canvas.scale(scale, scale);
    canvas.drawPath(outline, paint);
    canvas.restore();
    paint.setShader(null);
    paint.setPathEffect(null);
    outline.delete();
  }

  private drawSvg(canvas: Canvas, { box, ink, color, opacity, turns }: Primitive, svg: SvgImage): void {
    const { x, y, width, height } = svg.viewBox;
    const fit = Math.min((box.right - box.left) / width, (box.bottom - box.top) / height);
    // The drawing fades as a whole, so that its strokes do not darken where they cross.
    const alpha = svg.isMonochrome ? (color >>> 24) / 255 : opacity;
    const currentColor = svg.isMonochrome ? (color | OPAQUE) >>> 0 : color;
    const saved = canvas.save();
    if (alpha < 1) {
      this.fill.setColorComponents(0, 0, 0, alpha);
      canvas.saveLayer(this.fill, [ink.left, ink.top, ink.right, ink.bottom]);
    }
    canvas.translate((box.left + box.right) / 2, (box.top + box.bottom) / 2);
    canvas.rotate(turns * 360, 0, 0);
    canvas.scale(fit, fit);
    canvas.translate(-x - width / 2, -y - height / 2);
    canvas.clipRect([x, y, x + width, y + height], this.ck.ClipOp.Intersect, turns !== 0);
    for (const shape of svg.shapes) this.drawSvgShape(canvas, shape, currentColor);
    canvas.restoreToCount(saved);
  }

  private drawSvgShape(canvas: Canvas, shape: SvgShape, currentColor: number): void {
    const outline = this.makePath(shape.path);
    if (outline === null) return;
    if (shape.transform) {
      const [a, b, c, d, e, f] = shape.transform;
      canvas.save();
      canvas.concat([a, c, e, b, d, f, 0, 0, 1]);
    }
    if (shape.fill) {
      if (shape.evenOdd) outline.setFillType(this.ck.FillType.EvenOdd);
      this.fill.setColorInt(resolvePaint(shape.fill, currentColor));
      canvas.drawPath(outline, this.fill);
    }
    if (shape.stroke) {
      this.stroke.setColorInt(resolvePaint(shape.stroke, currentColor));
      this.setStroke(shape.strokeStyle, shape.miterLimit, shape.dashOffset);
      canvas.drawPath(outline, this.stroke);
      this.stroke.setPathEffect(null);
    }
    if (shape.transform) canvas.restore();
    outline.delete();
  }

  private makePath({ commands }: Path): SkiaPath | null {
    return commands.length === 0 ? null : this.ck.Path.MakeFromCmds(commands as number[]);
  }

  private setStroke({ width = 1, cap, join, dash }: Stroke, miterLimit: number, dashOffset: number): void {
    const { stroke } = this;
    const { StrokeCap, StrokeJoin, PathEffect } = this.ck;
    stroke.setStrokeWidth(width);
    stroke.setStrokeMiter(miterLimit);
    stroke.setStrokeCap(cap === "round" ? StrokeCap.Round : cap === "square" ? StrokeCap.Square : StrokeCap.Butt);
    stroke.setStrokeJoin(join === "round" ? StrokeJoin.Round : join === "bevel" ? StrokeJoin.Bevel : StrokeJoin.Miter);
    if (dash === undefined || dash.length === 0) return;
    // Twice over, an odd list is even. Skia makes no effect of lengths that are all 0, which leaves the line solid.
    const effect = PathEffect.MakeDash([...dash, ...dash], dashOffset);
    stroke.setPathEffect(effect);
    effect?.delete();
  }

  /** As in CSS, the gradient's line goes through the centre, and is just long enough for its ends to reach corners. */
  private setGradient(paint: Paint, { angle, stops }: Gradient, opacity: number, area: Sides): void {
    const { ck } = this;
    const dx = Math.sin((angle * Math.PI) / 180);
    const dy = -Math.cos((angle * Math.PI) / 180);
    const half = (Math.abs((area.right - area.left) * dx) + Math.abs((area.bottom - area.top) * dy)) / 2;
    const x = (area.left + area.right) / 2;
    const y = (area.top + area.bottom) / 2;
    const shader = ck.Shader.MakeLinearGradient(
      [x - dx * half, y - dy * half],
      [x + dx * half, y + dy * half],
      Float32Array.from(stops.flatMap(({ color }) => [color.r, color.g, color.b, color.a])),
      stops.map((stop) => stop.position),
      ck.TileMode.Clamp,
      undefined,
      INTERPOLATE_PREMULTIPLIED,
    );
    paint.setColorComponents(0, 0, 0, shader ? opacity : 0);
    paint.setShader(shader);
    shader?.delete();
  }

  /** The box, inset on each side, in a buffer that the next call reuses. */
  private outline(box: Box, inset: Sides = NO_INSET): Float32Array {
    const { rrect } = this;
    rrect[0] = box.left + inset.left;
    rrect[1] = box.top + inset.top;
    rrect[2] = box.right - inset.right;
    rrect[3] = box.bottom - inset.bottom;
    rrect[4] = Math.max(0, box.topLeft - inset.left);
    rrect[5] = Math.max(0, box.topLeft - inset.top);
    rrect[6] = Math.max(0, box.topRight - inset.right);
    rrect[7] = Math.max(0, box.topRight - inset.top);
    rrect[8] = Math.max(0, box.bottomRight - inset.right);
    rrect[9] = Math.max(0, box.bottomRight - inset.bottom);
    rrect[10] = Math.max(0, box.bottomLeft - inset.left);
    rrect[11] = Math.max(0, box.bottomLeft - inset.bottom);
    return rrect;
  }
}

type Sides = Pick<Rect, "left" | "top" | "right" | "bottom">;

function resolvePaint({ color, opacity }: SvgPaint, currentColor: number): number {
  const argb = color?.argb ?? currentColor;
  return ((Math.round((argb >>> 24) * opacity) << 24) | (argb & 0xffffff)) >>> 0;
}
