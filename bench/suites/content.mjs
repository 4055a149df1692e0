import { REACT_18 } from "../lib/contender.mjs";
import { contentFiles } from "../lib/content-files.mjs";
import { checkSameShapes } from "../lib/same-cells.mjs";
import { CHART, ROWS, TABLE_HEIGHT, TABLE_WIDTH } from "../scenes/content-table.js";
import { CELL_WIDTH, ROW_HEIGHT } from "../scenes/table.js";

const SPEEDS = { slow: 40, fast: 800 };
const ASCII_TARGETS = { slow: { atMost: 0.65, aim: 0.5 }, fast: { atMost: 0.5, aim: 0.25 } };
const TARGETS = { slow: { atMost: 0.8, aim: 0.5 }, fast: { atMost: 0.7, aim: 0.4 } };

const number = { kind: "number" };
const words = (kind) => [{ kind }, number];
const ASCII = words("ascii");

/** The ASCII table with another kind of content in one of the 16 columns on screen. */
const oneColumnOf = (kind) => Array.from({ length: 16 }, (_, ix) => (ix === 2 ? { kind } : ASCII[ix % 2]));

const MIXED = [
  ...["picture", "ascii", "accented", "cyrillic", "chinese", "arabic"].flatMap(words),
  { kind: "emoji" },
  { kind: "number", font: "Source Sans" },
  { kind: "ascii", font: "Lato" },
  { kind: "number", font: "Open Sans" },
];

/** By name: a title, a `ContentScene` of 50 columns unless it says otherwise, and how it is shown and judged. */
const CONTENTS = {
  ascii: { title: "ASCII in Inter", scene: { pattern: ASCII }, targets: ASCII_TARGETS },
  "ratio-2": { title: "ASCII at pixel ratio 2", scene: { pattern: ASCII }, scale: 2 },
  sideways: { title: "ASCII, sideways over 10,000 columns", scene: { pattern: ASCII, columns: 10_000 }, axis: "x" },
  font: { title: "ASCII in Roboto, a static TTF", scene: { pattern: ASCII, font: "Roboto" } },
  variable: { title: "ASCII in Open Sans, a variable WOFF2", scene: { pattern: ASCII, font: "Open Sans" } },
  accented: { title: "accented Latin", scene: { pattern: words("accented") } },
  cyrillic: { title: "Cyrillic", scene: { pattern: words("cyrillic") } },
  chinese: { title: "Chinese", scene: { pattern: words("chinese") } },
  arabic: { title: "Arabic", scene: { pattern: words("arabic") } },
  emoji: { title: "a column with emoji", scene: { pattern: oneColumnOf("emoji") } },
  pictures: { title: "a column of 20 px rounded pictures", scene: { pattern: oneColumnOf("picture") } },
  mixed: { title: "five scripts, emoji, pictures and three registered fonts", scene: { pattern: MIXED } },
  "beside-chart": { title: "ASCII beside a path chart on a gradient", scene: { pattern: ASCII, chart: true } },
};

const files = contentFiles();

/** The inside of each whole cell on screen in device pixels, clear of the header, the lines and any scrollbars. */
function cellAreas(offset, scale) {
  const areas = [];
  for (let y = 1 + 2 * ROW_HEIGHT - (offset.y % ROW_HEIGHT); y + ROW_HEIGHT < TABLE_HEIGHT - 20; y += ROW_HEIGHT) {
    for (let x = 1 - (offset.x % CELL_WIDTH); x + CELL_WIDTH < TABLE_WIDTH - 20; x += CELL_WIDTH) {
      const [left, top, width, height] = [x + 4, y + 3, CELL_WIDTH - 8, ROW_HEIGHT - 6].map((px) => px * scale);
      if (x > 0) areas.push({ x: left, y: top, width, height, column: Math.round((x + offset.x) / CELL_WIDTH) });
    }
  }
  return areas;
}

function contentScene(name, pace, { title, scene, targets = TARGETS, scale = 1, axis = "y" }) {
  const params = { columns: 50, ...scene };
  const length = axis === "x" ? params.columns * CELL_WIDTH : ROWS * ROW_HEIGHT;
  const shared = {
    params,
    files,
    viewport: { width: TABLE_WIDTH + (scene.chart ? CHART.width : 0), height: TABLE_HEIGHT, scale },
    wheel: { axis, speed: SPEEDS[pace], travel: Math.min(length - 1600, 8_000_000) },
  };
  const ours = { ...shared, page: "ours/content-table.ts" };
  const specs = { ours, glide: { ...shared, page: "peers/glide-content-table.jsx", alias: REACT_18 } };
  if (scene.chart) specs["ours-no-chart"] = { ...ours, params: { ...params, chart: false } };
  return {
    name: `${pace}-${name}`,
    title: `${title}, ${SPEEDS[pace]} px a frame by the wheel`,
    async run(bench) {
      const results = await bench.frameCosts(specs, { longRounds: true });
      if (results.ours) checkSameShapes(bench.report, results, cellAreas(results.ours.shownOffset, scale), scale);
      bench.ratio(results, "ours", "glide", targets[pace]);
      bench.ratio(results, "ours", "ours-no-chart", { atMost: 1.2, aim: 1 });
      bench.worstFrames(results, "ours", "glide");
    },
  };
}

const floor = {
  name: "floor",
  title: "a page that only clears a corner of a WebGL canvas, which every figure here includes",
  run: (bench) =>
    bench.frameCosts({
      "by-wheel": { page: "peers/bare-wheel.js", wheel: { axis: "y", speed: SPEEDS.slow, travel: 8_000_000 } },
      "by-script": { page: "peers/bare-webgl.js" },
    }),
};

export const scenes = [
  ...Object.entries(CONTENTS).flatMap(([name, content]) =>
    Object.keys(SPEEDS).map((pace) => contentScene(name, pace, content)),
  ),
  floor,
];
