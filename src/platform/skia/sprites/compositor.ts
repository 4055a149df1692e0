import { firstCutting } from "../../../core/paint/clip.js";
import type { DisplayList } from "../../../core/paint/display-list.js";
import { Kind, type Primitive, Rect } from "../../../core/paint/primitive.js";
import type { Recording } from "../../../core/paint/recording.js";
import type { Atlas } from "./atlas.js";
import { OverlapGrid } from "./overlap-grid.js";
import { SpriteList } from "./sprite-list.js";
import type { SpriteMaker } from "./sprite-maker.js";

/** Draws sprites on a surface that Skia draws on too. Areas are in device pixels, and inside the surface. */
export interface SpriteTarget {
  /** Sets `area` to `0xAARRGGBB`. */
  clear(area: Rect, color: number): void;
  draw(sprites: SpriteList, masks: Atlas, colors: Atlas): void;
  /** Copies what lies under a group. Groups nest, and `depth` counts those around this one. */
  saveBackdrop(area: Rect, depth: number): void;
  /** Mixes that copy back in, which leaves what was drawn since at `opacity`. */
  mixBackdrop(area: Rect, depth: number, opacity: number): void;
  /** Called before Skia draws. */
  handBack(): void;
}

/** Sprites, and then the primitives that Skia draws over them, by their index in the scene. */
interface Pass {
  readonly sprites: SpriteList;
  readonly shapes: number[];
}

/**
 * Draws a scene as sprites, and has Skia draw what can be none. Each change between the two costs a flush, so a
 * primitive joins the earliest pass that is drawn no sooner than all under it: its level is twice that pass's index,
 * plus one for Skia.
 */
export class Compositor {
  private readonly passes: Pass[] = [{ sprites: new SpriteList(), shapes: [] }];
  private passCount = 1;
  /** The levels above 0. Unused until Skia has something to draw. */
  private readonly grid = new OverlapGrid();
  private hasShapes = false;
  private usedSkia = false;
  /** The colour that the damage has yet to be cleared to. */
  private background: number | undefined = undefined;
  private readonly area = new Rect();

  constructor(
    private readonly maker: SpriteMaker,
    private readonly target: SpriteTarget,
    private readonly damage: Rect,
    private readonly drawShapes: (primitives: readonly Primitive[], indices: readonly number[]) => void,
  ) {}

  draw(scene: DisplayList): void {
    this.background = scene.background;
    this.usedSkia = false;
    this.startPasses();
    this.addRange(scene, 0, scene.count, 0);
    this.flush(scene);
    scene.shortcuts[this.usedSkia ? "mixedFrames" : "spriteFrames"]++;
  }

  private addRange(scene: DisplayList, start: number, end: number, depth: number): void {
    const { area, damage, maker } = this;
    const { primitives } = scene;
    for (let ix = start; ix < end; ix = primitives[ix].end) {
      const primitive = primitives[ix];
      if (!this.findArea(primitive)) continue;
      if (primitive.kind === Kind.Group) {
        this.addGroup(scene, ix, depth);
      } else if (primitive.kind === Kind.Record) {
        if (!this.record(scene, ix)) this.addRange(scene, ix + 1, primitive.end, depth);
      } else if (area.equals(damage) && isOpaque(primitive, area)) {
        // It hides all that came before, and clearing is the cheapest way to fill.
        this.startPasses();
        this.background = primitive.color;
      } else {
        const under = this.levelUnder(area);
        const level = (under + 1) & ~1;
        if (maker.add(this.passAt(level).sprites, primitive, area)) this.occupy(area, level);
        else this.addShape(ix, under | 1);
      }
    }
  }

  /** Leaves the pixels that the primitive may change in {@link area}, and says whether there are any. */
  private findArea({ ink, clip }: Primitive): boolean {
    return this.area.intersect(ink, clip.rect) && this.area.intersect(this.area, this.damage);
  }

  private addShape(ix: number, level: number): void {
    if (!this.hasShapes) this.grid.reset(this.damage.right, this.damage.bottom);
    this.hasShapes = true;
    this.passAt(level).shapes.push(ix);
    this.occupy(this.area, level);
  }

  /** Fading a group equals drawing it in full, and then mixing what lay under it back in. */
  private addGroup(scene: DisplayList, ix: number, depth: number): void {
    const { end, opacity } = scene.primitives[ix];
    const area = new Rect();
    area.copyRect(this.area);
    this.flush(scene);
    this.target.saveBackdrop(area, depth);
    this.addRange(scene, ix + 1, end, depth + 1);
    this.flush(scene);
    this.target.mixBackdrop(area, depth, opacity);
  }

  /** Adds a recording's members and keeps their sprites. Returns false, having added nothing, if one can be none. */
  private record(scene: DisplayList, at: number): boolean {
    const { area, maker } = this;
    const { primitives } = scene;
    const { ink, end } = primitives[at];
    const recording = primitives[at].recording as Recording;
    recording.area.copyRect(area);
    const level = (this.levelUnder(area) + 1) & ~1;
    const { sprites } = this.passAt(level);
    const start = sprites.length;
    for (let ix = at + 1; ix < end; ix = primitives[ix].end) {
      if (!this.findArea(primitives[ix]) || maker.add(sprites, primitives[ix], area)) continue;
      if (!maker.bake(sprites, primitives, ix, area)) {
        sprites.length = start;
        recording.refused = true;
        return false;
      }
      scene.shortcuts.bakes++;
    }
    sprites.record(recording, start);
    recording.generation = scene.generation;
    if (area.intersect(ink, this.damage)) this.occupy(area, level);
    return true;
  }

  private levelUnder(area: Rect): number {
    return this.hasShapes ? this.grid.highestUnder(area, 0) : 0;
  }

  private occupy(area: Rect, level: number): void {
    if (level > 0) this.grid.insert(area, level);
  }

  private passAt(level: number): Pass {
    const ix = level >> 1;
    if (ix === this.passes.length) this.passes.push({ sprites: new SpriteList(), shapes: [] });
    if (ix === this.passCount) this.passCount++;
    return this.passes[ix];
  }

  private startPasses(): void {
    for (let ix = 0; ix < this.passCount; ix++) this.passes[ix].sprites.length = this.passes[ix].shapes.length = 0;
    this.passCount = 1;
    this.hasShapes = false;
  }

  private flush({ primitives }: DisplayList): void {
    const { target } = this;
    const { masks, colors } = this.maker.rasterizer;
    if (this.background !== undefined) target.clear(this.damage, this.background);
    this.background = undefined;
    for (let ix = 0; ix < this.passCount; ix++) {
      const { sprites, shapes } = this.passes[ix];
      if (sprites.length > 0) target.draw(sprites, masks, colors);
      if (shapes.length === 0) continue;
      this.usedSkia = true;
      target.handBack();
      this.drawShapes(primitives, shapes);
    }
    this.startPasses();
  }
}

function isOpaque(primitive: Primitive, area: Rect): boolean {
  return primitive.isPlainRect && primitive.color >>> 24 === 255 && !firstCutting(primitive.clip.rounded, area);
}
