import type { ResolvedLength } from "../style/length.js";

/** A size that is not set, or not known. Arithmetic on it stays `AUTO`, and every comparison with it is false. */
export const AUTO = Number.NaN;
/** Sums of fractions can be off by this much, and that must not wrap or shrink anything. */
export const SLACK = 0.01;

export const isAuto: (size: number) => boolean = Number.isNaN;

/** Pixels, or `AUTO` for no length and for a percentage of an unknown `whole`. */
export function resolve(length: ResolvedLength, whole: number): number {
  if (typeof length === "number") return length;
  if (length === undefined || length === "auto") return AUTO;
  return length === "100%" ? whole : (Number.parseFloat(length) * whole) / 100;
}

export function or(size: number, fallback: number): number {
  return isAuto(size) ? fallback : size;
}

/** As in CSS, the minimum wins over the maximum. */
export function clamp(size: number, min: number, max: number): number {
  return Math.max(min, Math.min(max, size));
}
