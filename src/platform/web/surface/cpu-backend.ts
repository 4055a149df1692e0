import type { CanvasKit, ImageInfo, MallocObj, Surface } from "canvaskit-wasm";
import type { Bounds, Size } from "../../../core/geometry.js";
import { BARE_BOX, createElement } from "../dom.js";
import type { Backend } from "./backend.js";

/** Draws in wasm memory, and copies what changed to a 2D context. */
export class CpuBackend implements Backend {
  readonly name = "cpu";
  private readonly context: CanvasRenderingContext2D | null;
  private readonly standIn: HTMLCanvasElement | undefined;
  private memory: MallocObj | undefined;
  private surface: Surface | undefined;

  /** A canvas that has had WebGL never gives a 2D context, so then a stand-in goes into `overlay`. */
  constructor(
    private readonly ck: CanvasKit,
    canvas: HTMLCanvasElement,
    overlay: HTMLElement,
  ) {
    this.context = canvas.getContext("2d");
    if (this.context) return;
    this.standIn = createElement(canvas.ownerDocument, "canvas", `${BARE_BOX}left:0;top:0;width:100%;height:100%`);
    this.standIn.setAttribute("aria-hidden", "true");
    overlay.prepend(this.standIn);
    this.context = this.standIn.getContext("2d");
  }

  resize(pixels: Size): Surface | undefined {
    this.freeSurface();
    if (this.standIn) Object.assign(this.standIn, pixels);
    this.memory = this.ck.Malloc(Uint8Array, pixels.width * pixels.height * 4);
    if (this.memory.byteOffset === 0) return undefined;
    const info = this.imageInfo(pixels, "Premul");
    this.surface = this.ck.MakeRasterDirectSurface(info, this.memory, pixels.width * 4) ?? undefined;
    this.surface?.getCanvas().clear(this.ck.TRANSPARENT);
    return this.surface;
  }

  present(area: Bounds): void {
    const bytes = this.surface?.getCanvas().readPixels(area.x, area.y, this.imageInfo(area, "Unpremul"));
    if (!bytes) return;
    const data = new Uint8ClampedArray(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.byteLength);
    this.context?.putImageData(new ImageData(data, area.width, area.height), area.x, area.y);
  }

  dispose(): void {
    this.freeSurface();
    this.standIn?.remove();
  }

  private imageInfo({ width, height }: Size, alpha: "Premul" | "Unpremul"): ImageInfo {
    const { AlphaType, ColorSpace, ColorType } = this.ck;
    return { width, height, colorType: ColorType.RGBA_8888, alphaType: AlphaType[alpha], colorSpace: ColorSpace.SRGB };
  }

  private freeSurface(): void {
    this.surface?.delete();
    if (this.memory) this.ck.Free(this.memory);
    this.surface = this.memory = undefined;
  }
}
