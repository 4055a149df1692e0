import type { Bounds, Point } from "../../../core/geometry.js";
import type { SemanticsNode } from "../../../core/semantics/semantics.js";
import { BARE_BOX, createElement } from "../dom.js";
import { attributesOf, haveSameAttributes, kindOf, type NodeKind } from "./attributes.js";
import { CLASSES } from "./sheet.js";

/** The filter hides what a transparent colour would not. Under 16 px, iOS zooms in on a focused field. */
const CONTROL_CSS =
  `${BARE_BOX}left:0;top:0;width:100%;height:100%;filter:opacity(0);font-size:16px;resize:none;overflow:hidden;` +
  "white-space:pre";

/** A scroll area clips inside its border, and a match may show on that. */
const BORDER = 2;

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
  private attributes = NO_ATTRIBUTES;
  private className = "";
  /** What the style was made from, beside the node: the offset from the parent, and the clip. */
  private left = 0;
  private top = 0;
  private clip = "";

  constructor(
    public node: SemanticsNode,
    readonly parent: MirrorNode | undefined,
    page: Document,
  ) {
    const kind = kindOf(node);
    this.kind = kind;
    this.box = this.control = page.createElement(kind === "form" ? "form" : "div");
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
    if (hasNewText) this.writeText();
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
    const className = this.chooseClass();
    const clip = this.clipPath();
    const isInPlace = left === this.left && top === this.top && clip === this.clip && className === this.className;
    if (old && isInPlace && looksTheSame(old, node)) return false;
    if (className !== this.className) this.box.className = this.className = className;
    this.left = left;
    this.top = top;
    this.clip = clip;
    let css = className === CLASSES.leaf ? `margin:${top}px 0 0 ${left}px!important` : `left:${left}px;top:${top}px`;
    css += `;width:${bounds.width}px;height:${bounds.height}px${clip}`;
    if (text) css += `;font-size:${fontSize}px`;
    if (mayWrap(node)) css += ";white-space:pre-wrap";
    this.box.style.cssText = css;
    return true;
  }

  private chooseClass(): string {
    const { node, parent } = this;
    if (this.control !== this.box) return CLASSES.positioned;
    if (node.children.length > 0) return node.text ? CLASSES.positioned : CLASSES.group;
    // axe-core reports a label that is scrolled out of the page as missing, unless it is positioned.
    const isInSight = node.visibleBounds.width > 0;
    return isInSight && parent?.className === CLASSES.group ? CLASSES.leaf : CLASSES.positioned;
  }

  /** Without it, a find match that is scrolled away would show on top of something else. */
  private clipPath(): string {
    const { text, children, scrollable, bounds, visibleBounds: visible } = this.node;
    // A clip path here would repaint all inside on each change.
    if (children.length > 0) return scrollable ? ";contain:paint" : "";
    if (!text || sameSize(bounds, visible) || this.isClippedByScrollArea()) return "";
    if (visible.width === 0) return ";clip-path:inset(0 100% 0 0)";
    const [left, top] = [visible.x - bounds.x, visible.y - bounds.y];
    const [right, bottom] = [bounds.width - left - visible.width, bounds.height - top - visible.height];
    return `;clip-path:inset(${top}px ${right}px ${bottom}px ${left}px)`;
  }

  /** Whether the nearest scroll area's clip, which is one for all in it, hides all that is hidden of this node. */
  private isClippedByScrollArea(): boolean {
    let area = this.parent;
    while (area && !area.node.scrollable) area = area.parent;
    if (!area) return false;
    const { bounds: own, visibleBounds: visible } = this.node;
    const { x, y, width, height } = area.node.bounds;
    const shownWidth = Math.min(own.x + own.width, x + width) - Math.max(own.x, x);
    const shownHeight = Math.min(own.y + own.height, y + height) - Math.max(own.y, y);
    const isWhollyHidden = shownWidth <= 0 || shownHeight <= 0;
    return isWhollyHidden || (shownWidth <= visible.width + BORDER && shownHeight <= visible.height + BORDER);
  }

  /** Always a new text node, since tools that wait for a text watch for added nodes and not for new data. */
  private writeText(): void {
    const { box, children, node } = this;
    if (children.length === 0) {
      box.replaceChildren(...(node.text ? [node.text] : []));
      return;
    }
    while (box.firstChild && box.firstChild !== children[0].box) box.firstChild.remove();
    if (node.text) box.prepend(node.text);
  }
}

function mayWrap({ text, bounds, fontSize }: SemanticsNode): boolean {
  return text !== undefined && bounds.height >= fontSize * 2 && text.length * fontSize > bounds.width * 2;
}

/** Quicker than making the styles to compare them. */
function looksTheSame(a: SemanticsNode, b: SemanticsNode): boolean {
  if (!sameSize(a.bounds, b.bounds) || !a.text !== !b.text) return false;
  return !b.text || (a.fontSize === b.fontSize && mayWrap(a) === mayWrap(b));
}

function sameSize(a: Bounds, b: Bounds): boolean {
  return a.width === b.width && a.height === b.height;
}
