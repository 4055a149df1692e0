import { afterAll, expect, test, vi } from "vitest";
import type { TextLine } from "../../src/core/text/text-system.js";
import { bidiLevels } from "../../src/platform/skia/text/bidi.js";
import { SkiaShaper } from "../../src/platform/skia/text/skia-shaper.js";
import { createSystem, glyphsOf, seeded, textStyle, xsOf } from "./support.js";

const { system } = await createSystem();
const style = textStyle();
afterAll(() => system.dispose());

const WORDS = ["garden", "A", "сад", "שלום", "גַּן", "مرحبا", "لا", "بَيْت"];
const OTHERS = ["12", "7", "٣٤", "۵", ..."    ()[]{}+-,./:%$°!?<«—،"];
/** Ends an embedding that never began: it changes no order, but leaves the ordering to Skia. */
const FOR_SKIA = "\u202c";
await system.preload([...WORDS, ...OTHERS].join(" "), style);

const lineOf = (text: string): TextLine => system.shape(text, style).layout(Infinity).lines[0];

/** The offsets of the characters that take room, from left to right. */
function visualOffsets(text: string, line: TextLine): number[] {
  return Array.from(text.matchAll(/\P{M}/gu), ({ index }) => ({ index, span: line.spansForRange(index, index + 1)[0] }))
    .sort((a, b) => a.span[0] - b.span[0])
    .map(({ index }) => index);
}

test("our ordering of mixed directions is Skia's", () => {
  const random = seeded(1);
  const token = (): string => (random(3) === 0 ? WORDS[random(WORDS.length)] : OTHERS[random(OTHERS.length)]);
  for (let round = 0; round < Number(process.env.SHAPING_ROUNDS ?? 200); round++) {
    const text = Array.from({ length: 1 + random(round % 4 ? 12 : 60) }, token).join("");
    expect(bidiLevels(text, false), text).toBeDefined();
    expect(visualOffsets(text, lineOf(text)), text).toEqual(visualOffsets(text, lineOf(text + FOR_SKIA)));
  }
  expect(bidiLevels(FOR_SKIA, false)).toBeUndefined();
});

test.each(["garden", "שלום"])("words that are shaped together look as they do one by one, after %s", (first) => {
  const text = `${first} ${"גַּן сад (שלום) bed بَيْت rows, مرحبا ".repeat(6)}${first}`;
  const [ours, skias] = [lineOf(text), lineOf(`${text}${FOR_SKIA}`)];
  // The control adds a glyph of no width at the end.
  const from = skias.rtl ? 1 : 0;
  const shared = (all: number[]): number[] => all.slice(from, from + glyphsOf(skias).length - 1);
  expect(glyphsOf(ours)).toEqual(shared(glyphsOf(skias)));
  expect(xsOf(ours)).toEqual(shared(xsOf(skias)).map((x) => expect.closeTo(x, 1)));
});

test.each([0x5d0, 0x430])("text that changes script at every word goes to Skia in few runs (from %i)", (letter) => {
  const random = seeded(letter);
  const word = (from: number): string => String.fromCharCode(...Array.from({ length: 5 }, () => from + random(26)));
  const text = Array.from({ length: 1000 }, () => `${word(letter)} ${word(97)} `).join("");
  lineOf(text.replace(/[^a-z ]/g, "").slice(0, -1));
  const shape = vi.spyOn(SkiaShaper.prototype, "shape");
  expect(glyphsOf(lineOf(text))).toHaveLength(text.length);
  const runs = shape.mock.results.flatMap(({ value }) => value).length;
  shape.mockRestore();
  expect(runs).toBeLessThan(100);
});

test.each(["a\ufffdb", "a\ud800b", "ש\ufffdש"])("%j has a sign for the broken character, not a box", async (text) => {
  await system.preload(text, style);
  expect(glyphsOf(lineOf(text))).toHaveLength(3);
  expect(glyphsOf(lineOf(text))).not.toContain(0);
});
