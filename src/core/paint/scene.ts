import { type Color, Gradient } from "../color/color.js";
import type { Bounds, Corners, Edges } from "../geometry.js";
import type { DecodedImage } from "../host/platform.js";
import type { TextLine } from "../text/text-system.js";
import { Clip, firstCutting } from "./clip.js";
import type { Border, BoxShadow, Painter } from "./painter.js";
import { type Path, type Stroke, strokeReach } from "./path.js";
import { Box, blurReach, dashLength, Kind, Primitive, Rect, TURN_STEPS } from "./primitive.js";
import type { Recording } from "./recording.js";
import { snap, snapEdges, snapOutwards, snapSize, snapThickness } from "./snap.js";
import type { SvgImage } from "./svg-image.js";

/** Farther than any surface reaches, in device pixels. */
const FAR = 1 << 24;
/** How far glyphs may reach beyond their baseline and their line's ends, in font sizes. */
const GLYPH_REACH = 2;
/** Up to this size in device pixels, turning a drawing in steps moves no part of it by more than about a pixel. */
const LARGEST_STEPPED_ICON = 64;
/** How many unused primitives and clips are kept for later frames. */
const SPARE = 16_384;

/** A frame's primitives in paint order: snapped to device pixels, and without those that cannot show. */
export class Scene implements Painter {
  scale = 1;
  opacity = 1;
  /** The area to repaint, in device pixels. */
  readonly damage = new Rect();
  /** What the damaged area is cleared to, as `0xAARRGGBB`. */
  background = 0;
  /** Only the first {@link count} belong to this frame. */
  readonly primitives: Primitive[] = [];
  count = 0;
  /** Set by a renderer that fills recordings. Those of another era are void. */
  recordingEra: number | undefined = undefined;

  private replayedEra: number | undefined = undefined;
  private isRecording = false;
  private readonly root = new Clip();
  private clip = this.root;
  private readonly clipStack: Clip[] = [];
  private readonly clipPool: Clip[] = [];
  private clipCount = 0;
  /** The part of the damage inside the current clip. */
  private readonly visible = new Rect();
  private readonly box = new Box();
  private readonly area = new Rect();

  /** Forgets the last frame and starts one that repaints `damage`. */
  begin(damage: Bounds, scale: number, background: Color): void {
    for (let ix = 0; ix < this.count; ix++) release(this.primitives[ix]);
    this.count = 0;
    this.clipCount = 0;
    this.replayedEra = undefined;
    this.isRecording = false;
    this.clipStack.length = 0;
    this.scale = scale;
    this.opacity = 1;
    this.background = background.argb;
    this.root.rect.set(0, 0, FAR, FAR);
    snapOutwards(this.damage, damage.x, damage.y, damage.width, damage.height, scale);
    const isDamaged = damage.width > 0 && damage.height > 0 && this.damage.intersect(this.damage, this.root.rect);
    if (!isDamaged) this.damage.set(0, 0, 0, 0);
    this.useClip(this.root);
  }

  /** Ends the frame, which can then be drawn any number of times. */
  end(): void {
    this.restoreClip(0);
    if (this.primitives.length > this.count + SPARE) this.primitives.length = this.count + SPARE;
    if (this.clipPool.length > this.clipCount + SPARE) this.clipPool.length = this.clipCount + SPARE;
  }

  /** How many clips are pushed. */
  get clipDepth(): number {
    return this.clipStack.length;
  }

  /** Pops clips until `depth` are left. */
  restoreClip(depth: number): void {
    while (this.clipStack.length > depth) this.popClip();
  }

  isVisible(x: number, y: number, width: number, height: number): boolean {
    const { scale, visible } = this;
    // Unlike `shows`, true for a rectangle with no area: an element of no size may still paint around itself.
    return (
      visible.left < visible.right &&
      visible.top < visible.bottom &&
      x * scale < visible.right &&
      y * scale < visible.bottom &&
      (x + width) * scale > visible.left &&
      (y + height) * scale > visible.top
    );
  }

  pushClip(x: number, y: number, width: number, height: number, radii?: Corners): void {
    const outer = this.clip;
    const clip = this.newClip();
    snapEdges(clip.box, x, y, width, height, this.scale);
    clip.box.setRadii(radii, this.scale);
    clip.rect.intersect(clip.box, outer.rect);
    clip.outerRounded = outer.rounded;
    clip.rounded = clip.box.isRounded ? clip : outer.rounded;
    this.clipStack.push(outer);
    this.useClip(clip);
  }

  popClip(): void {
    const outer = this.clipStack.pop();
    if (outer === undefined) throw new Error("popClip: there is no pushClip to match it.");
    this.useClip(outer);
  }

