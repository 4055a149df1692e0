import { type App, type ComponentSize, type Length, rems, type StyleRefinement } from "../../core/index.js";

/** What controls of one size share, so that they line up in a row. */
export interface ControlMetrics {
  readonly height: Length;
  readonly paddingX: Length;
  readonly gap: Length;
  readonly textSize: Length;
  readonly iconSize: Length;
}

function metrics(...pixels: readonly number[]): ControlMetrics {
  const [height, paddingX, gap, textSize, iconSize] = pixels.map((value) => rems(value / 16));
  return { height, paddingX, gap, textSize, iconSize };
}

/** The measurements of the built-in controls, for each component size. */
export const CONTROL: Readonly<Record<ComponentSize, ControlMetrics>> = {
  xsmall: /* @__PURE__ */ metrics(22, 6, 4, 12, 12),
  small: /* @__PURE__ */ metrics(28, 10, 6, 13, 14),
  medium: /* @__PURE__ */ metrics(32, 12, 8, 14, 16),
  large: /* @__PURE__ */ metrics(40, 16, 8, 16, 18),
};

export const DISABLED_OPACITY = 0.5;

/** The priorities of deferred layers. Popups and dialogs share one, so that the later lies on top. */
export const LAYER = { popup: 1, notification: 10, tooltip: 20 } as const;

/** For `focusVisible`: the ring around a control. */
export function focusRing(style: StyleRefinement, cx: App): StyleRefinement {
  return style.ring(2, cx.theme().ring, 1);
}

/** For `focusVisible`: the ring of something that a clip would cut an outer ring from. */
export function innerFocusRing(style: StyleRefinement, cx: App): StyleRefinement {
  return style.ring(2, cx.theme().ring, -2);
}
