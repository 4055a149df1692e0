import { parseArgs } from "node:util";
import { siteWithAssets } from "./lib/bundle.mjs";
import { launchChromium } from "./lib/chromium.mjs";
import { ensureAssets } from "./lib/ensure-assets.mjs";
import { bundleGallery, galleryPageNames } from "./lib/gallery.mjs";
import { serve } from "./lib/server.mjs";
import { Tab } from "./lib/tab.mjs";

function fail(message) {
  console.error(`${message}\nUsage: node scripts/screenshot.mjs <route> <out.png> [--dark] [--scale 2] [--size WxH]`);
  process.exit(2);
}

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    dark: { type: "boolean" },
    scale: { type: "string", default: "1" },
    size: { type: "string", default: "1280x800" },
  },
});
if (positionals.length !== 2) fail("Give a route and a file to write.");
const route = positionals[0].replace(/^#?\/?/, "");
const [width, height] = /^([1-9]\d*)x([1-9]\d*)$/.exec(values.size)?.slice(1).map(Number) ?? fail("Unreadable --size.");
const scale = Number(values.scale);
if (!(scale > 0)) fail("--scale must be a positive number.");
if (route && !galleryPageNames().includes(route.split(/[/?]/)[0])) {
  fail(`There is no page "${route}". Pages: ${galleryPageNames().join(", ")}`);
}

await ensureAssets();
const server = await serve(siteWithAssets(await bundleGallery()));
const browser = await launchChromium();
try {
  const tab = await Tab.open(browser, { width, height, scale, colorScheme: values.dark ? "dark" : "light" });
  await tab.loadApp(`${server.url}#/${route}`);
  await tab.page.screenshot({ path: positionals[1], captureBeyondViewport: false });
  for (const message of [...tab.warnings, ...tab.errors]) console.error(message);
  if (tab.errors.length > 0) process.exitCode = 1;
} finally {
  await browser.close();
  await server.close();
}
