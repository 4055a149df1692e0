// Seeded random trees of boxes, each of which can be built as elements or written as HTML.
import { type Div, div, relative } from "gpui-canvas";
import type { Random } from "./random.js";

/** A style method, its argument, and the CSS that they stand for. A string that ends in % is a fraction. */
export type Rule = readonly [method: string, value: number | string | undefined, css: string];

export interface Tree {
  rules: Rule[];
  children: Tree[];
  text?: string;
}

export type Kind = "block" | "row" | "column" | "grid";
type Maker = (random: Random) => Rule;

const keyword =
  (method: string, css: string): Maker =>
  () => [method, undefined, css];
const number =
  (method: string, property: string, values: number[], prefix = ""): Maker =>
  (random) => {
    const value = random.pick(values);
    return [method, value, `${property}:${prefix}${value}`];
  };
const pixels =
  (method: string, property: string, min: number, max: number): Maker =>
  (random) => {
    const value = random.int(min, max);
    return [method, value, `${property}:${value}px`];
  };
const fraction =
  (method: string, property: string, percents = [25, 40, 60, 100]): Maker =>
  (random) => {
    const value = `${random.pick(percents)}%`;
    return [method, value, `${property}:${value}`];
  };
/** `keywords("items", "align-items", { End: "flex-end" })` stands for `itemsEnd`. */
const keywords = (prefix: string, property: string, values: Record<string, string>): Maker[] =>
  Object.entries(values).map(([suffix, value]) => keyword(prefix + suffix, `${property}:${value}`));

const PLACES = { Start: "flex-start", Center: "center", End: "flex-end" };
const SPREADS = { ...PLACES, Between: "space-between", Around: "space-around", Evenly: "space-evenly" };
const ALIGNS = { ...PLACES, Stretch: "stretch", Baseline: "baseline" };

const DISPLAYS: Record<Kind, Maker[]> = {
  block: [keyword("block", "display:flow-root")],
  row: [
    keyword("flex", "display:flex"),
    keyword("flex", "display:flex"),
    keyword("flexRowReverse", "display:flex;flex-direction:row-reverse"),
  ],
  column: [
    keyword("flexCol", "display:flex;flex-direction:column"),
    keyword("flexCol", "display:flex;flex-direction:column"),
    keyword("flexColReverse", "display:flex;flex-direction:column-reverse"),
  ],
  grid: [keyword("grid", "display:grid")],
};
const ITEMS_STRETCH = keyword("itemsStretch", "align-items:stretch");
const CONTAINER = [
  ITEMS_STRETCH,
  ...keywords("items", "align-items", { ...PLACES, Baseline: "baseline" }),
  ...keywords("justify", "justify-content", SPREADS),
  ...keywords("content", "align-content", SPREADS),
  pixels("gap", "gap", 1, 12),
  pixels("gapX", "column-gap", 1, 12),
  pixels("gapY", "row-gap", 1, 12),
];
const WRAP = keyword("flexWrap", "flex-wrap:wrap");
const OWN: Record<Kind, Maker[]> = {
  block: [],
  row: [
    ...CONTAINER,
    WRAP,
    WRAP,
    WRAP,
    keyword("flexWrapReverse", "flex-wrap:wrap-reverse"),
    keyword("itemsBaseline", "align-items:baseline"),
  ],
  column: [...CONTAINER, WRAP],
  // `itemsStretch()` is the default, which unlike CSS's keyword leaves aspect ratios alone.
  grid: [...CONTAINER.filter((maker) => maker !== ITEMS_STRETCH), ...keywords("justifyItems", "justify-items", PLACES)],
};
const FLEX_ITEM = [
  ...keywords("self", "align-self", ALIGNS),
  keyword("flex1", "flex:1 1 0%"),
  keyword("flex1", "flex:1 1 0%"),
  keyword("flexShrink0", "flex-shrink:0"),
  number("flexGrow", "flex-grow", [0.3, 1, 2]),
  number("flexGrow", "flex-grow", [1]),
  number("flexShrink", "flex-shrink", [0.5, 3]),
  pixels("flexBasis", "flex-basis", 0, 150),
];
const ITEM: Record<Kind, Maker[]> = {
  block: [],
  row: FLEX_ITEM,
  column: FLEX_ITEM,
  grid: [...keywords("self", "align-self", ALIGNS), ...keywords("justifySelf", "justify-self", PLACES)],
};
const BOX = [
  pixels("w", "width", 10, 300),
  pixels("w", "width", 10, 100),
  pixels("h", "height", 10, 200),
  pixels("h", "height", 10, 60),
  fraction("w", "width"),
  pixels("minW", "min-width", 10, 200),
  fraction("minW", "min-width"),
  pixels("maxW", "max-width", 20, 200),
  fraction("maxW", "max-width"),
  pixels("minH", "min-height", 10, 120),
  pixels("maxH", "max-height", 20, 120),
  pixels("p", "padding", 1, 10),
  pixels("borderT", "border-top-width", 1, 4),
  pixels("ml", "margin-left", -4, 12),
  pixels("mt", "margin-top", -4, 12),
  pixels("m", "margin", 1, 8),
  keyword("mxAuto", "margin-left:auto;margin-right:auto"),
  keyword("mlAuto", "margin-left:auto"),
  keyword("myAuto", "margin-top:auto;margin-bottom:auto"),
  keyword("overflowHidden", "overflow:hidden"),
  ...keywords("w", "width", { Fit: "fit-content", Min: "min-content", Max: "max-content" }),
];
const RATIO = number("aspectRatio", "aspect-ratio", [0.5, 1, 2]);
const PERCENT_HEIGHT = fraction("h", "height");
const INSETS = [
  ...["left", "right", "top", "bottom"].map((side) => pixels(side, side, 0, 30)),
  keyword("inset0", "inset:0"),
  keyword("mAuto", "margin:auto"),
  PERCENT_HEIGHT,
];

