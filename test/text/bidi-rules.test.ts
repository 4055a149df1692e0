import createBidi from "bidi-js";
import { expect, test } from "vitest";
import { bidiLevels } from "../../src/platform/skia/text/bidi.js";
import { bidiClassOf } from "../../src/platform/skia/text/bidi-classes.js";
import { Random } from "../support/random.js";

// bidi-js passes Unicode's own conformance tests.
const oracle = createBidi();
const NAMES = "L R AL EN AN ES ET CS NSM ON S WS LRI RLI FSI PDI LRE RLE PDF LRO RLO BN".split(" ");

test("levels equal those of a conforming implementation, controls and brackets included", () => {
  const plain = [..."abאבسل12٣٤+-$%,.:!?  \t()[]{}«〈〉"];
  const all = [...plain, ..."\u202a\u202b\u202c\u202d\u202e\u2066\u2067\u2068\u2069\u2069\u200e\u200f\u061c\u2060"];
  for (let seed = 0; seed < 6000; seed++) {
    const random = new Random(seed);
    const pick = () => random.pick(seed % 2 ? all : plain);
    const text = Array.from({ length: random.int(1, 16) }, pick)
      .join("")
      .replace(/[aאس1!]/g, (base) => (random.chance(0.2) ? `${base}\u0301` : base));
    const rtl = random.chance();
    const visible = (levels) => [...levels].filter((_, ix) => !/[\u202a-\u202e\u2060]/.test(text[ix])).join();
    const expected = visible(oracle.getEmbeddingLevels(text, rtl ? "rtl" : "ltr").levels);
    if (visible(bidiLevels(text, rtl)) !== expected)
      expect(visible(bidiLevels(text, rtl)), `seed ${seed}`).toBe(expected);
  }
});

test("both halves of an emoji take one level", () => {
  expect([...bidiLevels("א😀ב 😀", false)]).toEqual([1, 1, 1, 1, 0, 0, 0]);
});

test("the classes are Unicode's for every letter and digit of a modern script, and for common signs", () => {
  const common = /[\x20-\x7e\xa0-\u024f\u0590-\u06ff\u2000-\u2134\u2190-\u2335\u2500-\u26ab\u3000-\u302f\uff01-\uff9f]/;
  const wrong = [];
  for (let code = 0; code < 0x10000; code++) {
    const char = String.fromCharCode(code);
    if (!/[\p{Lu}\p{Ll}\p{Lo}\p{Nd}]/u.test(char) && !(common.test(char) && /\p{Assigned}/u.test(char))) continue;
    const expected = oracle.getBidiCharTypeName(char).replace(/^B$/, "S");
    // The oracle's table is of Unicode 13, before this block was Arabic.
    if (NAMES[bidiClassOf(code)] !== expected && !(code >= 0x870 && code <= 0x8ff)) wrong.push(code.toString(16));
  }
  expect(wrong.join()).toBe("");
});
