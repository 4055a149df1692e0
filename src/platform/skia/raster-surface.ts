import type { CanvasKit, ImageInfo, MallocObj, Surface } from "canvaskit-wasm";
import type { Bounds, Size } from "../../core/geometry.js";
import type { RenderTarget } from "./renderer.js";
import { CpuSprites } from "./sprites/cpu-sprites.js";

/** Pixels in wasm memory, for where there is no WebGL. */
export class RasterSurface implements RenderTarget {
  private constructor(
    private readonly ck: CanvasKit,
    private readonly memory: MallocObj,
    readonly surface: Surface,
    readonly sprites: CpuSprites | undefined,
  ) {}

  /** A transparent surface, or nothing if there is no memory for it. */
  static create(ck: CanvasKit, size: Size, fastPaths: boolean): RasterSurface | undefined {
    const memory = ck.Malloc(Uint8Array, size.width * size.height * 4);
    if (memory.byteOffset === 0) return undefined;
    const surface = ck.MakeRasterDirectSurface(rgbaInfo(ck, size, "Premul"), memory, size.width * 4);
    if (!surface) {
      ck.Free(memory);
      return undefined;
    }
    memory.toTypedArray().fill(0);
    return new RasterSurface(ck, memory, surface, fastPaths ? new CpuSprites(memory, size.width) : undefined);
  }

  /** RGBA bytes that are not premultiplied, or nothing for an area outside the surface. */
  read(area: Bounds): Uint8Array | undefined {
    const bytes = this.surface.getCanvas().readPixels(area.x, area.y, rgbaInfo(this.ck, area, "Unpremul"));
    return (bytes as Uint8Array | null) ?? undefined;
  }

  /** The pixels as a PNG file. Skia's own snapshot would miss the sprites drawn since the last one. */
  encode(): Uint8Array | undefined {
    const size = { width: this.surface.width(), height: this.surface.height() };
    const image = this.ck.MakeImage(
      rgbaInfo(this.ck, size, "Premul"),
      this.memory.toTypedArray().slice() as Uint8Array,
      size.width * 4,
    );
    const bytes = image?.encodeToBytes();
    image?.delete();
    return bytes ?? undefined;
  }

  dispose(): void {
    this.surface.delete();
    this.ck.Free(this.memory);
  }
}

function rgbaInfo(ck: CanvasKit, { width, height }: Size, alpha: "Premul" | "Unpremul"): ImageInfo {
  const { AlphaType, ColorSpace, ColorType } = ck;
  return { width, height, colorType: ColorType.RGBA_8888, alphaType: AlphaType[alpha], colorSpace: ColorSpace.SRGB };
}
