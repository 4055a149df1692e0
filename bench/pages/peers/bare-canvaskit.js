// The least that a CanvasKit page can do: fetch the wasm and a font side by side, and draw one word.
import CanvasKitInit from "canvaskit-wasm";
import { addCanvas } from "../driver.js";

export default async function setUp(root) {
  const [kit, fontBytes] = await Promise.all([
    CanvasKitInit({ locateFile: () => "assets/canvaskit.wasm" }),
    fetch("assets/fonts/inter/latin.woff2").then((response) => response.arrayBuffer()),
  ]);
  const canvas = Object.assign(addCanvas(root), { width: root.clientWidth, height: root.clientHeight });
  const surface = kit.MakeWebGLCanvasSurface(canvas);
  const font = new kit.Font(kit.Typeface.MakeTypefaceFromData(fontBytes), 16);
  surface.getCanvas().clear(kit.WHITE);
  surface.getCanvas().drawText("Count", 16, 32, new kit.Paint(), font);
  surface.flush();
}
