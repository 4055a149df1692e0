import type { Node } from "../tree/node.js";
import type { SemanticsNode } from "./semantics.js";

/** A walk pauses only among children that have given more semantics nodes than this, so never inside a record. */
const MAX_RECORD = 200;

/** What a {@link Walk} does at each node. */
export interface Visitor {
  /** Returns the list for the node's children: `into`, or a new one if it has a semantics node. Undefined skips it. */
  open(node: Node, into: SemanticsNode[]): SemanticsNode[] | undefined;
  describe(node: Node, children: SemanticsNode[]): SemanticsNode;
}

/** A node that the walk is inside, or the list of roots. */
interface Level {
  readonly node: Node | undefined;
  readonly contents: readonly Node[];
  readonly children: SemanticsNode[];
  /** How many nodes were described before this one was entered. */
  readonly start: number;
  /** Whether it is in a row or a virtual list, whose parts must all be of one frame. */
  readonly isAtomic: boolean;
  next: number;
}

/** A depth-first walk that collects semantics nodes, and that can pause while frames are drawn. */
export class Walk {
  readonly result: SemanticsNode[] = [];
  private readonly levels: Level[];
  private described = 0;
  /** What {@link outline} gave at the last pause. */
  private paused: unknown[] | undefined;

  constructor(
    private readonly roots: () => readonly Node[],
    private readonly visitor: Visitor,
  ) {
    this.levels = [{ node: undefined, contents: roots(), children: this.result, start: 0, isAtomic: false, next: 0 }];
  }

  /** Whether the nodes that the walk paused in still have the same children, so that it can go on. */
  get isIntact(): boolean {
    const { paused } = this;
    if (!paused) return true;
    const now = this.outline();
    return now.length === paused.length && now.every((part, ix) => part === paused[ix]);
  }

  /** Describes about `limit` more nodes. Returns whether that ended the walk. */
  run(limit: number): boolean {
    const { levels, visitor } = this;
    const end = this.described + limit;
    while (levels.length > 0) {
      const level = levels[levels.length - 1];
      if (level.next === level.contents.length) {
        levels.pop();
        if (level.node) this.close(level.node, level.children, levels[levels.length - 1].children);
        continue;
      }
      if (this.described >= end && !level.isAtomic && this.described - level.start > MAX_RECORD) {
        this.paused = this.outline();
        return false;
      }
      const node = level.contents[level.next++];
      const children = visitor.open(node, level.children);
      if (!children) continue;
      const contents = node.contents();
      if (contents.length === 0) {
        this.close(node, children, level.children);
        continue;
      }
      const isAtomic = level.isAtomic || node.interactivity?.role === "row" || (!!node.items && node.scrolls);
      levels.push({ node, contents, children, start: this.described, isAtomic, next: 0 });
    }
    return true;
  }

  private close(node: Node, children: SemanticsNode[], into: SemanticsNode[]): void {
    if (children === into) return;
    into.push(this.visitor.describe(node, children));
    this.described++;
  }

  private outline(): unknown[] {
    const parts: unknown[] = [];
    for (const { node } of this.levels) {
      for (const child of node ? node.contents() : this.roots()) parts.push(child, child.uid);
    }
    return parts;
  }
}
