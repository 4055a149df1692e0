// Which files of which npm packages make up each font group. The text system knows the groups by name.
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

const require = createRequire(import.meta.url);
const VARIABLE = [100, 900];
const REGULAR = [400, 400];
const ALPHABETS = [
  ...["arabic", "hebrew", "armenian", "georgian", "ethiopic"],
  ...["devanagari", "bengali", "gurmukhi", "gujarati", "oriya", "tamil", "telugu", "kannada", "malayalam", "sinhala"],
  ...["thai", "lao", "khmer", "myanmar"],
];

/** The folder of an installed package. */
export function packageDir(name) {
  // Not `require.resolve`, which a package's "exports" can refuse.
  const folders = require.resolve.paths(name).map((modules) => join(modules, name));
  const folder = folders.find((candidate) => existsSync(join(candidate, "package.json")));
  if (!folder) throw new Error(`The package ${name} is not installed. Run "npm install".`);
  return folder;
}

/** Turns a CSS `unicode-range` into sorted pairs of first and last code point. */
function parseRanges(css) {
  return css
    .split(",")
    .map((range) => range.trim().slice(2).split("-"))
    .map(([first, last = first]) => [Number.parseInt(first, 16), Number.parseInt(last, 16)])
    .sort((a, b) => a[0] - b[0])
    .flat();
}

/** The named subsets of a Fontsource package, or else its numbered ones, the most used first. */
function fontsource(name, subsets, info = {}) {
  const dir = packageDir(name);
  const font = name.split("/")[1];
  const variable = name.startsWith("@fontsource-variable/");
  const ranges = JSON.parse(readFileSync(join(dir, "unicode.json"), "utf8"));
  const numbered = Object.keys(ranges).filter((key) => key.startsWith("["));
  return (subsets ?? numbered.reverse()).map((key) => {
    const subset = key.replace(/[[\]]/g, "");
    const file = `${font}-${subset}-${variable ? "wght" : "400"}-${info.italic ? "italic" : "normal"}.woff2`;
    return {
      package: name,
      source: join(dir, "files", file),
      name: subset,
      info: { weight: variable ? VARIABLE : REGULAR, ranges: parseRanges(ranges[key]), ...info },
    };
  });
}

/** The whole of Inter, for the arrows, keys, signs and accents that Fontsource's subsets leave out. */
function wholeInter(italic) {
  const ranges = "U+0300-036F,U+2000-27FF,U+2913,U+2A2F,U+2B06,U+2B12-2B13,U+2B1C,U+2B24,U+2E18";
  return {
    package: "inter-ui",
    source: join(packageDir("inter-ui"), "variable", `InterVariable${italic ? "-Italic" : ""}.woff2`),
    name: "symbols",
    info: { weight: VARIABLE, italic, ranges: parseRanges(`U+0020-02FF,${ranges},U+0370-052F,U+1D00-1FFF`) },
  };
}

function inter(italic) {
  const subsets = ["latin", "latin-ext", "vietnamese", "cyrillic", "cyrillic-ext", "greek", "greek-ext"];
  return [...fontsource("@fontsource-variable/inter", subsets, { italic }), wholeInter(italic)];
}

function mono(italic) {
  const subsets = ["latin", "latin-ext", "vietnamese", "cyrillic", "cyrillic-ext", "greek"];
  return fontsource("@fontsource-variable/jetbrains-mono", subsets, { italic, plain: true, weight: [100, 800] });
}

function symbols() {
  const [first] = fontsource("@fontsource/noto-sans-symbols", ["symbols"]);
  const [second, braille] = fontsource("@fontsource/noto-sans-symbols-2", ["symbols", "braille"]);
  const math = {
    package: "@fontsource/noto-sans-math",
    source: join(packageDir("@fontsource/noto-sans-math"), "files", "noto-sans-math-latin-400-normal.woff2"),
    name: "math",
    info: { weight: REGULAR, ranges: parseRanges("U+2000-23FF,U+25A0-25FF,U+27C0-2BFF,U+1D400-1D7FF") },
  };
  return [braille, first, { ...second, name: "symbols-2" }, math];
}

/** Noto Color Emoji as COLRv1. Fontsource's build holds SVG glyphs, which CanvasKit does not draw. */
function emoji() {
  const name = "@infolektuell/noto-color-emoji";
  const css = readFileSync(join(packageDir(name), "index.css"), "utf8");
  // As in CSS, a later face wins.
  return [...css.matchAll(/files\/(\d+)\.woff2[^}]*unicode-range:([^;]+);/g)].reverse().map(([, subset, ranges]) => ({
    package: name,
    source: join(packageDir(name), "files", `${subset}.woff2`),
    name: subset,
    info: { weight: REGULAR, ranges: parseRanges(ranges), color: true },
  }));
}

/** Every group's files, in the order in which they are tried. */
export function fontGroups() {
  return {
    inter: inter(false),
    "inter-italic": inter(true),
    mono: mono(false),
    "mono-italic": mono(true),
    alphabets: ALPHABETS.flatMap((script) => fontsource(`@fontsource-variable/noto-sans-${script}`, [script])),
    sc: fontsource("@fontsource-variable/noto-sans-sc"),
    jp: fontsource("@fontsource-variable/noto-sans-jp"),
    kr: fontsource("@fontsource-variable/noto-sans-kr"),
    symbols: symbols(),
    emoji: emoji(),
  };
}
