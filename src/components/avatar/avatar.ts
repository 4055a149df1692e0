import { User } from "lucide";
import {
  type App,
  type ComponentSize,
  type ElementId,
  type ImageSource,
  type IntoElement,
  type Length,
  relative,
  rems,
  type Size,
  type Window,
} from "../../core/index.js";
import { div, hFlex, img } from "../../elements/index.js";
import { legible } from "../common/legible.js";
import { isComponentSize, SizedComponent } from "../common/sized.js";
import { Icon, type IconSource } from "../icon/icon.js";
import { initialsOf, pickFor } from "./initials.js";

const DIAMETER_REMS = { xsmall: 1.25, small: 1.5, medium: 2.5, large: 4 } as const;
const HUES = ["red", "green", "blue", "yellow", "magenta", "cyan"] as const;

/** A round picture of a person. Until it has loaded, or if it cannot, their initials or an icon stand in. */
export class Avatar extends SizedComponent {
  private person: string | undefined;
  private picture: ImageSource | undefined;
  private standIn: IconSource = User;

  constructor(id?: ElementId) {
    super();
    this.elementId = id;
  }

  /** Gives the initials, their colour, and the name for screen readers. */
  name(name: string | undefined): this {
    this.person = name;
    return this;
  }

  /** The picture: a URL or a file's bytes. */
  src(source: ImageSource | undefined): this {
    this.picture = source;
    return this;
  }

  /** The icon to show when there is neither a picture nor a name. */
  placeholder(icon: IconSource): this {
    this.standIn = icon;
    return this;
  }

  /** The diameter: one of the four component sizes, or a length. */
  override size(size: Length | "auto" | Size | ComponentSize): this {
    return isComponentSize(size) ? this.withSize(size) : super.size(size);
  }

  /** Builds the avatar. */
  render(window: Window, cx: App): IntoElement {
    const theme = cx.theme();
    const name = this.person?.trim() ?? "";
    const initials = initialsOf(name);
    const hue = theme[pickFor(name, HUES)];
    const fill = hue.opacity(0.14).over(theme.background);
    const root = div()
      .flexNone()
      .size(rems(DIAMETER_REMS[this.componentSize]))
      .roundedFull()
      .overflowHidden()
      .bg(initials ? fill : theme.muted)
      .textColor(initials ? legible(hue, fill, theme) : theme.mutedForeground)
      .fontMedium()
      .whitespaceNowrap()
      .selectText(false)
      .when(name, (named) => named.role("img").ariaLabel(name));
    const { width } = window.resolveStyle(root.copy().refineStyle(this));
    if (typeof width === "number") root.textSize(Math.round(width * 0.4));

    const fallback = (): IntoElement =>
      hFlex()
        .sizeFull()
        .justifyCenter()
        .child(initials || new Icon(this.standIn).size(relative(0.55)));
    const content = this.picture
      ? img(this.picture).sizeFull().objectFit("cover").withLoading(fallback).withFallback(fallback)
      : fallback();
    return root.refine(this).child(content).children(this.childElements);
  }

  /** Names the avatar for screen readers, in place of `name`. */
  override ariaLabel(label: string | undefined): this {
    return label === undefined ? this : super.ariaLabel(label).role("img");
  }
}
