import type { App, Context, FocusHandle, InteractiveElement, Window } from "../../core/index.js";
import { CommonAction } from "../collection/actions.js";
import { bindOverlayKeys, OverlayAction } from "./dismiss.js";

/** A `passive` overlay, such as a tooltip, never keeps a press from one below it; a `modal` one always does. */
export type OverlayKind = "passive" | "popup" | "modal";

const stacks = /* @__PURE__ */ new WeakMap<Window, OverlayEntry[]>();

/**
 * An open overlay's place in its window's stack. It lives as long as the overlay is shown, decides who gets Escape and
 * outside presses, and hands the focus back at the end.
 */
export class OverlayEntry {
  /** For the overlay's outermost element. */
  readonly handle: FocusHandle;
  private readonly stack: OverlayEntry[];
  /** Where the focus was, then where it was before that: an opener may go first, as a menu item does. */
  private readonly origins: readonly FocusHandle[];
  /** Whether Tab was just pressed. Where that closes the overlay, it may also take the focus out to the page. */
  private isTabbing = false;

  constructor(
    readonly kind: OverlayKind,
    private readonly window: Window,
    cx: Context<OverlayEntry>,
  ) {
    this.handle = cx.focusHandle().tabStop(false);
    this.stack = stacks.get(window) ?? [];
    stacks.set(window, this.stack);
    const focused = window.focused();
    const earlier = this.stack.findLast((entry) => entry.kind !== "passive")?.origins ?? [];
    // A chain of dialogs that each open the next must not pile up handles.
    this.origins = [...(focused ? [focused] : []), ...earlier.slice(-3)];
    this.stack.push(this);
    bindOverlayKeys(cx);
    cx.onRelease(() => this.leave());
  }

  /** Whether no popup or dialog lies over this one. */
  isTop(): boolean {
    return this.above().every((entry) => entry.kind === "passive");
  }

  /** Whether a dialog has opened since. */
  isUnderModal(): boolean {
    return this.above().some((entry) => entry.kind === "modal");
  }

  /** Moves the focus in once the overlay is laid out, unless its content has taken it by then. */
  enter(target: "first" | FocusHandle): void {
    this.window.afterLayout((window) => {
      if (!this.handle.isShown(window) || this.handle.containsFocused(window)) return;
      if (target === "first") window.focusFirstIn(this.handle);
      else window.focus(target);
    });
  }

  /** Calls `onEscape` for the top overlay only. With the focus inside, the content gets the key first. */
  listen<T extends InteractiveElement>(element: T, onEscape: (window: Window, cx: App) => void): T {
    return element
      .keyContext("Overlay")
      .onAction(OverlayAction.Cancel, (_action, window, cx) => onEscape(window, cx))
      .onAction(CommonAction.Cancel, (_action, window, cx) => onEscape(window, cx))
      .onWindowKeyDown(({ keystroke }, window, cx) => {
        if (keystroke.key === "tab") {
          this.isTabbing = true;
          window.afterLayout(() => {
            this.isTabbing = false;
          });
        }
        if (keystroke.key !== "escape" || this.stack.at(-1) !== this || this.handle.containsFocused(window)) return;
        cx.stopPropagation();
        onEscape(window, cx);
      });
  }

  private above(): OverlayEntry[] {
    return this.stack.slice(this.stack.indexOf(this) + 1);
  }

  private leave(): void {
    this.stack.splice(this.stack.indexOf(this), 1);
    if (this.kind !== "passive" && !this.isTabbing) this.returnFocus();
  }

  private returnFocus(): void {
    const last = this.window.focused();
    this.window.afterLayout((window) => {
      const focused = window.focused();
      if (focused?.isShown(window)) return;
      // Code has just moved the focus, perhaps to something that the next layout shows.
      if (focused !== last) return this.returnFocus();
      const origin = this.origins.find((handle) => handle.isShown(window));
      if (origin) window.focus(origin, { reveal: false });
    });
  }
}

/** The popovers, menus and the like that are open in the window. */
export function openPopups(window: Window): OverlayEntry[] {
  return stacks.get(window)?.filter((entry) => entry.kind === "popup") ?? [];
}

/** In `render`: the entry of the overlay that the component shows. `focus` says where the focus goes at first. */
export function useOverlayEntry(
  kind: OverlayKind,
  focus: "first" | FocusHandle | undefined,
  window: Window,
  cx: App,
): OverlayEntry {
  const build = (_window: Window, own: Context<OverlayEntry>): OverlayEntry => {
    const entry = new OverlayEntry(kind, window, own);
    if (focus) entry.enter(focus);
    return entry;
  };
  return window.useKeyedState("overlay", cx, build).read(cx);
}