const FIXED_TRACKS = ["40px", "90px", "25%", "minmax(60px, 1fr)", "minmax(30px, 80px)", "minmax(50px, auto)"];
const TRACKS = [
  ...FIXED_TRACKS,
  "1fr",
  "1fr",
  "2fr",
  "auto",
  "auto",
  "min-content",
  "max-content",
  "minmax(0, 1fr)",
  "minmax(auto, 70px)",
  "repeat(2, 1fr)",
];

function template(random: Random, method: string, property: string): Rule {
  const isColumns = method.endsWith("Columns");
  const pick = (tracks: string[]): string => random.pick(tracks.filter((track) => isColumns || !track.includes("%")));
  const css =
    isColumns && random.chance(0.25)
      ? `${random.pick(["", "30px "])}repeat(${random.pick(["auto-fill", "auto-fit"])}, ${pick(FIXED_TRACKS)})`
      : Array.from({ length: random.int(1, 4) }, () => pick(TRACKS)).join(" ");
  return [method, css, `${property}:${css}`];
}

function placement(random: Random, method: string, property: string): Rule[] {
  const span = random.int(2, 3);
  const line = (name: string, side: string): Rule =>
    number(method + name, `${property}-${side}`, [1, 2, 3, 4, -1, -2])(random);
  const spanTo = (side: string): Rule => [`${method}Span`, span, `${property}-${side}:span ${span}`];
  return random.pick<() => Rule[]>([
    () => [spanTo("end")],
    () => [spanTo("end")],
    () => [line("Start", "start")],
    () => [line("Start", "start"), spanTo("end")],
    () => [spanTo("start"), line("End", "end")],
    () => [line("Start", "start"), line("End", "end")],
    () => [[`${method}SpanFull`, undefined, `${property}:1/-1`]],
  ])();
}

/** In the bundled monospaced font at these sizes, letters and baselines fall on whole pixels, so nothing is rounded. */
const fontSize = (size: number): Rule => ["textSize", size, `font-size:${size}px`];

export function randomText(random: Random): string {
  return Array.from({ length: random.pick([1, 1, 2, 4, 9]) }, () => "m".repeat(random.int(1, 4))).join(" ");
}

