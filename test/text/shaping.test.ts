import { readFileSync } from "node:fs";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import type { TextLine, TextStyle } from "../../src/core/text/text-system.js";
import { graphemeEnd } from "../../src/platform/skia/text/characters.js";
import { HarfBuzz } from "../../src/platform/skia/text/harfbuzz.js";
import { unpackFont } from "../../src/platform/skia/text/unpack-font.js";
import { type Glyphs, Oracle } from "./oracle.js";
import { ck, createSystem, glyphsOf, readAsset, seeded, textStyle, xsOf } from "./support.js";

const ROUNDS = Number(process.env.SHAPING_ROUNDS ?? 240);
const { system: fast } = await createSystem();
const { system: plain } = await createSystem({ fastPaths: false });
afterAll(() => {
  fast.dispose();
  plain.dispose();
});

const packaged = (path: string): Uint8Array => readFileSync(new URL(`../../node_modules/${path}`, import.meta.url));
const roboto = (name: string): Uint8Array => packaged(`@fontsource/roboto/files/roboto-${name}`);
const range = (first: number, last: number): string =>
  String.fromCodePoint(...Array.from({ length: last - first + 1 }, (_, index) => first + index));

function resultOf(line: TextLine): Glyphs {
  const ys = line.runs.flatMap((run) => Array.from(run.glyphs, (_, index) => run.ys?.[index] ?? 0));
  return { glyphs: glyphsOf(line), xs: xsOf(line), ys, width: line.width };
}

function isClose(a: Glyphs, b: Glyphs, tolerance: number): boolean {
  const [first, second] = [a, b].map(({ xs, ys, width }) => [...xs, ...ys, width]);
  return a.glyphs.join() === b.glyphs.join() && first.every((value, at) => Math.abs(value - second[at]) <= tolerance);
}

const LATIN = [range(0x20, 0x7e), "AVTWYafilfftjoy .,", "0123456789x:-/ ()>", "aeouAEéüñçßÅ\u0301\u0308 "];
const CYRILLIC = [`${range(0x410, 0x44f)} `, "ГТУАЛдлоя\u0301"];
const FONTS: Array<[string, ArrayBuffer | Uint8Array, string[]]> = [
  ["Roboto as WOFF2", roboto("latin-400-normal.woff2"), LATIN],
  ["Roboto Italic as WOFF", roboto("latin-400-italic.woff"), LATIN],
  ["Roboto's Cyrillic as TTF", unpackFont(ck, roboto("cyrillic-400-normal.woff2")), CYRILLIC],
  ["the whole of Inter", await readAsset("fonts/inter/symbols.woff2"), [...LATIN, ...CYRILLIC, range(0x3b1, 0x3c9)]],
  ["JetBrains Mono", await readAsset("fonts/mono/latin.woff2"), [range(0x20, 0x7e), "=<>!-|&:w/*. "]],
  ["Arabic", await readAsset("fonts/alphabets/arabic.woff2"), [`${range(0x627, 0x63a)}${range(0x641, 0x650)} `]],
  ["Hebrew", await readAsset("fonts/alphabets/hebrew.woff2"), [`${range(0x5d0, 0x5ea)}\u05b7\u05b8\u05bc `]],
  ["Devanagari", await readAsset("fonts/alphabets/devanagari.woff2"), [`${range(0x915, 0x928)}रर्््ािीुें`]],
  ["Bengali", await readAsset("fonts/alphabets/bengali.woff2"), [`${range(0x995, 0x9a8)}রর্্্ািীুে`]],
  ["Khmer", await readAsset("fonts/alphabets/khmer.woff2"), [`${range(0x1780, 0x179a)}្្ាិុេ`]],
  ["Georgian", await readAsset("fonts/alphabets/georgian.woff2"), [`${range(0x10d0, 0x10f0)} `]],
  ["Thai", await readAsset("fonts/alphabets/thai.woff2"), [`${range(0xe01, 0xe2e)}ัิีุ่้เแา`]],
  ["Japanese", await readAsset("fonts/jp/119.woff2"), ["あいうかくしたてとのはまるをん", "アイクスタトラリルン"]],
];

