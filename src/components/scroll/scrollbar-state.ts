import type { Axis } from "../../core/index.js";

/** Which way an area scrolls, or which scrollbars it has. */
export const ScrollbarAxis = {
  /** Up and down. */
  Vertical: "vertical",
  /** Sideways. */
  Horizontal: "horizontal",
  /** Both ways. */
  Both: "both",
} as const;
/** Which way an area scrolls. */
export type ScrollbarAxis = (typeof ScrollbarAxis)[keyof typeof ScrollbarAxis];

export function checkAxis(axis: ScrollbarAxis, call: string): ScrollbarAxis {
  if (Object.values(ScrollbarAxis).includes(axis)) return axis;
  throw new Error(`${call}(): expected "vertical", "horizontal" or "both", got ${String(axis)}`);
}

/** What one bar is doing. */
export class BarState {
  shown = false;
  hovered = false;
  dragged = false;
}

/** What a pair of scrollbars is doing. Reading it does not make a view render again. */
export class ScrollbarState {
  /** @internal */
  readonly bars: Readonly<Record<Axis, BarState>> = { vertical: new BarState(), horizontal: new BarState() };

  /** The same as `new ScrollbarState()`. */
  static default(): ScrollbarState {
    return new ScrollbarState();
  }

  /** Whether a bar shows. */
  isVisible(): boolean {
    return this.bars.vertical.shown || this.bars.horizontal.shown;
  }

  /** Whether the pointer is over a bar. */
  isHovered(): boolean {
    return this.bars.vertical.hovered || this.bars.horizontal.hovered;
  }

  /** Whether a thumb is being dragged. */
  isDragging(): boolean {
    return this.bars.vertical.dragged || this.bars.horizontal.dragged;
  }
}
