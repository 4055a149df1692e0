import type { CanvasKit } from "canvaskit-wasm";
import { GlBackend } from "../../src/platform/web/surface/gl-backend.js";
import { SIDE, worstDifference } from "./random-drawing.js";
import { Stage, Typesetter } from "./stage.js";

declare const CanvasKitInit: () => Promise<CanvasKit>;

/** Runs the seeded comparisons on WebGL2. */
export async function compare(): Promise<Record<string, number | boolean>> {
  const ck = await CanvasKitInit();
  const type = new Typesetter(ck, await (await fetch("font.woff2")).arrayBuffer());
  const canvas = Object.assign(document.createElement("canvas"), { width: SIDE, height: SIDE });
  const gl = canvas.getContext("webgl2", { antialias: false, stencil: true, preserveDrawingBuffer: true })!;
  const stage = new Stage(ck, GlBackend.create(ck, gl, true)!.resize(canvas)!);
  return {
    isWebGl: stage.surface.reportBackendTypeIsGPU(),
    unlikeInOrder: worstDifference(stage, type, "in order", "square", 5, 3).pixels,
    curvesUnlikeInOrder: worstDifference(stage, type, "in order", "all", 6, 100).pixels,
    unlikeFull: worstDifference(stage, type, "partial", "all", 4, 2).pixels,
    ...stage.scene.shortcuts,
    glError: gl.getError(),
  };
}
