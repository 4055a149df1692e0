import {
  type ClickEvent,
  containsPoint,
  type FocusHandle,
  type InteractiveElement,
  type Window,
} from "../../core/index.js";

/** Tells a click on a row from one that bubbles up from a control in it, by where the press has put the focus. */
export class RowClicks {
  /** As it was before the control's own listeners ran, which may move it. */
  private focused: FocusHandle | undefined;

  /** @param own The handle of the box around the rows. */
  constructor(private readonly own: FocusHandle) {}

  watch(rows: InteractiveElement): void {
    rows.captureAnyMouseUp((_event, window) => {
      this.focused = window.focused();
    });
  }

  /** Takes the event as the row's own listener gets it. */
  isForControl({ source, position, bounds }: ClickEvent, window: Window): boolean {
    if (source === "keyboard") return true;
    const handle = source === "assistive" ? window.focused() : this.focused;
    const box = handle === this.own ? undefined : handle?.bounds(window);
    // Something taller lies around the rows, as a dialog does.
    return box !== undefined && box.height <= bounds.height && containsPoint(box, position);
  }
}
