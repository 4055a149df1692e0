import { LoaderCircle } from "lucide";
import {
  type ColorLike,
  type ComponentSize,
  type IntoElement,
  type Length,
  type Size,
  SvgImage,
  svgFromIconNode,
} from "../../core/index.js";
import { canvas, type SvgSource } from "../../elements/index.js";
import { CONTROL } from "../common/look.js";
import { isComponentSize, SizedComponent } from "../common/sized.js";
import { loopPhase } from "./motion.js";

const TURN_MS = 900;

/** A turning icon that says that something is under way. */
export class Spinner extends SizedComponent {
  private drawing: SvgSource = LoaderCircle;

  /** Turns another icon. */
  icon(icon: SvgSource): this {
    this.drawing = icon;
    return this;
  }

  /** The colour; that of the surrounding text by default. */
  color(color: ColorLike): this {
    return this.textColor(color);
  }

  /** Width and height: a length, or one of the four component sizes. */
  override size(size: Length | "auto" | Size | ComponentSize): this {
    return isComponentSize(size) ? this.withSize(size) : super.size(size);
  }

  /** Builds the spinner. */
  render(): IntoElement {
    const image = this.drawing instanceof SvgImage ? this.drawing : svgFromIconNode(this.drawing);
    return canvas(({ bounds: { x, y, width, height }, painter, textColor }, window, cx) =>
      painter.svg(image, x, y, width, height, textColor, loopPhase(TURN_MS, window, cx)),
    )
      .flexNone()
      .size(CONTROL[this.componentSize].iconSize)
      .role("progressbar")
      .ariaLabel("Loading")
      .refine(this)
      .map((root) => this.childElements.reduce((host, child) => host.attach(child), root));
  }
}
