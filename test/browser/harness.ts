/**
 * Opens the toolkit in real Chromium, bundled from `src/` in memory and served on a free loopback port.
 *
 * ```ts
 * const app = await openApp(async ({ mount, div }, canvas) => {
 *   const state = { clicks: 0 };
 *   const render = () => div().id("all").sizeFull().bg("red").onClick(() => state.clicks++);
 *   await mount(canvas, (_window, cx) => cx.new(() => ({ render })));
 *   return state;
 * });
 * await app.page.mouse.click(10, 10);
 * expect(await app.evaluate((state) => state.clicks)).toBe(1);
 * expect(await app.pixel(10, 10)).toEqual([255, 0, 0, 255]);
 * expect(app.errors).toEqual([]);
 * ```
 */
import { fileURLToPath } from "node:url";
import { onTestFinished, TestRunner } from "vitest";
import { bundle, siteWithAssets } from "../../scripts/lib/bundle.mjs";
import { bundleGallery, sourcePlugin } from "../../scripts/lib/gallery.mjs";
import { fromRoot } from "../../scripts/lib/paths.mjs";
import { type Files, type Site, serve } from "../../scripts/lib/server.mjs";
import { Tab, type TabOptions } from "../../scripts/lib/tab.mjs";
import { sharedBrowser } from "./support/browser.js";
import { routeHash, TestPage } from "./support/test-page.js";

export { galleryPageNames } from "../../scripts/lib/gallery.mjs";
export { Picture, type Rgba } from "./support/picture.js";
export type { TestPage };

/** Everything that "gpui-canvas" exports. */
export type Toolkit = typeof import("gpui-canvas");

/** A test's script. As a function it is sent to the page as text, so it can use nothing from the test's scope. */
export type AppScript<State, Data = undefined> = (
  toolkit: Toolkit,
  canvas: HTMLCanvasElement,
  data: Data,
) => State | Promise<State>;

/** `width`, `height`, `scale`, `colorScheme`, `reducedMotion`, `touch` and `webgl`, and how the page is served. */
export interface PageOptions extends TabOptions {
  /** More of Chromium's command-line flags, which take a browser of their own. */
  readonly flags?: readonly string[];
  /** The path to serve under, such as "/some/where/". */
  readonly base?: string;
  /** Sent with every response, such as a Content-Security-Policy. */
  readonly headers?: Record<string, string>;
  /** More files to serve, by path without a leading slash. */
  readonly files?: Record<string, string | Uint8Array>;
  /** Paths that are answered with 404. */
  readonly missing?: RegExp;
  /** Called before the page loads, to use `evaluateOnNewDocument` and the like. */
  readonly beforeLoad?: (page: TestPage["page"]) => unknown;
}

/** Options for a page with a script of the test's own. */
export interface AppOptions<Data = undefined> extends PageOptions {
  /** The body's content, in place of one canvas that fills the viewport. The script gets the first canvas. */
  readonly html?: string;
  /** The script's third argument. It travels as JSON. */
  readonly data?: Data;
}

const bundles = new Map<string, Promise<Files>>();

function once(key: string, build: () => Promise<Files>): Promise<Files> {
  if (!bundles.has(key)) bundles.set(key, build());
  return bundles.get(key)!;
}

function importPath(file: string | URL): string {
  return JSON.stringify(file instanceof URL ? fileURLToPath(file) : file.replace(/^(?=\w[^:])/, "./"));
}

async function open<State>(site: Site, options: PageOptions, load: (tab: Tab, url: string) => Promise<unknown>) {
  const { files = {}, missing, base, headers } = options;
  const tab = await Tab.open(await sharedBrowser(options.flags), options);
  const server = await serve(async (path) => (missing?.test(path) ? undefined : (files[path] ?? site(path))), {
    base,
    headers,
  });
  const opened = new TestPage<State>(tab, server);
  if (TestRunner.getCurrentTest()) onTestFinished(() => opened.close());
  await options.beforeLoad?.(tab.page);
  await load(tab, server.url);
  return opened;
}

/** Serves the module `contents`, and keeps the value of `expression`, in which that module is `entry`. */
async function openEntry<State>(contents: string, expression: string, options: AppOptions<unknown>) {
  const stdin = { contents, resolveDir: fromRoot() };
  const files = new Map(await once(contents, () => bundle({ stdin, plugins: [sourcePlugin] })));
  files.set("page.css", "body { margin: 0 } #filling { position: fixed; inset: 0; width: 100%; height: 100% }");
  files.set(
    "index.html",
    `<!doctype html><html lang="en"><meta charset="utf-8"><title>Test</title>
    <meta name="viewport" content="width=device-width, initial-scale=1"><link rel="stylesheet" href="page.css">
    <body>${options.html ?? `<canvas id="filling"></canvas>`}</body></html>`,
  );
  return open<State>(siteWithAssets(files), options, async (tab, url) => {
    await tab.page.goto(url);
    await tab.page.evaluate(`import("${url}stdin.js").then(async (entry) => {
      globalThis.testState = await ${expression};
    })`);
    await tab.settle();
  });
}

/**
 * Runs a script in a new page, awaits it and settles. Rejects if the script does. The script is a function, or a file
 * (a URL, or a path from the checkout's root) that has one as its default export and may import anything.
 */
export function openApp<State = unknown, Data = undefined>(
  script: AppScript<State, Data> | string | URL,
  options: AppOptions<Data> = {},
): Promise<TestPage<State>> {
  const toolkit = `export * as toolkit from "gpui-canvas";`;
  const call = `(entry.toolkit, document.querySelector("canvas"), ${JSON.stringify(options.data)})`;
  return typeof script === "function"
    ? openEntry(toolkit, `(${script})${call}`, options)
    : openEntry(`${toolkit} export { default } from ${importPath(script)};`, `entry.default${call}`, options);
}

/** Loads any module in a new page, without the toolkit unless it imports that. Its exports are the page's state. */
export function openModule<Exports = unknown>(
  file: string | URL,
  options: Omit<AppOptions, "data"> = {},
): Promise<TestPage<Exports>> {
  return openEntry(`export * as module from ${importPath(file)};`, "entry.module", options);
}

/** Opens the gallery at a route such as "layout", by default at 1280 by 800, and waits until it has painted. */
export async function openGallery(route = "", options: PageOptions = {}): Promise<TestPage<undefined>> {
  const site = siteWithAssets(await once("gallery", bundleGallery));
  return open(site, { width: 1280, height: 800, ...options }, (tab, url) => tab.loadApp(url + routeHash(route)));
}
