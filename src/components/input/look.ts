import { type Length, rems, type Theme } from "../../core/index.js";
import { type Div, hFlex } from "../../elements/index.js";
import { type ControlMetrics, innerFocusRing } from "../common/look.js";
import { Icon, type IconSource } from "../icon/icon.js";

/** The border, fill and focus ring of a text field. */
export function frameField(field: Div, theme: Theme, invalid: boolean): Div {
  const accent = invalid ? theme.danger : theme.ring;
  return field
    .border1()
    .borderColor(invalid ? theme.danger : theme.input)
    .rounded(theme.radius)
    .bg(theme.background)
    .when(theme.shadow, (box) => box.shadowXs())
    .focusVisible((style) => style.borderColor(accent).ring(3, accent.opacity(0.3)));
}

/** The height of a line of text in a control. */
export function lineHeightOf(metrics: ControlMetrics): Length {
  return rems(typeof metrics.textSize === "number" ? metrics.textSize / 16 : metrics.textSize.value + 0.375);
}

/** A small icon button inside a field. */
export function fieldButton(
  label: string,
  icon: IconSource,
  metrics: ControlMetrics,
  theme: Theme,
  enabled = true,
): Div {
  return hFlex()
    .id(label)
    .role("button")
    .ariaLabel(label)
    .flexNone()
    .p0p5()
    .mxNeg0p5()
    .roundedSm()
    .cursorDefault()
    .textColor(theme.mutedForeground)
    .when(enabled, (button) => button.hover((style) => style.bg(theme.accent).textColor(theme.foreground)))
    .focusVisible(innerFocusRing)
    .child(new Icon(icon).size(metrics.iconSize));
}
