import {
  type Element,
  type ElementNode,
  type IconNode,
  InteractiveElement,
  type Painter,
  SvgImage,
  svgFromIconNode,
} from "../core/index.js";

/** A drawing: what `parseSvg` returns, or an icon of the `lucide` package. */
export type SvgSource = SvgImage | IconNode;

/** A vector drawing, fitted into its box, which has the drawing's size by default. `currentColor` is the inherited text colour. */
export class Svg extends InteractiveElement implements Element {
  private readonly image: SvgImage;
  private turns = 0;

  constructor(source: SvgSource) {
    super();
    if (!(source instanceof SvgImage || Array.isArray(source))) {
      throw new Error("svg(): expected a Lucide icon or the result of parseSvg(text)");
    }
    this.image = source instanceof SvgImage ? source : svgFromIconNode(source);
    this.flexShrink0().w(this.image.width).h(this.image.height);
  }

  /** Turns the drawing clockwise about its centre: 0.25 is a right angle. */
  rotate(turns: number): this {
    if (!Number.isFinite(turns)) throw new Error(`rotate(): expected a finite number, got ${turns}`);
    this.turns = turns;
    return this;
  }

  /** Hands the style to the engine. */
  requestLayout(node: ElementNode): void {
    node.setStyle(this);
    if (this.turns % 0.25 !== 0) node.setPaintMargin(typeof node.style.width === "number" ? node.style.width / 4 : 16);
    if (this.childElements.length > 0) node.setChildren(this.childElements);
  }

  /** Draws it. */
  paint(node: ElementNode, painter: Painter): void {
    const { x, y, width, height } = node.contentBounds;
    painter.svg(this.image, x, y, width, height, node.textColor, this.turns);
    node.paintChildren();
  }
}

/** Makes an {@link Svg}. */
export function svg(source: SvgSource): Svg {
  return new Svg(source);
}
