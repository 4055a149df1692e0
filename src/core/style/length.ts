/** A length that depends on the theme's font size or on the parent. */
export interface RelativeLength {
  readonly unit: "rem" | "fraction";
  readonly value: number;
}

/** A length. A bare number is pixels. */
export type Length = number | RelativeLength;

/** A length as layout takes it: pixels, a percentage, or `undefined` for not set. */
export type ResolvedLength = number | `${number}%` | "auto" | undefined;

/** Pixels: the same as the bare number. */
export function px(value: number): number {
  return checkNumber(value, "px");
}

/** Multiples of the theme's font size. */
export function rems(value: number): RelativeLength {
  return { unit: "rem", value: checkNumber(value, "rems") };
}

/** A fraction of the parent's size, or for a line height, of the font size. */
export function relative(fraction: number): RelativeLength {
  return { unit: "fraction", value: checkNumber(fraction, "relative") };
}

/** The same as {@link relative}: 0.5 is half. */
export function percentage(fraction: number): RelativeLength {
  return { unit: "fraction", value: checkNumber(fraction, "percentage") };
}

/** A length in pixels, as `px` returns. */
export type Pixels = number;

/** Limits of a size in pixels. */
export const Pixels = { ZERO: 0, MAX: Number.MAX_VALUE } as const;

export function checkNumber(value: number, call: string): number {
  if (!Number.isFinite(value)) throw new Error(`${call}(): expected a finite number, got ${quote(value)}`);
  return value;
}

export function checkLength(value: Length | "auto", call: string, allowAuto = false): Length | "auto" {
  const valid =
    typeof value === "number"
      ? Number.isFinite(value)
      : value === "auto"
        ? allowAuto
        : Number.isFinite(value?.value) && value.unit !== undefined;
  if (!valid) throw new Error(`${call}(): expected pixels, rems() or relative(), got ${quote(value)}`);
  return value;
}

// Beyond this, 32-bit floats cannot tell pixels apart, and far beyond it they overflow.
const MAX_PIXELS = 1e9;

export function resolveLength(value: Length | "auto", rem: number): ResolvedLength {
  if (typeof value === "number") return Math.min(value, MAX_PIXELS);
  if (value === "auto") return value;
  return value.unit === "rem" ? value.value * rem : `${value.value * 100}%`;
}

/** Pixels, with a fraction taken of `whole`. */
export function toPixels(value: Length, rem: number, whole: number): number {
  return typeof value === "number" ? value : value.value * (value.unit === "rem" ? rem : whole);
}

function quote(value: unknown): string {
  return typeof value === "string" ? JSON.stringify(value) : String(value);
}
