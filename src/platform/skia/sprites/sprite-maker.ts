import type { CanvasKit } from "canvaskit-wasm";
import { type Clip, firstCutting } from "../../../core/paint/clip.js";
import { type Box, Kind, outlineOf, type Primitive, Rect } from "../../../core/paint/primitive.js";
import type { DirectPainter } from "../direct-painter.js";
import { SkiaImage } from "../image.js";
import { ColorSprites } from "./color-sprites.js";
import { GlyphSprites } from "./glyph-sprites.js";
import { MaskCache } from "./masks.js";
import { MAX_ENTRY_SIZE, Rasterizer } from "./rasterizer.js";
import { SOLID, SPRITE_SIZE } from "./sprite.js";
import type { SpriteList } from "./sprite-list.js";

/** A sprite holds the masks of this many rounded clips. */
const MAX_CLIPS = 2;
/** Larger things are cheaper for Skia to draw in each frame than to rasterise on the CPU and upload. */
const MAX_BAKED_PIXELS = 64 * 1024;
const MAX_BAKED_WIDTH = 1024;

/** Turns primitives into sprites, and owns the atlases that those refer to. */
export class SpriteMaker {
  readonly rasterizer: Rasterizer;
  private readonly masks: MaskCache;
  private readonly colors: ColorSprites;
  private readonly glyphs: GlyphSprites;
  private readonly glyphInk = new Rect();

  constructor(
    ck: CanvasKit,
    private readonly direct: DirectPainter,
  ) {
    this.rasterizer = new Rasterizer(ck);
    this.masks = new MaskCache(this.rasterizer, direct.shapes);
    this.colors = new ColorSprites(this.rasterizer, direct.shapes);
    this.glyphs = new GlyphSprites(this.rasterizer);
  }

  /** Adds the part of a primitive inside `area`. Returns false, having added nothing, if it takes Skia. */
  add(sprites: SpriteList, primitive: Primitive, area: Rect): boolean {
    const start = sprites.length;
    if (this.addUnclipped(sprites, primitive, area) && this.clipCorners(sprites, start, primitive, area)) return true;
    sprites.length = start;
    return false;
  }

  /** Rasterises the part inside `area` of the primitive at `at`, if that is small, and adds it as one sprite. */
  bake(sprites: SpriteList, primitives: readonly Primitive[], at: number, area: Rect): boolean {
    const width = area.right - area.left;
    const height = area.bottom - area.top;
    if (width > MAX_BAKED_WIDTH || height > MAX_ENTRY_SIZE || width * height > MAX_BAKED_PIXELS) return false;
    const source = this.rasterizer.add("color", width, height, (canvas) => {
      canvas.save();
      canvas.translate(-area.left, -area.top);
      this.direct.draw(canvas, primitives, [at], area);
      canvas.restore();
    });
    if (source) sprites.pushPart(area, area, source, tintFor(1));
    return source !== 0;
  }

  /** Between frames: empties the atlases that ran out of room. Returns whether earlier sprites became invalid by that. */
  makeRoom(): boolean {
    const { masks, colors } = this.rasterizer;
    const masksAreFull = masks.isFull || this.masks.isFull || this.direct.fonts.isFull;
    const colorsAreFull = colors.isFull;
    if (masksAreFull) {
      masks.clear();
      this.masks.clear();
      this.direct.fonts.clear();
    }
    if (colorsAreFull) {
      colors.clear();
      this.colors.clear();
      this.direct.fonts.forgetColorGlyphs();
    }
    return masksAreFull || colorsAreFull;
  }

  dispose(): void {
    this.rasterizer.dispose();
  }

  private addUnclipped(sprites: SpriteList, primitive: Primitive, area: Rect): boolean {
    const { kind, run, box, gradient, image, recording } = primitive;
    if (run !== undefined) {
      return this.glyphs.add(sprites, primitive, run, this.direct.fonts.find(run.face, primitive.fontSize), area);
    }
    if (recording !== undefined) {
      sprites.replay(recording, box, area);
    } else if (primitive.isPlainRect) {
      sprites.pushPart(box, area, SOLID, primitive.color);
    } else if (image instanceof SkiaImage || (kind === Kind.Fill && gradient)) {
      const source = gradient
        ? this.colors.gradient(primitive, gradient)
        : this.colors.picture(primitive, image as SkiaImage);
      if (source === 0) return false;
      sprites.pushPart(box, area, source, tintFor(primitive.opacity));
    } else {
      const mask = this.masks.find(primitive);
      if (mask === undefined) return false;
      sprites.pushMasked(primitive, mask, area);
    }
    return true;
  }

  /** Applies the rounded clips that cut the sprites from `start` on, and the corners of a gradient's own box. */
  private clipCorners(sprites: SpriteList, start: number, primitive: Primitive, area: Rect): boolean {
    const hasOwnCorners = primitive.gradient !== undefined && primitive.box.isRounded;
    if (hasOwnCorners && !this.clipTo(primitive.box, sprites, start, area)) return false;
    if (primitive.clip.rounded === undefined || sprites.length === start) return true;
    const outline = outlineOf(primitive);
    let clip: Clip | undefined = firstCutting(primitive.clip.rounded, area, outline);
    if (clip && primitive.run) {
      area = this.boundsOf(sprites, start);
      clip = firstCutting(clip, area);
    }
    for (let count = hasOwnCorners ? 1 : 0; clip; clip = firstCutting(clip.outerRounded, area, outline)) {
      if (++count > MAX_CLIPS || !this.clipTo(clip.box, sprites, start, area)) return false;
    }
    return true;
  }

  private clipTo(box: Box, sprites: SpriteList, start: number, area: Rect): boolean {
    const mask = this.masks.findFill(box);
    if (mask) sprites.clipRounded(start, mask, box, area);
    return mask !== undefined;
  }

  /** A run's ink is generous, while its sprites say where the glyphs really are. */
  private boundsOf({ data, length }: SpriteList, start: number): Rect {
    let left = 0xffff;
    let top = 0xffff;
    let right = 0;
    let bottom = 0;
    for (let at = start; at < length; at += SPRITE_SIZE) {
      const corner = data[at] + data[at + 1];
      left = Math.min(left, data[at] & 0xffff);
      top = Math.min(top, data[at] >>> 16);
      right = Math.max(right, corner & 0xffff);
      bottom = Math.max(bottom, corner >>> 16);
    }
    this.glyphInk.set(left, top, right, bottom);
    return this.glyphInk;
  }
}

function tintFor(opacity: number): number {
  return (Math.round(opacity * 255) << 24) | 0xffffff;
}
