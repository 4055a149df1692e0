import { basename } from "node:path";
import * as esbuild from "esbuild";
import { assetsFolder } from "./ensure-assets.mjs";
import { sourceAliases } from "./entries.mjs";
import { root } from "./paths.mjs";
import { folderSite } from "./server.mjs";

/**
 * CanvasKit's loader requires "fs" and "path" when it finds itself in Node, which makes browser bundlers fail.
 * This hands it the modules at run time instead.
 * @type {esbuild.Plugin}
 */
const canvasKitBuiltins = {
  name: "canvaskit-builtins",
  setup(build) {
    build.onResolve({ filter: /^(fs|path)$/ }, ({ path, importer }) =>
      importer.includes("canvaskit-wasm") ? { path, namespace: "builtin" } : undefined,
    );
    build.onLoad({ filter: /./, namespace: "builtin" }, ({ path }) => ({
      contents: `module.exports = globalThis.process?.getBuiltinModule?.("${path}");`,
    }));
  },
};

/**
 * Bundles for the browser, in memory. The package's entries mean the sources. All output lies in one folder, because each
 * chunk looks for `assets/` beside itself.
 * @param {esbuild.BuildOptions} options
 * @returns {Promise<import("./server.mjs").Files>}
 */
export async function bundle({ plugins = [], alias, define, ...options }) {
  const { outputFiles } = await esbuild.build({
    absWorkingDir: root,
    bundle: true,
    format: "esm",
    target: "es2022",
    outdir: "out",
    logLevel: "silent",
    alias: { ...sourceAliases, ...alias },
    define: { __dirname: '"."', ...define },
    plugins: [...plugins, canvasKitBuiltins],
    ...options,
    write: false,
  });
  return new Map(outputFiles.map((file) => [basename(file.path), file.contents]));
}

/**
 * A site of the given files, with the toolkit's assets under `assets/`.
 * @param {import("./server.mjs").Files} files
 * @returns {import("./server.mjs").Site}
 */
export function siteWithAssets(files) {
  const assets = folderSite(assetsFolder);
  return async (path) => files.get(path) ?? (path.startsWith("assets/") ? assets(path.slice(7)) : undefined);
}