/** A tree of containers of the given `kinds`, at most `depth` deep. */
export function randomTree(
  random: Random,
  kinds: readonly Kind[],
  depth: number,
  parent: Kind = "block",
  parentHasHeight = false,
): Tree {
  const isLeaf = depth === 0 || (parent !== "block" && random.chance(0.35));
  const kind = isLeaf ? "block" : random.pick(kinds);
  const text = isLeaf && random.chance(0.6) ? randomText(random) : undefined;
  const rules: Rule[] = [random.pick(DISPLAYS[kind])(random)];
  const add = (makers: Maker[], most: number): void => {
    for (let count = makers.length > 0 ? random.int(0, most) : 0; count > 0; count--)
      rules.push(random.pick(makers)(random));
  };
  // The guide's one difference in rows: only text has an automatic minimum width.
  if (parent === "row" && !text) rules.push(["minW", 0, "min-width:0"]);
  if (text) rules.push(fontSize(random.chance(0.2) ? 50 : 25));
  if (kind === "grid" && random.chance(0.9))
    rules.push(template(random, "gridTemplateColumns", "grid-template-columns"));
  if (kind === "grid" && random.chance(0.4)) rules.push(template(random, "gridTemplateRows", "grid-template-rows"));
  add(OWN[kind], 3);
  add(parentHasHeight ? [...BOX, PERCENT_HEIGHT, PERCENT_HEIGHT] : BOX, 3);
  // Where the content decides the width, Chromium counts automatic repeats before it knows that width, and we after.
  if (rules.some(([, value]) => String(value).includes("auto-fi"))) rules.push(pixels("w", "width", 60, 500)(random));
  if (isLeaf && !text && random.chance(0.3)) {
    rules.push(RATIO(random));
    // A width never depends on a height that stretching gave later, as it can in CSS.
    const stretchedLater = parent === "grid" || (parent === "row" && !parentHasHeight);
    if (stretchedLater) rules.push(random.pick(BOX.slice(0, 4))(random));
  }
  if (random.chance(0.07)) {
    rules.push(["absolute", undefined, "position:absolute"]);
    add(INSETS, 3);
  } else {
    add(ITEM[parent], 2);
    if (parent === "grid" && random.chance(0.35)) rules.push(...placement(random, "col", "grid-column"));
    if (parent === "grid" && random.chance(0.2)) rules.push(...placement(random, "row", "grid-row"));
  }
  // Two more of the guide's differences: margins do not collapse, and `flex1()` keeps a height in an open column.
  const has = (name: string): boolean => rules.some(([method]) => method === name);
  if (parent === "block" && has("m")) rules.push(["mb", 0, "margin-bottom:0"]);
  if (parent === "column" && has("flex1") && has("h")) rules.push(["flexBasis", 0, "flex-basis:0"]);
  const hasHeight = typeof rules.filter(([method]) => method === "h").at(-1)?.[1] === "number";
  const count = isLeaf ? 0 : random.int(1, kind === "grid" ? 6 : 4);
  return {
    rules,
    text,
    children: Array.from({ length: count }, () => randomTree(random, kinds, depth - 1, kind, hasHeight)),
  };
}

export function boxesOf(tree: Tree): Tree[] {
  return [tree, ...tree.children.flatMap(boxesOf)];
}

/** Each box has the role "group". */
export function toElement({ rules, children, text }: Tree): Div {
  const box = div().role("group");
  const methods = box as unknown as Record<string, (value: unknown) => void>;
  for (const [method, value] of rules) {
    const isFraction = typeof value === "string" && !method.startsWith("grid");
    methods[method]?.(isFraction ? relative(Number.parseFloat(value) / 100) : value);
  }
  return text === undefined ? box.children(children.map(toElement)) : box.child(text);
}

/** What the trees stand in. The spacing keeps the shaper's rounding from adding a pixel to a long text. */
export const stage = (tree: Tree): Div =>
  div().child(
    div()
      .w(600)
      .h(500)
      .fontFamily("JetBrains Mono")
      .lineHeight(relative(1.2))
      .letterSpacing(-0.001)
      .child(toElement(tree)),
  );
export const STAGE_CSS =
  "position:fixed;left:0;top:0;width:600px;height:500px;line-height:1.2;text-rendering:geometricPrecision";

export function toHtml({ rules, children, text }: Tree): string {
  const css = rules.map((rule) => rule[2]).join(";");
  const base = "position:relative;box-sizing:border-box;border:0 solid;overflow-wrap:break-word";
  // Chromium rounds widths down to 64ths of a pixel, which must not wrap a line that fits exactly.
  const content = text ? `<p style="margin:0 -0.05% 0 0">${text}</p>` : children.map(toHtml).join("");
  return `<div style="${base};${css}">${content}</div>`;
}
