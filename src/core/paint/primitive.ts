import type { Gradient } from "../color/color.js";
import type { Corners } from "../geometry.js";
import type { DecodedImage } from "../host/platform.js";
import type { GlyphRun } from "../text/text-system.js";
import type { Clip } from "./clip.js";
import type { Matrix } from "./matrix.js";
import type { Path, Stroke } from "./path.js";
import type { Recording } from "./recording.js";
import type { SvgImage } from "./svg-image.js";

/** A mutable rectangle in whole device pixels. */
export class Rect {
  left = 0;
  top = 0;
  right = 0;
  bottom = 0;

  set(left: number, top: number, right: number, bottom: number): void {
    this.left = left;
    this.top = top;
    this.right = right;
    this.bottom = bottom;
  }

  /** Becomes the area that `a` and `b` share. Returns whether there is any. */
  intersect(a: Rect, b: Rect): boolean {
    this.left = Math.max(a.left, b.left);
    this.top = Math.max(a.top, b.top);
    this.right = Math.min(a.right, b.right);
    this.bottom = Math.min(a.bottom, b.bottom);
    return this.left < this.right && this.top < this.bottom;
  }

  copyRect(from: Rect): void {
    this.set(from.left, from.top, from.right, from.bottom);
  }

  /** Grows to hold `other`, which must not be empty. */
  include(other: Rect): void {
    if (this.left >= this.right) this.copyRect(other);
    this.left = Math.min(this.left, other.left);
    this.top = Math.min(this.top, other.top);
    this.right = Math.max(this.right, other.right);
    this.bottom = Math.max(this.bottom, other.bottom);
  }

  equals(other: Rect): boolean {
    return (
      this.left === other.left && this.top === other.top && this.right === other.right && this.bottom === other.bottom
    );
  }
}

/** Radii are multiples of one over this, so that boxes that look alike share a cached mask. */
export const RADIUS_STEPS = 4;
/** Small drawings turn in this many steps to the circle, for the same reason. */
export const TURN_STEPS = 128;
const LARGEST_RADIUS = 1e6;

/** A rectangle on device pixels, with radii that fit it. */
export class Box extends Rect {
  topLeft = 0;
  topRight = 0;
  bottomRight = 0;
  bottomLeft = 0;

  get isRounded(): boolean {
    return this.topLeft + this.topRight + this.bottomRight + this.bottomLeft > 0;
  }

  /** Takes `radii` times `scale`, shrunk together as in CSS where neighbours would meet. */
  setRadii(radii: Corners | undefined, scale: number): void {
    if (radii === undefined) {
      this.topLeft = this.topRight = this.bottomRight = this.bottomLeft = 0;
      return;
    }
    const topLeft = usableRadius(radii.topLeft * scale);
    const topRight = usableRadius(radii.topRight * scale);
    const bottomRight = usableRadius(radii.bottomRight * scale);
    const bottomLeft = usableRadius(radii.bottomLeft * scale);
    const across = (this.right - this.left) / Math.max(topLeft + topRight, bottomLeft + bottomRight, 1);
    const down = (this.bottom - this.top) / Math.max(topLeft + bottomLeft, topRight + bottomRight, 1);
    const steps = Math.max(0, Math.min(1, across, down)) * RADIUS_STEPS;
    this.topLeft = Math.floor(topLeft * steps + 1e-6) / RADIUS_STEPS;
    this.topRight = Math.floor(topRight * steps + 1e-6) / RADIUS_STEPS;
    this.bottomRight = Math.floor(bottomRight * steps + 1e-6) / RADIUS_STEPS;
    this.bottomLeft = Math.floor(bottomLeft * steps + 1e-6) / RADIUS_STEPS;
  }

  copy(from: Box): void {
    this.copyRect(from);
    this.topLeft = from.topLeft;
    this.topRight = from.topRight;
    this.bottomRight = from.bottomRight;
    this.bottomLeft = from.bottomLeft;
  }
}

function usableRadius(radius: number): number {
  return radius > 0 ? Math.min(radius, LARGEST_RADIUS) : 0;
}

/** What a primitive draws. From `Group` on, it stands for other primitives. */
export const Kind = {
  Fill: 0,
  Border: 1,
  Shadow: 2,
  Glyphs: 3,
  Image: 4,
  Svg: 5,
  FillPath: 6,
  StrokePath: 7,
  /** Its members, faded as one. */
  Group: 8,
  /** Its members, which have coordinates of their own. */
  Transform: 9,
  /** Its members, which the renderer is asked to keep. */
  Record: 10,
  Replay: 11,
} as const;
export type Kind = (typeof Kind)[keyof typeof Kind];

/**
 * One thing to draw, in device pixels. Scenes reuse these from frame to frame, so one class serves every kind, and a
 * field means something only for the kinds that its comment names.
 */
export class Primitive {
  kind: Kind = Kind.Fill;
  /** The shape. Unused by glyphs, paths and groups. For a replay, where the whole recorded area now lies. */
  readonly box = new Box();
  /** The whole pixels that it may touch, before clipping. */
  readonly ink = new Rect();
  /** The index of the next primitive that is not one of its members. */
  end = 0;
  /** `0xAARRGGBB`, with the opacity multiplied in. */
  color = 0;
  /** For what `color` does not tint: gradients, pictures, groups and a drawing's own colours. */
  opacity = 1;
  /** Fill, FillPath, StrokePath. */
  gradient: Gradient | undefined = undefined;
  /** Border: the width of each side. */
  readonly widths = new Rect();
  /** Border. */
  dashed = false;
  /** Shadow: the shape that is blurred. `box` is cut out of the result. */
  readonly caster = new Box();
  /** Shadow: the blur's standard deviation. */
  sigma = 0;
  /** Glyphs. */
  run: GlyphRun | undefined = undefined;
  /** Glyphs. */
  fontSize = 0;
  /** Glyphs and paths: where their own CSS pixels count from, and how large those are. Glyphs start on their baseline. */
  originX = 0;
  originY = 0;
  scale = 1;
  /** Transform: from its members' coordinates to its own. */
  matrix: Matrix | undefined = undefined;
  /** Record, Replay. */
  recording: Recording | undefined = undefined;
  /** Image. */
  image: DecodedImage | undefined = undefined;
  /** Svg. */
  svg: SvgImage | undefined = undefined;
  /** Svg: from 0 up to 1. */
  turns = 0;
  /** FillPath, StrokePath: in CSS pixels. */
  path: Path | undefined = undefined;
  /** StrokePath: in CSS pixels. */
  stroke: Stroke | undefined = undefined;

  constructor(public clip: Clip) {}

  get isPlainRect(): boolean {
    return this.kind === Kind.Fill && !this.box.isRounded && this.gradient === undefined;
  }

  /** Lets go of what it refers to, so that the pool keeps nothing alive. */
  release(): void {
    this.gradient = this.run = this.matrix = this.recording = undefined;
    this.image = this.svg = this.path = this.stroke = undefined;
  }
}

/** The shape that holds all of a primitive's pixels, where that is known. */
export function outlineOf({ kind, box }: Primitive): Box | undefined {
  return kind === Kind.Fill || kind === Kind.Border ? box : undefined;
}

/** How many pixels a blur carries colour. */
export function blurReach(sigma: number): number {
  return Math.ceil(3 * sigma);
}

/** The length of a border's dashes, and roughly of its gaps, for a border of this width. */
export function dashLength(width: number): number {
  return Math.max(4, 3 * width);
}
