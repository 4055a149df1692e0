import { type Length, toPixels } from "../style/length.js";
import type { Style } from "../style/style.js";
import type { Theme } from "../theme/theme.js";
import type { TextStyle } from "./text-system.js";

/** A text style with what its heirs need. */
export interface InheritedTextStyle extends TextStyle {
  /** The line height as a multiple of the font size, or 0 where it was given in pixels or rems. */
  readonly lineRatio: number;
}

const DEFAULT_LINE_RATIO = 1.5;
const MAX_INTERNED = 2000;

export function rootTextStyle(theme: Theme): InheritedTextStyle {
  return {
    fontFamily: theme.fontFamily,
    fontSize: theme.fontSize,
    fontWeight: 400,
    italic: false,
    lineHeight: Math.round(theme.fontSize * DEFAULT_LINE_RATIO),
    letterSpacing: 0,
    tabularNums: false,
    ligatures: true,
    wrap: true,
    ellipsis: false,
    lineClamp: 0,
    lineRatio: DEFAULT_LINE_RATIO,
  };
}

/** Makes equal text styles one object, so that comparing them is comparing pointers. */
export class TextStyles {
  readonly root: InheritedTextStyle;
  private readonly interned = new Map<string, InheritedTextStyle>();

  constructor(theme: Theme) {
    this.root = this.intern(rootTextStyle(theme));
  }

  derive(inherited: InheritedTextStyle, style: Style): InheritedTextStyle {
    if (!style.setsFont) return inherited;
    const parent = style.resetText ? this.root : inherited;
    const rem = this.root.fontSize;
    const fontSize = Math.max(0, toPixels(style.fontSize ?? parent.fontSize, rem, parent.fontSize));
    const line: Length =
      style.lineHeight ?? (parent.lineRatio ? { unit: "fraction", value: parent.lineRatio } : parent.lineHeight);
    const lineRatio = typeof line === "object" && line.unit === "fraction" ? line.value : 0;
    const lineHeight = Math.max(0, toPixels(line, rem, fontSize));
    return this.intern({
      fontFamily: style.fontFamily ?? parent.fontFamily,
      fontSize,
      fontWeight: style.fontWeight ?? parent.fontWeight,
      italic: style.italic ?? parent.italic,
      // Whole pixels keep the boxes below a text on the pixel grid.
      lineHeight: lineRatio ? Math.round(lineHeight) : lineHeight,
      letterSpacing: style.letterSpacing ?? parent.letterSpacing,
      tabularNums: style.tabularNums ?? parent.tabularNums,
      ligatures: style.ligatures ?? parent.ligatures,
      wrap: style.textWrap ?? parent.wrap,
      ellipsis: style.ellipsis ?? parent.ellipsis,
      lineClamp: style.lineClamp ?? parent.lineClamp,
      lineRatio,
    });
  }

  private intern(style: InheritedTextStyle): InheritedTextStyle {
    const key = Object.values(style).join();
    const known = this.interned.get(key);
    if (known) return known;
    if (this.interned.size >= MAX_INTERNED) this.interned.clear();
    this.interned.set(key, style);
    return style;
  }
}
