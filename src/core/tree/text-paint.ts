import type { Color } from "../color/color.js";
import type { Style, TextAlign } from "../style/style.js";
import type { Node } from "./node.js";
import { BOX } from "./node-flags.js";

/** What text inherits that does not change its shape, and so is worked out while painting. */
export interface TextPaint {
  readonly color: Color;
  readonly align: TextAlign;
  readonly background: Color | undefined;
  readonly underline: boolean;
  readonly strikethrough: boolean;
}

export function rootTextPaint(color: Color): TextPaint {
  return { color, align: "start", background: undefined, underline: false, strikethrough: false };
}

export function inheritTextPaint(outer: TextPaint, style: Style, root: TextPaint): TextPaint {
  const base = style.resetText ? root : outer;
  if (
    (style.color ?? style.textAlign ?? style.textBackground ?? style.underline ?? style.strikethrough) === undefined
  ) {
    return base;
  }
  return {
    color: style.color ?? base.color,
    align: style.textAlign ?? base.align,
    background: style.textBackground ?? base.background,
    underline: style.underline ?? base.underline,
    strikethrough: style.strikethrough ?? base.strikethrough,
  };
}

/** What `node` paints its own text with. */
export function textPaintAt(node: Node): TextPaint {
  const root = node.tree.rootTextPaint;
  const outer = node.parent ? textPaintAt(node.parent) : root;
  return node.kind === BOX ? inheritTextPaint(outer, node.style, root) : outer;
}

export function sameTextPaint(a: TextPaint | undefined, b: TextPaint): boolean {
  if (a === b || a === undefined) return a === b;
  return (
    a.color.equals(b.color) &&
    a.align === b.align &&
    a.background?.argb === b.background?.argb &&
    a.underline === b.underline &&
    a.strikethrough === b.strikethrough
  );
}
