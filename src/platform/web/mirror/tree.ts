import { clamp, type Point } from "../../../core/geometry.js";
import type { SemanticsNode } from "../../../core/semantics/semantics.js";
import { activeElementNear } from "../dom.js";
import { kindOf } from "./attributes.js";
import { focusContext } from "./focus-context.js";
import { MirrorNode } from "./mirror-node.js";
import { comesAfter, continuesLine, isAtMost, isRecord } from "./records.js";
import { Relations } from "./relations.js";

/** What a step costs in the units of a slice's budget, with the browser's style, layout and paint that it causes. */
const COMPARE = 1;
const REMOVE = 4;
const WRITE = 20;
const INSERT = 25;
/** The browser goes over all the siblings of what changed, so among more than this, fewer and larger slices cost less. */
const MANY_SIBLINGS = 100;
const MAX_DISCOUNT = 8;
/** How far a slice may exceed its budget to finish a line. */
const LINE_ALLOWANCE = 800;
/** A new dialog of up to this many nodes is there whole when the focus enters it, for screen readers to read out. */
const MAX_DIALOG = 200;

type Steps = Generator<void, void>;

/**
 * Keeps DOM nodes in step with a semantics tree, touching only what differs. A pass over the tree runs in slices, and
 * between any two the DOM is a valid tree in which each record is wholly old or wholly new.
 */
export class MirrorTree {
  focused: MirrorNode | undefined;
  /** The nodes that have a native control. */
  readonly controls = new Set<MirrorNode>();
  private root: MirrorNode | undefined;
  private readonly byId = new Map<number, MirrorNode>();
  private readonly byElement = new WeakMap<Node, MirrorNode>();
  private readonly relations = new Relations(this.byId);
  private tabStops = 0;
  private pass = 1;
  private steps: Steps | undefined;
  /** What is left of the running slice's budget. */
  private budget = 0;
  /** Whether elements that went are used for those that came, which halves the cost. */
  private recycles = false;

  constructor(
    private readonly container: HTMLElement,
    private readonly updateControl: (mirrored: MirrorNode) => void,
  ) {}

  get hasTabStop(): boolean {
    return this.tabStops > 0;
  }

  /**
   * Writes what concerns the focus, and leaves the rest to {@link advance}. An unfinished pass goes on with the new
   * snapshot and skips what it has done, so that frequent snapshots cannot keep it from the end of the tree.
   */
  load(snapshot: SemanticsNode, recycles: boolean): void {
    this.recycles = recycles;
    if (this.root?.node.id !== snapshot.id) {
      if (this.root) this.remove(this.root);
      this.root = this.create(snapshot, undefined);
      this.container.append(this.root.box);
    }
    const { focused, nodes } = focusContext(snapshot);
    this.writeFocusContext(this.root, snapshot, { x: 0, y: 0 }, nodes);
    this.focused = focused && this.byId.get(focused.id);
    this.relations.link();
    this.steps = this.syncChildren(this.root, true);
  }

  /** Runs one slice of the pass. Returns whether that finished it. */
  advance(budget: number, recycles: boolean): boolean {
    this.budget = budget;
    this.recycles = recycles;
    const isDone = this.steps?.next().done ?? true;
    this.relations.link();
    if (isDone) this.pass++;
    return isDone;
  }

  /** The innermost node around `target` that passes `test`. */
  closest(target: unknown, test: (node: SemanticsNode) => boolean = () => true): MirrorNode | undefined {
    for (let at = target as Node | null; at && at !== this.container; at = at.parentNode) {
      const mirrored = this.byElement.get(at);
      if (mirrored && test(mirrored.node)) return mirrored;
    }
    return undefined;
  }

