import { readFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { CanvasKit } from "canvaskit-wasm";
import { copyAssets } from "../../scripts/assets.mjs";
import type { TextLayout, TextLine, TextStyle } from "../../src/core/text/text-system.js";
import { HARFBUZZ_WASM, HarfBuzz } from "../../src/platform/skia/text/harfbuzz.js";
import { FIRST_FONT, SkiaTextSystem, type SkiaTextSystemOptions } from "../../src/platform/skia/text/text-system.js";

const assetsDir = fileURLToPath(new URL("../../dist/assets/", import.meta.url));
await copyAssets(assetsDir);

export const ck: CanvasKit = await createRequire(import.meta.url)("canvaskit-wasm")();

export async function readAsset(path: string): Promise<ArrayBuffer> {
  return new Uint8Array(await readFile(assetsDir + path)).buffer;
}

const shaperModule = await WebAssembly.compile(await readAsset(HARFBUZZ_WASM));

/** A text system that records what it fetches and reports. */
export async function createSystem(
  overrides: Partial<SkiaTextSystemOptions> = {},
): Promise<{ system: SkiaTextSystem; fetched: string[]; errors: Error[] }> {
  const fetched: string[] = [];
  const errors: Error[] = [];
  const load = (path: string): Promise<ArrayBuffer> => {
    fetched.push(path);
    return readAsset(path);
  };
  const system = new SkiaTextSystem(ck, {
    loadAsset: load,
    loadUrl: load,
    onError: (error) => errors.push(error as Error),
    firstFont: await readAsset(FIRST_FONT),
    harfBuzz: await HarfBuzz.create(shaperModule),
    fastPaths: true,
    ...overrides,
  });
  return { system, fetched, errors };
}

export function textStyle(overrides: Partial<TextStyle> = {}): TextStyle {
  return {
    fontFamily: "Inter",
    fontSize: 16,
    fontWeight: 400,
    italic: false,
    lineHeight: 24,
    letterSpacing: 0,
    tabularNums: false,
    ligatures: true,
    wrap: true,
    ellipsis: false,
    lineClamp: 0,
    ...overrides,
  };
}

export function glyphsOf(line: TextLine): number[] {
  return line.runs.flatMap((run) => Array.from(run.glyphs));
}

export function xsOf(line: TextLine): number[] {
  return line.runs.flatMap((run) => Array.from(run.xs));
}

export function linesOf(text: string, layout: TextLayout): string[] {
  return layout.lines.map((line) => text.slice(line.start, line.end));
}

/** Returns a function that gives whole numbers below its argument, the same ones for the same seed. */
export function seeded(seed: number): (below: number) => number {
  let state = seed;
  return (below) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return Math.floor((state / 2 ** 32) * below);
  };
}
