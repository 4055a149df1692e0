import { afterEach, beforeAll, expect, test } from "vitest";
import type { NodeSpec } from "./recording-host.js";
import { BLUE, focusedName, type HostPage, isColour, openHost, restart, textField } from "./support.js";

const NOWHERE = { x: 0, y: 0, width: 0, height: 0 };

let page: HostPage;

beforeAll(async () => {
  page = await openHost();
});
afterEach(() => expect(page.errors.splice(0)).toEqual([]));

function button(id: number, label: string): NodeSpec {
  return { id, role: "button", states: { label }, tabStop: true, clickable: true, at: [20, id * 30, 80, 24] };
}

const actions = () => page.evaluate(({ host }) => host.actions.splice(0));

test("nodes are invisible, valid, findable, and hold users' text as text", async () => {
  const markup = "<img src=x onerror=alert(1)>";
  await restart(page, [
    { id: 9, states: { label: "Tools" }, at: [10, 10, 200, 100], children: [button(1, "Save")] },
    { id: 2, text: markup, at: [10, 120, 250, 20] },
    { id: 3, text: "Far below", at: [9000, 9000, 100, 20], visibleBounds: NOWHERE },
    textField(4, "Name", { text: "Typed" }),
  ]);
  expect(await (await page.page.$("aria/Save[role='button']"))!.boundingBox()).toEqual({
    x: 20,
    y: 70,
    width: 80,
    height: 24,
  });
  expect((await page.screenshot()).count((pixel) => isColour(pixel, BLUE))).toBe(298 * 198);
  expect(JSON.stringify(await page.page.accessibility.snapshot())).toContain(markup);
  expect(await page.axe()).toEqual([]);
  const find = (text: string) =>
    page.evaluate((_, text) => Reflect.get(window, "find")(text, false, false, true), text);
  expect([await find("onerror"), await find("Far below")]).toEqual([true, true]);
  await expect.poll(actions).toEqual([[3, { type: "reveal" }]]);
  const { scrollWidth, scrollHeight } = await page.evaluate(() => {
    const { scrollWidth, scrollHeight } = document.documentElement;
    return { scrollWidth, scrollHeight };
  });
  expect(scrollWidth).toBeLessThanOrEqual(520);
  expect(scrollHeight).toBeLessThan(2300);
});

test("a sync touches only what changed, and a run of frames makes few syncs", async () => {
  await restart(page, [button(1, "One"), { id: 2, text: "0" }]);
  const result = await page.evaluate(async ({ host }) => {
    const changes = new Set<string>();
    const observer = new MutationObserver((records) => {
      for (const { type, target } of records) changes.add(`${type} of ${target.textContent!.slice(0, 5)}`);
    });
    observer.observe(document.body, { subtree: true, childList: true, attributes: true, characterData: true });
    host.snapshots = 0;
    for (let frame = 1; frame <= 50; frame++) {
      host.show([host.nodes[0], { id: 2, text: `Frame ${frame}` }]);
      await new Promise((resolve) => setTimeout(resolve, 5));
    }
    while (!document.body.textContent.includes("Frame 50")) await new Promise((resolve) => setTimeout(resolve, 10));
    observer.disconnect();
    return { changes: [...changes], snapshots: host.snapshots };
  });
  expect(result.changes).toEqual(["childList of Frame"]);
  expect(result.snapshots).toBeLessThan(10);
});

test("under a held key the active item never lags, and the rest follows", async () => {
  await restart(page);
  const spoken = await page.evaluate(({ host }) =>
    [10, 20, 30, 40, 50].map((first) => {
      const children = [0, 1, 2].map((ix) => ({ id: first + ix, role: "option" as const, text: `Item ${first + ix}` }));
      host.nodes = [{ id: 1, role: "listbox", tabStop: true, relations: { activeDescendant: first + 1 }, children }];
      host.focus(1);
      return document.getElementById(document.activeElement!.getAttribute("aria-activedescendant")!)?.textContent;
    }),
  );
  expect(spoken).toEqual(["Item 11", "Item 21", "Item 31", "Item 41", "Item 51"]);
  await expect.poll(() => page.evaluate(() => document.activeElement!.textContent)).toBe("Item 50Item 51Item 52");
});

