import { mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { browserBundles } from "../../scripts/lib/browser-bundles.mjs";
import { entries } from "../../scripts/lib/entries.mjs";
import { fromRoot, writeFiles } from "../../scripts/lib/paths.mjs";

test("tsconfig.json has a path for each of the package's entries", () => {
  const { paths } = JSON.parse(
    readFileSync(fromRoot("tsconfig.json"), "utf8").replace(/^\s*\/\/.*/gm, ""),
  ).compilerOptions;
  expect(paths).toEqual(Object.fromEntries(entries.map(({ name, module }) => [name, [`./src/${module}.ts`]])));
});

test("the inspector's browser bundle uses the classes of the main one", async () => {
  mkdirSync(fromRoot("node_modules/.cache"), { recursive: true });
  // Vitest leaves what lies in node_modules to Node, and so does not transform these large files.
  const folder = mkdtempSync(fromRoot("node_modules/.cache/browser-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFiles(folder, (await browserBundles()).set("package.json", '{ "type": "module" }'));
  const { Window } = await import(join(folder, "browser.js"));
  const { toggleInspector } = await import(join(folder, "browser-inspector.js"));
  // It throws for what is no instance of its Window.
  expect(toggleInspector(new Window({ closed: true }))).toBe(false);
  expect(() => toggleInspector({ engine: { closed: true } })).toThrow("expected a Window");
});
