import { clamp, type IntoElement, type Size, type Theme } from "../../core/index.js";
import { div } from "../../elements/index.js";

type Side = "right" | "bottom";

/** In a narrower window the panel starts at the bottom. */
const WIDE = 900;
const LEAST = { right: 340, bottom: 120 } as const;
const LARGEST_SHARE = 0.75;
const KEY_STEP = 20;

/** Which side of the window the panel takes, and how much of it. */
export class Docking {
  private chosen: Side | undefined;
  private readonly lengths: Partial<Record<Side, number>> = {};

  constructor(private readonly changed: () => void) {}

  side(window: Size): Side {
    return this.chosen ?? (window.width >= WIDE ? "right" : "bottom");
  }

  flip(window: Size): void {
    this.chosen = this.side(window) === "right" ? "bottom" : "right";
    this.changed();
  }

  contentSize(window: Size): Size {
    const { width, height } = window;
    const length = this.length(window);
    return this.side(window) === "right" ? { width: width - length, height } : { width, height: height - length };
  }

  /** The panel's edge, which the pointer and the arrow keys move. */
  handle(window: Size, theme: Theme): IntoElement {
    const side = this.side(window);
    const isRight = side === "right";
    const length = this.length(window);
    const cursor = isRight ? "col-resize" : "row-resize";
    const resize = (to: number): void => {
      this.lengths[side] = to;
      this.changed();
    };
    return div()
      .absolute()
      .top(isRight ? 0 : -1)
      .left(isRight ? -1 : 0)
      .map((edge) => (isRight ? edge.w(4).hFull() : edge.h(4).wFull()))
      .cursor(cursor)
      .touchNone()
      .role("separator")
      .aria({ label: "Inspector size", orientation: isRight ? "vertical" : "horizontal", valueNow: length })
      .aria({ valueMin: 0, valueMax: isRight ? window.width : window.height })
      .focusable()
      .hover((style) => style.bg(theme.ring))
      .focusVisible((style) => style.bg(theme.ring))
      .onMouseDown("left", ({ position: from }, host) =>
        host.capturePointer({
          cursor,
          onMove: ({ position }) => resize(length + (isRight ? from.x - position.x : from.y - position.y)),
        }),
      )
      .onKeyDown(({ keystroke }, _window, cx) => {
        const ix = (isRight ? ["left", "right"] : ["up", "down"]).indexOf(keystroke.key);
        if (ix < 0) return;
        cx.stopPropagation();
        resize(length + (ix === 0 ? KEY_STEP : -KEY_STEP));
      });
  }

  private length(window: Size): number {
    const side = this.side(window);
    const most = (side === "right" ? window.width : window.height) * LARGEST_SHARE;
    const wanted = this.lengths[side] ?? (side === "right" ? 400 : window.height * 0.45);
    return Math.round(clamp(wanted, Math.min(LEAST[side], most), most));
  }
}
