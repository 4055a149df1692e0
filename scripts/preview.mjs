// Paints one gallery page into a PNG with the headless platform, which is much quicker than starting a browser.
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import * as esbuild from "esbuild";
import { ensureAssets } from "./lib/ensure-assets.mjs";
import { sourceAliases } from "./lib/entries.mjs";
import { galleryPageNames, sourcePlugin } from "./lib/gallery.mjs";
import { fromRoot, root } from "./lib/paths.mjs";

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    dark: { type: "boolean" },
    scale: { type: "string", default: "1" },
    size: { type: "string", default: "1000x1400" },
  },
});
const [route, out] = positionals;
const [width, height] = values.size.split("x").map(Number);
if (!out || !galleryPageNames().includes(route) || !(width > 0 && height > 0 && Number(values.scale) > 0)) {
  console.error("Usage: node scripts/preview.mjs <route> <out.png> [--dark] [--scale 2] [--size WxH]");
  console.error(`Routes: ${galleryPageNames().join(", ")}`);
  process.exit(2);
}

await ensureAssets();
// Three folders deep, from where the headless platform finds dist/assets.
const folder = fromRoot(".cache/preview", String(process.pid));
mkdirSync(folder, { recursive: true });
try {
  await esbuild.build({
    absWorkingDir: root,
    stdin: {
      contents: `export { mountTest } from "./src/testing/index.ts";
        export { PageView } from "./demos/gallery/page-view.ts";
        export { page } from "./demos/pages/${route}.ts";`,
      resolveDir: root,
    },
    bundle: true,
    format: "esm",
    platform: "node",
    mainFields: ["module", "main"],
    external: ["yoga-layout"],
    alias: sourceAliases,
    plugins: [sourcePlugin],
    outfile: `${folder}/preview.mjs`,
  });
  const { mountTest, PageView, page } = await import(pathToFileURL(`${folder}/preview.mjs`).href);
  const options = { width, height, scale: Number(values.scale), colorScheme: values.dark ? "dark" : "light" };
  const test = await mountTest((window, cx) => cx.new((own) => new PageView(route, page, window, own)), options);
  await test.advance(300);
  writeFileSync(out, test.png());
  test.quit();
} finally {
  rmSync(folder, { recursive: true });
}
