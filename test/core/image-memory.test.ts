import { Avatar, canvas, type DecodedImage, div, img, uniformList } from "gpui-canvas";
import { renderTest, type TestOptions } from "gpui-canvas/testing";
import { PNG } from "pngjs";
import { expect, onTestFinished, test, vi } from "vitest";
import { ImageStore } from "../../src/platform/skia/image-store.js";

/** Black and white columns, each a pixel wide. They blur to grey unless decoded at full size. */
function stripes(width: number, height: number): Uint8Array {
  const png = new PNG({ width, height });
  png.data.fill(255);
  for (let ix = 0; ix < width * height; ix++) if (ix % 2 === 0) png.data.fill(0, ix * 4, ix * 4 + 3);
  return new Uint8Array(PNG.sync.write(png, { filterType: 0 }));
}

const FINE = stripes(800, 600);
const FULL_BYTES = 800 * 600 * 4;
const SHARP = ["#000000", "#ffffff"];
const copies = (count: number): Uint8Array[] => Array.from({ length: count }, () => FINE.slice());

/** An app with a store of its own, whose budget is small enough to reach quickly. */
async function open(render: Parameters<typeof renderTest>[0], budget?: number, options: TestOptions = {}) {
  let store: ImageStore | undefined;
  const of = vi.spyOn(ImageStore, "of").mockImplementation((ck) => (store ??= new ImageStore(ck, budget)));
  const keep = ImageStore.prototype.keep;
  const stats = { decodes: 0, peak: 0 };
  const counter = vi.spyOn(ImageStore.prototype, "keep").mockImplementation(function (...args) {
    keep.apply(this, args);
    stats.decodes++;
    stats.peak = Math.max(stats.peak, this.used);
  });
  const t = await renderTest(render, { width: 400, height: 40, ...options });
  onTestFinished(() => {
    t.quit();
    for (const spy of [of, counter]) spy.mockRestore();
  });
  return { t, stats, store: store!, pair: (x = 100, y = 10) => [t.pixel(x, y), t.pixel(x + 1, y)] };
}

const isGrey = (hex: string): boolean => Math.abs(Number.parseInt(hex.slice(1, 3), 16) - 128) < 12;

test("pictures and avatars are decoded once, at about the size they are shown", async () => {
  const sources = copies(6);
  const { t, stats, store } = await open(() =>
    div()
      .flex()
      .children(sources.map((source, ix) => (ix % 2 ? new Avatar().src(source) : img(source).size(40)))),
  );
  expect(stats.decodes).toBe(6);
  expect(store.used).toBeLessThan(6 * 54 * 40 * 4 * 2);
  expect([t.pixel(20, 20), t.pixel(60, 20)].every(isGrey)).toBe(true);
});

test("a picture turns sharp by itself when its box or the pixel ratio grows", async () => {
  let width = 40;
  const { t, pair } = await open(() => div().child(img(FINE).w(width)));
  width = 800;
  t.update();
  expect(pair().every(isGrey)).toBe(true);
  await t.settle();
  expect(pair()).toEqual(SHARP);

  const other = FINE.slice();
  const second = await renderTest(() => div().child(img(other).w(400)), { width: 60, height: 20 });
  onTestFinished(() => second.quit());
  expect(isGrey(second.pixel(50, 10))).toBe(true);
  second.resize(60, 20, 2);
  await second.settle();
  expect([second.pixel(50, 10), second.pixel(50.5, 10)]).toEqual(SHARP);
});

test("one picture is right at two sizes at once", async () => {
  const { t, pair } = await open(() => div().child(img(FINE).w(800)).child(img(FINE).absolute().top(10).left0().w(40)));
  expect(pair()).toEqual(SHARP);
  expect([t.pixel(10, 20), t.pixel(11, 20)].every(isGrey)).toBe(true);
});

