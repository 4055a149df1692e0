import type { Canvas, CanvasKit, ColorType, Image, ImageInfo, MallocObj, Surface } from "canvaskit-wasm";

/** The greatest width and height of a mask. */
export const MAX_MASK_SIZE = 256;
/** The side of the fully covered square at the atlas's origin, which plain rectangles sample. */
const SOLID_SIZE = 2;
const SCRATCH_ROW_BYTES = MAX_MASK_SIZE * 4;
export const ATLAS_WIDTH = 1024;
const MAX_HEIGHT = 2048;
/** Shelves are as high as a multiple of this, so that masks of nearly one height share them. */
const SHELF_STEP = 8;

/** Where a mask lies in the atlas. */
export interface Slot {
  readonly x: number;
  readonly y: number;
}

interface Shelf {
  readonly y: number;
  readonly height: number;
  used: number;
}

/**
 * One picture that holds many coverage masks. They are drawn by the CPU and kept in JavaScript memory, so they look
 * the same on every surface and outlive a lost context.
 */
export class Atlas {
  /** Rows of {@link ATLAS_WIDTH} coverage values, of which `height` are in use. */
  pixels = new Uint8Array(0);
  height = 0;
  /** Counts changes. */
  version = 0;
  private shelves: Shelf[] = [];
  private snapshot: Image | undefined;
  private scratch: { readonly memory: MallocObj; readonly surface: Surface; readonly canvas: Canvas } | undefined;

  constructor(private readonly ck: CanvasKit) {
    this.clear();
  }

  /** Whether the next mask might not fit. */
  get isFull(): boolean {
    return this.height + MAX_MASK_SIZE > MAX_HEIGHT;
  }

  /** Forgets every mask. */
  clear(): void {
    this.shelves = [];
    this.height = 0;
    this.allocate(SOLID_SIZE, SOLID_SIZE);
    for (let row = 0; row < SOLID_SIZE; row++) this.pixels.fill(255, row * ATLAS_WIDTH, row * ATLAS_WIDTH + SOLID_SIZE);
  }

  /**
   * Keeps the coverage of what `draw` paints from the origin to `width, height`, and says whether any of that was not
   * white. The atlas must not be full.
   */
  add(width: number, height: number, draw: (canvas: Canvas) => void): Slot & { readonly hasColor: boolean } {
    this.scratch ??= this.makeScratch();
    const { canvas, memory } = this.scratch;
    memory.toTypedArray().fill(0, 0, height * SCRATCH_ROW_BYTES);
    draw(canvas);
    const slot = this.allocate(width, height);
    const drawn = memory.toTypedArray();
    let hasColor = false;
    for (let row = 0; row < height; row++) {
      for (let column = 0; column < width; column++) {
        const at = row * SCRATCH_ROW_BYTES + column * 4;
        const alpha = drawn[at + 3];
        this.pixels[(slot.y + row) * ATLAS_WIDTH + slot.x + column] = alpha;
        hasColor ||= Math.min(drawn[at], drawn[at + 1], drawn[at + 2]) < alpha - 1;
      }
    }
    return { ...slot, hasColor };
  }

  /** The masks so far, valid until the atlas changes. Has only the rows in use, which keeps uploads small. */
  image(): Image {
    if (this.snapshot === undefined) {
      const used = this.pixels.subarray(0, this.height * ATLAS_WIDTH);
      const image = this.ck.MakeImage(
        this.info(ATLAS_WIDTH, this.height, this.ck.ColorType.Alpha_8),
        used,
        ATLAS_WIDTH,
      );
      if (image === null) throw new Error("There is no memory for the mask atlas.");
      this.snapshot = image;
    }
    return this.snapshot;
  }

  dispose(): void {
    this.dropSnapshot();
    if (this.scratch === undefined) return;
    this.scratch.surface.delete();
    this.ck.Free(this.scratch.memory);
    this.scratch = undefined;
  }

  private allocate(width: number, height: number): Slot {
    this.dropSnapshot();
    this.version++;
    const shelfHeight = Math.ceil(height / SHELF_STEP) * SHELF_STEP;
    let shelf = this.shelves.find(
      (candidate) => candidate.height === shelfHeight && candidate.used + width <= ATLAS_WIDTH,
    );
    if (shelf === undefined) {
      shelf = { y: this.height, height: shelfHeight, used: 0 };
      this.shelves.push(shelf);
      this.height += shelfHeight;
    }
    if (this.pixels.length < this.height * ATLAS_WIDTH) {
      const grown = new Uint8Array(Math.min(2 * this.height, MAX_HEIGHT) * ATLAS_WIDTH);
      grown.set(this.pixels);
      this.pixels = grown;
    }
    shelf.used += width;
    return { x: shelf.used - width, y: shelf.y };
  }

  private dropSnapshot(): void {
    this.snapshot?.delete();
    this.snapshot = undefined;
  }

  private makeScratch(): NonNullable<Atlas["scratch"]> {
    const { ck } = this;
    const memory = ck.Malloc(Uint8Array, MAX_MASK_SIZE * SCRATCH_ROW_BYTES);
    const info = this.info(MAX_MASK_SIZE, MAX_MASK_SIZE, ck.ColorType.RGBA_8888);
    const surface = ck.MakeRasterDirectSurface(info, memory, SCRATCH_ROW_BYTES);
    if (surface !== null) return { memory, surface, canvas: surface.getCanvas() };
    ck.Free(memory);
    throw new Error("There is no memory for drawing masks.");
  }

  private info(width: number, height: number, colorType: ColorType): ImageInfo {
    const { AlphaType, ColorSpace } = this.ck;
    return { width, height, colorType, alphaType: AlphaType.Premul, colorSpace: ColorSpace.SRGB };
  }
}
