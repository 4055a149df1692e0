import type { MallocObj } from "canvaskit-wasm";
import type { Rect } from "../../../core/paint/primitive.js";
import type { Atlas } from "./atlas.js";
import type { SpriteTarget } from "./compositor.js";
import { ACROSS, ATLAS_SIDE, CLIPPED, COLORED, SOLID, SPRITE_SIZE, sourceAt, TEXEL_MASK } from "./sprite.js";
import type { SpriteList } from "./sprite-list.js";

/** Draws sprites into a raster surface's memory, as WebGL would. Pixels are premultiplied, and read as `0xAABBGGRR`. */
export class CpuSprites implements SpriteTarget {
  private readonly backdrops: Int32Array[] = [];

  constructor(
    private readonly memory: MallocObj,
    private readonly width: number,
  ) {}

  clear({ left, top, right, bottom }: Rect, color: number): void {
    const { width } = this;
    const pixels = this.pixels();
    for (let y = top; y < bottom; y++) pixels.fill(premultiplied(color), y * width + left, y * width + right);
  }

  draw({ data, length }: SpriteList, masks: Atlas, colors: Atlas): void {
    const pixels = this.pixels();
    const coverage = masks.pixels;
    const pictures = new Int32Array(colors.pixels.buffer);
    for (let at = 0; at < length; at += SPRITE_SIZE) {
      const width = data[at + 1] & 0xffff;
      const height = data[at + 1] >>> 16;
      const source = data[at + 2];
      const tint = premultiplied(data[at + 3]);
      const step = source & ACROSS ? 1 : 0;
      const firstClip = source & CLIPPED ? data[at + 6] : 0;
      const secondClip = source & CLIPPED ? data[at + 7] : 0;
      for (let y = 0; y < height; y++) {
        const start = ((data[at] >>> 16) + y) * this.width + (data[at] & 0xffff);
        if (source === SOLID && tint >>> 24 === 255) {
          pixels.fill(tint, start, start + width);
          continue;
        }
        for (let x = 0, texel = sourceAt(source, 0, y) & TEXEL_MASK; x < width; x++, texel += step) {
          let pixel = source & COLORED ? scaled(pictures[texel], tint >>> 24) : scaled(tint, coverage[texel]);
          if (firstClip) pixel = scaled(pixel, coverage[firstClip + y * ATLAS_SIDE + x]);
          if (secondClip) pixel = scaled(pixel, coverage[secondClip + y * ATLAS_SIDE + x]);
          if (pixel !== 0) pixels[start + x] = pixel + scaled(pixels[start + x], 255 - (pixel >>> 24));
        }
      }
    }
  }

  saveBackdrop({ left, top, right, bottom }: Rect, depth: number): void {
    const { width } = this;
    const pixels = this.pixels();
    const saved = new Int32Array((right - left) * (bottom - top));
    for (let y = top; y < bottom; y++) {
      saved.set(pixels.subarray(y * width + left, y * width + right), (y - top) * (right - left));
    }
    this.backdrops[depth] = saved;
  }

  mixBackdrop({ left, top, right, bottom }: Rect, _depth: number, opacity: number): void {
    const pixels = this.pixels();
    const saved = this.backdrops.pop() as Int32Array;
    const alpha = Math.round(opacity * 255);
    for (let y = top, from = 0; y < bottom; y++) {
      for (let at = y * this.width + left, end = at + right - left; at < end; at++, from++) {
        pixels[at] = scaled(pixels[at], alpha) + scaled(saved[from], 255 - alpha);
      }
    }
  }

  /** Skia keeps no state about the memory. */
  handBack(): void {}

  /** A view of wasm's memory lasts only until that grows. */
  private pixels(): Int32Array {
    const { buffer, byteOffset, byteLength } = this.memory.toTypedArray();
    return new Int32Array(buffer, byteOffset, byteLength / 4);
  }
}

/** Each channel times `factor / 255`, rounded; two channels at a time. */
function scaled(pixel: number, factor: number): number {
  const even = (Math.imul(pixel & 0xff00ff, factor) + 0x800080) | 0;
  const odd = (Math.imul((pixel >>> 8) & 0xff00ff, factor) + 0x800080) | 0;
  return (((even + ((even >>> 8) & 0xff00ff)) >>> 8) & 0xff00ff) | ((odd + ((odd >>> 8) & 0xff00ff)) & ~0xff00ff);
}

function premultiplied(argb: number): number {
  return scaled((255 << 24) | ((argb & 255) << 16) | (argb & 0xff00) | ((argb >>> 16) & 255), argb >>> 24);
}
