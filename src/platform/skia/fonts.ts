import type { CanvasKit, Font } from "canvaskit-wasm";
import type { FontFace } from "../../core/text/text-system.js";
import { COLORED } from "./sprites/sprite.js";
import type { SkiaFace } from "./text/face.js";

const MAX_FONTS = 1024;
/** Skia draws larger glyphs from scaled outlines or distance fields, which may reach a little beyond their bounds. */
const LARGEST_EXACT_SIZE = 128;
/** Stands in a glyph's left bound until it has been measured. */
const UNMEASURED = -32768;

/** A glyph is drawn at this many places within a pixel, as Skia does. */
export const PHASES = 4;
export const PHASE_BITS = 2;

/** A face at one size in device pixels, with the pixels that each of its glyphs covers. */
export class SizedFont {
  readonly font: Font;
  /** Left, top, right and bottom for each glyph id. */
  bounds = new Int16Array(0);
  /** For each glyph id and phase, its sprite's source: 0 until drawn, and -1 if it can have none. */
  sources = new Int32Array(0);
  /** Emoji are slow to rasterise and gain nothing from phases, so they stand on whole pixels. */
  private readonly phaseStep: number;

  constructor(
    ck: CanvasKit,
    readonly face: SkiaFace,
    readonly size: number,
  ) {
    this.phaseStep = face.color ? PHASES : 1;
    this.font = new ck.Font(face.typeface, size);
    this.font.setSubpixel(true);
    this.font.setLinearMetrics(true);
    this.font.setHinting(ck.FontHinting.None);
    this.font.setEdging(ck.FontEdging.AntiAlias);
    this.font.setEmbeddedBitmaps(true);
    this.font.setEmbolden(face.embolden ?? false);
    this.font.setSkewX(face.skewX ?? 0);
  }

  /** A position in whole phases, rounded as Skia rounds it. */
  inPhases(x: number): number {
    const step = this.phaseStep;
    return (step === 1 ? Math.floor(x * PHASES + 0.5) : Math.floor(x + 0.5) * step) | 0;
  }

  /** The table of bounds, with those of `glyph` filled in. */
  boundsWith(glyph: number): Int16Array<ArrayBuffer> {
    const at = glyph * 4;
    if (at >= this.bounds.length || this.bounds[at] === UNMEASURED) this.measure(glyph);
    return this.bounds;
  }

  private measure(glyph: number): void {
    if (glyph * 4 >= this.bounds.length) {
      const grown = new Int16Array(Math.min(2 * glyph + 128, 65_536) * 4).fill(UNMEASURED);
      grown.set(this.bounds);
      this.bounds = grown;
      const sources = new Int32Array((grown.length / 4) * PHASES);
      sources.set(this.sources);
      this.sources = sources;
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

/** Owns the fonts in use. */
export class FontCache {
  private readonly fonts = new Map<FontFace, Map<number, SizedFont>>();
  private fontCount = 0;
  private lastFont: SizedFont | undefined;

  constructor(private readonly ck: CanvasKit) {}

  /** Whether {@link clear} is due. */
  get isFull(): boolean {
    return this.fontCount >= MAX_FONTS;
  }

  find(face: FontFace, size: number): SizedFont {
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

  /** For when the colour atlas was emptied. */
  forgetColorGlyphs(): void {
    for (const sizes of this.fonts.values()) {
      for (const { sources } of sizes.values()) {
        for (let ix = 0; ix < sources.length; ix++) if (sources[ix] & COLORED) sources[ix] = 0;
      }
    }
  }

  clear(): void {
    for (const sizes of this.fonts.values()) for (const { font } of sizes.values()) font.delete();
    this.fonts.clear();
    this.fontCount = 0;
    this.lastFont = undefined;
  }
}
