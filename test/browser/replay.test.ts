import { expect, test } from "vitest";
import { Random } from "../support/random.js";
import { openApp } from "./harness.js";

// The sprite shaders, and their sharing of the context with Skia, are tested here. The test kit has the same recordings.

const scene = async (toolkit, canvas, fastPaths = true) => {
  const { Column, DataTable, div, hFlex, IconName, linearGradient, mount, ScrollHandle, svg, TableState, uniformList } =
    toolkit;
  const { canvas: drawing, PathBuilder } = toolkit;
  const triangle = ({ bounds: { x, y }, painter, textColor }) =>
    painter.fillPath(
      new PathBuilder()
        .moveTo(x, y)
        .lineTo(x + 40, y)
        .lineTo(x, y + 40)
        .build(),
      textColor,
    );
  const state = { tint: "#1d4ed8", path: false, clicked: -1, list: new ScrollHandle() };
  const badge = (text) => div().px1().roundedFull().bg("#fde68a").child(text);
  const row = (ix) =>
    hFlex()
      .h(22)
      .gap1()
      .textXs()
      .hover((style) => style.bg("#e0f2fe"))
      .onClick(() => (state.clicked = ix))
      .child(svg(IconName.Check).size3())
      .child(badge(`Row ${ix}`))
      .child(
        div()
          .w8()
          .truncate()
          .opacity(0.6)
          .bg(linearGradient(90, "#fff", "#0af"))
          .child("漢字😀 too long"),
      );
  const delegate = {
    columnsCount: () => 12,
    rowsCount: () => 5000,
    column: (ix) => new Column(`c${ix}`, `C${ix}`).width(56),
    renderTd: (rowIx, colIx) => (colIx % 2 ? hFlex().child(badge(String(rowIx))) : `${rowIx}:${colIx}`),
  };
  const app = await mount(
    canvas,
    (window, cx) => {
      state.window = window;
      state.table = cx.new((own) => new TableState(delegate, window, own));
      const list = cx.new(() => ({
        render: () =>
          uniformList("rows", 5000, (range) => range.map(row))
            .sizeFull()
            .trackScroll(state.list),
      }));
      state.root = cx.new(() => ({
        render: () =>
          div()
            .flex()
            .sizeFull()
            .child(div().w(140).textColor(state.tint).child(list))
            .child(div().flex1().child(new DataTable(state.table).xsmall().scrollbarVisible(false, false)))
            .child(
              state.path &&
                div().absolute().left(40).top(60).size(40).textColor("#000").child(drawing(triangle).sizeFull()),
            ),
      }));
      return state.root;
    },
    { fastPaths },
  );
  await app.preloadFonts("漢字😀");
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const pixels = () => {
    const context = new OffscreenCanvas(canvas.width, canvas.height).getContext("2d");
    context.drawImage(canvas, 0, 0);
    return context.getImageData(0, 0, canvas.width, canvas.height).data;
  };
  return Object.assign(state, {
    async scroll(which, x, y, frames) {
      const handle = which === "list" ? state.list : state.table.read(app).scrollHandle();
      for (let done = 0; done < frames; done++) {
        handle.scrollBy(x, y);
        await frame();
      }
    },
    async change(changes) {
      Object.assign(state, changes);
      state.root.update(app, (_view, cx) => cx.notify());
      await frame();
    },
    shortcuts: () => ({ ...state.window.engine.tree.shortcuts }),
    pixels: () => [...pixels()],
    /** How many channels differ visibly from a frame in which everything is rendered and painted anew. */
    async unlikeFresh() {
      await frame();
      const kept = pixels();
      state.window.refresh();
      await frame();
      return pixels().filter((value, ix) => Math.abs(value - kept[ix]) > 2).length;
    },
  });
};

test.each([1, 1.5])("scrolled rows look as if painted anew, at pixel ratio %d", async (scale) => {
  const app = await openApp(scene, { width: 420, height: 220, scale });
  expect(await app.contexts()).toContain("webgl2");
  const random = new Random(scale * 10);
  for (let round = 0; round < 14; round++) {
    for (let step = 0; step < 3; step++) {
      const [x, y] = random.chance(0.25) ? [random.int(-9, 14), 0] : [0, random.int(-12, 25)];
      await app.evaluate((state, ...args) => state.scroll(...args), random.pick(["list", "table"]), x, y, 3);
      if (random.chance(0.3)) await app.page.mouse.move(random.int(0, 419), random.int(0, 219));
      if (random.chance(0.2))
        await app.evaluate((state, tint) => state.change({ tint }), random.pick(["#b91c1c", "#15803d"]));
      if (round > 9 && random.chance(0.4)) await app.evaluate((state) => state.change({ path: !state.path }));
    }
    expect(await app.evaluate((state) => state.unlikeFresh()), `round ${round}`).toBe(0);
  }
  const { replays, bakes, spriteFrames, mixedFrames } = await app.evaluate((state) => state.shortcuts());
  expect(Math.min(replays, bakes, spriteFrames, mixedFrames)).toBeGreaterThan(0);
  expect(app.errors.concat(app.warnings)).toEqual([]);
});

test("with fastPaths: false, CanvasKit alone draws the same picture", async () => {
  const pictures = [];
  for (const fastPaths of [true, false]) {
    const app = await openApp(scene, { width: 420, height: 220, data: fastPaths });
    await app.evaluate((state) => state.change({ path: true }));
    for (const which of ["list", "table"]) await app.evaluate((state, name) => state.scroll(name, 0, 7, 5), which);
    pictures.push(await app.evaluate((state) => state.pixels()));
    const shortcuts = Object.values(await app.evaluate((state) => state.shortcuts()));
    expect(shortcuts.some(Boolean)).toBe(fastPaths);
    expect(await app.contexts()).toContain("webgl2");
    expect(app.errors.concat(app.warnings)).toEqual([]);
  }
  const unlike = (tolerance) => pictures[0].filter((value, ix) => Math.abs(value - pictures[1][ix]) > tolerance).length;
  // Skia anti-aliases curves differently on the GPU.
  expect(unlike(8)).toBeLessThan(pictures[0].length * 0.01);
  expect(unlike(128)).toBe(0);
});

test("Skia draws rightly again after frames that went past it", async () => {
  const app = await openApp(scene, { width: 420, height: 220 });
  for (let turn = 0; turn < 2; turn++) {
    await app.evaluate((state) => state.change({ path: true }));
    expect(await app.pixel(50, 70)).toEqual([0, 0, 0, 255]);
    expect(await app.evaluate((state) => state.unlikeFresh())).toBe(0);
    await app.evaluate((state) => state.change({ path: false }));
    await app.evaluate((state) => state.scroll("list", 0, 3, 40));
    expect(await app.evaluate((state) => state.unlikeFresh())).toBe(0);
  }
  expect(app.errors.concat(app.warnings)).toEqual([]);
});

test("rows that only moved are found in their new places by the pointer and the mirror", async () => {
  const app = await openApp(scene, { width: 420, height: 220 });
  await app.evaluate((state) => state.scroll("list", 0, 11, 6));
  const top = () =>
    app.page.$eval("::-p-text(Row 7)", (node) => node.getBoundingClientRect().top).catch(() => undefined);
  await expect.poll(top).toBe(7 * 22 - 66 + 3);
  await app.evaluate((state) => state.scroll("list", 0, 11, 4));
  await app.page.mouse.click(60, 7 * 22 - 110 + 11);
  expect(await app.evaluate((state) => state.clicked)).toBe(7);
});
