import type { Canvas, CanvasKit, Surface } from "canvaskit-wasm";
import type { Renderer } from "../../core/host/platform.js";
import { firstCutting } from "../../core/paint/clip.js";
import { type Box, Kind, type Primitive, Rect } from "../../core/paint/primitive.js";
import type { Recording } from "../../core/paint/recording.js";
import type { Scene } from "../../core/paint/scene.js";
import type { GlyphRun } from "../../core/text/text-system.js";
import { Atlas } from "./atlas.js";
import { Batch, BatchList, Method } from "./batches.js";
import { FontCache } from "./fonts.js";
import { GlyphBatch } from "./glyphs.js";
import { MaskCache } from "./masks.js";
import { ShapePainter } from "./shapes.js";
import { SpriteList } from "./sprite-list.js";
import { SpritePainter } from "./sprites.js";

/** The most primitives that are sorted at a time, which bounds the memory that sorting keeps. */
const MAX_ITEMS = 32_768;

/** After a frame that needed Skia, so many go through it too, since each change of hands stalls the GPU. */
const FRAMES_WITH_SKIA = 30;

/** A way to draw a frame that is nothing but sprites without going through Skia. */
export interface SpriteTarget {
  /** Clears `area` to `0xAARRGGBB`, and draws the sprites on it. */
  draw(sprites: SpriteList, atlas: Atlas, area: Rect, background: number): void;
  /** Leaves the context as Skia last saw it. */
  handBack(): void;
}

/**
 * Draws scenes with Skia in few calls, since each crosses into wasm and costs a recorded operation. Boxes, borders,
 * shadows, icons and, on WebGL, most glyphs become sprites from an atlas of masks. Other glyphs gather by font and
 * colour, and the rest is drawn one by one. A frame of sprites alone, as most are, can go straight to the GPU.
 */
export class SkiaRenderer implements Renderer {
  private target: { readonly surface: Surface; readonly canvas: Canvas } | undefined;
  private isDisposed = false;
  private readonly shapes: ShapePainter;
  private readonly atlas: Atlas;
  private readonly masks: MaskCache;
  private readonly sprites = new SpriteList();
  private readonly spritePainter: SpritePainter;
  private spriteTarget: SpriteTarget | undefined;
  private framesWithSkia = 0;
  private readonly fonts: FontCache;
  private readonly glyphs: GlyphBatch;
  private readonly list = new BatchList();
  private readonly surfaceArea = new Rect();
  private readonly damage = new Rect();
  /** The part of the damage inside the clip of the primitive at hand. */
  private readonly visible = new Rect();
  private readonly glyphInk = new Rect();
  private readonly needs = new Batch();
  private readonly rect = new Float32Array(4);

  constructor(private readonly ck: CanvasKit) {
    this.shapes = new ShapePainter(ck);
    this.atlas = new Atlas(ck);
    this.masks = new MaskCache(this.atlas, this.shapes);
    this.spritePainter = new SpritePainter(ck, this.atlas);
    this.fonts = new FontCache(ck);
    this.glyphs = new GlyphBatch(ck, this.atlas);
  }

  /** Draws on `surface` from now on, or nowhere. The caller owns it. No cache depends on it or on its context. */
  setSurface(surface: Surface | undefined, gpu: boolean, spriteTarget?: SpriteTarget): void {
    this.target = surface && !this.isDisposed ? { surface, canvas: surface.getCanvas() } : undefined;
    this.surfaceArea.set(0, 0, surface?.width() ?? 0, surface?.height() ?? 0);
    this.spritePainter.useMesh = gpu;
    this.spriteTarget = spriteTarget;
  }

  draw(scene: Scene): void {
    if (this.target === undefined || !this.damage.intersect(scene.damage, this.surfaceArea)) return;
    const { spriteTarget, sprites } = this;
    if (spriteTarget) scene.recordingEra ??= 0;
    const background = spriteTarget && this.listSprites(scene);
    const areAllSprites = background !== undefined;
    this.framesWithSkia = areAllSprites ? Math.max(0, this.framesWithSkia - 1) : FRAMES_WITH_SKIA;
    if (areAllSprites && this.framesWithSkia === 0) {
      spriteTarget?.draw(sprites, this.atlas, this.damage, background);
      return;
    }
    sprites.count = 0;
    spriteTarget?.handBack();
    this.drawWithSkia(scene, this.target.surface, this.target.canvas);
  }

