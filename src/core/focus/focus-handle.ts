import { Signal } from "../app/signal.js";
import { Listeners } from "../app/subscription.js";
import type { Bounds } from "../geometry.js";
import { windowVisibleBounds } from "../tree/placement.js";
import type { Window } from "../window/window.js";

export type FocusChange = "focus" | "blur" | "focusIn" | "focusOut";

/** Something that has a focus handle, such as a view that takes the keyboard. */
export interface Focusable {
  focusHandle(): FocusHandle;
}

/** Stands for one place that can have the keyboard. Tie it to an element with `trackFocus`. */
export class FocusHandle {
  /** @internal */ readonly signal = new Signal();
  /** @internal */ readonly listeners = new Listeners<FocusChange>();
  /** @internal */ order = 0;
  /** @internal */ stops = true;

  /** Moves the focus here. The element need not have been rendered yet. */
  focus(window: Window): void {
    window.focus(this);
  }

  /** Whether this has the focus. A view that asks renders again when that changes, as with the two below. */
  isFocused(window: Window): boolean {
    this.signal.track();
    return window.engine.focus.handle === this;
  }

  /** Whether this has the focus and the keyboard is in use, so that a focus ring should show. */
  isFocusVisible(window: Window): boolean {
    return this.isFocused(window) && window.engine.focus.isVisible();
  }

  /** Whether the focus is on this or on an element inside it. */
  containsFocused(window: Window): boolean {
    return this.isFocused(window) || window.engine.focus.isWithin(this);
  }

  /** Whether an element that tracks this is shown. */
  isShown(window: Window): boolean {
    return window.engine.focus.nodeOf(this) !== undefined;
  }

  /** The part in sight of the element that tracks this, if one is shown. */
  bounds(window: Window): Bounds | undefined {
    const node = window.engine.focus.nodeOf(this);
    return node && windowVisibleBounds(node);
  }

  /** Sets the tab index of the element that tracks this. */
  tabIndex(index: number): this {
    this.order = index;
    return this;
  }

  /** Sets whether Tab stops at the element that tracks this; it does by default. */
  tabStop(stops = true): this {
    this.stops = stops;
    return this;
  }
}
