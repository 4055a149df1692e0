import { Kind, type Primitive, Rect } from "../../../core/paint/primitive.js";
import type { Recording } from "../../../core/paint/recording.js";
import type { Mask } from "./masks.js";
import { ACROSS, ATLAS_BITS, CLIPPED, DOWN, SOLID, SPRITE_SIZE, sourceAt, TEXEL_MASK } from "./sprite.js";

/** The capacity is a multiple of this many sprites, so that WebGL can take the list as whole rows of a texture. */
export const SPRITES_IN_ROW = 256;

/** Sprites in paint order, clipped already. `sprite.ts` describes their numbers. */
export class SpriteList {
  /** How many numbers are in use. */
  length = 0;
  data = new Int32Array(SPRITES_IN_ROW * SPRITE_SIZE);

  push(left: number, top: number, width: number, height: number, source: number, color: number): void {
    const at = this.length;
    if (at === this.data.length) this.grow();
    const { data } = this;
    data[at] = (top << 16) | left;
    data[at + 1] = (height << 16) | width;
    data[at + 2] = source;
    data[at + 3] = color;
    this.length = at + SPRITE_SIZE;
  }

  /** Adds the part inside `area` of a sprite that covers `place`. */
  pushPart(place: Rect, area: Rect, source: number, color: number): void {
    const { left, top } = area;
    this.push(
      left,
      top,
      area.right - left,
      area.bottom - top,
      sourceAt(source, left - place.left, top - place.top),
      color,
    );
  }

  /** Adds the part inside `area` of a primitive that is one colour through a mask. */
  pushMasked({ color, ink, kind }: Primitive, mask: Mask, area: Rect): void {
    slice(mask, ink, area);
    for (let row = 0; row < rows.count; row++) {
      for (let column = 0; column < columns.count; column++) {
        const steps = (column === columns.stretched ? 0 : ACROSS) | (row === rows.stretched ? 0 : DOWN);
        // Borders and shadows are hollow, and a fill is solid wherever it stretches.
        if (steps === 0 && kind !== Kind.Fill) continue;
        const isSolid = kind === Kind.Fill && steps !== (ACROSS | DOWN);
        const source = isSolid ? SOLID : texelOf(mask, column, row) | steps;
        const left = columns.starts[column];
        const top = rows.starts[row];
        this.push(left, top, columns.ends[column] - left, rows.ends[row] - top, source, color);
      }
    }
  }

  /** Cuts the sprites from `start` on, which lie in `area`, by a rounded clip: `box`, filled as `mask` says. */
  clipRounded(start: number, mask: Mask, box: Rect, area: Rect): void {
    const end = this.length;
    slice(mask, box, area);
    for (let at = start; at < end; at = next(this.data, at)) {
      for (let row = 0; row < rows.count; row++) {
        for (let column = 0; column < columns.count; column++) {
          const isSolid = column === columns.stretched || row === rows.stretched;
          piece.set(columns.starts[column], rows.starts[row], columns.ends[column], rows.ends[row]);
          this.pushCut(this.data, at, 0, 0, piece, isSolid ? 0 : texelOf(mask, column, row));
        }
      }
    }
    this.data.copyWithin(start, end, this.length);
    this.length -= end - start;
  }

  /** Copies the sprites from `start` on into `recording`. */
  record(recording: Recording, start: number): void {
    const length = this.length - start;
    if (recording.data.length < length) recording.data = new Int32Array(length + (length >> 2) + 2 * SPRITE_SIZE);
    const { data } = recording;
    for (let at = 0; at < length; at++) data[at] = this.data[start + at];
    recording.length = length;
  }

  /** Adds the part inside `area` of a recording that was moved to `place`. */
  replay({ data, length, area: recorded }: Recording, place: Rect, area: Rect): void {
    const dx = place.left - recorded.left;
    const dy = place.top - recorded.top;
    if (!place.equals(area)) {
      for (let at = 0; at < length; at = next(data, at)) this.pushCut(data, at, dx, dy, area, 0);
      return;
    }
    const start = this.length;
    while (start + length > this.data.length) this.grow();
    const into = this.data;
    const shift = (dy << 16) + dx;
    for (let at = 0; at < length; at += SPRITE_SIZE) {
      into[start + at] = data[at] + shift;
      into[start + at + 1] = data[at + 1];
      into[start + at + 2] = data[at + 2];
      into[start + at + 3] = data[at + 3];
    }
    this.length = start + length;
  }

