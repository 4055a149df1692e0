import type { CanvasKit } from "canvaskit-wasm";
import { SIDE, worstDifference } from "./random-drawing.js";
import { Stage, Typesetter } from "./stage.js";

declare const CanvasKitInit: () => Promise<CanvasKit>;

/** Runs the seeded comparisons on WebGL2. */
export async function compare(): Promise<Record<string, number | boolean>> {
  const ck = await CanvasKitInit();
  const type = new Typesetter(ck, await (await fetch("font.woff2")).arrayBuffer());
  const canvas = Object.assign(document.createElement("canvas"), { width: SIDE, height: SIDE });
  const context = ck.MakeWebGLContext(ck.GetWebGLContext(canvas, { antialias: 0, preserveDrawingBuffer: 1 }))!;
  const stage = new Stage(ck, ck.MakeOnScreenGLSurface(context, SIDE, SIDE, ck.ColorSpace.SRGB)!, true);
  return {
    isWebGl: stage.surface.reportBackendTypeIsGPU(),
    unlikeInOrder: worstDifference(stage, type, "in order", "square", 5, 3).pixels,
    unlikeFull: worstDifference(stage, type, "partial", "all", 4, 0).pixels,
  };
}
