import { Color } from "../color/color.js";
import type { Edges } from "../geometry.js";
import type { RelativeLength } from "../style/length.js";
import { compareOps, resolveOps, SAME, type Setter, type Style, type StyleOps } from "../style/style.js";
import type { InheritedTextStyle, TextStyles } from "../text/text-style.js";
import { adaptToFlow, flowOf } from "./flow.js";

/** Each hash has one place, so styles that come and go, as in an animation, never make the cache grow. */
const PLACES = 2048;

/** All that follows from a list of style calls and what it inherits. */
export interface ResolvedStyle {
  readonly ops: StyleOps;
  readonly inheritedFlow: number;
  readonly inheritedText: InheritedTextStyle;
  readonly style: Style;
  readonly flow: number;
  readonly textStyle: InheritedTextStyle;
  /** Border plus padding; absent where padding is a fraction, which only layout can tell. */
  readonly insets: Edges | undefined;
}

/** Lets boxes that look alike share one style. A new row then resolves nothing, and a frame touches far less memory. */
export class ResolvedStyles {
  private readonly places: Array<ResolvedStyle | undefined> = new Array(PLACES).fill(undefined);

  constructor(private readonly textStyles: TextStyles) {}

  resolve(ops: StyleOps, inheritedFlow: number, inheritedText: InheritedTextStyle): ResolvedStyle {
    const place = hashOf(ops, inheritedFlow + inheritedText.fontSize * 512 + inheritedText.fontWeight) & (PLACES - 1);
    const known = this.places[place];
    const inheritsSame = known?.inheritedFlow === inheritedFlow && known.inheritedText === inheritedText;
    if (inheritsSame && compareOps(known.ops, ops) === SAME) return known;

    const style = resolveOps(ops, this.textStyles.root.fontSize);
    adaptToFlow(style, inheritedFlow);
    const flow = flowOf(style, inheritedFlow);
    const textStyle = this.textStyles.derive(inheritedText, style);
    const resolved = { ops, inheritedFlow, inheritedText, style, flow, textStyle, insets: insetsOf(style) };
    this.places[place] = resolved;
    return resolved;
  }
}

function hashOf(ops: StyleOps, seed: number): number {
  let hash = seed | 0;
  for (let i = 1; i < ops.length; i += 2) {
    const value = ops[i];
    const number =
      typeof value === "number" ? value : value instanceof Color ? value.argb : (value as RelativeLength)?.value;
    hash = Math.imul(hash ^ (number * 64) ^ (number / 65536), 0x2c1b3c6d) + (ops[i - 1] as Setter).serial;
    hash ^= hash >>> 15;
  }
  return hash;
}

function insetsOf(style: Style): Edges | undefined {
  const side = (border: number, padding: unknown): number =>
    typeof padding === "number" ? border + Math.max(0, padding) : Number.NaN;
  const top = side(style.borderTop, style.paddingTop);
  const right = side(style.borderRight, style.paddingRight);
  const bottom = side(style.borderBottom, style.paddingBottom);
  const left = side(style.borderLeft, style.paddingLeft);
  return Number.isNaN(top + right + bottom + left) ? undefined : { top, right, bottom, left };
}
