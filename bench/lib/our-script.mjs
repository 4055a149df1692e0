// A page's own JavaScript, apart from CanvasKit's and Yoga's.
import { bundle, siteWithAssets } from "../../scripts/lib/bundle.mjs";
import { fromRoot } from "../../scripts/lib/paths.mjs";
import { serve } from "../../scripts/lib/server.mjs";
import { Tab } from "../../scripts/lib/tab.mjs";

const OUR_SCRIPT = "stdin.js";

const HTML = `<!doctype html><meta charset="utf-8"><body><script type="module" src="${OUR_SCRIPT}"></script>`;

const ENGINES = [
  { filter: /\/vendor\/canvaskit\.js$/, file: "canvaskit.js", contents: `export { default } from "canvaskit-wasm";` },
  { filter: /^yoga-layout\/load$/, file: "yoga.js", contents: `export * from "yoga-layout/load";` },
];

/** A minified site of the page, with each engine's loader in a file of its own. */
export async function bundleApart({ page, alias }, { splitting }) {
  const resolveDir = fromRoot("bench/pages");
  const keepEnginesOut = {
    name: "keep-engines-out",
    setup(build) {
      for (const { filter, file } of ENGINES)
        build.onResolve({ filter }, () => ({ path: `./${file}`, external: true }));
    },
  };
  const stdin = { contents: `import setUp from "./${page}"; setUp(document.body);`, resolveDir };
  const files = await bundle({ stdin, alias, minify: true, splitting, plugins: [keepEnginesOut] });
  for (const { file, contents } of ENGINES) {
    files.set(file, (await bundle({ stdin: { contents, resolveDir } })).get("stdin.js"));
  }
  return files.set("index.html", HTML);
}

/** The files of our script that loading the page and `use` fetch, and their text without the functions that never ran. */
export async function fetchedCode(browser, files, use) {
  const server = await serve(siteWithAssets(files));
  const tab = await Tab.open(browser);
  try {
    await tab.page.coverage.startJSCoverage({ resetOnNavigation: false, useBlockCoverage: false });
    await tab.loadApp(server.url);
    await use(tab);
    const scripts = (await tab.page.coverage.stopJSCoverage()).filter(
      ({ url }) => url.endsWith(".js") && !ENGINES.some(({ file }) => url.endsWith(file)),
    );
    const executed = scripts.flatMap(({ text, ranges }) => ranges.map(({ start, end }) => text.slice(start, end)));
    return { scripts: scripts.map(({ text }) => text), executed: executed.join("") };
  } finally {
    await Promise.all([tab.close(), server.close()]);
  }
}
