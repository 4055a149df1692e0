import {
  type ClickEvent,
  containsPoint,
  type FocusHandle,
  type InteractiveElement,
  type Window,
} from "../../core/index.js";

/** Transformed bounds are not exact. */
const ROUNDING = 0.01;

/** Tells a click on a row from one that bubbles up from a control in it, by where the press has put the focus. */
export class RowClicks {
  /** The focus at mouse-up, read before a control's click listener can move it. */
  private focused: FocusHandle | undefined;

  /** @param own The handle of the box around the rows. */
  constructor(private readonly own: FocusHandle) {}

  watch(rows: InteractiveElement): void {
    rows.captureAnyMouseUp((_event, window) => {
      this.focused = window.focused();
    });
  }

  /** `event` must be the one given to the row's listener, whose `bounds` are the row's. */
  isForControl({ source, position, bounds }: ClickEvent, window: Window): boolean {
    if (source === "keyboard") return true;
    const handle = source === "assistive" ? window.focused() : this.focused;
    const box = handle === this.own ? undefined : handle?.bounds(window);
    // A focused element larger than the row is an ancestor, such as a dialog, and not a control in the row.
    if (!box || box.height > bounds.height + ROUNDING || box.width > bounds.width + ROUNDING) return false;
    return containsPoint(box, position);
  }
}
