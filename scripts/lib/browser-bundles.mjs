// The files for pages without a bundler. `browser.js` stands alone. The other entries take the modules that they share
// with it from there, since a second copy of a class or of a module's state would not work with the first.
import { posix } from "node:path";
import * as esbuild from "esbuild";
import { bundle } from "./bundle.mjs";
import { entries } from "./entries.mjs";
import { root } from "./paths.mjs";

const OPTIONS = { minify: true, target: "es2020" };
const SHARED = "__shared";

const sourceOf = ({ module }) => `src/${module}.ts`;

/** @param {string[]} entryPoints */
async function analyse(entryPoints) {
  const options = { bundle: true, packages: "external", format: "esm", outdir: "out", write: false, metafile: true };
  return (await esbuild.build({ absWorkingDir: root, entryPoints, ...options })).metafile;
}

/** The names that each of the main entry's modules exports, for those modules that the other entries import. */
async function sharedModules(main, parts) {
  const { inputs: inMain } = await analyse([sourceOf(main)]);
  const { inputs } = await analyse(parts.map(sourceOf));
  const imported = Object.entries(inputs).flatMap(([path, { imports }]) => (path in inMain ? [] : imports));
  const { outputs } = await analyse([...new Set(imported.map(({ path }) => path).filter((path) => path in inMain))]);
  return new Map(Object.values(outputs).map(({ entryPoint, exports }) => [entryPoint, exports]));
}

/** @returns {Promise<import("./server.mjs").Files>} */
export async function browserBundles() {
  const [main, ...parts] = entries.filter(({ browserFile }) => browserFile);
  const shared = await sharedModules(main, parts);
  const paths = [...shared.keys()].sort();
  const contents = [
    `export * from "./${sourceOf(main)}";`,
    ...paths.map((path, ix) => `import * as m${ix} from "./${path}";`),
    `export const ${SHARED} = [${paths.map((_path, ix) => `m${ix}`).join(", ")}];`,
  ].join("\n");
  const [mainBundle] = (await bundle({ stdin: { contents, resolveDir: root }, ...OPTIONS })).values();

  /** @type {esbuild.Plugin} */
  const fromMain = {
    name: "share-modules",
    setup(build) {
      build.onResolve({ filter: /./, namespace: "shared" }, ({ path }) => ({ path, external: true }));
      build.onResolve({ filter: /^\./ }, ({ path, resolveDir }) => {
        const folder = resolveDir.slice(root.replace(/[\\/]$/, "").length + 1).replaceAll("\\", "/");
        const source = posix.join(folder, path).replace(/\.js$/, ".ts");
        return shared.has(source) ? { path: source, namespace: "shared" } : undefined;
      });
      build.onLoad({ filter: /./, namespace: "shared" }, ({ path }) => ({
        contents: `import { ${SHARED} } from "./${main.browserFile}";
          export const { ${shared.get(path).join(", ")} } = ${SHARED}[${paths.indexOf(path)}];`,
      }));
    },
  };
  const entryPoints = Object.fromEntries(parts.map((part) => [part.browserFile.replace(/\.js$/, ""), sourceOf(part)]));
  return new Map([[main.browserFile, mainBundle], ...(await bundle({ entryPoints, plugins: [fromMain], ...OPTIONS }))]);
}
