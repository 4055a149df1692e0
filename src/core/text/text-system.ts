import type { Color } from "../color/color.js";

/** All that decides how text is shaped and broken. Interned: equal styles are one object, fit to key a WeakMap. */
export interface TextStyle {
  readonly fontFamily: string;
  readonly fontSize: number;
  readonly fontWeight: number;
  readonly italic: boolean;
  /** In pixels. Every line is exactly this high, whatever fonts it uses, with its glyphs centred as in CSS. */
  readonly lineHeight: number;
  readonly letterSpacing: number;
  readonly tabularNums: boolean;
  /** Whether the font may join or swap characters, as Inter turns "->" into an arrow and the x of "3x4" into "×". */
  readonly ligatures: boolean;
  /** Whether lines break to fit. A line feed always breaks, and spaces are never collapsed. */
  readonly wrap: boolean;
  /** Whether a line that does not fit ends in "…". */
  readonly ellipsis: boolean;
  /** The most lines to show, the last ending in "…" if text is left over; 0 for no limit. */
  readonly lineClamp: number;
}

/** A stretch of text in UTF-16 offsets, `end` exclusive. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** A stretch of text that differs from the style around it. Runs are sorted and do not overlap. */
export interface TextRun extends TextRange {
  readonly fontFamily?: string;
  readonly fontWeight?: number;
  readonly italic?: boolean;
  readonly color?: Color;
  readonly backgroundColor?: Color;
  readonly underline?: boolean;
  readonly strikethrough?: boolean;
}

/** A typeface at one weight and slant. Opaque to all but the platform; one object for each face. */
export interface FontFace {
  readonly id: number;
}

/** Glyphs of one face, size and colour on one line. */
export interface GlyphRun {
  readonly face: FontFace;
  readonly fontSize: number;
  /** Set by a {@link TextRun}; otherwise the text takes its inherited colour. */
  readonly color: Color | undefined;
  readonly glyphs: ArrayLike<number>;
  /** Each glyph's distance from the line's left edge. */
  readonly xs: ArrayLike<number>;
  /** Each glyph's distance below the baseline; absent when all are 0. */
  readonly ys: ArrayLike<number> | undefined;
}

/** One line. Its left edge is at 0: alignment is left to whoever paints it. */
export interface TextLine extends TextRange {
  /** Without the spaces at which it was wrapped. */
  readonly width: number;
  /** From the line's top. */
  readonly baseline: number;
  /** Whether its paragraph runs right to left, by its first strong character. */
  readonly rtl: boolean;
  /** @internal */
  readonly runs: readonly GlyphRun[];
  /** Where the caret stands before the character at `index`, from `start` to `end` inclusive. */
  xForIndex(index: number): number;
  /** The grapheme boundary nearest to `x`. */
  indexForX(x: number): number;
  /** The `[left, right]` stretches that a range covers: several where directions mix. */
  spansForRange(start: number, end: number): Array<readonly [number, number]>;
}

/** Text broken into lines. Line `n` starts at `n * lineHeight`. A line's range leaves out its line feed. */
export interface TextLayout {
  /** Of the widest line. */
  readonly width: number;
  readonly height: number;
  readonly lineHeight: number;
  /** At least one, also for empty text. */
  readonly lines: readonly TextLine[];
}

/** Shaped text. Plain JavaScript data: it needs no freeing. */
export interface ShapedText {
  /** The width with no wrapping. */
  readonly maxContentWidth: number;
  /** The width of the longest stretch that has no place to break. */
  readonly minContentWidth: number;
  /** Breaks to `width`, which may be `Infinity`; a longer word breaks between graphemes. Cheap to repeat. */
  layout(width: number): TextLayout;
}

/** A font of the app's own. */
export interface FontSource {
  readonly family: string;
  /** A URL, fetched when text first needs the font, or the file's bytes. */
  readonly source: string | URL | ArrayBuffer | Uint8Array;
  /** One weight, or the range of a variable font. 400 by default. */
  readonly weight?: number | readonly [number, number];
  readonly italic?: boolean;
}

/** Shapes text, and fetches the fonts that it needs. */
export interface TextSystem {
  /** Never waits: text whose font is on its way is shaped with what there is. */
  shape(text: string, style: TextStyle, runs?: readonly TextRun[]): ShapedText;
  registerFont(font: FontSource): void;
  /** Whether one family is bundled or registered. */
  hasFamily(family: string): boolean;
  /** Fetches all that `text` needs, so that it never paints with a stand-in. */
  preload(text: string, style: TextStyle): Promise<void>;
  /** Calls `listener` when a font arrived, after which earlier results are stale. Returns how to stop. */
  onFontsChanged(listener: () => void): () => void;
}
