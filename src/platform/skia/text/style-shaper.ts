import type { ShapedText, TextRun, TextStyle } from "../../../core/text/text-system.js";
import { directionOf, EAST_ASIAN, RIGHT_TO_LEFT, RTL_SCRIPT, traitsOfText, UNSHAPABLE } from "./characters.js";
import { Chunk } from "./chunk.js";
import { featuresOf } from "./features.js";
import { type FontStack, type HanForms, hanFormsFor } from "./font-stack.js";
import type { LineContext } from "./line.js";
import { LongText } from "./long-text.js";
import type { Paragraph } from "./paragraph.js";
import type { ParagraphBuilder, StackSpan, Surroundings } from "./paragraph-builder.js";
import type { RunShaper } from "./run-shaper.js";
import { MAX_SIMPLE_LENGTH, type SimpleShaper } from "./simple-shaper.js";
import { SimpleText } from "./simple-text.js";
import { type Slice, sliceText } from "./slices.js";
import { type BlockStyle, type PlacedParagraph, TextBlock } from "./text-block.js";
import type { TextCache } from "./text-cache.js";
import type { TextHistory } from "./text-history.js";
import type { LoadedFont } from "./typefaces.js";
import { firstIndex } from "./unicode.js";

// Copies of these hold the right kind of number from the start, so the engine need not convert them as they fill.
const BLANK_GLYPHS = /* @__PURE__ */ Array.from({ length: MAX_SIMPLE_LENGTH }, () => 0);
const BLANK_XS = /* @__PURE__ */ Array.from({ length: MAX_SIMPLE_LENGTH }, () => 0.5);

/** Of a line that ends in an ellipsis, no more characters than this are shaped: several screens' worth. */
const MAX_TRUNCATED_LINE = 4096;

/** Up to this length, shaping again costs less than caching, whose entries outlive the young generation's collections. */
const MAX_UNCACHED_LENGTH = 48;
/** Longer text is kept in chunks, so that an edit shapes only what it touches. */
const MAX_WHOLE_LENGTH = 1024;

/** What all styles share. */
export interface ShapingResources {
  readonly shaper: RunShaper;
  readonly builder: ParagraphBuilder;
  readonly paragraphs: TextCache<Paragraph>;
  /** Counts the changes of fonts. */
  generation: number;
  stack(family: string, weight: number, italic: boolean): FontStack;
  /** It outlives the arrival of a font. */
  history(styleKey: string): TextHistory;
}

/** The fonts of a stretch of text, and a key that is "" where all of it is in the style's own. */
interface Fonts {
  readonly spans: readonly StackSpan[];
  readonly key: string;
}

const USUAL_SURROUNDINGS: Surroundings = { rtl: false, forms: "sc", next: "", indent: 0 };

/** The surroundings of a whole paragraph. */
function surroundingsOf(text: string, traits: number): Surroundings {
  if (!(traits & (RTL_SCRIPT | EAST_ASIAN))) return USUAL_SURROUNDINGS;
  return { rtl: directionOf(text) === RIGHT_TO_LEFT, forms: hanFormsFor(traits), next: "", indent: 0 };
}

