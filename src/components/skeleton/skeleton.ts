import { type App, Component, type IntoElement, pulsatingBetween, type Window } from "../../core/index.js";
import { canvas } from "../../elements/index.js";
import { loopPhase } from "../spinner/motion.js";

const PULSE_MS = 2000;

/** A pulsing shape that stands in for content while it loads. One line of text by default. */
export class Skeleton extends Component {
  private isSecondary = false;

  /** A fainter shape, for less important content. */
  secondary(secondary = arguments.length === 0): this {
    this.isSecondary = secondary;
    return this;
  }

  /** Builds the shape. */
  render(_window: Window, app: App): IntoElement {
    const { skeleton, background, radius } = app.theme();
    // Veiling the fill, rather than changing it, lets any `bg` pulse.
    const root = canvas(({ bounds: { x, y, width, height }, painter }, window, cx) => {
      const veil = 1 - pulsatingBetween(0.5, 1)(loopPhase(PULSE_MS, window, cx));
      painter.quad(x, y, width, height, background.opacity(veil));
    })
      .wFull()
      .h4()
      .rounded(radius)
      .bg(this.isSecondary ? skeleton.opacity(0.5) : skeleton)
      .refine(this);
    return this.childElements.reduce((host, child) => host.attach(child), root);
  }
}
