import type { Bounds, Point } from "../../../core/geometry.js";
import type { SemanticsNode } from "../../../core/semantics/semantics.js";
import { BARE_BOX, createElement } from "../dom.js";
import { attributesOf, haveSameAttributes, kindOf, type NodeKind } from "./attributes.js";
import { NODE_CLASS } from "./sheet.js";

/** The filter hides what a transparent colour would not. Under 16 px, iOS zooms in on a focused field. */
const CONTROL_CSS =
  `${BARE_BOX}left:0;top:0;width:100%;height:100%;filter:opacity(0);font-size:16px;resize:none;overflow:hidden;` +
  "white-space:pre";

const NO_ATTRIBUTES: ReadonlyMap<string, string> = new Map();

/** The DOM that stands for one semantics node. */
export class MirrorNode {
  readonly kind: NodeKind;
  /** Lies on the node's bounds and holds its children. */
  readonly box: HTMLElement;
  /** Has the role and takes the focus: `box`, or a native control in it, since those can have no children. */
  readonly control: HTMLElement;
  /** In the DOM's order. */
  readonly children: MirrorNode[] = [];
  /** The last pass that wrote this node and all in it. */
  pass = 0;
  private isWritten = false;
  private text: Text | undefined = undefined;
  private attributes = NO_ATTRIBUTES;
  private css = "";
  /** The offset from the parent that `css` was made for. */
  private left = 0;
  private top = 0;

  constructor(
    public node: SemanticsNode,
    readonly parent: MirrorNode | undefined,
    page: Document,
  ) {
    const kind = kindOf(node);
    this.kind = kind;
    this.box = this.control = page.createElement(kind === "form" ? "form" : "div");
    this.box.className = NODE_CLASS;
    if (kind === "div" || kind === "form") return;
    this.control = this.box.appendChild(createElement(page, kind === "textarea" ? kind : "input", CONTROL_CSS));
  }

  get isInForm(): boolean {
    return this.parent !== undefined && (this.parent.kind === "form" || this.parent.isInForm);
  }

  /**
   * Shows `node`, apart from its children, its relations and a control's value. Returns whether the DOM changed.
   * `origin` is where the parent lies.
   */
  write(node: SemanticsNode, origin: Point): boolean {
    const old = this.isWritten ? this.node : undefined;
    this.node = node;
    this.isWritten = true;
    const wroteAttributes = !(old && haveSameAttributes(old, node)) && this.writeAttributes();
    const wroteStyle = this.writeStyle(old, origin);
    const hasNewText = node.text !== old?.text && this.control === this.box;
    if (hasNewText) this.writeText(old !== undefined && old.id !== node.id);
    return wroteAttributes || wroteStyle || hasNewText;
  }

  private writeAttributes(): boolean {
    const { control, attributes: old } = this;
    this.attributes = attributesOf(this.node, this.kind);
    let changed = false;
    for (const name of old.keys()) {
      if (this.attributes.has(name)) continue;
      control.removeAttribute(name);
      changed = true;
    }
    for (const [name, value] of this.attributes) {
      if (old.get(name) === value) continue;
      control.setAttribute(name, value);
      changed = true;
    }
    return changed;
  }

  private writeStyle(old: SemanticsNode | undefined, origin: Point): boolean {
    const { node } = this;
    const { bounds, text, fontSize } = node;
    const left = bounds.x - origin.x;
    const top = bounds.y - origin.y;
    if (old && left === this.left && top === this.top && looksTheSame(old, node)) return false;
    this.left = left;
    this.top = top;
    let css = `left:${left}px;top:${top}px;width:${bounds.width}px;height:${bounds.height}px`;
    if (text) css += `;font-size:${fontSize}px`;
    if (mayWrap(node)) css += ";white-space:pre-wrap";
    css += clipPath(node);
    if (css === this.css) return false;
    this.box.style.cssText = this.css = css;
    return true;
  }

  private writeText(reusesText: boolean): void {
    const { text } = this.node;
    // Only a recycled element keeps its text node: tools that wait for a text watch for added nodes and not for new data.
    if (text && this.text && reusesText) {
      this.text.data = text;
      return;
    }
    // Page translation may have wrapped or replaced our text node.
    const firstBox = this.children[0]?.box;
    const { box } = this;
    while (box.firstChild && box.firstChild !== firstBox) box.firstChild.remove();
    this.text = text ? box.insertBefore(box.ownerDocument.createTextNode(text), box.firstChild) : undefined;
  }
}

function mayWrap({ text, bounds, fontSize }: SemanticsNode): boolean {
  return text !== undefined && bounds.height >= fontSize * 2 && text.length * fontSize > bounds.width * 2;
}

/** Quicker than making the styles to compare them. */
function looksTheSame(a: SemanticsNode, b: SemanticsNode): boolean {
  if (!sameSize(a.bounds, b.bounds) || !a.text !== !b.text) return false;
  return !b.text || (a.fontSize === b.fontSize && mayWrap(a) === mayWrap(b) && clipPath(a) === clipPath(b));
}

function sameSize(a: Bounds, b: Bounds): boolean {
  return a.width === b.width && a.height === b.height;
}

/** Without it, a find match that is scrolled away would show on top of something else. */
function clipPath({ text, children, bounds, visibleBounds: visible }: SemanticsNode): string {
  if (!text || children.length > 0 || sameSize(bounds, visible)) return "";
  if (visible.width === 0) return ";clip-path:inset(0 100% 0 0)";
  const [left, top] = [visible.x - bounds.x, visible.y - bounds.y];
  const [right, bottom] = [bounds.width - left - visible.width, bounds.height - top - visible.height];
  return `;clip-path:inset(${top}px ${right}px ${bottom}px ${left}px)`;
}
