import type { Canvas, CanvasKit, MallocObj, Surface } from "canvaskit-wasm";
import { Atlas } from "./atlas.js";
import { ACROSS, ATLAS_SIDE, COLORED, DOWN } from "./sprite.js";

/** The greatest height of an atlas entry, and the greatest width of any but a strip. */
export const MAX_ENTRY_SIZE = 256;
const ROW_BYTES = ATLAS_SIDE * 4;

/** Has Skia draw small things once, on the CPU, and keeps them in the atlases. */
export class Rasterizer {
  readonly masks = new Atlas(1);
  readonly colors = new Atlas(4);
  private scratch: { readonly memory: MallocObj; readonly surface: Surface; readonly canvas: Canvas } | undefined;

  constructor(private readonly ck: CanvasKit) {}

  /**
   * Keeps what `draw` paints from the origin to `width, height`, and returns the source that shows it, or 0 if its atlas
   * is full. With `"either"`, what is all white becomes a mask.
   */
  add(kind: "mask" | "color" | "either", width: number, height: number, draw: (canvas: Canvas) => void): number {
    this.scratch ??= this.makeScratch();
    const { canvas, memory } = this.scratch;
    const blank = memory.toTypedArray();
    for (let row = 0; row < height; row++) blank.fill(0, row * ROW_BYTES, row * ROW_BYTES + width * 4);
    draw(canvas);
    // Drawing may have grown wasm's memory, which detaches the earlier view.
    const drawn = memory.toTypedArray() as Uint8Array;
    const isColored = kind === "color" || (kind === "either" && hasColor(drawn, width, height));
    const texel = (isColored ? this.colors : this.masks).add(drawn, width, height);
    return texel && texel | ACROSS | DOWN | (isColored ? COLORED : 0);
  }

  dispose(): void {
    if (this.scratch === undefined) return;
    this.scratch.surface.delete();
    this.ck.Free(this.scratch.memory);
    this.scratch = undefined;
  }

  private makeScratch(): NonNullable<Rasterizer["scratch"]> {
    const { ck } = this;
    const memory = ck.Malloc(Uint8Array, MAX_ENTRY_SIZE * ROW_BYTES);
    const format = {
      colorType: ck.ColorType.RGBA_8888,
      alphaType: ck.AlphaType.Premul,
      colorSpace: ck.ColorSpace.SRGB,
    };
    const surface = ck.MakeRasterDirectSurface(
      { width: ATLAS_SIDE, height: MAX_ENTRY_SIZE, ...format },
      memory,
      ROW_BYTES,
    );
    if (surface !== null) return { memory, surface, canvas: surface.getCanvas() };
    ck.Free(memory);
    throw new Error("There is no memory left for drawing glyphs and shapes.");
  }
}

function hasColor(drawn: Uint8Array, width: number, height: number): boolean {
  for (let row = 0; row < height; row++) {
    for (let at = row * ROW_BYTES, end = at + width * 4; at < end; at += 4) {
      if (Math.min(drawn[at], drawn[at + 1], drawn[at + 2]) < drawn[at + 3] - 1) return true;
    }
  }
  return false;
}
