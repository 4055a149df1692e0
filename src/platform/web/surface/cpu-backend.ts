import type { CanvasKit } from "canvaskit-wasm";
import type { Bounds, Size } from "../../../core/geometry.js";
import { RasterSurface } from "../../skia/raster-surface.js";
import { BARE_BOX, createElement } from "../dom.js";
import type { Backend } from "./backend.js";

/** Draws in wasm memory, and copies what changed to a 2D context. */
export class CpuBackend implements Backend {
  readonly name = "cpu";
  private readonly context: CanvasRenderingContext2D | null;
  private readonly standIn: HTMLCanvasElement | undefined;
  private raster: RasterSurface | undefined;

  /** A canvas that has had WebGL never gives a 2D context, so then a stand-in goes into `overlay`. */
  constructor(
    private readonly ck: CanvasKit,
    canvas: HTMLCanvasElement,
    overlay: HTMLElement,
    private readonly fastPaths: boolean,
  ) {
    this.context = canvas.getContext("2d");
    if (this.context) return;
    this.standIn = createElement(canvas.ownerDocument, "canvas", `${BARE_BOX}left:0;top:0;width:100%;height:100%`);
    this.standIn.setAttribute("aria-hidden", "true");
    overlay.prepend(this.standIn);
    this.context = this.standIn.getContext("2d");
  }

  resize(pixels: Size): RasterSurface | undefined {
    this.raster?.dispose();
    if (this.standIn) Object.assign(this.standIn, pixels);
    this.raster = RasterSurface.create(this.ck, pixels, this.fastPaths);
    return this.raster;
  }

  present(area: Bounds): void {
    const bytes = this.raster?.read(area);
    if (!bytes) return;
    const data = new Uint8ClampedArray(bytes.buffer as ArrayBuffer, bytes.byteOffset, bytes.byteLength);
    this.context?.putImageData(new ImageData(data, area.width, area.height), area.x, area.y);
  }

  dispose(): void {
    this.raster?.dispose();
    this.raster = undefined;
    this.standIn?.remove();
  }
}
