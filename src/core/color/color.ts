import { byte, checkFinite, clampUnit, hslToRgb, toLinear } from "./channels.js";

/** GPUI's name for a {@link Color}. */
export type Hsla = Color;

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
    checkFinite("opacity()", factor);
    return this.recolor(({ r, g, b, a }) => new Color(r, g, b, clampUnit(a * factor)));
  }

  /** This colour with its alpha replaced by `alpha`, from 0 to 1. */
  alpha(alpha: number): Color {
    checkFinite("alpha()", alpha);
    return this.recolor(({ r, g, b }) => new Color(r, g, b, clampUnit(alpha)));
  }

  /** A blend that is this colour at `amount` 0 and `other` at 1. A transparent side adds no tint, as in CSS. */
  mix(other: Color, amount = 0.5): Color {
    checkFinite("mix()", amount);
    const share = clampUnit(amount);
    return this.recolor((own) => weigh(own, own.a * (1 - share), other, other.a * share));
  }

  /** What is seen when this colour is painted on top of `backdrop`. */
  over(backdrop: Color): Color {
    return this.recolor((own) => weigh(own, own.a, backdrop, backdrop.a * (1 - own.a)));
  }

  /** This colour with its HSL lightness multiplied by `1 + amount`. */
  lighten(amount: number): Color {
    checkFinite("lighten()", amount);
    return this.recolor((own) => scaleLightness(own, 1 + amount));
  }

  /** This colour with its HSL lightness multiplied by `1 - amount`. */
  darken(amount: number): Color {
    checkFinite("darken()", amount);
    return this.recolor((own) => scaleLightness(own, 1 - amount));
  }

  /** The WCAG contrast ratio, from 1 to 21, of this colour painted on `background`, which is taken as opaque. */
  contrast(background: Color): number {
    const front = luminance(weigh(this, this.a, background, 1 - this.a)) + 0.05;
    const back = luminance(background) + 0.05;
    return Math.max(front, back) / Math.min(front, back);
  }

  /** The values that `hsla()` would take to make this colour. */
  toHsla(): { readonly h: number; readonly s: number; readonly l: number; readonly a: number } {
    const { r, g, b, a } = this;
    const max = Math.max(r, g, b);
    const chroma = max - Math.min(r, g, b);
    const l = max - chroma / 2;
    if (chroma < 1e-9) return { h: 0, s: 0, l, a };
    const sector = max === r ? (g - b) / chroma + 6 : max === g ? (b - r) / chroma + 2 : (r - g) / chroma + 4;
    return { h: (sector % 6) / 6, s: clampUnit(chroma / (1 - Math.abs(2 * l - 1))), l, a };
  }

  /** `#rrggbb`, or `#rrggbbaa` when the colour is not opaque. */
  toHex(): string {
    const digits = this.argb.toString(16).padStart(8, "0");
    return `#${digits.slice(2)}${digits.startsWith("ff") ? "" : digits.slice(0, 2)}`;
  }

  /** The colour as CSS, which `color()` reads back. */
  toString(): string {
    return this.toHex();
  }

  /** Whether the two paint the same pixels. */
  equals(other: Color): boolean {
    return this.argb === other.argb && !(other instanceof Gradient);
  }

  /** @internal Lets one definition of each adjustment serve solid colours and every stop of a gradient. */
  protected recolor(change: (solid: Color) => Color): Color {
    return change(this);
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
    if (this === other) return true;
    if (!(other instanceof Gradient) || this.angle !== other.angle) return false;
    return (
      this.stops.length === other.stops.length &&
      this.stops.every(
        (stop, ix) => stop.position === other.stops[ix].position && stop.color.equals(other.stops[ix].color),
      )
    );
  }

  override toString(): string {
    const stops = this.stops.map(({ color, position }) => `${color.toHex()} ${+(position * 100).toFixed(4)}%`);
    return `linear-gradient(${this.angle}deg, ${stops.join(", ")})`;
  }

  /** @internal */
  protected override recolor(change: (solid: Color) => Color): Color {
    return new Gradient(
      this.angle,
      this.stops.map(({ color, position }) => ({ color: change(color), position })),
    );
  }
}

/** A colour, or a CSS string that names one. */
export type ColorLike = Color | string;

/** The colour itself, or the stop that stands in for a gradient. */
export function solid(color: Color): Color {
  return color instanceof Gradient ? color.stops[0].color : color;
}

/** The weighted mean of two colours, whose alpha is the sum of the weights. */
function weigh(first: Color, firstWeight: number, second: Color, secondWeight: number): Color {
  const alpha = firstWeight + secondWeight;
  if (alpha === 0) return Color.transparent();
  const between = (from: number, to: number): number => from + (to - from) * (secondWeight / alpha);
  return new Color(between(first.r, second.r), between(first.g, second.g), between(first.b, second.b), alpha);
}

function scaleLightness(color: Color, factor: number): Color {
  const { h, s, l, a } = color.toHsla();
  return new Color(...hslToRgb(h, s, l * factor), a);
}

function luminance({ r, g, b }: Color): number {
  return 0.2126 * toLinear(r) + 0.7152 * toLinear(g) + 0.0722 * toLinear(b);
}
