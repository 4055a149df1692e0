import type { Canvas, CanvasKit, MallocObj } from "canvaskit-wasm";
import type { Primitive, Rect } from "../../core/paint/primitive.js";
import type { GlyphRun } from "../../core/text/text-system.js";
import type { Atlas } from "./atlas.js";
import { PHASE_BITS, PHASES, type SizedFont } from "./fonts.js";
import type { SpriteList } from "./sprite-list.js";
import { TextPaint } from "./text-paint.js";

/** The most glyphs in one call. */
const CAPACITY = 16_384;
/** The largest font, and the largest glyph, that get masks, in device pixels. */
const MAX_MASKED_SIZE = 48;
const MAX_MASKED_INK = 96;
/** Glyphs that fill this much of the em square both ways are ideographs or emoji: too many and large for the atlas. */
const FULL_SQUARE = 0.88;
const NO_MASK = -1;
const WHITE = 0xffffffff;

/**
 * Draws glyphs. Small ones of one colour can be sprites, which share a mesh with the boxes around them whatever their
 * font, colour and clip. Others gather by font and colour into one `drawGlyphs` call.
 */
export class GlyphBatch {
  private readonly paint: TextPaint;
  private readonly glyphs: MallocObj;
  private readonly positions: MallocObj;
  private count = 0;

  // The glyphs that `stage` found to be visible, in scene order, until the batches that they belong to are drawn.
  private stagedGlyphs = new Uint16Array(1024);
  private stagedPositions = new Float32Array(2048);
  /** How many glyphs are staged. */
  stagedCount = 0;

  constructor(
    private readonly ck: CanvasKit,
    private readonly atlas: Atlas,
  ) {
    this.paint = new TextPaint(ck);
    this.glyphs = ck.Malloc(Uint16Array, CAPACITY);
    this.positions = ck.Malloc(Float32Array, CAPACITY * 2);
  }

  /**
   * Stages those glyphs of a run that have ink inside `within`, on the line that `origin` places. Sets `ink` to the
   * pixels that they cover, which is empty if there are none.
   */
  stage(run: GlyphRun, font: SizedFont, origin: Primitive, scale: number, within: Rect, ink: Rect): void {
    const { glyphs, xs, ys } = run;
    const { length } = glyphs;
    if (this.stagedCount + length > this.stagedGlyphs.length) this.growStage(this.stagedCount + length);
    const { stagedGlyphs, stagedPositions } = this;
    const { lineLeft: originX, baseline: originY } = origin;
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
      const y = ys === undefined ? originY : originY + (Math.round(ys[ix] * scale) | 0);
      const left = (Math.floor(x) | 0) + bounds[at];
      const right = (Math.ceil(x) | 0) + bounds[at + 2];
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

  /**
   * Adds a run's glyphs to `sprites`, cut to `area`. Returns false, having added only some, if one of them can have no
   * mask. Without `sprites` it only finds that out.
   */
  addSprites(
    sprites: SpriteList | undefined,
    run: GlyphRun,
    font: SizedFont,
    origin: Primitive,
    scale: number,
    area: Rect,
  ): boolean {
    if (font.size > MAX_MASKED_SIZE) return false;
    const { glyphs, xs, ys } = run;
    const { length } = glyphs;
    const { lineLeft, baseline } = origin;
    const { left: minX, top: minY, right: maxX, bottom: maxY } = area;
    const color = origin.color | 0;
    let { bounds, slots } = font;
    for (let ix = 0; ix < length; ix++) {
      const glyph = glyphs[ix];
      const position = inPhases(lineLeft + xs[ix] * scale);
      const phase = position & (PHASES - 1);
      const slotAt = glyph * PHASES + phase;
      let slot = slotAt < slots.length ? slots[slotAt] : 0;
      if (slot === 0) {
        bounds = font.boundsWith(glyph);
        slots = font.slots;
      }
      const at = glyph * 4;
      const x = position >> PHASE_BITS;
      const y = ys === undefined ? baseline : baseline + (Math.round(ys[ix] * scale) | 0);
      const left = x + bounds[at];
      const top = y + bounds[at + 1];
      const right = x + bounds[at + 2] + (phase > 0 ? 1 : 0);
      const bottom = y + bounds[at + 3];
      if (left >= maxX || right <= minX || top >= maxY || bottom <= minY || bounds[at] === bounds[at + 2]) continue;
      if (slot === 0 && !this.atlas.isFull) slot = slots[slotAt] = this.drawMask(font, glyph, phase);
      if (slot <= 0) return false;
      const cutLeft = left < minX ? minX - left : 0;
      const cutTop = top < minY ? minY - top : 0;
      const width = Math.min(right, maxX) - left - cutLeft;
      const height = Math.min(bottom, maxY) - top - cutTop;
      sprites?.addPiece(
        ((top + cutTop) << 16) | (left + cutLeft),
        slot + (cutTop << 16) + cutLeft,
        width,
        height,
        color,
      );
    }
    return true;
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
    const paint = this.paint.inColor(color);
    const glyphs = this.glyphs.subarray(0, count) as Uint16Array;
    canvas.drawGlyphs(glyphs, this.positions.subarray(0, 2 * count) as Float32Array, 0, 0, font, paint);
  }

  dispose(): void {
    this.paint.dispose();
    this.ck.Free(this.glyphs);
    this.ck.Free(this.positions);
  }

  private drawMask({ font, bounds, size }: SizedFont, glyph: number, phase: number): number {
    const [left, top, right, bottom] = bounds.subarray(glyph * 4, glyph * 4 + 4);
    const [width, height] = [right - left, bottom - top];
    if (Math.min(width, height) >= FULL_SQUARE * size || Math.max(width, height) > MAX_MASKED_INK) return NO_MASK;
    const { x, y, hasColor } = this.atlas.add(width + 1, height, (canvas) =>
      canvas.drawGlyphs([glyph], [phase / PHASES - left, -top], 0, 0, font, this.paint.inColor(WHITE)),
    );
    return hasColor ? NO_MASK : (y << 16) | x;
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

/** A position in whole phases, rounded as Skia rounds it. */
function inPhases(x: number): number {
  return Math.floor(x * PHASES + 0.5) | 0;
}
