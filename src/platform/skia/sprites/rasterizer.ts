import type { Canvas, CanvasKit, MallocObj, Paint, Surface } from "canvaskit-wasm";
import { Atlas } from "./atlas.js";
import { ACROSS, ATLAS_SIDE, COLORED, DOWN } from "./sprite.js";

/** The greatest height of an atlas entry, and the greatest width of any but a strip. */
export const MAX_ENTRY_SIZE = 256;
const ROW_BYTES = ATLAS_SIDE * 4;
/** CanvasKit neither thins nor thickens text of this grey, and draws it several times faster than through a shader. */
const INK = 0xff7f807f;

interface Scratch {
  readonly memory: MallocObj;
  readonly surface: Surface;
  readonly canvas: Canvas;
  readonly ink: Paint;
}

/** Has Skia draw small things once, on the CPU, and keeps them in the atlases. */
export class Rasterizer {
  readonly masks = new Atlas(1);
  readonly colors = new Atlas(4);
  private scratch: Scratch | undefined;

  constructor(private readonly ck: CanvasKit) {}

  /**
   * Keeps what `draw` paints from the origin to `width, height`, and returns the source that shows it, or 0 if its atlas
   * is full. With `"either"`, what has only the colour of `ink` becomes a mask.
   */
  add(
    kind: "mask" | "color" | "either",
    width: number,
    height: number,
    draw: (canvas: Canvas, ink: Paint) => void,
  ): number {
    this.scratch ??= this.makeScratch();
    const { canvas, ink, memory } = this.scratch;
    const blank = memory.toTypedArray();
    for (let row = 0; row < height; row++) blank.fill(0, row * ROW_BYTES, row * ROW_BYTES + width * 4);
    draw(canvas, ink);
    // Drawing may have grown wasm's memory, which detaches the earlier view.
    const drawn = memory.toTypedArray() as Uint8Array;
    const isColored = kind === "color" || (kind === "either" && hasColor(drawn, width, height));
    const texel = (isColored ? this.colors : this.masks).add(drawn, width, height);
    return texel && texel | ACROSS | DOWN | (isColored ? COLORED : 0);
  }

  dispose(): void {
    if (this.scratch === undefined) return;
    this.scratch.surface.delete();
    this.scratch.ink.delete();
    this.ck.Free(this.scratch.memory);
    this.scratch = undefined;
  }

  private makeScratch(): Scratch {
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
    if (surface === null) {
      ck.Free(memory);
      throw new Error("There is no memory left for drawing glyphs and shapes.");
    }
    const ink = new ck.Paint();
    ink.setAntiAlias(true);
    ink.setColorInt(INK);
    return { memory, surface, canvas: surface.getCanvas(), ink };
  }
}

function hasColor(drawn: Uint8Array, width: number, height: number): boolean {
  for (let row = 0; row < height; row++) {
    for (let at = row * ROW_BYTES, end = at + width * 4; at < end; at += 4) {
      const grey = drawn[at + 3] / 2;
      for (let channel = 0; channel < 3; channel++) if (Math.abs(drawn[at + channel] - grey) > 2) return true;
    }
  }
  return false;
}
