import { gzipSync } from "node:zlib";
import { buildLibrary } from "../../scripts/lib/library.mjs";
import { fromRoot, writeFiles } from "../../scripts/lib/paths.mjs";
import { bundleApart, fetchedCode } from "../lib/our-script.mjs";

/** The counter on the library as it is published, which is a little larger than its sources. */
async function counter() {
  const folder = fromRoot(".cache/bench/library");
  writeFiles(folder, await buildLibrary());
  return { page: "ours/counter.ts", alias: { "gpui-canvas": `${folder}/index.js` } };
}

const gzippedKilobytes = (contents) => gzipSync(contents, { level: 9 }).length / 1000;

const firstFrame = {
  name: "first-frame",
  title: "from navigation to the counter's first frame, with empty caches, over loopback",
  async run(bench) {
    const results = await bench.startUpTimes({ ours: await counter(), bare: { page: "peers/bare-canvaskit.js" } });
    bench.ratio(results, "ours", "bare", { atMost: 1.3 });
  },
};

async function useCounter({ page }) {
  await page.locator("::-p-aria(Add)").click();
  await page.keyboard.press("Enter");
  await page.waitForSelector("::-p-text(Count: 2)");
}

const size = {
  name: "size",
  title: "what the counter downloads, gzipped",
  async run(bench) {
    for (const { tab, server, spec } of await bench.open({ ours: await counter() })) {
      let total = 0;
      for (const url of tab.requests.filter((each) => !each.endsWith("/favicon.ico"))) {
        const kilobytes = gzippedKilobytes(await (await fetch(url)).arrayBuffer());
        bench.report.row(url.replace(server.url, "/"), `${kilobytes.toFixed(1)} KB`);
        total += kilobytes;
      }
      bench.report.target("in all", total, { atMost: 3500, unit: "KB" });

      const browser = await bench.stage.browser();
      const fetched = async (splitting) => {
        const { scripts, executed } = await fetchedCode(browser, await bundleApart(spec, { splitting }), useCounter);
        return { kilobytes: scripts.reduce((sum, script) => sum + gzippedKilobytes(script), 0), executed };
      };
      // Vite and webpack split at each `import()`; esbuild does so only when asked.
      const split = await fetched(true);
      bench.report.target("script without CanvasKit and Yoga", split.kilobytes, { atMost: 150, unit: "KB" });
      bench.report.row("the same without code splitting", `${(await fetched(false)).kilobytes.toFixed(1)} KB`);
      // No splitting or lazy loading can get below this.
      bench.report.row("its functions that the counter runs", `${gzippedKilobytes(split.executed).toFixed(1)} KB`);
    }
  },
};

export const scenes = [firstFrame, size];
