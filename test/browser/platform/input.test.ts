import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { CDPSession, KeyInput } from "puppeteer";
import { afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { focusedName, type HostPage, openHost, restart } from "./support.js";

let page: HostPage;
let devtools: CDPSession;

beforeAll(async () => {
  const files = { "dot.svg": `<svg xmlns="http://www.w3.org/2000/svg" width="12" height="7"/>`, "bad.png": "nonsense" };
  page = await openHost({ files });
  devtools = await page.page.createCDPSession();
});
beforeEach(() => restart(page));
afterEach(() => expect(page.errors.splice(0)).toEqual([]));

const take = (...names: string[]) =>
  page.evaluate(({ host }, names) => void Object.assign(host, { takes: names }), names);
const log = () => page.evaluate(({ host }) => host.log);
const presses = () =>
  page.evaluate(({ host }) =>
    host.pointers
      .filter(({ type }) => type !== "move" && type !== "leave")
      .map(({ type, button, position }) => `${type} ${button} ${position.x},${position.y}`),
  );

async function shortcut(key: KeyInput): Promise<void> {
  await page.page.keyboard.down("Control");
  await page.page.keyboard.press(key);
  await page.page.keyboard.up("Control");
}

function temporaryFile(name: string): string {
  const folder = mkdtempSync(join(tmpdir(), "gpui-canvas-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, name), "a,b");
  return join(folder, name);
}

describe("the pointer", () => {
  test("is followed outside the canvas, with an event for each button of a chord", async () => {
    const { mouse } = page.page;
    await take("down");
    await mouse.move(10, 50);
    await mouse.down();
    await mouse.down({ button: "right" });
    await mouse.move(500, 290);
    await mouse.up();
    await mouse.up({ button: "right" });
    expect(await presses()).toEqual(["down left 10,10", "down right 10,10", "up left 500,250", "up right 500,250"]);
  });

  test("has the right position under a CSS scale, border and padding", async () => {
    const setStyle = (style: object) =>
      page.evaluate((_, style) => void Object.assign(document.querySelector("canvas")!.style, style), style);
    await setStyle({ transform: "scale(2)", transformOrigin: "0 0", border: "3px solid", padding: "2px" });
    await page.page.mouse.click(50, 110);
    await setStyle({ transform: "", border: "", padding: "" });
    expect(await presses()).toEqual(["down left 20,30", "up left 20,30"]);
  });

  test("leaves the context menu alone unless the app took the press", async () => {
    const prevented = await page.page.evaluateHandle(() => {
      const seen: boolean[] = [];
      addEventListener("contextmenu", (event) => {
        seen.push(event.defaultPrevented);
        event.preventDefault();
      });
      return seen;
    });
    await page.page.mouse.click(10, 50, { button: "right" });
    await take("down");
    await page.page.mouse.click(10, 50, { button: "right" });
    expect(await prevented.jsonValue()).toEqual([false, true]);
  });

  test("pans the page by touch only when the app does not take the move, and then cancels once", async () => {
    const swipe = async (): Promise<void> => {
      const finger = await page.page.touchscreen.touchStart(100, 220);
      for (const y of [190, 160, 130]) await finger.move(100, y);
      await page.settle();
      await finger.end();
    };
    await take("move");
    await swipe();
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await take();
    await swipe();
    expect(await page.evaluate(() => scrollY)).toBeGreaterThan(0);
    expect((await presses()).map((press) => press.split(" ")[0])).toEqual(["down", "up", "down", "cancel"]);
    expect(await focusedName(page)).toBe("body");
  });
});

test("the wheel arrives in pixels, and scrolls the page when the app leaves it", async () => {
  await take("wheel");
  const results = await page.evaluate(({ host }) => {
    const turns = [{ deltaY: 0.25 }, { deltaY: 3, deltaMode: 1 }, { deltaY: -1, deltaMode: 2 }];
    return [...turns, { deltaY: 7, shiftKey: true }, { deltaY: 7, ctrlKey: true }].map((turn) => {
      const event = new WheelEvent("wheel", { cancelable: true, ...turn });
      document.querySelector("canvas")!.dispatchEvent(event);
      return event.defaultPrevented && Object.values(host.wheels.pop()!.delta);
    });
  });
  expect(results).toEqual([[0, 0.25], [0, 120], [0, -175], [7, 0], false]);
  await take();
  await page.page.mouse.move(50, 100);
  await page.page.mouse.wheel({ deltaY: 30 });
  await expect.poll(() => page.evaluate(() => scrollY)).toBe(30);
  expect(await page.evaluate(({ host }) => host.wheels[0].delta.y)).toBe(30);
});

describe("keys", () => {
  const ctrlAlt = { ctrlKey: true, altKey: true };
  const altGr = { modifierAltGraph: true };

  test("get the same names on every layout", async () => {
    const cases: [string, string, number, object, string | undefined][] = [
      ["ArrowUp", "ArrowUp", 38, {}, "up"],
      [" ", "Space", 32, {}, "space types  "],
      ["A", "KeyA", 65, { shiftKey: true }, "a types A"],
      ["?", "Slash", 191, { shiftKey: true }, "? or / types ?"],
      ["с", "KeyC", 67, { ctrlKey: true }, "c"],
      ["х", "BracketLeft", 219, { ctrlKey: true }, "["],
      ["ф", "KeyA", 65, {}, "a types ф"],
      ["ф", "KeyA", 65, ctrlAlt, "a"],
      ["a", "KeyQ", 65, { ctrlKey: true }, "a"],
      ["&", "Digit1", 49, { ctrlKey: true }, "& or 1"],
      ["@", "KeyQ", 81, ctrlAlt, "q types @ first"],
      ["@", "KeyQ", 81, altGr, "@ types @ first"],
      ["ą", "KeyA", 65, { ...ctrlAlt, ...altGr }, "a types ą first"],
      ["t", "KeyT", 84, ctrlAlt, "t"],
      ["ü", "BracketLeft", 186, ctrlAlt, "ü or ["],
      ["Dead", "Equal", 221, {}, undefined],
      ["Shift", "ShiftLeft", 16, { shiftKey: true }, undefined],
      ["Enter", "Enter", 229, {}, undefined],
      ["Escape", "Escape", 27, { isComposing: true }, undefined],
    ];
    const seen = await page.evaluate(({ host }, cases) => {
      return cases.map(([key, code, keyCode, init]) => {
        document.querySelector("canvas")!.dispatchEvent(new KeyboardEvent("keydown", { key, code, keyCode, ...init }));
        const input = host.keys.pop();
        if (!input) return "withheld";
        const { key: name, alternateKey: other, keyChar } = input.keystroke;
        return [name, other && `or ${other}`, keyChar && `types ${keyChar}`, input.prefersText && "first"]
          .filter(Boolean)
          .join(" ");
      });
    }, cases);
    expect(seen).toEqual(cases.map((each) => each[4] ?? "withheld"));
  });

  test("on a Mac, Option types first and Cmd is the secondary modifier", async () => {
    await page.evaluate(
      () => void Object.defineProperty(navigator, "platform", { value: "MacIntel", configurable: true }),
    );
    await restart(page);
    const keys = await page.evaluate(({ host }) => {
      Reflect.deleteProperty(navigator, "platform");
      for (const init of [
        { key: "å", altKey: true },
        { key: "Dead", altKey: true },
        { key: "a", metaKey: true },
      ]) {
        document
          .querySelector("canvas")!
          .dispatchEvent(new KeyboardEvent("keydown", { code: "KeyA", keyCode: 65, ...init }));
      }
      return host.keys.map(({ keystroke: it, prefersText }) => [
        it.key,
        it.keyChar ?? "",
        it.modifiers.secondary,
        prefersText,
      ]);
    });
    expect(keys).toEqual([
      ["a", "å", false, true],
      ["a", "", false, false],
      ["a", "", true, false],
    ]);
  });

  test("reach the app after a press on the canvas, and not from the page's fields", async () => {
    await page.page.type("#before", "a");
    await page.page.mouse.click(10, 50);
    await page.page.keyboard.press("b");
    await page.page.keyboard.down("Shift");
    await page.page.focus("#after");
    await page.page.keyboard.up("Shift");
    await page.page.keyboard.press("c");
    const keys = await page.evaluate(({ host }) => host.keys.map(({ type, keystroke }) => `${type} ${keystroke.key}`));
    expect(keys).toEqual(["down b", "up b"]);
    expect(await log()).toEqual(["active true", "shift true", "shift false", "active false"]);
  });

  test("stay the browser's unless taken", async () => {
    await page.page.mouse.click(10, 50);
    await take("pagedown");
    await page.page.keyboard.press("PageDown");
    await page.settle();
    expect(await page.evaluate(() => scrollY)).toBe(0);
    await page.page.keyboard.press("ArrowDown");
    await expect.poll(() => page.evaluate(() => scrollY)).toBe(40);
  });
});

describe("services", () => {
  test("copy, cut and paste go through events, also when writing needs the fall-back", async () => {
    await page.page.mouse.click(10, 50);
    for (const key of ["c", "v", "x", "v"] as const) await shortcut(key);
    await page.evaluate(async ({ host }) => {
      Object.defineProperty(navigator, "clipboard", { value: undefined });
      await host.platform.writeClipboard({ text: "written" });
    });
    await shortcut("v");
    await page.page.focus("#after");
    await shortcut("v");
    const pasted = (await log()).filter((line) => line.startsWith("paste"));
    expect(pasted).toEqual(["paste was copied", "paste was cut", "paste written"]);
  });

  test("files arrive by drop and from the chooser", async () => {
    const path = temporaryFile("table.csv");
    await take("files");
    const data = { items: [], files: [path], dragOperationsMask: 1 };
    for (const type of ["dragEnter", "dragOver", "drop"] as const) {
      await devtools.send("Input.dispatchDragEvent", { type, x: 20, y: 70, data });
    }
    await expect.poll(async () => [...new Set(await log())]).toEqual(["over 20,30", "drop 20,30 table.csv"]);

    for (const paths of [[path], []]) {
      const opened = page.page.waitForFileChooser();
      await page.settle();
      const names = page.evaluate(async ({ host }) => (await host.platform.promptForFiles({})).map(({ name }) => name));
      await (paths.length ? (await opened).accept(paths) : (await opened).cancel());
      expect(await names).toEqual(paths.length ? ["table.csv"] : []);
    }
    expect(await page.page.$("input[type=file]")).toBeNull();
  });

  test("pictures decode from URLs and bytes, and a bad one is named", async () => {
    const results = await page.evaluate(async ({ host }) => {
      const canvas = new OffscreenCanvas(5, 3);
      canvas.getContext("2d");
      const sources = [
        await canvas.convertToBlob(),
        "dot.svg",
        await (await fetch("dot.svg")).arrayBuffer(),
        "bad.png",
      ];
      const load = (source: (typeof sources)[number]) => host.platform.loadImage(source, new AbortController().signal);
      return Promise.all(sources.map((source) => load(source).then((it) => `${it.width}x${it.height}`, String)));
    });
    expect(results).toEqual(["5x3", "12x7", "12x7", expect.stringMatching(/Could not decode bad.png/)]);
  });

  test("a file is saved under its name, and an opened page cannot reach ours", async () => {
    const context = page.page.browserContext();
    const browser = await context.browser().target().createCDPSession();
    onTestFinished(() => browser.detach());
    await browser.send("Browser.setDownloadBehavior", {
      behavior: "deny",
      browserContextId: context.id,
      eventsEnabled: true,
    });
    const download = new Promise((resolve) => browser.once("Browser.downloadWillBegin", resolve));
    await page.evaluate(({ host }) => host.platform.saveFile("out.csv", new Blob(["a,b"])));
    expect(await download).toMatchObject({ suggestedFilename: "out.csv" });

    await page.evaluate(({ host }, url) => host.platform.openUrl(url), `${page.url}dot.svg`);
    const opened = await (await context.waitForTarget((target) => target.url().endsWith("dot.svg"))).page();
    expect(await opened!.evaluate(() => window.opener)).toBeNull();
    await opened!.close();
  });

  test("preferences are live", async () => {
    await page.evaluate(({ host }) => {
      const { platform } = host;
      platform.onPreferencesChanged(() => host.log.push(platform.preferences().colorScheme));
    });
    await page.page.emulateMediaFeatures([{ name: "prefers-color-scheme", value: "dark" }]);
    await expect.poll(log).toEqual(["dark"]);
  });
});
