import type { ElementHandle } from "puppeteer";
import { expect, onTestFinished, test } from "vitest";
import { siteWithAssets } from "../../scripts/lib/bundle.mjs";
import { bundleGallery } from "../../scripts/lib/gallery.mjs";
import { serve } from "../../scripts/lib/server.mjs";
import { Tab } from "../../scripts/lib/tab.mjs";
import { openGallery, type TestPage } from "./harness.js";
import { sharedBrowser } from "./support/browser.js";
import { TestPage as OpenPage } from "./support/test-page.js";

const DESKTOP = { width: 900, height: 600, reducedMotion: true };
const PATIENCE = { timeout: 30_000 };

const selector = (role: string, name: string): string => `::-p-aria([name="${name}"][role="${role}"])`;

async function find({ page }: TestPage, role: string, name: string): Promise<ElementHandle> {
  return (await page.waitForSelector(selector(role, name), PATIENCE))!;
}

async function expectGone({ page }: TestPage, role: string, name: string): Promise<void> {
  await expect.poll(async () => (await page.$$(selector(role, name))).length, PATIENCE).toBe(0);
}

async function click(gallery: TestPage, role: string, name: string): Promise<void> {
  await (await find(gallery, role, name)).click();
}

async function tabTo(gallery: TestPage, role: string, name: string): Promise<void> {
  const target = await find(gallery, role, name);
  for (let presses = 0; presses < 10; presses++) {
    await gallery.page.keyboard.press("Tab");
    await gallery.settle();
    if (await target.evaluate((element) => element.matches(":focus"))) return;
  }
  throw new Error(`Tab does not reach the ${role} "${name}"`);
}

function links({ page }: TestPage): Promise<(string | null)[]> {
  return page.$$eval("[role=navigation] [role=link]", (all) => all.map((link) => link.textContent));
}

/** Of the top bar, from 0 to 255. */
async function brightness(gallery: TestPage): Promise<number> {
  return (await gallery.pixel(200, 4))[1];
}

test("by pointer: links, history, search, source, theme and frame times", async () => {
  const gallery = await openGallery("", DESKTOP);
  await click(gallery, "link", "State");
  await find(gallery, "region", "State");
  expect(gallery.page.url()).toBe(`${gallery.url}#/state`);
  await gallery.page.goBack();
  await find(gallery, "region", "Layout");

  await click(gallery, "textbox", "Search pages");
  await gallery.page.keyboard.type("inp");
  await expect.poll(() => links(gallery), PATIENCE).toEqual(["Input"]);
  await click(gallery, "link", "Input");

  await click(gallery, "button", "Source of Single lines");
  const source = await find(gallery, "region", "Source of Single lines");
  expect(await source.evaluate((region) => region.textContent)).toContain("export class Basics");
  await click(gallery, "button", "Source of Single lines");
  await expectGone(gallery, "region", "Source of Single lines");

  expect(await brightness(gallery)).toBeGreaterThan(200);
  await click(gallery, "button", "Dark theme");
  await find(gallery, "button", "Light theme");
  expect(await brightness(gallery)).toBeLessThan(60);

  await click(gallery, "button", "Frame times");
  const meter = await find(gallery, "group", "Frame times");
  expect(await meter.evaluate((group) => group.textContent)).toMatch(/median\s*\d+\.\d ms\s*worst\s*\d+\.\d ms/);
  expect(await gallery.axe()).toEqual([]);
  await click(gallery, "button", "Frame times");
  await expectGone(gallery, "group", "Frame times");
  expect([...gallery.errors, ...gallery.warnings]).toEqual([]);
});

test("by keyboard alone: frame times, theme, search and source", async () => {
  const gallery = await openGallery("", DESKTOP);
  const { keyboard } = gallery.page;
  await tabTo(gallery, "button", "Frame times");
  await keyboard.press("Space");
  await find(gallery, "group", "Frame times");
  await tabTo(gallery, "button", "Dark theme");
  await keyboard.press("Enter");
  await find(gallery, "button", "Light theme");

  const secondary = process.platform === "darwin" ? "Meta" : "Control";
  await keyboard.down(secondary);
  await keyboard.press("/");
  await keyboard.up(secondary);
  await keyboard.type("inp");
  await keyboard.press("Enter");
  await tabTo(gallery, "button", "Source of Single lines");
  await keyboard.press("Enter");
  await tabTo(gallery, "region", "Source of Single lines");
  expect([...gallery.errors, ...gallery.warnings]).toEqual([]);
});

test("by touch at phone width, where the sidebar gives way to a button", async () => {
  const gallery = await openGallery("", { width: 360, height: 640, touch: true, reducedMotion: true });
  const tap = async (role: string, name: string): Promise<void> => (await find(gallery, role, name)).tap();
  const expectFits = async (role: string, name: string): Promise<void> => {
    const { x, width } = (await (await find(gallery, role, name)).boundingBox())!;
    expect(x).toBeGreaterThanOrEqual(0);
    expect(x + width).toBeLessThanOrEqual(360);
  };
  await find(gallery, "region", "Layout");
  expect(await links(gallery)).toEqual([]);

  await tap("button", "Pages");
  await tap("textbox", "Search pages");
  await gallery.page.keyboard.type("inp");
  await expect.poll(() => links(gallery), PATIENCE).toEqual(["Input"]);
  await tap("link", "Input");
  await expectGone(gallery, "navigation", "Pages");

  await tap("button", "Source of Single lines");
  await expectFits("region", "Source of Single lines");
  await tap("button", "Frame times");
  await expectFits("group", "Frame times");
  await tap("button", "Dark theme");
  await find(gallery, "button", "Light theme");
  expect(await brightness(gallery)).toBeLessThan(60);
  expect(await gallery.axe()).toEqual([]);
  expect([...gallery.errors, ...gallery.warnings]).toEqual([]);
});

test("the production build works under a sub-path and a strict Content-Security-Policy", async () => {
  const tab = await Tab.open(await sharedBrowser(), DESKTOP);
  const server = await serve(siteWithAssets(await bundleGallery({ production: true })), {
    base: "/some/where/",
    headers: { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" },
  });
  const gallery = new OpenPage(tab, server);
  onTestFinished(() => gallery.close());

  await tab.loadApp(`${server.url}#/nowhere`);
  await gallery.page.waitForSelector("[role=alert] ::-p-text(There is no page)", PATIENCE);
  // Between them these fetch fonts, pictures and a worker.
  for (const [name, title] of Object.entries({ languages: "Languages", images: "Images", explorer: "CSV explorer" })) {
    await gallery.navigate(name);
    await find(gallery, "region", title);
  }
  expect(gallery.requests.filter((url) => !url.startsWith(server.url))).toEqual([]);
  expect([...gallery.errors, ...gallery.warnings]).toEqual([]);
});
