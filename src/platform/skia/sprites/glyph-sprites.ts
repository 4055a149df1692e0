import type { Primitive, Rect } from "../../../core/paint/primitive.js";
import type { GlyphRun } from "../../../core/text/text-system.js";
import { PHASE_BITS, PHASES, type SizedFont } from "../fonts.js";
import { MAX_ENTRY_SIZE, type Rasterizer } from "./rasterizer.js";
import { ATLAS_BITS, COLORED } from "./sprite.js";
import type { SpriteList } from "./sprite-list.js";

/** The largest font, in device pixels, whose glyphs are worth their room in an atlas. */
const MAX_FONT_SIZE = 96;
const TOO_LARGE = -1;

/** Turns glyphs into sprites: masks for those of one colour, and pictures for emoji. */
export class GlyphSprites {
  constructor(private readonly rasterizer: Rasterizer) {}

  /** Adds a run's glyphs, cut to `area`. Returns false, having added only some, if one of them can be no sprite. */
  add(sprites: SpriteList, primitive: Primitive, run: GlyphRun, font: SizedFont, area: Rect): boolean {
    if (font.size > MAX_FONT_SIZE) return false;
    const { glyphs, xs, ys } = run;
    const { length } = glyphs;
    const { originX, scale } = primitive;
    const { left: minX, top: minY, right: maxX, bottom: maxY } = area;
    const baseline = primitive.originY | 0;
    const color = primitive.color | 0;
    let { bounds, sources } = font;
    for (let ix = 0; ix < length; ix++) {
      const glyph = glyphs[ix];
      const position = font.inPhases(originX + xs[ix] * scale);
      const phase = position & (PHASES - 1);
      const sourceAt = glyph * PHASES + phase;
      let source = sourceAt < sources.length ? sources[sourceAt] : 0;
      if (source === 0) {
        bounds = font.boundsWith(glyph);
        sources = font.sources;
      }
      const at = glyph * 4;
      const x = position >> PHASE_BITS;
      const y = ys === undefined ? baseline : baseline + (Math.round(ys[ix] * scale) | 0);
      const left = x + bounds[at];
      const top = y + bounds[at + 1];
      const right = x + bounds[at + 2] + (phase > 0 ? 1 : 0);
      const bottom = y + bounds[at + 3];
      if (left >= maxX || right <= minX || top >= maxY || bottom <= minY || bounds[at] === bounds[at + 2]) continue;
      if (source === 0) source = sources[sourceAt] = this.rasterize(font, glyph, phase);
      if (source <= 0) return false;
      const cutLeft = left < minX ? minX - left : 0;
      const cutTop = top < minY ? minY - top : 0;
      sprites.push(
        left + cutLeft,
        top + cutTop,
        Math.min(right, maxX) - left - cutLeft,
        Math.min(bottom, maxY) - top - cutTop,
        source + (cutTop << ATLAS_BITS) + cutLeft,
        source & COLORED ? color | 0xffffff : color,
      );
    }
    return true;
  }

  private rasterize({ font, bounds }: SizedFont, glyph: number, phase: number): number {
    const left = bounds[glyph * 4];
    const top = bounds[glyph * 4 + 1];
    const width = bounds[glyph * 4 + 2] - left + 1;
    const height = bounds[glyph * 4 + 3] - top;
    if (Math.max(width, height) > MAX_ENTRY_SIZE) return TOO_LARGE;
    return this.rasterizer.add("either", width, height, (canvas, ink) =>
      canvas.drawGlyphs([glyph], [phase / PHASES - left, -top], 0, 0, font, ink),
    );
  }
}
