// Builds the library into dist/ and, unless --library is given, the gallery as a static site into dist/gallery/.
import { cpSync, readdirSync, rmSync } from "node:fs";
import { parseArgs } from "node:util";
import { ensurePackages } from "./scripts/lib/install.mjs";
import { fromRoot, root, writeFiles } from "./scripts/lib/paths.mjs";

const { values } = parseArgs({ options: { library: { type: "boolean" } } });

// With --library this runs as npm's "prepare" step, inside an install that has brought the packages already.
if (!values.library) ensurePackages(root);
const { assetsFolder, ensureAssets } = await import("./scripts/lib/ensure-assets.mjs");
const { bundleGallery } = await import("./scripts/lib/gallery.mjs");
const { buildLibrary, writeDeclarations } = await import("./scripts/lib/library.mjs");

await ensureAssets();
for (const entry of readdirSync(fromRoot("dist"))) {
  if (entry !== "assets") rmSync(fromRoot("dist", entry), { recursive: true });
}

writeFiles(fromRoot("dist"), await buildLibrary());
writeDeclarations(fromRoot("dist"));

if (!values.library) {
  writeFiles(fromRoot("dist/gallery"), await bundleGallery({ production: true }));
  cpSync(assetsFolder, fromRoot("dist/gallery/assets"), { recursive: true });
  console.log("Built the library in dist/ and the gallery in dist/gallery/.");
}
