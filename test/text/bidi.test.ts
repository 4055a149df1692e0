import { afterAll, expect, test } from "vitest";
import type { TextLine } from "../../src/core/text/text-system.js";
import { Oracle } from "./oracle.js";
import { createSystem, glyphsOf, readAsset, seeded, textStyle } from "./support.js";

const { system } = await createSystem();
const style = textStyle();
afterAll(() => system.dispose());

const WORDS = ["garden", "A", "сад", "שלום", "גַּן", "مرحبا", "لا", "بَيْت"];
const OTHERS = ["12", "7", "٣٤", "۵", ..."    ()[]{}+-,./:%$°!?<«—،"];
const RARE = ["😀", "\u200f", "\u200e", "\u202b", "\u202a", "\u202c", "\u2067", "\u2066", "\u2069"];
await system.preload([...WORDS, ...OTHERS, ...RARE].join(" "), style);

const lineOf = (text: string): TextLine => system.shape(text, style).layout(Infinity).lines[0];

/** The offsets of the characters that take room, from left to right. */
function visualOffsets(text: string, leftOf: (index: number, length: number) => number): number[] {
  return Array.from(text.matchAll(/[^\p{M}\p{Cf}]/gu), (match) => [match.index, leftOf(match.index, match[0].length)])
    .sort((a, b) => a[1] - b[1])
    .map(([index]) => index);
}

test("mixed directions are ordered as Skia's Paragraph orders them", async () => {
  const oracle = new Oracle(await readAsset("fonts/inter/latin.woff2"));
  const random = seeded(1);
  const pick = (from: string[]): string => from[random(from.length)];
  for (let round = 0; round < Number(process.env.SHAPING_ROUNDS ?? 300); round++) {
    const token = (): string => pick(random(3) === 0 ? WORDS : round % 3 === 0 && random(4) === 0 ? RARE : OTHERS);
    const text = Array.from({ length: 1 + random(round % 4 ? 12 : 60) }, token).join("") + pick(WORDS);
    const line = lineOf(text);
    const lefts = oracle.lefts(text, line.rtl);
    const ours = visualOffsets(text, (index, length) => line.spansForRange(index, index + length)[0][0]);
    expect(ours, JSON.stringify(text)).toEqual(visualOffsets(text, (index) => lefts[index]));
  }
  oracle.dispose();
});

test.each(["a\ufffdb", "a\ud800b", "ש\ufffdש"])("%j has a sign for the broken character, not a box", async (text) => {
  await system.preload(text, style);
  expect(glyphsOf(lineOf(text))).toHaveLength(3);
  expect(glyphsOf(lineOf(text))).not.toContain(0);
});
