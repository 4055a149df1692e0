import { describe, expect, test } from "vitest";
import { Color, Gradient } from "../../src/core/color/color.js";
import { Corners, Edges } from "../../src/core/geometry.js";
import { PathBuilder } from "../../src/core/paint/path.js";
import { Random } from "../support/random.js";
import { createSystem, textStyle } from "../text/support.js";
import { imageFromPixels } from "./pictures.js";
import { countDifferent, type Drawing } from "./stage.js";
import {
  BLACK,
  BLACK_PIXEL,
  BLUE,
  BLUE_PIXEL,
  ck,
  inter,
  openStage,
  RED,
  RED_PIXEL,
  redsOfRow,
  WHITE_PIXEL,
} from "./support.js";

describe.each([1, 1.25, 1.5, 2])("at a pixel ratio of %d", (scale) => {
  test("hairlines are sharp and equally thick wherever they lie", () => {
    const stage = openStage(60, 20);
    stage.scale = scale;
    for (let x = 2; x < 4; x += 0.1) {
      stage.paint((scene) => {
        scene.quad(x, 0, 1, 10, BLACK);
        scene.quad(x + 5, 0, 10, 10, undefined, undefined, { widths: Edges.all(1), color: BLACK });
        scene.quad(x + 20, 0, 0.1, 10, BLACK);
      });
      expect(redsOfRow(stage, 5).filter((red) => red < 255)).toEqual(Array(3 * Math.floor(scale) + 1).fill(0));
    }
  });

  test("neighbours meet with no gap and no overlap", () => {
    const stage = openStage(60, 4);
    stage.scale = scale;
    stage.paint((scene) => {
      for (let ix = 0; ix < 20; ix++) scene.quad(ix * 3.3, 0, 3.3, 4, BLACK.opacity(0.5));
    });
    expect(new Set(redsOfRow(stage, 1)).size).toBe(1);
  });

  test("a box stays inside the damage of its own bounds", () => {
    const stage = openStage(40, 40);
    stage.scale = scale;
    const random = new Random(7);
    for (let run = 0; run < 100; run++) {
      const box = {
        x: random.float(1, 9),
        y: random.float(1, 9),
        width: random.float(0, 3),
        height: random.float(0, 3),
      };
      stage.paint((scene) => scene.quad(box.x, box.y, box.width, box.height, BLACK));
      expect(stage.pixels().includes(0)).toBe(true);
      const erased = stage.paint(() => {}, box);
      expect(erased.pixels().includes(0)).toBe(false);
    }
  });
});

