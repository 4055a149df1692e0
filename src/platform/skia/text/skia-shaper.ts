import type { CanvasKit, FontCollection, ShapedLine, TextStyle, Typeface, TypefaceFontProvider } from "canvaskit-wasm";
import { NO_LIGATURES, TABULAR_NUMS } from "./features.js";
import { TextCache } from "./text-cache.js";
import { firstIndex } from "./unicode.js";

/** All text is shaped at this size and scaled, since unhinted metrics are linear. */
export const EM = 1024;
/** In characters: some five thousand ideographs or words. */
const RUN_BUDGET = 300_000;

/** A typeface as Skia's font collection knows it. Metrics are fractions of the font size. */
export interface LoadedFont {
  readonly name: string;
  readonly typeface: Typeface;
  readonly ascent: number;
  readonly descent: number;
}

/** A font at one weight. */
export interface FontInstance {
  readonly name: string;
  readonly weight: number;
  readonly contextualAlternates: boolean;
}

/** Text in one font. */
export interface ShaperItem {
  text: string;
  readonly font: FontInstance;
}

/** Glyphs of one font and direction, from left to right. */
export interface ShaperRun {
  readonly rtl: boolean;
  readonly glyphs: Uint16Array | number[];
  /** An x and a y for each glyph, and for the run's right edge. */
  readonly positions: Float32Array | number[];
  readonly baseline: number;
  /** The UTF-16 offset of each glyph's cluster. */
  readonly clusters: number[];
}

/** Maps UTF-8 offsets, which Skia reports, to UTF-16 offsets. */
function utf16Offsets(text: string): number[] {
  const offsets: number[] = [];
  for (let index = 0; index < text.length; index++) {
    const code = text.codePointAt(index) as number;
    for (let bytes = code < 0x80 ? 1 : code < 0x800 ? 2 : code < 0x10000 ? 3 : 4; bytes > 0; bytes--)
      offsets.push(index);
    if (code > 0xffff) index++;
  }
  return offsets;
}

/** Skia's Paragraph, used for shaping and bidi ordering alone. Owns every wasm object of the text system. */
export class SkiaShaper {
  private readonly provider: TypefaceFontProvider;
  private readonly collection: FontCollection;
  private readonly typefaces: Typeface[] = [];
  private readonly knownRuns = new TextCache<ShaperRun[]>(RUN_BUDGET);
  private fontCount = 0;

  constructor(private readonly ck: CanvasKit) {
    this.provider = ck.TypefaceFontProvider.Make();
    this.collection = ck.FontCollection.Make();
    this.collection.setDefaultFontManager(this.provider);
  }

  /** Reads a font file, or throws. */
  addFont(bytes: ArrayBuffer | Uint8Array): LoadedFont {
    const { ck, provider } = this;
    // Skia uses only one of several files that share a name.
    const name = `font${this.fontCount++}`;
    const families = provider.countFamilies();
    provider.registerFont(bytes, name);
    if (provider.countFamilies() === families) throw new Error("it is not a TTF, OTF, WOFF or WOFF2 font");
    const regular = { weight: ck.FontWeight.Normal, width: ck.FontWidth.Normal, slant: ck.FontSlant.Upright };
    const typeface = provider.matchFamilyStyle(name, regular);
    this.typefaces.push(typeface);
    const font = new ck.Font(typeface, EM);
    const { ascent, descent } = font.getMetrics();
    font.delete();
    return { name, typeface, ascent: -ascent / EM, descent: descent / EM };
  }

  /** The typeface with its weight applied. CanvasKit offers it only as a by-product of shaping. */
  instantiate(font: FontInstance): Typeface {
    const runs = this.shapeLines([{ text: "a", font }], false, 0).flatMap((line) => line.runs);
    for (const run of runs.slice(1)) run.typeface.delete();
    this.typefaces.push(runs[0].typeface);
    return runs[0].typeface;
  }

