import type { App, Window } from "../../core/index.js";
import { type Div, div, hFlex } from "../../elements/index.js";
import { Toggle } from "../checkbox/toggle.js";
import { useEased } from "../spinner/motion.js";

const SLIDE_MS = 150;
/** The thumb's size, in sixteenths of a rem. */
const THUMBS = { xsmall: 10, small: 12, medium: 14, large: 18 } as const;

/** A setting that is on or off, and takes effect at once. */
export class Switch extends Toggle<boolean> {
  /** @internal */
  protected override identify(row: Div): Div {
    return row.role("switch").keyContext("Switch");
  }

  /** @internal */
  protected override renderMark(checked: boolean, window: Window, cx: App): Div {
    const theme = cx.theme();
    const position = useEased(Number(checked), SLIDE_MS, window, cx);
    const thumb = Math.round((THUMBS[this.componentSize] * window.remSize()) / 16);
    const fill = theme.switch.mix(theme.primary, position);
    const knob = div()
      .size(thumb)
      .roundedFull()
      .bg(theme.switchThumb.mix(theme.primaryForeground, position))
      .when(theme.shadow, (circle) => circle.shadowXs())
      .translate(thumb * position, 0);
    return hFlex()
      .w(thumb * 2 + 4)
      .h(thumb + 4)
      .pxPx()
      .border1()
      .borderColor(this.isInvalid ? theme.danger : fill.alpha(0))
      .roundedFull()
      .bg(fill)
      .child(knob);
  }
}
