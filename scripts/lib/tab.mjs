import { setTimeout as sleep } from "node:timers/promises";

/**
 * @typedef {object} TabOptions
 * @property {number} [width] Of the viewport, in CSS pixels; 800 by default.
 * @property {number} [height] 600 by default.
 * @property {number} [scale] Device pixels to a CSS pixel; 1 by default.
 * @property {"light" | "dark"} [colorScheme]
 * @property {boolean} [reducedMotion]
 * @property {boolean} [touch]
 * @property {boolean} [webgl] False makes every request for a WebGL context fail.
 */

/** @typedef {{ frames: number, decoding: number, contexts: string[], nextFrame(): Promise<number> }} Probe */
/** @typedef {typeof globalThis & { tabProbe: Probe }} ProbedGlobal */

/**
 * Runs in the page before its own scripts, to count frames and pending decodes, and note the canvas contexts that it asks for.
 * @param {boolean} webgl
 */
function installProbe(webgl) {
  const requestFrame = requestAnimationFrame.bind(window);
  /** @type {Probe} */
  const probe = { frames: 0, decoding: 0, contexts: [], nextFrame: () => new Promise(requestFrame) };
  Object.assign(globalThis, { tabProbe: probe });
  window.requestAnimationFrame = (callback) =>
    requestFrame((time) => {
      probe.frames++;
      callback(time);
    });
  window.Worker = class extends Worker {
    constructor(/** @type {string | URL} */ url, /** @type {WorkerOptions | undefined} */ options) {
      super(url, options);
      if (!String(url).includes("image.worker")) return;
      let pending = 0;
      const count = (/** @type {number} */ change) => {
        pending += change;
        probe.decoding += change;
      };
      this.addEventListener("message", () => count(-1));
      this.postMessage = (message) => {
        super.postMessage(message);
        count(1);
      };
      this.terminate = () => {
        super.terminate();
        count(-pending);
      };
    }
  };
  for (const { prototype } of [HTMLCanvasElement, OffscreenCanvas]) {
    const original = prototype.getContext;
    Object.assign(prototype, {
      getContext(/** @type {string} */ kind, /** @type {unknown} */ settings) {
        const context = !webgl && kind.includes("webgl") ? null : Reflect.apply(original, this, [kind, settings]);
        if (context && !probe.contexts.includes(kind)) probe.contexts.push(kind);
        return context;
      },
    });
  }
}

/** A page in a browser profile of its own, which records what goes wrong in it. */
export class Tab {
  /** Uncaught errors, unhandled rejections, `console.error` messages and failed requests. @type {string[]} */
  errors = [];
  /** `console.warn` messages. @type {string[]} */
  warnings = [];
  /** The URL of every request, `data:` and `blob:` aside. @type {string[]} */
  requests = [];
  /** @type {Set<import("puppeteer").HTTPRequest>} */
  #loading = new Set();

  /**
   * @param {import("puppeteer").Browser} browser
   * @param {TabOptions} [options]
   */
  static async open(browser, options = {}) {
    const { width = 800, height = 600, scale = 1, colorScheme = "light", touch = false, webgl = true } = options;
    const page = await (await browser.createBrowserContext()).newPage();
    page.setDefaultTimeout(60_000);
    await page.setViewport({ width, height, deviceScaleFactor: scale, hasTouch: touch });
    await page.emulateMediaFeatures([
      { name: "prefers-color-scheme", value: colorScheme },
      { name: "prefers-reduced-motion", value: options.reducedMotion ? "reduce" : "no-preference" },
    ]);
    await page.evaluateOnNewDocument(installProbe, webgl);
    return new Tab(page);
  }

  /** @param {import("puppeteer").Page} page */
  constructor(page) {
    this.page = page;
    page.on("pageerror", (error) => this.errors.push((error instanceof Error && error.stack) || String(error)));
    page.on("error", (error) => this.errors.push(String(error)));
    page.on("console", (message) => {
      // The browser asks for this by itself, of pages that name no icon.
      if (message.location().url?.endsWith("/favicon.ico")) return;
      if (message.type() === "error") this.errors.push(`${message.text()} (${message.location().url})`);
      if (message.type() === "warn") this.warnings.push(message.text());
    });
    page.on("request", (request) => {
      if (/^(data|blob):/.test(request.url())) return;
      this.requests.push(request.url());
      // The end of a worker script's request is reported to the worker, not to the page.
      if (!request.url().endsWith(".worker.js")) this.#loading.add(request);
    });
    page.on("requestfinished", (request) => this.#loading.delete(request));
    page.on("requestfailed", (request) => this.#loading.delete(request));
  }

  /** How many animation-frame callbacks of the page have run. */
  frames() {
    return this.page.evaluate(() => /** @type {ProbedGlobal} */ (globalThis).tabProbe.frames);
  }

  /** The kinds of canvas context that the page was given, such as "webgl2" and "2d". */
  contexts() {
    return this.page.evaluate(() => /** @type {ProbedGlobal} */ (globalThis).tabProbe.contexts);
  }

  /**
   * Waits until nothing is loading and the page has stopped asking for frames. Resolves to false if it is still
   * drawing after `maxFrames` frames, as an endless animation is.
   */
  async settle(maxFrames = 40) {
    const deadline = Date.now() + 60_000;
    for (let frame = 0, quiet = 0, last = ""; frame < maxFrames; frame++) {
      while (this.#loading.size > 0) {
        if (Date.now() > deadline) throw new Error(`Still loading ${[...this.#loading].map((each) => each.url())}`);
        await sleep(10);
      }
      const frames = await this.page.evaluate(async () => {
        const { tabProbe } = /** @type {ProbedGlobal} */ (globalThis);
        do await tabProbe.nextFrame();
        while (tabProbe.decoding > 0);
        return tabProbe.frames;
      });
      const activity = `${frames} ${this.requests.length}`;
      quiet = activity === last ? quiet + 1 : 0;
      last = activity;
      if (quiet === 3) return true;
    }
    return false;
  }

  /**
   * Loads a page that mounts an app by itself, and waits until that has painted.
   * @param {string} url
   */
  async loadApp(url) {
    await this.page.goto(url);
    const deadline = Date.now() + 60_000;
    while ((await this.contexts()).length === 0) {
      if (this.errors.length > 0 || Date.now() > deadline) {
        throw new Error([`Nothing was painted at ${url}`, ...this.errors].join("\n"));
      }
      await sleep(25);
    }
    await this.settle();
  }

  close() {
    return this.page.browserContext().close();
  }
}
