import type { Color } from "../color/color.js";
import type { Bounds, Corners, Edges } from "../geometry.js";
import { ShortcutCounts } from "../host/shortcuts.js";
import { Clip, firstCutting } from "./clip.js";
import { boundGroup, foldOpacity } from "./groups.js";
import { invert, type Matrix, mapBounds, multiply } from "./matrix.js";
import { Kind, Primitive, Rect } from "./primitive.js";
import type { Recording } from "./recording.js";
import { snapEdges, snapOutwards } from "./snap.js";

/** Farther than any surface reaches, in device pixels. */
const FAR = 1 << 24;
const EVERYWHERE = /* @__PURE__ */ Object.assign(new Rect(), { left: -FAR, top: -FAR, right: FAR, bottom: FAR });
/** How many unused primitives and clips are kept for later frames. */
const SPARE = 16_384;
/** Rounding errors up to this many device pixels do not keep a recording from being replayed. */
const PIXEL_TOLERANCE = 1e-6;
/** Zoomed text takes this many sizes to each doubling, so that a continuous zoom reuses its rasterised glyphs. */
const FONT_STEPS = 32;

/**
 * A frame's primitives in paint order, with the clips, transforms, groups and recordings around them. A painter's
 * position `x` lies at the device pixel `(x + offsetX) * scale`.
 */
export class DisplayList {
  scale = 1;
  opacity = 1;
  /** The area to repaint, in device pixels. */
  readonly damage = new Rect();
  /** What the damaged area is cleared to, as `0xAARRGGBB`. */
  background = 0;
  /** Only the first {@link count} belong to this frame. */
  readonly primitives: Primitive[] = [];
  count = 0;
  /** Recordings of another generation are invalid. The renderer starts a new one when it drops what they refer to. */
  generation = 0;
  /** Whether the renderer fills and replays recordings. */
  replays = false;

  protected offsetX = 0;
  protected offsetY = 0;
  /** Device pixels to a CSS pixel of font size. */
  protected fontScale = 1;
  /** The part of the damage inside the current clip. */
  protected readonly visible = new Rect();
  protected readonly area = new Rect();
  private windowScale = 1;
  /** The damage in the current coordinates, which differ from the surface's under a rotation. */
  private limit = this.damage;
  private readonly root = new Clip();
  private clip = this.root;
  private readonly clipStack: Clip[] = [];
  private readonly clipPool: Clip[] = [];
  private clipCount = 0;
  private openRecording: Primitive | undefined = undefined;
  /** How many open groups the renderer may draw from their primitives alone, which rules out recordings in them. */
  private flatGroups = 0;

  constructor(
    readonly fastPaths = true,
    readonly shortcuts = new ShortcutCounts(),
  ) {}

  /** Forgets the last frame and starts one that repaints `damage`. */
  begin(damage: Bounds, scale: number, background: Color): void {
    for (let ix = 0; ix < this.count; ix++) this.primitives[ix].release();
    this.count = this.clipCount = this.flatGroups = this.offsetX = this.offsetY = 0;
    this.openRecording = undefined;
    this.clipStack.length = 0;
    this.scale = this.fontScale = this.windowScale = scale;
    this.opacity = 1;
    this.background = background.argb;
    this.root.rect.set(0, 0, FAR, FAR);
    snapOutwards(this.damage, damage.x, damage.y, damage.width, damage.height, scale);
    const isDamaged = damage.width > 0 && damage.height > 0 && this.damage.intersect(this.damage, this.root.rect);
    if (!isDamaged) this.damage.set(0, 0, 0, 0);
    this.limit = this.damage;
    this.useClip(this.root);
  }

  /** Ends the frame, which can then be drawn any number of times. */
  end(): void {
    this.restoreClip(0);
    if (this.primitives.length > this.count + SPARE) this.primitives.length = this.count + SPARE;
    if (this.clipPool.length > this.clipCount + SPARE) this.clipPool.length = this.clipCount + SPARE;
  }

  isVisible(x: number, y: number, width: number, height: number): boolean {
    const { scale, visible } = this;
    const left = (x + this.offsetX) * scale;
    const top = (y + this.offsetY) * scale;
    // Unlike `shows`, true for a rectangle with no area: an element of no size may still paint around itself.
    return (
      left < visible.right &&
      top < visible.bottom &&
      left + width * scale > visible.left &&
      top + height * scale > visible.top &&
      visible.left < visible.right &&
      visible.top < visible.bottom
    );
  }

  /** The first and last `y` at which anything can show. */
  get visibleTop(): number {
    return this.visible.top / this.scale - this.offsetY;
  }