  quad(
    x: number,
    y: number,
    width: number,
    height: number,
    fill: Color | undefined,
    radii?: Corners,
    border?: Border,
  ): void {
    const { box } = this;
    snapEdges(box, x, y, width, height, this.scale);
    if (!this.showsRect(box)) return;
    box.setRadii(radii, this.scale);
    if (fill instanceof Gradient) this.addBox(Kind.Fill, this.fade(fill)).gradient = fill;
    else if (fill !== undefined) {
      const color = this.fade(fill);
      if (!box.isRounded) this.addRect(box.left, box.top, box.right, box.bottom, color);
      else if (!isClear(color)) this.addBox(Kind.Fill, color);
    }
    if (border !== undefined) this.addBorder(border);
  }

  shadow(x: number, y: number, width: number, height: number, shadow: BoxShadow, radii?: Corners): void {
    const { box, area, scale } = this;
    const color = this.fade(shadow.color);
    const sigma = shadow.blur > 0 ? Math.round(shadow.blur * scale * 2) / 4 : 0;
    const spread = Math.sign(shadow.spread) * snapThickness(Math.abs(shadow.spread), scale);
    const dx = Math.sign(shadow.x) * snapThickness(Math.abs(shadow.x), scale);
    const dy = Math.sign(shadow.y) * snapThickness(Math.abs(shadow.y), scale);
    snapEdges(box, x, y, width, height, scale);
    area.set(box.left + dx - spread, box.top + dy - spread, box.right + dx + spread, box.bottom + dy + spread);
    if (isClear(color) || area.left >= area.right || area.top >= area.bottom) return;
    const reach = blurReach(sigma);
    if (!this.shows(area.left - reach, area.top - reach, area.right + reach, area.bottom + reach)) return;
    box.setRadii(radii, scale);
    const primitive = this.addBox(Kind.Shadow, color);
    const { caster } = primitive;
    primitive.sigma = sigma;
    primitive.ink.set(area.left - reach, area.top - reach, area.right + reach, area.bottom + reach);
    caster.set(area.left, area.top, area.right, area.bottom);
    caster.topLeft = spreadRadius(box.topLeft, spread);
    caster.topRight = spreadRadius(box.topRight, spread);
    caster.bottomRight = spreadRadius(box.bottomRight, spread);
    caster.bottomLeft = spreadRadius(box.bottomLeft, spread);
    caster.setRadii(caster, 1);
  }

  textLine(line: TextLine, x: number, y: number, color: Color): void {
    const { scale } = this;
    const { runs } = line;
    const left = x * scale;
    const right = (x + line.width) * scale;
    const baseline = snap(y + line.baseline, scale);
    for (let ix = 0; ix < runs.length; ix++) {
      const run = runs[ix];
      const reach = run.fontSize * scale * GLYPH_REACH;
      const argb = this.fade(run.color ?? color);
      if (isClear(argb) || !this.shows(left - reach, baseline - reach, right + reach, baseline + reach)) continue;
      const primitive = this.add(Kind.Glyphs, argb);
      primitive.lineLeft = left;
      primitive.baseline = baseline;
      primitive.run = run;
    }
  }

  image(image: DecodedImage, x: number, y: number, width: number, height: number): void {
    const { box } = this;
    image.changed?.track();
    snapEdges(box, x, y, width, height, this.scale);
    if (!this.showsRect(box)) return;
    box.setRadii(undefined, 1);
    this.addBox(Kind.Image, 0).image = image;
  }

  svg(svg: SvgImage, x: number, y: number, width: number, height: number, color: Color, turns = 0): void {
    const { box, area } = this;
    snapSize(box, x, y, width, height, this.scale);
    const across = box.right - box.left;
    const down = box.bottom - box.top;
    if (!(across > 0 && down > 0)) return;
    const exactAngle = turns - Math.floor(turns) || 0;
    const isSmall = Math.max(across, down) <= LARGEST_STEPPED_ICON;
    const angle = isSmall ? (Math.round(exactAngle * TURN_STEPS) % TURN_STEPS) / TURN_STEPS : exactAngle;
    const staysInBox = (angle * (across === down ? 4 : 2)) % 1 === 0;
    const diagonal = staysInBox ? 0 : Math.hypot(across, down);
    const reachX = Math.max(0, Math.ceil((diagonal - across) / 2));
    const reachY = Math.max(0, Math.ceil((diagonal - down) / 2));
    area.set(box.left - reachX, box.top - reachY, box.right + reachX, box.bottom + reachY);
    if (!this.showsRect(area)) return;
    box.setRadii(undefined, 1);
    const primitive = this.addBox(Kind.Svg, svg.isMonochrome ? this.fade(color) : color.argb);
    primitive.ink.set(area.left, area.top, area.right, area.bottom);
    primitive.svg = svg;
    primitive.turns = angle;
  }

