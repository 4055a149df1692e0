import {
  type App,
  type Bounds,
  deferred,
  type FocusHandle,
  type IntoElement,
  ParentComponent,
  type Point,
  type Window,
} from "../../core/index.js";
import { anchored, type Div, type Placement, vFlex } from "../../elements/index.js";
import { LAYER } from "../common/look.js";
import { Scrollbar } from "../scroll/scrollbar.js";
import { Entrance } from "./entrance.js";
import { Host } from "./host.js";
import { useOverlayEntry } from "./overlay-entry.js";

/** Escape, a press outside, or the host being hidden or scrolled out of sight. */
export type DismissReason = "escape" | "outside" | "hidden";

/** How an {@link Overlay} is placed and behaves. */
export interface OverlayOptions {
  /** Asks the owner to stop showing the overlay. */
  readonly onDismiss: (reason: DismissReason, window: Window, cx: App) => void;
  /** `top-left`, below the host, by default. */
  readonly placement?: Placement;
  /** A point or box in the window to open at, instead of the host's box. It moves with the host from then on. */
  readonly position?: Point | Bounds;
  /** Pixels from the host; 4 by default. */
  readonly gap?: number;
  /** Moves the box that it opens at by so many pixels. */
  readonly offset?: Point;
  /** Whether it is at least as wide as the host. */
  readonly matchWidth?: boolean;
  /** Where the focus goes on opening: the first tab stop, or a handle inside. Tab is then trapped. */
  readonly focus?: "first" | FocusHandle;
  /** `popup` by default. A `passive` overlay ignores outside presses and does not return the focus. */
  readonly kind?: "popup" | "passive";
  /** Of its deferred layer. By default 1, as for menus and dialogs; notifications have 10 and tooltips 20. */
  readonly priority?: number;
  /** Leaves out the background, border, shadow and scrolling. */
  readonly bare?: boolean;
}

export const WINDOW_MARGIN = 8;

/**
 * The popup layer of every component: `host.attach(open && new Overlay({ onDismiss }).child(..))`. It escapes clips,
 * follows its host, and scrolls when too large. Styles, listeners and ARIA go to its surface. A press on the host is not
 * outside, so that the host can toggle it.
 */
export class Overlay extends ParentComponent {
  constructor(private readonly options: OverlayOptions) {
    super();
    if (typeof options?.onDismiss !== "function") throw new Error("new Overlay(): expected options with onDismiss()");
  }

  /** Builds the surface, and keeps its place in the window's order of dismissal. */
  render(window: Window, cx: App): IntoElement {
    const { onDismiss, placement = "top-left", position, gap = 4, matchWidth = false, focus } = this.options;
    const { kind = "popup", priority = LAYER.popup, bare, offset } = this.options;
    const entry = useOverlayEntry(kind, focus, window, cx);
    const host = window.useKeyedState<Host>("host", cx, (_, own) => new Host(!position, window, own)).read(cx);
    host.onHidden = (window, cx) => onDismiss("hidden", window, cx);

    const surface = vFlex()
      .minH0()
      .maxW(Math.max(0, window.viewportSize().width - WINDOW_MARGIN * 2))
      .when(!bare, (box) => popupLook(box, cx))
      .map((box) => entry.listen(box, (window, cx) => onDismiss("escape", window, cx)))
      .refine(this)
      .children(this.childElements)
      .attach(new Scrollbar("both"));
    // A press on a popup that does not take the focus must leave it where it is, so such a one tracks no handle itself.
    if (focus) surface.trackFocus(entry.handle).focusTrap();
    if (kind === "popup") {
      surface.onMouseDownOut((event, window, cx) => {
        const onHost = !position && host.contains(event.position);
        if (!onHost && !entry.isUnderModal()) onDismiss("outside", window, cx);
      });
    }

    const positioner = anchored()
      .anchor(placement)
      .gap(gap)
      .matchWidth(matchWidth)
      .snapToWindowWithMargin(WINDOW_MARGIN)
      .child(new Entrance(surface));
    if (offset) positioner.offset(offset);
    if (position) positioner.position(position).followParent();
    return host.watch(deferred(positioner).withPriority(priority));
  }
}

function popupLook(box: Div, cx: App): Div {
  const theme = cx.theme();
  return box
    .overflowScroll()
    .bg(theme.popover)
    .textColor(theme.popoverForeground)
    .border1()
    .rounded(theme.radius)
    .when(theme.shadow, (box) => box.shadowLg());
}
