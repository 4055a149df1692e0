import type { ShapedText, TextRun, TextStyle } from "../../../core/text/text-system.js";
import { featuresOf } from "./features.js";
import type { Face } from "./font-file.js";
import type { FontStack } from "./font-stack.js";
import type { LineContext } from "./line.js";
import type { Paragraph } from "./paragraph.js";
import { ParagraphBuilder, type StackSpan } from "./paragraph-builder.js";
import { MAX_SIMPLE_LENGTH, type SimpleShaper } from "./simple-shaper.js";
import { SimpleText } from "./simple-text.js";
import type { LoadedFont, SkiaShaper } from "./skia-shaper.js";
import { type BlockStyle, type PlacedParagraph, TextBlock } from "./text-block.js";
import type { TextCache } from "./text-cache.js";
import { firstIndex } from "./unicode.js";

// Copies of these hold the right kind of number from the start, so the engine need not convert them as they fill.
const BLANK_GLYPHS = /* @__PURE__ */ Array.from({ length: MAX_SIMPLE_LENGTH }, () => 0);
const BLANK_XS = /* @__PURE__ */ Array.from({ length: MAX_SIMPLE_LENGTH }, () => 0.5);

/** Of a line that ends in an ellipsis, no more characters than this are shaped: several screens' worth. */
const MAX_TRUNCATED_LINE = 4096;

/** What all styles share. */
export interface ShapingResources {
  readonly skia: SkiaShaper;
  readonly paragraphs: TextCache<Paragraph>;
  stack(family: string, weight: number, italic: boolean): FontStack;
  simpleShaper(face: Face, features: number): SimpleShaper | undefined;
}

/** Shapes text in one style, with the fonts as they are now. */
export class StyleShaper implements BlockStyle, LineContext {
  readonly fontSize: number;
  readonly baseline: number;
  readonly runs: readonly TextRun[] = [];
  private readonly stack: FontStack;
  /** All of the style that changes a shaped paragraph. */
  private readonly key: string;
  private readonly simple: SimpleShaper | undefined;
  private knownEllipsis: Paragraph | undefined;

  constructor(
    private readonly resources: ShapingResources,
    readonly style: TextStyle,
  ) {
    const { fontFamily, fontWeight, italic, fontSize, letterSpacing } = style;
    const features = featuresOf(style);
    this.stack = resources.stack(fontFamily, fontWeight, italic);
    const { primary } = this.stack;
    const { ascent, descent } = primary.file.font as LoadedFont;
    this.simple = resources.simpleShaper(primary, features);
    this.fontSize = fontSize;
    this.baseline = (style.lineHeight + (ascent - descent) * fontSize) / 2;
    this.key = `${[fontFamily, fontWeight, italic, fontSize, letterSpacing, features]}\n`;
  }

  get ellipsis(): Paragraph {
    this.knownEllipsis ??= this.paragraph("…", 0, this.runs);
    return this.knownEllipsis;
  }

  shape(text: string, runs: readonly TextRun[] | undefined): ShapedText {
    const { simple } = this;
    const { length } = text;
    if (simple && length > 0 && length <= MAX_SIMPLE_LENGTH && !runs?.length) {
      const glyphs = BLANK_GLYPHS.slice(0, length);
      const xs = BLANK_XS.slice(0, length);
      const width = simple.shape(text, this.fontSize, this.style.letterSpacing, glyphs, xs);
      if (width >= 0) return new SimpleText(this, text, simple.face, glyphs, xs, width, undefined, Infinity);
    }
    return this.block(text, runs ?? this.runs);
  }

  private block(text: string, runs: readonly TextRun[]): ShapedText {
    const { wrap, ellipsis, lineClamp } = this.style;
    let maxLength = Number.POSITIVE_INFINITY;
    if (wrap ? lineClamp > 0 : ellipsis) maxLength = MAX_TRUNCATED_LINE * (wrap ? lineClamp : 1);
    const paragraphs: PlacedParagraph[] = [];
    for (let offset = 0, more = true; more; ) {
      const feed = text.indexOf("\n", offset);
      const end = feed < 0 ? text.length : feed > offset && text[feed - 1] === "\r" ? feed - 1 : feed;
      const clamped = feed >= 0 && paragraphs.length + 1 === lineClamp;
      const paragraph = this.paragraph(text.slice(offset, Math.min(end, offset + maxLength)), offset, runs);
      paragraphs.push({ paragraph, offset, cut: end - offset > maxLength || (clamped && feed + 1 < text.length) });
      offset = feed + 1;
      more = feed >= 0 && !clamped;
    }
    const context = runs.length > 0 ? { fontSize: this.fontSize, baseline: this.baseline, runs } : this;
    return new TextBlock(this, context, paragraphs);
  }

  private paragraph(text: string, offset: number, runs: readonly TextRun[]): Paragraph {
    const { resources, style } = this;
    const spans: StackSpan[] = [];
    let key = this.key + text;
    const first = firstIndex(runs.length, (index) => runs[index].end > offset);
    for (let index = first; runs[index]?.start < offset + text.length; index++) {
      const { fontFamily = style.fontFamily, fontWeight = style.fontWeight, italic = style.italic } = runs[index];
      const stack = resources.stack(fontFamily, fontWeight, italic);
      if (stack === this.stack) continue;
      const start = runs[index].start - offset;
      const end = runs[index].end - offset;
      spans.push({ end: start, stack: this.stack }, { end, stack });
      key += `\n${[start, end, fontFamily, fontWeight, italic]}`;
    }
    spans.push({ end: Number.POSITIVE_INFINITY, stack: this.stack });
    let paragraph = resources.paragraphs.get(key);
    if (!paragraph) {
      // Cut from the key, since a slice of the whole text would keep every edited version of a document alive.
      const ownText = key.slice(this.key.length, this.key.length + text.length);
      paragraph = new ParagraphBuilder(resources.skia, ownText, style, spans, this.simple).build();
      resources.paragraphs.set(key, paragraph);
    }
    return paragraph;
  }
}
