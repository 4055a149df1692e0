import { div, relative } from "gpui-canvas";
import { expect, test } from "vitest";
import { show } from "../support/app.js";
import { Random } from "../support/random.js";
import { openApp } from "./harness.js";

const TREES = 300;

/** Each rule is our calls and the CSS that they stand for. */
const keyword = (method, css) => () => [(box) => box[method](), css];
const length = (method, property, min, max) => (random) => {
  const value = random.int(min, max);
  return [(box) => box[method](value), `${property}:${value}px`];
};
const fraction = (method, property) => (random) => {
  const percent = random.pick([25, 40, 50]);
  return [(box) => box[method](relative(percent / 100)), `${property}:${percent}%`];
};

const DISPLAYS = [
  keyword("block", "display:flow-root"),
  keyword("flex", "display:flex"),
  keyword("flex", "display:flex"),
  keyword("flexCol", "display:flex;flex-direction:column"),
  keyword("flexRowReverse", "display:flex;flex-direction:row-reverse"),
  keyword("flexColReverse", "display:flex;flex-direction:column-reverse"),
];
const CONTAINER = [
  keyword("flexWrap", "flex-wrap:wrap"),
  keyword("itemsStart", "align-items:flex-start"),
  keyword("itemsCenter", "align-items:center"),
  keyword("itemsEnd", "align-items:flex-end"),
  keyword("justifyCenter", "justify-content:center"),
  keyword("justifyEnd", "justify-content:flex-end"),
  keyword("justifyBetween", "justify-content:space-between"),
  length("gap", "gap", 1, 8),
];
const ITEM = [
  keyword("flexGrow", "flex-grow:1"),
  keyword("flexShrink0", "flex-shrink:0"),
  keyword("selfCenter", "align-self:center"),
  keyword("selfEnd", "align-self:flex-end"),
  length("ml", "margin-left", 1, 8),
  length("mt", "margin-top", 1, 8),
  fraction("w", "width"),
];

/**
 * Boxes have sizes of their own, which flexing then changes. Yoga knows no `min-width: auto` and shrinks by the border
 * box where CSS goes by the content box, so minimums are 0 and only boxes that cannot shrink have padding.
 */
function randomTree(random, depth, room, parentIsFlex) {
  const display = random.pick(DISPLAYS)(random);
  const isFlex = display[1].includes("flex");
  const side = () => random.int(Math.ceil(room / 6), Math.ceil(room / 2));
  const [width, height] = [side(), side()];
  const rules = [display, [(box) => box.w(width).h(height), `width:${width}px;height:${height}px`]];
  const add = (choices, count) => rules.push(...Array.from({ length: count }, () => random.pick(choices)(random)));
  if (isFlex) add(CONTAINER, random.int(0, 3));
  if (parentIsFlex) add(ITEM, random.int(0, 2));
  if (random.chance(0.3))
    rules.push([(box) => box.flexShrink0().p(3).border1(), "flex-shrink:0;padding:3px;border:1px solid"]);
  else if (random.chance(0.1))
    rules.push([(box) => box.absolute().right(5).top(7), "position:absolute;right:5px;top:7px"]);
  const children =
    depth === 0
      ? []
      : Array.from({ length: random.int(1, 4) }, () =>
          randomTree(random, depth - 1, Math.min(width, height) * 1.2, isFlex),
        );
  return { rules, children };
}

function toHtml({ rules, children }) {
  const base = "position:relative;box-sizing:border-box;min-width:0;min-height:0";
  return `<div style="${base};${rules.map(([, css]) => css).join(";")}">${children.map(toHtml).join("")}</div>`;
}

function toElement({ rules, children }) {
  return rules.reduce((box, [apply]) => apply(box), div().role("group")).children(children.map(toElement));
}

test("seeded random flex trees lie where Chromium's CSS puts them", async () => {
  const trees = Array.from({ length: TREES }, (_, seed) => randomTree(new Random(seed), 3, 2400, false));
  const page = await openApp(() => undefined);
  const expected = await page.evaluate((_state, sources) => {
    const host = document.body.appendChild(document.createElement("div"));
    host.style.cssText = "position:fixed;left:0;top:0;width:800px;height:600px";
    return sources.map((html) => {
      host.innerHTML = html;
      return [...host.querySelectorAll("div")]
        .map((box) => box.getBoundingClientRect())
        .map(({ x, y, width, height }) => [x, y, width, height]);
    });
  }, trees.map(toHtml));

  let tree = trees[0];
  const t = await show(() => div().child(toElement(tree)));
  const wrong = [];
  // Where fixed items overfill a line and squeeze all the others to nothing, Yoga can divide by a rounding error.
  const fair = [...trees.entries()].filter(([seed]) =>
    expected[seed].every(([, , width, height]) => width > 0 && height > 0),
  );
  expect(fair.length).toBeGreaterThan(TREES * 0.6);
  for (const [seed, next] of fair) {
    tree = next;
    t.update();
    const ours = t.allByRole("group").map(({ bounds: { x, y, width, height } }) => [x, y, width, height]);
    expect(ours).toHaveLength(expected[seed].length);
    // Chromium lays out in 64ths of a pixel.
    const ix = ours.findIndex((box, at) => box.some((value, side) => Math.abs(value - expected[seed][at][side]) > 0.1));
    if (ix >= 0) wrong.push(`seed ${seed}, box ${ix}: ${ours[ix]} instead of ${expected[seed][ix]}`);
  }
  expect(wrong).toEqual([]);
});
