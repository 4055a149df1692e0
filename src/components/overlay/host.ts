import {
  type App,
  type Bounds,
  type Context,
  containsPoint,
  type Element,
  type ElementNode,
  type FocusHandle,
  type IntoElement,
  type Point,
  type Window,
} from "../../core/index.js";
import { div } from "../../elements/index.js";

/** What an open overlay knows of the element that it is attached to. */
export class Host {
  /** Called when it is scrolled out of sight or hidden. */
  onHidden: (window: Window, cx: App) => void = () => {};
  /** Never focused: a handle can say whether its element is shown. */
  private readonly probe: FocusHandle;
  /** The part of it that was last in sight, in the local coordinates of `node`. */
  private visible: Bounds | undefined;
  private node: ElementNode | undefined;
  private wasShown = false;
  private reveals = false;

  /** @param isAnchor Whether the overlay opens at it, and not at some point. */
  constructor(
    private readonly isAnchor: boolean,
    window: Window,
    private readonly cx: Context<Host>,
  ) {
    this.probe = cx.focusHandle().tabStop(false);
    // A hidden element has no phases in which to notice that, but hiding it does paint a frame.
    window.onFrame(cx, () => {
      const { wasShown } = this;
      this.wasShown = this.probe.isShown(window);
      if (wasShown && !this.wasShown) this.onHidden(window, cx.app);
    });
  }

  /** An element that covers the host, inside its ancestors' clips, and shows `content`. */
  watch(content: IntoElement): Element {
    const children = [content, div().size0().ariaHidden().trackFocus(this.probe)];
    return new HostWatcher(this, this.reveals, children);
  }

  /** Whether a position in the window is on the part of the host that is in sight. */
  contains(position: Point): boolean {
    const { visible, node } = this;
    return visible !== undefined && node !== undefined && containsPoint(visible, node.toLocal(position));
  }

  /** The host was laid out or moved. */
  moved(node: ElementNode, window: Window): void {
    const { bounds, visibleBounds } = node;
    const inSight = hasArea(visibleBounds);
    if (!inSight && this.visible) window.afterLayout(this.onHidden);
    // Opened by a key or by code while out of sight, the overlay would otherwise float beside nothing.
    if (!inSight && !this.node && this.isAnchor && hasArea(bounds)) {
      this.reveals = true;
      window.afterLayout(() => this.cx.notify());
    }
    this.node = node;
    this.visible = inSight ? visibleBounds : undefined;
  }
}

function hasArea({ width, height }: Bounds): boolean {
  return width > 0 && height > 0;
}

class HostWatcher implements Element {
  constructor(
    private readonly host: Host,
    private readonly reveals: boolean,
    private readonly content: readonly IntoElement[],
  ) {}

  requestLayout(node: ElementNode): void {
    if (this.reveals) node.setStyle(div().revealWhen(true));
    node.coverParent();
    node.setChildren(this.content);
  }

  prepaint(node: ElementNode, window: Window): void {
    this.host.moved(node, window);
  }
}
