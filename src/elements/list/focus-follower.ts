import type { FocusHandle, KeyDownEvent, Window } from "../../core/index.js";
import type { Div } from "../div.js";
import type { ListFrame } from "./list-frame.js";
import type { VirtualAxis } from "./virtual-axis.js";

/** Not Space, which a text field in an item lets through on its way to being typed. */
const SCROLL_KEYS = ["up", "down", "left", "right", "pageup", "pagedown", "home", "end"];

/**
 * When a key scrolls the item that has the focus out of view, hands the focus to an item in view, so that the next key
 * does not act on something unseen. The wheel and fingers leave the focus alone, as on a web page.
 */
export class FocusFollower {
  /** The key that is being handled, and the focus when it came. */
  private press: { readonly key: string; readonly focus: FocusHandle | undefined } | undefined;
  private lastOffset = 0;
  /** The item that is taking the focus. It keeps it itself only if it holds no tab stop. */
  private heir: { readonly ix: number; readonly handle: FocusHandle; rendered: boolean } | undefined;

  /** For the list's box, which hears of a key before the engine scrolls by it. */
  readonly onKeyDown = ({ keystroke: { key } }: KeyDownEvent, window: Window): void => {
    if (!SCROLL_KEYS.includes(key)) return;
    this.press = { key, focus: window.focused() };
    window.afterLayout(() => {
      this.press = undefined;
    });
  };

  /** Runs in each prepaint, before the items are laid out. `focused` is the index of the item that has the focus. */
  follow(frame: ListFrame, axis: VirtualAxis, visible: readonly number[], focused: number | undefined): void {
    const { heir, press } = this;
    const { node, window, cx, offset } = frame;
    const moved = offset !== this.lastOffset;
    this.lastOffset = offset;
    if (heir && (!heir.handle.isFocused(window) || !heir.rendered)) {
      if (!heir.handle.isFocused(window)) this.heir = undefined;
      heir.rendered = true;
      node.refreshItems();
    }
    if (!press || !moved || focused === undefined || visible.length === 0 || visible.includes(focused)) return;

    // An item that is cut off would be scrolled into view as it takes the focus.
    const isWhole = (ix: number): boolean =>
      axis.offsetOf(ix) >= offset && axis.offsetOf(ix + 1) - frame.gap <= offset + frame.length + 0.01;
    const choices = visible.some(isWhole) ? visible.filter(isWhole) : visible;
    const takesFirst = press.key === "home" || (press.key !== "end" && focused < choices[0]);
    const ix = choices[takesFirst ? 0 : choices.length - 1];
    window.afterLayout(() => {
      if (window.focused() !== press.focus) return;
      this.heir = { ix, handle: cx.focusHandle().tabStop(false), rendered: false };
      window.focusFirstIn(this.heir.handle);
      node.invalidate();
    });
  }

  /** Lets the box of the item at `ix` take the focus, if that is its turn. */
  prepare(box: Div, ix: number): void {
    if (this.heir?.ix !== ix) return;
    box.trackFocus(this.heir.handle).focusVisible((style, cx) => style.ring(2, cx.theme().ring, -2));
  }
}