test("custom painting keeps the natural size, turns sharp, and frees all on disposal", async () => {
  let image: DecodedImage | undefined;
  const { t, pair, store } = await open(() =>
    canvas(({ painter }) => image && painter.image(image, 0, 0, image.width, image.height)).sizeFull(),
  );
  const bytes = FINE.slice();
  const loading = t.app.loadImage(bytes);
  bytes.fill(0);
  image = await loading;
  expect([image.width, image.height]).toEqual([800, 600]);
  t.update();
  await t.settle();
  expect(pair()).toEqual(SHARP);
  image.dispose();
  expect(store.used).toBe(0);
});

test("an SVG is sharp far above its natural size", async () => {
  const markup = `<svg xmlns="http://www.w3.org/2000/svg" width="10" viewBox="0 0 2 1"><rect width="1" height="1"/></svg>`;
  const source = new TextEncoder().encode(markup);
  let width: number | "auto" = "auto";
  const { t } = await open(() => div().flex().itemsStart().child(img(source).id("svg").w(width)));
  expect(t.boundsOf("svg")).toMatchObject({ width: 10, height: 5 });
  width = 700;
  t.update();
  await t.settle();
  expect([t.pixel(348, 10), t.pixel(351, 10)]).toEqual(SHARP);
});

test("more visible pictures than fit share the budget, come to rest, and recover", async () => {
  let sources = copies(12);
  const budget = 8 * FULL_BYTES;
  const { t, stats, pair } = await open(
    () => div().children(sources.map((source, ix) => img(source).id(ix).absolute().w(800).h(600))),
    budget,
  );
  const { decodes } = stats;
  for (let round = 0; round < 2; round++) {
    t.update();
    await t.settle();
  }
  expect(stats.decodes).toBe(decodes);
  expect(stats.peak).toBeLessThanOrEqual(budget);
  expect(pair()).not.toEqual(SHARP);
  expect(pair()).not.toEqual(["#ffffff", "#ffffff"]);
  sources = sources.slice(0, 2);
  t.update();
  await t.settle();
  expect(pair()).toEqual(SHARP);
});

test.each(["list", "plain"])("scrolling a %s area evicts what is out of sight, and only that", async (kind) => {
  const sources = copies(12);
  const budget = 6 * FULL_BYTES;
  const row = (ix: number) => img(sources[ix]).w(800).h(600);
  const rows = () =>
    kind === "list"
      ? uniformList("rows", 12, (range) => range.map(row))
      : div()
          .id("rows")
          .overflowYScroll()
          .children(sources.map((_, ix) => row(ix)));
  const { t, stats, pair } = await open(
    () => div().sizeFull().child(rows().sizeFull()).child(img(FINE).absolute().top(20).w(800).h(600)),
    budget,
  );
  for (const distance of [...Array(11).fill(600), -6600]) {
    t.wheel({ x: 100, y: 10 }, { y: distance });
    expect(pair(100, 30)).toEqual(SHARP);
    await t.settle();
    expect(pair()).toEqual(SHARP);
  }
  expect(stats.peak).toBeLessThanOrEqual(budget);
});

test("unreadable files and a full heap are each reported as what they are", async () => {
  const errors: string[] = [];
  let width = 40;
  const { t, store } = await open(() => div().child(img(FINE).w(width)), undefined, {
    onError: (error) => errors.push(error.message),
  });
  await expect(t.app.loadImage(new Uint8Array())).rejects.toThrow("empty");
  await expect(t.app.loadImage(new TextEncoder().encode("<html>Not found</html>"))).rejects.toThrow("is not a PNG");
  await expect(t.app.loadImage(FINE.subarray(0, 40))).rejects.toThrow("damaged");

  const { ck } = store;
  const malloc = ck._malloc;
  ck._malloc = (bytes: number) => (bytes >= FULL_BYTES ? 0 : malloc(bytes));
  onTestFinished(() => {
    ck._malloc = malloc;
  });
  await expect(t.app.loadImage(FINE)).rejects.toThrow("Out of memory");
  width = 800;
  t.update();
  await t.settle();
  expect(errors).toEqual([expect.stringContaining("Out of memory")]);
  expect(isGrey(t.pixel(100, 10))).toBe(true);
});
