import { type Element, type ElementNode, ParentElement } from "../core/index.js";

/** The all-purpose box. */
export class Div extends ParentElement implements Element {
  /** Hands the style and children to the engine. */
  requestLayout(node: ElementNode): void {
    node.setStyle(this);
    const children = this.childElements;
    const only = children.length === 1 ? children[0] : undefined;
    const isText = typeof only === "string" || typeof only === "number";
    // A lone text needs no box of its own, which halves the nodes of a table.
    const { display, overflowX, overflowY } = node.style;
    if (isText && display !== "grid" && overflowX !== "scroll" && overflowY !== "scroll") node.setText(String(only));
    else if (children.length > 0) node.setChildren(children);
  }
}

/** A block: its children stack, stretch across, and never shrink. */
export function div(): Div {
  return new Div();
}

/** A row whose items are centred across it. */
export function hFlex(): Div {
  return new Div().flex().itemsCenter();
}

/** A column. */
export function vFlex(): Div {
  return new Div().flexCol();
}
