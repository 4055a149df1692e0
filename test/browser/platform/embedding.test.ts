import { expect, test } from "vitest";
import { openApp, Picture, type Toolkit } from "../harness.js";
import { BLUE, focusedName, isColour, RED } from "./support.js";

/** Runs in the page: a blue window with a button at its top and one at its bottom. */
async function twoButtons({ mount, div, vFlex }: Toolkit, canvas: HTMLCanvasElement) {
  const button = (name: string) => div().role("button").ariaLabel(name).focusable().h(30).child(name);
  const render = () =>
    vFlex().justifyBetween().bg("#00f").textColor("#00f").child(button("Top")).child(button("Bottom"));
  await mount(canvas, (_window, cx) => cx.new(() => ({ render })));
}

async function openButtons(html: string) {
  const page = await openApp(twoButtons, { html, width: 300, height: 200, webgl: false });
  await page.page.waitForSelector("aria/Top");
  return page;
}

const canvas = (height: number): string => `<canvas style="display:block;width:200px;height:${height}px"></canvas>`;
const GAP = `<div style="height:500px"></div>`;

test("the page's text styles neither show the mirror's text nor move it", async () => {
  const css = "* { text-shadow: 0 0 2px red } body { -webkit-text-fill-color: red }";
  const page = await openButtons(`<style>${css}</style><div dir="rtl" style="width:200px">${canvas(100)}</div>`);
  expect((await page.screenshot()).count((pixel) => isColour(pixel, BLUE))).toBe(200 * 100);
  const matchLeft = await page.evaluate(() => {
    Reflect.get(window, "find")("Bottom");
    return getSelection()!.getRangeAt(0).getBoundingClientRect().left;
  });
  expect(matchLeft).toBe(0);
});

test.each([
  ["the page", `<input>${GAP}${canvas(900)}${GAP}`],
  [
    "the page past its fixed header",
    `<style>html { scroll-padding-top: 40px }</style><div style="position:fixed;inset:0 0 auto;height:40px"></div>
    <input>${GAP}${canvas(900)}${GAP}`,
  ],
  ["a pane", `<div style="height:150px;overflow:auto"><input>${GAP}${canvas(900)}${GAP}</div>`],
  ["both", `<input>${GAP}<div style="height:150px;overflow:auto">${GAP}${canvas(900)}${GAP}</div>${GAP}`],
])("Tab scrolls %s to the control that it reaches", async (_name, html) => {
  const page = await openButtons(html);
  const { keyboard } = page.page;
  /** The focused control, and whether the canvas is what shows at its first and last row of pixels. */
  const look = async (top: number) => [
    await focusedName(page),
    await page.evaluate((_, top) => {
      const { y } = document.querySelector("canvas")!.getBoundingClientRect();
      return [1, 29].every((row) => document.elementFromPoint(10, y + top + row)?.localName === "canvas");
    }, top),
  ];
  await page.page.focus("input");
  await keyboard.press("Tab");
  expect(await look(0)).toEqual(["Top", true]);
  await keyboard.press("Tab");
  expect(await look(870)).toEqual(["Bottom", true]);
  await keyboard.down("Shift");
  await keyboard.press("Tab");
  expect(await look(0)).toEqual(["Top", true]);
  expect(page.errors).toEqual([]);
});

test.each([
  [
    "fixed over the page",
    `<style>html { scroll-padding: 90px } canvas { position: fixed; top: 0 }</style>${canvas(100)}`,
  ],
  [
    "in a scaled pane",
    `<div style="height:110px;overflow:auto;scale:1.5;transform-origin:0 0">${canvas(100)}${GAP}</div>`,
  ],
])("Tab scrolls nothing when the control is in sight, %s", async (_name, html) => {
  const page = await openButtons(`<div style="height:20px"></div>${html}${GAP}`);
  await page.evaluate(() => scrollTo(0, 10));
  for (const name of ["Top", "Bottom"]) {
    await page.page.keyboard.press("Tab");
    const offsets = await page.evaluate(() => [...document.querySelectorAll("*")].map((each) => each.scrollTop));
    expect([await focusedName(page), offsets.filter(Boolean)]).toEqual([name, [10]]);
  }
});

test("the mirror follows a canvas to a new parent in the same place", async () => {
  const page = await openButtons(`<div id="old">${canvas(100)}</div><div id="new"></div>`);
  // A sync that is still due would put the mirror back by itself.
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 300)));
  await page.evaluate(() => {
    document.querySelector("#new")!.append(document.querySelector("canvas")!);
    document.querySelector("#old")!.remove();
  });
  await expect.poll(() => page.page.$("#new > canvas + [data-gpui-mirror]")).not.toBeNull();
  await page.page.keyboard.press("Tab");
  expect(await focusedName(page)).toBe("Top");
});

test("a window in a popup draws, follows its size and copies while the opener is hidden", async () => {
  const page = await openApp(
    async ({ mount, div }, canvas) => {
      const app = await mount(canvas, (_window, cx) => cx.new(() => ({ render: () => div() })));
      const render = () =>
        div()
          .onClick(() => app.writeToClipboard("From the popup"))
          .bg("#00f")
          .hover((style) => style.bg("#f00"));
      return async () => {
        const popup = open("popup.html")!;
        await new Promise((resolve) => popup.addEventListener("load", resolve));
        app.openWindow(popup.document.querySelector("canvas")!, (_window, cx) => cx.new(() => ({ render })));
      };
    },
    { webgl: false, files: { "popup.html": `<!doctype html><body style="margin:0">${canvas(100)}<input>` } },
  );
  const opened = new Promise<typeof page.page | null>((resolve) => page.page.once("popup", resolve));
  await page.evaluate((openPopup) => openPopup());
  const popup = (await opened)!;
  await popup.bringToFront();
  await expect.poll(() => page.evaluate(() => document.visibilityState)).toBe("hidden");

  await popup.$eval("canvas", ({ style }) => style.setProperty("width", "250px"));
  await expect.poll(() => popup.$eval("canvas", ({ width }) => width)).toBe(250);
  await popup.mouse.move(20, 20);
  await expect.poll(async () => new Picture(await popup.screenshot()).pixel(240, 20)).toEqual(RED);
  await popup.mouse.click(20, 20);
  await popup.click("input");
  await popup.keyboard.press("v", { commands: ["Paste"] });
  await expect.poll(() => popup.$eval("input", ({ value }) => value)).toBe("From the popup");
  expect(page.errors).toEqual([]);
});
