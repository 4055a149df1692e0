// The gallery in Firefox: `npm run test:firefox`. Leaves a screenshot of every page in .cache/firefox/.
import assert from "node:assert/strict";
import { existsSync, mkdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { after, afterEach, before, describe, it } from "node:test";
import { setTimeout as sleep } from "node:timers/promises";
import { PNG } from "pngjs";
import puppeteer from "puppeteer";
import { siteWithAssets } from "../../scripts/lib/bundle.mjs";
import { ensureAssets } from "../../scripts/lib/ensure-assets.mjs";
import { bundleGallery, galleryPageNames } from "../../scripts/lib/gallery.mjs";
import { fromRoot } from "../../scripts/lib/paths.mjs";
import { serve } from "../../scripts/lib/server.mjs";
import { Tab } from "../../scripts/lib/tab.mjs";

const SCREENSHOTS = fromRoot(".cache/firefox");
/** The part of the viewport that a page fills, less the scrollbar. */
const CONTENT = { x: 230, y: 50, width: 750, height: 650 };

function findFirefox() {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const usual = ["firefox-esr", "firefox"].flatMap((name) => folders.map((folder) => join(folder, name)));
  const found = (process.env.FIREFOX_PATH ? [process.env.FIREFOX_PATH] : usual).find((path) => existsSync(path));
  if (!found) throw new Error("No Firefox found. Install firefox-esr, or set FIREFOX_PATH to a Firefox.");
  return found;
}

describe("the gallery in Firefox", () => {
  let server;
  let browser;
  let tab;
  let page;

  const labelled = (label) => `[aria-label="${label}"]`;
  const until = (condition, ...args) => page.waitForFunction(condition, { polling: 50 }, ...args);
  const untilFocused = (selector) => until((wanted) => document.activeElement.matches(wanted), selector);
  const untilValue = (value) => until((wanted) => document.activeElement.value === wanted, value);
  const boxOf = (selector) => page.$eval(selector, (element) => element.getBoundingClientRect().toJSON());

  async function show(route) {
    await page.evaluate((hash) => location.assign(hash), `#/${route}`);
    await until((hash) => {
      const region = document.querySelector("[role=main] [role=region]");
      return location.hash === hash && region?.ariaLabel === document.title.split(" · ")[0];
    }, `#/${route}`);
  }

  async function click(selector) {
    await page.waitForSelector(selector);
    const { x, y, width, height } = await boxOf(selector);
    await page.mouse.click(x + width / 2, y + height / 2);
  }

  async function pressWith(modifier, key) {
    await page.keyboard.down(modifier);
    await page.keyboard.press(key);
    await page.keyboard.up(modifier);
  }

  /** Waits for the fonts and pictures that are being fetched, and decodes what is then shown. */
  async function screenshot(name) {
    for (let seen = -1; seen !== tab.requests.length; await sleep(250)) seen = tab.requests.length;
    return PNG.sync.read(Buffer.from(await page.screenshot({ path: join(SCREENSHOTS, `${name}.png`) })));
  }

  before(async () => {
    mkdirSync(SCREENSHOTS, { recursive: true });
    await ensureAssets();
    server = await serve(siteWithAssets(await bundleGallery({ production: true })));
    browser = await puppeteer.launch({ browser: "firefox", executablePath: findFirefox(), timeout: 120_000 });
    page = await browser.newPage();
    page.setDefaultTimeout(60_000);
    tab = new Tab(page);
    await page.setViewport({ width: 1000, height: 700 });
    await page.goto(server.url);
  });

  after(() => Promise.all([browser?.close(), server?.close()]));

  afterEach(() => {
    assert.deepEqual(tab.errors.splice(0), []);
    assert.deepEqual(
      tab.requests.splice(0).filter((url) => !url.startsWith(server.url)),
      [],
    );
  });

  for (const route of galleryPageNames()) {
    it(`paints ${route}`, async () => {
      await show(route);
      const content = new PNG(CONTENT);
      PNG.bitblt(await screenshot(route), content, CONTENT.x, CONTENT.y, CONTENT.width, CONTENT.height, 0, 0);
      assert(new Set(content.data).size > 32, "The page shows no text.");
    });
  }

  it("types, edits and undoes in a field", async () => {
    await show("input");
    await click(labelled("Search"));
    await untilFocused(labelled("Search"));
    await page.keyboard.type("plum jam");
    await untilValue("plum jam");
    for (const key of ["Backspace", "Home", "Delete"]) await page.keyboard.press(key);
    await page.keyboard.type("é");
    await untilValue("élum ja");
    await pressWith("Control", "z");
    await untilValue("lum ja");
    await screenshot("typing");
  });

  it("cuts and pastes", async () => {
    await show("input");
    await click(labelled("Search"));
    await pressWith("Control", "a");
    await page.keyboard.type("fig");
    for (const key of ["a", "x"]) await pressWith("Control", key);
    await untilValue("");
    for (const key of ["v", "v"]) await pressWith("Control", key);
    await untilValue("figfig");
  });

  it("moves the focus with Tab and Shift+Tab, and presses with Enter", async () => {
    await show("text");
    await click(labelled("Search pages"));
    await untilFocused(labelled("Search pages"));
    await pressWith("Shift", "Tab");
    await untilFocused(labelled("Dark theme"));
    for (let presses = 0; presses < 2; presses++) await page.keyboard.press("Tab");
    await untilFocused("[role=link]");
    await page.keyboard.press("ArrowUp");
    await page.keyboard.press("Enter");
    await page.waitForSelector(`[role=region]${labelled("Layout")}`);
  });

  it("scrolls by as much as the wheel turns", async () => {
    await show("layout");
    const heading = "[role=main] [role=heading]";
    const { y } = await boxOf(heading);
    await page.mouse.move(240, 300);
    await page.mouse.wheel({ deltaY: 30 });
    await until((selector, top) => document.querySelector(selector).getBoundingClientRect().y === top, heading, y - 30);
  });

  it("switches the theme on a click", async () => {
    await click(labelled("Dark theme"));
    await page.waitForSelector(labelled("Light theme"));
    const { data } = await screenshot("dark");
    assert(data[1] < 60, "The top bar is still light.");
  });
});
