import { expect, test } from "vitest";
import { Random } from "../support/random.js";
import { openApp } from "./harness.js";

// Rows that only move are replayed from recordings, and frames of sprites bypass Skia. Both happen only on WebGL.

const scene = async (toolkit, canvas) => {
  const { Column, DataTable, div, hFlex, IconName, linearGradient, mount, ScrollHandle, svg, TableState, uniformList } =
    toolkit;
  const state = { tint: "#1d4ed8", gradient: false, clicked: -1, list: new ScrollHandle() };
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
      .child(div().w8().truncate().child("Much too long"));
  const delegate = {
    columnsCount: () => 12,
    rowsCount: () => 5000,
    column: (ix) => new Column(`c${ix}`, `C${ix}`).width(56),
    renderTd: (rowIx, colIx) => (colIx % 2 ? hFlex().child(badge(String(rowIx))) : `${rowIx}:${colIx}`),
  };
  const app = await mount(canvas, (window, cx) => {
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
            state.gradient &&
              div()
                .absolute()
                .left(40)
                .top(60)
                .size(20)
                .bg(linearGradient(0, "#000", "#000")),
          ),
    }));
    return state.root;
  });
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
      if (round > 9 && random.chance(0.4)) await app.evaluate((state) => state.change({ gradient: !state.gradient }));
    }
    expect(await app.evaluate((state) => state.unlikeFresh()), `round ${round}`).toBe(0);
  }
  expect(app.errors).toEqual([]);
});

test("Skia draws rightly again after frames that went past it", async () => {
  const app = await openApp(scene, { width: 420, height: 220 });
  for (let turn = 0; turn < 2; turn++) {
    await app.evaluate((state) => state.change({ gradient: true }));
    expect(await app.pixel(50, 70)).toEqual([0, 0, 0, 255]);
    expect(await app.evaluate((state) => state.unlikeFresh())).toBe(0);
    await app.evaluate((state) => state.change({ gradient: false }));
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
