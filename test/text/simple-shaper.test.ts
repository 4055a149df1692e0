import type { FontCollection } from "canvaskit-wasm";
import { afterAll, describe, expect, test, vi } from "vitest";
import type { TextStyle } from "../../src/core/text/text-system.js";
import { HarfBuzz } from "../../src/platform/skia/text/harfbuzz.js";
import { ck, createSystem, glyphsOf, linesOf, readAsset, seeded, textStyle, xsOf } from "./support.js";

const { system } = await createSystem();
const provider = ck.TypefaceFontProvider.Make();
for (const group of ["inter", "inter-italic", "mono", "mono-italic"]) {
  provider.registerFont(await readAsset(`fonts/${group}/latin.woff2`), group);
}
const collection: FontCollection = ck.FontCollection.Make();
collection.setDefaultFontManager(provider);

afterAll(() => {
  system.dispose();
  collection.delete();
  provider.delete();
});

/** What a plain Skia Paragraph makes of the text, with none of our code in between. */
function paragraphResult(text: string, style: TextStyle): { glyphs: number[]; xs: number[]; width: number } {
  const mono = style.fontFamily === "monospace";
  const textStyle = {
    fontFamilies: [(mono ? "mono" : "inter") + (style.italic ? "-italic" : "")],
    fontSize: style.fontSize,
    fontVariations: [{ axis: "wght", value: style.fontWeight }],
    fontFeatures: [
      { name: "tnum", value: style.tabularNums ? 1 : 0 },
      { name: "calt", value: mono ? 0 : 1 },
    ],
  };
  const paragraphStyle = new ck.ParagraphStyle({ textStyle, applyRoundingHack: false, disableHinting: true });
  const builder = ck.ParagraphBuilder.MakeFromFontCollection(paragraphStyle, collection);
  builder.addText(text);
  const paragraph = builder.build();
  paragraph.layout(1e6);
  const { runs } = paragraph.getShapedLines()[0];
  const width = paragraph.getMaxIntrinsicWidth();
  for (const object of [paragraph, builder, ...runs.map((run) => run.typeface)]) object.delete();
  return {
    glyphs: runs.flatMap((run) => [...run.glyphs]),
    xs: runs.flatMap((run) => Array.from(run.glyphs, (_, index) => run.positions[index * 2])),
    width,
  };
}

const LATIN_1 = String.fromCharCode(...Array(256).keys()).replace(/[\p{Cc}\u00ad]/gu, "");
const ALPHABETS = [
  `${LATIN_1}–—‘’“”•…€™−Œœ`,
  LATIN_1.slice(0, 95),
  "AVTWYavoyrfiltj .,",
  "AB01x9a  ()[]{}-:<>=+*@",
  "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789ÉÐß()[]{}",
  "AT70(-)",
  "0123456789xX :-",
  "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789------::::((()))",
];
const ROUNDS = Number(process.env.SHAPING_ROUNDS ?? 1000);

describe("Latin text gets Paragraph's glyphs and positions", () => {
  test.each<Partial<TextStyle>>([
    { fontSize: 14 },
    { fontWeight: 600, tabularNums: true },
    { italic: true, fontWeight: 300, fontSize: 12.5 },
    { fontFamily: "monospace" },
    { fontFamily: "monospace", italic: true, fontWeight: 700 },
  ])(
    "%o",
    async (overrides) => {
      const style = textStyle(overrides);
      await system.preload("a", style);
      const random = seeded(7);
      const wrong: string[] = [];
      for (let round = 0; round < ROUNDS; round++) {
        const alphabet = ALPHABETS[round % ALPHABETS.length];
        const text = Array.from({ length: 1 + random(14) }, () => alphabet[random(alphabet.length)])
          .join("")
          .trimEnd();
        if (!text) continue;
        const expected = paragraphResult(text, style);
        if (expected.glyphs.includes(0)) continue;
        const line = system.shape(text, style).layout(Number.POSITIVE_INFINITY).lines[0];
        const same =
          glyphsOf(line).join() === expected.glyphs.join() &&
          xsOf(line).every((x, index) => Math.abs(x - expected.xs[index]) < 0.01) &&
          Math.abs(line.width - expected.width) < 0.01;
        if (!same) wrong.push(text);
      }
      expect(wrong.slice(0, 20)).toEqual([]);
    },
    120_000,
  );
});

test("new cell texts of the usual kinds stop reaching HarfBuzz", () => {
  const random = seeded(3);
  const digits = (count: number): string => Array.from({ length: count }, () => random(10)).join("");
  const word = (): string => Array.from({ length: 3 + random(6) }, () => String.fromCharCode(97 + random(26))).join("");
  const kinds = [
    () => `${digits(4)}-${digits(2)}-${digits(2)} ${digits(2)}:${digits(2)}`,
    () => `-$${digits(1)},${digits(3)}.${digits(2)} (+${digits(2)}%)`,
    () => `INV-${digits(6)}`,
    () => `${word()}.${word()}@${word()}.example`,
    () => `The ${word()} ${word()}, ${word()}-${word()}.`,
  ];
  const style = textStyle({ fontWeight: 500, wrap: false, ellipsis: true });
  const shapeMany = (count: number): void => {
    for (let index = 0; index < count; index++) system.shape(kinds[index % kinds.length](), style).layout(72);
  };
  shapeMany(5000);
  const calls = vi.spyOn(HarfBuzz.prototype, "shape");
  shapeMany(5000);
  expect(calls).toHaveBeenCalledTimes(0);
  system.shape("a -> b", style);
  expect(calls).toHaveBeenCalled();
  calls.mockRestore();
});

test("a short text lays out as it does when styled runs take it the long way", async () => {
  const alphabets = ["AVTavo1 -.  ", "ГТУадо ", "あいうの、\u3000", "กขคงาม "];
  await system.preload(alphabets.join(""), textStyle());
  const random = seeded(11);
  for (let round = 0; round < 600; round++) {
    const alphabet = alphabets[round % alphabets.length];
    const text = Array.from({ length: 1 + random(24) }, () => alphabet[random(alphabet.length)]).join("");
    const style = textStyle({
      wrap: random(2) === 0,
      ellipsis: random(2) === 0,
      lineClamp: random(3),
      letterSpacing: random(3) - 1,
    });
    const width = random(140);
    // A run in another weight, however empty, makes it a block of paragraphs.
    const [short, long] = [
      undefined,
      [
        { start: 0, end: 0 },
        { start: 1, end: 1, fontWeight: 700 },
      ],
    ].map((runs) => {
      const shaped = system.shape(text, style, runs);
      const layout = shaped.layout(width);
      const lengths = layout.lines.flatMap((line) => [line.width, line.xForIndex(3), ...xsOf(line)]);
      return {
        exact: [linesOf(text, layout), layout.lines.map(glyphsOf), layout.height],
        lengths: [shaped.minContentWidth, shaped.maxContentWidth, layout.width, ...lengths],
      };
    });
    expect(short.exact, text).toEqual(long.exact);
    expect(short.lengths, text).toEqual(long.lengths.map((length) => expect.closeTo(length, 2)));
  }
});
