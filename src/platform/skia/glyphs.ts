import type { Canvas, CanvasKit, Font, MallocObj, Paint } from "canvaskit-wasm";
import type { Rect } from "../../core/paint/primitive.js";
import type { FontFace, GlyphRun } from "../../core/text/text-system.js";
import type { SkiaFace } from "./text/face.js";

/** The most glyphs in one call. */
const CAPACITY = 16_384;
const MAX_FONTS = 256;
/** Skia draws larger glyphs from scaled outlines or distance fields, which may reach a little beyond their bounds. */
const LARGEST_EXACT_SIZE = 128;
/** Stands in a glyph's left bound until it has been measured. */
const UNMEASURED = -32768;

/** A face at one size in device pixels, with the pixels that each of its glyphs covers. */
export class SizedFont {
  readonly font: Font;
  /** Left, top, right and bottom for each glyph id. */
  private bounds = new Int16Array(0);

  constructor(
    ck: CanvasKit,
    readonly face: SkiaFace,
    readonly size: number,
  ) {
    this.font = new ck.Font(face.typeface, size);
    this.font.setSubpixel(true);
    this.font.setLinearMetrics(true);
    this.font.setHinting(ck.FontHinting.None);
    this.font.setEdging(ck.FontEdging.AntiAlias);
    this.font.setEmbeddedBitmaps(true);
    this.font.setEmbolden(face.embolden ?? false);
    this.font.setSkewX(face.skewX ?? 0);
  }

  /** The table of bounds, with those of `glyph` filled in. */
  boundsWith(glyph: number): Int16Array {
    const at = glyph * 4;
    if (at >= this.bounds.length || this.bounds[at] === UNMEASURED) this.measure(glyph);
    return this.bounds;
  }

  private measure(glyph: number): void {
    if (glyph * 4 >= this.bounds.length) {
      const grown = new Int16Array(Math.min(2 * glyph + 128, 65_536) * 4).fill(UNMEASURED);
      grown.set(this.bounds);
      this.bounds = grown;
    }
    const [left, top, right, bottom] = this.font.getGlyphBounds([glyph]);
    const slack = this.size > LARGEST_EXACT_SIZE && right > left ? Math.ceil(this.size / 32) : 0;
    const outward = [
      Math.floor(left - slack),
      Math.floor(top - slack),
      Math.ceil(right + slack),
      Math.ceil(bottom + slack),
    ];
    this.bounds.set(outward, glyph * 4);
  }
}

/** Gathers runs of one font and colour into a single `drawGlyphs` call. */
export class GlyphBatch {
  private readonly fonts = new Map<FontFace, Map<number, SizedFont>>();
  private fontCount = 0;
  private lastFont: SizedFont | undefined;
  private readonly paint: Paint;
  private readonly glyphs: MallocObj;
  private readonly positions: MallocObj;
  private count = 0;

  // The glyphs that `stage` found to be visible, in scene order, until the batches that they belong to are drawn.
  private stagedGlyphs = new Uint16Array(1024);
  private stagedPositions = new Float32Array(2048);
  /** How many glyphs are staged. */
  stagedCount = 0;

  constructor(private readonly ck: CanvasKit) {
    this.paint = new ck.Paint();
    this.paint.setAntiAlias(true);
    this.glyphs = ck.Malloc(Uint16Array, CAPACITY);
    this.positions = ck.Malloc(Float32Array, CAPACITY * 2);
  }

  /** Whether {@link clearFonts} is due before the next {@link fontFor}. */
  get isFull(): boolean {
    return this.fontCount >= MAX_FONTS;
  }

  fontFor(face: FontFace, size: number): SizedFont {
    if (this.lastFont?.face === face && this.lastFont.size === size) return this.lastFont;
    let sizes = this.fonts.get(face);
    if (sizes === undefined) {
      sizes = new Map();
      this.fonts.set(face, sizes);
    }
    let font = sizes.get(size);
    if (font === undefined) {
      font = new SizedFont(this.ck, face as SkiaFace, size);
      sizes.set(size, font);
      this.fontCount++;
    }
    this.lastFont = font;
    return font;
  }

