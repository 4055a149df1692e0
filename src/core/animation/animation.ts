import type { App } from "../app/app.js";
import type { ElementId, IntoElement, RenderOnce } from "../element/element.js";
import type { Window } from "../window/window.js";

/** Maps time to progress, both from 0 to 1. */
export type Easing = (time: number) => number;

/** How long an animation takes and how it moves. With reduced motion it shows its end, or if it repeats, its start. */
export class Animation {
  /** @internal */ repeats = false;
  /** @internal */ easing: Easing = (time) => time;

  /** @param duration In milliseconds. */
  constructor(readonly duration: number) {
    if (!(duration >= 0 && duration < Infinity)) {
      throw new Error(`new Animation(): the duration must be 0 or more milliseconds, not ${duration}`);
    }
  }

  /** Starts again each time it ends. */
  repeat(): this {
    this.repeats = true;
    return this;
  }

  /** Sets the easing; linear by default. */
  withEasing(easing: Easing): this {
    this.easing = easing;
    return this;
  }
}

export class Animated implements RenderOnce {
  constructor(
    readonly elementId: ElementId,
    private readonly animation: Animation,
    private readonly frame: (delta: number) => IntoElement,
  ) {}

  render(window: Window, cx: App): IntoElement {
    const { duration, repeats, easing } = this.animation;
    const start = window.useKeyedState("start", cx, () => cx.now()).read(cx);
    if (cx.preferences().reducedMotion || duration === 0) return this.frame(easing(repeats ? 0 : 1));
    const elapsed = (cx.now() - start) / duration;
    if (repeats || elapsed < 1) window.requestAnimationFrame();
    return this.frame(easing(repeats ? elapsed % 1 : Math.min(1, elapsed)));
  }
}
