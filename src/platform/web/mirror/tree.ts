import type { Bounds, Point } from "../../../core/geometry.js";
import type { SemanticsNode } from "../../../core/semantics/semantics.js";
import { activeElementNear, BARE_BOX, createElement, setAttribute } from "../dom.js";
import { attributesOf, haveSameAttributes, kindOf, type NodeKind } from "./attributes.js";
import { NODE_CLASS } from "./sheet.js";

/** The filter hides what a transparent colour would not. Under 16 px, iOS zooms in on a focused field. */
const CONTROL_CSS =
  `${BARE_BOX}left:0;top:0;width:100%;height:100%;filter:opacity(0);font-size:16px;resize:none;overflow:hidden;` +
  "white-space:pre";

/** The DOM that stands for one semantics node. */
export interface MirrorNode {
  node: SemanticsNode;
  readonly kind: NodeKind;
  /** Lies on the node's bounds and holds its children. */
  readonly box: HTMLElement;
  /** Has the role and takes the focus: `box`, or a native control in it, since those can have no children. */
  readonly control: HTMLElement;
  text: Text | undefined;
  attributes: ReadonlyMap<string, string>;
  /** What the styles were last made from: the offset from the parent, and whether the node had a DOM id. */
  left: number;
  top: number;
  hasId: boolean;
  children: MirrorNode[];
  generation: number;
}

/**
 * "focus" leaves the nodes that have nothing to do with the focus as they are, or absent. "moving" is for a sync while
 * frames keep coming: DOM nodes that went are then used for those that came, which halves its cost.
 */
export type SyncMode = "whole" | "focus" | "moving";

/** Keeps DOM nodes in step with a semantics tree, touching only what differs. */
export class MirrorTree {
  focused: MirrorNode | undefined;
  hasTabStop = false;
  private readonly byId = new Map<number, MirrorNode>();
  private readonly byElement = new WeakMap<Node, MirrorNode>();
  /** Not a counter: two copies of this package may share a page. */
  private readonly idPrefix = `gpui-${Math.random().toString(36).slice(2, 8)}-`;
  /** Only these get a DOM id, since every attribute adds to the cost of a sync. */
  private readonly referredTo = new Set<number | undefined>();
  private readonly present = new Set<number>();
  private recycles = false;
  private texts = 0;
  private newTexts = 0;
  private active: Element | null = null;
  private generation = 0;
  private urgent: Set<SemanticsNode> | undefined;
  /** The children that each parent should have, parents before their descendants. */
  private families: [HTMLElement, Node[]][] = [];

  constructor(
    private readonly container: HTMLElement,
    private readonly updateControl: (mirrored: MirrorNode) => void,
  ) {}

  update(root: SemanticsNode, mode: SyncMode): void {
    const onlyFocus = mode === "focus";
    this.recycles = mode === "moving";
    this.present.clear();
    this.texts = this.newTexts = 0;
    this.generation++;
    this.focused = undefined;
    this.referredTo.clear();
    this.survey(root);
    this.active = activeElementNear(this.container);
    this.urgent = onlyFocus ? nodesAboutFocus(root) : undefined;
    if (!onlyFocus) this.hasTabStop = false;
    const top: Node[] = [];
    this.families = [[this.container, top]];
    top.push(this.visit(root, { x: 0, y: 0 }, false, undefined).box);
    if (!onlyFocus) {
      for (const [id, mirrored] of this.byId) if (mirrored.generation !== this.generation) this.byId.delete(id);
    }
    for (const [parent, children] of this.families.splice(0)) arrange(parent, children, this.active);
  }

  /** Whether the last update replaced nearly all of much text while frames kept coming. */
  get isChurning(): boolean {
    return this.recycles && this.newTexts >= 200 && this.newTexts >= this.texts * 0.8;
  }

  /** The innermost node around `target` that passes `test`. */
  closest(target: unknown, test: (node: SemanticsNode) => boolean = () => true): MirrorNode | undefined {
    for (let at = target as Node | null; at && at !== this.container; at = at.parentNode) {
      const mirrored = this.byElement.get(at);
      if (mirrored && test(mirrored.node)) return mirrored;
    }
    return undefined;
  }