  /**
   * Stages those glyphs of a run that have ink inside `within`, with the run's baseline starting at `origin`'s top
   * left corner. Sets `ink` to the pixels that they cover, which is empty if there are none.
   */
  stage(run: GlyphRun, font: SizedFont, origin: Rect, scale: number, within: Rect, ink: Rect): void {
    const { glyphs, xs, ys } = run;
    const { length } = glyphs;
    if (this.stagedCount + length > this.stagedGlyphs.length) this.growStage(this.stagedCount + length);
    const { stagedGlyphs, stagedPositions } = this;
    const { left: originX, top: originY } = origin;
    const { left: minX, top: minY, right: maxX, bottom: maxY } = within;
    let count = this.stagedCount;
    let inkLeft = maxX;
    let inkTop = maxY;
    let inkRight = minX;
    let inkBottom = minY;
    for (let ix = 0; ix < length; ix++) {
      const glyph = glyphs[ix];
      const bounds = font.boundsWith(glyph);
      const at = glyph * 4;
      if (bounds[at] === bounds[at + 2]) continue;
      const x = originX + xs[ix] * scale;
      const y = ys === undefined ? originY : originY + Math.round(ys[ix] * scale);
      const left = Math.floor(x) + bounds[at];
      const right = Math.ceil(x) + bounds[at + 2];
      const top = y + bounds[at + 1];
      const bottom = y + bounds[at + 3];
      if (!(left < maxX && right > minX && top < maxY && bottom > minY)) continue;
      if (left < inkLeft) inkLeft = left;
      if (top < inkTop) inkTop = top;
      if (right > inkRight) inkRight = right;
      if (bottom > inkBottom) inkBottom = bottom;
      stagedGlyphs[count] = glyph;
      stagedPositions[2 * count] = x;
      stagedPositions[2 * count + 1] = y;
      count++;
    }
    this.stagedCount = count;
    ink.set(inkLeft, inkTop, inkRight, inkBottom);
  }

  /** Adds the staged glyphs from `start` up to `end`. All until the next {@link flush} share a font and a colour. */
  add(canvas: Canvas, start: number, end: number, font: SizedFont, color: number): void {
    const { stagedGlyphs, stagedPositions } = this;
    for (let from = start; from < end; ) {
      if (this.count === CAPACITY) this.flush(canvas, font, color);
      // Views of wasm memory are asked for anew after each call into it, since it may have grown.
      const glyphs = this.glyphs.toTypedArray();
      const positions = this.positions.toTypedArray();
      let { count } = this;
      for (; from < end && count < CAPACITY; from++, count++) {
        glyphs[count] = stagedGlyphs[from];
        positions[2 * count] = stagedPositions[2 * from];
        positions[2 * count + 1] = stagedPositions[2 * from + 1];
      }
      this.count = count;
    }
  }

  flush(canvas: Canvas, { font }: SizedFont, color: number): void {
    const { count } = this;
    this.count = 0;
    this.paint.setColorInt(color);
    const glyphs = this.glyphs.subarray(0, count) as Uint16Array;
    canvas.drawGlyphs(glyphs, this.positions.subarray(0, 2 * count) as Float32Array, 0, 0, font, this.paint);
  }

  clearFonts(): void {
    for (const sizes of this.fonts.values()) for (const { font } of sizes.values()) font.delete();
    this.fonts.clear();
    this.fontCount = 0;
    this.lastFont = undefined;
  }

  dispose(): void {
    this.clearFonts();
    this.paint.delete();
    this.ck.Free(this.glyphs);
    this.ck.Free(this.positions);
  }

  private growStage(needed: number): void {
    const glyphs = new Uint16Array(2 * needed);
    const positions = new Float32Array(4 * needed);
    glyphs.set(this.stagedGlyphs);
    positions.set(this.stagedPositions);
    this.stagedGlyphs = glyphs;
    this.stagedPositions = positions;
  }
}
