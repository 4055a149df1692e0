import type { Bounds } from "gpui-canvas";
import type { KeyInput, Page } from "puppeteer";
import { expect, test } from "vitest";
import { ROUTES } from "../../demos/gallery/routes.js";
import { bundle } from "../../scripts/lib/bundle.mjs";
import { fromRoot } from "../../scripts/lib/paths.mjs";
import { censusOf, takeSnapshot } from "../gallery/heap-census.js";
import { findLeaks, type Weight } from "../gallery/leaks.js";
import { randomStep, type Step, seedOf, settings } from "../gallery/random-steps.js";
import { Random } from "../support/random.js";
import { openApp, openGallery, type TestPage } from "./harness.js";

const VIEWPORT = { width: 740, height: 480 };
/** The first round loads code and fonts and fills caches. What the others add is judged. */
const ROUNDS = settings.steps ? 5 : 3;
const STEPS = Math.ceil((settings.steps ?? 12) / ROUNDS);
/**
 * What a round may steadily add. No class may keep gaining instances. `wholeHeapBytes` includes compiled code, which
 * grows for many rounds, and like wasm it includes the bounded caches of text and pictures.
 */
const ALLOWANCE = {
  // With only two rises to judge by, chance plays a larger part.
  heldBytes: settings.steps ? 20_000 : 100_000,
  wholeHeapBytes: 2e6,
  wasmObjects: 5 + STEPS / 4,
  wasmBytes: 2e6,
  domNodes: 0,
  listeners: 0,
};

type Kind = keyof typeof ALLOWANCE;

const KEY_NAMES: Record<string, KeyInput> = {
  ctrl: "Control",
  up: "ArrowUp",
  down: "ArrowDown",
  left: "ArrowLeft",
  right: "ArrowRight",
  pageup: "PageUp",
  pagedown: "PageDown",
};

function keyName(key: string): KeyInput {
  return KEY_NAMES[key] ?? (key.replace(/^.(?=.)/, (first) => first.toUpperCase()) as KeyInput);
}

class Hands {
  private isPressing = false;

  constructor(private readonly page: Page) {}

  async perform(step: Step): Promise<void> {
    const { mouse, keyboard } = this.page;
    if (step.type === "click" || step.type === "drag") await this.release();
    if ("at" in step) await mouse.move(step.at.x, step.at.y);
    switch (step.type) {
      case "click":
        return this.holding(step.modifier ? [step.modifier] : [], () =>
          mouse.click(step.at.x, step.at.y, { button: step.button, count: step.count }),
        );
      case "drag":
        await mouse.down();
        this.isPressing = true;
        await mouse.move(step.to.x, step.to.y, { steps: 2 });
        return step.release ? this.release() : undefined;
      case "wheel":
        return mouse.wheel({ deltaX: step.delta.x, deltaY: step.delta.y });
      case "press": {
        const keys = step.keys.split("-");
        return this.holding(keys.slice(0, -1), () => keyboard.press(keyName(keys.at(-1)!)));
      }
      case "text":
        return keyboard.sendCharacter(step.text);
      case "resize":
        return this.page.setViewport({ width: step.width, height: step.height, deviceScaleFactor: step.scale });
    }
  }

  async release(): Promise<void> {
    if (this.isPressing) await this.page.mouse.up();
    this.isPressing = false;
  }

  private async holding(modifiers: string[], action: () => Promise<void>): Promise<void> {
    for (const modifier of modifiers) await this.page.keyboard.down(keyName(modifier));
    await action();
    for (const modifier of modifiers) await this.page.keyboard.up(keyName(modifier));
  }
}

function controlsOf(page: Page): Promise<Bounds[]> {
  return page.$$eval(":is([role=main], [role=dialog], [role=menu]) :is([role], input, textarea)", (elements) =>
    elements
      .map((element) => element.getBoundingClientRect().toJSON() as DOMRect)
      .filter(
        (box) => box.width > 0 && box.x >= 0 && box.y >= 0 && box.right <= innerWidth && box.bottom <= innerHeight,
      ),
  );
}

async function show(gallery: TestPage, name: string): Promise<void> {
  const title = ROUTES.find((route) => route.name === name)?.title;
  const shown = title ? `[role=region][aria-label="${title}"]` : "[role=alert] ::-p-text(There is no page)";
  await gallery.page.evaluate((hash) => location.replace(hash), `#/${name}`);
  // A handle that is kept would keep the page's elements alive.
  await (await gallery.page.waitForSelector(shown))?.dispose();
}

async function leave(gallery: TestPage): Promise<void> {
  await show(gallery, "nowhere");
  // A round may switch these, and the next would switch them back.
  const switched =
    '[aria-label="Frame times"][aria-pressed=true], [aria-label="Light theme"], [aria-label="Close the inspector"]';
  await gallery.page.$$eval(switched, (buttons) => {
    for (const button of buttons) (button as HTMLElement).click();
  });
}

