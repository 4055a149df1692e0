import { checkFinite, clampUnit, describe, hslToRgb } from "./channels.js";
import { Color, type ColorLike, type ColorStop, type Gradient, solid } from "./color.js";
import { gradientThrough, toColor } from "./parse.js";

/** An opaque colour from `0xRRGGBB`. A `Color` is returned as it is. */
export function rgb(hex: number | Color): Color {
  if (hex instanceof Color) return hex;
  checkPacked("rgb()", hex, 0xffffff, "0xRRGGBB");
  return new Color((hex >>> 16) / 255, ((hex >>> 8) & 255) / 255, (hex & 255) / 255, 1);
}

/** A colour from `0xRRGGBBAA`. */
export function rgba(hex: number): Color {
  // Shifting a red channel into place with `<<` gives a negative number that holds the right bits.
  checkPacked("rgba()", hex === (hex | 0) ? hex >>> 0 : hex, 0xffffffff, "0xRRGGBBAA");
  return new Color((hex >>> 24) / 255, ((hex >>> 16) & 255) / 255, ((hex >>> 8) & 255) / 255, (hex & 255) / 255);
}

/** A colour from hue, saturation, lightness and alpha, all four from 0 to 1. The hue wraps around. */
export function hsla(h: number, s: number, l: number, a = 1): Color {
  for (const value of [h, s, l, a]) checkFinite("hsla()", value);
  return new Color(...hslToRgb(h, s, l), clampUnit(a));
}

/** A colour from CSS: hex, `rgb()`, `hsl()`, `oklch()`, a name, or `linear-gradient()`. */
export function color(css: ColorLike): Color {
  return toColor(css, "color()");
}

/** Opaque black. */
export function black(): Color {
  return rgb(0x000000);
}

/** Opaque white. */
export function white(): Color {
  return rgb(0xffffff);
}

/** A stop for `linearGradient`, at a position from 0 to 1. */
export function linearColorStop(color: ColorLike, position: number): ColorStop {
  checkFinite("linearColorStop()", position);
  return { color: toColor(color, "linearColorStop()"), position };
}

/**
 * A gradient through two or more stops. Bare colours are spread evenly between their neighbours.
 * @param angle Degrees as in CSS: 0 points up, 90 right.
 */
export function linearGradient(angle: number, ...stops: (ColorStop | ColorLike)[]): Gradient {
  const call = "linearGradient()";
  checkFinite(call, angle);
  if (stops.length < 2) throw new RangeError(`${call}: expected two or more stops, but got ${stops.length}.`);
  const loose = stops.map((stop) => {
    if (typeof stop !== "object" || !stop || !("position" in stop)) return { color: solid(toColor(stop, call)) };
    checkFinite(call, stop.position);
    return { color: solid(toColor(stop.color, call)), position: stop.position };
  });
  return gradientThrough(angle, loose);
}

function checkPacked(call: string, hex: number, max: number, form: string): void {
  if (Number.isInteger(hex) && hex >= 0 && hex <= max) return;
  throw new RangeError(`${call}: expected a number of the form ${form}, but got ${describe(hex)}.`);
}
