import type { Node as YogaNode } from "yoga-layout/load";
import type { Size } from "../geometry.js";
import type { ResolvedLength } from "../style/length.js";
import type { Style } from "../style/style.js";
import type { LayoutBox } from "./box.js";
import { isRow, keepsWordsWhole, scrolls } from "./flow.js";
import { applyStyle, BOTTOM, LEFT, RIGHT, TOP, UNCONSTRAINED } from "./yoga.js";

const NO_SIZE: Size = { width: 0, height: 0 };
/** A longer word, such as a URL, breaks rather than pushing its row apart. In multiples of the font size. */
const LONGEST_WHOLE_WORD = 10;

export function keepFromYoga(node: LayoutBox): void {
  if (!node.text || node.text.keptFromYoga) return;
  node.text.keptFromYoga = true;
  node.root.keptFromYoga.push(node);
}

/** The text or measure function changed the box's natural size. */
export function contentChanged(node: LayoutBox): void {
  if (node.yogaMeasures) node.yoga?.markDirty();
  node.text?.forgetLayout();
  node.owner.layoutChanged();
  node.root.invalidate();
}

function ensureYoga(node: LayoutBox): YogaNode {
  if (node.yoga) return node.yoga;
  const { engine, stats } = node.root.context;
  const yoga = engine.yoga.Node.create(engine.config);
  stats.layoutNodes++;
  node.yoga = yoga;
  applyStyle(yoga, engine.defaults, node.style);
  syncMeasure(node);
  syncWordWidth(node);
  return yoga;
}

/** Yoga measures only nodes that have no children. */
export function syncMeasure(node: LayoutBox, hasChildren = node.children.length > 0): void {
  const measures = !hasChildren && (node.text !== undefined || node.measure !== undefined);
  const { yoga } = node;
  if (!yoga || measures === node.yogaMeasures) return;
  node.yogaMeasures = measures;
  if (measures) {
    yoga.setMeasureFunc((width, widthMode, height, heightMode) => measure(node, width, widthMode, height, heightMode));
    contentChanged(node);
  } else {
    yoga.markDirty();
    yoga.unsetMeasureFunc();
    yoga.setMinWidth(node.style.minWidth as number | undefined);
  }
}

function measure(node: LayoutBox, width: number, widthMode: number, height: number, heightMode: number): Size {
  if (node.text) return node.text.measure(width, widthMode);
  // An exception must not unwind through Yoga, which would be left in the middle of a layout.
  try {
    const room = (size: number, mode: number): number => (mode === UNCONSTRAINED ? Infinity : size);
    const size = node.measure?.(room(width, widthMode), room(height, heightMode)) ?? NO_SIZE;
    if (Number.isFinite(size.width + size.height)) return size;
    throw new Error(`setMeasure(): expected a finite size, got ${size.width} by ${size.height}`);
  } catch (error) {
    node.owner.measureFailed(error);
    return NO_SIZE;
  }
}

/** Stands in for CSS's `min-width: auto` on text in a row. */
export function syncWordWidth(node: LayoutBox): void {
  const { text, yoga, style } = node;
  if (!text || !yoga) return;
  let width = 0;
  if (keepsWordsWhole(style, node.boxStyle.inheritedFlow) && !text.style.ellipsis && text.style.lineClamp === 0) {
    const word = text.style.wrap
      ? Math.min(Math.ceil(text.shaped.minContentWidth - 0.01), text.style.fontSize * LONGEST_WHOLE_WORD)
      : text.naturalWidth();
    width = word + node.insets.left + node.insets.right;
  }
  const least = width || (typeof style.minWidth === "number" ? style.minWidth : 0);
  text.leastWidth = Math.max(0, least - node.insets.left - node.insets.right);
  if (width === text.wordWidth) return;
  text.wordWidth = width;
  yoga.setMinWidth(width || (style.minWidth as number | undefined));
  if (yoga.isDirty()) node.root.invalidate();
}

export function styleChanged(node: LayoutBox, old: Readonly<Style>): void {
  if (node.yoga) {
    if (node.text) node.text.wordWidth = Number.NaN;
    applyStyle(node.yoga, old, node.style);
  }
  // A hover style makes the list of calls longer, but usually moves nothing.
  if (!node.yoga || node.yoga.isDirty() || old.alignItems !== node.style.alignItems) node.root.invalidate();
}

/** Gives Yoga the box's children in place of `old`. */
export function syncChildren(node: LayoutBox, old: readonly LayoutBox[]): void {
  const next = node.children;
  let same = 0;
  while (same < next.length && next[same] === old[same]) same++;
  // A removed child loses its cached layout, so those that end both lists stay where they are.
  let oldEnd = old.length;
  let nextEnd = next.length;
  while (oldEnd > same && nextEnd > same && old[oldEnd - 1] === next[nextEnd - 1]) {
    oldEnd--;
    nextEnd--;
  }
  const yoga = ensureYoga(node);
  for (let at = same; at < oldEnd; at++) yoga.removeChild(old[at].yoga as YogaNode);
  if (next.length > 0) syncMeasure(node, true);
  for (let at = same; at < nextEnd; at++) yoga.insertChild(ensureYoga(next[at]), at);
  syncMeasure(node);
  node.root.invalidate();
}

