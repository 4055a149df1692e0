// Type-checks each TypeScript sample of the manual as a module of its own, and follows each relative link.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { withDeclarations } from "./lib/declarations.mjs";
import { tsc } from "./lib/library.mjs";
import { readMarkdown } from "./lib/markdown.mjs";
import { filesUnder, fromRoot, writeFiles } from "./lib/paths.mjs";

const read = (path) => readMarkdown(readFileSync(fromRoot(path), "utf8"));
const pages = ["README.md", ...filesUnder(fromRoot("docs")).map((file) => `docs/${file}`)]
  .filter((path) => path.endsWith(".md"))
  .map((path) => ({ path, ...read(path) }));
const samples = pages.flatMap(({ path, blocks }) =>
  blocks.filter(({ language }) => /^(ts|typescript)$/.test(language)).map((block) => ({ path, ...block })),
);
const links = pages.flatMap(({ path, links }) =>
  links.filter(({ target }) => !/^([a-z][a-z\d+.-]*:|\/\/)/i.test(target)).map((link) => ({ path, ...link })),
);

function sampleProblems(entries, folder) {
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "es2022",
    module: "nodenext",
    moduleDetection: "force",
    lib: ["es2023", "dom", "dom.iterable"],
    types: ["node"],
    skipLibCheck: true,
    paths: Object.fromEntries(Object.entries(entries).map(([name, file]) => [name, [file]])),
  };
  const cwd = join(folder, "samples");
  const files = new Map(samples.map(({ code }, ix) => [`${ix}.ts`, code]));
  writeFiles(cwd, files.set("tsconfig.json", JSON.stringify({ compilerOptions })));
  const args = [tsc, "--pretty", "false"];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  if (status === 0) return [];
  const placed = stdout.replace(/^(\d+)\.ts\((\d+),(\d+)\)/gm, (_match, ix, line, column) => {
    const sample = samples[ix];
    return `${sample.path}:${sample.line + Number(line)}:${column}`;
  });
  return (`${placed}${stderr}`.trim() || "The compiler failed without a message.").split(/\n(?=\S)/);
}

function linkProblems({ path, line, target }) {
  const [file, anchor] = target.split("#").map(decodeURIComponent);
  const destination = file ? posix.join(file.startsWith("/") ? "." : posix.dirname(path), file) : path;
  if (destination.startsWith("../") || !existsSync(fromRoot(destination))) {
    return [`${path}:${line}: the link to ${target} leads to no file of the project.`];
  }
  if (anchor && destination.endsWith(".md") && !read(destination).anchors.has(anchor)) {
    return [`${path}:${line}: ${destination} has no heading #${anchor}.`];
  }
  return [];
}

const problems = [...withDeclarations(sampleProblems), ...links.flatMap(linkProblems)];
for (const problem of problems) console.error(problem);
console.log(
  `${samples.length} samples and ${links.length} links in ${pages.length} pages, ${problems.length} problems.`,
);
process.exitCode = problems.length > 0 ? 1 : 0;