  private writeFocusContext(
    mirrored: MirrorNode,
    node: SemanticsNode,
    origin: Point,
    context: ReadonlySet<SemanticsNode>,
  ): void {
    const isNewDialog = node.role?.endsWith("dialog") && mirrored.children.length === 0;
    if (isRecord(node) || (isNewDialog && isAtMost(node, MAX_DIALOG))) {
      this.writeWhole(mirrored, node, origin);
      return;
    }
    this.write(mirrored, node, origin);
    let previous: MirrorNode | undefined;
    for (const child of node.children) {
      let existing = this.find(child, mirrored);
      if (context.has(child)) {
        if (!existing) {
          // Siblings that went give no place for a new node, and after a modal one opens they must not be read.
          for (const gone of this.goneChildren(mirrored)) this.remove(gone);
          existing = this.insert(child, mirrored, previous ? mirrored.children.indexOf(previous) + 1 : 0);
        }
        this.writeFocusContext(existing, child, node.bounds, context);
      }
      previous = existing ?? previous;
    }
  }

  private writeWhole(mirrored: MirrorNode, node: SemanticsNode, origin: Point): void {
    this.write(mirrored, node, origin);
    if (node.children.length + mirrored.children.length > 0) this.syncChildren(mirrored, false).next();
  }

  /** Gives `parent` the children of its node. */
  private *syncChildren(parent: MirrorNode, mayPause: boolean): Steps {
    const { children, node } = parent;
    const wanted = node.children;
    const isSameList =
      wanted.length === children.length && wanted.every((child, ix) => this.find(child, parent) === children[ix]);
    const gone = isSameList ? undefined : this.goneChildren(parent);
    if (gone && mayPause) yield* this.replaceFromEnd(parent, gone);

    for (let ix = 0; ix < wanted.length; ix++) {
      const child = wanted[ix];
      const allowance = ix > 0 && this.budget <= 0 && continuesLine(wanted[ix - 1], child) ? LINE_ALLOWANCE : 0;
      if (mayPause && this.budget + allowance <= 0) yield;
      let mirrored = this.find(child, parent);
      if (mirrored) {
        while (gone?.has(children[ix])) yield* this.discard(children[ix], mayPause);
        if (children[ix] !== mirrored) this.move(mirrored, parent, ix);
      } else {
        const spare = gone?.delete(children[ix]) ? children[ix] : undefined;
        if (spare && !isRecord(spare.node)) yield* this.discard(spare, mayPause);
        mirrored =
          spare && spare === children[ix] ? this.replace(spare, child, parent, ix) : this.insert(child, parent, ix);
      }

      if (!mayPause) this.writeWhole(mirrored, child, node.bounds);
      else if (mirrored.pass === this.pass) continue;
      else if (isRecord(child)) this.writeWhole(mirrored, child, node.bounds);
      else {
        this.write(mirrored, child, node.bounds);
        yield* this.syncChildren(mirrored, true);
      }
      if (mayPause) mirrored.pass = this.pass;
    }
    while (children.length > wanted.length) yield* this.discard(children[children.length - 1], mayPause);
  }

  /** After a scroll forwards, replacing the last rows first keeps the indexes ascending between slices. */
  private *replaceFromEnd(parent: MirrorNode, gone: Set<MirrorNode>): Steps {
    const { children, node } = parent;
    for (let ix = children.length - 1, wantedIx = node.children.length - 1; ix >= 0 && wantedIx >= 0; ix--) {
      if (this.budget <= 0) yield;
      const [old, child] = [children[ix], node.children[wantedIx--]];
      if (old.node.id === child.id) continue;
      if (!gone.has(old) || this.byId.has(child.id) || !comesAfter(child, old.node) || !isRecord(child)) return;
      gone.delete(old);
      const mirrored = this.replace(old, child, parent, ix);
      this.writeWhole(mirrored, child, node.bounds);
      mirrored.pass = this.pass;
    }
  }

  /** Removes a subtree, a large one in pieces. */
  private *discard(mirrored: MirrorNode, mayPause: boolean): Steps {
    const { children, node } = mirrored;
    if (mayPause && !isRecord(node)) {
      while (children.length > 0) yield* this.discard(children[children.length - 1], true);
    }
    this.remove(mirrored);
    if (mayPause && this.budget <= 0) yield;
  }

