import { existsSync } from "node:fs";
import { PNG } from "pngjs";
import { bundle, siteWithAssets } from "../../scripts/lib/bundle.mjs";
import { fromRoot } from "../../scripts/lib/paths.mjs";
import { serve } from "../../scripts/lib/server.mjs";
import { Tab } from "../../scripts/lib/tab.mjs";
import { frameTimes } from "./profile.mjs";
import { Wheel } from "./wheel.mjs";

/** The `alias` for a page of Glide Data Grid, which does not support React 19. */
export const REACT_18 = Object.fromEntries(
  ["react", "react-dom"].map((name) => [name, `./bench/node_modules/${name}-18`]),
);

/** The frame that `showSharedFrame` jumps to. */
export const SHOWN_FRAME = 777;

const TIMELINE = ["devtools.timeline", "disabled-by-default-devtools.timeline"];
/** A few events a frame, so that tracing adds next to nothing to the frames' cost. */
const FRAME_STARTS = ["disabled-by-default-devtools.timeline.frame"];

const HTML = `<!doctype html><html lang="en"><meta charset="utf-8"><title>Benchmark</title>
<style>
  html, body, #root { margin: 0; width: 100%; height: 100%; overflow: hidden; background: #fff }
  #root > canvas { display: block; width: 100%; height: 100% }
</style>
STYLES<script type="module" src="stdin.js"></script><div id="root"></div></html>`;

/** A production build of a page, with the driver around it. */
async function build({ page, params = {}, alias }, minify) {
  if (!existsSync(fromRoot("bench/pages", page))) throw new Error(`bench/pages/${page} does not exist.`);
  const contents = `import { drive } from "./driver.js"; import setUp from "./${page}";
    drive(setUp, ${JSON.stringify(params)});`;
  const files = await bundle({
    stdin: { contents, resolveDir: fromRoot("bench/pages") },
    define: { "process.env.NODE_ENV": '"production"' },
    jsx: "automatic",
    alias,
    minify,
  });
  const styles = files.has("stdin.css") ? '<link rel="stylesheet" href="stdin.css">' : "";
  return files.set("index.html", HTML.replace("STYLES", styles));
}

/** One page of a scene, built and served. */
export class Contender {
  #wheel;
  #isWarm = false;

  static async serve(name, spec, { minify }) {
    const files = await build(spec, minify);
    return new Contender(name, spec, files, await serve(siteWithAssets(new Map([...files, ...(spec.files ?? [])]))));
  }

  constructor(name, spec, files, server) {
    this.name = name;
    this.spec = spec;
    this.files = files;
    this.server = server;
  }

  /** Loads the page in a fresh profile. Resolves to the milliseconds from navigation to its first frame. */
  async load(browser) {
    await this.unload();
    this.tab = await Tab.open(browser, { width: 1280, height: 800, ...this.spec.viewport });
    await this.tab.page.goto(this.server.url);
    const readyAt = await this.call("ready");
    this.session = await this.tab.page.createCDPSession();
    await this.session.send("Performance.enable", { timeDomain: "threadTicks" });
    return readyAt;
  }

  /** Calls a method of the page's driver. Throws if anything has gone wrong in the page. */
  async call(method, ...args) {
    const result = await this.tab.page
      .evaluate((name, list) => globalThis.driver[name](...list), method, args)
      .catch((error) => this.tab.errors.push(error.message));
    if (this.tab.errors.length > 0) throw new Error(`${this.name}: ${this.tab.errors.slice(0, 3).join("\n")}`);
    return result;
  }

  /** From now on, frames come from turns of the wheel and not from the page's `step`. */
  async attachWheel(scroll) {
    this.#wheel = new Wheel(this, scroll);
    await this.#wheel.rewind();
  }

