import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { onTestFinished } from "vitest";
import { Color } from "../../src/core/color/color.js";
import { RasterSurface } from "../../src/platform/skia/raster-surface.js";
import { ck } from "../text/support.js";
import { Stage, Typesetter } from "./stage.js";

const require = createRequire(import.meta.url);

export { ck };

export function packageFile(path: string): Uint8Array<ArrayBuffer> {
  return new Uint8Array(readFileSync(require.resolve(path)));
}

export const INTER_FILE = "inter-ui/web-latin/Inter-Regular-subset.woff2";
export const inter = new Typesetter(ck, packageFile(INTER_FILE).buffer);

export const BLACK = new Color(0, 0, 0, 1);
export const RED = new Color(1, 0, 0, 1);
export const BLUE = new Color(0, 0, 1, 1);
export const WHITE_PIXEL = [255, 255, 255, 255];
export const BLACK_PIXEL = [0, 0, 0, 255];
export const RED_PIXEL = [255, 0, 0, 255];
export const BLUE_PIXEL = [0, 0, 255, 255];

/** A CPU surface that lasts for one test. Without `sprites`, Skia draws everything. */
export function openStage(width: number, height: number, sprites = true): Stage {
  const raster = RasterSurface.create(ck, { width, height }, sprites)!;
  const stage = new Stage(ck, raster);
  onTestFinished(() => {
    stage.renderer.dispose();
    raster.dispose();
  });
  return stage;
}

/** The red channel of each pixel in a row. */
export function redsOfRow(stage: Stage, y: number): number[] {
  return [...stage.pixels(0, y, stage.surface.width(), 1).filter((_, ix) => ix % 4 === 0)];
}