  private survey({ id, relations, children }: SemanticsNode): void {
    if (this.recycles) this.present.add(id);
    for (const name in relations) this.referredTo.add(relations[name as keyof typeof relations]);
    for (const child of children) this.survey(child);
  }

  private visit(node: SemanticsNode, origin: Point, isInForm: boolean, spare: MirrorNode[] | undefined): MirrorNode {
    const kind = kindOf(node);
    let mirrored = this.byId.get(node.id) ?? this.recycle(node, kind, spare);
    const old = mirrored?.kind === kind ? mirrored.node : undefined;
    if (mirrored?.kind !== kind) mirrored = this.create(node, kind);
    mirrored.node = node;
    mirrored.generation = this.generation;
    if (node.focused) this.focused = mirrored;
    this.hasTabStop ||= node.tabStop;
    this.writeAttributes(mirrored, old);
    writeStyles(mirrored, old, origin);

    const { box, control, text } = mirrored;
    if (node.text) this.texts++;
    if (node.text && node.text !== old?.text) this.newTexts++;
    if (control !== box) {
      // Keeps the control out of a form of the page that is around the canvas.
      setAttribute(control, "form", isInForm ? undefined : `${this.idPrefix}none`);
      this.updateControl(mirrored);
    } else if (node.text !== old?.text) {
      // A new node where there is time, since tools that wait for a text watch for added nodes and not for new data.
      if (text && node.text && this.recycles) text.data = node.text;
      else mirrored.text = node.text ? box.ownerDocument.createTextNode(node.text) : undefined;
    }
    const isLeaf = node.children.length + mirrored.children.length === 0;
    if (!(isLeaf && old && text === mirrored.text)) this.visitChildren(mirrored, isInForm || kind === "form");
    return mirrored;
  }

  private visitChildren(parent: MirrorNode, isInForm: boolean): void {
    const { node, box, control, text } = parent;
    const nodes: Node[] = control !== box ? [control] : text ? [text] : [];
    const spare = this.recycles
      ? parent.children.filter((child) => !this.present.has(child.node.id)).reverse()
      : undefined;
    this.families.push([box, nodes]);
    parent.children = [];
    for (const child of node.children) {
      const isDue = !this.urgent || this.urgent.has(child);
      const mirrored = isDue ? this.visit(child, node.bounds, isInForm, spare) : this.byId.get(child.id);
      if (!mirrored || !(isDue || mirrored.box.parentNode === box)) continue;
      nodes.push(mirrored.box);
      parent.children.push(mirrored);
    }
  }

  private recycle(node: SemanticsNode, kind: NodeKind, spare: MirrorNode[] | undefined): MirrorNode | undefined {
    const mirrored = spare?.pop();
    const isAlike = kind === "div" && mirrored?.kind === kind && mirrored.node.role === node.role;
    if (!isAlike || node.focusable || mirrored.hasId || mirrored.box.contains(this.active)) return undefined;
    this.byId.delete(mirrored.node.id);
    this.byId.set(node.id, mirrored);
    return mirrored;
  }

  private create(node: SemanticsNode, kind: NodeKind): MirrorNode {
    const page = this.container.ownerDocument;
    const box = page.createElement(kind === "form" ? "form" : "div");
    box.className = NODE_CLASS;
    const isPlain = kind === "div" || kind === "form";
    const control = isPlain ? box : createElement(page, kind === "textarea" ? kind : "input", CONTROL_CSS);
    const mirrored = {
      node,
      kind,
      box,
      control,
      text: undefined,
      attributes: new Map(),
      left: 0,
      top: 0,
      hasId: false,
      children: [],
      generation: 0,
    };
    this.byId.set(node.id, mirrored);
    this.byElement.set(box, mirrored);
    return mirrored;
  }

