// A page's own JavaScript, apart from CanvasKit's and Yoga's.
import { bundle, siteWithAssets } from "../../scripts/lib/bundle.mjs";
import { fromRoot } from "../../scripts/lib/paths.mjs";
import { serve } from "../../scripts/lib/server.mjs";
import { Tab } from "../../scripts/lib/tab.mjs";

export const OUR_SCRIPT = "stdin.js";

const HTML = `<!doctype html><meta charset="utf-8"><body><script type="module" src="${OUR_SCRIPT}"></script>`;

const ENGINES = [
  { filter: /\/vendor\/canvaskit\.js$/, file: "canvaskit.js", contents: `export { default } from "canvaskit-wasm";` },
  { filter: /^yoga-layout\/load$/, file: "yoga.js", contents: `export * from "yoga-layout/load";` },
];

/** A minified site of the page, with each engine's loader in a file of its own. */
export async function bundleApart({ page, alias }) {
  const resolveDir = fromRoot("bench/pages");
  const keepEnginesOut = {
    name: "keep-engines-out",
    setup(build) {
      for (const { filter, file } of ENGINES)
        build.onResolve({ filter }, () => ({ path: `./${file}`, external: true }));
    },
  };
  const stdin = { contents: `import setUp from "./${page}"; setUp(document.body);`, resolveDir };
  const files = await bundle({ stdin, alias, minify: true, plugins: [keepEnginesOut] });
  for (const { file, contents } of ENGINES) {
    files.set(file, (await bundle({ stdin: { contents, resolveDir } })).get("stdin.js"));
  }
  return files.set("index.html", HTML);
}

/** The text of our script without the functions that neither loading the page nor `use` calls. */
export async function executedCode(browser, files, use) {
  const server = await serve(siteWithAssets(files));
  const tab = await Tab.open(browser);
  try {
    await tab.page.coverage.startJSCoverage({ resetOnNavigation: false, useBlockCoverage: false });
    await tab.loadApp(server.url);
    await use(tab);
    const { text, ranges } = (await tab.page.coverage.stopJSCoverage()).find(({ url }) => url.endsWith(OUR_SCRIPT));
    return ranges.map(({ start, end }) => text.slice(start, end)).join("");
  } finally {
    await Promise.all([tab.close(), server.close()]);
  }
}
