import { gzipSync } from "node:zlib";
import { bundle } from "../../scripts/lib/bundle.mjs";

const COUNTER = "ours/counter.ts";

const gzippedKilobytes = (contents) => gzipSync(contents, { level: 9 }).length / 1000;

const firstFrame = {
  name: "first-frame",
  title: "from navigation to the counter's first frame, with empty caches, over loopback",
  async run(bench) {
    const results = await bench.startUpTimes({ ours: { page: COUNTER }, bare: { page: "peers/bare-canvaskit.js" } });
    bench.ratio(results, "ours", "bare", { atMost: 1.3 });
  },
};

const size = {
  name: "size",
  title: "what the counter downloads, gzipped",
  async run(bench) {
    for (const { tab, server } of await bench.open({ ours: { page: COUNTER } })) {
      let total = 0;
      for (const url of tab.requests.filter((each) => !each.endsWith("/favicon.ico"))) {
        const kilobytes = gzippedKilobytes(await (await fetch(url)).arrayBuffer());
        bench.report.row(url.replace(server.url, "/"), `${kilobytes.toFixed(1)} KB`);
        total += kilobytes;
      }
      bench.report.row("in all", `${total.toFixed(1)} KB`);

      const external = ["canvaskit-wasm", "yoga-layout"];
      const [script] = (await bundle({ entryPoints: [`bench/pages/${COUNTER}`], minify: true, external })).values();
      bench.report.target("script without CanvasKit and Yoga", gzippedKilobytes(script), { atMost: 60, unit: "KB" });
    }
  },
};

export const scenes = [firstFrame, size];
