import { resolveOps, type Style, type StyleOps } from "../style/style.js";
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
  /** The method that sets it. */
  readonly call: string;
  /** Which box has to lay out its children in another way. */
  readonly needs: "self" | "parent" | "flow";
}

interface Rule {
  readonly field: keyof Style;
  /** The values of `display` under which it works. */
  readonly worksIn: readonly string[];
  /** The method that set it, or nothing if the value is what the box would do anyway. */
  call(style: Readonly<Style>): string | false;
}

const FLEX = ["flex"];
const capital = (word: string): string => word[0].toUpperCase() + word.slice(1);

/** Fields that depend on the box's own `display`. */
const CONTAINER_RULES: readonly Rule[] = [
  { field: "alignItems", worksIn: FLEX, call: (s) => s.alignItems !== "stretch" && `items${capital(s.alignItems)}()` },
  { field: "justify", worksIn: FLEX, call: (s) => s.justify !== "start" && `justify${capital(s.justify)}()` },
  {
    field: "alignContent",
    worksIn: FLEX,
    call: (s) => s.alignContent !== "stretch" && `content${capital(s.alignContent)}()`,
  },
  {
    field: "wrap",
    worksIn: FLEX,
    call: (s) => s.wrap !== "nowrap" && (s.wrap === "wrap" ? "flexWrap()" : "flexWrapReverse()"),
  },
  {
    field: "direction",
    worksIn: FLEX,
    call: (s) => s.direction.endsWith("reverse") && `flex${s.direction[0] === "r" ? "Row" : "Col"}Reverse()`,
  },
  // A block stacks its children with the row gap between them, so `gap()` does work there.
  { field: "columnGap", worksIn: FLEX, call: (s) => s.columnGap !== 0 && s.rowGap === 0 && "gapX()" },
];

/** Fields that depend on the parent's. */
const ITEM_RULES: readonly Rule[] = [
  // With a height as well, the box is written to fill either kind of parent.
  {
    field: "grow",
    worksIn: FLEX,
    call: (s) => s.grow > 0 && s.height === undefined && (s.basis === "0%" ? "flex1()" : "flexGrow()"),
  },
  { field: "basis", worksIn: FLEX, call: (s) => s.basis !== undefined && s.basis !== "0%" && "flexBasis()" },
  {
    field: "alignSelf",
    worksIn: FLEX,
    call: (s) => s.alignSelf !== undefined && s.alignSelf !== "stretch" && `self${capital(s.alignSelf)}()`,
  },
];

export function idleFields(node: Node): IdleField[] {
  const style = givenStyle(node);
  const found: IdleField[] = [];
  const check = (rule: Rule, given: Readonly<Style>, display: string, needs: IdleField["needs"]): void => {
    const call = !rule.worksIn.includes(display) && rule.call(given);
    if (call) found.push({ field: rule.field, call, needs });
  };
  if (style.display === "none") return found;
  for (const rule of CONTAINER_RULES) check(rule, style, style.display, "self");

  const isFlexItem = style.grow > 0 || (style.basis ?? style.alignSelf) !== undefined;
  const asked = isFlexItem ? callersStyle(node) : undefined;
  const { display } = givenStyle(node.parentBox());
  if (!asked || display === "none") return found;
  for (const rule of ITEM_RULES) {
    if (style.absolute && rule.field !== "alignSelf") check(rule, asked, "absolute", "flow");
    else check(rule, asked, display, "parent");
  }
  return found;
}

/**
 * The style that the code which chose the box's parent gave it. A component cannot know its parent, so the flex fields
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
