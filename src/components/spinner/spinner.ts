import { LoaderCircle } from "lucide";
import { Animation, type ColorLike, type ComponentSize, type IntoElement, type Length } from "../../core/index.js";
import { div } from "../../elements/index.js";
import { CONTROL } from "../common/look.js";
import { isComponentSize, SizedComponent } from "../common/sized.js";
import { Icon, type IconSource } from "../icon/icon.js";

const TURN_MS = 900;

/** A turning icon that says that something is under way. */
export class Spinner extends SizedComponent {
  private source: IconSource = LoaderCircle;

  /** Turns another icon. */
  icon(icon: IconSource): this {
    this.source = icon;
    return this;
  }

  /** The colour; that of the surrounding text by default. */
  color(color: ColorLike): this {
    return this.textColor(color);
  }

  /** Width and height: a length, or one of the four component sizes. */
  override size(size: Length | "auto" | ComponentSize): this {
    return isComponentSize(size) ? this.withSize(size) : super.size(size);
  }

  /** Builds the spinner. */
  render(): IntoElement {
    const turn = new Animation(TURN_MS).repeat();
    return div()
      .flexNone()
      .size(CONTROL[this.componentSize].iconSize)
      .role("progressbar")
      .ariaLabel("Loading")
      .refine(this)
      .child(new Icon(this.source).sizeFull().withAnimation("turn", turn, (icon, turns) => icon.rotate(turns)))
      .children(this.childElements);
  }
}
