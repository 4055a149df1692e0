import { div, type IntoElement } from "gpui-canvas";
import { afterAll, describe, expect, onTestFinished, test, vi } from "vitest";
import type { ShapedText, TextLine, TextRun } from "../../src/core/text/text-system.js";
import { Paragraph } from "../../src/platform/skia/text/paragraph.js";
import { ParagraphBuilder } from "../../src/platform/skia/text/paragraph-builder.js";
import { showInput } from "../components/input-support.js";
import { mountApp } from "../support/app.js";
import { createSystem, glyphsOf, readAsset, seeded, textStyle, xsOf } from "./support.js";

const { system } = await createSystem();
const { system: plain } = await createSystem({ fastPaths: false });
afterAll(() => {
  system.dispose();
  plain.dispose();
});

const style = textStyle();
system.registerFont({ family: "Mono", source: await readAsset("fonts/mono/latin.woff2") });
const WORDS = ["garden", "a", "well-kept", "beds,", "12.5", "сад", "грядка", "שלום", "مرحبا", "你好", "😀", "é"];
for (const each of [system, plain]) await each.preload(WORDS.join(" "), style);
await system.preload(WORDS.join(" "), textStyle({ fontFamily: "Mono" }));

function prose(length: number, random: (below: number) => number, separators = [" "]): string {
  let text = "";
  while (text.length < length) text += WORDS[random(WORDS.length)] + separators[random(separators.length)];
  return text;
}

const rounded = (length: number): number => Math.round(length * 64) / 64 + 0;

function describeLine(line: TextLine): string {
  const carets = [line.xForIndex(line.start + 3), line.xForIndex(line.end)];
  return `${[line.start, line.end, line.rtl, glyphsOf(line), [line.width, ...carets, ...xsOf(line)].map(rounded)]}`;
}

function describeText(shaped: ShapedText, width: number): unknown[] {
  const layout = shaped.layout(width);
  const sizes = [shaped.minContentWidth, shaped.maxContentWidth, layout.width, layout.height].map(rounded);
  return [sizes, ...layout.lines.map(describeLine)];
}

/** Counts the characters that are shaped, and the lines that are broken. */
function countWork(action: () => void): { characters: number; lines: number } {
  const shape = vi.spyOn(ParagraphBuilder.prototype, "shape");
  const reach = vi.spyOn(Paragraph.prototype, "reach");
  action();
  const characters = shape.mock.calls.reduce((sum, [text]) => sum + text.length, 0);
  const work = { characters, lines: reach.mock.calls.length };
  shape.mockRestore();
  reach.mockRestore();
  return work;
}

const SEPARATORS: Array<[string, string[]]> = [
  ["one paragraph", [" "]],
  ["paragraphs with tabs", [..." ".repeat(150), "\t", "\t", "\n", "\r\n", "\n\n"]],
  ["text without spaces", [""]],
];

test.each(SEPARATORS)("an edited text equals the same text shaped from scratch: %s", (_, separators) => {
  const random = seeded(4);
  let text = prose(5000, random, separators);
  const versions: ShapedText[] = [];
  for (let round = 0; round < 10; round++) {
    const at = [0, text.length, random(text.length), random(text.length)][round % 4];
    const removed = random(3) === 0 ? random(900) : 0;
    text = text.slice(0, at) + prose(random(3) === 0 ? 900 : 1, random, separators) + text.slice(at + removed);
    const runs: TextRun[] = round % 5 === 4 ? [{ start: 700, end: 2500, fontWeight: 700 }] : [];
    const width = round < 7 ? 300 : 1 + random(20_000);
    versions.push(system.shape(text, style, runs));
    expect(describeText(versions[round], width)).toEqual(describeText(plain.shape(text, style, runs), width));
  }
});