  /** Fills `sprites` with the whole scene and returns the colour under them, unless something in it is no sprite. */
  private listSprites({ primitives, count, scale, background, recordingEra }: Scene): number | undefined {
    const { sprites, masks, fonts, visible, damage, glyphInk } = this;
    let under = background;
    let recording: Recording | undefined;
    let recordedFrom = 0;
    sprites.count = 0;
    for (let ix = 0; ix < count; ix++) {
      const primitive = primitives[ix];
      const { run, clip, kind } = primitive;
      if (masks.isFull || fonts.isFull) return undefined;
      if (!visible.intersect(clip.rect, damage)) continue;
      if (kind === Kind.RecordingStart) {
        recording = primitive.recording;
        recordedFrom = sprites.count;
      } else if (kind === Kind.RecordingEnd) {
        if (!recording) continue;
        sprites.record(recording, recordedFrom);
        recording.era = recordingEra ?? -1;
        recording = undefined;
      } else if (primitive.recording) {
        sprites.replay(primitive.recording, primitive.ink);
      } else if (run !== undefined) {
        const font = fonts.find(run.face, run.fontSize * scale);
        if (clip.rounded && firstCutting(clip.rounded, visible)) {
          this.glyphs.stagedCount = 0;
          this.glyphs.stage(run, font, primitive, scale, visible, glyphInk);
          if (glyphInk.intersect(glyphInk, visible) && firstCutting(clip.rounded, glyphInk)) return undefined;
        }
        if (!this.glyphs.addSprites(sprites, run, font, primitive, scale, visible)) return undefined;
      } else if (visible.intersect(visible, primitive.ink)) {
        if (clip.rounded && firstCutting(clip.rounded, visible, outlineOf(primitive))) return undefined;
        const isPlain = isPlainRect(primitive);
        const mask = isPlain ? undefined : masks.find(primitive);
        if (!isPlain && mask === undefined) return undefined;
        if (isPlain && !recording && primitive.color >>> 24 === 255 && visible.equals(damage)) {
          // It hides all that came before, and clearing is the cheapest way to fill.
          sprites.count = 0;
          under = primitive.color;
        } else {
          sprites.add(primitive, mask, visible);
        }
      }
    }
    return under;
  }

  private drawWithSkia(scene: Scene, surface: Surface, canvas: Canvas): void {
    const { masks, fonts, list } = this;
    const { primitives, count, scale } = scene;
    const saved = canvas.save();
    try {
      this.clipTo(canvas, this.damage);
      canvas.drawColorInt(scene.background, this.ck.BlendMode.Src);
      canvas.restore();
      this.startBatches(scene);
      for (let ix = 0; ix < count; ix++) {
        if (masks.isFull || fonts.isFull || list.itemCount === MAX_ITEMS) {
          // Batches refer to masks and fonts, so they are drawn before any of those is forgotten.
          this.drawBatches(canvas, scale);
          this.startBatches(scene);
        }
        this.sort(primitives[ix], scale);
      }
      this.drawBatches(canvas, scale);
    } finally {
      canvas.restoreToCount(saved);
    }
    surface.flush();
  }

  /** Frees all that the renderer made. It draws nothing afterwards. */
  dispose(): void {
    if (this.isDisposed) return;
    this.isDisposed = true;
    this.target = undefined;
    this.glyphs.dispose();
    this.fonts.clear();
    this.spritePainter.dispose();
    this.atlas.dispose();
    this.shapes.dispose();
  }

  private startBatches(scene: Scene): void {
    if (this.masks.isFull || this.fonts.isFull) {
      // Both keep places in the atlas.
      this.masks.clear();
      this.fonts.clear();
      this.atlas.clear();
      scene.voidRecordings();
    }
    this.glyphs.stagedCount = 0;
    this.list.reset(this.damage);
  }

  private sort(primitive: Primitive, scale: number): void {
    if (primitive.kind === Kind.RecordingStart || primitive.kind === Kind.RecordingEnd) return;
    if (!this.visible.intersect(primitive.clip.rect, this.damage)) return;
    if (primitive.run !== undefined) this.sortGlyphs(primitive, primitive.run, scale);
    else this.sortShape(primitive);
  }

