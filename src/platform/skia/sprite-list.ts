import { Kind, type Primitive, type Rect } from "../../core/paint/primitive.js";
import type { Recording } from "../../core/paint/recording.js";
import type { Mask } from "./masks.js";

/** Numbers to a corner: `y << 16 | x`, the same for its texel, and `0xAARRGGBB`. */
export const CORNER_SIZE = 3;
/** Corners go top left, top right, bottom left, bottom right. */
export const SPRITE_SIZE = 4 * CORNER_SIZE;
/** The corners of a sprite's two triangles. */
const TRIANGLES = [0, 1, 2, 2, 1, 3] as const;
/** Texels are counted in these parts, so that a stretched one is sampled well inside, away from its neighbours. */
export const TEXEL_PARTS = 4;
export const SOLID_TEXEL = (1 << 16) | 1;
const STRETCH_START = 1;
const STRETCH_END = 3;

/** Fills an index buffer, six entries to a sprite, with the corners of each sprite's triangles. */
export function withTriangles<Indices extends Uint16Array | Uint32Array>(indices: Indices): Indices {
  for (let ix = 0; ix < indices.length; ix++) indices[ix] = Math.floor(ix / 6) * 4 + TRIANGLES[ix % 6];
  return indices;
}

/** Rectangles and masks as sprites: tinted pieces of the atlas, on whole pixels, clipped already. */
export class SpriteList {
  count = 0;
  corners = new Int32Array(1024 * SPRITE_SIZE);
  private readonly columns = new Slices();
  private readonly rows = new Slices();

  /** Adds the part of the primitive inside `area`. With no mask, that is a plain rectangle. */
  add({ color, ink, kind }: Primitive, mask: Mask | undefined, area: Rect): void {
    if (mask === undefined) {
      this.push(
        area.left,
        area.top,
        area.right,
        area.bottom,
        STRETCH_START,
        STRETCH_START,
        STRETCH_END,
        STRETCH_END,
        color,
      );
      return;
    }
    const { columns, rows } = this;
    columns.cut(ink.left, ink.right, mask.x, mask.width, mask.stretchColumn, area.left, area.right);
    rows.cut(ink.top, ink.bottom, mask.y, mask.height, mask.stretchRow, area.top, area.bottom);
    for (let row = 0; row < rows.count; row++) {
      for (let column = 0; column < columns.count; column++) {
        const stretchesAcross = column === columns.stretched;
        const stretchesDown = row === rows.stretched;
        // Borders and shadows are hollow, and a fill is solid wherever it stretches.
        if (stretchesAcross && stretchesDown && kind !== Kind.Fill) continue;
        const isSolid = kind === Kind.Fill && (stretchesAcross || stretchesDown);
        this.push(
          columns.starts[column],
          rows.starts[row],
          columns.ends[column],
          rows.ends[row],
          isSolid ? STRETCH_START : columns.texelStarts[column],
          isSolid ? STRETCH_START : rows.texelStarts[row],
          isSolid ? STRETCH_END : columns.texelEnds[column],
          isSolid ? STRETCH_END : rows.texelEnds[row],
          color,
        );
      }
    }
  }

  /** Adds an unstretched piece of the atlas. Its top left `pixel` and `texel` are each `y << 16 | x`. */
  addPiece(pixel: number, texel: number, width: number, height: number, color: number): void {
    const at = this.count++ * SPRITE_SIZE;
    if (at === this.corners.length) this.grow();
    const { corners } = this;
    const down = height << 16;
    corners[at] = pixel;
    corners[at + 1] = texel * TEXEL_PARTS;
    corners[at + 3] = pixel + width;
    corners[at + 4] = (texel + width) * TEXEL_PARTS;
    corners[at + 6] = pixel + down;
    corners[at + 7] = (texel + down) * TEXEL_PARTS;
    corners[at + 9] = pixel + down + width;
    corners[at + 10] = (texel + down + width) * TEXEL_PARTS;
    corners[at + 2] = corners[at + 5] = corners[at + 8] = corners[at + 11] = color;
  }

  /** Copies the sprites from `first` on into `recording`. */
  record(recording: Recording, first: number): void {
    recording.length = (this.count - first) * SPRITE_SIZE;
    if (recording.data.length < recording.length) recording.data = new Int32Array(recording.length + 16 * SPRITE_SIZE);
    recording.data.set(this.corners.subarray(first * SPRITE_SIZE, this.count * SPRITE_SIZE));
  }

  /** Adds a recording's sprites, moved to `place`. */
  replay({ data, length, left, top }: Recording, place: Rect): void {
    const start = this.count * SPRITE_SIZE;
    const end = start + length;
    while (end > this.corners.length) this.grow();
    const { corners } = this;
    const shift = ((place.top - top) << 16) + (place.left - left);
    corners.set(data.subarray(0, length), start);
    for (let at = start; at < end; at += CORNER_SIZE) corners[at] += shift;
    this.count = end / SPRITE_SIZE;
  }

  private push(
    left: number,
    top: number,
    right: number,
    bottom: number,
    u0: number,
    v0: number,
    u1: number,
    v1: number,
    color: number,
  ): void {
    const at = this.count++ * SPRITE_SIZE;
    if (at === this.corners.length) this.grow();
    const { corners } = this;
    corners[at] = (top << 16) | left;
    corners[at + 1] = (v0 << 16) | u0;
    corners[at + 3] = (top << 16) | right;
    corners[at + 4] = (v0 << 16) | u1;
    corners[at + 6] = (bottom << 16) | left;
    corners[at + 7] = (v1 << 16) | u0;
    corners[at + 9] = (bottom << 16) | right;
    corners[at + 10] = (v1 << 16) | u1;
    corners[at + 2] = corners[at + 5] = corners[at + 8] = corners[at + 11] = color;
  }

  private grow(): void {
    const grown = new Int32Array(this.corners.length * 2);
    grown.set(this.corners);
    this.corners = grown;
  }
}

/** The visible pieces, up to three, into which a mask falls along one axis. */
class Slices {
  count = 0;
  /** Which piece stretches, or -1. */
  stretched = -1;
  readonly starts = new Int32Array(3);
  readonly ends = new Int32Array(3);
  readonly texelStarts = new Int32Array(3);
  readonly texelEnds = new Int32Array(3);

  /** Lays `length` texels from `texel` over the pixels from `start` to `end`, and keeps those from `min` to `max`. */
  cut(start: number, end: number, texel: number, length: number, stretchAt: number, min: number, max: number): void {
    this.count = 0;
    this.stretched = -1;
    if (end - start === length) {
      this.add(min, max, texel - start);
      return;
    }
    const headEnd = start + stretchAt;
    const tailStart = end - (length - stretchAt - 1);
    this.add(min, Math.min(max, headEnd), texel - start);
    if (this.add(Math.max(min, headEnd), Math.min(max, tailStart), 0)) {
      this.stretched = this.count - 1;
      this.texelStarts[this.stretched] = (texel + stretchAt) * TEXEL_PARTS + STRETCH_START;
      this.texelEnds[this.stretched] = (texel + stretchAt) * TEXEL_PARTS + STRETCH_END;
    }
    this.add(Math.max(min, tailStart), max, texel + length - end);
  }

  private add(start: number, end: number, pixelToTexel: number): boolean {
    if (start >= end) return false;
    const ix = this.count++;
    this.starts[ix] = start;
    this.ends[ix] = end;
    this.texelStarts[ix] = (start + pixelToTexel) * TEXEL_PARTS;
    this.texelEnds[ix] = (end + pixelToTexel) * TEXEL_PARTS;
    return true;
  }
}
