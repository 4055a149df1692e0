import { afterAll, describe, expect, test } from "vitest";
import { Color } from "../../src/core/color/color.js";
import type { TextLayout, TextLine, TextStyle } from "../../src/core/text/text-system.js";
import { createSystem, glyphsOf, linesOf, seeded, textStyle, xsOf } from "./support.js";

const { system } = await createSystem();
afterAll(() => system.dispose());

async function layOut(text: string, width = Infinity, overrides: Partial<TextStyle> = {}): Promise<TextLayout> {
  const style = textStyle(overrides);
  await system.preload(text, style);
  return system.shape(text, style).layout(width);
}

async function lineOf(text: string, overrides: Partial<TextStyle> = {}): Promise<TextLine> {
  return (await layOut(text, Infinity, overrides)).lines[0];
}

const [ELLIPSIS] = glyphsOf(await lineOf("…"));

describe("breaking", () => {
  test.each([
    ["one two three", 62, ["one two ", "three"]],
    ["well-known fact", 60, ["well-", "known ", "fact"]],
    ["a b\u00a0c", 30, ["a ", "b\u00a0c"]],
    ["mmmmm", 30, ["mm", "mm", "m"]],
    ["ab", 0, ["a", "b"]],
    ["a\r\nb\n\nc\n", 99, ["a", "b", "", "c", ""]],
    ["", 99, [""]],
    ["你好世界。再见", 66, ["你好世", "界。再见"]],
    ["ภาษาไทยง่ายมาก", 40, ["ภาษา", "ไทย", "ง่าย", "มาก"]],
    ["👩‍💻🇯🇵", 5, ["👩‍💻", "🇯🇵"]],
  ])("%j in %d px", async (text, width, lines) => {
    const layout = await layOut(text, width);
    expect(linesOf(text, layout)).toEqual(lines);
    expect(layout.height).toBe(lines.length * 24);
  });

  test("spaces count at the end of a text, but hang where it wraps", async () => {
    const word = (await lineOf("one")).width;
    expect((await lineOf("one  ")).width).toBeGreaterThan(word + 8);
    expect((await lineOf("שלום  ")).width).toBeGreaterThan((await lineOf("שלום")).width + 6);
    expect((await layOut("one      two", 40)).lines[0].width).toBeCloseTo(word, 0);
  });

  test.each(["plain words", "a -> b", "two\nlines"])("%j gives one layout for every width that it fits", (text) => {
    const shaped = system.shape(text, textStyle());
    expect(shaped.layout(Math.fround(shaped.maxContentWidth) - 0.001)).toBe(shaped.layout(Infinity));
    expect(shaped.layout(Number.NaN)).toBe(shaped.layout(500));
  });

  test("the least width is that of the longest word, unless wrapping is off", async () => {
    expect(system.shape("a longest b", textStyle()).minContentWidth).toBeCloseTo((await lineOf("longest")).width, 0);
    const unwrapped = system.shape("a longest b", textStyle({ wrap: false }));
    expect(unwrapped.minContentWidth).toBe(unwrapped.maxContentWidth);
    expect(unwrapped.layout(10).width).toBe(unwrapped.maxContentWidth);
  });
});

describe("truncating", () => {
  test("the ellipsis stands at the end that the text runs towards", async () => {
    const style = { wrap: false, ellipsis: true };
    const [latin] = (await layOut("A rather long cell", 70, style)).lines;
    const [hebrew] = (await layOut("שורה ארוכה מאוד", 70, style)).lines;
    expect([glyphsOf(latin).at(-1), glyphsOf(hebrew)[0]]).toEqual([ELLIPSIS, ELLIPSIS]);
    for (const { width } of [latin, hebrew]) expect(width > 50 && width <= 70).toBe(true);
  });

  test.each([
    ["one two three four five six", true],
    ["one\ntwo\nthree", true],
    ["one\ntwo", false],
  ])("%j clamped to two lines", async (text, cut) => {
    const { lines } = await layOut(text, 70, { lineClamp: 2 });
    expect(lines.map((line) => glyphsOf(line).includes(ELLIPSIS))).toEqual([false, cut]);
  });
});

describe("styles", () => {
  test("runs change colour and face, across lines too", () => {
    const red = new Color(1, 0, 0, 1);
    const runs = [
      { start: 1, end: 4, color: red },
      { start: 4, end: 5, fontWeight: 700 },
    ];
    const { lines } = system.shape("ab\ncde", textStyle(), runs).layout(Infinity);
    const regular = lines[0].runs[0].face;
    expect(lines.flatMap((line) => line.runs.map((run) => [run.color, run.face === regular]))).toEqual([
      [undefined, true],
      [red, true],
      [red, true],
      [undefined, false],
      [undefined, true],
    ]);
  });

  test("letter spacing follows each grapheme, but does not tear joined letters apart", async () => {
    const growth = async (text: string): Promise<number> =>
      (await lineOf(text, { letterSpacing: 2 })).width - (await lineOf(text)).width;
    expect(await growth("abc")).toBeCloseTo(6);
    expect(await growth("e\u0301👩‍💻")).toBeCloseTo(4);
    expect(await growth("مرحبا")).toBe(0);
  });

  test("tabular digits are all as wide", async () => {
    const tabular = { tabularNums: true };
    expect((await lineOf("111", tabular)).width).toBeCloseTo((await lineOf("808", tabular)).width);
    expect((await lineOf("111")).width).toBeLessThan((await lineOf("808")).width);
  });

  test("tabs go to the next stop", async () => {
    const mono = { fontFamily: "monospace" };
    const stop = (await lineOf("12345678", mono)).width;
    expect((await lineOf("a\tb", mono)).xForIndex(2)).toBeCloseTo(stop);
    expect((await lineOf("12345678\tb", mono)).xForIndex(9)).toBeCloseTo(stop * 2);
  });

  test("control characters take no room, and a lone surrogate spoils only itself", async () => {
    expect((await lineOf("n\0\r\u0085n")).width).toBeCloseTo((await lineOf("nn")).width);
    const glyphs = glyphsOf(await lineOf("a\ud800b"));
    expect([glyphs[0], glyphs[2]]).toEqual(glyphsOf(await lineOf("ab")));
  });

  test("fallback fonts do not move the baseline", async () => {
    expect((await lineOf("สวัสดี😀")).baseline).toBe((await lineOf("a")).baseline);
  });
});