  private write(mirrored: MirrorNode, node: SemanticsNode, origin: Point): void {
    this.tabStops += Number(node.tabStop) - Number(mirrored.node.tabStop);
    const discount = clamp((mirrored.parent?.children.length ?? 0) / MANY_SIBLINGS, 1, MAX_DISCOUNT);
    this.budget -= (mirrored.write(node, origin) ? WRITE : COMPARE) / discount;
    this.relations.track(mirrored);
    if (mirrored.control !== mirrored.box) this.updateControl(mirrored);
  }

  private find(node: SemanticsNode, parent: MirrorNode): MirrorNode | undefined {
    const mirrored = this.byId.get(node.id);
    return mirrored?.parent === parent && mirrored.kind === kindOf(node) ? mirrored : undefined;
  }

  /** The children that the parent's node no longer has. */
  private goneChildren(parent: MirrorNode): Set<MirrorNode> {
    const gone = new Set(parent.children);
    for (const child of parent.node.children) gone.delete(this.find(child, parent) as MirrorNode);
    return gone;
  }

  private create(node: SemanticsNode, parent: MirrorNode | undefined): MirrorNode {
    const mirrored = new MirrorNode(node, parent, this.container.ownerDocument);
    const { box, control } = mirrored;
    this.byId.set(node.id, mirrored);
    this.byElement.set(box, mirrored);
    this.tabStops += Number(node.tabStop);
    this.budget -= INSERT;
    if (control === box) return mirrored;
    this.controls.add(mirrored);
    // Password managers tell fields apart by their ids.
    if (node.textField) control.id = this.relations.domId(node.id);
    // Keeps the control out of a form of the page that is around the canvas.
    if (!mirrored.isInForm) control.setAttribute("form", this.relations.domId("none"));
    return mirrored;
  }

  /** Makes an element for `node`. One that it has under another parent goes when the pass gets there. */
  private insert(node: SemanticsNode, parent: MirrorNode, ix: number): MirrorNode {
    const mirrored = this.create(node, parent);
    parent.children.splice(ix, 0, mirrored);
    placeBox(parent, ix);
    return mirrored;
  }

  private replace(old: MirrorNode, node: SemanticsNode, parent: MirrorNode, ix: number): MirrorNode {
    const isAlike = old.kind === "div" && kindOf(node) === "div" && old.node.role === node.role && isRecord(node);
    if (this.recycles && isAlike && !node.focusable && !this.holdsFocus(old)) {
      if (this.byId.get(old.node.id) === old) this.byId.delete(old.node.id);
      this.byId.set(node.id, old);
      old.pass = 0;
      return old;
    }
    this.remove(old);
    return this.insert(node, parent, ix);
  }

  /** Moves a child back to `ix`. The one that holds the focus never moves in the DOM, which would end a composition. */
  private move(mirrored: MirrorNode, parent: MirrorNode, ix: number): void {
    const { children } = parent;
    const from = children.indexOf(mirrored, ix);
    children.splice(ix, 0, ...children.splice(from, 1));
    const [first, last] = this.holdsFocus(mirrored) ? [ix + 1, from] : [ix, ix];
    for (let at = last; at >= first; at--) {
      placeBox(parent, at);
      this.budget -= INSERT * (1 + children[at].children.length);
    }
  }

  private remove(mirrored: MirrorNode): void {
    const siblings = mirrored.parent?.children;
    siblings?.splice(siblings.lastIndexOf(mirrored), 1);
    mirrored.box.remove();
    this.forget(mirrored);
  }

  private forget(mirrored: MirrorNode): void {
    const { id, tabStop } = mirrored.node;
    if (this.byId.get(id) === mirrored) this.byId.delete(id);
    this.controls.delete(mirrored);
    this.relations.forget(mirrored);
    this.tabStops -= Number(tabStop);
    this.budget -= REMOVE;
    for (const child of mirrored.children) this.forget(child);
  }

  private holdsFocus({ box }: MirrorNode): boolean {
    return box.contains(activeElementNear(this.container));
  }
}

/** Puts a child's element before that of the next one. */
function placeBox({ box, children }: MirrorNode, ix: number): void {
  const next = children[ix + 1]?.box;
  box.insertBefore(children[ix].box, next?.parentNode === box ? next : null);
}