  fillPath(path: Path, fill: Color): void {
    this.addPath(Kind.FillPath, path, fill, 0, undefined);
  }

  strokePath(path: Path, color: Color, stroke?: Stroke): void {
    const reach = strokeReach(stroke);
    if (reach > 0) this.addPath(Kind.StrokePath, path, color, reach, stroke);
  }

  /** Asks the renderer to keep all until `endRecording`, which lies in `extent`. False if part of that is not drawn. */
  startRecording(recording: Recording, extent: Edges): boolean {
    if (this.isRecording || this.recordingEra === undefined || !this.showsWhole(extent)) return false;
    this.isRecording = true;
    recording.era = -1;
    recording.left = this.area.left;
    recording.top = this.area.top;
    this.add(Kind.RecordingStart, 0).recording = recording;
    return true;
  }

  endRecording(): void {
    this.isRecording = false;
    this.add(Kind.RecordingEnd, 0);
  }

  /** Draws a recording again at `extent`. False if it is void, or would be cut. */
  replay(recording: Recording, extent: Edges): boolean {
    if (recording.era !== this.recordingEra || !this.showsWhole(extent)) return false;
    const { left, top, right, bottom } = this.area;
    const primitive = this.add(Kind.Replay, 0);
    primitive.recording = recording;
    primitive.ink.set(left, top, right, bottom);
    this.replayedEra = recording.era;
    return true;
  }

  /** For when what recordings refer to is gone, or is of another scale. */
  voidRecordings(): void {
    if (this.recordingEra !== undefined) this.recordingEra++;
  }

  /** Whether recordings that this frame replays became void as it was drawn, so that it must be painted again. */
  replayedVoid(): boolean {
    return this.replayedEra !== undefined && this.replayedEra !== this.recordingEra;
  }

  /** Leaves the extent's pixels in {@link area}. */
  private showsWhole({ left, top, right, bottom }: Edges): boolean {
    const { area, visible, scale } = this;
    area.set(snap(left, scale), snap(top, scale), snap(right, scale), snap(bottom, scale));
    const inside =
      area.left >= visible.left &&
      area.top >= visible.top &&
      area.right <= visible.right &&
      area.bottom <= visible.bottom;
    return inside && firstCutting(this.clip.rounded, area) === undefined;
  }

  private addPath(kind: Kind, path: Path, color: Color, strokeMargin: number, stroke: Stroke | undefined): void {
    const { area } = this;
    const { x, y, width, height } = path.bounds;
    // Anti-aliasing may touch one more pixel.
    const reach = strokeMargin + 1 / this.scale;
    snapOutwards(area, x - reach, y - reach, width + 2 * reach, height + 2 * reach, this.scale);
    if (path.commands.length === 0 || !this.showsRect(area)) return;
    const primitive = this.add(kind, this.fade(color));
    primitive.ink.set(area.left, area.top, area.right, area.bottom);
    primitive.path = path;
    primitive.stroke = stroke;
    primitive.gradient = color instanceof Gradient ? color : undefined;
  }

  /** Adds a border to {@link box}. A square one becomes rectangles, which overlap nothing inside it. */
  private addBorder(border: Border): void {
    const { scale, box } = this;
    const color = this.fade(border.color);
    const top = Math.min(snapThickness(border.widths.top, scale), box.bottom - box.top);
    const bottom = Math.min(snapThickness(border.widths.bottom, scale), box.bottom - box.top - top);
    const left = Math.min(snapThickness(border.widths.left, scale), box.right - box.left);
    const right = Math.min(snapThickness(border.widths.right, scale), box.right - box.left - left);
    if (isClear(color) || top + right + bottom + left === 0) return;
    if (box.isRounded) {
      const primitive = this.addBox(Kind.Border, color);
      primitive.widths.set(left, top, right, bottom);
      primitive.dashed = border.dashed === true;
    } else if (border.dashed) {
      this.addDashes(true, box.top, top, 0, 0, color);
      this.addDashes(true, box.bottom - bottom, bottom, 0, 0, color);
      this.addDashes(false, box.left, left, top, bottom, color);
      this.addDashes(false, box.right - right, right, top, bottom, color);
    } else {
      if (top > 0) this.addRect(box.left, box.top, box.right, box.top + top, color);
      if (bottom > 0) this.addRect(box.left, box.bottom - bottom, box.right, box.bottom, color);
      if (left > 0) this.addRect(box.left, box.top + top, box.left + left, box.bottom - bottom, color);
      if (right > 0) this.addRect(box.right - right, box.top + top, box.right, box.bottom - bottom, color);
    }
  }

