import { swapReader } from "../app/signal.js";
import type { Accessible } from "../element/accessible.js";
import type { Element, Measure } from "../element/element.js";
import { type Interactivity, type StateEntry, WINDOW_LISTENERS } from "../element/interactivity.js";
import { FocusHandle } from "../focus/focus-handle.js";
import { compareOps, RELAYOUT, SAME, type StyleOps } from "../style/style.js";
import { type Styled, StyleRefinement } from "../style/styled.js";
import type { TextRun } from "../text/text-system.js";
import type { Node } from "./node.js";
import { HOVERED, NO_NODES, PREPAINT, PRESSED, REPAINT } from "./node-flags.js";
import { reconcileChildren } from "./reconcile.js";

// What a `requestLayout` has set so far.
const STYLE = 1 << 0;
export const CHILDREN = 1 << 1;
const TEXT = 1 << 2;
const MEASURE = 1 << 3;

const NO_OPS: StyleOps = [];

/** Runs the element's `requestLayout`, and drops what that did not set again. */
export function describeBox(node: Node): void {
  const { element, tree } = node;
  node.described = 0;
  if (typeof element !== "object") {
    setText(node, String(element), undefined);
  } else {
    node.earlyReads?.clear();
    node.covers = node.movable = false;
    node.paintMargin = 0;
    node.inLatePhase = false;
    const reader = swapReader(node);
    try {
      (element as Element).requestLayout(node, tree.window, tree.app);
    } catch (error) {
      tree.report(error, node, "requestLayout");
    }
    swapReader(reader);
    ensureStyle(node);
    if ((element as Element).prepaint || (element as Element).paint) node.mark(PREPAINT | REPAINT);
  }
  const { described } = node;
  if (!(described & CHILDREN) && node.children !== NO_NODES) reconcileChildren(node, []);
  const { layout } = node;
  if (!(described & TEXT) && layout.text) layout.removeText();
  if (!(described & MEASURE) && layout.measure) layout.setMeasure(undefined);
  layout.commit();
}

export function ensureStyle(node: Node): void {
  if (node.described & STYLE || !node.parent) return;
  if (node.interactivity) dropInteractivity(node);
  applyOps(node, NO_OPS);
}

export function setStyle(node: Node, source: Styled): void {
  const { interactivity } = source as Accessible;
  if (interactivity) setInteractivity(node, interactivity);
  else if (node.interactivity) dropInteractivity(node);
  applyOps(node, interactivity?.states ? withStates(node, source.styleOps, interactivity.states) : source.styleOps);
}

function applyOps(node: Node, ops: StyleOps): void {
  const { tree } = node;
  const parent = node.parent as Node;
  node.described |= STYLE;
  const inheritsSame = node.inheritedFlow === parent.layout.flow && node.inheritedText === parent.textStyle;
  const change = node.styleOps && inheritsSame ? compareOps(node.styleOps, ops) : RELAYOUT;
  if (change === SAME) return;

  const resolved = tree.styles.resolve(ops, parent.layout.flow, parent.textStyle);
  const { style } = resolved;
  node.styleOps = resolved.ops;
  node.style = style;
  node.border = undefined;
  node.mark(PREPAINT | REPAINT);
  if (change !== RELAYOUT) return;

  node.inheritedFlow = parent.layout.flow;
  node.inheritedText = parent.textStyle;
  node.textStyle = resolved.textStyle;
  node.layout.setStyle(resolved.boxStyle);
}

const STATE_RANK = { focusWithin: 0, focus: 1, focusVisible: 2, hover: 3, active: 4, dragOver: 5 } as const;

function withStates(node: Node, ops: StyleOps, states: readonly StateEntry[]): StyleOps {
  let holding: StateEntry[] | undefined;
  for (const entry of states) {
    if (!holds(node, entry)) continue;
    holding ??= [];
    holding.push(entry);
  }
  if (!holding) return ops;
  const style = new StyleRefinement();
  style.styleOps = [...ops];
  for (const { refine } of holding.sort((a, b) => STATE_RANK[a.state] - STATE_RANK[b.state])) {
    refine(style, node.tree.app);
  }
  return style.styleOps;
}

function holds(node: Node, { state, group, dragType }: StateEntry): boolean {
  const { engine } = node.tree;
  if (group !== undefined) {
    let owner: Node | undefined = node;
    while (owner && owner.interactivity?.group !== group) owner = owner.parent;
    if (!owner?.hasPointerState(state === "active" ? PRESSED : HOVERED)) return false;
    return state !== "dragOver" || engine.mouse.drag.canDropOn(owner, dragType);
  }
  switch (state) {
    case "hover":
      return (node.pointerState & HOVERED) !== 0 && !engine.mouse.drag.value;
    case "active":
      return (node.pointerState & PRESSED) !== 0;
    case "dragOver":
      return (node.pointerState & HOVERED) !== 0 && engine.mouse.drag.canDropOn(node, dragType);
    case "focusWithin":
      return engine.focus.path.includes(node);
    default:
      if (!node.focusHandle || node.focusHandle !== engine.focus.handle) return false;
      return state === "focus" || engine.focus.isVisible();
  }
}

function newFocusHandle(): FocusHandle {
  return new FocusHandle();
}

function setInteractivity(node: Node, next: Interactivity): void {
  const { tree } = node;
  const old = node.interactivity;
  if (next === old && !node.focusHandle) return;
  node.interactivity = next;
  const focusable = next.focusable ?? (next.focusHandle !== undefined || next.tabIndex !== undefined);
  const handle = focusable ? (next.focusHandle ?? node.state(FocusHandle, newFocusHandle)) : undefined;
  if (handle || node.focusHandle) tree.engine.focus.register(node, handle);
  if (next.listenerKinds & WINDOW_LISTENERS) tree.windowListeners.add(node);
  else if (old && old.listenerKinds & WINDOW_LISTENERS) tree.windowListeners.delete(node);
  if (next.aria?.modal) tree.modals.add(node);
  else if (old?.aria?.modal) tree.modals.delete(node);
  if (next.reveal && !old?.reveal) tree.revealing.push(node);
  if (next.scrollHandle !== old?.scrollHandle) node.mark(PREPAINT | REPAINT);
}

export function dropInteractivity(node: Node): void {
  const { tree, interactivity } = node;
  if (!interactivity) return;
  node.interactivity = undefined;
  if (node.focusHandle) tree.engine.focus.register(node, undefined);
  if (interactivity.listenerKinds & WINDOW_LISTENERS) tree.windowListeners.delete(node);
  if (interactivity.aria?.modal) tree.modals.delete(node);
}

export function setText(node: Node, text: string, runs: readonly TextRun[] | undefined): void {
  ensureStyle(node);
  node.described |= TEXT;
  const { textStyle, tree } = node;
  const content = node.text;
  if (content?.text === text && content.style === textStyle && sameRuns(content.runs, runs)) return;
  const shaped = tree.runtime.platform.textSystem.shape(text, textStyle, runs);
  node.mark(PREPAINT | REPAINT);
  node.layout.setText(text, textStyle, runs, shaped);
}

function sameRuns(a: readonly TextRun[] | undefined, b: readonly TextRun[] | undefined): boolean {
  return a === b || (a?.length === b?.length && JSON.stringify(a) === JSON.stringify(b));
}

export function setMeasure(node: Node, measure: Measure): void {
  node.described |= MEASURE;
  node.layout.setMeasure(measure);
}
