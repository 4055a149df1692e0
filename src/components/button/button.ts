import type { App, ElementId, IntoElement, Window } from "../../core/index.js";
import { div, hFlex } from "../../elements/index.js";
import { checkChoice } from "../common/checks.js";
import { CONTROL, DISABLED_OPACITY, focusRing } from "../common/look.js";
import { SizedParentComponent } from "../common/sized.js";
import { Icon, type IconSource } from "../icon/icon.js";
import { Spinner } from "../spinner/spinner.js";
import { swallowPresses } from "./swallow-presses.js";
import { BUTTON_VARIANTS, type ButtonVariant, buttonLook } from "./variants.js";

const LOADING_OPACITY = 0.75;

/** A button with a label, icons or children. Listen to it with `onClick`. */
export class Button extends SizedParentComponent {
  private variant: ButtonVariant = "secondary";
  private caption: string | undefined;
  private leading: IconSource | undefined;
  private trailing: IconSource | undefined;
  private isOutlined = false;
  private isCompact = false;
  private isLoading = false;
  private isDisabled = false;
  private isSelected: boolean | undefined;
  private hasContent = false;

  constructor(id: ElementId) {
    super();
    this.elementId = id;
  }

  /** The text. */
  label(label: string): this {
    this.caption = label;
    return this;
  }

  /** An icon before the label. Alone, it makes the button square. */
  icon(icon: IconSource | undefined): this {
    this.leading = icon;
    return this;
  }

  /** An icon after the label. */
  iconAfter(icon: IconSource | undefined): this {
    this.trailing = icon;
    return this;
  }

  /** Adds content after the label. */
  override child(child: IntoElement): this {
    this.hasContent = true;
    return super.child(child);
  }

  /** Adds content after the label. */
  override children(children: Iterable<IntoElement>): this {
    this.hasContent = true;
    return super.children(children);
  }

  /** Sets the variant by name; `"secondary"` by default. */
  withVariant(variant: ButtonVariant): this {
    this.variant = checkChoice(variant, BUTTON_VARIANTS, "withVariant");
    return this;
  }

  /** For the main action of a view. */
  primary(): this {
    return this.withVariant("primary");
  }

  /** A quiet fill: the default. */
  secondary(): this {
    return this.withVariant("secondary");
  }

  /** For an action that deletes or cannot be undone. */
  destructive(): this {
    return this.withVariant("destructive");
  }

  /** gpui-component's name for `destructive`. */
  danger(): this {
    return this.destructive();
  }

  /** For an action that approves or completes. */
  success(): this {
    return this.withVariant("success");
  }

  /** For an action that needs care. */
  warning(): this {
    return this.withVariant("warning");
  }

  /** For an action that tells more. */
  info(): this {
    return this.withVariant("info");
  }

  /** Has a fill only under the pointer. */
  ghost(): this {
    return this.withVariant("ghost");
  }

  /** Bare text, without fill or padding. */
  text(): this {
    return this.withVariant("text");
  }

  /** Looks like a link. */
  link(): this {
    return this.withVariant("link");
  }

  /** A border in place of the fill, in the variant's colour. */
  outline(outlined = arguments.length === 0): this {
    this.isOutlined = outlined;
    return this;
  }

  /** Less padding at the sides. */
  compact(compact = arguments.length === 0): this {
    this.isCompact = compact;
    return this;
  }

  /** Shows a spinner in place of the icon and ignores presses. Tab still stops here. */
  loading(loading = arguments.length === 0): this {
    this.isLoading = loading;
    return this;
  }

  /** Dims the button, ignores presses and has Tab skip it. */
  disabled(disabled = arguments.length === 0): this {
    this.isDisabled = disabled;
    return this;
  }

  /** Makes it a toggle button, shown as held down while `selected`. */
  selected(selected = arguments.length === 0): this {
    this.isSelected = selected;
    return this;
  }

  /** Builds the button. */
  render(_window: Window, cx: App): IntoElement {
    const theme = cx.theme();
    const { variant, componentSize: size, isDisabled, isLoading } = this;
    const { height, paddingX, gap, textSize } = CONTROL[size];
    const { rest, hover, down, border } = buttonLook(variant, this.isOutlined, theme);
    const [fill, ink] = this.isSelected ? down : rest;
    const isBare = (variant === "text" || variant === "link") && !this.isOutlined;
    const isWordless = !this.caption && !this.hasContent;
    const isSquare = isWordless && !(this.trailing && (this.leading || isLoading));

    const root = hFlex()
      .flexShrink0()
      .justifyCenter()
      .h(height)
      .gap(gap)
      .rounded(theme.radius)
      .bg(fill)
      .textColor(ink)
      .textSize(textSize)
      .fontMedium()
      .whitespaceNowrap()
      .selectText(false)
      .role("button")
      .aria({ pressed: this.isSelected, disabled: isDisabled || isLoading || undefined, busy: isLoading || undefined })
      .focusable()
      .focusVisible(focusRing);
    if (isSquare) root.w(height);
    else if (!isBare) root.px(this.isCompact ? gap : paddingX);
    if (!isBare) root.border1().borderColor(border);
    if (isBare && this.isSelected) root.underline();
    if (this.isOutlined && theme.shadow) root.shadowXs();
    // A title, which that of a tooltip replaces.
    if (isWordless && !this.semantics().label) root.ariaTitle(wordsOf(this.elementId));

    if (isDisabled || isLoading) {
      swallowPresses(root, this.semantics().expanded).opacity(isDisabled ? DISABLED_OPACITY : LOADING_OPACITY);
      root.cursor(isDisabled ? "not-allowed" : "progress");
    } else {
      // Enter and Space click only what listens, and a wrapper such as a popover may be waiting for that click.
      root.onClick(() => {}).cursor(isBare ? "pointer" : "default");
      if (!this.isSelected) root.hover((style) => style.bg(hover[0]).textColor(hover[1]));
      if (variant === "link") root.hover((style) => style.underline());
      root.active((style) => style.bg(down[0]).textColor(down[1]));
    }
    root.refine(this);
    // It stays focusable, so that a button that disables itself does not lose the keyboard's place.
    if (isDisabled) root.tabStop(false);

    if (isLoading) root.child(new Spinner().withSize(size).ariaHidden());
    else if (this.leading) root.child(new Icon(this.leading).withSize(size));
    if (this.caption) root.child(div().minW0().truncate().child(this.caption));
    root.children(this.childElements);
    return root.whenSome(this.trailing, (button, icon) => button.child(new Icon(icon).withSize(size)));
  }
}

/** "zoom-in" and "zoomIn" both give "Zoom in". */
function wordsOf(id: ElementId | undefined): string {
  const words = String(id)
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .replace(/[-_:.\s]+/g, " ")
    .trim();
  return words.charAt(0).toUpperCase() + words.slice(1).toLowerCase();
}