  private sortGlyphs(primitive: Primitive, run: GlyphRun, scale: number): void {
    const { glyphs, glyphInk, needs, visible } = this;
    const item = this.list.nextItem(primitive);
    const font = this.fonts.find(run.face, run.fontSize * scale);
    item.glyphStart = glyphs.stagedCount;
    glyphs.stage(run, font, primitive, scale, visible, glyphInk);
    item.glyphEnd = glyphs.stagedCount;
    if (!item.area.intersect(glyphInk, visible)) return;
    const areSprites =
      this.spritePainter.useMesh && glyphs.addSprites(undefined, run, font, primitive, scale, item.area);
    item.font = font;
    needs.method = areSprites ? Method.Sprites : Method.Glyphs;
    needs.font = areSprites ? undefined : font;
    needs.color = areSprites ? 0 : primitive.color;
    needs.rounded = firstCutting(primitive.clip.rounded, item.area);
    this.needScissorFor(areSprites ? item.area : glyphInk);
    this.list.add(item, needs);
  }

  private sortShape(primitive: Primitive): void {
    const { needs } = this;
    const { kind, ink } = primitive;
    const item = this.list.nextItem(primitive);
    if (!item.area.intersect(ink, this.visible)) return;
    const isPlain = isPlainRect(primitive);
    if (!isPlain) item.mask = this.masks.find(primitive);
    const isSprite = isPlain || kind === Kind.Replay || item.mask !== undefined;
    needs.method = isSprite ? Method.Sprites : Method.Shapes;
    needs.font = undefined;
    needs.color = 0;
    needs.rounded = firstCutting(primitive.clip.rounded, item.area, outlineOf(primitive));
    this.needScissorFor(isSprite ? item.area : ink);
    this.list.add(item, needs);
  }

  /** Keeps only the sides of the clip that cut `ink`, so that items under different clips can share a batch. */
  private needScissorFor(ink: Rect): void {
    const { visible, damage } = this;
    this.needs.scissor.set(
      ink.left < visible.left ? visible.left : damage.left,
      ink.top < visible.top ? visible.top : damage.top,
      ink.right > visible.right ? visible.right : damage.right,
      ink.bottom > visible.bottom ? visible.bottom : damage.bottom,
    );
  }

  private drawBatches(canvas: Canvas, scale: number): void {
    const { batches, count } = this.list;
    for (let ix = 0; ix < count; ix++) {
      const batch = batches[ix];
      if (ix === 0 || !batch.sharesClipWith(batches[ix - 1])) {
        if (ix > 0) canvas.restore();
        canvas.save();
        // Curves come first: cut by the scissor, they would be anti-aliased differently for each damaged area.
        for (let clip = batch.rounded; clip; clip = clip.outerRounded) this.shapes.clip(canvas, clip.box);
        this.clipTo(canvas, batch.scissor);
      }
      this.drawBatch(canvas, batch, scale);
    }
    if (count > 0) canvas.restore();
  }

  private drawBatch(canvas: Canvas, { method, first, font, color }: Batch, scale: number): void {
    const { glyphs, sprites, shapes } = this;
    if (font !== undefined) {
      for (let item = first; item; item = item.next) glyphs.add(canvas, item.glyphStart, item.glyphEnd, font, color);
      glyphs.flush(canvas, font, color);
    } else if (method === Method.Sprites) {
      for (let item = first; item; item = item.next) {
        const { primitive, area } = item;
        if (item.font && primitive.run) glyphs.addSprites(sprites, primitive.run, item.font, primitive, scale, area);
        else if (primitive.recording) sprites.replay(primitive.recording, primitive.ink);
        else sprites.add(primitive, item.mask, area);
      }
      this.spritePainter.flush(canvas, sprites);
    } else {
      for (let item = first; item; item = item.next) shapes.draw(canvas, item.primitive, scale);
    }
  }

  private clipTo(canvas: Canvas, area: Rect): void {
    const { rect } = this;
    rect[0] = area.left;
    rect[1] = area.top;
    rect[2] = area.right;
    rect[3] = area.bottom;
    canvas.clipRect(rect, this.ck.ClipOp.Intersect, false);
  }
}

function isPlainRect({ kind, box, gradient }: Primitive): boolean {
  return kind === Kind.Fill && !box.isRounded && gradient === undefined;
}

function outlineOf({ kind, box }: Primitive): Box | undefined {
  return kind === Kind.Fill || kind === Kind.Border ? box : undefined;
}
