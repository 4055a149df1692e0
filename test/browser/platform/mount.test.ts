import { expect, test } from "vitest";
import { type AppOptions, openModule } from "../harness.js";
import { focusedName, PAGE, RED } from "./support.js";

async function openSample(options: Omit<AppOptions, "data"> = {}) {
  const file = new URL("./sample-app.ts", import.meta.url);
  const page = await openModule<typeof import("./sample-app.js")>(file, {
    html: PAGE,
    width: 520,
    height: 300,
    ...options,
  });
  await page.evaluate(async ({ start }) => void (await start()));
  await page.settle();
  expect(page.errors).toEqual([]);
  await page.page.waitForSelector("aria/Add");
  return page;
}

test("an app works by ARIA selector, keyboard, input method and wheel, and then rests", async () => {
  const page = await openSample();
  const { keyboard, mouse } = page.page;
  await page.page.click("aria/Add[role='button']");
  await keyboard.press("Enter");
  await page.page.waitForSelector("text/Count: 2");
  await keyboard.press("Tab");
  await keyboard.type("caf");
  const devtools = await page.page.createCDPSession();
  await devtools.send("Input.imeSetComposition", { text: "´", selectionStart: 1, selectionEnd: 1 });
  await devtools.send("Input.insertText", { text: "é" });
  const tree = await page.page.accessibility.snapshot();
  expect(tree?.children).toContainEqual(expect.objectContaining({ name: "Name", value: "café", focused: true }));
  for (let step = 0; step < 3 && (await focusedName(page)) !== "After"; step++) await keyboard.press("Tab");
  expect(await focusedName(page)).toBe("After");

  await mouse.move(100, 200);
  await mouse.wheel({ deltaY: 45 });
  await expect.poll(() => page.evaluate(({ view }) => [view.scroll.offset().y, scrollY])).toEqual([45, 0]);
  await expect.poll(async () => (await (await page.page.$("text/Row 3"))!.boundingBox())!.y).toBe(155);
  expect(await page.axe()).toEqual([]);

  await page.settle();
  const frames = await page.frames();
  const timers = await page.evaluate(async () => {
    const first = Number(setTimeout(() => {}));
    await new Promise((resolve) => setTimeout(resolve, 300));
    return Number(setTimeout(() => {})) - first - 2;
  });
  expect([timers, await page.frames()]).toEqual([0, frames]);
  expect(page.errors).toEqual([]);
});

test("a tap focuses a field within the gesture, and a finger scrolls an area without the page", async () => {
  const page = await openSample({ touch: true, webgl: false });
  await page.evaluate(() =>
    addEventListener("pointerup", () => Object.assign(document, { title: document.activeElement!.localName })),
  );
  await page.page.touchscreen.tap(100, 85);
  expect([await page.page.title(), await focusedName(page)]).toEqual(["input", "Name"]);
  const finger = await page.page.touchscreen.touchStart(100, 230);
  for (const y of [200, 170]) await finger.move(100, y);
  await expect.poll(() => page.evaluate(({ view }) => [view.scroll.offset().y, scrollY])).toEqual([60, 0]);
  expect(page.errors).toEqual([]);
});

test("text and pictures return after a lost context, while a second window goes on", async () => {
  const page = await openSample({
    html: `${PAGE}<canvas id="second" style="position:absolute;left:310px;top:40px" width="200"></canvas>`,
  });
  await page.evaluate(({ app, build }) => void app.openWindow(document.querySelector("#second")!, build));
  await page.page.mouse.click(100, 85);
  await page.page.keyboard.type("typed");
  await page.settle();
  const before = await page.screenshot();
  expect([before.pixel(10, 130), before.pixel(320, 130)]).toEqual([RED, RED]);
  const extension = await page.page.evaluateHandle(
    () => document.querySelector("canvas")!.getContext("webgl2")!.getExtension("WEBGL_lose_context")!,
  );
  await extension.evaluate((it) => it.loseContext());
  await page.page.waitForSelector("canvas[data-renderer=cpu]");
  expect((await page.screenshot()).differences(before, 100)).toBe(0);
  await extension.evaluate((it) => it.restoreContext());
  await page.page.waitForSelector("canvas[data-renderer=cpu]", { hidden: true });
  expect((await page.screenshot()).differences(before)).toBe(0);
  expect([...page.errors, ...page.warnings.filter((text) => !/CONTEXT_LOST|GPU stall/.test(text))]).toEqual([]);
});

/** Notes each wasm object as it is made, by the prototype that all of them have. */
function trackWasmObjects(): void {
  const made = new Set<{ isDeleted(): boolean }>();
  const { create } = Object;
  /** Yoga frees by a method of its own, which does not mark the handle. */
  const trackFree = (object: { isDeleted(): boolean; free?(): void }): void => {
    const { free } = object;
    if (!free) return;
    object.free = (): void => {
      made.delete(object);
      free.call(object);
    };
  };
  Object.create = (prototype: object | null, properties?: PropertyDescriptorMap) => {
    const object = create(prototype, properties!);
    if (prototype && "deleteLater" in prototype && properties && !Object.hasOwn(properties, "constructor")) {
      made.add(object);
      trackFree(object);
    }
    return object;
  };
  const countLive = (): Record<string, number> => {
    const counts: Record<string, number> = {};
    for (const object of made) {
      // A surface owns its canvas, and a Yoga node its measuring callback.
      if (object.isDeleted() || "drawRect" in object || "notifyOnDestruction" in object) made.delete(object);
      else counts[object.constructor.name] = (counts[object.constructor.name] ?? 0) + 1;
    }
    return counts;
  };
  Object.assign(globalThis, { countLive });
}

test("a hundred mounts and quits leave nothing, and spare another app", async () => {
  const page = await openSample({ beforeLoad: (page) => page.evaluateOnNewDocument(trackWasmObjects) });
  const devtools = await page.page.createCDPSession();
  const cycle = (count: number) =>
    page.evaluate(async ({ start }, count) => {
      const contexts = [];
      for (let done = 0; done < count; done += 5) {
        const canvas = document.body.appendChild(
          Object.assign(document.createElement("canvas"), { width: 40, height: 20 }),
        );
        for (let again = 0; again < 5; again++) (await start(canvas)).quit();
        contexts.push(canvas.getContext("webgl2")!);
        canvas.remove();
      }
      await new Promise((resolve) => setTimeout(resolve, 100));
      return contexts.filter((gl) => !gl.isContextLost()).length;
    }, count);
  const census = async () => {
    await page.settle();
    for (let pass = 0; pass < 2; pass++) await devtools.send("HeapProfiler.collectGarbage");
    const { Nodes, JSEventListeners } = await page.page.metrics();
    return { Nodes, JSEventListeners, wasm: await page.page.evaluate("countLive()") };
  };
  await cycle(5);
  const before = await census();
  expect(before.wasm).toMatchObject({ GrDirectContext: 1 });
  expect(await cycle(100)).toBe(0);
  expect(await census()).toEqual(before);
  expect(await page.pixel(10, 130)).toEqual(RED);
  expect([...page.errors, ...page.warnings.filter((text) => /Too many/.test(text))]).toEqual([]);
});

test("the second of two mounts at once lives, as under React's strict mode", async () => {
  const page = await openSample({ webgl: false });
  await page.evaluate(async ({ app, start }) => {
    app.quit();
    await Promise.all([start().then((first) => first.quit()), start()]);
  });
  await page.page.locator("aria/Add").click();
  await page.page.waitForSelector("text/Count: 1");
  expect(await page.pixel(10, 130)).toEqual(RED);
  expect(page.errors).toEqual([]);
});