  get visibleBottom(): number {
    return this.visible.bottom / this.scale - this.offsetY;
  }

  /** How many clips are pushed. */
  get clipDepth(): number {
    return this.clipStack.length;
  }

  pushClip(x: number, y: number, width: number, height: number, radii?: Corners): void {
    const clip = this.newClip();
    snapEdges(clip.box, x + this.offsetX, y + this.offsetY, width, height, this.scale);
    clip.box.setRadii(radii, this.scale);
    this.enterClip(clip, this.clip);
  }

  popClip(): void {
    const outer = this.clipStack.pop();
    if (outer === undefined) throw new Error("popClip: there is no pushClip to match it.");
    this.useClip(outer);
  }

  /** Pops clips until `depth` are left. */
  restoreClip(depth: number): void {
    while (this.clipStack.length > depth) this.popClip();
  }

  /** A group that `isSmall` is painted whole, whatever the damage, so that it is folded in every frame or in none. */
  group(opacity: number, paint: () => void, isSmall = false): void {
    if (!(opacity > 0)) return;
    if (opacity >= 1) {
      paint();
      return;
    }
    const first = this.count;
    const group = this.add(Kind.Group, 0);
    const folds = isSmall && this.fastPaths;
    const isFlat = folds || this.openRecording !== undefined;
    const { limit } = this;
    group.opacity = opacity;
    if (folds) this.setLimit(EVERYWHERE);
    try {
      if (isFlat) this.flatGroups++;
      paint();
    } finally {
      if (isFlat) this.flatGroups--;
      this.setLimit(limit);
      group.end = this.count;
      boundGroup(this.primitives, first);
      if (folds && foldOpacity(this.primitives, first)) this.shortcuts.foldedGroups++;
    }
  }

  /** Has all that `paint` draws mapped by `matrix`. A plain zoom only changes the scale, so it stays on the pixel grid. */
  transformed(matrix: Matrix, paint: () => void): void {
    const { scale, fontScale, offsetX, offsetY, limit, clipDepth } = this;
    const [a, b, c, d, e, f] = matrix;
    const zoom = Math.sqrt(Math.abs(a * d - b * c));
    if (!(zoom > 0) || !this.showsRect(this.visible)) return;
    const first = this.count;
    const isZoom = b === 0 && c === 0 && a === d && a > 0;
    this.scale = scale * (isZoom ? a : zoom);
    this.fontScale = this.windowScale * stepped(this.scale / this.windowScale);
    this.offsetX = isZoom ? (e + offsetX) / a : 0;
    this.offsetY = isZoom ? (f + offsetY) / a : 0;
    const toOuterPixels: Matrix = [scale, 0, 0, scale, offsetX * scale, offsetY * scale];
    if (!isZoom)
      this.beginTurned(multiply(multiply(toOuterPixels, matrix), [1 / this.scale, 0, 0, 1 / this.scale, 0, 0]));
    try {
      paint();
    } finally {
      this.scale = scale;
      this.fontScale = fontScale;
      this.offsetX = offsetX;
      this.offsetY = offsetY;
      this.limit = limit;
      this.restoreClip(clipDepth);
      if (!isZoom) {
        this.flatGroups--;
        this.primitives[first].end = this.count;
        boundGroup(this.primitives, first);
      }
    }
  }

  /**
   * Asks the renderer to keep what is painted until {@link endRecording}. The content has its origin at `x, y`, and
   * lies within `extent` of that. False where it cannot be recorded, or has not yet been seen to move unchanged.
   */
  startRecording(recording: Recording, x: number, y: number, extent: Edges): boolean {
    const { area, scale } = this;
    const originX = (x + this.offsetX) * scale;
    const originY = (y + this.offsetY) * scale;
    const dx = originX - recording.originX;
    const dy = originY - recording.originY;
    const hasMoved = recording.scale === scale && isWhole(dx, dy) && Math.abs(dx) + Math.abs(dy) > 0.5;
    recording.generation = -1;
    recording.originX = originX;
    recording.originY = originY;
    recording.scale = scale;
    recording.opacity = this.opacity;
    if (!hasMoved || this.openRecording || recording.refused || !this.findRecordable(x, y, extent)) return false;
    this.openRecording = this.add(Kind.Record, 0);
    this.openRecording.recording = recording;
    this.openRecording.ink.copyRect(area);
    const clip = this.newClip();
    clip.box.copyRect(area);
    clip.box.setRadii(undefined, 1);
    this.enterClip(clip, this.clip);
    return true;
  }

