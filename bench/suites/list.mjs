import { SHOWN_FRAME } from "../lib/contender.mjs";
import { checkSameContent } from "../lib/same-cells.mjs";
import { scrollOffset } from "../scenes/content.js";
import { ROW_HEIGHT } from "../scenes/list.js";

const ours = (params) => ({ page: "ours/list.ts", params });

/** A list that scrolls from its middle. */
function list(count, speed, varied = false) {
  const half = (count / 2) * ROW_HEIGHT;
  return { count, varied, scroll: { start: half, speed, travel: half - 1600 } };
}

/** The title and the detail of each whole row on screen. */
function textAreas(offset) {
  const areas = [];
  for (let y = ROW_HEIGHT - (offset % ROW_HEIGHT); y + ROW_HEIGHT <= 800; y += ROW_HEIGHT) {
    for (const x of [32, 1070]) areas.push({ x, y: y + 3, width: 199, height: ROW_HEIGHT - 6 });
  }
  return areas;
}

function againstTanStack(name, speed, limits) {
  return {
    name,
    title: `100,000 rows of an icon and two texts, scroll ${speed} px a frame`,
    async run(bench) {
      const params = list(100_000, speed);
      const tanstack = { page: "peers/tanstack-list.jsx", params };
      const results = await bench.frameCosts({ ours: ours(params), tanstack });
      checkSameContent(bench.report, results, textAreas(scrollOffset(params.scroll, SHOWN_FRAME)));
      bench.ratio(results, "ours", "tanstack", limits);
    },
  };
}

function againstFewRows(name, count, varied, bytesPerRow) {
  return {
    name,
    title: `${count.toLocaleString("en")} ${name} rows against 1,000, scroll 40 px a frame`,
    async run(bench) {
      const results = await bench.frameCosts({
        ours: ours(list(count, 40, varied)),
        "ours-1000": ours(list(1000, 40, varied)),
      });
      bench.ratio(results, "ours", "ours-1000", { atMost: 1.2 });
      if (!results.ours || !results["ours-1000"]) return;
      const extra = (await results.ours.contender.heapBytes()) - (await results["ours-1000"].contender.heapBytes());
      bench.report.target("memory for each further row", extra / (count - 1000), {
        atMost: bytesPerRow,
        unit: "bytes",
      });
    },
  };
}

/** How many pixels of `after` differ from the one `shift` rows lower in `before`, the scrollbar aside. */
function differingPixels(before, after, shift) {
  let count = 0;
  for (let y = 0; y < after.height - shift; y++) {
    for (let x = 0; x < after.width - 16; x++) {
      const at = (row) => (row * after.width + x) * 4;
      if (after.data.readUInt32LE(at(y)) !== before.data.readUInt32LE(at(y + shift))) count++;
    }
  }
  return count;
}

export const scenes = [
  againstTanStack("slow", 40, { atMost: 1 }),
  againstTanStack("fast", 800, { atMost: 0.5 }),
  // Two pages' heaps differ by some hundred kilobytes anyway, so "constant" is taken as a twentieth of a byte a row.
  againstFewRows("uniform", 10_000_000, false, 0.05),
  againstFewRows("varied", 1_000_000, true, 16),
  {
    name: "exact",
    title: "a scroll of 1 px near the end of 10,000,000 rows",
    async run(bench) {
      const scroll = { start: 10_000_000 * ROW_HEIGHT - 2001, speed: 1, travel: 1000 };
      for (const contender of await bench.open({ ours: ours({ count: 10_000_000, varied: false, scroll }) })) {
        const before = await bench.screenshot(contender, "-before");
        await contender.run(1);
        const after = await bench.screenshot(contender, "-after");
        if (differingPixels(before, after, 0) === 0) bench.report.problem("The picture did not move at all.");
        bench.report.target("pixels not moved by exactly 1 px", differingPixels(before, after, 1), { atMost: 0 });
      }
    },
  },
];
