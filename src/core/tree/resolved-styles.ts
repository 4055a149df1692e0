import { Color } from "../color/color.js";
import { type BoxStyle, toBoxStyle } from "../layout/index.js";
import type { RelativeLength } from "../style/length.js";
import { compareOps, resolveOps, SAME, type Setter, type Style, type StyleOps } from "../style/style.js";
import type { InheritedTextStyle, TextStyles } from "../text/text-style.js";

/** Each hash has one place, so styles that come and go, as in an animation, never make the cache grow. */
const PLACES = 2048;

/** All that follows from a list of style calls and what it inherits. */
export interface ResolvedStyle {
  readonly ops: StyleOps;
  readonly inheritedFlow: number;
  readonly inheritedText: InheritedTextStyle;
  readonly style: Style;
  readonly textStyle: InheritedTextStyle;
  readonly boxStyle: BoxStyle;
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
    const boxStyle = toBoxStyle(style, inheritedFlow);
    const textStyle = this.textStyles.derive(inheritedText, style);
    const resolved = { ops, inheritedFlow, inheritedText, style, textStyle, boxStyle };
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
