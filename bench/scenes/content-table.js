// A table of real content with a 1 px border, at the top left of the page. Its cells are as large as table.js's.
import { amount, shuffle } from "./content.js";
import { vocabulary } from "./words.js";

/**
 * @typedef {object} ColumnContent
 * @property {import("./words.js").WordKind | "number" | "picture"} kind
 * @property {keyof typeof FONTS} [font] In place of the table's.
 */

/**
 * @typedef {object} ContentScene
 * @property {number} columns
 * @property {ColumnContent[]} pattern What the columns hold, repeated as often as needed.
 * @property {keyof typeof FONTS} [font] Of the whole table, in place of Inter.
 * @property {boolean} [chart] Whether the page shows the chart to the right of the table.
 */

export const ROWS = 1_000_000;
export const TABLE_WIDTH = 1280;
export const TABLE_HEIGHT = 800;

/** The fonts that scenes register, by family. `file` is under bench/node_modules. */
export const FONTS = {
  Roboto: { file: "@expo-google-fonts/roboto/400Regular/Roboto_400Regular.ttf" },
  Lato: { file: "@expo-google-fonts/lato/400Regular/Lato_400Regular.ttf" },
  "Open Sans": { file: "@fontsource-variable/open-sans/files/open-sans-latin-wght-normal.woff2", weight: [300, 800] },
  "Source Sans": { file: "@fontsource/source-sans-3/files/source-sans-3-latin-400-normal.woff2" },
};

/**
 * The fonts that a scene registers.
 * @param {ContentScene} scene
 * @returns {{ family: string, url: string, weight: [number, number] }[]}
 */
export function registeredFonts(scene) {
  const families = new Set([scene, ...scene.pattern].flatMap(({ font }) => font ?? []));
  return [...families].map((family) => {
    const { file, weight = [400, 400] } = FONTS[family];
    return { family, url: `fonts/${file}`, weight };
  });
}

export const PICTURE_SIZE = 20;
export const PICTURE_RADIUS = 10;
export const PICTURE_URLS = Array.from({ length: 240 }, (_, index) => `pictures/${index}.png`);

const OTHER_KINDS = {
  number: { word: amount, characters: "0123456789." },
  picture: { word: (index) => PICTURE_URLS[Math.floor(shuffle(index) / 7) % PICTURE_URLS.length], characters: "" },
};

/**
 * A scene's cells. `value` is a cell's text, which no other cell nearby has, or its picture's URL. `characters` has
 * all that the texts use, so that a page can load their fonts first.
 * @param {ContentScene} scene
 * @returns {{ contentOf(column: number): ColumnContent, value(row: number, column: number): string, characters: string }}
 */
export function cellsOf({ pattern, columns }) {
  const kinds = new Set(pattern.map(({ kind }) => kind));
  const vocabularies = new Map([...kinds].map((kind) => [kind, OTHER_KINDS[kind] ?? vocabulary(kind)]));
  const words = pattern.map(({ kind }) => vocabularies.get(kind).word);
  // An odd stride, because with a round one the cells of a column would all end alike.
  const stride = columns + 1;
  return {
    contentOf: (column) => pattern[column % pattern.length],
    value: (row, column) => words[column % words.length](row * stride + column),
    characters: [...vocabularies.values()].map(({ characters }) => characters).join(" "),
  };
}

/** A line over a filled area, on a panel whose background is a gradient from top to bottom. */
export const CHART = {
  width: 320,
  background: ["#eff6ff", "#c7d2fe"],
  line: "#2563eb",
  area: "#2563eb40",
  points: Array.from({ length: 161 }, (_, ix) => ({
    x: 2 * ix,
    y: 400 + 150 * Math.sin(ix / 17) + 40 * Math.sin(ix / 2.3),
  })),
};
