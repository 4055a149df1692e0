import { type App, type Axis, type ColorLike, Component, type IntoElement, type Window } from "../../core/index.js";
import { type Div, div } from "../../elements/index.js";

/** A hairline between two parts of a view. */
export class Divider extends Component {
  private caption: string | undefined;
  private tint: ColorLike | undefined;
  private isDashed = false;

  constructor(private readonly axis: Axis = "horizontal") {
    super();
  }

  /** A line across a column. */
  static horizontal(): Divider {
    return new Divider("horizontal");
  }

  /** A line down a row, as tall as the row. */
  static vertical(): Divider {
    return new Divider("vertical");
  }

  /** Text in the middle of the line. */
  label(label: string): this {
    this.caption = label;
    return this;
  }

  /** The line's colour; the theme's `border` by default. */
  color(color: ColorLike): this {
    this.tint = color;
    return this;
  }

  /** Draws the line in dashes. */
  dashed(dashed = arguments.length === 0): this {
    this.isDashed = dashed;
    return this;
  }

  /** Builds the line. */
  render(_window: Window, cx: App): IntoElement {
    const theme = cx.theme();
    const isAcross = this.axis === "horizontal";
    const line = (): Div =>
      (isAcross ? div().borderT1() : div().borderL1())
        .flexGrow()
        .borderColor(this.tint ?? theme.border)
        .when(this.isDashed, (part) => part.borderDashed());
    const root = (isAcross ? div().flexRow() : div().flexCol())
      .flexShrink0()
      .selfStretch()
      .itemsCenter()
      .gap2()
      .textXs()
      .textColor(theme.mutedForeground)
      .role("separator")
      .aria({ orientation: this.axis, label: this.caption })
      .refine(this)
      .child(line());
    if (this.caption) root.child(div().textCenter().child(this.caption)).child(line());
    return root.children(this.childElements);
  }
}