describe("boxes", () => {
  test("the damage is cleared to the background, also a transparent one, and other pixels stay", () => {
    const stage = openStage(20, 20).paint((scene) => scene.quad(0, 0, 20, 20, RED));
    stage.background = Color.transparent();
    stage.paint((scene) => scene.quad(0, 0, 7, 20, BLUE), { x: 5.5, y: 0, width: 4, height: 20 });
    const pixels = [4, 5, 9, 10].map((x) => stage.pixel(x, 5));
    expect(pixels).toEqual([RED_PIXEL, BLUE_PIXEL, [0, 0, 0, 0], RED_PIXEL]);
  });

  test("each side has its own width and each corner its own radius", () => {
    const radii = { topLeft: 20, topRight: 0, bottomRight: 0, bottomLeft: 0 };
    const border = { widths: { top: 1, right: 4, bottom: 0, left: 2 }, color: BLACK };
    const stage = openStage(100, 100).paint((scene) => scene.quad(0, 0, 100, 100, RED, radii, border));
    expect(redsOfRow(stage, 60)).toEqual([0, 0, ...Array(94).fill(255), 0, 0, 0, 0]);
    expect([stage.pixel(2, 2), stage.pixel(99, 0), stage.pixel(50, 99)]).toEqual([WHITE_PIXEL, BLACK_PIXEL, RED_PIXEL]);
  });

  test.each([0, 8])("a dashed border with radius %d has dashes and gaps", (radius) => {
    const border = { widths: Edges.all(2), color: BLACK, dashed: true };
    const stage = openStage(100, 40).paint((scene) =>
      scene.quad(0, 0, 100, 40, undefined, Corners.all(radius), border),
    );
    const dashes = redsOfRow(stage, 1).map((red) => (red < 128 ? "-" : " "));
    expect(dashes.join("")).toMatch(/(-{5,7} {3,6}){7}/);
  });

  test("a box millions of pixels high keeps its edges", () => {
    const stage = openStage(40, 40);
    const border = { widths: Edges.all(1), color: BLACK };
    const short = stage.paint((scene) => scene.quad(0, -99, 40, 130, RED, Corners.all(8), border)).pixels();
    stage.paint((scene) => scene.quad(0, 31 - 64e6, 40, 64e6, RED, Corners.all(8), border));
    expect(countDifferent(short, stage.pixels())).toBe(0);
  });

  test("a gradient at 45 degrees reaches its end colours in the corners, as in CSS", () => {
    const stops = [RED, BLUE].map((color, position) => ({ color, position }));
    const stage = openStage(200, 100).paint((scene) => scene.quad(0, 0, 200, 100, new Gradient(45, stops)));
    expect(stage.pixel(0, 99)[0]).toBeGreaterThan(252);
    expect(stage.pixel(199, 0)[2]).toBeGreaterThan(252);
    expect(Math.abs(stage.pixel(0, 0)[2] - 85)).toBeLessThan(3);
  });

  test("a shadow is half dark at its edge, fades over its blur, and leaves its box clear", () => {
    const shadow = { color: BLACK, x: 10, y: 0, blur: 8, spread: 5 };
    const row = redsOfRow(
      openStage(160, 120).paint((scene) => scene.shadow(20, 10, 100, 100, shadow)),
      60,
    );
    expect([row[70], row[119], row[120], row[150]]).toEqual([255, 255, 0, 255]);
    expect(Math.abs((row[134] + row[135]) / 2 - 128)).toBeLessThan(6);
  });

  test("what is not a number, or is empty, draws nothing", () => {
    const stage = openStage(20, 20).paint((scene) => {
      scene.quad(NaN, 0, 9, 9, RED);
      scene.quad(9, 9, -5, 5, RED);
      scene.quad(0, 0, 0, 9, RED, undefined, { widths: Edges.all(1), color: RED });
      scene.shadow(0, NaN, 9, 9, { color: RED, x: 0, y: 0, blur: 2, spread: 2 });
      scene.textLine(inter.line("a"), 0, NaN, RED);
      scene.pushClip(0, 0, NaN, 9);
      scene.quad(0, 0, 9, 9, RED);
    });
    expect(stage.scene.count).toBe(0);
  });
});

describe("clips", () => {
  test("a rounded clip gives a rectangle the anti-aliased shape of a rounded box", () => {
    const stage = openStage(60, 60);
    const box = stage.paint((scene) => scene.quad(5, 5, 50, 50, BLACK, Corners.all(16))).pixels();
    stage.paint((scene) => {
      scene.pushClip(5, 5, 50, 50, Corners.all(16));
      scene.quad(0, 0, 25, 60, BLACK);
      scene.quad(25, 0, 35, 60, BLACK);
    });
    expect(countDifferent(box, stage.pixels())).toBe(0);
    expect(redsOfRow(stage, 7).some((red) => red > 20 && red < 235)).toBe(true);
  });

  test("nested rounded clips both cut", () => {
    const stage = openStage(60, 60).paint((scene) => {
      scene.pushClip(0, 0, 40, 40, Corners.all(20));
      scene.pushClip(10, 10, 50, 50, Corners.all(20));
      scene.quad(0, 0, 60, 60, RED);
    });
    expect([11, 25, 38].map((at) => stage.pixel(at, at))).toEqual([WHITE_PIXEL, RED_PIXEL, WHITE_PIXEL]);
  });

  test("restoreClip undoes pushes that were never popped, and a stray pop is an error", () => {
    const stage = openStage(20, 20).paint((scene) => {
      scene.pushClip(0, 0, 10, 20);
      const depth = scene.clipDepth;
      scene.pushClip(0, 0, 2, 2);
      scene.pushClip(0, 0, 0, 0);
      expect(scene.isVisible(0, 0, 20, 20)).toBe(false);
      scene.restoreClip(depth);
      expect([scene.isVisible(9, 9, 5, 5), scene.isVisible(10, 9, 5, 5)]).toEqual([true, false]);
      scene.quad(0, 0, 20, 20, RED);
    });
    expect([stage.pixel(9, 9), stage.pixel(10, 9)]).toEqual([RED_PIXEL, WHITE_PIXEL]);
    expect(() => stage.scene.popClip()).toThrow("no pushClip");
  });
});

