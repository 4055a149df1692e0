import { describe, expect, test } from "vitest";
import { FIRST_FONT } from "../../../src/platform/skia/text/text-system.js";
import { openApp, type TestPage } from "../harness.js";
import { BLUE, type HostPage, isColour, openHost, openUnstarted, RED, WHITE } from "./support.js";

const renderer = (page: TestPage) => page.evaluate(() => document.querySelector("canvas")!.dataset.renderer);

/** Whether the host's hairline frame came out exactly one device pixel wide all round. */
async function expectSharp(page: HostPage, width: number, height: number): Promise<void> {
  const picture = await page.screenshot();
  const count = (colour: number[]) => picture.count((pixel) => isColour(pixel, colour));
  expect([count(BLUE), count(RED)]).toEqual([(width - 2) * (height - 2), 2 * (width + height) - 4]);
}

describe.each([
  ["webgl2", true],
  ["cpu", false],
])("on %s", (name, webgl) => {
  test("stays sharp as the pixel ratio and the CSS size change", async () => {
    const page = await openHost({ webgl, width: 400, height: 300 });
    expect(await renderer(page)).toBe(name);
    await expectSharp(page, 300, 200);
    for (const scale of [1.5, 2]) {
      await page.page.setViewport({ width: 400 + scale * 4, height: 300, deviceScaleFactor: scale });
      await page.settle();
      await expectSharp(page, 300 * scale, 200 * scale);
    }
    await page.evaluate(() => document.querySelector("canvas")!.style.setProperty("width", "120px"));
    await expectSharp(page, 240, 400);
    expect([...page.errors, ...page.warnings]).toEqual([]);
  });
});

test("a canvas beyond the device's limit is drawn in its place, at the highest scale that fits", async () => {
  const page = await openApp(
    async ({ mount, div, vFlex }, canvas) => {
      const mark = () => div().size(40).bg("#f00");
      const render = () => vFlex().justifyBetween().bg("#00f").child(mark()).child(mark().ml(360));
      await mount(canvas, (_window, cx) => cx.new(() => ({ render })));
      return { canvas, gl: canvas.getContext("webgl2")! };
    },
    {
      flags: ["--webgl_or_caps_max_texture_size_limit_4096"],
      html: `<canvas style="display:block;width:400px;height:1600px"></canvas>`,
      width: 400,
      height: 100,
      scale: 3,
    },
  );
  const buffer = () =>
    page.evaluate(({ canvas, gl }) => [canvas.width, canvas.height, gl.drawingBufferWidth, gl.drawingBufferHeight]);
  const around = async (x: number, y: number) => {
    const picture = await page.screenshot();
    return [-2, 2].flatMap((dy) => [-2, 2].map((dx) => picture.pixel((x + dx) * 3, (y + dy) * 3)));
  };
  expect(await buffer()).toEqual([1024, 4096, 1024, 4096]);
  expect(await around(40, 40)).toEqual([RED, BLUE, BLUE, BLUE]);
  await page.evaluate(() => scrollTo(0, 1500));
  expect(await around(360, 60)).toEqual([BLUE, BLUE, BLUE, RED]);

  await page.evaluate(({ canvas }) => canvas.style.setProperty("height", "100px"));
  await expect.poll(buffer).toEqual([1200, 300, 1200, 300]);
  expect(await around(360, 60)).toEqual([BLUE, BLUE, BLUE, RED]);
  expect([await renderer(page), ...page.errors]).toEqual(["webgl2"]);
});

test("a drawing buffer that comes smaller than the limits promise lowers the scale too", async () => {
  const page = await openUnstarted({ scale: 2 });
  const seen = await page.evaluate(async ({ start }) => {
    const canvas = document.querySelector("canvas")!;
    // Like a browser that is short of memory, and halves the buffer until it fits.
    const share = () => (canvas.width > 400 ? 0.5 : 1);
    Object.defineProperties(WebGL2RenderingContext.prototype, {
      drawingBufferWidth: { get: () => canvas.width * share() },
      drawingBufferHeight: { get: () => canvas.height * share() },
    });
    return [(await start()).window.scale, canvas.width, canvas.height];
  });
  expect(seen).toEqual([1, 300, 200]);
  expect(await page.pixel(290, 230)).toEqual(BLUE);
});

test("canvases keep the size that they would have without us", async () => {
  const html = `<canvas></canvas><canvas width="100" height="50" style="border:3px solid;padding:5px"></canvas>
    <canvas style="width:50%"></canvas><canvas style="height:100%;width:100%"></canvas>
    <canvas style="box-sizing:border-box;padding:4px;width:99px;aspect-ratio:1"></canvas>
    <div style="display:flex;height:90px"><canvas style="flex:1"></canvas></div>
    <div style="display:grid"><canvas width="80" height="80" style="max-width:100%"></canvas></div>`;
  const page = await openUnstarted({ html, scale: 2 });
  const sizes = () =>
    page.evaluate(() => [...document.querySelectorAll("canvas")].map((each) => [each.offsetWidth, each.offsetHeight]));
  const before = await sizes();
  const seen = await page.evaluate(async ({ start }) => {
    const hosts = await Promise.all([...document.querySelectorAll("canvas")].map((canvas) => start(canvas)));
    return hosts.map(({ window }) => window.size);
  });
  await page.settle();
  expect(await sizes()).toEqual(before);
  expect(seen.slice(0, 2)).toEqual([
    { width: 300, height: 150 },
    { width: 100, height: 50 },
  ]);
  expect(seen[4]).toEqual({ width: 91, height: 91 });
  expect(page.errors).toEqual([]);
});

