/** Red, green and blue in sRGB, each from 0 to 1. */
export type Channels = [r: number, g: number, b: number];

export function clampUnit(value: number): number {
  return Math.max(0, Math.min(1, value));
}

export function byte(channel: number): number {
  return Math.round(clampUnit(channel) * 255);
}

export function checkFinite(call: string, value: number): void {
  if (!Number.isFinite(value)) throw new RangeError(`${call}: expected a finite number, but got ${describe(value)}.`);
}

/** A value as an error message shows it: strings in quotes, and cut short when long. */
export function describe(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.length > 120 ? `${value.slice(0, 120)}…` : value);
  if (Array.isArray(value)) return "a list";
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value !== null ? "an object" : String(value);
}

/** Removes sRGB's gamma from a channel. */
export function toLinear(channel: number): number {
  return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
}

function fromLinear(channel: number): number {
  return clampUnit(channel <= 0.0031308 ? channel * 12.92 : 1.055 * channel ** (1 / 2.4) - 0.055);
}

/** The hue is in turns and wraps around. */
export function hslToRgb(hue: number, saturation: number, lightness: number): Channels {
  const middle = clampUnit(lightness);
  const swing = clampUnit(saturation) * Math.min(middle, 1 - middle);
  // A channel is full within a sixth of a turn of its own hue, and empty beyond a third.
  const channel = (ownHue: number): number => {
    const distance = Math.abs(hue - ownHue - Math.round(hue - ownHue));
    return middle + swing * (2 * clampUnit(2 - 6 * distance) - 1);
  };
  return [channel(0), channel(1 / 3), channel(2 / 3)];
}

/** The hue is in turns. A colour outside sRGB is clipped, as browsers do. */
export function oklchToRgb(lightness: number, chroma: number, hue: number): Channels {
  const a = chroma * Math.cos(hue * 2 * Math.PI);
  const b = chroma * Math.sin(hue * 2 * Math.PI);
  const long = (lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3;
  const medium = (lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3;
  const short = (lightness - 0.0894841775 * a - 1.291485548 * b) ** 3;
  return [
    fromLinear(4.0767416621 * long - 3.3077115913 * medium + 0.2309699292 * short),
    fromLinear(-1.2684380046 * long + 2.6097574011 * medium - 0.3413193965 * short),
    fromLinear(-0.0041960863 * long - 0.7034186147 * medium + 1.707614701 * short),
  ];
}
