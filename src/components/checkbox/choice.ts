import { type ComponentSize, type IntoElement, type Length, rems, type Theme } from "../../core/index.js";
import { type Div, div, hFlex, vFlex } from "../../elements/index.js";
import { CONTROL, DISABLED_OPACITY } from "../common/look.js";
import { lineHeightOf } from "../input/look.js";

/** The size of a checkbox's box and a radio's circle, in sixteenths of a rem. */
const MARK_SIZES = { xsmall: 12, small: 14, medium: 16, large: 20 } as const;

export function markSize(size: ComponentSize, share = 1): Length {
  return rems((MARK_SIZES[size] * share) / 16);
}

/** The words beside a checkbox, a switch or a radio. */
export interface Wording {
  readonly label?: string;
  readonly description?: string;
}

/** A row of a mark and its words, with the mark level with their first line. */
export function choiceRow(
  mark: IntoElement,
  { label, description }: Wording,
  size: ComponentSize,
  disabled: boolean,
  theme: Theme,
): Div {
  const metrics = CONTROL[size];
  const lineHeight = lineHeightOf(metrics);
  const words = vFlex()
    .minW0()
    .gap0p5()
    .child(label && div().child(label))
    .child(description && div().textColor(theme.mutedForeground).child(description));
  return hFlex()
    .itemsStart()
    .gap(metrics.gap)
    .textSize(metrics.textSize)
    .lineHeight(lineHeight)
    .selectText(false)
    .aria({ label, description, disabled: disabled || undefined })
    .when(disabled, (row) => row.opacity(DISABLED_OPACITY).cursorNotAllowed())
    .child(hFlex().flexNone().h(lineHeight).child(mark))
    .child(label || description ? words : undefined);
}

/** The outline of a checkbox or a radio. It is stronger than a field's, being all there is to see. */
export function markBorder(theme: Theme, on: boolean, invalid: boolean): Theme["border"] {
  return invalid ? theme.danger : on ? theme.primary : theme.input.mix(theme.mutedForeground, 0.7);
}