describe.each(FONTS)("%s", (family, source, alphabets) => {
  test("has the glyphs and positions of Skia's Paragraph, with and without the fast paths", () => {
    for (const system of [fast, plain]) system.registerFont({ family, source, weight: [100, 900] });
    const oracle = new Oracle(source);
    onTestFinished(() => oracle.dispose());
    const variants: Array<Partial<TextStyle>> = [{}, { ligatures: false }, { fontWeight: 700, tabularNums: true }];
    const styles = variants.map((variant) => textStyle({ fontFamily: family, fontSize: 100, ...variant }));
    const random = seeded(5);
    const wrong: string[] = [];
    let compared = 0;
    for (let round = 0; round < ROUNDS; round++) {
      const alphabet = alphabets[random(alphabets.length)];
      const characters = Array.from({ length: 2 + random(12) }, () => alphabet[random(alphabet.length)]);
      const text = characters
        .join("")
        .replace(/(^| )\p{M}+/gu, "$1")
        .trim();
      if (!text) continue;
      const style = styles[round % styles.length];
      const [line, plainLine] = [fast, plain].map((system) => system.shape(text, style).layout(Infinity).lines[0]);
      if (!isClose(resultOf(line), resultOf(plainLine), 1e-6)) wrong.push(`fast paths: ${text}`);
      const expected = oracle.shape(text, style, line.rtl);
      if (expected.glyphs.includes(0)) continue;
      compared++;
      // The two round a variable font's advances differently, by up to half a font unit each.
      if (!isClose(resultOf(line), expected, 0.06 * text.length)) wrong.push(text);
    }
    expect(wrong.slice(0, 10)).toEqual([]);
    expect(compared).toBeGreaterThan(ROUNDS / 2);
  });
});

test.each([
  ["Latin in an app's font", "Brand", `${range(0x61, 0x7a)}0123456789.`],
  ["accented Latin", "Inter", "aeinrstéüłśčğő"],
  ["Cyrillic", "Inter", `${range(0x430, 0x44f)} `],
  ["Chinese", "Inter", "的一是不了人我在有他这中大来上"],
  ["words with emoji", "Inter", "abcde 😀🎉"],
])("new words of %s stop reaching HarfBuzz, unless the fast paths are off", async (_, fontFamily, alphabet) => {
  const style = textStyle({ fontFamily, ligatures: false, wrap: false, ellipsis: true });
  const letters = Array.from(alphabet);
  const random = seeded(9);
  const word = (): string => Array.from({ length: 8 }, () => letters[random(letters.length)]).join("");
  for (const system of [fast, plain]) {
    system.registerFont({ family: "Brand", source: roboto("latin-400-normal.woff2") });
    await system.preload(alphabet, style);
  }
  for (let count = 0; count < 4000; count++) fast.shape(word(), style).layout(50);
  const calls = vi.spyOn(HarfBuzz.prototype, "shape");
  onTestFinished(() => calls.mockRestore());
  const words = Array.from({ length: 100 }, word);
  const [results, plainResults] = [fast, plain].map((system) => {
    const lines = words.map((text) => resultOf(system.shape(text, style).layout(50).lines[0]));
    return { lines, calls: calls.mock.calls.length };
  });
  expect(results.calls).toBe(0);
  expect(plainResults.calls).toBeGreaterThanOrEqual(words.length);
  expect(words.filter((_, at) => !isClose(results.lines[at], plainResults.lines[at], 1e-6))).toEqual([]);
});

test("graphemes are those of Intl.Segmenter", () => {
  const characters = Array.from("a \u0301\u200d\u200c\u200b\ufe0f👩💻🏽🇧🇷❤कष्ि़ंক্กำั\u1100\u1161\u11a8가각\u0600بَក្");
  const segmenter = new Intl.Segmenter(undefined, { granularity: "grapheme" });
  const random = seeded(2);
  for (let round = 0; round < ROUNDS * 10; round++) {
    const first = random(characters.length);
    const text = Array.from(
      { length: 7 },
      () => characters[(first + random(round % 2 ? 7 : 99)) % characters.length],
    ).join("");
    const starts: number[] = [];
    for (let start = 0; start < text.length; start = graphemeEnd(text, start)) starts.push(start);
    expect(starts, JSON.stringify(text)).toEqual(Array.from(segmenter.segment(text), ({ index }) => index));
  }
});