describe("carets", () => {
  test("a ligature has a stop for each character", async () => {
    const line = await lineOf("->");
    expect(glyphsOf(line)).toHaveLength(1);
    expect(line.xForIndex(1)).toBeCloseTo(line.width / 2);
    expect(line.indexForX(line.width * 0.45)).toBe(1);
  });

  test("right-to-left text starts at the right", async () => {
    const line = await lineOf("1. שלום");
    expect(line.rtl).toBe(true);
    expect(line.xForIndex(7)).toBeCloseTo(0);
    const word = await lineOf("مرحبا");
    expect(word.xForIndex(0)).toBeCloseTo(word.width);
    expect([word.indexForX(-5), word.indexForX(999)]).toEqual([5, 0]);
  });

  test("a range that ends inside the other direction has two spans", async () => {
    const line = await lineOf("ab שלום cd");
    expect(line.rtl).toBe(false);
    const [latin, hebrew] = line.spansForRange(0, 5);
    expect(latin[0]).toBe(0);
    expect(hebrew[0]).toBeGreaterThan(latin[1]);
    expect(hebrew).toEqual([line.xForIndex(5), line.xForIndex(3)]);
  });

  test("in random mixed text, lines tile the text, fit, and have carets only between graphemes", async () => {
    const parts = "word|AV|שלום|مَرْحَبًا|42|你好|한|👩‍💻|🇧🇷|e\u0301|हिन्दी|น้ำ|->|(|)| | | |\t|\u200f|\udc00|\u202e".split(
      "|",
    );
    await layOut(parts.join(" "));
    const random = seeded(5);
    for (let round = 0; round < 150; round++) {
      const text = Array.from({ length: 1 + random(12) }, () => parts[random(parts.length)]).join("");
      const width = 40 + random(120);
      const layout = await layOut(text, width);
      const stops = [...Array.from(new Intl.Segmenter().segment(text), (part) => part.index), text.length];
      expect(linesOf(text, layout).join("")).toBe(text);
      for (const line of layout.lines) {
        expect(line.width, text).toBeLessThanOrEqual(width + 0.02);
        expect(stops, text).toContain(line.start);
        expect(stops, text).toContain(line.indexForX(random(width)));
        for (const x of xsOf(line)) expect(x > -16 && x < line.width + 16, text).toBe(true);
        const spans = line.spansForRange(line.start, line.end);
        expect(spans, text).toHaveLength(1);
        expect(spans[0][1] - spans[0][0], text).toBeGreaterThanOrEqual(line.width - 0.01);
        for (const stop of stops.filter((index) => index >= line.start && index < line.end)) {
          // A click just inside a grapheme lands before it.
          const next = stops[stops.indexOf(stop) + 1];
          const [[left, right]] = line.spansForRange(stop, next);
          const x = line.xForIndex(stop);
          if (right - left > 1) expect(line.indexForX(x + (x === left ? 0.1 : -0.1)), text).toBe(stop);
        }
      }
    }
  });
});

test("joiners and direction marks next to emoji are harmless, and sequences stay whole in bidi text", async () => {
  const scotland = "🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}";
  for (const emoji of ["👩‍💻", "🇧🇷", scotland]) {
    const [glyph] = glyphsOf(await lineOf(emoji));
    for (const tail of ["", "\u200f", "\u200d", "\u200b", "\u202e"]) {
      for (const text of [`a${emoji}${tail}ש`, `ש${emoji}${tail}a`, `ש${emoji}${tail}`]) {
        const line = await lineOf(text);
        const run = line.runs.find((candidate) => candidate.glyphs[0] === glyph);
        expect(run?.xs[0], text).toBeCloseTo(line.spansForRange(1, 1 + emoji.length)[0][0]);
      }
    }
  }
});

describe("a megabyte", () => {
  const line = "Some words, 12:30 and more. ".repeat(37_500);

  test("on one line keeps every glyph", () => {
    const { lines } = system.shape(line, textStyle({ wrap: false })).layout(300);
    expect(lines[0].runs.reduce((count, run) => count + run.glyphs.length, 0)).toBe(line.length);
    expect(lines[0].indexForX(lines[0].xForIndex(900_001))).toBe(900_001);
  });

  test("behind an ellipsis shows its start", async () => {
    const { lines } = await layOut("שלום ".repeat(200_000), 300, { wrap: false, ellipsis: true });
    expect(glyphsOf(lines[0])[0]).toBe(ELLIPSIS);
    expect(glyphsOf(lines[0]).length).toBeLessThan(60);
  });

  test("of paragraphs wraps to its end", () => {
    const text = `${line.slice(0, 2000)}\n`.repeat(500);
    const layout = system.shape(text, textStyle()).layout(300);
    expect(layout.width).toBeLessThanOrEqual(300.01);
    expect(layout.lines.at(-1)?.end).toBe(text.length);
  });
});