test("assistive clicks, focus and values reach the app", async () => {
  const states = { label: "Volume", valueMin: 0, valueMax: 500, valueNow: 250 };
  await restart(page, [button(1, "Save"), { id: 2, role: "slider", states, tabStop: true }]);
  await page.page.$eval("aria/Save", (element) => (element as HTMLElement).click());
  await page.page.focus("aria/Volume");
  const before = await page.page.$eval("aria/Volume", (element) => {
    const { value } = element as HTMLInputElement;
    Object.assign(element, { value: "300" }).dispatchEvent(new Event("input", { bubbles: true }));
    return value;
  });
  expect(before).toBe("250");
  expect(await actions()).toEqual([
    [1, { type: "click" }],
    [2, { type: "focus" }],
    [2, { type: "setValue", value: "300" }],
  ]);
  await page.evaluate(({ host }) => host.window.announce("Saved", "assertive"));
  expect(await page.page.$eval("[aria-live=assertive]", (region) => region.textContent)).toBe("Saved");
});

test.each([
  [
    [button(1, "One"), textField(5, "Two")],
    ["One", "Two"],
  ],
  [[], ["canvas"]],
])("Tab goes in, through and out in both directions (%#)", async (nodes, names) => {
  await restart(page, nodes);
  const { keyboard } = page.page;
  const walk = async (): Promise<string[]> => {
    const visited = [];
    for (let step = 0; step <= names.length; step++)
      visited.push(await keyboard.press("Tab").then(() => focusedName(page)));
    return visited;
  };
  await page.page.focus("#before");
  expect(await walk()).toEqual([...names, "After"]);
  await keyboard.down("Shift");
  const back = await walk();
  await keyboard.up("Shift");
  expect(back).toEqual([...names.toReversed(), "Before"]);
});

test("the keyboard stays when the focused node goes, and leaves the page only on request", async () => {
  await restart(page, [button(1, "One"), button(2, "Two")]);
  await page.page.focus("#before");
  await page.evaluate(({ host }) => {
    scrollTo(0, 900);
    host.focus(1, false);
  });
  expect(await focusedName(page)).toBe("Before");
  await page.evaluate(({ host }) => host.focus(2));
  expect(await focusedName(page)).toBe("Two");
  await page.evaluate(({ host }) => {
    host.nodes.pop();
    host.focus(undefined, false);
  });
  await page.page.keyboard.press("k");
  expect(await page.evaluate(({ host }) => [host.keys.length, host.log, scrollY])).toEqual([2, ["active true"], 900]);
});

test("typing in a field that is out of sight does not move the mirror", async () => {
  await restart(page, [button(1, "One"), { ...textField(2, "Far"), at: [0, 5000, 100, 20], visibleBounds: NOWHERE }]);
  await page.evaluate(({ host }) => host.focus(2));
  await page.page.keyboard.type("a");
  expect(await (await page.page.$("aria/One"))!.boundingBox()).toMatchObject({ x: 20, y: 70 });
  expect(await page.evaluate(() => scrollY)).toBe(0);
});

test("the mirror follows a canvas that is moved, scaled or scrolled, and never makes the page grow", async () => {
  const html = `<div id="pane" style="height:300px;overflow:auto"><div id="gap" style="height:3000px"></div>
    <canvas style="display:block;border:2px solid;transform-origin:0 0"></canvas><div style="height:900px"></div></div>`;
  const own = await openHost({ html });
  await restart(own, [button(1, "One")]);
  const node = (await own.page.$("aria/One"))!;
  expect(await own.evaluate(() => document.documentElement.scrollHeight)).toBe(300);
  await own.evaluate(() => document.querySelector("#pane")!.scrollTo(0, 2900));
  await expect.poll(() => node.boundingBox()).toEqual({ x: 22, y: 132, width: 80, height: 24 });
  await own.evaluate(() => document.querySelector("canvas")!.style.setProperty("margin-left", "15px"));
  await expect.poll(() => node.boundingBox()).toMatchObject({ x: 37, y: 132 });
  await own.evaluate(({ host }) => {
    document.querySelector("canvas")!.style.transform = "scale(0.5)";
    host.show(host.nodes);
  });
  await expect.poll(() => node.boundingBox()).toEqual({ x: 26, y: 116, width: 40, height: 12 });
});
