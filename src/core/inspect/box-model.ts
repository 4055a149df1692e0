import type { Edges, Point, Size } from "../geometry.js";
import { mapPoint } from "../paint/matrix.js";
import type { ResolvedLength } from "../style/length.js";
import { localBounds, matrixOf } from "../tree/placement.js";
import type { InspectedElement } from "./element.js";

/** In pixels, before any transform. */
export interface BoxModel {
  readonly margin: Edges<number | "auto">;
  readonly border: Edges;
  readonly padding: Edges;
  readonly content: Size;
}

/** The corners of each box of the model in the window, clockwise from the top left one. */
export type Outlines = Readonly<Record<keyof BoxModel, readonly Point[]>>;

export function boxModelOf({ node }: InspectedElement): BoxModel {
  const { style, insets, contentBounds } = node;
  const whole = node.parentBox().contentBounds.width;
  const margin = (length: ResolvedLength = 0): number | "auto" =>
    typeof length === "number" || length === "auto" ? length : (Number.parseFloat(length) / 100) * whole;
  const border = { top: style.borderTop, right: style.borderRight, bottom: style.borderBottom, left: style.borderLeft };
  return {
    margin: {
      top: margin(style.marginTop),
      right: margin(style.marginRight),
      bottom: margin(style.marginBottom),
      left: margin(style.marginLeft),
    },
    border,
    padding: edges((side) => insets[side] - border[side]),
    content: { width: contentBounds.width, height: contentBounds.height },
  };
}

export function outlinesOf(element: InspectedElement): Outlines {
  const { node } = element;
  const { margin, border } = boxModelOf(element);
  const { x, y, width, height } = localBounds(node);
  const matrix = matrixOf(node);
  const inset = ({ top, right, bottom, left }: Edges): Point[] => {
    const corners = [
      { x: x + left, y: y + top },
      { x: x + width - right, y: y + top },
      { x: x + width - right, y: y + height - bottom },
      { x: x + left, y: y + height - bottom },
    ];
    return matrix ? corners.map((corner) => mapPoint(matrix, corner)) : corners;
  };
  return {
    margin: inset(edges((side) => -Math.max(0, Number(margin[side]) || 0))),
    border: inset(edges(() => 0)),
    padding: inset(border),
    content: inset(node.insets),
  };
}

function edges(of: (side: keyof Edges) => number): Edges {
  return { top: of("top"), right: of("right"), bottom: of("bottom"), left: of("left") };
}