  /** Adds a copy of a sprite, moved, and cut to `area` and by the mask, if any, whose texel `clip` lies at its corner. */
  private pushCut(data: Int32Array, at: number, dx: number, dy: number, area: Rect, clip: number): void {
    const x = (data[at] & 0xffff) + dx;
    const y = (data[at] >>> 16) + dy;
    const left = Math.max(x, area.left);
    const top = Math.max(y, area.top);
    const width = Math.min(x + (data[at + 1] & 0xffff), area.right) - left;
    const height = Math.min(y + (data[at + 1] >>> 16), area.bottom) - top;
    if (width <= 0 || height <= 0) return;
    const source = data[at + 2];
    this.push(left, top, width, height, sourceAt(source, left - x, top - y) | (clip ? CLIPPED : 0), data[at + 3]);
    const added = movedTexel(clip, left - area.left, top - area.top);
    if (source & CLIPPED) {
      const second = added || movedTexel(data[at + 7], left - x, top - y);
      this.push(0, 0, 0, 0, movedTexel(data[at + 6], left - x, top - y), second);
    } else if (added) {
      this.push(0, 0, 0, 0, added, 0);
    }
  }

  private grow(): void {
    const grown = new Int32Array(this.data.length * 2);
    grown.set(this.data);
    this.data = grown;
  }
}

function next(data: Int32Array, at: number): number {
  return at + (data[at + 2] & CLIPPED ? 2 * SPRITE_SIZE : SPRITE_SIZE);
}

function movedTexel(texel: number, dx: number, dy: number): number {
  return texel && texel + (dy << ATLAS_BITS) + dx;
}

/** The visible pieces, up to three, into which a mask falls along one axis. */
class Slices {
  count = 0;
  /** Which piece stretches, or -1. */
  stretched = -1;
  readonly starts = new Int32Array(3);
  readonly ends = new Int32Array(3);
  /** How far into the mask each piece starts. */
  readonly offsets = new Int32Array(3);

  /** Lays `length` texels over the pixels from `start` to `end`, and keeps those from `min` to `max`. */
  cut(start: number, end: number, length: number, stretchAt: number, min: number, max: number): void {
    this.count = 0;
    this.stretched = -1;
    if (end - start === length) {
      this.add(min, max, min - start);
      return;
    }
    const headEnd = start + stretchAt;
    const tailStart = end - (length - stretchAt - 1);
    this.add(min, Math.min(max, headEnd), min - start);
    if (this.add(Math.max(min, headEnd), Math.min(max, tailStart), stretchAt)) this.stretched = this.count - 1;
    this.add(Math.max(min, tailStart), max, Math.max(min, tailStart) + length - end);
  }

  private add(start: number, end: number, offset: number): boolean {
    if (start >= end) return false;
    const ix = this.count++;
    this.starts[ix] = start;
    this.ends[ix] = end;
    this.offsets[ix] = offset;
    return true;
  }
}

const columns = /* @__PURE__ */ new Slices();
const rows = /* @__PURE__ */ new Slices();
const piece = /* @__PURE__ */ new Rect();

/** Fills `columns` and `rows` with the pieces inside `area` of a mask that is laid over `place`. */
function slice(mask: Mask, place: Rect, area: Rect): void {
  columns.cut(place.left, place.right, mask.width, mask.stretchColumn, area.left, area.right);
  rows.cut(place.top, place.bottom, mask.height, mask.stretchRow, area.top, area.bottom);
}

function texelOf({ source }: Mask, column: number, row: number): number {
  return movedTexel(source & TEXEL_MASK, columns.offsets[column], rows.offsets[row]);
}