test.each([
  ...SEPARATORS.map(([name, separators]) => [name, prose(4000, seeded(6), separators)]),
  ["kerned spaces", "AVA TAV YA VAT ".repeat(300)],
  ["one long word", `${"m".repeat(3000)} end`],
  ["long runs of spaces", `a${" ".repeat(2500)}b${" ".repeat(1500)}`],
])("chunks leave no trace in the lines of %s", (_, text) => {
  // Only a word longer than a chunk loses kerning at a cut, so those are set in a font that has none.
  const fontFamily = /\S{500}/.test(text) ? "Mono" : "Inter";
  // A clamp that is never reached has each paragraph shaped whole.
  const [chunked, whole] = [0, 1e6].map((lineClamp) => textStyle({ fontFamily, lineClamp }));
  for (const width of [5, 333, 15_000, Infinity]) {
    const [actual, expected] = [chunked, whole].map((each) => {
      const shaped = system.shape(text, each);
      const layout = shaped.layout(width);
      const ranges = layout.lines.map((line) => `${line.start}-${line.end}`);
      return { ranges, sizes: [shaped.minContentWidth, layout.width, ...layout.lines.map((line) => line.width)] };
    });
    expect(actual.ranges).toEqual(expected.ranges);
    expect(actual.sizes.filter((size, at) => Math.abs(size - expected.sizes[at]) > 0.01)).toEqual([]);
  }
});

describe.each([
  ["mixed words", prose(100_000, seeded(8))],
  ["short paragraphs", prose(100_000, seeded(8), [" ", " ", " ", " ", "\n"])],
  ["a repeated sentence", "A garden, сад, 你好 and שלום. ".repeat(3500)],
])("100,000 characters of %s", (_, original) => {
  test.each([0, 0.5, 1])("shape and break only what is near an edit at %f of their length", (share) => {
    const before = system.shape(original, style);
    const lineCount = before.layout(400).lines.length;
    const at = Math.floor(original.length * share);
    const work = countWork(() => {
      const { lines } = system.shape(`${original.slice(0, at)}x${original.slice(at)}`, style).layout(400);
      expect(lines.at(-1)?.end).toBe(original.length + 1);
    });
    expect(work.characters).toBeLessThan(5000);
    expect(work.lines).toBeGreaterThan(0);
    expect(work.lines).toBeLessThan(200);
    expect(before.layout(400).lines.length).toBe(lineCount);
  });
});

test("a font that arrives has only the chunks that waited for it shaped again", async () => {
  const { system: fresh } = await createSystem();
  onTestFinished(() => fresh.dispose());
  const random = seeded(3);
  const text = `${Array.from({ length: 8000 }, () => random(1e6).toString(36)).join(" ")} שלום`;
  const before = fresh.shape(text, style);
  await fresh.settled();
  let after = before;
  expect(countWork(() => (after = fresh.shape(text, style))).characters).toBeLessThan(1100);
  const [blank, whole] = [before, after].map((shaped) => glyphsOf(shaped.layout(Infinity).lines[0]).length);
  expect(whole).toBe(blank + 4);
});

describe("a letter added anywhere in a long paragraph shapes only what is near it", () => {
  const random = seeded(12);
  const original = Array.from({ length: 20_000 }, () => random(1e6).toString(36)).join(" ");
  const places = [0, original.length >> 1, original.length];

  function expectLittleWork(edit: () => void): void {
    const work = countWork(edit);
    expect(work.characters).toBeGreaterThan(0);
    expect(work.characters).toBeLessThan(3000);
    expect(work.lines).toBeLessThan(400);
  }

  test("in a div", async () => {
    class Page {
      text = original;
      render(): IntoElement {
        return div().w(400).child(this.text);
      }
    }
    const t = await mountApp((_window, cx) => cx.new(() => new Page()));
    for (const at of places) {
      expectLittleWork(() =>
        t.update((page, _window, cx) => {
          page.text = `${page.text.slice(0, at)}x${page.text.slice(at)}`;
          cx.notify();
        }),
      );
    }
  });

  test("in an Input", async () => {
    const { t, state } = await showInput(original, { state: (own) => own.rows(6) });
    for (const at of places) {
      t.update((_host, window, cx) => state.setSelection({ start: at, end: at }, window, cx));
      expectLittleWork(() => t.press("x"));
    }
  });
});