  /** Shapes sanitized text as one line, and returns its runs from left to right. */
  shape(items: readonly ShaperItem[], rtl: boolean, features: number): ShaperRun[] {
    const offsets = utf16Offsets(items.map((item) => item.text).join(""));
    const runs: ShaperRun[] = [];
    for (const { runs: lineRuns, baseline } of this.shapeLines(items, rtl, features)) {
      for (const { typeface, glyphs, positions, offsets: bytes } of lineRuns) {
        typeface?.delete();
        const count = glyphs.length;
        const clusters: number[] = [];
        for (let index = 0; index < count; index++) clusters.push(offsets[bytes[index]]);
        // Only a run that goes left to right ends past its last glyph.
        runs.push({ rtl: bytes[count] <= bytes[count - 1], glyphs, positions, baseline, clusters });
      }
    }
    return runs;
  }

  /** Shapes text in one font and direction, or remembers it. */
  shapeAlone(item: ShaperItem, rtl: boolean, features: number): ShaperRun[] {
    const key = `${item.font.name},${item.font.weight},${rtl},${features},${item.text}`;
    let runs = this.knownRuns.get(key);
    if (!runs) {
      runs = this.shape([item], rtl, features);
      this.knownRuns.set(key, runs);
    }
    return runs;
  }

  /** Shapes words of one font and direction in one call, with a space after each, and returns the runs of each. */
  shapeWords(words: readonly ShaperItem[], rtl: boolean, features: number): ShaperRun[][] {
    const starts: number[] = [];
    let text = "";
    for (const word of words) {
      starts.push(text.length);
      text += `${word.text} `;
    }
    const shaped = words.map((): ShaperRun[] => []);
    for (const run of this.shape([{ text, font: words[0].font }], rtl, features)) {
      const { clusters } = run;
      for (let from = 0, to = 0; from < clusters.length; from = Math.max(to, from + 1), to = from) {
        const word = firstIndex(starts.length, (index) => starts[index] > clusters[from]) - 1;
        const start = starts[word];
        while (clusters[to] >= start && clusters[to] < start + words[word].text.length) to++;
        if (to === from) continue;
        shaped[word].push({
          ...run,
          glyphs: run.glyphs.slice(from, to),
          positions: run.positions.slice(from * 2, to * 2 + 2),
          clusters: clusters.slice(from, to).map((cluster) => cluster - start),
        });
      }
    }
    return shaped;
  }

  dispose(): void {
    this.knownRuns.clear();
    for (const typeface of this.typefaces.splice(0)) typeface.delete();
    this.collection.delete();
    this.provider.delete();
  }

  private shapeLines(items: readonly ShaperItem[], rtl: boolean, features: number): ShapedLine[] {
    const { ck } = this;
    const style = new ck.ParagraphStyle({
      applyRoundingHack: false,
      disableHinting: true,
      textAlign: ck.TextAlign.Left,
      textDirection: rtl ? ck.TextDirection.RTL : ck.TextDirection.LTR,
      textStyle: this.textStyle(items[0].font, features),
    });
    const builder = ck.ParagraphBuilder.MakeFromFontCollection(style, this.collection);
    try {
      items.forEach((item, index) => {
        if (index > 0) builder.pushStyle(new ck.TextStyle(this.textStyle(item.font, features)));
        builder.addText(item.text);
        if (index > 0) builder.pop();
      });
      // Skia leaves out trailing spaces, and gives trailing joiners a run of their own, unless something follows.
      if (/[\s\p{Cf}]$/u.test(items[items.length - 1].text)) builder.addPlaceholder(0, 0);
      const paragraph = builder.build();
      try {
        paragraph.layout(1e9);
        return paragraph.getShapedLines();
      } finally {
        paragraph.delete();
      }
    } finally {
      builder.delete();
    }
  }

  private textStyle(font: FontInstance, features: number): TextStyle {
    const fontFeatures = [];
    if (features & TABULAR_NUMS) fontFeatures.push({ name: "tnum", value: 1 });
    if (!font.contextualAlternates || features & NO_LIGATURES) fontFeatures.push({ name: "calt", value: 0 });
    if (features & NO_LIGATURES) fontFeatures.push({ name: "liga", value: 0 }, { name: "clig", value: 0 });
    const fontVariations = [{ axis: "wght", value: font.weight }];
    return { fontFamilies: [font.name], fontSize: EM, fontFeatures, fontVariations };
  }
}
