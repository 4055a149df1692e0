import { type App, type Color, type IntoElement, rems, type Theme, type Window } from "../../core/index.js";
import { type Div, div, hFlex } from "../../elements/index.js";
import { checkChoice } from "../common/checks.js";
import { legible } from "../common/legible.js";
import { SizedParentComponent } from "../common/sized.js";
import { Icon, type IconSource } from "../icon/icon.js";

/** A badge's colour. */
export type BadgeVariant = "primary" | "secondary" | "destructive" | "success" | "warning" | "info";

const VARIANTS: readonly BadgeVariant[] = ["primary", "secondary", "destructive", "success", "warning", "info"];

/** Height, text size and side padding, in sixteenths of a rem. */
const METRICS = { xsmall: [16, 10, 4], small: [18, 11, 6], medium: [22, 12, 8], large: [26, 14, 10] } as const;

/** A small pill with a status or a count. Given children, it sits on their top right corner. */
export class Badge extends SizedParentComponent {
  private variant: BadgeVariant = "primary";
  private isOutlined = false;
  private isDot = false;
  private leading: IconSource | undefined;
  private amount: number | undefined;
  private limit = 99;
  private hasHost = false;

  constructor(private readonly caption?: string) {
    super();
  }

  /** Sets the variant by name; `"primary"` by default. */
  withVariant(variant: BadgeVariant): this {
    this.variant = checkChoice(variant, VARIANTS, "withVariant");
    return this;
  }

  /** A strong fill: the default. */
  primary(): this {
    return this.withVariant("primary");
  }

  /** A quiet fill. */
  secondary(): this {
    return this.withVariant("secondary");
  }

  /** For errors, and for what needs attention. */
  destructive(): this {
    return this.withVariant("destructive");
  }

  /** For what went well. */
  success(): this {
    return this.withVariant("success");
  }

  /** For what may go wrong. */
  warning(): this {
    return this.withVariant("warning");
  }

  /** For neutral news. */
  info(): this {
    return this.withVariant("info");
  }

  /** A border in place of the fill. */
  outline(outlined = arguments.length === 0): this {
    this.isOutlined = outlined;
    return this;
  }

  /** An icon before the text. */
  icon(icon: IconSource | undefined): this {
    this.leading = icon;
    return this;
  }

  /** Shows a number before any text. At 0 the badge is hidden. */
  count(count: number): this {
    if (!Number.isFinite(count)) throw new Error(`count(): expected a finite number, got ${count}`);
    this.amount = count;
    return this;
  }

  /** The highest count that is written out; 99 by default, so that 100 shows as "99+". */
  max(max: number): this {
    this.limit = max;
    return this;
  }

  /** Shows only a dot. The text and the count are left to screen readers. */
  dot(dot = arguments.length === 0): this {
    this.isDot = dot;
    return this;
  }

  /** Adds what the badge sits on. */
  override child(child: IntoElement): this {
    this.hasHost = true;
    return super.child(child);
  }

  /** Adds what the badge sits on. */
  override children(children: Iterable<IntoElement>): this {
    this.hasHost = true;
    return super.children(children);
  }

  /** Names the badge for screen readers, in place of its text. */
  override ariaLabel(label: string | undefined): this {
    return label === undefined ? this : super.ariaLabel(label).role("img");
  }

  /** Builds the badge. */
  render(_window: Window, cx: App): IntoElement {
    const theme = cx.theme();
    const pill = this.amount !== undefined && this.amount <= 0 ? undefined : this.pill(theme);
    if (!this.hasHost) return pill?.refine(this).children(this.childElements);
    const overhang = rems(this.isDot ? 0 : -METRICS[this.componentSize][0] / 40);
    pill?.absolute().top(overhang).right(overhang).ring(2, theme.background).pointerEventsNone().refine(this);
    return div().flexNone().children(this.childElements).child(pill);
  }

  private pill(theme: Theme): Div {
    const [height, textSize, padding] = METRICS[this.componentSize];
    const [fill, ink, border] = this.colors(theme);
    const number = this.amount !== undefined && this.amount > this.limit ? `${this.limit}+` : this.amount;
    const text = [number, this.caption].filter(Boolean).join(" ");
    const pill = hFlex().flexNone().roundedFull().border1().borderColor(border).bg(fill);
    if (this.isDot) return pill.size(rems((textSize - 2) / 16)).when(text, (dot) => dot.role("img").ariaLabel(text));
    return pill
      .justifyCenter()
      .gap1()
      .h(rems(height / 16))
      .minW(rems(height / 16))
      .px(rems((this.caption ? padding : padding / 2) / 16))
      .textSize(rems(textSize / 16))
      .textColor(ink)
      .fontMedium()
      .whitespaceNowrap()
      .child(this.leading && new Icon(this.leading).size(rems(textSize / 16)))
      .child(text || undefined);
  }

  private colors(theme: Theme): [fill: Color, ink: Color, border: Color] {
    const fill = theme[this.variant];
    if (!this.isOutlined) return [fill, theme[`${this.variant}Foreground`], fill];
    const isNeutral = this.variant === "primary" || this.variant === "secondary";
    if (isNeutral) return [theme.background, theme.foreground, theme.input];
    return [theme.background, legible(fill, theme.background, theme), fill.opacity(0.5)];
  }
}
