// The package's entry points, read from `exports` in package.json. To add one, list it there and in tsconfig.json.
import { readFileSync } from "node:fs";
import { fromRoot } from "./paths.mjs";

/**
 * @typedef {object} Entry
 * @property {string} name What users import: "gpui-canvas/inspector".
 * @property {string} module Its path under `src/` and `dist/`, without an extension.
 * @property {string | undefined} browserFile Its bundle in `dist/` for pages without a bundler, if it has one.
 */

const { name, exports } = JSON.parse(readFileSync(fromRoot("package.json"), "utf8"));

/** @type {Entry[]} The main entry comes first. */
export const entries = Object.entries(exports)
  .filter(([path, target]) => target.default && !path.startsWith("./browser"))
  .map(([path, target]) => ({
    name: name + path.slice(1),
    module: target.default.replace(/^\.\/dist\/|\.js$/g, ""),
    browserFile: exports[`./browser${path.slice(1)}`]?.default.replace("./dist/", ""),
  }));

/** Each entry's source file by its name, for a bundler's aliases. */
export const sourceAliases = Object.fromEntries(
  entries.map(({ name, module }) => [name, fromRoot(`src/${module}.ts`)]),
);
