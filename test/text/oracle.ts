import type { Paragraph } from "canvaskit-wasm";
import type { TextStyle } from "../../src/core/text/text-system.js";
import { ck, textStyle } from "./support.js";

/** Glyphs from left to right. */
export interface Glyphs {
  readonly glyphs: number[];
  readonly xs: number[];
  readonly ys: number[];
  readonly width: number;
}

/** What a bare Skia Paragraph makes of text in one font file, with none of our code in between. */
export class Oracle {
  private readonly provider = ck.TypefaceFontProvider.Make();
  private readonly collection = ck.FontCollection.Make();

  constructor(font: ArrayBuffer | Uint8Array) {
    this.provider.registerFont(font, "font");
    this.collection.setDefaultFontManager(this.provider);
  }

  shape(text: string, style: TextStyle, rtl: boolean): Glyphs {
    const paragraph = this.layOut(text, style, rtl);
    const [{ runs, baseline }] = paragraph.getShapedLines();
    const width = paragraph.getMaxIntrinsicWidth();
    for (const object of [paragraph, ...runs.map((run) => run.typeface)]) object.delete();
    const coordinates = (axis: number): number[] =>
      runs.flatMap((run) => Array.from(run.glyphs, (_, index) => run.positions[index * 2 + axis]));
    const glyphs = runs.flatMap((run) => [...run.glyphs]);
    return { glyphs, xs: coordinates(0), ys: coordinates(1).map((y) => y - baseline), width };
  }

  /** The left edge of each code unit's grapheme. */
  lefts(text: string, rtl: boolean): number[] {
    const paragraph = this.layOut(text, textStyle({ ligatures: false }), rtl);
    const lefts = Array.from(text.split(""), (_, at) => paragraph.getGlyphInfoAt(at)?.graphemeLayoutBounds[0] ?? NaN);
    paragraph.delete();
    return lefts;
  }

  dispose(): void {
    this.collection.delete();
    this.provider.delete();
  }

  private layOut(text: string, style: TextStyle, rtl: boolean): Paragraph {
    const off = style.ligatures ? [] : ["liga", "clig", "calt"];
    const paragraphStyle = new ck.ParagraphStyle({
      applyRoundingHack: false,
      disableHinting: true,
      textAlign: ck.TextAlign.Left,
      textDirection: rtl ? ck.TextDirection.RTL : ck.TextDirection.LTR,
      textStyle: {
        fontFamilies: ["font"],
        fontSize: style.fontSize,
        fontVariations: [{ axis: "wght", value: style.fontWeight }],
        fontFeatures: [{ name: "tnum", value: Number(style.tabularNums) }, ...off.map((name) => ({ name, value: 0 }))],
      },
    });
    const builder = ck.ParagraphBuilder.MakeFromFontCollection(paragraphStyle, this.collection);
    builder.addText(text);
    const paragraph = builder.build();
    builder.delete();
    paragraph.layout(1e6);
    return paragraph;
  }
}
