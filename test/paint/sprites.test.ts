import { Check } from "lucide";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { linearGradient } from "../../src/core/color/constructors.js";
import { Corners, Edges } from "../../src/core/geometry.js";
import { PathBuilder } from "../../src/core/paint/path.js";
import { svgFromIconNode } from "../../src/core/paint/svg.js";
import { createSystem, textStyle } from "../text/support.js";
import { imageFromPixels } from "./pictures.js";
import { SIDE, worstDifference } from "./random-drawing.js";
import { countDifferent, type Drawing, Stage } from "./stage.js";
import { BLACK, BLUE, ck, inter, openStage, RED } from "./support.js";

describe.each([
  ["by Skia alone", false],
  ["as sprites", true],
])("drawn %s", (_name, sprites) => {
  test("rectangles and text equal drawing each in order", () => {
    const worst = worstDifference(openStage(SIDE, SIDE, sprites), inter, "in order", "square", 30, sprites ? 3 : 0);
    expect(worst).toMatchObject({ pixels: 0 });
  });

  test("every kind equals drawing each in order, but for the anti-aliasing of curves", () => {
    const worst = worstDifference(openStage(SIDE, SIDE, sprites), inter, "in order", "all", 30, 48);
    expect(worst.pixels, `seed ${worst.seed}`).toBeLessThan(8);
  });

  test("a partial repaint of every kind equals a full one, but for the anti-aliasing of paths", () => {
    const worst = worstDifference(openStage(SIDE, SIDE, sprites), inter, "partial", "all", 15, 80);
    expect(worst).toMatchObject({ pixels: 0 });
  });
});

test("a partial repaint of boxes, shadows, icons and text equals a full one", () => {
  expect(worstDifference(openStage(SIDE, SIDE), inter, "partial", "masked", 15, 0)).toMatchObject({ pixels: 0 });
});

/** What a second frame of the drawing asks of Skia. */
function callsFor(stage: Stage, drawing: Drawing): Record<string, number> {
  stage.paint(drawing);
  const canvas = Object.getPrototypeOf(stage.surface.getCanvas());
  const names = ["drawGlyphs", "drawRect4f", "drawRRect", "drawPath", "clipRRect", "drawImageRectOptions", "saveLayer"];
  const spies = names.map((name) => [name, vi.spyOn(canvas, name)] as const);
  spies.push(["flush", vi.spyOn(stage.surface, "flush")]);
  stage.paint(drawing);
  const calls = spies.map(([name, spy]) => [name, spy.mock.calls.length] as const);
  for (const [, spy] of spies) spy.mockRestore();
  return Object.fromEntries(calls.filter(([, count]) => count > 0));
}

function cells(paintCell: (x: number, y: number, ix: number) => void): void {
  for (let ix = 0; ix < 50; ix++) paintCell((ix % 5) * 80, Math.floor(ix / 5) * 26, ix);
}

describe("calls into Skia", () => {
  const word = inter.line("Ready", 13);

  test("ideographs, emoji, pictures, gradients, groups and content under rounded clips take none", async () => {
    const { system } = await createSystem();
    await system.preload("漢字😀", textStyle());
    const [wide] = system.shape("漢字😀", textStyle()).layout(Infinity).lines;
    const picture = imageFromPixels(ck, Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 128), 2, 1);
    onTestFinished(() => picture.dispose());
    const calls = callsFor(openStage(400, 260), (scene) => {
      scene.pushClip(0, 0, 400, 260, Corners.all(12));
      scene.quad(0, 0, 400, 260, linearGradient(180, RED, BLUE));
      cells((x, y, ix) => {
        scene.quad(x + 2, y, 70, 18, linearGradient(ix * 45, RED, BLUE), Corners.all(4));
        scene.group(0.5, () => {
          scene.quad(x + 2, y, 70, 18, RED, Corners.all(4), { widths: Edges.all(1), color: RED });
          scene.svg(svgFromIconNode(Check), x + 4, y + 3, 12, 12, BLUE, ix % 2 ? 0.25 : 0);
        });
        scene.pushClip(x, y, 60, 20, Corners.all(99));
        scene.image(picture, x, y, 20, 20);
        scene.textLine(ix % 2 ? word : wide, x + 20, y, BLACK);
        scene.popClip();
      });
    });
    expect(calls).toEqual({});
  });

  test("paths among boxes and text cost their own calls and one flush", () => {
    const calls = callsFor(openStage(400, 260), (scene) =>
      cells((x, y) => {
        scene.quad(x, y, 80, 26, RED);
        scene.strokePath(
          new PathBuilder()
            .moveTo(x + 6, y + 6)
            .lineTo(x + 14, y + 18)
            .build(),
          BLUE,
        );
        if (x === 0 && y === 0) scene.quad(0, 0, 20, 20, BLACK.opacity(0.5));
      }),
    );
    expect(calls).toEqual({ drawPath: 50, flush: 1 });
  });
});

