import { launchChromium } from "../../scripts/lib/chromium.mjs";
import { Contender } from "./contender.mjs";

/** All of a spec that decides what is loaded. */
const keyOf = (name, { page, params, viewport }) => JSON.stringify([name, page, params, viewport]);

/** The browsers and the loaded pages, which outlive a scene. */
export class Stage {
  #browsers = new Map();
  #contenders = new Map();

  /** A browser for each pixel ratio, because DevTools divides wheel deltas by a ratio that is only emulated. */
  browser(scale = 1) {
    // Without hinting, the browser's text is as wide as Skia's, so the screenshots can be compared.
    const flags = ["--font-render-hinting=none", ...(scale === 1 ? [] : [`--force-device-scale-factor=${scale}`])];
    if (!this.#browsers.has(scale)) this.#browsers.set(scale, launchChromium(flags));
    return this.#browsers.get(scale);
  }

  /** A loaded contender. A page that the wheel scrolls is the same at every speed, so it is used again. */
  async open(name, spec, { minify }) {
    const key = keyOf(name, spec);
    let contender = this.#contenders.get(key);
    try {
      if (!contender) {
        contender = await Contender.serve(name, spec, { minify });
        this.#contenders.set(key, contender);
        await contender.load(await this.browser(spec.viewport?.scale));
        await contender.tab.settle();
      }
      if (spec.wheel) await contender.attachWheel(spec.wheel);
      return contender;
    } catch (error) {
      this.#contenders.delete(key);
      await contender?.close();
      throw error;
    }
  }

  /** Closes every page that these specs, by contender name, cannot use again. */
  async keepOnly(specs) {
    const kept = Object.entries(specs).flatMap(([name, spec]) => (spec.wheel ? keyOf(name, spec) : []));
    for (const [key, contender] of this.#contenders) {
      if (kept.includes(key)) continue;
      this.#contenders.delete(key);
      await contender.close();
    }
  }

  async close() {
    await this.keepOnly({});
    for (const browser of this.#browsers.values()) await (await browser).close();
  }
}
