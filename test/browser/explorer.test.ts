import { expect, test } from "vitest";
import { openGallery, type TestPage } from "./harness.js";

const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'";

function shows({ page }: TestPage, text: string): Promise<unknown> {
  return page.waitForSelector(`::-p-text(${JSON.stringify(text)})`, { timeout: 60_000 });
}

/** Drops a file on the canvas, as from the desktop. */
function drop({ page }: TestPage, name: string, bytes: Buffer): Promise<void> {
  return page.evaluate(
    (name, base64) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(base64), (byte) => byte.charCodeAt(0))], name));
      for (const type of ["dragenter", "dragover", "drop"]) {
        const init = { dataTransfer, clientX: 600, clientY: 400, bubbles: true, cancelable: true };
        document.querySelector("canvas")?.dispatchEvent(new DragEvent(type, init));
      }
    },
    name,
    bytes.toString("base64"),
  );
}

/** Presses Ctrl+S, and returns the bytes that are offered as a download. */
async function save({ page }: TestPage): Promise<Buffer> {
  const offered = await page.evaluateHandle(() => ({
    blob: new Promise<Blob>((resolve) => {
      URL.createObjectURL = (blob) => {
        resolve(blob as Blob);
        return "";
      };
      HTMLAnchorElement.prototype.click = () => {};
    }),
  }));
  await page.keyboard.down("Control");
  await page.keyboard.press("s");
  await page.keyboard.up("Control");
  return Buffer.from(await offered.evaluate(async ({ blob }) => [...new Uint8Array(await (await blob).arrayBuffer())]));
}

test("reads a dropped file in a worker under a strict policy, and keeps an edit until it is saved", async () => {
  const app = await openGallery("explorer", { base: "/some/where/", headers: { "Content-Security-Policy": POLICY } });
  const { page } = app;
  await shows(app, "2,400 rows");
  expect(page.workers().map((worker) => worker.url())).toEqual([`${app.url}explorer.worker.js`]);

  const file = (item: string): Buffer =>
    Buffer.from(`Stock\r\nItem;Price\r\n${item};"\x80 1,5"\r\n\r\nCafé;2\r\n`, "latin1");
  await drop(app, "stock.csv", file("Tray"));
  await shows(app, "read as Windows-1252");
  await shows(app, "€ 1,5");
  expect(await app.axe()).toEqual([]);

  await page.keyboard.press("ArrowDown");
  await page.keyboard.type("=Tub\n");
  await shows(app, "Edited");
  await app.navigate("layout");
  await app.navigate("explorer");
  await shows(app, "=Tub");
  await page.mouse.click(600, 70);
  expect(await save(app)).toEqual(file("'=Tub"));

  await app.navigate("layout");
  await expect.poll(() => page.workers().length, { timeout: 30_000 }).toBe(0);
  expect(app.errors).toEqual([]);
});

test("says so when the worker cannot be loaded", async () => {
  const app = await openGallery("explorer", { missing: /worker/ });
  await shows(app, "The background worker failed");
  expect(app.page.workers()).toEqual([]);
});