async function weigh(gallery: TestPage): Promise<Weight<Kind>> {
  await gallery.settle();
  const session = await gallery.page.createCDPSession();
  for (let pass = 0; pass < 2; pass++) await session.send("HeapProfiler.collectGarbage");
  const { usedSize, backingStorageSize } = await session.send("Runtime.getHeapUsage");
  const { nodes: domNodes, jsEventListeners: listeners } = await session.send("Memory.getDOMCounters");
  const { bytes: heldBytes, classes } = censusOf(await takeSnapshot(session));
  await session.detach();
  const { objects, bytes } = (await gallery.page.evaluate("wasmUse()")) as { objects: number; bytes: number };
  const wholeHeapBytes = usedSize + backingStorageSize;
  const totals = { heldBytes, wholeHeapBytes, wasmObjects: objects, wasmBytes: bytes, domNodes, listeners };
  if (settings.steps) console.log(totals);
  return { totals, classes };
}

async function prepare(page: Page): Promise<void> {
  // Links that the run happens to click lead nowhere.
  const contents = `import { watchWasm } from "./bench/pages/wasm-watch.js";
    Object.assign(globalThis, { wasmUse: watchWasm(), open: () => null });`;
  const [script] = (await bundle({ stdin: { contents, resolveDir: fromRoot() }, format: "iife" })).values();
  await page.evaluateOnNewDocument(Buffer.from(script).toString());
  const session = await page.createCDPSession();
  await session.send("Page.setDownloadBehavior", { behavior: "deny" });
}

test(
  "random clicks, keys, wheels and resizes on every page raise no error, and memory levels off",
  async () => {
    const gallery = await openGallery("nowhere", { ...VIEWPORT, beforeLoad: prepare });
    const { page } = gallery;
    // A sideways wheel that nothing takes is the browser's swipe back, which must not lead out of the gallery.
    await (await page.createCDPSession()).send("Page.resetNavigationHistory");
    const hands = new Hands(page);
    const playRound = async (): Promise<Weight<Kind>> => {
      for (const name of settings.pages) {
        await show(gallery, name);
        // Each round draws the same numbers, so that what it adds is a leak and not a font or a string that is new.
        const random = new Random(seedOf(name));
        const steps: Step[] = [];
        while (steps.length < STEPS) {
          const own = new Random(random.int(0, 2 ** 31));
          steps.push(randomStep(own, page.viewport()!, await controlsOf(page)));
          await hands.perform(steps.at(-1)!);
        }
        await hands.release();
        await page.setViewport(VIEWPORT);
        // A dialog would hide the next page, and so would the list of pages.
        for (let layer = 0; layer < 2; layer++) await page.keyboard.press("Escape");
        await page.$$eval("[aria-label=Pages][aria-expanded=true]", (all) => (all[0] as HTMLElement)?.click());
        expect.soft(gallery.errors.splice(0), `${name} after ${JSON.stringify(steps)}`).toEqual([]);
      }
      await leave(gallery);
      const weight = await weigh(gallery);
      expect(weight.totals.wasmObjects).toBeGreaterThan(0);
      expect(weight.classes.get("Gallery")?.instances).toBe(1);
      return weight;
    };

    expect.soft(await findLeaks(playRound, ROUNDS, ALLOWANCE)).toEqual([]);
    expect(gallery.errors).toEqual([]);
    expect(gallery.requests.filter((url) => !url.startsWith(gallery.url))).toEqual([]);
  },
  120_000 + settings.pages.length * ROUNDS * STEPS * 4000,
);

test("planted leaks are found, and bounded growth is not taken for one", async () => {
  const app = await openApp(
    ({ div, mount }, canvas) => {
      class Leaked {}
      class Uneven {}
      class Link {
        constructor(readonly next: Link | undefined) {}
      }
      class Cached {}
      class Pooled {}
      class Shared {}
      class GlyphCache {
        readonly entries: Cached[] = [];
      }
      class View {
        render = () => div();
      }
      const kept: unknown[] = [];
      const cache = new GlyphCache();
      const pool: Pooled[] = [];
      const holders: Shared[] = new Array(20).fill(new Shared());
      let chain: Link | undefined;
      let round = 0;
      return mount(canvas, (_window, cx) => cx.new(() => new View())).then((cx) => () => {
        round++;
        kept.push(new Leaked(), new ArrayBuffer(150_000), document.createElement("p"));
        kept.push(...Array.from({ length: 1 + (round % 2) }, () => new Uneven()));
        chain = new Link(chain);
        addEventListener("online", () => round);
        // An entity that nobody releases.
        cx.new(() => new View());

        cache.entries.push(new Cached());
        if (pool.length < 4) pool.push(new Pooled());
        // As when a box gets an equal style anew, because the shared one was evicted.
        holders[round] = new Shared();
      });
    },
    { beforeLoad: prepare },
  );
  const playRound = async (): Promise<Weight<Kind>> => {
    await app.evaluate((play) => play());
    return weigh(app);
  };
  const leaks = await findLeaks(playRound, 3, ALLOWANCE);
  const names = leaks.map((leak) => leak.split(":")[0]);
  expect(names).toEqual(
    expect.arrayContaining(["Leaked", "Uneven", "Link", "View", "heldBytes", "domNodes", "listeners"]),
  );
  expect(names.filter((name) => ["Cached", "Pooled", "Shared"].includes(name))).toEqual([]);
  expect(leaks).toContainEqual(expect.stringMatching(/^Leaked: 1, 2, 3, 4, 5, 6, 7; held by Array/));
});
