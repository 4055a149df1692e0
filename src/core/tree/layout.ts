import type { Node as YogaNode } from "yoga-layout/load";
import type { Size } from "../geometry.js";
import type { ResolvedLength } from "../style/length.js";
import type { Style } from "../style/style.js";
import { isRow, keepsWordsWhole } from "./flow.js";
import type { Slot } from "./items.js";
import type { Node } from "./node.js";
import { ITEM, NO_NODES, PREPAINT, REPAINT } from "./node-flags.js";
import { markReflow, reflow } from "./reflow.js";
import type { TextContent } from "./text-content.js";
import { applyStyle, BOTTOM, LEFT, RIGHT, TOP, UNCONSTRAINED } from "./yoga.js";

const NO_SIZE: Size = { width: 0, height: 0 };
/** A longer word, such as a URL, breaks rather than pushing its row apart. In multiples of the font size. */
const LONGEST_WHOLE_WORD = 10;

/** Has the layout that `node` belongs to computed again. */
export function layoutChanged(node: Node): void {
  const slot = queueLayout(node);
  if (slot) slot.needsYoga = true;
}

function itemOf(node: Node): Node {
  let item = node;
  while (item.kind !== ITEM && item.parent) item = item.parent;
  return item;
}

function queueLayout(node: Node): Slot | undefined {
  const item = itemOf(node);
  const { slot } = item;
  if (slot && !slot.layoutStale) {
    slot.layoutStale = true;
    item.tree.staleLayouts.push(item);
  }
  return slot;
}

/** The text of a box that Yoga knows was replaced. */
export function textChanged(node: Node, text: TextContent): void {
  const unnoticed = (): boolean => !text.keptFromYoga && text.measuresAsBefore() && !spills(node, text);
  if (text.wordWidth === 0 && unnoticed()) return;
  const line = markReflow(node);
  if (line) {
    keepFromYoga(node);
    const lines = queueLayout(line)?.lines;
    if (lines && lines[lines.length - 1] !== line) lines.push(line);
    return;
  }
  syncWordWidth(node);
  if (!unnoticed()) contentChanged(node);
}

/** Text that runs out of its box, or did, decides how far an area around it can be scrolled. */
function spills(node: Node, { style, shaped }: TextContent): boolean {
  if (style.wrap || style.ellipsis || node.style.overflowX !== "visible") return false;
  return Math.max(node.reachX, node.insets.left + shaped.maxContentWidth) > node.width;
}

export function keepFromYoga(node: Node): void {
  if (!node.text || node.text.keptFromYoga) return;
  node.text.keptFromYoga = true;
  itemOf(node).slot?.keptFromYoga.push(node);
}

function catchYogaUp(slot: Slot): void {
  for (const node of slot.keptFromYoga.splice(0)) {
    for (let marked = node; marked.reflows; marked = marked.parentBox()) marked.reflows = false;
    if (node.text) node.text.keptFromYoga = false;
    syncWordWidth(node);
    contentChanged(node);
  }
}

/** The text or measure function changed the box's natural size. */
export function contentChanged(node: Node): void {
  if (node.yogaMeasures) node.yoga?.markDirty();
  node.text?.forgetLayout();
  node.mark(PREPAINT);
  layoutChanged(node);
}

function ensureYoga(node: Node): YogaNode {
  if (node.yoga) return node.yoga;
  const { tree } = node;
  const yoga = tree.runtime.platform.yoga.Node.create(tree.runtime.yogaConfig);
  tree.stats.layoutNodes++;
  node.yoga = yoga;
  applyStyle(yoga, tree.yogaDefaults, node.style);
  syncMeasure(node);
  syncWordWidth(node);
  return yoga;
}