describe("beyond the size of a cache or buffer", () => {
  function expectInOrder(stage: Stage, tolerance: number, drawing: Drawing): void {
    const batched = stage.paint(drawing).pixels();
    expect(countDifferent(batched, stage.paintInOrder(drawing).pixels(), tolerance)).toBe(0);
    expect(countDifferent(batched, stage.paint(drawing).pixels(), tolerance)).toBe(0);
  }

  test("more masks than the atlas holds", () => {
    expectInOrder(openStage(300, 300), 80, (scene) => {
      for (let ix = 0; ix < 100; ix++) {
        const side = 250 - 2 * ix;
        scene.quad(ix, ix, side, side, ix % 2 ? RED : BLUE, Corners.all(999));
      }
    });
  });

  test("more pictures than the atlas holds, beside emoji", async () => {
    const { system } = await createSystem();
    await system.preload("🟥", textStyle());
    const [emoji] = system.shape("🟥", textStyle()).layout(Infinity).lines;
    const stage = openStage(300, 300);
    expectInOrder(stage, 3, (scene) => {
      for (let ix = 0; ix < 60; ix++) scene.quad(ix / 2, ix / 2, 250, 250, linearGradient(ix + 0.5, RED, BLUE));
      scene.textLine(emoji, 0, 0, BLACK);
    });
    expect(stage.scene.generation).toBeGreaterThan(0);
    expectInOrder(stage, 3, (scene) => scene.textLine(emoji, 0, 0, BLACK));
  });

  test("more fonts than are kept", () => {
    const lines = Array.from({ length: 1100 }, (_, ix) => inter.line("a", 8 + ix / 200));
    expectInOrder(openStage(300, 300), 2, (scene) => {
      for (const [ix, line] of lines.entries()) scene.textLine(line, (ix % 40) * 7, Math.floor(ix / 40) * 10, BLACK);
    });
  });

  test("tens of thousands of rectangles and glyphs", () => {
    const dots = inter.line(".".repeat(100), 7);
    expectInOrder(openStage(200, 200), 2, (scene) => {
      for (let ix = 0; ix < 34_000; ix++) scene.quad(ix % 200, Math.floor(ix / 200), 1, 1, ix % 3 ? RED : BLUE);
      for (let row = 0; row < 180; row++) scene.textLine(dots, 0, row, BLACK);
    });
  });
});

test("dispose frees every wasm object and buffer that drawing made", () => {
  const stage = openStage(SIDE, SIDE);
  const made: { isDeleted(): boolean }[] = [];
  const watch = (owner: object, name: string): void => {
    const methods = owner as Record<string, (...args: unknown[]) => { isDeleted(): boolean }>;
    const original = methods[name];
    methods[name] = new Proxy(original, {
      apply: (target, self, args) => made[made.push(Reflect.apply(target, self, args)) - 1],
      construct: (target, args) => made[made.push(Reflect.construct(target, args)) - 1],
    });
    onTestFinished(() => {
      methods[name] = original;
    });
  };
  for (const name of ["Paint", "Font", "MakeImage", "MakeRasterDirectSurface"]) watch(ck, name);
  watch(ck.Path, "MakeFromCmds");
  for (const name of ["MakeLinearGradient", "MakeColor", "MakeBlend"]) watch(ck.Shader, name);
  watch(ck.MaskFilter, "MakeBlur");
  watch(ck.PathEffect, "MakeDash");
  const [malloc, free] = [vi.spyOn(ck, "Malloc"), vi.spyOn(ck, "Free")];
  onTestFinished(() => void vi.restoreAllMocks());

  const watched = new Stage(ck, stage.target);
  worstDifference(watched, inter, "partial", "all", 4, 0);
  watched.renderer.dispose();
  watched.renderer.dispose();
  watched.paint((scene) => scene.quad(0, 0, 9, 9, RED, Corners.all(3)));

  expect(made.length).toBeGreaterThan(100);
  expect(made.filter((object) => !object.isDeleted())).toEqual([]);
  expect(free.mock.calls.length).toBe(malloc.mock.calls.length);
});
