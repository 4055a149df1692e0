import type { App, Context, InteractiveElement, IntoElement, Window } from "../../core/index.js";
import type { Placement } from "../../elements/index.js";
import { LAYER } from "../common/look.js";
import { HoverTiming } from "../overlay/hover-timing.js";
import { onSpareLongPress } from "../overlay/long-press.js";
import { Overlay } from "../overlay/overlay.js";

/** Text, or a function that builds the content while the tooltip shows. */
export type TooltipContent = string | ((window: Window, cx: App) => IntoElement);

/** Where and when a tooltip shows. */
export interface TooltipOptions {
  /** The tooltip's own corner that touches the element; `BottomCenter`, so above it, by default. */
  readonly anchor?: Placement;
  /** Milliseconds before it shows; 500 by default. */
  readonly delay?: number;
}

const OPEN_DELAY_MS = 500;
/** Long enough to cross the gap onto the tooltip. */
const CLOSE_DELAY_MS = 100;
/** For this long after one tooltip, the next shows at once. */
const WARM_MS = 300;
const MAX_WIDTH = 320;

/** A window shows one tooltip at a time. */
const latest = /* @__PURE__ */ new WeakMap<Window, TooltipState>();

class TooltipState {
  readonly timing: HoverTiming;
  readonly ariaId: string;
  content: TooltipContent = "";
  options: TooltipOptions = {};
  /** The copy that was last given listeners. */
  element: InteractiveElement | undefined;
  private closedAt = Number.NEGATIVE_INFINITY;
  private hovered = false;

  constructor(
    private readonly window: Window,
    private readonly cx: Context<TooltipState>,
  ) {
    this.ariaId = `tooltip-${cx.entityId()}`;
    this.timing = new HoverTiming(cx, (open) => {
      if (!open) this.closedAt = cx.now();
      cx.notify();
    });
    cx.onRelease(() => latest.get(window) === this && latest.delete(window));
  }

  hover(hovered: boolean): void {
    this.hovered = hovered;
    this.want("pointer", hovered);
  }

  focus(focused: boolean): void {
    // A text field shows its focus ring after a click as well.
    if (!focused || (!this.hovered && this.window.focused()?.isFocusVisible(this.window))) this.want("focus", focused);
  }

  longPress(): void {
    this.takeTurn();
    this.timing.hold();
  }

  render(window: Window, cx: App): IntoElement {
    const { content, options } = this;
    const theme = cx.theme();
    return new Overlay({
      kind: "passive",
      placement: options.anchor ?? "bottom-center",
      gap: 6,
      priority: LAYER.tooltip,
      onDismiss: () => this.timing.dismiss(),
    })
      .role("tooltip")
      .ariaId(this.ariaId)
      .maxW(MAX_WIDTH)
      .px2()
      .py1()
      .textXs()
      .when(theme.shadow, (surface) => surface.shadowMd())
      .onHover((hovered) => this.want("tooltip", hovered))
      .onMouseDownOut(() => this.timing.release())
      .child(typeof content === "string" ? content : content(window, cx));
  }

  private want(reason: string, holds: boolean): void {
    // It would cover the element's own popup, and take the Escape that is meant for that.
    const states = this.element?.semantics();
    if (holds && states?.hasPopup && states.expanded) return;
    const delay = holds && this.takeTurn() ? 0 : (this.options.delay ?? OPEN_DELAY_MS);
    this.timing.want(reason, holds, delay, reason === "focus" ? 0 : CLOSE_DELAY_MS);
  }

  /** Hides any other tooltip, and says whether one showed just now. */
  private takeTurn(): boolean {
    const last = latest.get(this.window);
    latest.set(this.window, this);
    if (!last || last === this) return false;
    last.timing.dismiss();
    return this.cx.now() - last.closedAt < WARM_MS;
  }
}

/** The enhancer behind `tooltip()`. Of two on one element, the later wins. */
export function addTooltip(
  element: InteractiveElement,
  content: TooltipContent,
  options: TooltipOptions,
  window: Window,
  cx: App,
): void {
  if (content === "") return;
  const state = window.useKeyedState<TooltipState>("tooltip", cx, (_, own) => new TooltipState(window, own)).read(cx);
  state.content = content;
  state.options = options;
  if (typeof content === "string") element.ariaTitle(content);
  else element.ariaDescribedBy(state.ariaId);
  if (state.element === element) return;
  state.element = element;
  element
    .onHover((hovered) => state.hover(hovered))
    .onFocusIn(() => state.focus(true))
    .onFocusOut(() => state.focus(false))
    .captureAnyMouseDown(() => state.timing.dismiss())
    .captureKeyDown(() => state.timing.dismiss());
  onSpareLongPress(element, () => state.longPress());
  // A new object each time, so that changed content is rendered.
  if (state.timing.isOpen) element.attach({ render: () => state.render(window, cx) });
}
