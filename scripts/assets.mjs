// Gathers what the toolkit fetches at run time: CanvasKit, HarfBuzz, the image worker, the fonts, and their licences.
import { createHash } from "node:crypto";
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { buildSync } from "esbuild";
import { fontGroups, packageDir } from "./assets/fonts.mjs";
import { fromRoot } from "./lib/paths.mjs";

/** The script that decodes pictures off the main thread. */
function imageWorker() {
  const entryPoints = [fromRoot("src/platform/web/images/worker.ts")];
  return buildSync({ entryPoints, bundle: true, minify: true, target: "es2020", write: false }).outputFiles[0].text;
}

/** Every asset by its path: `{ source }` to copy, or `{ text }` to write. */
function listAssets() {
  const assets = new Map([["canvaskit.wasm", { source: join(packageDir("canvaskit-wasm"), "bin", "canvaskit.wasm") }]]);
  assets.set("harfbuzz.wasm", { source: join(packageDir("harfbuzzjs"), "dist", "harfbuzz.wasm") });
  assets.set("image.worker.js", { text: imageWorker() });
  const packages = new Set(["canvaskit-wasm", "harfbuzzjs", "lucide"]);
  for (const [group, files] of Object.entries(fontGroups())) {
    const manifest = [];
    for (const file of files) {
      const path = `fonts/${group}/${file.name}.woff2`;
      assets.set(path, { source: file.source });
      packages.add(file.package);
      // The text system finds a group's Latin file without a manifest.
      if (file.name !== "latin") manifest.push({ path, ...file.info });
    }
    assets.set(`fonts/${group}/index.json`, { text: JSON.stringify(manifest) });
  }
  for (const name of packages) {
    const dir = packageDir(name);
    const license = readdirSync(dir).find((file) => /^licen[cs]e/i.test(file));
    if (!license) throw new Error(`The package ${name} has no licence file to ship with its assets.`);
    const { version } = JSON.parse(readFileSync(join(dir, "package.json"), "utf8"));
    const text = `From the npm package ${name} ${version}.\n\n${readFileSync(join(dir, license), "utf8")}`;
    assets.set(`licenses/${name.split("/").at(-1)}.txt`, { text });
  }
  return assets;
}

/** Fills `outDir` with the assets, unless they are there and up to date. */
export async function copyAssets(outDir) {
  const assets = listAssets();
  // The licence texts carry each package's version, so an upgrade changes the stamp.
  const contents = [...assets].map(([path, { text }]) => [path, text]);
  const stamp = createHash("sha256").update(JSON.stringify(contents)).digest("hex");
  const stampPath = join(outDir, ".stamp");
  const current = existsSync(stampPath) && readFileSync(stampPath, "utf8") === stamp;
  for (const [path, { source, text }] of assets) {
    const target = join(outDir, path);
    if (current && existsSync(target)) continue;
    mkdirSync(dirname(target), { recursive: true });
    // A server or a test that is running never sees half a file.
    const partial = `${target}.${process.pid}.partial`;
    if (source) copyFileSync(source, partial);
    else writeFileSync(partial, text);
    renameSync(partial, target);
  }
  if (!current) writeFileSync(stampPath, stamp);
}
