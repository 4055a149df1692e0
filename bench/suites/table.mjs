import { REACT_18, SHOWN_FRAME } from "../lib/contender.mjs";
import { checkSameContent } from "../lib/same-cells.mjs";
import { scrollOffset } from "../scenes/content.js";
import { CELL_WIDTH, ROW_HEIGHT } from "../scenes/table.js";

const WORST_FRAMES = { worstFramesOf: ["ours", "glide"] };

const contenders = (params) => ({
  ours: { page: "ours/table.ts", params },
  glide: { page: "peers/glide-table.jsx", params, alias: REACT_18 },
  "ag-grid": { page: "peers/ag-grid-table.js", params },
});

const scrolling = (speed, start = 0) => ({ start, speed, travel: 2_000_000 });
const table = (content, scroll) => ({ rows: 100_000, columns: 50, content, scroll });

/** The inside of each whole cell on screen, clear of the header, the grid lines and any scrollbars. */
function cellAreas(offset) {
  const areas = [];
  for (let y = 2 * ROW_HEIGHT - (offset % ROW_HEIGHT); y + ROW_HEIGHT < 780; y += ROW_HEIGHT) {
    for (let x = 0; x + CELL_WIDTH < 1260; x += CELL_WIDTH) {
      areas.push({ x: x + 2, y: y + 3, width: CELL_WIDTH - 4, height: ROW_HEIGHT - 6 });
    }
  }
  return areas;
}

function againstPeer(name, title, params, peer, limits) {
  return {
    name,
    title,
    async run(bench) {
      const results = await bench.frameCosts(contenders(params), WORST_FRAMES);
      const offset = params.scroll ? scrollOffset(params.scroll, SHOWN_FRAME) : 0;
      checkSameContent(bench.report, results, cellAreas(offset));
      bench.ratio(results, "ours", peer, limits);
      bench.worstFrames(results, "ours", "glide");
    },
  };
}

const plainScenes = (content) => [
  againstPeer(`slow-${content}`, "scroll 40 px a frame", table(content, scrolling(40)), "glide", {
    atMost: 0.75,
    aim: 0.5,
  }),
  againstPeer(`fast-${content}`, "scroll 800 px a frame", table(content, scrolling(800)), "glide", {
    atMost: 0.5,
    aim: 0.25,
  }),
  againstPeer(`live-${content}`, "every visible cell changes", table(content), "glide", { atMost: 0.5, aim: 0.25 }),
];

export const scenes = [
  ...plainScenes("numbers"),
  ...plainScenes("words"),
  againstPeer("rich", "badges, bars and avatars, scroll 40 px a frame", table("rich", scrolling(40)), "ag-grid", {
    atMost: 0.33,
    aim: 0.15,
  }),
  {
    name: "huge",
    title: "10,000,000 rows × 1,000 columns, scroll 40 px a frame from the middle",
    async run(bench) {
      const huge = { ...table("numbers", scrolling(40, 5_000_000 * ROW_HEIGHT)), rows: 10_000_000, columns: 1000 };
      // The peers only approximate an offset this large, so their pictures are not compared.
      const results = await bench.frameCosts(
        {
          ...contenders(huge),
          "ours-100k": contenders(table("numbers", scrolling(40))).ours,
        },
        WORST_FRAMES,
      );
      bench.ratio(results, "ours", "ours-100k", { atMost: 1.2, aim: 1 });
      bench.worstFrames(results, "ours", "glide");
    },
  },
];
