import type { Bounds, Point } from "../../../core/geometry.js";
import type { SemanticsNode } from "../../../core/semantics/semantics.js";
import { activeElementNear, BARE_BOX, createElement, setAttribute } from "../dom.js";
import { attributesOf, kindOf, type NodeKind } from "./attributes.js";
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
  /** The styles last written, since reading them back is slow. */
  css: string;
  generation: number;
}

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
  private generation = 0;
  private urgent: Set<SemanticsNode> | undefined;
  /** The children that each parent should have, parents before their descendants. */
  private families: [HTMLElement, Node[]][] = [];

  constructor(
    private readonly container: HTMLElement,
    private readonly updateControl: (mirrored: MirrorNode) => void,
  ) {}

  /** With `onlyFocus`, nodes that have nothing to do with the focus stay as they are, or absent. */
  update(root: SemanticsNode, onlyFocus: boolean): void {
    this.generation++;
    this.focused = undefined;
    this.referredTo.clear();
    this.noteRelations(root);
    this.urgent = onlyFocus ? nodesAboutFocus(root) : undefined;
    if (!onlyFocus) this.hasTabStop = false;
    const top: Node[] = [];
    this.families = [[this.container, top]];
    top.push(this.visit(root, { x: 0, y: 0 }, false).box);
    if (!onlyFocus) {
      for (const [id, mirrored] of this.byId) if (mirrored.generation !== this.generation) this.byId.delete(id);
    }
    const active = activeElementNear(this.container);
    for (const [parent, children] of this.families.splice(0)) arrange(parent, children, active);
  }

  /** The innermost node around `target` that passes `test`. */
  closest(target: unknown, test: (node: SemanticsNode) => boolean = () => true): MirrorNode | undefined {
    for (let at = target as Node | null; at && at !== this.container; at = at.parentNode) {
      const mirrored = this.byElement.get(at);
      if (mirrored && test(mirrored.node)) return mirrored;
    }
    return undefined;
  }

  private noteRelations({ relations, children }: SemanticsNode): void {
    for (const target of Object.values(relations)) this.referredTo.add(target);
    for (const child of children) this.noteRelations(child);
  }

  private visit(node: SemanticsNode, origin: Point, isInForm: boolean): MirrorNode {
    const kind = kindOf(node);
    let mirrored = this.byId.get(node.id);
    if (mirrored?.kind !== kind) mirrored = this.create(node, kind);
    mirrored.node = node;
    mirrored.generation = this.generation;
    if (node.focused) this.focused = mirrored;
    this.hasTabStop ||= node.tabStop;
    this.writeAttributes(mirrored);
    writeStyles(mirrored, origin);

    const children: Node[] = [];
    this.families.push([mirrored.box, children]);
    if (mirrored.control !== mirrored.box) {
      // Keeps the control out of a form of the page that is around the canvas.
      setAttribute(mirrored.control, "form", isInForm ? undefined : `${this.idPrefix}none`);
      this.updateControl(mirrored);
      children.push(mirrored.control);
    } else if (node.text) {
      // A new node, since tools that wait for a text to appear watch for added nodes and not for changed data.
      if (mirrored.text?.data !== node.text) mirrored.text = this.container.ownerDocument.createTextNode(node.text);
      children.push(mirrored.text);
    }
    for (const child of node.children) {
      const isDue = !this.urgent || this.urgent.has(child);
      const box = (isDue ? this.visit(child, node.bounds, isInForm || kind === "form") : this.byId.get(child.id))?.box;
      if (box && (isDue || box.parentNode === mirrored.box)) children.push(box);
    }
    return mirrored;
  }

  private create(node: SemanticsNode, kind: NodeKind): MirrorNode {
    const page = this.container.ownerDocument;
    const box = page.createElement(kind === "form" ? "form" : "div");
    box.className = NODE_CLASS;
    const isPlain = kind === "div" || kind === "form";
    const control = isPlain ? box : createElement(page, kind === "textarea" ? kind : "input", CONTROL_CSS);
    const mirrored = { node, kind, box, control, text: undefined, attributes: new Map(), css: "", generation: 0 };
    this.byId.set(node.id, mirrored);
    this.byElement.set(box, mirrored);
    return mirrored;
  }

  private writeAttributes(mirrored: MirrorNode): void {
    const { control, attributes: old } = mirrored;
    const attributes = attributesOf(mirrored.node, mirrored.kind, (id) => this.idPrefix + id);
    if (this.referredTo.has(mirrored.node.id)) attributes.set("id", this.idPrefix + mirrored.node.id);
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

function writeStyles(mirrored: MirrorNode, origin: Point): void {
  const { bounds, visibleBounds, text, fontSize, children } = mirrored.node;
  let css = `left:${bounds.x - origin.x}px;top:${bounds.y - origin.y}px;width:${bounds.width}px;height:${bounds.height}px`;
  if (text) css += `;font-size:${fontSize}px`;
  if (text && bounds.height >= fontSize * 2 && text.length * fontSize > bounds.width * 2)
    css += ";white-space:pre-wrap";
  // Otherwise a find match that is scrolled away would show on top of something else.
  if (text && children.length === 0) css += clipPath(bounds, visibleBounds);
  if (css !== mirrored.css) mirrored.box.style.cssText = mirrored.css = css;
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