test.each([false, true])("text is as heavy in white as in black, with sprites %s", (sprites) => {
  const stage = openStage(100, 20, sprites);
  stage.background = Color.transparent();
  const [dark, light] = [BLACK, new Color(1, 1, 1, 1)].map((color) => {
    const pixels = stage.paint((scene) => scene.textLine(inter.line("Weight"), 0, 0, color)).pixels();
    return pixels.reduce((sum, value, ix) => sum + (ix % 4 === 3 ? value : 0), 0);
  });
  expect(light / dark).toBeCloseTo(1);
});

test.each([false, true])("emoji keep their colours, with sprites %s", async (sprites) => {
  const { system } = await createSystem();
  const style = textStyle({ fontSize: 24, lineHeight: 30 });
  await system.preload("🟥", style);
  const [line] = system.shape("🟥", style).layout(Infinity).lines;
  const [red, green] = openStage(40, 40, sprites)
    .paint((scene) => scene.textLine(line, 0, 0, BLUE))
    .pixel(15, 15);
  expect(red).toBeGreaterThan(green + 100);
});

describe("paths", () => {
  test("arcs run clockwise, or the other way on request, and scale with the window", () => {
    const stage = openStage(40, 40);
    stage.scale = 2;
    const pie = (counterclockwise: boolean): Drawing => {
      const path = new PathBuilder().moveTo(10, 10).arc(10, 10, 10, 0, Math.PI / 2, counterclockwise);
      return (scene) => scene.fillPath(path.close().build(), RED);
    };
    expect([stage.paint(pie(false)).pixel(30, 30), stage.pixel(10, 10)]).toEqual([RED_PIXEL, WHITE_PIXEL]);
    expect([stage.paint(pie(true)).pixel(30, 30), stage.pixel(10, 10)]).toEqual([WHITE_PIXEL, RED_PIXEL]);
  });

  test.each([
    [[3], [0, 0, 0, 255, 255, 255, 0, 0]],
    [[0, 0], Array(8).fill(0)],
  ])("a stroke with the dashes %j", (dash, reds) => {
    const path = new PathBuilder().moveTo(0, 2).lineTo(8, 2).build();
    const stage = openStage(8, 4).paint((scene) => scene.strokePath(path, BLACK, { width: 2, dash }));
    expect(redsOfRow(stage, 1)).toEqual(reds);
  });

  test("a built path has bounds and does not change with its builder", () => {
    const builder = new PathBuilder().circle(10, 20, 5);
    const circle = builder.build();
    expect(builder.rect(0, 0, 1, 1).build().bounds).toMatchObject({ x: 0, y: 0 });
    expect(Object.values(circle.bounds).map(Math.round)).toEqual([5, 15, 10, 10]);
  });

  test("bad numbers are errors that name the call", () => {
    expect(() => new PathBuilder().lineTo(1, NaN)).toThrow("PathBuilder.lineTo(1, NaN)");
    expect(() => new PathBuilder().circle(0, 0, -1)).toThrow("PathBuilder.circle: the radius");
    const { scene } = openStage(1, 1);
    expect(() => scene.strokePath(new PathBuilder().build(), RED, { width: NaN })).toThrow("strokePath: the width");
    expect(() => scene.strokePath(new PathBuilder().build(), RED, { dash: [-1] })).toThrow("strokePath: dash");
  });
});

describe("images", () => {
  test("one picture draws in several windows, and as nothing once disposed of", () => {
    const image = imageFromPixels(ck, Uint8Array.of(255, 0, 0, 255, 255, 0, 0, 255), 2, 1);
    const drawing: Drawing = (scene) => scene.image(image, 0, 0, 8, 8);
    expect([image.width, image.height]).toEqual([2, 1]);
    for (const stage of [openStage(8, 8), openStage(8, 8)]) expect(stage.paint(drawing).pixel(1, 4)).toEqual(RED_PIXEL);
    image.dispose();
    image.dispose();
    expect(openStage(8, 8).paint(drawing).pixel(1, 4)).toEqual(WHITE_PIXEL);
  });

  test("fine stripes scale down to an even tone, with nothing of the colour of clear pixels", () => {
    const stripes = Array.from({ length: 128 * 128 }, (_, ix) => (ix % 4 ? [0, 255, 0, 0] : [0, 0, 0, 255]));
    const image = imageFromPixels(ck, Uint8Array.from(stripes.flat()), 128, 128);
    const pixels = openStage(11, 11)
      .paint((scene) => scene.image(image, 0, 0, 11, 11))
      .pixels();
    image.dispose();
    expect(pixels.filter((value, ix) => ix % 4 < 3 && Math.abs(value - 191) > 4)).toHaveLength(0);
  });
});
