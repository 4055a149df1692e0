// Other tests rely on these lists being empty and these waits being long enough, so they must be able to fail.
import { expect, test } from "vitest";
import { openModule } from "./harness.js";

type PlainPage = typeof import("./support/plain-page.js");
const plainPage = "test/browser/support/plain-page.ts";

test("settles after the last frame, and not during an endless animation", async () => {
  const app = await openModule<PlainPage>(plainPage, { width: 200, height: 100, scale: 2 });
  await app.evaluate((page, frames) => page.paintLater(frames), 10);
  expect(await app.settle()).toBe(true);
  expect(await app.frames()).toBe(10);
  expect(await app.pixel(90, 50)).toEqual([255, 0, 0, 255]);
  expect(await app.pixel(110, 50)).toEqual([255, 255, 255, 255]);
  expect(app.errors).toEqual([]);

  await app.evaluate((page) => page.paintLater(Number.POSITIVE_INFINITY));
  expect(await app.settle(10)).toBe(false);
});

test("reports errors, requests and accessibility violations", async () => {
  const app = await openModule(plainPage, { html: `<button></button><img alt="" src="absent.png">` });
  await app.page.addScriptTag({ content: `console.error("logged"); Promise.reject(new Error("rejected"));` });
  await expect.poll(() => app.errors.join()).toMatch(/absent\.png.*logged.*rejected/s);
  expect(app.requests).toContain(`${app.url}absent.png`);
  expect((await app.axe()).map(({ id }) => id)).toContain("button-name");
});

test("has WebGL2 unless told otherwise", async () => {
  for (const webgl of [true, false]) {
    const app = await openModule(plainPage, { webgl });
    expect(await app.evaluate(() => document.querySelector("canvas")!.getContext("webgl2") !== null)).toBe(webgl);
  }
});
