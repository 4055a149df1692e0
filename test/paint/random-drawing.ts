import { Bell, Check, Search } from "lucide";
import { Color, Gradient } from "../../src/core/color/color.js";
import { type Bounds, Corners, Edges } from "../../src/core/geometry.js";
import { about, type Matrix } from "../../src/core/paint/matrix.js";
import { PathBuilder } from "../../src/core/paint/path.js";
import { svgFromIconNode } from "../../src/core/paint/svg.js";
import { Random } from "../support/random.js";
import { imageFromPixels } from "./pictures.js";
import { countDifferent, type Drawing, type Stage, type Typesetter } from "./stage.js";

/** The side of the square surface that these drawings fill, in device pixels. */
export const SIDE = 200;

/**
 * "square" has only rectangles and text; "masked" adds all that is drawn from masks; "all" adds what Skia draws anew
 * each time, whose anti-aliasing depends a little on the clip.
 */
export type Variety = "square" | "masked" | "all";

const COLORS = [new Color(0.9, 0.1, 0.1, 1), new Color(0, 0.2, 0.9, 1), new Color(0, 0.6, 0.2, 0.6)];
const MATRICES: Matrix[] = [
  [1.5, 0, 0, 1.5, 0, 0],
  [0.5, 0, 0, 0.5, 0, 0],
  [0.8, 0.6, -0.6, 0.8, 0, 0],
];
const WORDS = ["Wavy", "jiggy fjord", "12,345.67", "Åge", "i"];

function randomArea(random: Random, scale: number): Bounds {
  const side = SIDE / scale;
  const length = (): number => random.float(0.3, random.chance(0.2) ? side : side / 4);
  return { x: random.float(-20, side), y: random.float(-20, side), width: length(), height: length() };
}

function randomDrawing(seed: number, variety: Variety, stage: Stage, type: Typesetter, free: (() => void)[]): Drawing {
  const picture = imageFromPixels(stage.ck, Uint8Array.of(255, 0, 0, 255, 0, 0, 255, 128), 2, 1);
  free.push(() => picture.dispose());
  return (scene) => {
    let random = new Random(seed);
    const radius = (): number => random.pick([0, 2, 4, 7.5, 16, 9999]);
    const thickness = (): number => random.pick([0, 0.5, 1, 1, 3]);
    const corners = (): Corners =>
      random.chance(0.7)
        ? Corners.all(radius())
        : { topLeft: radius(), topRight: radius(), bottomRight: radius(), bottomLeft: radius() };
    const step = (): void => {
      const { x, y, width, height } = randomArea(random, scene.scale);
      const color = random.pick(COLORS);
      const radii = variety !== "square" && random.chance(0.7) ? corners() : undefined;
      const choice = random.int(0, { square: 7, masked: 9, all: 16 }[variety]);
      scene.opacity = random.chance(0.1) ? 0.5 : 1;
      if (choice === 0) scene.pushClip(x - 40, y - 40, width + 60, height + 60, variety === "all" ? radii : undefined);
      else if (choice === 1) scene.restoreClip(Math.max(floor, scene.clipDepth - random.int(1, 2)));
      else if (choice <= 4) scene.textLine(type.line(random.pick(WORDS), random.pick([11, 24])), x, y, color);
      else if (choice <= 6) scene.quad(x, y, width, height, color, radii);
      else if (choice === 7) {
        const sides = { top: thickness(), right: thickness(), bottom: thickness(), left: thickness() };
        const dashed = (radii === undefined || variety === "all") && random.chance(0.3);
        const border = { widths: random.chance() ? sides : Edges.all(1), color, dashed };
        scene.quad(x, y, width, height, random.pick([undefined, ...COLORS]), radii, border);
      } else if (choice === 8) {
        const shadow = { color, x: random.int(-3, 3), y: 2, blur: random.pick([0, 3, 6]), spread: random.int(-2, 3) };
        scene.shadow(x, y, width, height, shadow, radii);
      } else if (choice <= 10) {
        const icon = svgFromIconNode(random.pick([Bell, Check, Search]));
        scene.svg(icon, x, y, 16, 16, color, choice === 10 ? random.float() : 0);
      } else if (choice === 11) scene.image(picture, x, y, width, height);
      else if (choice === 12) {
        const stops = COLORS.map((stop, ix) => ({ color: stop, position: ix / 2 }));
        scene.quad(
          x,
          y,
          width,
          height,
          new Gradient(random.pick([0, 90, 180, 270, random.float(0, 360)]), stops),
          radii,
        );
      } else if (choice === 14) scene.group(random.float(0.2, 0.9), members(), random.chance());
      else if (choice === 15) scene.transformed(about(random.pick(MATRICES), x, y), members());
      else {
        const path = new PathBuilder().moveTo(x, y).quadTo(x + width, y, x + width, y + height);
        if (random.chance()) scene.fillPath(path.build(), color);
        else scene.strokePath(path.lineTo(x, y + height).build(), color, { width: 3 });
      }
    };
    let floor = 0;
    // Members that cannot show are not painted, which must not change what follows them.
    const members =
      (own = new Random(random.int(0, 1e6))) =>
      (): void => {
        const outer = { floor, random };
        random = own;
        floor = scene.clipDepth;
        for (let count = random.int(1, 4); count > 0; count--) step();
        scene.restoreClip(floor);
        ({ floor, random } = outer);
      };
    for (let count = 0; count < 90; count++) step();
  };
}

/** The most pixels that differ by more than `tolerance`, in any of `runs` seeded drawings. */
export function worstDifference(
  stage: Stage,
  type: Typesetter,
  against: "in order" | "partial",
  variety: Variety,
  runs: number,
  tolerance: number,
): { pixels: number; seed: number } {
  let worst = { pixels: 0, seed: 0 };
  for (let seed = 1; seed <= runs; seed++) {
    const free: (() => void)[] = [];
    const random = new Random(seed);
    stage.scale = random.pick([1, 1.25, 1.5, 2]);
    stage.background = new Color(1, 1, 1, random.pick([1, 1, 0.5, 0]));
    const drawing = randomDrawing(seed, variety, stage, type, free);
    const full = stage.paint(drawing).pixels();
    if (against === "in order") stage.paintInOrder(drawing);
    for (let repaint = 0; against === "partial" && repaint < 4; repaint++) {
      const damage = randomArea(random, stage.scale);
      stage.paint((scene) => scene.quad(0, 0, SIDE, SIDE, COLORS[0]), damage).paint(drawing, damage);
    }
    const pixels = countDifferent(full, stage.pixels(), tolerance);
    if (pixels > worst.pixels) worst = { pixels, seed };
    for (const dispose of free) dispose();
  }
  return worst;
}
