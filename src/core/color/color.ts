/** An immutable sRGB colour. Channels run from 0 to 1. */
export class Color {
  /** The colour packed as unsigned `0xAARRGGBB`. */
  readonly argb: number;

  constructor(
    readonly r: number,
    readonly g: number,
    readonly b: number,
    readonly a: number,
  ) {
    this.argb = ((byte(a) << 24) | (byte(r) << 16) | (byte(g) << 8) | byte(b)) >>> 0;
  }

  /** The colour that paints nothing. */
  static transparent(): Color {
    return new Color(0, 0, 0, 0);
  }

  /** This colour with its alpha multiplied by `factor`. */
  opacity(factor: number): Color {
    return new Color(this.r, this.g, this.b, this.a * factor);
  }

  /** Whether the two paint the same pixels. */
  equals(other: Color): boolean {
    return this.argb === other.argb && !(other instanceof Gradient);
  }
}

/** A colour at a place, from 0 to 1, along a gradient. */
export interface ColorStop {
  readonly color: Color;
  readonly position: number;
}

/** A linear gradient. Where only a solid colour will do, its first stop stands in. */
export class Gradient extends Color {
  /** @param angle Degrees as in CSS: 0 points up, 90 right. */
  constructor(
    readonly angle: number,
    readonly stops: readonly ColorStop[],
  ) {
    const { r, g, b, a } = stops[0].color;
    super(r, g, b, a);
  }

  override equals(other: Color): boolean {
    return this === other;
  }
}

/** A colour, or a CSS string that names one. */
export type ColorLike = Color | string;

function byte(channel: number): number {
  return Math.round(Math.max(0, Math.min(1, channel)) * 255);
}