  endRecording(): void {
    (this.openRecording as Primitive).end = this.count;
    this.openRecording = undefined;
    this.popClip();
  }

  /** Draws a recording again with its origin at `x, y`. False if it is invalid, or lacks part of what would show. */
  replay(recording: Recording, x: number, y: number, extent: Edges): boolean {
    const { scale, area } = this;
    if (recording.generation !== this.generation || recording.scale !== scale) return false;
    const exactX = (x + this.offsetX) * scale - recording.originX;
    const exactY = (y + this.offsetY) * scale - recording.originY;
    const dx = Math.round(exactX) | 0;
    const dy = Math.round(exactY) | 0;
    if (!isWhole(exactX, exactY)) return false;
    if (recording.opacity !== this.opacity || !this.findRecordable(x, y, extent)) return false;
    const { left, top, right, bottom } = recording.area;
    if (area.left < left + dx || area.top < top + dy || area.right > right + dx || area.bottom > bottom + dy)
      return false;
    const primitive = this.add(Kind.Replay, 0);
    primitive.recording = recording;
    primitive.ink.copyRect(area);
    primitive.box.set(left + dx, top + dy, right + dx, bottom + dy);
    this.shortcuts.replays++;
    return true;
  }

  protected add(kind: Kind, color: number): Primitive {
    if (this.count === this.primitives.length) this.primitives.push(new Primitive(this.clip));
    const primitive = this.primitives[this.count++];
    primitive.kind = kind;
    primitive.clip = this.clip;
    primitive.color = color;
    primitive.opacity = this.opacity > 0 ? Math.min(1, this.opacity) : 0;
    primitive.end = this.count;
    return primitive;
  }

  /** False also for NaN, and for an empty rectangle or clip. */
  protected shows(left: number, top: number, right: number, bottom: number): boolean {
    const { visible } = this;
    return (
      Math.max(left, visible.left) < Math.min(right, visible.right) &&
      Math.max(top, visible.top) < Math.min(bottom, visible.bottom)
    );
  }

  protected showsRect(rect: Rect): boolean {
    return this.shows(rect.left, rect.top, rect.right, rect.bottom);
  }

  /** Starts coordinates of their own for content that is turned, flipped or stretched. */
  private beginTurned(matrix: Matrix): void {
    const { left, top, right, bottom } = this.visible;
    const seen = mapBounds(invert(matrix), { x: left, y: top, width: right - left, height: bottom - top });
    this.add(Kind.Transform, 0).matrix = matrix;
    this.flatGroups++;
    this.limit = new Rect();
    snapOutwards(this.limit, seen.x - 1, seen.y - 1, seen.width + 2, seen.height + 2, 1);
    const clip = this.newClip();
    clip.rect.copyRect(EVERYWHERE);
    clip.rounded = clip.outerRounded = undefined;
    this.clipStack.push(this.clip);
    this.useClip(clip);
  }

  /** Leaves the visible pixels of the extent in {@link area}. A recording holds no cut by a rounded clip around it. */
  private findRecordable(x: number, y: number, { left, top, right, bottom }: Edges): boolean {
    const { area, scale } = this;
    if (!this.replays || this.flatGroups > 0) return false;
    const slack = PIXEL_TOLERANCE / scale;
    const width = right - left - 2 * slack;
    const height = bottom - top - 2 * slack;
    snapOutwards(area, x + this.offsetX + left + slack, y + this.offsetY + top + slack, width, height, scale);
    return area.intersect(area, this.visible) && firstCutting(this.clip.rounded, area) === undefined;
  }

  private newClip(): Clip {
    if (this.clipCount === this.clipPool.length) this.clipPool.push(new Clip());
    return this.clipPool[this.clipCount++];
  }

  private enterClip(clip: Clip, outer: Clip): void {
    clip.rect.intersect(clip.box, outer.rect);
    clip.outerRounded = outer.rounded;
    clip.rounded = clip.box.isRounded ? clip : outer.rounded;
    this.clipStack.push(outer);
    this.useClip(clip);
  }

  private setLimit(limit: Rect): void {
    this.limit = limit;
    this.useClip(this.clip);
  }

  private useClip(clip: Clip): void {
    this.clip = clip;
    this.visible.intersect(clip.rect, this.limit);
  }
}

function isWhole(dx: number, dy: number): boolean {
  return Math.abs(dx - Math.round(dx)) + Math.abs(dy - Math.round(dy)) <= PIXEL_TOLERANCE;
}

function stepped(zoom: number): number {
  const step = 2 ** Math.floor(Math.log2(zoom)) / FONT_STEPS;
  return Math.round(zoom / step) * step;
}