  private writeAttributes(mirrored: MirrorNode, last: SemanticsNode | undefined): void {
    const hasId = this.referredTo.has(mirrored.node.id);
    if (last && hasId === mirrored.hasId && haveSameAttributes(last, mirrored.node)) return;
    mirrored.hasId = hasId;
    const { control, attributes: old } = mirrored;
    const attributes = attributesOf(mirrored.node, mirrored.kind, (id) => this.idPrefix + id);
    if (hasId) attributes.set("id", this.idPrefix + mirrored.node.id);
    for (const name of old.keys()) if (!attributes.has(name)) control.removeAttribute(name);
    for (const [name, value] of attributes) if (old.get(name) !== value) control.setAttribute(name, value);
    mirrored.attributes = attributes;
  }
}

/** What a screen reader says on a focus change: the focused node, those that it refers to, and their ancestors. */
function nodesAboutFocus(root: SemanticsNode): Set<SemanticsNode> {
  const found = new Set<SemanticsNode>();
  const addAll = (node: SemanticsNode): void => {
    found.add(node);
    node.children.forEach(addAll);
  };
  const search = (node: SemanticsNode, matches: (node: SemanticsNode) => boolean): SemanticsNode | undefined => {
    let match = matches(node) ? node : undefined;
    for (let ix = 0; !match && ix < node.children.length; ix++) match = search(node.children[ix], matches);
    if (match) found.add(node);
    return match;
  };
  const focused = search(root, (node) => node.focused);
  if (!focused) return found;
  // The content of a grid or list with an active item is not part of its name.
  if (focused.relations.activeDescendant === undefined) addAll(focused);
  for (const [relation, id] of Object.entries(focused.relations)) {
    const target = search(root, (node) => node.id === id);
    if (target && relation !== "controls") addAll(target);
  }
  return found;
}

function writeStyles(mirrored: MirrorNode, last: SemanticsNode | undefined, origin: Point): void {
  const { node } = mirrored;
  const { bounds, visibleBounds, text, fontSize, children } = node;
  const left = bounds.x - origin.x;
  const top = bounds.y - origin.y;
  if (last && left === mirrored.left && top === mirrored.top && looksTheSame(last, node)) return;
  mirrored.left = left;
  mirrored.top = top;
  let css = `left:${left}px;top:${top}px;width:${bounds.width}px;height:${bounds.height}px`;
  if (text) css += `;font-size:${fontSize}px`;
  if (mayWrap(node)) css += ";white-space:pre-wrap";
  // Otherwise a find match that is scrolled away would show on top of something else.
  if (text && children.length === 0) css += clipPath(bounds, visibleBounds);
  mirrored.box.style.cssText = css;
}

function mayWrap({ text, bounds, fontSize }: SemanticsNode): boolean {
  return text !== undefined && bounds.height >= fontSize * 2 && text.length * fontSize > bounds.width * 2;
}

function looksTheSame(a: SemanticsNode, b: SemanticsNode): boolean {
  if (a.bounds.width !== b.bounds.width || a.bounds.height !== b.bounds.height || !a.text !== !b.text) return false;
  const sameClip =
    a.children.length === b.children.length &&
    clipPath(a.bounds, a.visibleBounds) === clipPath(b.bounds, b.visibleBounds);
  return !b.text || (sameClip && a.fontSize === b.fontSize && mayWrap(a) === mayWrap(b));
}

function clipPath(all: Bounds, visible: Bounds): string {
  if (visible.width === all.width && visible.height === all.height) return "";
  const [left, top] = [visible.x - all.x, visible.y - all.y];
  return `;clip-path:inset(${top}px ${all.width - left - visible.width}px ${all.height - top - visible.height}px ${left}px)`;
}

/** Gives `parent` these children. The one that holds the focus never moves, which would end a composition. */
function arrange(parent: HTMLElement, children: readonly Node[], active: Element | null): void {
  let next: Node | null = parent.firstChild;
  let ix = 0;
  for (; ix < children.length && children[ix] === next; ix++) next = children[ix].nextSibling;
  if (ix === children.length && !next) return;

  const wanted = new Set(children);
  for (const child of [...parent.childNodes]) if (!wanted.has(child)) child.remove();
  next = parent.firstChild;
  for (const child of children) {
    if (child === next || (child.parentNode === parent && child.contains(active))) next = child.nextSibling;
    else parent.insertBefore(child, next);
  }
}
