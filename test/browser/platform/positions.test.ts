import { afterEach, beforeAll, expect, test } from "vitest";
import { type HostPage, openHost, openUnstarted, restart } from "./support.js";

let page: HostPage;

beforeAll(async () => {
  const html = `<div id="pane" style="height:280px;overflow:auto"><div id="host" style="height:900px"></div></div>
    <div style="height:900px"></div>`;
  page = await openUnstarted({ html, webgl: false });
  await page.evaluate(async ({ start }) => {
    const canvas = document.createElement("canvas");
    document.querySelector("#host")!.attachShadow({ mode: "open" }).append(canvas);
    const host = await start(canvas);
    host.takes = ["wheel"];
    host.show([{ id: 1, role: "slider", states: { label: "Level" }, tabStop: true }]);
  });
  await page.page.waitForSelector("aria/Level");
});
afterEach(() => expect(page.errors.splice(0)).toEqual([]));

/** Puts the content box of 200 by 100 at 52, 52 before `css` and the scrolling take effect. */
function arrange(css: string, paneScroll = 0, pageScroll = 0): Promise<void> {
  return page.evaluate(
    (_, css, paneScroll, pageScroll) => {
      const canvas = document.querySelector("#host")!.shadowRoot!.querySelector("canvas")!;
      const base = "display:block;width:200px;height:100px;border:4px solid;padding:8px;margin:40px";
      canvas.style.cssText = `${base};transform-origin:0 0;${css}`;
      document.querySelector("#pane")!.scrollTo(0, paneScroll);
      scrollTo(0, pageScroll);
    },
    css,
    paneScroll,
    pageScroll,
  );
}

const last = (type: string) =>
  page.evaluate(({ host }, type) => {
    const input = type === "wheel" ? host.wheels.at(-1) : host.pointers.findLast((each) => each.type === type);
    return input && [input.position.x, input.position.y].map((length) => Math.round(length * 10) / 10);
  }, type);

test.each([
  ["inside a border and padding", "", 0, 0, [72, 62]],
  ["moved", "margin-left:70px", 0, 0, [102, 62]],
  ["in a scrolled pane", "", 30, 0, [72, 32]],
  ["in a scrolled page", "", 0, 20, [72, 42]],
  ["translated", "translate:5px 7px", 0, 0, [77, 69]],
  ["scaled down", "scale:0.5", 0, 0, [56, 51]],
  ["zoomed", "zoom:2", 0, 0, [144, 124]],
])("events land where they are seen on a canvas that is %s", async (_name, css, paneScroll, pageScroll, [x, y]) => {
  const { mouse } = page.page;
  await arrange(css, paneScroll, pageScroll);
  await mouse.click(x, y);
  await mouse.wheel({ deltaY: 1 });
  expect([await last("down"), await last("up")]).toEqual([
    [20, 10],
    [20, 10],
  ]);
  await expect.poll(() => last("wheel")).toEqual([20, 10]);
});

test("a press right after a move, before any observer has run, lands where it is seen", async () => {
  await arrange("");
  await page.settle();
  await page.evaluate(() => {
    const canvas = document.querySelector("#host")!.shadowRoot!.querySelector("canvas")!;
    canvas.style.marginLeft = "90px";
    for (const type of ["pointerdown", "pointerup"])
      canvas.dispatchEvent(new PointerEvent(type, { clientX: 122, clientY: 62 }));
  });
  expect(await last("down")).toEqual([20, 10]);
});

test("a captured drag follows a canvas that moves under it", async () => {
  const { mouse } = page.page;
  await arrange("");
  await mouse.move(72, 62);
  await mouse.down();
  await arrange("margin-left:140px", 10);
  await page.settle();
  await mouse.move(12, 250);
  await mouse.up();
  expect(await last("move")).toEqual([-140, 208]);
});

test.each(["", "scale:0.75", "zoom:1.5"])("input handlers measure nothing (%s)", async (css) => {
  const html = `<canvas style="border:4px solid;padding:8px;${css}"></canvas>`;
  const own = await openHost({ html, webgl: false });
  await restart(own, [{ id: 1, role: "slider", states: { label: "Level" }, tabStop: true }]);
  await own.evaluate(({ host }) => {
    const spy = (owner: object, name: string) => {
      const original = Reflect.get(owner, name);
      Reflect.set(owner, name, function (this: unknown, ...args: unknown[]) {
        if (window.event instanceof UIEvent) host.log.push(`${name} in ${window.event.type}`);
        return original.apply(this, args);
      });
    };
    spy(Element.prototype, "getBoundingClientRect");
    spy(Element.prototype, "getClientRects");
    spy(window, "getComputedStyle");
    host.key = () => {
      host.nodes[0].states = { label: "Level", valueNow: 7 };
      host.focus(1);
      return true;
    };
  });
  const { mouse, keyboard } = own.page;
  await mouse.move(120, 90, { steps: 3 });
  await mouse.wheel({ deltaY: 5 });
  await mouse.down();
  await mouse.move(500, 20, { steps: 3 });
  await mouse.up();
  await keyboard.press("x");
  const seen = await own.evaluate(({ host }) => [host.wheels.length, document.activeElement!.ariaValueNow, host.log]);
  expect(seen).toEqual([1, "7", ["active true"]]);
});
