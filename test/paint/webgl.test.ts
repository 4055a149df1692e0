import { afterAll, expect, test } from "vitest";
import { openModule } from "../browser/harness.js";
import { closeBrowser } from "../browser/support/browser.js";
import { INTER_FILE, packageFile } from "./support.js";

afterAll(closeBrowser);

test("on WebGL2, sprites equal drawing in order and a partial repaint equals a full one", async () => {
  const page = await openModule<typeof import("./webgl-page.js")>(new URL("webgl-page.ts", import.meta.url), {
    html: `<script src="canvaskit.js"></script>`,
    files: {
      "canvaskit.js": packageFile("canvaskit-wasm/bin/canvaskit.js"),
      "canvaskit.wasm": packageFile("canvaskit-wasm/bin/canvaskit.wasm"),
      "font.woff2": packageFile(INTER_FILE),
    },
  });
  const result = await page.evaluate(({ compare }) => compare());
  expect(result).toMatchObject({ isWebGl: true, unlikeInOrder: 0, unlikeFull: 0, glError: 0 });
  expect(result.curvesUnlikeInOrder).toBeLessThan(8);
  expect(Math.min(Number(result.spriteFrames), Number(result.mixedFrames))).toBeGreaterThan(4);
});