/** Yoga measures only nodes that have no children. */
export function syncMeasure(node: Node, hasChildren = node.yogaChildren.length > 0): void {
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

function measure(node: Node, width: number, widthMode: number, height: number, heightMode: number): Size {
  if (node.text) return node.text.measure(width, widthMode);
  // An exception must not unwind through Yoga, which would be left in the middle of a layout.
  try {
    const room = (size: number, mode: number): number => (mode === UNCONSTRAINED ? Infinity : size);
    const size = node.measure?.(room(width, widthMode), room(height, heightMode)) ?? NO_SIZE;
    if (Number.isFinite(size.width + size.height)) return size;
    throw new Error(`setMeasure(): expected a finite size, got ${size.width} by ${size.height}`);
  } catch (error) {
    node.tree.report(error, node, "measure");
    return NO_SIZE;
  }
}

/** Stands in for CSS's `min-width: auto` on text in a row. */
export function syncWordWidth(node: Node): void {
  const { text, yoga, style } = node;
  if (!text || !yoga) return;
  let width = 0;
  if (keepsWordsWhole(style, node.inheritedFlow) && !text.style.ellipsis && text.style.lineClamp === 0) {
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
  if (yoga.isDirty()) layoutChanged(node);
}

/** Makes the box's Yoga children the boxes that its children stand for. */
export function syncYogaChildren(node: Node): void {
  const { children, yogaChildren: old } = node;
  let same = 0;
  let ix = 0;
  for (; ix < children.length; ix++) {
    const box = children[ix].box();
    if (!box || box.covers) continue;
    if (box !== old[same]) break;
    same++;
  }
  if (ix === children.length && same === old.length) return;

  const next = old.slice(0, same);
  for (; ix < children.length; ix++) {
    const box = children[ix].box();
    if (box && !box.covers) next.push(box);
  }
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
  node.yogaChildren = next.length > 0 ? next : NO_NODES;
  syncMeasure(node);
  layoutChanged(node);
}

/** Lays out an item at the size that its slot asks for. */
export function layOutItem(item: Node, slot: Slot): void {
  const box = item.box();
  const { lines } = slot;
  const changed = slot.needsYoga || box !== slot.box || (lines.length > 0 && !lines.every(reflow));
  if (changed && slot.keptFromYoga.length > 0) catchYogaUp(slot);
  slot.layoutStale = slot.needsYoga = false;
  if (lines.length > 0) lines.length = 0;
  slot.box = box;
  if (!box || box.covers || box.style.display === "none") {
    item.width = slot.width ?? 0;
    item.height = slot.height ?? 0;
    return;
  }
  if (changed && !box.yoga && !box.measure && isPlain(box.style)) {
    layOutLeaf(box, slot.width, slot.height);
  } else if (changed) {
    ensureYoga(box).calculateLayout(slot.width, slot.height);
    item.tree.stats.layouts++;
    readLayout(box);
  }
  item.width = slot.width ?? box.localX + box.width + margin(box.style.marginRight);
  item.height = slot.height ?? box.localY + box.height + margin(box.style.marginBottom);
}

function margin(length: ResolvedLength): number {
  return typeof length === "number" ? length : 0;
}

function hasPixelPadding(style: Style): boolean {
  return (
    typeof style.paddingTop === "number" &&
    typeof style.paddingRight === "number" &&
    typeof style.paddingBottom === "number" &&
    typeof style.paddingLeft === "number"
  );
}

/** Whether a childless root of this style, such as a table's cell, can be sized without Yoga. */
function isPlain(style: Style): boolean {
  return (
    (style.width === undefined || style.width === "100%" || typeof style.width === "number") &&
    (style.height === undefined || style.height === "100%" || typeof style.height === "number") &&
    (style.minWidth ?? style.minHeight ?? style.maxWidth ?? style.maxHeight ?? style.aspectRatio) === undefined &&
    (style.top ?? style.right ?? style.bottom ?? style.left) === undefined &&
    !(style.marginTop || style.marginRight || style.marginBottom || style.marginLeft) &&
    hasPixelPadding(style)
  );
}

function layOutLeaf(box: Node, slotWidth: number | undefined, slotHeight: number | undefined): void {
  const { style, insets, text } = box;
  const across = insets.left + insets.right;
  const down = insets.top + insets.bottom;
  const givenWidth = typeof style.width === "number" ? style.width : slotWidth;
  const givenHeight = typeof style.height === "number" ? style.height : slotHeight;
  const width = Math.max(across, givenWidth ?? across + (text?.naturalWidth() ?? 0));
  const height = Math.max(down, givenHeight ?? down + (text?.heightFor(width - across) ?? 0));
  setLayout(box, 0, 0, width, height);
  box.reachX = textReach(box);
}

function textReach({ text, insets }: Node): number {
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

export function setLayout(node: Node, x: number, y: number, width: number, height: number): void {
  if (x === node.localX && y === node.localY && width === node.width && height === node.height) return;
  if (node.text && width !== node.width) node.text.laidOutHeight = -1;
  node.localX = x;
  node.localY = y;
  node.width = width;
  node.height = height;
  node.mark(PREPAINT | REPAINT);
}

/** Copies what Yoga changed, and skips the subtrees that it took from its cache. */
function readLayout(node: Node, parent?: Style): void {
  const yoga = node.yoga as YogaNode;
  if (!yoga.hasNewLayout()) return;
  yoga.markLayoutSeen();
  const { style, yogaChildren } = node;
  const { left, top, width, height } = yoga.getComputedLayout();
  const shift = parent?.wrap === "wrap" ? lostMargin(style, parent) : 0;
  const down = parent && shift && isRow(parent) ? shift : 0;
  setLayout(node, (left || 0) + shift - down, (top || 0) + down, width || 0, height || 0);
  if (!hasPixelPadding(style)) {
    node.insets = {
      top: style.borderTop + yoga.getComputedPadding(TOP),
      right: style.borderRight + yoga.getComputedPadding(RIGHT),
      bottom: style.borderBottom + yoga.getComputedPadding(BOTTOM),
      left: style.borderLeft + yoga.getComputedPadding(LEFT),
    };
    node.mark(PREPAINT | REPAINT);
  }
  for (let ix = 0; ix < yogaChildren.length; ix++) readLayout(yogaChildren[ix], style);
  if (style.alignItems === "baseline" && isRow(style)) alignBaselines(node);

  let reachX = textReach(node);
  let reachY = 0;
  for (let ix = 0; ix < yogaChildren.length; ix++) {
    const child = yogaChildren[ix];
    const spills = child.style.overflowX === "visible";
    const across = Math.max(child.width + margin(child.style.marginRight), spills ? child.reachX : 0);
    const down = Math.max(child.height + margin(child.style.marginBottom), spills ? child.reachY : 0);
    reachX = Math.max(reachX, child.localX + across);
    reachY = Math.max(reachY, child.localY + down);
  }
  if (node.scrolls && (reachX !== node.reachX || reachY !== node.reachY)) node.mark(PREPAINT | REPAINT);
  node.reachX = reachX;
  node.reachY = reachY;
}

/** Yoga's JavaScript binding cannot be told where a text's baseline is, so the row is shifted afterwards. */
function alignBaselines(row: Node): void {
  const aligned = row.yogaChildren.filter((child) => !child.style.absolute && !child.style.alignSelf);
  const lines = new Map<number, Node[]>();
  for (const child of aligned) {
    const top =
      (child.yoga as YogaNode).getComputedTop() - (row.style.wrap === "wrap" ? 0 : margin(child.style.marginTop));
    lines.set(top, [...(lines.get(top) ?? []), child]);
  }
  for (const [top, line] of lines) {
    const lowest = Math.max(...line.map((child) => margin(child.style.marginTop) + baselineOf(child)));
    for (const child of line)
      setLayout(child, child.localX, top + lowest - baselineOf(child), child.width, child.height);
  }
}

function baselineOf(node: Node): number {
  if (node.text) return node.insets.top + node.text.layOut(node.contentBounds.width).lines[0].baseline;
  const first = node.yogaChildren[0];
  return first ? first.localY + baselineOf(first) : node.height;
}