export function layOutWithYoga(box: LayoutBox, width: number | undefined, height: number | undefined): void {
  ensureYoga(box).calculateLayout(width, height);
  box.root.context.stats.layouts++;
  readLayout(box);
}

export function margin(length: ResolvedLength): number {
  return typeof length === "number" ? length : 0;
}

export function textReach({ text, insets }: LayoutBox): number {
  return text && !text.style.wrap && !text.style.ellipsis ? insets.left + text.naturalWidth() : 0;
}

/** Where a flex container wraps, Yoga forgets the margins of items that it aligns to the start or centre of a line. */
function lostMargin(child: Style, parent: Style): number {
  if (child.absolute) return 0;
  const row = isRow(parent);
  const start = margin(row ? child.marginTop : child.marginLeft);
  const align = child.alignSelf ?? parent.alignItems;
  if (align === "center") return (start - margin(row ? child.marginBottom : child.marginRight)) / 2;
  return align === "start" || align === "baseline" ? start : 0;
}

export function setLayout(node: LayoutBox, x: number, y: number, width: number, height: number): void {
  if (x === node.x && y === node.y && width === node.width && height === node.height) return;
  if (node.text && width !== node.width) node.text.laidOutHeight = -1;
  node.x = x;
  node.y = y;
  node.setSize(width, height);
  node.owner.layoutChanged();
}

/** Copies what Yoga changed, and skips the subtrees that it took from its cache. */
function readLayout(node: LayoutBox, parent?: Style): void {
  const yoga = node.yoga as YogaNode;
  if (!yoga.hasNewLayout()) return;
  yoga.markLayoutSeen();
  const { style, children } = node;
  const { left, top, width, height } = yoga.getComputedLayout();
  const shift = parent?.wrap === "wrap" ? lostMargin(style, parent) : 0;
  const down = parent && shift && isRow(parent) ? shift : 0;
  setLayout(node, (left || 0) + shift - down, (top || 0) + down, width || 0, height || 0);
  if (!node.boxStyle.insets) {
    if (node.text) node.text.placed = false;
    node.insets = {
      top: style.borderTop + yoga.getComputedPadding(TOP),
      right: style.borderRight + yoga.getComputedPadding(RIGHT),
      bottom: style.borderBottom + yoga.getComputedPadding(BOTTOM),
      left: style.borderLeft + yoga.getComputedPadding(LEFT),
    };
    node.owner.layoutChanged();
  }
  for (let ix = 0; ix < children.length; ix++) readLayout(children[ix], style);
  if (style.alignItems === "baseline" && isRow(style)) alignBaselines(node);

  let reachX = textReach(node);
  let reachY = 0;
  for (let ix = 0; ix < children.length; ix++) {
    const child = children[ix];
    const spills = child.style.overflowX === "visible";
    const across = Math.max(child.width + margin(child.style.marginRight), spills ? child.reachX : 0);
    const down = Math.max(child.height + margin(child.style.marginBottom), spills ? child.reachY : 0);
    reachX = Math.max(reachX, child.x + across);
    reachY = Math.max(reachY, child.y + down);
  }
  if (scrolls(style) && (reachX !== node.reachX || reachY !== node.reachY)) node.owner.layoutChanged();
  node.reachX = reachX;
  node.reachY = reachY;
}

/** Yoga's JavaScript binding cannot be told where a text's baseline is, so the row is shifted afterwards. */
function alignBaselines(row: LayoutBox): void {
  const aligned = row.children.filter((child) => !child.style.absolute && !child.style.alignSelf);
  const lines = new Map<number, LayoutBox[]>();
  for (const child of aligned) {
    const top =
      (child.yoga as YogaNode).getComputedTop() - (row.style.wrap === "wrap" ? 0 : margin(child.style.marginTop));
    lines.set(top, [...(lines.get(top) ?? []), child]);
  }
  for (const [top, line] of lines) {
    const lowest = Math.max(...line.map((child) => margin(child.style.marginTop) + baselineOf(child)));
    for (const child of line) setLayout(child, child.x, top + lowest - baselineOf(child), child.width, child.height);
  }
}

function baselineOf(node: LayoutBox): number {
  if (node.text)
    return (
      node.insets.top +
      node.text.layOut(Math.max(0, node.width - node.insets.left - node.insets.right)).lines[0].baseline
    );
  const first = node.children[0];
  return first ? first.y + baselineOf(first) : node.height;
}
