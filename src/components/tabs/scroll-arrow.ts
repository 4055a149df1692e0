import { ChevronLeft, ChevronRight } from "lucide";
import type { App, IntoElement, RenderOnce, ScrollHandle, Window } from "../../core/index.js";
import { hFlex } from "../../elements/index.js";
import { Icon } from "../icon/icon.js";

/** How much of the strip's width one click scrolls. */
const PAGE = 0.7;

/** Shows beside a strip that overflows. It is a component of its own, so that scrolling renders nothing else. */
export class ScrollArrow implements RenderOnce {
  readonly elementId: string;

  constructor(
    private readonly scroll: ScrollHandle,
    private readonly direction: 1 | -1,
  ) {
    this.elementId = direction > 0 ? "scroll-forward" : "scroll-back";
  }

  render(_window: Window, cx: App): IntoElement {
    const { scroll, direction } = this;
    const max = scroll.maxOffset().x;
    if (max === 0) return undefined;
    const theme = cx.theme();
    const canScroll = direction > 0 ? scroll.offset().x < max : scroll.offset().x > 0;
    return (
      hFlex()
        .flexNone()
        .selfStretch()
        .w7()
        .justifyCenter()
        .textColor(theme.mutedForeground.opacity(canScroll ? 1 : 0.35))
        .when(canScroll, (arrow) => arrow.hover((style) => style.textColor(theme.foreground)))
        // The keyboard and screen readers reach every tab without it.
        .ariaHidden()
        .onMouseDown("left", (_event, window) => window.preventDefault())
        .onClick(() => scroll.scrollBy(direction * PAGE * scroll.bounds().width, 0))
        .child(new Icon(direction > 0 ? ChevronRight : ChevronLeft))
    );
  }
}
