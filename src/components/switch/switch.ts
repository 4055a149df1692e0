import { type App, clamp, easeOut, type Window } from "../../core/index.js";
import { type Div, div, hFlex } from "../../elements/index.js";
import { Toggle } from "../checkbox/toggle.js";

const SLIDE_MS = 150;
/** The thumb's size, in sixteenths of a rem. */
const THUMBS = { xsmall: 10, small: 12, medium: 14, large: 18 } as const;

/** Where the thumb is, from 0 for off to 1 for on. */
class Slide {
  private from: number;
  private startedAt = -Infinity;

  constructor(private to: number) {
    this.from = to;
  }

  /** Turns round from where it is when `target` changes. */
  towards(target: number, now: number): number {
    const position = this.from + (this.to - this.from) * easeOut(clamp((now - this.startedAt) / SLIDE_MS, 0, 1));
    if (target !== this.to) Object.assign(this, { from: position, to: target, startedAt: now });
    return now - this.startedAt >= SLIDE_MS ? target : position;
  }
}

/** A setting that is on or off, and takes effect at once. */
export class Switch extends Toggle<boolean> {
  protected identify(row: Div): Div {
    return row.role("switch").keyContext("Switch");
  }

  protected renderMark(checked: boolean, window: Window, cx: App): Div {
    const theme = cx.theme();
    const target = Number(checked);
    const slide = window.useKeyedState("slide", cx, () => new Slide(target)).read(cx);
    const position = cx.preferences().reducedMotion ? target : slide.towards(target, cx.now());
    if (position !== target) window.requestAnimationFrame();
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
