import { Color, Gradient } from "../color/color.js";

/** The fields that `transition()` eases. None affects layout. */
export const TRANSITIONING_FIELDS = [
  "background",
  "borderColor",
  "color",
  "textBackground",
  "outline",
  "shadows",
  "opacity",
  "translateX",
  "translateY",
  "scaleX",
  "scaleY",
  "rotate",
] as const;
export type TransitioningField = (typeof TRANSITIONING_FIELDS)[number];

export function sameStyleValue(a: unknown, b: unknown): boolean {
  if (a instanceof Color) return b instanceof Color && a.equals(b);
  return a === b || (typeof a === "object" && JSON.stringify(a) === JSON.stringify(b));
}

/** The value of a transitioning field that is `amount` of the way from one to another. What is absent counts as clear. */
export function mixStyleValue(from: unknown, to: unknown, amount: number): unknown {
  const known = to ?? from;
  if (typeof known === "number") return Number(from ?? to) + (known - Number(from ?? to)) * amount;
  if (known instanceof Color) {
    const clear = Color.transparent();
    return mixColors((from as Color | undefined) ?? clear, (to as Color | undefined) ?? clear, amount);
  }
  // An outline, a list of shadows, or one shadow.
  const [first, last] = [from ?? {}, to ?? {}] as Record<string, unknown>[];
  const entries = Object.keys({ ...first, ...last }).map((key) => [key, mixStyleValue(first[key], last[key], amount)]);
  return Array.isArray(known) ? entries.map(([, value]) => value) : Object.fromEntries(entries);
}

/** A solid colour counts as a gradient like the other. Gradients with unlike numbers of stops change at once, as in CSS. */
function mixColors(from: Color, to: Color, amount: number): Color {
  if (!(to instanceof Gradient)) return from.mix(to, amount);
  if (!(from instanceof Gradient)) return to.mix(from, 1 - amount);
  if (from.stops.length !== to.stops.length) return to;
  const stops = from.stops.map(({ color, position }, ix) => ({
    color: color.mix(to.stops[ix].color, amount),
    position: position + (to.stops[ix].position - position) * Math.max(0, Math.min(1, amount)),
  }));
  return new Gradient(from.angle + (to.angle - from.angle) * amount, stops);
}
