import { type Display, resolveOps, type Style, type StyleOps } from "../style/style.js";
import type { Styled } from "../style/styled.js";
import type { Node } from "../tree/node.js";
import { COMPONENT, ITEM } from "../tree/node-flags.js";
import { wrappersOf } from "./element.js";

const NO_OPS: StyleOps = [];
const cache = /* @__PURE__ */ new WeakMap<object, Readonly<Style>>();

/** What a box's style calls come to. Its `style` will not do, since layout adapts that to the parent. */
export function givenStyle(node: Node): Readonly<Style> {
  const { resolved } = node.description;
  let style = resolved && cache.get(resolved);
  style ??= resolveOps(resolved?.ops ?? NO_OPS, node.tree.textStyles.root.fontSize);
  if (resolved) cache.set(resolved, style);
  return style;
}

/** A style field that has no effect where it is set. */
export interface IdleField {
  readonly field: keyof Style;
  /** Says why, and what to do. */
  readonly message: string;
}

interface Rule {
  readonly field: keyof Style;
  /** The values of `display` under which it works, the likeliest first. */
  readonly worksIn: readonly Display[];
  /** The name of the method that set it, or nothing if the value is what the box would do anyway. */
  call(style: Readonly<Style>): string | false;
}

const FLEX: readonly Display[] = ["flex"];
const GRID: readonly Display[] = ["grid"];
const BOTH: readonly Display[] = ["flex", "grid"];

/** A field whose methods are a prefix and the value, as in `itemsCenter`. */
function alignment(field: keyof Style, prefix: string, usual: string, worksIn: readonly Display[]): Rule {
  const call = (style: Readonly<Style>): string | false => {
    const value = String(style[field] ?? usual);
    return value !== usual && prefix + value[0].toUpperCase() + value.slice(1);
  };
  return { field, worksIn, call };
}

function placement(axis: "column" | "row", prefix: string): Rule[] {
  const [start, end, span] = [`${axis}Start`, `${axis}End`, `${axis}Span`] as const;
  const isFull = (s: Readonly<Style>): boolean => s[start] === 1 && s[end] === -1;
  return [
    { field: start, worksIn: GRID, call: (s) => s[start] !== undefined && prefix + (isFull(s) ? "SpanFull" : "Start") },
    { field: end, worksIn: GRID, call: (s) => s[end] !== undefined && !isFull(s) && `${prefix}End` },
    { field: span, worksIn: GRID, call: (s) => s[span] > 1 && `${prefix}Span` },
  ];
}

/** Fields that depend on the box's own `display`. */
const CONTAINER_RULES: readonly Rule[] = [
  alignment("alignItems", "items", "stretch", BOTH),
  alignment("justify", "justify", "start", BOTH),
  alignment("alignContent", "content", "stretch", BOTH),
  alignment("justifyItems", "justifyItems", "stretch", GRID),
  { field: "wrap", worksIn: FLEX, call: (s) => s.wrap !== "nowrap" && `flexWrap${s.wrap === "wrap" ? "" : "Reverse"}` },
  {
    field: "direction",
    worksIn: FLEX,
    call: (s) => s.direction.endsWith("reverse") && `flex${s.direction[0] === "r" ? "Row" : "Col"}Reverse`,
  },
  // A block stacks its children with the row gap between them, so `gap()` does work there.
  { field: "columnGap", worksIn: BOTH, call: (s) => s.columnGap !== 0 && s.rowGap === 0 && "gapX" },
  { field: "gridColumns", worksIn: GRID, call: (s) => s.gridColumns !== undefined && "gridCols" },
  { field: "gridRows", worksIn: GRID, call: (s) => s.gridRows !== undefined && "gridRows" },
];

/** Fields that depend on the parent's. */
const ITEM_RULES: readonly Rule[] = [
  // With a height as well, the box is written to fill any kind of parent.
  {
    field: "grow",
    worksIn: FLEX,
    call: (s) => s.grow > 0 && s.height === undefined && (s.basis === "0%" ? "flex1" : "flexGrow"),
  },
  { field: "basis", worksIn: FLEX, call: (s) => s.basis !== undefined && s.basis !== "0%" && "flexBasis" },
  alignment("alignSelf", "self", "stretch", BOTH),
  alignment("justifySelf", "justifySelf", "stretch", GRID),
  ...placement("column", "col"),
  ...placement("row", "row"),
];

export function idleFields(node: Node): IdleField[] {
  const style = givenStyle(node);
  const found: IdleField[] = [];
  if (style.display === "none") return found;
  for (const { field, worksIn, call } of CONTAINER_RULES) {
    const name = !worksIn.includes(style.display) && call(style);
    if (!name) continue;
    const cure =
      style.display === "block" && worksIn[0] === "flex"
        ? "Add flex(), or start from hFlex() or vFlex()"
        : `Use ${worksIn[0]}(), or remove it`;
    found.push({ field, message: `${name}() has no effect on a ${kindOf(style.display)}. ${cure}.` });
  }

  const asked = callersStyle(node);
  const { display } = givenStyle(node.parentBox());
  if (!asked || display === "none") return found;
  for (const { field, worksIn, call } of ITEM_RULES) {
    const isOutOfFlow = style.absolute && worksIn === FLEX;
    const name = (isOutOfFlow || !worksIn.includes(display)) && call(asked);
    if (!name) continue;
    const cure = worksIn === GRID ? "gridCols() or grid()" : "flex() or flexCol()";
    const message = isOutOfFlow
      ? `${name}() has no effect on an absolute() box. Give it a size or insets instead.`
      : `${name}() has no effect, because the parent is a ${kindOf(display)}. Use ${cure} on the parent, or remove it.`;
    found.push({ field, message });
  }
  return found;
}

function kindOf(display: Display): string {
  return display === "flex" ? "flex box" : display;
}

/**
 * The style that the code which chose the box's parent gave it. A component cannot know its parent, so the item fields
 * that it sets on its own root are no mistake. An item has no parent to flex in, and is sized by its list or window.
 */
function callersStyle(node: Node): Readonly<Style> | undefined {
  const wrappers = wrappersOf(node);
  if (wrappers.some(({ kind }) => kind === ITEM)) return undefined;
  const component = wrappers.find(({ kind }) => kind === COMPONENT);
  if (!component) return givenStyle(node);
  const ops = (component.element as Partial<Styled>).styleOps;
  return ops && resolveOps(ops, node.tree.textStyles.root.fontSize);
}
