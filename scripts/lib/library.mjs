import { readFileSync, statSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, posix } from "node:path";
import * as esbuild from "esbuild";
import { browserBundles } from "./browser-bundles.mjs";
import { bundle } from "./bundle.mjs";
import { assetsFolder } from "./ensure-assets.mjs";
import { run } from "./install.mjs";
import { filesUnder, fromRoot } from "./paths.mjs";
import { sealDeclarations } from "./seal-declarations.mjs";

/** The type checker's script. */
export const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");

const ASSET_URL_MODULE = "platform/web/asset-url.js";
const CANVASKIT_MODULE = "vendor/canvaskit.js";

/**
 * Where a module of `src/` goes. The one that finds `./assets/` by its own URL must lie beside that folder.
 * @param {string} module
 */
const placeOf = (module) => (module === ASSET_URL_MODULE ? posix.basename(module) : module);

/**
 * Compiles one module, and points its imports at where the others go.
 * @param {string} module
 * @returns {Promise<[string, Uint8Array]>}
 */
async function compile(module) {
  /** @param {string} target */
  const importOf = (target) => ({
    path: posix.relative(posix.dirname(module), placeOf(target)).replace(/^(?!\.\.\/)/, "./"),
    external: true,
  });
  const { outputFiles } = await esbuild.build({
    absWorkingDir: fromRoot(),
    entryPoints: [`src/${module.replace(/\.js$/, ".ts")}`],
    bundle: true,
    format: "esm",
    platform: "neutral",
    target: "es2022",
    treeShaking: false,
    write: false,
    plugins: [
      {
        name: "keep-modules-apart",
        setup(build) {
          build.onResolve({ filter: /./ }, ({ path, kind }) => {
            if (kind === "entry-point") return undefined;
            if (path === "canvaskit-wasm") return importOf(CANVASKIT_MODULE);
            return path.startsWith(".") ? importOf(posix.join(posix.dirname(module), path)) : { external: true };
          });
        },
      },
    ],
  });
  return [module, outputFiles[0].contents];
}

/**
 * What stands in for src/platform/web/asset-url.ts in the package. Bundlers copy an asset only if they find its path
 * written out in `new URL(.., import.meta.url)`, so this names every one.
 */
function assetUrlModule() {
  /** @type {Map<string, string[]>} */
  const numbered = new Map();
  const cases = [];
  for (const path of filesUnder(assetsFolder).filter((file) => !/^(\.|licenses\/)/.test(file))) {
    // Vite would turn a small file into a data: URL, which a Content-Security-Policy keeps us from fetching.
    const query = statSync(join(assetsFolder, path)).size <= 4096 ? "?no-inline" : "";
    const url = `new URL("./assets/${path}${query}", import.meta.url)`;
    // Hundreds of subsets are listed by their number, which spares every app a second copy of their paths.
    const [, folder, number] = /^(.*\/)(\d+)\.woff2$/.exec(path) ?? [];
    if (!folder) cases.push(`    case "${path}": return ${url};\n`);
    else numbered.set(folder, Object.assign(numbered.get(folder) ?? [], { [number]: `() => ${url}` }));
  }
  const lists = [...numbered].map(([folder, urls]) => `  "${folder}": [${urls.join(",\n    ")}],\n`);
  return `const numbered = {
${lists.join("")}};

export function defaultAssetUrl(path) {
  switch (path) {
${cases.join("")}  }
  const [, folder, number] = /^(.*\\/)(\\d+)\\.woff2$/.exec(path) ?? [];
  const url = numbered[folder]?.[number]?.();
  if (!url) throw new Error(\`gpui-canvas has no asset "\${path}".\`);
  return url;
}
`;
}

/** The licences of the packages that `browser.js` and `vendor/` contain. */
function thirdPartyLicenses() {
  const { dependencies } = JSON.parse(readFileSync(fromRoot("package.json"), "utf8"));
  const notices = Object.keys(dependencies).map((name) => {
    const folder = fromRoot("node_modules", name);
    const { version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const file = filesUnder(folder).find((path) => /^licen[cs]e[^/]*$/i.test(path));
    const text = file ? readFileSync(join(folder, file), "utf8") : `Copyright ${author?.name ?? author}`;
    return `${name} ${version} (${license})\n\n${text.trim()}\n`;
  });
  return notices.join(`\n${"-".repeat(80)}\n\n`);
}

/**
 * The library's files, types and assets aside.
 *
 * Each source file stays a module of its own, so that `"sideEffects": false` lets bundlers drop whole files.
 * CanvasKit's loader is included, because it must match the wasm in `assets/` and is no ES module as published.
 * `browser.js` is the main entry in one file, for pages without a bundler.
 * @returns {Promise<import("./server.mjs").Files>}
 */
export async function buildLibrary() {
  const modules = filesUnder(fromRoot("src"))
    .filter((file) => file.endsWith(".ts") && !file.endsWith(".d.ts"))
    .map((file) => file.replace(/\.ts$/, ".js"))
    .filter((module) => module !== ASSET_URL_MODULE);
  const loader = { contents: `export { default } from "canvaskit-wasm";`, resolveDir: fromRoot() };
  const [canvasKit] = (await bundle({ stdin: loader, minify: true, target: "es2020" })).values();
  return new Map([
    ...(await Promise.all(modules.map(compile))),
    ...(await browserBundles()),
    [placeOf(ASSET_URL_MODULE), assetUrlModule()],
    [CANVASKIT_MODULE, canvasKit],
    ["THIRD-PARTY-LICENSES.txt", thirdPartyLicenses()],
  ]);
}

/**
 * Type-checks the sources and writes their declarations, without the `@internal` members.
 * @param {string} folder
 */
export function writeDeclarations(folder) {
  run(process.execPath, [tsc, "--project", fromRoot("tsconfig.build.json"), "--outDir", folder]);
  sealDeclarations(folder);
}