/** Shapes text in one style, with the fonts as they are now. */
export class StyleShaper implements BlockStyle, LineContext {
  readonly fontSize: number;
  readonly baseline: number;
  readonly runs: readonly TextRun[] = [];
  private readonly stack: FontStack;
  /** All of the style that changes a shaped paragraph. */
  private readonly key: string;
  private readonly ownFonts: Fonts;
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
    this.simple = resources.shaper.simpleShaper(primary, features);
    this.ownFonts = { spans: [{ end: Number.POSITIVE_INFINITY, stack: this.stack }], key: "" };
    this.fontSize = fontSize;
    this.baseline = (style.lineHeight + (ascent - descent) * fontSize) / 2;
    this.key = `${[fontFamily, fontWeight, italic, fontSize, letterSpacing, features]}\n`;
  }

  get ellipsis(): Paragraph {
    this.knownEllipsis ??= this.paragraph("…", this.ownFonts);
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
    const { wrap, ellipsis, lineClamp } = this.style;
    if (length > MAX_WHOLE_LENGTH && !(lineClamp > 0) && (wrap || !ellipsis)) return this.long(text, runs ?? this.runs);
    const isShort = length <= MAX_UNCACHED_LENGTH && !runs?.length && this.resources.shaper.fastPaths;
    return (isShort && this.short(text)) || this.block(text, runs ?? this.runs);
  }

  /** A label or a table's cell, unless it has a line feed or another control character. */
  private short(text: string): ShapedText | undefined {
    const traits = traitsOfText(text);
    if (traits & UNSHAPABLE) return undefined;
    const { builder } = this.resources;
    builder.shape(text, traits, this.style, this.ownFonts.spans, surroundingsOf(text, traits));
    const face = builder.simpleFace;
    if (!face) return new TextBlock(this, this, [{ paragraph: builder.toParagraph(), offset: 0, cut: false }]);
    const xs = builder.copyEdges(text.length);
    return new SimpleText(this, text, face, builder.copyGlyphs(), xs, builder.width, undefined, Infinity);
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
      const length = Math.min(end - offset, maxLength);
      const paragraph = this.paragraph(text.slice(offset, offset + length), this.fontsOf(runs, offset, length));
      paragraphs.push({ paragraph, offset, cut: end - offset > maxLength || (clamped && feed + 1 < text.length) });
      offset = feed + 1;
      more = feed >= 0 && !clamped;
    }
    return new TextBlock(this, this.contextFor(runs), paragraphs);
  }

  private long(text: string, runs: readonly TextRun[]): ShapedText {
    const history = this.resources.history(this.key);
    const ancestor = history.ancestorOf(text);
    const old = this.resources.shaper.fastPaths ? ancestor.text?.sliced : undefined;
    const sliced = sliceText(text, old, ancestor.prefix, ancestor.suffix);
    const { slices, starts } = sliced;
    const chunks: Chunk[] = [];
    while (chunks.length < slices.length) {
      // Direction and the forms of ideographs belong to the whole paragraph.
      let limit = chunks.length;
      let traits = 0;
      let direction = 0;
      do {
        traits |= slices[limit].traits;
        direction ||= slices[limit].direction;
      } while (slices[limit++].next);
      const forms = hanFormsFor(traits);
      let indent = 0;
      for (let index = chunks.length; index < limit; index++) {
        const slice = slices[index];
        const fonts = this.fontsOf(runs, starts[index], slice.text.length);
        const chunk = this.chunk(slice, fonts, direction === RIGHT_TO_LEFT, forms, indent);
        chunks.push(chunk);
        indent = chunk.afterTab < 0 ? indent + chunk.width : chunk.afterTab;
      }
    }
    const shaped = new LongText(this, this.contextFor(runs), sliced, chunks);
    history.add(shaped, ancestor);
    return shaped;
  }

  /** Shapes a slice, unless nothing that it depends on has changed. */
  private chunk(slice: Slice, fonts: Fonts, rtl: boolean, han: HanForms, x: number): Chunk {
    const forms = slice.traits & EAST_ASIAN ? han : "sc";
    const indent = slice.traits & UNSHAPABLE && slice.text.includes("\t") ? x : 0;
    const known = slice.chunk;
    if (known?.fonts === fonts.key && this.isCurrent(known.paragraph)) {
      const { around } = known;
      if (around.rtl === rtl && around.forms === forms && around.indent === indent) return known;
    }
    const around = { rtl, forms, next: slice.next, indent };
    slice.chunk = new Chunk(slice, this.paragraph(slice.text, fonts, around), around, fonts.key);
    return slice.chunk;
  }

  private contextFor(runs: readonly TextRun[]): LineContext {
    return runs.length > 0 ? { fontSize: this.fontSize, baseline: this.baseline, runs } : this;
  }

  private fontsOf(runs: readonly TextRun[], offset: number, length: number): Fonts {
    if (runs.length === 0) return this.ownFonts;
    const { resources, style } = this;
    const spans: StackSpan[] = [];
    let key = "";
    const first = firstIndex(runs.length, (index) => runs[index].end > offset);
    for (let index = first; runs[index]?.start < offset + length; index++) {
      const { fontFamily = style.fontFamily, fontWeight = style.fontWeight, italic = style.italic } = runs[index];
      if (fontFamily === style.fontFamily && fontWeight === style.fontWeight && italic === style.italic) continue;
      const start = Math.max(runs[index].start - offset, 0);
      const end = Math.min(runs[index].end - offset, length);
      spans.push({ end: start, stack: this.stack }, { end, stack: resources.stack(fontFamily, fontWeight, italic) });
      key += `\n${[start, end, fontFamily, fontWeight, italic]}`;
    }
    return { spans: [...spans, ...this.ownFonts.spans], key };
  }

  private isCurrent({ provisionalIn }: Paragraph): boolean {
    return provisionalIn === undefined || provisionalIn === this.resources.generation;
  }

  /** `around` is given for a part of a paragraph. */
  private paragraph(text: string, fonts: Fonts, around?: Surroundings): Paragraph {
    const { builder, paragraphs, generation } = this.resources;
    const place = around ? `\n${[around.rtl, around.forms, around.indent, around.next]}` : "";
    const key = this.key + text + fonts.key + place;
    const known = paragraphs.get(key);
    if (known && this.isCurrent(known)) return known;
    // Cut from the key, since a slice of the whole text would keep every edited version of a document alive.
    const ownText = key.slice(this.key.length, this.key.length + text.length);
    const traits = traitsOfText(ownText);
    builder.shape(ownText, traits, this.style, fonts.spans, around ?? surroundingsOf(ownText, traits));
    const paragraph = builder.toParagraph();
    if (builder.provisional) paragraph.provisionalIn = generation;
    paragraphs.set(key, paragraph);
    return paragraph;
  }
}
