import { type ComponentSize, type IntoElement, type Length, Size, SvgImage } from "../../core/index.js";
import { type SvgSource, svg } from "../../elements/index.js";
import { CONTROL } from "../common/look.js";
import { isComponentSize, SizedComponent } from "../common/sized.js";

/** What components take as an icon: an `IconName`, any Lucide icon, what `parseSvg` returns, or a styled `Icon`. */
export type IconSource = SvgSource | Icon;

/** A small drawing in the text colour. Screen readers skip it unless it has an `ariaLabel`. */
export class Icon extends SizedComponent {
  private readonly drawing: SvgSource;
  private turns = 0;

  constructor(source: IconSource) {
    super();
    if (source instanceof Icon) {
      this.drawing = source.drawing;
      this.turns = source.turns;
      // A size that was chosen for the icon outranks the one that its host gives it.
      if (source.componentSize !== Size.Medium) this.size(CONTROL[source.componentSize].iconSize);
      this.refine(source);
    } else if (source instanceof SvgImage || Array.isArray(source)) {
      this.drawing = source;
    } else {
      throw new Error(`new Icon(): expected an IconName, a Lucide icon or a parseSvg() result, got ${String(source)}`);
    }
  }

  /** Width and height: a length, or one of the four component sizes. */
  override size(size: Length | "auto" | Size | ComponentSize): this {
    return isComponentSize(size) ? this.withSize(size) : super.size(size);
  }

  /** Turns the icon clockwise: 0.25 is a right angle. */
  rotate(turns: number): this {
    this.turns = turns;
    return this;
  }

  /** Names the icon, which makes it an image to screen readers. */
  override ariaLabel(label: string | undefined): this {
    return super.ariaLabel(label).role(label === undefined ? undefined : "img");
  }

  /** Builds the drawing. */
  render(): IntoElement {
    return svg(this.drawing)
      .size(CONTROL[this.componentSize].iconSize)
      .rotate(this.turns)
      .refine(this)
      .map((icon) => this.childElements.reduce((host, child) => host.attach(child), icon));
  }
}
