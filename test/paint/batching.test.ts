import { Check } from "lucide";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { Corners, Edges } from "../../src/core/geometry.js";
import { svgFromIconNode } from "../../src/core/paint/svg.js";
import { SIDE, worstDifference } from "./random-drawing.js";
import { countDifferent, type Drawing, Stage } from "./stage.js";
import { BLACK, BLUE, ck, inter, openStage, RED } from "./support.js";

describe.each([
  ["one by one", false],
  ["as a mesh", true],
])("with sprites drawn %s", (_name, mesh) => {
  test("batched rectangles and text equal drawing each in order", () => {
    const worst = worstDifference(openStage(SIDE, SIDE, mesh), inter, "in order", "square", 30, mesh ? 3 : 0);
    expect(worst).toMatchObject({ pixels: 0 });
  });

  test("batches of every kind equal drawing each in order, but for the anti-aliasing of curves", () => {
    const worst = worstDifference(openStage(SIDE, SIDE, mesh), inter, "in order", "all", 30, 48);
    expect(worst.pixels, `seed ${worst.seed}`).toBeLessThan(8);
  });

  test("a partial repaint of boxes, shadows, icons and text equals a full one", () => {
    const worst = worstDifference(openStage(SIDE, SIDE, mesh), inter, "partial", "masked", 15, 0);
    expect(worst).toMatchObject({ pixels: 0 });
  });

  test("a partial repaint of every kind equals a full one, but for the anti-aliasing of paths", () => {
    const worst = worstDifference(openStage(SIDE, SIDE, mesh), inter, "partial", "all", 15, 80);
    expect(worst).toMatchObject({ pixels: 0 });
  });
});

function callsFor(stage: Stage, drawing: Drawing): Record<string, number> {
  stage.paint(drawing);
  const canvas = Object.getPrototypeOf(stage.surface.getCanvas());
  const names = ["drawGlyphs", "drawVertices", "drawRRect", "drawPath", "clipRRect"];
  const spies = names.map((name) => [name, vi.spyOn(canvas, name)] as const);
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

  test("rich cells take one mesh", () => {
    const calls = callsFor(openStage(400, 260, true), (scene) =>
      cells((x, y, ix) => {
        scene.pushClip(x, y, 80, 26);
        scene.quad(x + 2, y, 70, 18, RED.opacity(0.1), Corners.all(4), { widths: Edges.all(1), color: RED });
        scene.svg(svgFromIconNode(Check), x + 4, y + 3, 12, 12, BLUE, ix % 2 ? 0.25 : 0);
        scene.textLine(word, x + 20, y, ix % 2 ? BLUE : BLACK);
        scene.pushClip(x + 2, y + 20, 70, 6, Corners.all(99));
        scene.quad(x + 2, y + 20, ix + 1, 6, BLUE);
        scene.restoreClip(0);
      }),
    );
    expect(calls).toEqual({ drawVertices: 1 });
  });

  test("without a mesh, texts that one edge cuts share a call, and a rounded clip costs nothing away from its corners", () => {
    const calls = callsFor(openStage(400, 260), (scene) => {
      scene.pushClip(0, 10, 400, 250, Corners.all(6));
      cells((x, y) => {
        scene.pushClip(x, y, 80, 26);
        scene.textLine(word, x + 20, y, BLACK);
        scene.popClip();
      });
    });
    expect(calls).toEqual({ drawGlyphs: 2 });
  });
});

describe("beyond the size of a cache or buffer", () => {
  function expectInOrder(stage: Stage, tolerance: number, drawing: Drawing): void {
    const batched = stage.paint(drawing).pixels();
    expect(countDifferent(batched, stage.paintInOrder(drawing).pixels(), tolerance)).toBe(0);
    expect(countDifferent(batched, stage.paint(drawing).pixels())).toBe(0);
  }

  test("more masks than the atlas holds", () => {
    expectInOrder(openStage(300, 300, true), 80, (scene) => {
      for (let ix = 0; ix < 100; ix++) {
        const side = 250 - 2 * ix;
        scene.quad(ix, ix, side, side, ix % 2 ? RED : BLUE, Corners.all(999));
      }
    });
  });

  test("more fonts than are kept", () => {
    const lines = Array.from({ length: 300 }, (_, ix) => inter.line("a", 8 + ix / 50));
    expectInOrder(openStage(300, 300, true), 2, (scene) => {
      for (const [ix, line] of lines.entries()) scene.textLine(line, (ix % 20) * 15, Math.floor(ix / 20) * 15, BLACK);
    });
  });

  test.each([false, true])("more rectangles and glyphs than one call takes, with mesh %s", (mesh) => {
    const dots = inter.line(".".repeat(100), 7);
    expectInOrder(openStage(200, 200, mesh), 2, (scene) => {
      for (let ix = 0; ix < 34_000; ix++) scene.quad(ix % 200, Math.floor(ix / 200), 1, 1, ix % 3 ? RED : BLUE);
      for (let row = 0; row < 180; row++) scene.textLine(dots, 0, row, BLACK);
    });
  });
});

test("dispose frees every wasm object and buffer that drawing made", () => {
  const stage = openStage(SIDE, SIDE, true);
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
  for (const name of ["Paint", "Font", "MakeImage", "MakeVertices", "MakeRasterDirectSurface"]) watch(ck, name);
  watch(ck.Path, "MakeFromCmds");
  for (const name of ["MakeLinearGradient", "MakeColor", "MakeBlend"]) watch(ck.Shader, name);
  watch(ck.MaskFilter, "MakeBlur");
  watch(ck.PathEffect, "MakeDash");
  const [malloc, free] = [vi.spyOn(ck, "Malloc"), vi.spyOn(ck, "Free")];
  onTestFinished(() => void vi.restoreAllMocks());

  const watched = new Stage(ck, stage.surface, true);
  worstDifference(watched, inter, "partial", "all", 4, 0);
  watched.renderer.dispose();
  watched.renderer.dispose();
  watched.paint((scene) => scene.quad(0, 0, 9, 9, RED, Corners.all(3)));

  expect(made.length).toBeGreaterThan(100);
  expect(made.filter((object) => !object.isDeleted())).toEqual([]);
  expect(free.mock.calls.length).toBe(malloc.mock.calls.length);
});
