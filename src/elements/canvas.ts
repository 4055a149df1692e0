import {
  type App,
  type Bounds,
  type Color,
  type ColorLike,
  color,
  type Element,
  type ElementNode,
  InteractiveElement,
  type Painter,
  type Point,
  type Size,
  type TextStyle,
  type Window,
} from "../core/index.js";

/** What a {@link Canvas} paints with, in window coordinates. */
export interface CanvasFrame {
  /** The area inside the element's border and padding. */
  readonly bounds: Bounds;
  readonly painter: Painter;
  /** The inherited text colour. */
  readonly textColor: Color;
  /** The inherited font, for `window.shapeText`. */
  readonly textStyle: TextStyle;
  /** Draws text in the element's font, with `at` on its top edge, and returns its size. */
  text(text: string, at: Point, options?: { color?: ColorLike; align?: "left" | "center" | "right" }): Size;
}

/** Paints a {@link Canvas}. It runs whenever any of the element's pixels are needed, so it must change nothing. */
export type PaintCanvas = (frame: CanvasFrame, window: Window, cx: App) => void;

/** A box for custom painting, clipped to its bounds. It repaints when an entity that it read notifies. */
export class Canvas extends InteractiveElement implements Element {
  constructor(private readonly draw: PaintCanvas) {
    super();
    this.overflowHidden();
  }

  /** Hands the style to the engine. */
  requestLayout(node: ElementNode): void {
    node.setStyle(this);
    if (this.childElements.length > 0) node.setChildren(this.childElements);
  }

  /** Calls the paint function. */
  paint(node: ElementNode, painter: Painter, window: Window, cx: App): void {
    const { contentBounds: bounds, textColor, textStyle } = node;
    const text: CanvasFrame["text"] = (content, at, options = {}) => {
      const layout = window.shapeText(content, textStyle).layout(Infinity);
      const shift = options.align === "center" ? 0.5 : options.align === "right" ? 1 : 0;
      for (const [ix, line] of layout.lines.entries()) {
        painter.textLine(
          line,
          at.x - line.width * shift,
          at.y + ix * layout.lineHeight,
          color(options.color ?? textColor),
        );
      }
      return { width: layout.width, height: layout.height };
    };
    this.draw({ bounds, painter, textColor, textStyle, text }, window, cx);
    node.paintChildren();
  }
}

/** Makes a {@link Canvas}. */
export function canvas(paint: PaintCanvas): Canvas {
  return new Canvas(paint);
}
