import type { InputContext } from "./input-context.js";
import { modifiersOf } from "./keystroke.js";

/** How far Chromium's own scrollers go for a line, and for a page as a share of their size. */
const LINE = 40;
const PAGE = 0.875;

/** Sends the wheel to the core in pixels. The page scrolls when the core does not take it. */
export function listenToWheel({ canvas, host, mirror, locator, isMac, cleanup }: InputContext): void {
  const onWheel = (event: WheelEvent): void => {
    // The browser's zoom, which is also how a trackpad's pinch arrives.
    if (event.ctrlKey) return;
    // Firefox converts lines to its own scrollers' pixels if the distances are read before the mode.
    let { deltaX: x, deltaY: y } = event;
    if (event.shiftKey && x === 0) [x, y] = [y, 0];
    if (event.deltaMode === event.DOM_DELTA_LINE) [x, y] = [x * LINE, y * LINE];
    else if (event.deltaMode === event.DOM_DELTA_PAGE) {
      const { width, height } = locator.size;
      [x, y] = [x * width * PAGE, y * height * PAGE];
    }
    const input = { position: locator.positionOf(event), delta: { x, y }, modifiers: modifiersOf(event, isMac) };
    if (!host.wheel(input)) return;
    mirror.schedule.putOff();
    if (event.cancelable) event.preventDefault();
  };
  cleanup.listen(canvas, "wheel", onWheel, { passive: false });
}
