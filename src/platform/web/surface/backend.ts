import type { Bounds, Size } from "../../../core/geometry.js";
import type { RenderTarget } from "../../skia/renderer.js";

/** One way of getting Skia's pixels onto the page. */
export interface Backend {
  readonly name: "webgl2" | "cpu";
  /** Replaces the surface, and frees the last one. Undefined if there is no memory for it. */
  resize(pixels: Size): RenderTarget | undefined;
  /** Shows what was drawn in `area`, which is in device pixels. */
  present(area: Bounds): void;
  dispose(): void;
}
