import { setTimeout as sleep } from "node:timers/promises";
import { checkSameContent } from "../lib/same-cells.mjs";
import { COLUMNS, ROW_HEIGHT, ROWS } from "../scenes/tree.js";

/** The left and right half of each card. */
const textAreas = ROWS.flatMap((row) =>
  COLUMNS.flatMap((column) =>
    [2, 64].map((x) => ({ x: column * 128 + x, y: row * ROW_HEIGHT + 4, width: 61, height: 24 })),
  ),
);

/** How many frame, timer and idle callbacks the browser's own trace shows while `during` runs. */
async function tracedCallbacks(contender, during) {
  const events = await contender.trace(during);
  const count = (...names) => events.filter(({ name }) => names.includes(name)).length;
  return { frames: count("FireAnimationFrame"), timers: count("TimerFire", "FireIdleCallback") };
}

const idle = {
  name: "idle",
  title: "callbacks in three seconds, from two seconds after the last change",
  async run(bench) {
    for (const contender of await bench.open({ ours: { page: "ours/tree.ts" } })) {
      await contender.tab.page.mouse.move(200, 200);
      const busy = await tracedCallbacks(contender, () => contender.run(3));
      if (busy.frames === 0) bench.report.problem("The trace shows no frames even while drawing.");
      await sleep(2000);
      const { frames, timers } = await tracedCallbacks(contender, () => sleep(3000));
      bench.report.target("frames", frames, { atMost: 0 });
      bench.report.target("timers", timers, { atMost: 0 });
    }
  },
};

const oneView = {
  name: "one-view",
  title: "one small view of a window of 5,000 elements renders again, or all of them do",
  async run(bench) {
    const results = await bench.frameCosts({
      ours: { page: "ours/tiles.ts" },
      "ours-all": { page: "ours/tiles.ts", params: { rendersAll: true, changesAll: true } },
      "ours-all-unchanged": { page: "ours/tiles.ts", params: { rendersAll: true } },
      floor: { page: "peers/bare-webgl.js" },
    });
    bench.ratio(results, "ours", "ours-all", { atMost: 0.1 });
    bench.ratio(results, "ours", "ours-all", { atMost: 0.1, above: "floor" });
    bench.ratio(results, "ours", "ours-all-unchanged", { atMost: 0.1, above: "floor" });
  },
};

const tree = {
  name: "tree",
  title: "1,000 elements, 500 of them short texts that all change",
  async run(bench) {
    const results = await bench.frameCosts({ ours: { page: "ours/tree.ts" }, react: { page: "peers/react-tree.jsx" } });
    checkSameContent(bench.report, results, textAreas);
    bench.ratio(results, "ours", "react", { atMost: 0.5 });
  },
};

const memory = {
  name: "memory",
  title: "what stays alive over 10,000 frames of changing text",
  async run(bench) {
    const frames = bench.settings.quick ? 100 : 1000;
    const page = { page: "ours/soak.ts", viewport: { width: 260, height: 120 } };
    for (const contender of await bench.open({ ours: page })) {
      const samples = [];
      for (let count = 1; count <= 10; count++) {
        const { worked } = await contender.run(frames);
        if (worked < 0.9 * frames) bench.report.problem(`Only ${worked} of ${frames} frames were drawn.`);
        const sample = { ...(await contender.call("inspect")), heap: await contender.heapBytes() };
        const sizes = `wasm memory ${kilobytes(sample.bytes)} KB, heap ${kilobytes(sample.heap)} KB`;
        bench.report.row(`after ${count * frames} frames`, `${sample.objects} wasm objects, ${sizes}`);
        samples.push(sample);
      }
      if (samples[0].objects === 0 || samples[0].bytes === 0) bench.report.problem("No wasm was seen at all.");

      // Caches fill and empty, so peaks are compared.
      const peak = (part, key) => Math.max(...part.map((sample) => sample[key]));
      const rise = (key) => peak(samples.slice(5), key) - peak(samples.slice(0, 5), key);
      const perFrame = (key) => rise(key) / (5 * frames);
      bench.report.target("second half: wasm objects a frame", perFrame("objects"), { atMost: 0.01 });
      bench.report.target("second half: wasm bytes a frame", perFrame("bytes"), { atMost: 10 });
      bench.report.target("second half: heap bytes a frame", perFrame("heap"), { atMost: 50 });
      await bench.screenshot(contender);
    }
  },
};

const kilobytes = (bytes) => Math.round(bytes / 1000);

export const scenes = [idle, oneView, tree, memory];
