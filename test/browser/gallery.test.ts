import { beforeAll, describe, expect, test } from "vitest";
import { ROUTES } from "../../demos/gallery/routes.js";
import { galleryPageNames, openGallery, type TestPage } from "./harness.js";

test("the sidebar's routes are exactly the pages", () => {
  expect(ROUTES.map(({ name }) => name).sort()).toEqual(galleryPageNames().sort());
});

describe("every page opens cleanly on WebGL2, and axe-core finds nothing serious", () => {
  let gallery: TestPage;

  beforeAll(async () => {
    // Tall, so that most examples are in view.
    gallery = await openGallery(ROUTES[0].name, { width: 900, height: 1200, reducedMotion: true });
  });

  test.each(ROUTES)("$name", async ({ name, title }) => {
    await gallery.page.evaluate((hash) => location.assign(hash), `#/${name}`);
    await gallery.page.waitForSelector(`[role=main] [role=region][aria-label="${title}"]`, { timeout: 30_000 });
    await gallery.settle(8);

    expect.soft(await gallery.page.title()).toContain(title);
    expect.soft(await gallery.contexts()).toContain("webgl2");
    expect.soft(await gallery.axe()).toEqual([]);
    expect.soft(gallery.errors.splice(0)).toEqual([]);
    expect.soft(gallery.warnings.splice(0)).toEqual([]);
    expect.soft(gallery.requests.splice(0).filter((url) => !url.startsWith(gallery.url))).toEqual([]);
  });
});
