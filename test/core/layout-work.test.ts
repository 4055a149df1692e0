import * as toolkit from "gpui-canvas";
import { expect, test } from "vitest";
import { layoutShapes } from "../../bench/scenes/layout.js";
import { show } from "../support/app.js";
import { boxesOf, type Kind, randomText, randomTree, stage, type Tree } from "../support/layout-trees.js";
import { Random } from "../support/random.js";

const KINDS: Kind[] = ["block", "row", "row", "column", "column", "grid"];
const SMALL = { width: 8, height: 8 };

async function stepsPerBox(content: () => toolkit.IntoElement): Promise<number> {
  const { layoutSteps, layoutNodes } = (await show(() => toolkit.div().w(800).child(content()), SMALL)).stats();
  return layoutSteps / layoutNodes;
}

const { deep, wide } = layoutShapes(toolkit);

test.each([
  ...Object.entries(deep).map(([name, shape]) => [name, shape, 20]),
  ...Object.entries(wide).map(([name, shape]) => [name, shape, 200]),
])("the work for each box does not grow with the tree: %s", async (_name, shape, size) => {
  const [small, large] = [await stepsPerBox(() => shape(size)), await stepsPerBox(() => shape(size * 4))];
  expect(small).toBeGreaterThan(1);
  expect(large).toBeLessThan(small * 1.3);
});

test("nor does it in random trees that are 240 levels deep", async () => {
  for (let seed = 0; seed < 8; seed++) {
    const random = new Random(seed);
    const tree = randomTree(random, KINDS, 1);
    for (let depth = 0, last = tree; depth < 240; depth++) {
      const next = randomTree(random, KINDS, 1);
      last.children.splice(random.int(0, last.children.length), 0, next);
      last = next;
    }
    expect(await stepsPerBox(() => stage(tree)), `seed ${seed}`).toBeLessThan(25);
  }
});

test("after random changes, the shortcuts give the bounds of a fresh layout without them", async () => {
  let tree: Tree = { rules: [], children: [], text: "m" };
  let isBlank = false;
  const fast = await show(() => stage(tree), SMALL);
  const plain = await show(() => !isBlank && stage(tree), { ...SMALL, fastPaths: false });
  await Promise.all([fast.advance(0), plain.advance(0)]);
  for (let seed = 0; seed < 60; seed++) {
    const random = new Random(seed);
    tree = randomTree(random, KINDS, 3);
    for (let step = 0; step < 8; step++) {
      const box = random.pick(boxesOf(tree));
      const other = randomTree(random, KINDS, 1, random.pick(KINDS), true);
      const texts = boxesOf(tree).filter(({ text }) => text);
      if (texts.length > 0 && random.chance(0.5)) random.pick(texts).text = randomText(random);
      else if (random.chance(0.2)) box.rules.push(random.pick(EXTRA_RULES));
      else if (random.chance()) box.rules = other.rules;
      else
        Object.assign(
          box,
          random.chance() ? { text: undefined, children: other.children } : { text: "m m", children: [] },
        );
      fast.update();
      for (isBlank of [true, false]) {
        plain.update();
        plain.text();
      }
      const [ours, fresh] = [fast, plain].map((t) =>
        t.allByRole("group").flatMap(({ bounds }) => Object.values(bounds)),
      );
      if (ours.length !== fresh.length || ours.some((value, ix) => !(Math.abs(value - fresh[ix]) < 0.02))) {
        expect(ours, `seed ${seed}, step ${step}`).toEqual(fresh);
      }
    }
  }
  for (const name of ["skippedLayouts", "reflows", "plainLines"]) {
    expect(fast.stats().shortcuts[name], name).toBeGreaterThan(20);
    expect(plain.stats().shortcuts[name], name).toBe(0);
  }
});

const EXTRA_RULES: Tree["rules"] = [
  ["hidden", undefined, ""],
  ["overflowYScroll", undefined, ""],
  ["overflowXScroll", undefined, ""],
  ["hFull", undefined, ""],
  ["minH0", undefined, ""],
  ["truncate", undefined, ""],
  ["p", "5%", ""],
];

test("items of one box are sized directly as the general layout sizes them", async () => {
  const { div } = toolkit;
  const LEAVES = [
    div,
    () => div().p2().border1(),
    () => div().wFull().truncate(),
    () => div().w(50).h(40),
    () => div().flex().px3(),
  ];
  for (const [ix, leaf] of LEAVES.entries()) {
    let round = 0;
    const row = (at: number) =>
      leaf()
        .role("group")
        .child(randomText(new Random(at + round)));
    const list = (): toolkit.Element => ({
      requestLayout() {},
      prepaint(node) {
        for (let at = 0; at < 4; at++)
          node.item(at, () => row(at), at & 1 ? 90 : undefined, at & 2 ? 30 : undefined).place(0, at * 99);
      },
    });
    const pair = [await show(list, { width: 90 }), await show(list, { width: 90, fastPaths: false })];
    for (; round < 3; round++) {
      for (const t of pair) t.update();
      const [fast, plain] = pair.map((t) => t.allByRole("group").map(({ bounds }) => bounds));
      expect(fast.length).toBeGreaterThan(0);
      expect(fast, `leaf ${ix}`).toEqual(plain);
    }
    expect(pair.map((t) => t.stats().shortcuts.leafLayouts > 0)).toEqual([true, false]);
  }
});
