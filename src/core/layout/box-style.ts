import type { Edges } from "../geometry.js";
import { forbiddenShortcuts } from "../style/fields.js";
import { Style } from "../style/style.js";
import { adaptToFlow, flowOf } from "./flow.js";

/** A style as layout takes it. Boxes that look alike share one. */
export interface BoxStyle {
  readonly style: Readonly<Style>;
  readonly inheritedFlow: number;
  readonly flow: number;
  /** Border plus padding; absent where padding is a fraction, which only layout can tell. */
  readonly insets: Edges | undefined;
  /** The shortcuts that the style rules out, as the bits in `style/fields.ts`. */
  readonly forbids: number;
}

/** Prepares a new `style` for a box whose parent has `inheritedFlow`. It may change `style`. */
export function toBoxStyle(style: Style, inheritedFlow: number): BoxStyle {
  adaptToFlow(style, inheritedFlow);
  const flow = flowOf(style, inheritedFlow);
  return { style, inheritedFlow, flow, insets: insetsOf(style), forbids: forbiddenShortcuts(style) };
}

export const NO_INSETS: Edges = { top: 0, right: 0, bottom: 0, left: 0 };
export const BLANK_STYLE: BoxStyle = { style: new Style(), inheritedFlow: 0, flow: 0, insets: NO_INSETS, forbids: 0 };

function insetsOf(style: Style): Edges | undefined {
  const side = (border: number, padding: unknown): number =>
    typeof padding === "number" ? border + Math.max(0, padding) : Number.NaN;
  const top = side(style.borderTop, style.paddingTop);
  const right = side(style.borderRight, style.paddingRight);
  const bottom = side(style.borderBottom, style.paddingBottom);
  const left = side(style.borderLeft, style.paddingLeft);
  return Number.isNaN(top + right + bottom + left) ? undefined : { top, right, bottom, left };
}
