// Installs the package in a project outside the checkout, and checks that the README's first example type-checks,
// builds and paints there in every supported way. --git installs the last commit by a git URL instead of a tarball.
import assert from "node:assert/strict";
import { cpSync, mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { parseArgs } from "node:util";
import * as esbuild from "esbuild";
import { PNG } from "pngjs";
import * as vite from "vite";
import { launchChromium } from "./lib/chromium.mjs";
import { entries } from "./lib/entries.mjs";
import { run } from "./lib/install.mjs";
import { fromRoot, root, writeFiles } from "./lib/paths.mjs";
import { folderSite, serve } from "./lib/server.mjs";
import { Tab } from "./lib/tab.mjs";

const forBrowsers = entries.filter(({ browserFile }) => browserFile);

const BASE = "/some/where/";
const POLICY = { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };

/** What would fail at run time, and so must not compile. */
const MISUSE = `import { Div, svg, Window } from "gpui-canvas";
// @ts-expect-error Only an app makes windows.
new Window();
// @ts-expect-error A size is no picture.
svg({ width: 1, height: 1 });
// @ts-expect-error The engine keeps a field of this name in every element.
class Mine extends Div { styleOps = 1; }
`;

const { values } = parseArgs({ options: { git: { type: "boolean" }, example: { type: "string" } } });
const example = values.example
  ? readFileSync(values.example, "utf8")
  : /^```ts\n(.*?)^```/ms.exec(readFileSync(fromRoot("README.md"), "utf8"))?.[1];
assert(example, "README.md has no TypeScript example.");

const project = realpathSync(mkdtempSync(join(tmpdir(), "gpui-canvas-install-")));
const installed = join(project, "node_modules/gpui-canvas");
const write = (files) => writeFiles(project, new Map(Object.entries(files)));
const tool = (name, ...args) => run("npm", ["exec", "--no", "--", name, ...args], { cwd: root });
const html = (script) => `<!doctype html><html lang="en"><meta charset="utf-8"><title>Example</title>
<link rel="stylesheet" href="page.css"><canvas></canvas><script type="module" src="${script}"></script></html>`;
const css = "canvas { width: 400px; height: 200px }";

function install() {
  const compilerOptions = { strict: true, noEmit: true, module: "nodenext", target: "es2020", types: [] };
  write({
    "package.json": JSON.stringify({ private: true, type: "module" }),
    "tsconfig.json": JSON.stringify({ compilerOptions, files: ["main.ts", "kit.ts", "misuse.ts"] }),
    "main.ts": example,
    "kit.ts": entries.map(({ name }, ix) => `export * as entry${ix} from "${name}";`).join("\n"),
    "misuse.ts": MISUSE,
    "index.html": html("./main.ts"),
    "page.css": css,
  });
  let source = `git+${pathToFileURL(root)}`;
  if (!values.git) {
    run("npm", ["pack", "--loglevel=warn", "--pack-destination", project], { cwd: root });
    source = join(
      project,
      readdirSync(project).find((file) => file.endsWith(".tgz")),
    );
    tool("publint", "run", source, "--strict");
    tool("attw", source, "--profile", "esm-only", "--quiet");
  }
  run("npm", ["install", "--prefer-offline", "--no-audit", "--no-fund", source], { cwd: project });
}

async function expectPainted(url) {
  const tab = await Tab.open(browser);
  try {
    await tab.loadApp(url);
    const { data } = PNG.sync.read(Buffer.from(await tab.page.screenshot()));
    assert.deepEqual(tab.errors, []);
    assert(new Set(data).size > 16, "The page shows no text.");
    assert.deepEqual(
      tab.requests.filter((request) => new URL(request).origin !== new URL(url).origin),
      [],
    );
  } finally {
    await tab.close();
  }
}

/** Serves a folder of the project under a sub-path and a strict Content-Security-Policy. */
async function expectSitePaints(folder) {
  const server = await serve(folderSite(join(project, folder)), { base: BASE, headers: POLICY });
  await expectPainted(server.url).finally(server.close);
}

const viteOptions = { root: project, base: BASE, configFile: false, logLevel: "error" };

const checks = {
  "types resolve for a strict consumer": () => tool("tsc", "--project", project),

  "importing in Node changes no global"() {
    const script = `const before = Reflect.ownKeys(globalThis).length;
      for (const name of ${JSON.stringify(forBrowsers.map(({ name }) => name))}) await import(name);
      if (Reflect.ownKeys(globalThis).length !== before) throw new Error("A global was added.");
      await import("gpui-canvas/testing");`;
    run(process.execPath, ["--input-type=module", "--eval", script], { cwd: project, timeout: 60_000 });
  },

  "the inspector opens on an app of the main entry"() {
    const script = `import { renderTest } from "gpui-canvas/testing";
      import { toggleInspector } from "gpui-canvas/inspector";
      const t = await renderTest(() => "Hello");
      toggleInspector(t.window, t.app);
      t.getByRole("tree", { name: "Elements" });
      t.quit();`;
    run(process.execPath, ["--input-type=module", "--eval", script], { cwd: project, timeout: 60_000 });
  },

  async "Vite's development server"() {
    const server = await vite.createServer({ ...viteOptions, server: { host: "127.0.0.1", port: 0 } });
    await server.listen();
    await expectPainted(server.resolvedUrls.local[0]).finally(() => server.close());
  },

  async "Vite's build"() {
    await vite.build(viteOptions);
    await expectSitePaints("dist");
  },

  async "esbuild for ES2020"() {
    const options = { entryPoints: ["main.ts"], bundle: true, format: "esm", target: "es2020", outdir: "esbuild" };
    await esbuild.build({ absWorkingDir: project, ...options });
    const script = readFileSync(join(project, "esbuild/main.js"), "utf8");
    assert(!script.includes("__publicField"), "Class fields go through esbuild's helper, which makes frames slow.");
    cpSync(join(installed, "dist/assets"), join(project, "esbuild/assets"), { recursive: true });
    write({ "esbuild/index.html": html("main.js"), "esbuild/page.css": css });
    await expectSitePaints("esbuild");
  },

  async "a plain module script"() {
    const { code } = await esbuild.transform(example, { loader: "ts" });
    cpSync(join(installed, "dist"), join(project, "plain/gpui-canvas"), { recursive: true });
    write({
      "plain/main.js": [
        ...forBrowsers.map(({ browserFile }) => `import "./gpui-canvas/${browserFile}";`),
        code.replace('"gpui-canvas"', '"./gpui-canvas/browser.js"'),
      ].join("\n"),
      "plain/index.html": html("main.js"),
      "plain/page.css": css,
    });
    await expectSitePaints("plain");
  },
};

const browser = await launchChromium();
try {
  install();
  for (const [name, check] of Object.entries(checks)) {
    try {
      await check();
      console.log(`ok: ${name}`);
    } catch (error) {
      console.error(`FAILED: ${name}\n${error.message}`);
      process.exitCode = 1;
    }
  }
} finally {
  await browser.close();
  rmSync(project, { recursive: true, force: true });
}
