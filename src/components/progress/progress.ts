import {
  type App,
  type ColorLike,
  Corners,
  clamp,
  color,
  type ElementId,
  easeInOut,
  type IntoElement,
  rems,
  type Window,
} from "../../core/index.js";
import { canvas } from "../../elements/index.js";
import { SizedComponent } from "../common/sized.js";
import { loopPhase, useEased } from "../spinner/motion.js";

const HEIGHT_REMS = { xsmall: 0.25, small: 0.375, medium: 0.5, large: 0.75 } as const;
const EASE_MS = 200;
const SWEEP_MS = 1500;
/** The length of the indeterminate bar, as a share of the track. */
const SWEEP_LENGTH = 0.4;

/** A bar that shows how far a task has come. Without a value it is indeterminate. */
export class Progress extends SizedComponent {
  private done: number | undefined;
  private total = 100;
  private tint: ColorLike | undefined;

  constructor(id?: ElementId) {
    super();
    this.elementId = id;
  }

  /** How much is done, kept between 0 and `max`. `undefined`, or the `NaN` of 0 / 0, means that it is not known. */
  value(value: number | undefined): this {
    this.done = Number.isNaN(value) ? undefined : value;
    return this;
  }

  /** The value at which the bar is full; 100 by default. */
  max(max: number): this {
    if (!(max >= 0 && max < Infinity)) throw new Error(`max(): expected a finite number of 0 or more, got ${max}`);
    this.total = max;
    return this;
  }

  /** The bar's colour; the theme's `progressBar` by default. */
  color(color: ColorLike): this {
    this.tint = color;
    return this;
  }

  /** Builds the bar. */
  render(window: Window, cx: App): IntoElement {
    const theme = cx.theme();
    const fill = color(this.tint ?? theme.progressBar);
    const value = this.done === undefined ? undefined : clamp(this.done, 0, this.total);
    const share = useEased(value === undefined ? 0 : this.total === 0 ? 1 : value / this.total, EASE_MS, window, cx);
    const radius = theme.radius > 0 ? 999 : 0;

    const root = canvas(({ bounds: { x, y, width, height }, painter }) => {
      const isKnown = value !== undefined;
      const end = isKnown ? share : easeInOut(loopPhase(SWEEP_MS, window, cx, 0.5)) * (1 + SWEEP_LENGTH);
      // The bar slides in whole, so that its round end keeps its shape at small values.
      const length = isKnown ? 1 : SWEEP_LENGTH;
      if (end > 0) painter.quad(x + (end - length) * width, y, length * width, height, fill, Corners.all(radius));
    })
      .wFull()
      .h(rems(HEIGHT_REMS[this.componentSize]))
      .rounded(radius)
      .bg(fill.opacity(0.2))
      .role("progressbar")
      .aria({ label: "Progress", valueMin: 0, valueMax: this.total, valueNow: value })
      .refine(this);
    return this.childElements.reduce((host, child) => host.attach(child), root);
  }
}
