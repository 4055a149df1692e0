import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { filesUnder, fromRoot } from "../../scripts/lib/paths.mjs";

/** The other folders that each folder may import from. */
const MAY_IMPORT: Record<string, string[]> = {
  "src/core/": [],
  "src/elements/": ["src/core/"],
  "src/components/": ["src/core/", "src/elements/"],
  "src/platform/skia/": ["src/core/"],
  "src/platform/web/": ["src/core/", "src/platform/skia/"],
  "src/platform/headless/": ["src/core/", "src/platform/skia/"],
  "src/platform/": ["src/core/"],
  "demos/": [],
};
const PORTABLE = /^src\/(core|elements|components)\//;
// Types are harmless, and `window` and `document` are also names of our own, so only these uses can be told by sight.
const DOM_USE =
  /(?<![.\w])(document\.(body|create|query|addEvent|activeElement|documentElement)|(navigator|localStorage)\.\w|matchMedia\(|instanceof HTML)/;

function importsOf(file: string, code: string): string[] {
  const statements = /^(?:import|export)\s[^;"=(]*?from "([^"]+)"|^import "([^"]+)"|\bimport\("([^"]+)"\)/gm;
  return [...code.matchAll(statements)]
    .map((match) => match[1] ?? match[2] ?? match[3]!)
    .map((path) => (path.startsWith(".") ? posix.join(posix.dirname(file), path) : path));
}

function mayImport(file: string, target: string): boolean {
  if (target.startsWith("node:")) return /^src\/(platform\/headless|testing)\//.test(file);
  if (target.startsWith("canvaskit-wasm")) return file.startsWith("src/platform/");
  if (target.startsWith("gpui-canvas")) return file.startsWith("demos/");
  if (!/^(src|demos|test|bench|scripts)\//.test(target)) return true;
  const layer = Object.keys(MAY_IMPORT).find((folder) => file.startsWith(folder));
  if (!layer) return target.startsWith("src/");
  const sharedByPlatforms = layer.startsWith("src/platform/") && posix.dirname(target) === "src/platform";
  return sharedByPlatforms || [layer, ...MAY_IMPORT[layer]!].some((folder) => target.startsWith(folder));
}

function faultsOf(file: string, source: string): string[] {
  const code = source.replace(/^\s*\/\*[\s\S]*?\*\/|(^|\s)\/\/.*/gm, "");
  const faults = importsOf(file, code)
    .filter((target) => !mayImport(file, target))
    .map((target) => `${file} imports ${target}`);
  const domUse = PORTABLE.test(file) && DOM_USE.exec(code);
  return domUse ? [...faults, `${file} uses ${domUse[0]}`] : faults;
}

test("imports run one way, and only the platforms touch the DOM and CanvasKit", () => {
  const files = ["src", "demos"]
    .flatMap((folder) => filesUnder(fromRoot(folder)).map((file) => `${folder}/${file}`))
    .filter((file) => file.endsWith(".ts"));
  expect(files.length).toBeGreaterThan(10);
  expect(files.flatMap((file) => faultsOf(file, readFileSync(fromRoot(file), "utf8")))).toEqual([]);
});

test.each([
  ["src/core/a.ts", `import {\n  div,\n} from "../elements/div.js";`],
  ["src/elements/a.ts", `export type { Button } from "../components/button/button.js";`],
  ["src/components/a/a.ts", `import { div } from "../../index.js";`],
  ["src/components/a/a.ts", `import type { Paint } from "canvaskit-wasm";`],
  ["src/platform/skia/a.ts", `const web = await import("../web/platform.js");`],
  ["src/platform/web/a.ts", `import "node:fs";`],
  ["src/core/a.ts", `document.createElement("div");`],
  ["demos/a.ts", `import { App } from "../src/core/app.js";`],
])("the check objects when %s has %j", (file, source) => {
  expect(faultsOf(file, source)).toHaveLength(1);
});
