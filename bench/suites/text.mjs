// The text system alone, in Node, in CPU time: no layout, no painting and no browser.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { bundle } from "../../scripts/lib/bundle.mjs";
import { fromRoot, writeFiles } from "../../scripts/lib/paths.mjs";
import { summary } from "../lib/report.mjs";

const ROUNDS = 7;
const WORDS_A_ROUND = 20_000;
const EDITS_A_ROUND = 20;
/** The room for text in a table's column of 80 px. */
const CELL_WIDTH = 64;
const CELL_STYLE = {
  fontFamily: "Inter",
  fontSize: 13,
  fontWeight: 400,
  italic: false,
  lineHeight: 20,
  letterSpacing: 0,
  tabularNums: false,
  ligatures: false,
  wrap: false,
  ellipsis: true,
  lineClamp: 0,
};

let seed = 1;

function random(below) {
  seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
  return Math.floor((seed / 2 ** 32) * below);
}

const range = (first, count) => Array.from({ length: count }, (_, index) => String.fromCodePoint(first + index));
const pick = (items) => items[random(items.length)];
const wordsOf = (letters, least, most) => () =>
  Array.from({ length: least + random(most - least + 1) }, () => pick(letters)).join("");

const latin = wordsOf(range(0x61, 26), 4, 12);
const cyrillic = wordsOf(range(0x430, 32), 4, 12);
const chinese = wordsOf(range(0x4e00, 2000), 2, 6);
const arabic = wordsOf([...range(0x627, 20), ...range(0x641, 10)], 4, 10);
const syllables = range(0x915, 20).flatMap((letter) => ["", "ा", "ि", "े", "्"].map((sign) => letter + sign));
const emoji = range(0x1f600, 64);
const amount = () => (random(1e7) / 100).toFixed(2);
const date = () => [2000 + random(30), "-", 10 + random(3), "-", 10 + random(19), " (", latin(), ")"].join("");

const KINDS = [
  ["amounts, Inter", amount],
  ["ASCII, Inter", latin],
  ["dates, Inter with ligatures", date, { ligatures: true }],
  ["amounts, Roboto", amount, { fontFamily: "Roboto" }],
  ["ASCII, Roboto", latin, { fontFamily: "Roboto" }],
  ["ASCII, Roboto with ligatures", latin, { fontFamily: "Roboto", ligatures: true }],
  ["accented Latin", wordsOf([...range(0x61, 26), ..."éüñøłśčğő"], 4, 12)],
  ["Cyrillic", cyrillic],
  ["Chinese", chinese],
  ["Arabic", arabic],
  ["Arabic with a number", () => [arabic(), random(1000)].join(" ")],
  ["Devanagari", wordsOf(syllables, 2, 5)],
  ["ASCII with an emoji", () => [pick(emoji), latin()].join(" ")],
];

async function withTextSystem(use) {
  const contents = `
    export * from "./src/platform/skia/text/text-system.ts";
    export * from "./src/platform/skia/text/harfbuzz.ts";`;
  const [code] = (await bundle({ stdin: { contents, resolveDir: fromRoot() } })).values();
  writeFiles(fromRoot(".cache/bench"), new Map([["text-system.mjs", code]]));
  const text = await import(pathToFileURL(fromRoot(".cache/bench/text-system.mjs")));
  const loadAsset = async (path) => new Uint8Array(readFileSync(fromRoot("dist/assets", path))).buffer;
  const errors = [];
  const system = new text.SkiaTextSystem(await createRequire(import.meta.url)("canvaskit-wasm")(), {
    loadAsset,
    onError: (error) => errors.push(error),
    firstFont: await loadAsset(text.FIRST_FONT),
    harfBuzz: await text.HarfBuzz.create(await WebAssembly.compile(await loadAsset(text.HARFBUZZ_WASM))),
    fastPaths: true,
  });
  try {
    const source = readFileSync(fromRoot("node_modules/@fontsource/roboto/files/roboto-latin-400-normal.woff2"));
    system.registerFont({ family: "Roboto", source });
    await use(system);
    if (errors.length > 0) throw errors[0];
  } finally {
    system.dispose();
  }
}

/** The CPU microseconds an item of each round, after one round of warming up. */
function measure(makeItems, use) {
  return Array.from({ length: ROUNDS + 1 }, () => {
    const items = makeItems();
    const before = process.cpuUsage();
    for (const item of items) use(item);
    const { user, system } = process.cpuUsage(before);
    return (user + system) / items.length;
  }).slice(1);
}

const newWords = {
  name: "new-words",
  title: "a new string of a table's cell, from shaping through truncation to glyph runs",
  run: (bench) =>
    withTextSystem(async (system) => {
      for (const [name, word, overrides] of KINDS) {
        const style = { ...CELL_STYLE, ...overrides };
        const makeWords = () => Array.from({ length: WORDS_A_ROUND }, word);
        await system.preload([...new Set(makeWords().join(""))].join(" "), style);
        const samples = measure(makeWords, (text) => {
          if (system.shape(text, style).layout(CELL_WIDTH).lines[0].runs.length === 0) throw new Error("No glyphs.");
        });
        bench.report.row(name, summary(samples, "µs"));
      }
    }),
};

const edits = {
  name: "edits",
  title: "one letter added to a wrapped paragraph of mixed scripts, up to the glyph runs of 40 lines",
  run: (bench) =>
    withTextSystem(async (system) => {
      const style = { ...CELL_STYLE, ligatures: true, wrap: true, ellipsis: false };
      const kinds = [latin, latin, latin, cyrillic, arabic, chinese, amount, () => pick(emoji)];
      for (const length of [10_000, 100_000, 1_000_000]) {
        let text = Array.from({ length: length / 5 }, () => pick(kinds)())
          .join(" ")
          .slice(0, length);
        await system.preload([...new Set(text)].join(" "), style);
        // An element holds on to its shaped text until the next one is made.
        let shaped;
        const show = (share) => {
          shaped = system.shape(text, style);
          const { lines } = shaped.layout(600);
          const first = Math.max(Math.floor(lines.length * share) - 40, 0);
          if (lines.slice(first, first + 40).some((line) => line.runs.length === 0)) throw new Error("No glyphs.");
        };
        const size = `${length.toLocaleString("en")} characters`;
        const before = process.cpuUsage();
        show(0);
        bench.report.row(`${size}, from scratch`, `${(process.cpuUsage(before).user / 1000).toFixed(0)} ms`);
        for (const [place, share] of Object.entries({ start: 0, middle: 0.5, end: 1 })) {
          const samples = measure(
            () => Array.from({ length: EDITS_A_ROUND }, () => pick([..."etaoin "])),
            (letter) => {
              const at = share === 1 ? text.length : text.indexOf(" ", text.length * share);
              text = text.slice(0, at) + letter + text.slice(at);
              show(share);
            },
          );
          const milliseconds = samples.map((sample) => sample / 1000);
          bench.report.row(`${size}, ${place}`, summary(milliseconds, "ms"));
        }
      }
    }),
};

export const scenes = [newWords, edits];