test("a canvas may start detached, then hidden, in a shadow root", async () => {
  const page = await openUnstarted({ html: "<div></div>" });
  const size = await page.evaluate(async ({ start }) => {
    const canvas = document.createElement("canvas");
    const host = await start(canvas);
    canvas.style.display = "none";
    document.querySelector("div")!.attachShadow({ mode: "open" }).append(canvas);
    host.show([{ id: 1, role: "button", text: "Inside", tabStop: true, clickable: true, at: [20, 20, 50, 20] }]);
    await new Promise((resolve) => setTimeout(resolve, 60));
    const hidden = host.window.size;
    canvas.style.display = "block";
    return hidden;
  });
  expect(size).toEqual({ width: 0, height: 0 });
  await expectSharp(page, 300, 150);
  expect(await (await page.page.$("aria/Inside"))!.boundingBox()).toEqual({ x: 20, y: 20, width: 50, height: 20 });
  await page.page.keyboard.press("Tab");
  await page.page.keyboard.press("x");
  expect(await page.evaluate(({ host }) => [host.focusedId, host.keys.at(-1)!.keystroke.key])).toEqual([1, "x"]);
  expect(page.errors).toEqual([]);
});

test("the CPU draws while the context is lost, and WebGL again once it is back", async () => {
  const page = await openHost();
  const extension = await page.page.evaluateHandle(
    () => document.querySelector("canvas")!.getContext("webgl2")!.getExtension("WEBGL_lose_context")!,
  );
  for (let round = 0; round < 3; round++) {
    await extension.evaluate((it) => it.loseContext());
    await expect.poll(() => renderer(page)).toBe("cpu");
    await expectSharp(page, 300, 200);
    await extension.evaluate((it) => it.restoreContext());
    await expect.poll(() => renderer(page)).toBe("webgl2");
    await expectSharp(page, 300, 200);
  }
  expect(await page.evaluate(() => document.querySelectorAll("canvas").length)).toBe(1);
  expect(page.errors).toEqual([]);
});

test("quitting restores the page, gives up the context, and allows another mount at once or later", async () => {
  const page = await openUnstarted();
  const markup = () =>
    page.evaluate(() => document.body.innerHTML.replace(/style="[^"]*"/g, (s) => s.replace(/[ ;]/g, "")));
  const before = await markup();
  await page.evaluate(async ({ start }) => {
    for (let round = 0; round < 3; round++) (await start()).quit();
  });
  expect(await markup()).toBe(before);
  expect(await page.evaluate(() => document.querySelector("canvas")!.getContext("webgl2")!.isContextLost())).toBe(true);
  const picture = await page.screenshot();
  expect(picture.count((pixel, x, y) => x < 300 && y > 40 && y < 240 && !isColour(pixel, WHITE))).toBe(0);
  await page.evaluate(async ({ start }) => void (await start()));
  expect(await renderer(page)).toBe("webgl2");
  await expectSharp(page, 300, 200);
  expect(page.errors).toEqual([]);
});

test("of two pending mounts the second lives when the first quits, and a third is refused", async () => {
  const page = await openUnstarted();
  await page.evaluate(async ({ start }) => void (await Promise.all([start().then((host) => host.quit()), start()])));
  await expectSharp(page, 300, 200);
  await expect(page.evaluate(async ({ start }) => void (await start()))).rejects.toThrow(/already shows a window/);
  await expectSharp(page, 300, 200);
  expect(await renderer(page)).toBe("webgl2");
  expect(page.requests.filter((url) => url.endsWith(".wasm"))).toHaveLength(2);
});

test("a missing file is named with the remedy, and the failure is not remembered", async () => {
  const files = {
    "spa/canvaskit.wasm": "<!doctype html><title>App</title>",
    "spa/harfbuzz.wasm": "<!doctype html><title>App</title>",
    [`spa/${FIRST_FONT}`]: "never read",
  };
  const page = await openUnstarted({ files, missing: /^nowhere\// });
  const attempt = (assetsUrl: string) =>
    page.evaluate(({ start }, assetsUrl) => start(undefined, { assetsUrl }).then(() => "", String), assetsUrl);
  expect(await attempt("/nowhere")).toMatch(/Could not load http:.*\/nowhere\/\S+: .*404.*assetsUrl/);
  expect(await attempt("/spa/")).toMatch(/\/spa\/(canvaskit|harfbuzz).wasm: .*HTML page.*assetsUrl/);
  expect(await page.evaluate(() => document.querySelector("[role=status]"))).toBeNull();
  expect(await attempt("/assets/")).toBe("");
  expect(page.requests.filter((url) => url.endsWith("/assets/canvaskit.wasm"))).toHaveLength(1);
  expect(page.errors.filter((error) => !error.includes("404"))).toEqual([]);
});

test("a placeholder shows while loading, all under a strict Content-Security-Policy", async () => {
  const headers = { "content-security-policy": "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'" };
  const page = await openUnstarted({ headers, html: "<canvas></canvas>" });
  const shown = await page.evaluate(async ({ start }) => {
    const starting = start();
    const placeholder = document.querySelector<HTMLElement>("[role=status]")!;
    const during = [placeholder.textContent, placeholder.offsetWidth];
    (await starting).show([{ id: 1, text: "Hello" }]);
    return [...during, placeholder.isConnected];
  });
  expect(shown).toEqual(["Loading…", 300, false]);
  await page.page.waitForSelector("text/Hello");
  await expectSharp(page, 300, 150);
  expect(page.errors).toEqual([]);
});
