import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { fromRoot } from "../../scripts/lib/paths.mjs";
import { show } from "../support/app.js";
import { type Kind, randomTree, STAGE_CSS, stage, type Tree, toHtml } from "../support/layout-trees.js";
import { Random } from "../support/random.js";
import { openModule } from "./harness.js";

/** Chromium rounds to 64ths of a pixel at every step, and `fr` tracks multiply the error. */
const TOLERANCE = 0.6;

async function chromiumBounds(trees: Tree[]): Promise<number[][][]> {
  const files = { "mono.woff2": readFileSync(fromRoot("dist/assets/fonts/mono/latin.woff2")) };
  const { page } = await openModule("test/support/random.ts", { files });
  return page.evaluate(
    async (sources, css) => {
      document.fonts.add(await new FontFace("Mono", "url(mono.woff2)").load());
      const host = document.body.appendChild(document.createElement("div"));
      host.style.cssText = `${css};font-family:Mono`;
      return sources.map((html) => {
        host.innerHTML = html;
        return [...host.querySelectorAll("div")]
          .map((box) => box.getBoundingClientRect())
          .map(({ x, y, width, height }) => [x, y, width, height]);
      });
    },
    trees.map(toHtml),
    STAGE_CSS,
  );
}

test.each<[name: string, kinds: Kind[], count: number]>([
  ["blocks and flex containers", ["block", "row", "column"], 250],
  ["grids among them", ["grid", "grid", "grid", "row", "column", "block"], 250],
])("seeded random %s lie where Chromium's CSS puts them", async (_name, kinds, count) => {
  const trees = Array.from({ length: count }, (_, seed) => randomTree(new Random(seed), kinds, 3));
  const expected = await chromiumBounds(trees);

  let tree: Tree = { rules: [], children: [], text: "m" };
  const t = await show(() => stage(tree), { width: 8, height: 8 });
  await t.advance(0);
  const wrong = [];
  for (const [seed, next] of trees.entries()) {
    tree = next;
    t.update();
    const ours = t.allByRole("group").map(({ bounds: { x, y, width, height } }) => [x, y, width, height]);
    const theirs = expected[seed];
    expect(ours).toHaveLength(theirs.length);
    const ix = ours.findIndex((box, at) =>
      box.some((value, side) => !(Math.abs(value - theirs[at][side]) <= TOLERANCE)),
    );
    if (ix >= 0) wrong.push(`seed ${seed}, box ${ix}: ${ours[ix]} instead of ${theirs[ix]}`);
  }
  expect(wrong).toEqual([]);
});
