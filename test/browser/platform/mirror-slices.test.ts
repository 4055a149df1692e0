import { afterEach, beforeAll, expect, test } from "vitest";
import { openApp, openModule, type TestPage } from "../harness.js";

type TableApp = Awaited<ReturnType<typeof import("./mirror-table-app.js").default>>;

/** The table has 170 cells. These allow for the DOM changes of three rows, and of five new ones. */
const MOST_IN_A_FRAME = 40;
const MOST_AT_REST = 170;

let page: TestPage<TableApp>;

beforeAll(async () => {
  page = await openApp(new URL("./mirror-table-app.ts", import.meta.url), { width: 800, height: 600, webgl: false });
  await expectTrue();
});
afterEach(async () => {
  expect(await page.evaluate(({ watch }) => watch.faults.splice(0))).toEqual([]);
  expect(page.errors.splice(0)).toEqual([]);
});

async function expectTrue(): Promise<void> {
  const [shown, wanted] = await page.evaluate(async ({ rest, rows, data }) => {
    await rest();
    return [rows(), { ...data }] as const;
  });
  expect(shown.map(({ texts }) => texts[0])).toEqual(
    Array.from({ length: 17 }, (_, ix) => `${wanted.firstRow + ix}:${wanted.version}`),
  );
  expect(await page.page.$("[data-gpui-mirror] > [style*=clip-path]")).toBeNull();
}

test("a scroll leaves the mirror alone, and it catches up in slices afterwards", async () => {
  const during = await page.evaluate(({ run, wheel, watch }) => run(30, 100, wheel).then(() => ({ ...watch })));
  // The one change hides find's matches.
  expect(during).toEqual({ slices: 1, mostChanges: 1, faults: [] });
  await expectTrue();
  const watch = await page.evaluate(({ watch }) => watch);
  expect(watch.slices).toBeGreaterThan(3);
  expect(watch.mostChanges).toBeLessThan(MOST_AT_REST);
});

test("an endless scroll reaches the mirror, a few rows in a frame", async () => {
  const seen = await page.evaluate(async ({ run, wheel, watch, rows, data }) => {
    const before = data.firstRow;
    await run(120, 100, wheel);
    return { rowsMoved: rows()[0].index - before, ...watch };
  });
  expect(seen.rowsMoved).toBeGreaterThan(1000);
  expect(seen.mostChanges).toBeLessThan(MOST_IN_A_FRAME);
  await expectTrue();
});

test("ticking data reaches the mirror a few rows in a frame, and a text field in every frame", async () => {
  const seen = await page.evaluate(async ({ run, tick, watch, rows, data }) => {
    const field = document.querySelector("input")!;
    const lags = new Set<number>();
    await run(70, 25, () => {
      lags.add(data.version - Number(field.value));
      tick();
    });
    const oldest = Math.min(...rows().map(({ texts }) => Number(texts[0].split(":")[1])));
    return { lags: [...lags], oldest, ...watch };
  });
  expect(seen.lags).toEqual([0]);
  expect(seen.oldest).toBeGreaterThan(20);
  expect(seen.mostChanges).toBeLessThan(MOST_IN_A_FRAME);
  await expectTrue();
});

test("the active cell and its header never lag behind the keys, and the grid keeps the focus", async () => {
  const { keyboard, mouse } = page.page;
  const active = () =>
    page.evaluate(() => {
      const grid = document.activeElement!;
      const cell = document.getElementById(grid.getAttribute("aria-activedescendant")!)!;
      const header = grid.querySelector(`[role=columnheader][aria-colindex='${cell.ariaColIndex}']`)!;
      return { row: Number.parseInt(cell.textContent, 10), header: header.textContent, selected: cell.ariaSelected };
    });
  // A click where the mirror has a cell lands on that cell.
  const target = (await page.page.$("[role=row]:nth-child(4) > [aria-colindex='3']"))!;
  const { x, y, width, height } = (await target.boundingBox())!;
  const row = await target.evaluate((cell) => Number.parseInt(cell.textContent, 10));
  await mouse.click(x + width - 3, y + height - 3);
  let last = await active();
  expect([width, height, last.row, last.header]).toEqual([70, 32, row, "C2"]);
  for (let press = 0; press < 6; press++) {
    await keyboard.down("PageDown");
    const now = await active();
    expect(now.row - last.row).toBeGreaterThan(12);
    expect([now.header, now.selected]).toEqual([last.header, "true"]);
    last = now;
  }
  await keyboard.up("PageDown");
  await expect.poll(() => page.evaluate(({ rows }) => rows().length), { timeout: 20_000 }).toBeGreaterThan(15);
  expect(await active()).toEqual(last);
});

test("interrupted passes over random trees never mislead, and end equal to a fresh mirror", async () => {
  const own = await openModule<typeof import("./mirror-slices-page.js")>(
    new URL("./mirror-slices-page.ts", import.meta.url),
  );
  for (const seed of [1, 2, 3]) {
    const { faults, pauses, comparisons } = await own.evaluate(({ fuzz }, seed) => fuzz(seed, 150), seed);
    expect(faults.slice(0, 5)).toEqual([]);
    expect(Math.min(pauses, comparisons)).toBeGreaterThan(20);
  }
});
