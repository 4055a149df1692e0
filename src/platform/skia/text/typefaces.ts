import type { CanvasKit, FontCollection, Typeface, TypefaceFontProvider } from "canvaskit-wasm";
import { unpackFont } from "./unpack-font.js";

const METRICS_SIZE = 1024;

/** A font file that Skia has read. Metrics are fractions of the font size. */
export interface LoadedFont {
  /** Its name in Skia's font collection. */
  readonly name: string;
  readonly ascent: number;
  readonly descent: number;
}

/** Makes and owns the Skia typefaces that glyphs are drawn with. */
export class Typefaces {
  private readonly provider: TypefaceFontProvider;
  private readonly collection: FontCollection;
  private readonly typefaces: Typeface[] = [];
  private fontCount = 0;

  constructor(private readonly ck: CanvasKit) {
    this.provider = ck.TypefaceFontProvider.Make();
    this.collection = ck.FontCollection.Make();
    this.collection.setDefaultFontManager(this.provider);
  }

  /** Reads a font file, or throws. Also returns it as TTF or OTF. */
  add(bytes: ArrayBuffer | Uint8Array): { font: LoadedFont; sfnt: Uint8Array } {
    const { ck, provider } = this;
    // Skia uses only one of several files that share a name.
    const name = `font${this.fontCount++}`;
    const families = provider.countFamilies();
    // Given a compressed file, Skia would unpack it again for every weight.
    const sfnt = unpackFont(ck, bytes);
    provider.registerFont(sfnt, name);
    if (provider.countFamilies() === families) throw new Error("it is not a TTF, OTF, WOFF or WOFF2 font");
    const regular = { weight: ck.FontWeight.Normal, width: ck.FontWidth.Normal, slant: ck.FontSlant.Upright };
    const typeface = provider.matchFamilyStyle(name, regular);
    const font = new ck.Font(typeface, METRICS_SIZE);
    const { ascent, descent } = font.getMetrics();
    font.delete();
    typeface.delete();
    return { font: { name, ascent: -ascent / METRICS_SIZE, descent: descent / METRICS_SIZE }, sfnt };
  }

  /** The typeface with its weight applied. CanvasKit offers it only as a by-product of laying out a paragraph. */
  instantiate(font: LoadedFont, weight: number): Typeface {
    const { ck } = this;
    const textStyle = { fontFamilies: [font.name], fontVariations: [{ axis: "wght", value: weight }] };
    const builder = ck.ParagraphBuilder.MakeFromFontCollection(new ck.ParagraphStyle({ textStyle }), this.collection);
    builder.addText("a");
    const paragraph = builder.build();
    try {
      paragraph.layout(1e9);
      const typefaces = paragraph.getShapedLines().flatMap((line) => line.runs.map((run) => run.typeface));
      this.typefaces.push(...typefaces);
      return typefaces[0];
    } finally {
      paragraph.delete();
      builder.delete();
    }
  }

  dispose(): void {
    for (const typeface of this.typefaces.splice(0)) typeface.delete();
    this.collection.delete();
    this.provider.delete();
  }
}
