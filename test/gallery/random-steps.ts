import type { Bounds, Point, Size } from "gpui-canvas";
import { galleryPageNames } from "../../scripts/lib/gallery.mjs";
import type { Random } from "../support/random.js";

/** One thing that a restless user does. It holds all its values, so a list of steps can be replayed. */
export type Step =
  | { type: "click"; at: Point; button: "left" | "right"; count: number; modifier?: "shift" | "ctrl" }
  | { type: "move"; at: Point }
  | { type: "drag"; at: Point; to: Point; release: boolean }
  | { type: "wheel"; at: Point; delta: Point }
  | { type: "press"; keys: string }
  | { type: "text"; text: string }
  | { type: "resize"; width: number; height: number; scale: number };

const KEYS = `tab tab tab shift-tab enter enter space escape escape up down down left right home end pageup pagedown
  backspace delete shift-up shift-down shift-left shift-right shift-end shift-enter ctrl-left ctrl-right ctrl-home
  ctrl-end ctrl-backspace ctrl-a ctrl-c ctrl-x ctrl-v ctrl-z ctrl-shift-z ctrl-k alt-down f2 shift-f10 a s 1`.split(
  /\s+/,
);
const TEXTS = [
  "a",
  "Word ",
  "12",
  "-0.5",
  "1e999",
  "=1+1",
  "e\u0301",
  "שלום",
  "日本語",
  "👩‍👩‍👧",
  "a\tb\nc",
  "x".repeat(300),
];
const DISTANCES = [1, 40, 120, 120, 400, 400, 3000, 1e6];

/** What `npm run test:random` was asked for. Without it, `steps` is undefined and each test takes its short default. */
export const settings = {
  steps: Number(process.env.RANDOM_STEPS) || undefined,
  seed: Number(process.env.RANDOM_SEED ?? 1),
  pages: process.env.RANDOM_PAGES?.split(",") ?? galleryPageNames(),
};

/** A page's steps do not depend on which other pages there are. */
export function seedOf(page: string): number {
  return [...page].reduce((hash, letter) => Math.imul(hash, 31) + letter.charCodeAt(0), settings.seed);
}

/** The next step. Most pointer steps aim at one of `controls`, since most of a page is empty. */
export function randomStep(random: Random, viewport: Size, controls: readonly Bounds[]): Step {
  const inside = ({ x, y, width, height }: Bounds): Point => ({
    x: Math.floor(x + random.float(0, width)),
    y: Math.floor(y + random.float(0, height)),
  });
  const point = (): Point =>
    inside(controls.length > 0 && random.chance(0.8) ? random.pick(controls) : { x: 0, y: 0, ...viewport });
  const kind = random.int(0, 99);
  if (kind < 28) {
    const modifier = random.chance(0.15) ? random.pick(["shift", "ctrl"] as const) : undefined;
    const button = random.chance(0.12) ? "right" : "left";
    return { type: "click", at: point(), button, count: random.pick([1, 1, 1, 1, 2, 3]), modifier };
  }
  if (kind < 34) return { type: "move", at: point() };
  if (kind < 43) return { type: "drag", at: point(), to: point(), release: random.chance(0.75) };
  if (kind < 55) {
    const distance = random.pick(DISTANCES) * (random.chance(0.6) ? 1 : -1);
    return { type: "wheel", at: point(), delta: random.chance(0.8) ? { x: 0, y: distance } : { x: distance, y: 0 } };
  }
  if (kind < 89) return { type: "press", keys: random.pick(KEYS) };
  if (kind < 96) return { type: "text", text: random.pick(TEXTS) };
  const least = random.chance(0.15) ? 1 : 320;
  const [width, height] = [random.int(least, least + 600), random.int(least, least + 400)];
  return { type: "resize", width, height, scale: random.pick([1, 1, 1, 1.25]) };
}
