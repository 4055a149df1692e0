import axe from "axe-core";
import type { Page } from "puppeteer";
import type { Tab } from "../../../scripts/lib/tab.mjs";
import { leftOpen } from "./browser.js";
import { Picture, type Rgba } from "./picture.js";

/** A rule of axe-core that the page breaks. */
export interface Violation {
  readonly id: string;
  readonly impact: string;
  readonly help: string;
  /** The start of each offending element's HTML. */
  readonly nodes: string[];
}

/** An open page. `State` is what its script returned, which stays in the page for {@link TestPage.evaluate}. */
export class TestPage<State = unknown> {
  /** Puppeteer's page, for `mouse`, `keyboard`, `touchscreen` and all else. */
  readonly page: Page;
  /** Uncaught errors, unhandled rejections, `console.error` messages and failed requests. */
  readonly errors: string[];
  /** `console.warn` messages. */
  readonly warnings: string[];
  /** The URL of every request, `data:` and `blob:` aside. */
  readonly requests: string[];
  /** Where the page is served, ending in a slash. */
  readonly url: string;

  constructor(
    private readonly tab: Tab,
    private readonly server: { url: string; close(): Promise<void> },
  ) {
    this.page = tab.page;
    this.errors = tab.errors;
    this.warnings = tab.warnings;
    this.requests = tab.requests;
    this.url = server.url;
    leftOpen.add(this);
  }

  /** Runs a function in the page. It can use only its parameters; those and its result travel as JSON. */
  async evaluate<Args extends unknown[], Result>(
    run: (state: State, ...args: Args) => Result,
    ...args: Args
  ): Promise<Awaited<Result>> {
    const list = args.map((arg) => JSON.stringify(arg) ?? "undefined").join();
    return (await this.page.evaluate(`(${run})(globalThis.testState, ${list})`)) as Awaited<Result>;
  }

  /** Waits until nothing loads and no frame is asked for. False if it still draws after `maxFrames` frames. */
  settle(maxFrames?: number): Promise<boolean> {
    return this.tab.settle(maxFrames);
  }

  /** How many animation-frame callbacks have run. */
  frames(): Promise<number> {
    return this.tab.frames();
  }

  /** The kinds of canvas context that the page was given, such as "webgl2" and "2d". */
  contexts(): Promise<string[]> {
    return this.tab.contexts();
  }

  /** Goes to a gallery page without reloading, and settles. */
  async navigate(route: string): Promise<void> {
    await this.page.evaluate((hash) => location.assign(hash), routeHash(route));
    await this.settle();
  }

  /** What the viewport shows now. Also written to `path`, if given. */
  async screenshot(path?: `${string}.png`): Promise<Picture> {
    return new Picture(await this.page.screenshot({ path, captureBeyondViewport: false, optimizeForSpeed: true }));
  }

  /** The colour at a point of the viewport, in CSS pixels. To read many, take a screenshot. */
  async pixel(x: number, y: number): Promise<Rgba> {
    const scale = this.page.viewport()?.deviceScaleFactor ?? 1;
    return (await this.screenshot()).pixel(x * scale, y * scale);
  }

  /** What axe-core finds of the given impacts. */
  async axe(impacts: readonly string[] = ["serious", "critical"]): Promise<Violation[]> {
    await this.page.evaluate(axe.source);
    const found = (await this.page.evaluate(
      `axe.run({ resultTypes: ["violations"] }).then((results) => results.violations)`,
    )) as axe.Result[];
    return found
      .map(({ id, impact, help, nodes }) => ({ id, impact: impact ?? "", help, nodes: nodes.map(({ html }) => html) }))
      .filter(({ impact }) => impacts.includes(impact));
  }

  /** Happens by itself after the test that opened the page, or after the file if a hook did. */
  async close(): Promise<void> {
    if (!leftOpen.delete(this)) return;
    await Promise.all([this.tab.close(), this.server.close()]);
  }
}

/** Accepts "layout", "/layout" and "#/layout". */
export function routeHash(route: string): string {
  return route.replace(/^#?\/?/, "#/");
}
