import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { filesUnder, fromRoot } from "../../scripts/lib/paths.mjs";

type Sources = Record<string, string>;

/** Under `verbatimModuleSyntax` only `import type` and `export type` are erased; `import { type A }` loads its file. */
function runTimeImports(file: string, source: string): string[] {
  const statements = /^(?:import|export)\s(?!type\s)(?:[^;"=(]*?from )?"(\.[^"]+)\.js"/gm;
  return [...source.matchAll(statements)].map((match) => posix.join(posix.dirname(file), `${match[1]}.ts`));
}

/** Each cycle as "a -> b -> a", between the groups that `groupOf` puts the files in. */
function cyclesIn(sources: Sources, groupOf = (file: string): string => file): string[] {
  const edges = new Map<string, Set<string>>();
  for (const [file, source] of Object.entries(sources)) {
    const from = groupOf(file);
    const targets = runTimeImports(file, source).map(groupOf);
    edges.set(from, new Set([...(edges.get(from) ?? []), ...targets.filter((target) => target !== from)]));
  }
  const cycles: string[] = [];
  const done = new Set<string>();
  const visit = (node: string, path: string[]): void => {
    if (path.includes(node)) cycles.push([...path.slice(path.indexOf(node)), node].join(" -> "));
    else if (!done.has(node)) {
      for (const target of edges.get(node) ?? []) visit(target, [...path, node]);
      done.add(node);
    }
  };
  for (const node of edges.keys()) visit(node, []);
  return cycles;
}

function componentOf(file: string): string {
  return /^src\/components\/[^/]+\//.exec(file)?.[0] ?? file;
}

test("no files in src/, and no two components, import each other at run time", () => {
  const files = filesUnder(fromRoot("src"))
    .map((file) => `src/${file}`)
    .filter((file) => file.endsWith(".ts"));
  const sources = Object.fromEntries(files.map((file) => [file, readFileSync(fromRoot(file), "utf8")]));
  expect(runTimeImports("src/index.ts", sources["src/index.ts"])).toContain("src/components/list/index.ts");
  expect(cyclesIn(sources)).toEqual([]);
  expect(cyclesIn(sources, componentOf)).toEqual([]);
});

test.each([
  [`import { a } from "../a.js";`, true],
  [`import {\n  type A,\n} from "../a.js";`, true],
  [`import * as a from "../a.js";`, true],
  [`import "../a.js";`, true],
  [`export { a } from "../a.js";`, true],
  [`import type { A } from "../a.js";`, false],
  [`export type { A } from "../a.js";`, false],
  [`const later = () => import("../a.js");`, false],
])("a planted %j closes a cycle: %s", (source, closes) => {
  const sources = { "a.ts": `import { b } from "./b.js";`, "b.ts": `export * from "./c/c.js";`, "c/c.ts": source };
  expect(cyclesIn(sources)).toEqual(closes ? ["a.ts -> b.ts -> c/c.ts -> a.ts"] : []);
});

test("a planted cycle between two components is found, although their files form none", () => {
  const sources = {
    "src/components/a/one.ts": `import { two } from "../b/two.js";`,
    "src/components/b/one.ts": `import { two } from "../a/two.js";`,
  };
  expect([cyclesIn(sources).length, cyclesIn(sources, componentOf).length]).toEqual([0, 1]);
});
