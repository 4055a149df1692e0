import { swapReader } from "../app/signal.js";
import type { Accessible } from "../element/accessible.js";
import type { Element, Measure } from "../element/element.js";
import type { Interactivity, StateEntry } from "../element/interactivity.js";
import { compareOps, RELAYOUT, SAME, Style, type StyleOps } from "../style/style.js";
import { type Styled, StyleRefinement } from "../style/styled.js";
import type { TextRun } from "../text/text-system.js";
import type { Node } from "./node.js";
import { NO_NODES } from "./node-flags.js";
import type { ResolvedStyle } from "./resolved-styles.js";

// What a `requestLayout` has set so far.
const STYLE = 1 << 0;
const CHILDREN = 1 << 1;
const TEXT = 1 << 2;
const MEASURE = 1 << 3;

const NO_OPS: StyleOps = [];
const BLANK_STYLE = /* @__PURE__ */ new Style();

/** What a box's element said in `requestLayout`, other than the content that went to its layout box. */
export class Description {
  resolved: ResolvedStyle | undefined = undefined;
  /** The style as it shows: the resolved one, or a step on the way there during a transition. */
  style: Style = BLANK_STYLE;
  interactivity: Interactivity | undefined = undefined;
  coversParent = false;
  isPositionIndependent = false;
  paintMargin = 0;
  /** Whether the element has these phases. */
  prepaints = false;
  paints = false;
  /** The bits above, for the running `requestLayout`. */
  given = 0;
}

/** Runs the element's `requestLayout`, and drops what that did not set again. */
export function describeBox(node: Node): void {
  const { tree, description, layout } = node;
  description.given = 0;
  if (typeof node.element !== "object") {
    setText(node, String(node.element), undefined);
  } else {
    const element = node.element as Element;
    node.forgetEarlyReads();
    description.coversParent = description.isPositionIndependent = false;
    description.paintMargin = 0;
    const reader = swapReader(node);
    try {
      element.requestLayout(node, tree.window, tree.app);
    } catch (error) {
      tree.report(error, node, "requestLayout");
    }
    swapReader(reader);
    ensureStyle(node);
    description.prepaints = element.prepaint !== undefined;
    description.paints = element.paint !== undefined;
    if (description.prepaints || description.paints) node.markDirty();
  }
  const { given } = description;
  if (!(given & CHILDREN) && node.children !== NO_NODES) node.setChildren([]);
  if (!(given & TEXT) && layout.text) layout.removeText();
  if (!(given & MEASURE) && layout.measure) layout.setMeasure(undefined);
}

/** Children inherit from the style, so it has to be settled before they are applied. */
export function beforeChildren(node: Node): void {
  ensureStyle(node);
  node.description.given |= CHILDREN;
}

function ensureStyle(node: Node): void {
  if (node.description.given & STYLE || !node.parent) return;
  setInteractivity(node, undefined);
  applyOps(node, NO_OPS);
}

export function setStyle(node: Node, source: Styled): void {
  const { interactivity } = source as Accessible;
  setInteractivity(node, interactivity);
  applyOps(node, interactivity?.states ? withStates(node, source.styleOps, interactivity.states) : source.styleOps);
}

export function setInteractivity(node: Node, next: Interactivity | undefined): void {
  const { description } = node;
  const old = description.interactivity;
  if (next === old && !node.focusHandle) return;
  description.interactivity = next;
  node.tree.host.interactivityChanged(node, old);
  const watchesAlike =
    next?.scrollHandle === old?.scrollHandle &&
    (next?.listenerKinds ?? 0) === (old?.listenerKinds ?? 0) &&
    isWatchful(next) === isWatchful(old);
  if (!watchesAlike && node.alive) node.markDirty();
}

/** Whether an element takes input, for which it may want to know where it is. */
export function isWatchful(interactivity: Interactivity | undefined): boolean {
  return interactivity !== undefined && (interactivity.listenerKinds !== 0 || interactivity.inputHandler !== undefined);
}

function applyOps(node: Node, ops: StyleOps): void {
  const { tree, description } = node;
  const { resolved: old, style: shown } = description;
  const { layout, textStyle } = node.parent as Node;
  description.given |= STYLE;
  const inheritsSame = old?.inheritedFlow === layout.flow && old.inheritedText === textStyle;
  const change = inheritsSame ? compareOps(old.ops, ops) : RELAYOUT;
  if (change === SAME) return;

  const resolved = tree.styles.resolve(ops, layout.flow, textStyle);
  const { style } = resolved;
  description.resolved = resolved;
  description.style = style.transition || shown.transition ? tree.transitions.retarget(node, shown, style) : style;
  node.markDirty();
  if (change === RELAYOUT) node.layout.setStyle(resolved.boxStyle);
}

/** Shows a step of a transition. */
export function showStyle(node: Node, style: Style): void {
  node.description.style = style;
  node.markDirty();
}

const STATE_RANK = { focusWithin: 0, focus: 1, focusVisible: 2, hover: 3, active: 4, dragOver: 5 } as const;

function withStates(node: Node, ops: StyleOps, states: readonly StateEntry[]): StyleOps {
  const { host, app } = node.tree;
  let holding: StateEntry[] | undefined;
  for (const entry of states) {
    if (!host.stateHolds(node, entry)) continue;
    holding ??= [];
    holding.push(entry);
  }
  if (!holding) return ops;
  const style = new StyleRefinement();
  style.styleOps = [...ops];
  for (const { refine } of holding.sort((a, b) => STATE_RANK[a.state] - STATE_RANK[b.state])) refine(style, app);
  return style.styleOps;
}

export function setText(node: Node, text: string, runs: readonly TextRun[] | undefined): void {
  ensureStyle(node);
  node.description.given |= TEXT;
  const { textStyle, tree } = node;
  const content = node.text;
  if (content?.text === text && content.style === textStyle && sameRuns(content.runs, runs)) return;
  const shaped = tree.runtime.platform.textSystem.shape(text, textStyle, runs);
  node.markDirty();
  node.layout.setText(text, textStyle, runs, shaped);
}

function sameRuns(a: readonly TextRun[] | undefined, b: readonly TextRun[] | undefined): boolean {
  return a === b || (a?.length === b?.length && JSON.stringify(a) === JSON.stringify(b));
}

export function setMeasure(node: Node, measure: Measure): void {
  node.description.given |= MEASURE;
  node.layout.setMeasure(measure);
}
