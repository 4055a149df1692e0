import { div, img } from "gpui-canvas";
import { renderTest } from "gpui-canvas/testing";
import { expect, test } from "vitest";
import { openApp } from "./harness.js";

const scene = async ({ div, img, mount }, canvas) => {
  const state = { shown: [], width: 40, errors: [], mainThreadDecodes: 0 };
  const createBitmap = createImageBitmap;
  window.createImageBitmap = (...args) => {
    state.mainThreadDecodes++;
    return createBitmap(...args);
  };
  let view;
  const render = () =>
    div()
      .flex()
      .flexWrap()
      .itemsStart()
      .children(state.shown.map((source) => img(source).w(state.width)));
  const app = await mount(canvas, (_window, cx) => (view = cx.new(() => ({ render }))), {
    onError: (error) => state.errors.push(error.message),
  });
  state.show = (width, shown = state.shown) => {
    Object.assign(state, { width, shown });
    view.update(app, (_, cx) => cx.notify());
  };
  state.encode = (width, height, type, paint) => {
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.fillStyle = "#fff";
    context.fillRect(0, 0, width, height);
    context.fillStyle = "#000";
    paint(context);
    return context.canvas.convertToBlob({ type });
  };
  state.stripes = (width, height) =>
    state.encode(width, height, "image/png", (context) => {
      for (let x = 0; x < width; x += 2) context.fillRect(x, 0, 1, height);
    });
  return state;
};

/** Notes the size of the wasm heaps. */
function watchHeaps() {
  const heaps = [];
  globalThis.heapBytes = () => heaps.reduce((sum, heap) => sum + heap.buffer.byteLength, 0);
  for (const name of ["instantiate", "instantiateStreaming"]) {
    const original = WebAssembly[name];
    WebAssembly[name] = async (...args) => {
      const result = await original(...args);
      heaps.push(
        ...Object.values((result.instance ?? result).exports).filter((it) => it instanceof WebAssembly.Memory),
      );
      return result;
    };
  }
}

const reds = async (app, y: number, ...xs: number[]): Promise<number[]> => {
  const picture = await app.screenshot();
  return xs.map((x) => picture.pixel(x, y)[0]);
};

test("12-megapixel photos shown small do not grow the heap, and are decoded off the main thread", async () => {
  const app = await openApp(scene, { beforeLoad: (page) => page.evaluateOnNewDocument(watchHeaps) });
  const before = await app.evaluate(() => heapBytes());
  await app.evaluate(async ({ encode, show }) => {
    const photo = await encode(4000, 3000, "image/jpeg", (context) => context.fillRect(0, 0, 2000, 3000));
    show(
      40,
      Array.from({ length: 4 }, () => photo.slice()),
    );
  });
  await app.settle();
  expect(await reds(app, 10, 10, 30, 130, 150)).toEqual([0, 255, 0, 255]);
  expect(before).toBeGreaterThan(100e6);
  expect(await app.evaluate(() => heapBytes())).toBe(before);
  expect(await app.evaluate(({ errors, mainThreadDecodes }) => [errors, mainThreadDecodes])).toEqual([[], 0]);
});

test.each([
  ["a worker", undefined],
  ["no worker", /image\.worker/],
])("with %s, pictures shrink evenly, turn sharp as they grow, and stand upright", async (_, missing) => {
  const app = await openApp(scene, { missing });
  await app.evaluate(async ({ stripes, show }) => show(37, [await stripes(800, 600)]));
  await expect
    .poll(async () => (await reds(app, 10, 9, 10, 11, 12)).every((red) => Math.abs(red - 128) < 16), {
      timeout: 30_000,
    })
    .toBe(true);
  await app.evaluate(({ show }) => show(800));
  await expect.poll(() => reds(app, 10, 100, 101), { timeout: 30_000 }).toEqual([0, 255]);

  await app.evaluate(({ show }) => {
    const markup = `<svg xmlns="http://www.w3.org/2000/svg" width="10" height="5"><rect width="5" height="5"/></svg>`;
    show(10, [new TextEncoder().encode(markup)]);
  });
  await expect.poll(() => reds(app, 2, 3, 7, 100), { timeout: 30_000 }).toEqual([0, 255, 255]);
  await app.evaluate(({ show }) => show(700));
  await expect.poll(() => reds(app, 10, 348, 351), { timeout: 30_000 }).toEqual([0, 255]);

  // Black on the left, and tagged to be turned clockwise, which puts the black on top.
  const turned = await app.evaluate(async ({ encode, show }) => {
    const plain = await encode(800, 400, "image/jpeg", (context) => context.fillRect(0, 0, 400, 400));
    const exif = "\xff\xe1\0\x22Exif\0\0MM\0\x2a\0\0\0\x08\0\x01\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
    const photo = new Blob([plain.slice(0, 2), Uint8Array.from(exif, (char) => char.charCodeAt(0)), plain.slice(2)]);
    show(100, [photo]);
    return [...new Uint8Array(await photo.arrayBuffer())];
  });
  const corners = async () => [...(await reds(app, 90, 10, 90, 200)), ...(await reds(app, 110, 10, 90))];
  await expect.poll(corners, { timeout: 30_000 }).toEqual([0, 0, 255, 255, 255]);
  expect(await app.evaluate(({ errors, mainThreadDecodes }) => [errors, mainThreadDecodes > 0])).toEqual([
    [],
    !!missing,
  ]);

  const bytes = Uint8Array.from(turned);
  const t = await renderTest(() => div().child(img(bytes).id("photo").w(100)));
  expect([t.boundsOf("photo").height, t.pixel(90, 90), t.pixel(10, 110)]).toEqual([200, "#000000", "#ffffff"]);
  t.quit();
});
