import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { bundle } from "./bundle.mjs";
import { filesUnder, fromRoot } from "./paths.mjs";

const STATIC_FILES = ["index.html", "index.css", "icon.svg"];

/** The name of every `demos/pages/<name>.ts`, which is also its route. */
export function galleryPageNames() {
  return filesUnder(fromRoot("demos/pages")).flatMap((file) => /^([^/.]+)\.ts$/.exec(file)?.[1] ?? []);
}

/**
 * Provides "gallery:pages"; see demos/modules.d.ts.
 * @param {string[]} names
 * @returns {import("esbuild").Plugin}
 */
function pagesPlugin(names) {
  const entries = names.map((name) => `${JSON.stringify(name)}: () => import(${JSON.stringify(`./${name}.ts`)})`);
  return {
    name: "gallery-pages",
    setup(build) {
      build.onResolve({ filter: /^gallery:pages$/ }, () => ({ path: "pages", namespace: "gallery" }));
      build.onLoad({ filter: /./, namespace: "gallery" }, () => ({
        // Without a prototype, a route such as "#/constructor" finds no page.
        contents: `export const pages = { __proto__: null, ${entries.join(", ")} };`,
        resolveDir: fromRoot("demos/pages"),
      }));
    },
  };
}

/**
 * Provides "./file.ts?source"; see demos/modules.d.ts.
 * @type {import("esbuild").Plugin}
 */
export const sourcePlugin = {
  name: "source-text",
  setup(build) {
    build.onResolve({ filter: /\?source$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path.replace(/\?source$/, "")),
      suffix: "?source",
    }));
    build.onLoad({ filter: /./, namespace: "file" }, ({ path, suffix }) =>
      suffix === "?source" ? { contents: readFileSync(path), loader: "text" } : undefined,
    );
  },
};

/**
 * The entry points that build on their own. Warns of each of the others.
 * @param {string[]} entries
 * @param {(entry: string) => string} fileOf
 */
async function withoutBroken(entries, fileOf) {
  const working = [];
  for (const entry of entries) {
    try {
      await bundle({ entryPoints: [fileOf(entry)], plugins: [pagesPlugin([]), sourcePlugin] });
      working.push(entry);
    } catch (error) {
      console.warn(`Leaving ${fileOf(entry)} out of the gallery. ${/** @type {Error} */ (error).message}`);
    }
  }
  return working;
}

/**
 * @param {string[]} pages
 * @param {string[]} workers
 * @param {boolean} production
 */
async function bundleParts(pages, workers, production) {
  const files = await bundle({
    entryPoints: ["demos/main.ts", ...workers].map((file) => ({ in: file, out: basename(file, ".ts") })),
    splitting: true,
    minify: production,
    // Error messages name views by their class.
    keepNames: production,
    plugins: [pagesPlugin(pages), sourcePlugin],
  });
  for (const file of STATIC_FILES) files.set(file, readFileSync(fromRoot("demos", file)));
  return files;
}

/**
 * The gallery's files, assets aside. For production they are minified and every error is fatal; otherwise a page
 * that does not build is left out with a warning.
 * @param {{ production?: boolean }} [options]
 */
export async function bundleGallery({ production = false } = {}) {
  const pages = galleryPageNames();
  const workers = filesUnder(fromRoot("demos"))
    .filter((file) => file.endsWith(".worker.ts"))
    .map((file) => `demos/${file}`);
  try {
    return await bundleParts(pages, workers, production);
  } catch (error) {
    if (production) throw error;
    // Throws if the fault is in the shell or the toolkit, where no page is to blame.
    await bundleParts([], [], false);
    const workingPages = await withoutBroken(pages, (name) => `demos/pages/${name}.ts`);
    return bundleParts(workingPages, await withoutBroken(workers, (file) => file), false);
  }
}
