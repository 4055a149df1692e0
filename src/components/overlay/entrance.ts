import {
  type App,
  type Element,
  type ElementNode,
  easeOut,
  type IntoElement,
  type Painter,
  type Window,
} from "../../core/index.js";
import { vFlex } from "../../elements/index.js";

const FADE_MS = 120;

/** Nothing starts invisible, so that it can be seen and used from its first frame. */
export const FIRST_OPACITY = 0.4;

/** Fades a popup in. That is done in painting alone, so it costs no render or layout, and nothing moves. */
export class Entrance implements Element {
  constructor(private readonly content: IntoElement) {}

  requestLayout(node: ElementNode): void {
    node.setStyle(vFlex().resetText().minH0());
    node.setChildren([this.content]);
  }

  paint(node: ElementNode, painter: Painter, window: Window, cx: App): void {
    const time = (cx.now() - node.state(Entrance, () => cx.now())) / FADE_MS;
    const isFading = time < 1 && !cx.preferences().reducedMotion;
    if (isFading) window.requestAnimationFrame();
    const opacity = isFading ? FIRST_OPACITY + (1 - FIRST_OPACITY) * easeOut(Math.max(0, time)) : 1;
    painter.group(opacity, () => node.paintChildren());
  }
}