  /** Dashes one side of {@link box} from corner to corner, but for the ends that other sides have painted. */
  private addDashes(horizontal: boolean, at: number, width: number, head: number, tail: number, color: number): void {
    if (width === 0) return;
    const { box, visible } = this;
    const start = horizontal ? box.left : box.top;
    const end = horizontal ? box.right : box.bottom;
    const dash = dashLength(width);
    const gaps = Math.floor((end - start - dash) / (1.75 * dash));
    const length = gaps > 0 ? dash : end - start;
    const period = gaps > 0 ? (end - start - dash) / gaps : length;
    const first = Math.max(0, Math.floor(((horizontal ? visible.left : visible.top) - start) / period));
    const last = Math.min(Math.max(0, gaps), ((horizontal ? visible.right : visible.bottom) - start) / period);
    for (let ix = first; ix <= last; ix++) {
      const position = start + Math.round(ix * period);
      const from = Math.max(position, start + head);
      const to = Math.min(position + length, end - tail);
      if (horizontal) this.addRect(from, at, to, at + width, color);
      else this.addRect(at, from, at + width, to, color);
    }
  }

  private addRect(left: number, top: number, right: number, bottom: number, color: number): void {
    if (isClear(color) || !this.shows(left, top, right, bottom)) return;
    const primitive = this.add(Kind.Fill, color);
    primitive.box.set(left, top, right, bottom);
    primitive.box.setRadii(undefined, 1);
    primitive.ink.set(left, top, right, bottom);
    if (this.clip.rounded !== undefined) this.swapWithRoundedClip(primitive);
  }

  /** A rectangle under one rounded clip equals that clip's shape under a rectangular clip, which is far cheaper. */
  private swapWithRoundedClip(primitive: Primitive): void {
    const { area } = this;
    area.intersect(primitive.ink, this.clip.rect);
    const cutting = firstCutting(this.clip.rounded, area);
    if (cutting === undefined || firstCutting(cutting.outerRounded, area) !== undefined) return;
    const { box } = cutting;
    const clip = this.newClip();
    clip.rect.intersect(area, box);
    clip.rounded = undefined;
    primitive.clip = clip;
    primitive.box.copy(box);
    primitive.ink.set(box.left, box.top, box.right, box.bottom);
  }

  private addBox(kind: Kind, color: number): Primitive {
    const { box } = this;
    const primitive = this.add(kind, color);
    primitive.box.copy(box);
    primitive.ink.set(box.left, box.top, box.right, box.bottom);
    return primitive;
  }

  private add(kind: Kind, color: number): Primitive {
    if (this.count === this.primitives.length) this.primitives.push(new Primitive(this.clip));
    const primitive = this.primitives[this.count++];
    primitive.kind = kind;
    primitive.clip = this.clip;
    primitive.color = color;
    primitive.opacity = this.opacity > 0 ? Math.min(1, this.opacity) : 0;
    return primitive;
  }

  private newClip(): Clip {
    if (this.clipCount === this.clipPool.length) this.clipPool.push(new Clip());
    return this.clipPool[this.clipCount++];
  }

  private useClip(clip: Clip): void {
    this.clip = clip;
    this.visible.intersect(clip.rect, this.damage);
  }

  /** False also for NaN, and for an empty rectangle or clip. */
  private shows(left: number, top: number, right: number, bottom: number): boolean {
    const { visible } = this;
    return (
      Math.max(left, visible.left) < Math.min(right, visible.right) &&
      Math.max(top, visible.top) < Math.min(bottom, visible.bottom)
    );
  }

  private showsRect(rect: Rect): boolean {
    return this.shows(rect.left, rect.top, rect.right, rect.bottom);
  }

  private fade({ argb }: Color): number {
    if (argb === undefined) throw new TypeError("A painter takes a Color: convert a CSS string with color()");
    if (this.opacity >= 1) return argb;
    return ((Math.round((argb >>> 24) * Math.max(0, this.opacity)) << 24) | (argb & 0xffffff)) >>> 0;
  }
}

function isClear(argb: number): boolean {
  return argb >>> 24 === 0;
}

/** As in CSS, a square corner stays square however far its shadow spreads. */
function spreadRadius(radius: number, spread: number): number {
  return radius > 0 ? radius + spread : 0;
}

/** Lets go of what a primitive refers to, so that the pool keeps nothing alive. */
function release(primitive: Primitive): void {
  primitive.gradient = undefined;
  primitive.run = undefined;
  primitive.recording = undefined;
  primitive.image = undefined;
  primitive.svg = undefined;
  primitive.path = undefined;
  primitive.stroke = undefined;
}
