// Serves the gallery, built afresh from the sources each time its page is loaded.
import { ensurePackages } from "./lib/install.mjs";
import { root } from "./lib/paths.mjs";
import { serve } from "./lib/server.mjs";

const USUAL_PORT = 5180;

function fail(message) {
  console.error(message);
  process.exit(1);
}

const chosenPort = process.env.PORT || undefined;
if (chosenPort && !(/^\d+$/.test(chosenPort) && Number(chosenPort) < 65536)) {
  fail(`PORT must be a number from 0 to 65535, not "${chosenPort}".`);
}

ensurePackages(root);
// These need the packages, so they cannot be imported any earlier.
const { siteWithAssets } = await import("./lib/bundle.mjs");
const { ensureAssets } = await import("./lib/ensure-assets.mjs");
const { bundleGallery } = await import("./lib/gallery.mjs");

await ensureAssets();
let latest = siteWithAssets(await bundleGallery().catch((error) => fail(error.message)));

async function site(path) {
  if (path === "index.html") latest = siteWithAssets(await bundleGallery());
  return latest(path);
}

const server = await serve(site, { port: Number(chosenPort ?? USUAL_PORT) }).catch((error) =>
  chosenPort ? fail(`Cannot serve on port ${chosenPort} (${error.code}). Choose another with PORT.`) : serve(site),
);
console.log(`The gallery is at ${server.url}`);