  /** Goes to the frame that every contender's screenshot shows. Resolves to the offset of a page with a wheel. */
  async showSharedFrame() {
    if (!this.#wheel) return this.call("show", SHOWN_FRAME);
    await this.#wheel.rewind();
    return (await this.#wheel.run(3)).offset;
  }

  #runFrames(minFrames, minMilliseconds) {
    return this.#wheel?.run(minFrames, minMilliseconds) ?? this.call("run", minFrames, minMilliseconds);
  }

  /**
   * Runs at least so many frames, for at least so long. Resolves to the main thread's CPU `milliseconds` per frame,
   * the number of `frames`, and how many of them `worked` on new content.
   */
  async run(minFrames, minMilliseconds = 0) {
    const before = await this.#taskSeconds();
    const { frames, worked } = await this.#runFrames(minFrames, minMilliseconds);
    return { milliseconds: (((await this.#taskSeconds()) - before) * 1000) / frames, frames, worked };
  }

  /** Runs frames that are not measured: half as many in a page that has been warmed up before. */
  async warmUp(minFrames, minMilliseconds) {
    const share = this.#isWarm ? 0.5 : 1;
    await this.#runFrames(share * minFrames, share * minMilliseconds);
    this.#isWarm = true;
  }

  /**
   * As `run`, with the CPU milliseconds of each frame as `frameTimes`. It follows `leadIn` without a pause, in which a
   * library could catch up on work that it has put off.
   */
  async runTraced(minFrames, minMilliseconds, leadIn) {
    let measured;
    const events = await this.trace(async () => {
      await leadIn();
      await this.tab.page.evaluate(() => void performance.mark("measured"));
      measured = await this.run(minFrames, minMilliseconds);
    }, FRAME_STARTS);
    const start = events.find(({ name }) => name === "measured").ts;
    const times = frameTimes(events.filter(({ ts }) => ts >= start));
    if (times.length < 0.9 * measured.frames - 1) {
      throw new Error(`The trace of ${this.name} has ${times.length} of its ${measured.frames} frames.`);
    }
    return { ...measured, frameTimes: times };
  }

  async #taskSeconds() {
    const { metrics } = await this.session.send("Performance.getMetrics");
    return metrics.find(({ name }) => name === "TaskDuration").value;
  }

  /** Runs frames under the sampling profiler. */
  async profile(frames) {
    await this.session.send("Profiler.enable");
    await this.session.send("Profiler.setSamplingInterval", { interval: 200 });
    await this.session.send("Profiler.start");
    await this.#runFrames(frames, 0);
    return (await this.session.send("Profiler.stop")).profile;
  }

  /** The events of the page's main thread in the browser's own trace, while `during` runs. */
  async trace(during, categories = TIMELINE) {
    const { page } = this.tab;
    await page.tracing.start({ categories: ["-*", "blink.user_timing", ...categories] });
    let trace;
    try {
      await page.evaluate(() => void performance.mark("main thread"));
      await during();
    } finally {
      trace = await page.tracing.stop();
    }
    const { traceEvents } = JSON.parse(Buffer.from(trace).toString());
    const main = traceEvents.find(({ name }) => name === "main thread");
    return traceEvents.filter(({ pid, tid }) => pid === main.pid && tid === main.tid);
  }

  /** Bytes of JavaScript objects and array buffers that survive garbage collection. */
  async heapBytes() {
    for (let pass = 0; pass < 2; pass++) await this.session.send("HeapProfiler.collectGarbage");
    const { usedSize, backingStorageSize } = await this.session.send("Runtime.getHeapUsage");
    return usedSize + backingStorageSize;
  }

  /** The page once it has come to rest: `width`, `height`, RGBA `data`, and the `png` file. */
  async screenshot() {
    await this.tab.settle();
    const png = await this.tab.page.screenshot({ captureBeyondViewport: false });
    return { ...PNG.sync.read(Buffer.from(png)), png };
  }

  async unload() {
    await this.tab?.close();
    this.tab = undefined;
  }

  async close() {
    await Promise.all([this.unload(), this.server.close()]);
  }
}
