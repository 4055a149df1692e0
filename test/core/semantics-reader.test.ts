import { deferred, div, uniformList } from "gpui-canvas";
import { expect, test } from "vitest";
import { show } from "../support/app.js";

const data = { version: 0, count: 160 };

/** Rows of three texts, a virtual list and a popup, all of which show the data's version. */
function render() {
  const row = (ix: number) =>
    div()
      .id(ix)
      .flex()
      .h(1)
      .children([0, 1, 2].map(() => div().child(`${ix}:${data.version}`)));
  const rows = (start: number, end: number) => Array.from({ length: end - start }, (_, ix) => row(start + ix));
  return div()
    .role("main")
    .ariaLabelledBy("title")
    .child(div().role("list").h(0).overflowHidden().children(rows(0, data.count)))
    .child(
      uniformList("log", 1000, ({ start, end }) => rows(start, end))
        .role("log")
        .h(80),
    )
    .child(deferred(div().ariaId("title").child("Title")));
}

async function readInSteps(between: () => void) {
  Object.assign(data, { version: 0, count: 160 });
  const t = await show(render, { width: 100, height: 80 });
  const read = t.engine.semanticsReader();
  for (let steps = 1; ; steps++) {
    const root = read(80);
    if (root) return { root, steps, whole: t.engine.semantics() };
    t.update((_view, _window, cx) => {
      between();
      cx.notify();
    });
  }
}

test("a snapshot that is read in steps equals one that is read at once", async () => {
  const { root, steps, whole } = await readInSteps(() => {});
  expect(steps).toBeGreaterThan(2);
  expect(root).toEqual(whole);
  expect(root.children[0].relations.labelledBy).toBe(root.children[1].id);
});

test("data that changes between steps splits neither a row nor a virtual list", async () => {
  const { root } = await readInSteps(() => data.version++);
  const [list, log] = root.children[0].children.map(({ children }) => children.map(({ text }) => text!));
  const versions = (texts: string[]) => new Set(texts.map((text) => text.split(":")[1])).size;
  expect([list.length, new Set(list).size]).toEqual([480, 160]);
  expect(versions(list)).toBeGreaterThan(2);
  expect(log.length).toBeGreaterThan(230);
  expect(versions(log)).toBe(1);
});

test("when the children change where it paused, the snapshot is of the latest frame", async () => {
  const { root, whole } = await readInSteps(() => data.count--);
  expect(root).toEqual(whole);
});
