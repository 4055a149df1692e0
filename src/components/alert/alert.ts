import { X } from "lucide";
import {
  type App,
  type ClickEvent,
  type ElementId,
  type IntoElement,
  type Listener,
  rems,
  type Window,
} from "../../core/index.js";
import { div, hFlex, vFlex } from "../../elements/index.js";
import { Button } from "../button/button.js";
import { wantsStrongEdges } from "../common/legible.js";
import { CONTROL } from "../common/look.js";
import { SizedParentComponent } from "../common/sized.js";
import { type StatusKind, statusLook } from "../common/status.js";
import { Icon, type IconSource } from "../icon/icon.js";

/** Line height and vertical padding, in rems. */
const METRICS = { xsmall: [1, 0.375], small: [1.125, 0.5], medium: [1.25, 0.75], large: [1.5, 1] } as const;

/** A message that stays in the page. Children, such as buttons, go below it. */
export class Alert extends SizedParentComponent {
  private kind: StatusKind | undefined;
  private heading: string | undefined;
  private leading: IconSource | undefined;
  private isBanner = false;
  private closeListener: Listener<ClickEvent> | undefined;

  constructor(
    id: ElementId,
    private readonly message?: string,
  ) {
    super();
    this.elementId = id;
  }

  /** An alert with neutral news. */
  static info(id: ElementId, message?: string): Alert {
    return new Alert(id, message).withKind("info");
  }

  /** An alert that something went well. */
  static success(id: ElementId, message?: string): Alert {
    return new Alert(id, message).withKind("success");
  }

  /** An alert that something may go wrong. */
  static warning(id: ElementId, message?: string): Alert {
    return new Alert(id, message).withKind("warning");
  }

  /** An alert that something went wrong. */
  static error(id: ElementId, message?: string): Alert {
    return new Alert(id, message).withKind("error");
  }

  /** Sets the colour and icon. Without a kind, the alert is a plain card. */
  withKind(kind: StatusKind | undefined): this {
    this.kind = kind;
    return this;
  }

  /** A line above the message. */
  title(title: string): this {
    this.heading = title;
    return this;
  }

  /** An icon in place of the kind's own. */
  icon(icon: IconSource): this {
    this.leading = icon;
    return this;
  }

  /** Square, with a border only below, to span the top of a view. */
  banner(banner = arguments.length === 0): this {
    this.isBanner = banner;
    return this;
  }

  /** Adds a close button. The listener should stop rendering the alert. */
  onClose(listener: Listener<ClickEvent>): this {
    this.closeListener = listener;
    return this;
  }

  /** Builds the alert. */
  render(_window: Window, cx: App): IntoElement {
    const theme = cx.theme();
    const { kind, heading, message, componentSize: size } = this;
    const [line, padding] = METRICS[size];
    const look = kind && statusLook(kind, theme);
    const source = this.leading ?? look?.icon;
    const icon = source && new Icon(source).withSize(size).ariaLabel(look?.word);
    const firstLine = (part: IntoElement): IntoElement => part && hFlex().flexNone().h(rems(line)).child(part);
    const close =
      this.closeListener && new Button("close").icon(X).ghost().xsmall().mrNeg1().onClick(this.closeListener);

    return hFlex()
      .itemsStart()
      .flexShrink0()
      .gap(rems(padding))
      .py(rems(padding))
      .px(rems(padding + 0.25))
      .when(
        this.isBanner,
        (root) => root.borderB1(),
        (root) => root.border1().rounded(theme.radiusLg),
      )
      .borderColor(look ? look.tint.opacity(wantsStrongEdges(theme) ? 1 : 0.3) : theme.border)
      .bg(look ? look.tint.opacity(0.06).over(theme.card) : theme.card)
      .textColor(theme.cardForeground)
      .textSize(CONTROL[size].textSize)
      .lineHeight(rems(line))
      .role(kind === "error" || kind === "warning" ? "alert" : "status")
      .ariaLabel(heading)
      .refine(this)
      .child(firstLine(icon?.whenSome(look, (tinted, { tint }) => tinted.textColor(tint))))
      .child(
        vFlex()
          .flex1()
          .gap0p5()
          .child(heading ? div().fontMedium().child(heading) : undefined)
          .child(
            message
              ? div()
                  .when(heading, (text) => text.textColor(theme.mutedForeground))
                  .child(message)
              : undefined,
          )
          .children(this.childElements),
      )
      .child(firstLine(close));
  }
}
