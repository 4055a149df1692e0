import type { Config, Yoga, Node as YogaNode } from "yoga-layout/load";
import type { Distribute } from "../style/style.js";
import { AUTO, isAuto } from "./lengths.js";

// Yoga's enumerations, by value: importing them would load Yoga into the core.
const JUSTIFY = { start: 0, center: 1, end: 2, between: 3, around: 4, evenly: 5 } as const;
const ROW = 2;
const LEFT = 0;
const RIGHT = 2;
const COLUMN_GAP = 0;

export type ResolvedMargin = number | "auto";

/** One of Yoga's nodes and what it was last told, since each call crosses into wasm. */
interface Child {
  readonly node: YogaNode;
  size: number;
  grow: number;
  before: ResolvedMargin;
  after: ResolvedMargin;
  /** What Yoga answered, once it has been read. */
  start: number;
  flexed: number;
}

/**
 * A row of childless Yoga nodes that stands for one flex line at a time. Given a whole tree, Yoga would measure
 * each subtree several times at every level, which takes exponential time.
 */
export class YogaLine {
  private readonly node: YogaNode;
  private readonly children: Child[] = [];
  private length = AUTO;
  private gap = 0;
  private justify: Distribute = "start";

  constructor(
    yoga: Yoga,
    config: Config,
    readonly count: number,
  ) {
    this.node = yoga.Node.create(config);
    this.node.setFlexDirection(ROW);
    for (let ix = 0; ix < count; ix++) {
      const node = yoga.Node.create(config);
      node.setHeight(0);
      this.node.insertChild(node, ix);
      this.children.push({ node, size: -1, grow: 0, before: 0, after: 0, start: AUTO, flexed: AUTO });
    }
  }

  setItem(ix: number, size: number, grow: number, before: ResolvedMargin, after: ResolvedMargin): void {
    const child = this.children[ix];
    if (child.size === size && child.grow === grow && child.before === before && child.after === after) return;
    this.length = AUTO;
    if (child.size !== size) child.node.setWidth(size);
    if (child.grow !== grow) child.node.setFlexGrow(grow);
    if (child.before !== before) child.node.setMargin(LEFT, before);
    if (child.after !== after) child.node.setMargin(RIGHT, after);
    child.size = size;
    child.grow = grow;
    child.before = before;
    child.after = after;
  }

  /** Rows of a list tend to repeat the last line, whose results then stand. */
  layOut(length: number, gap: number, justify: Distribute): void {
    if (length === this.length && gap === this.gap && justify === this.justify) return;
    for (const child of this.children) child.start = child.flexed = AUTO;
    this.length = length;
    if (gap !== this.gap) this.node.setGap(COLUMN_GAP, gap);
    if (justify !== this.justify) this.node.setJustifyContent(JUSTIFY[justify]);
    this.gap = gap;
    this.justify = justify;
    this.node.calculateLayout(length, 0);
  }

  startOf(ix: number): number {
    const child = this.children[ix];
    if (isAuto(child.start)) child.start = child.node.getComputedLeft();
    return child.start;
  }

  sizeOf(ix: number): number {
    const child = this.children[ix];
    if (isAuto(child.flexed)) child.flexed = child.node.getComputedWidth();
    return child.flexed;
  }

  /** The parent goes first, so that no child has to be searched for in it. */
  free(): void {
    this.node.free();
    for (const { node } of this.children) node.free();
  }
}
