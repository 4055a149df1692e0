import type {
  AppContext,
  Bounds,
  Context,
  Entity,
  FocusHandle,
  IntoElement,
  Point,
  Render,
  Window,
} from "../../core/index.js";
import type { Placement } from "../../elements/index.js";
import { reportRejection } from "../common/thenables.js";
import { DismissEvent } from "../overlay/dismiss.js";
import { HeldPress } from "./held-press.js";
import { MenuLevel, type MenuSession } from "./menu-level.js";
import { MenuView } from "./menu-view.js";
import type { MenuCommand, PopupMenu } from "./popup-menu.js";

/** Where and how a menu opens. */
export interface ShowMenuOptions {
  /** A point or box in the window. Without it, the menu opens at the element that the state is attached to. */
  readonly position?: Point | Bounds;
  /** The menu's own corner that touches that; `TopLeft` by default. */
  readonly anchor?: Placement;
  /** The item that is highlighted at first; none by default. Pass `first` when a key opened the menu. */
  readonly select?: "first" | "last" | "none";
  /** The menu's name for screen readers. */
  readonly label?: string;
  /** The `ariaId` of the element that names the menu, instead. */
  readonly labelledBy?: string;
}

interface OpenMenu {
  readonly root: Entity<MenuLevel>;
  readonly options: ShowMenuOptions;
  /** Taken at the first render, since a press moves the focus after its listeners have run. */
  before?: { readonly focused: FocusHandle | undefined; readonly active: boolean };
}

/** Opens menus from code. Show it with `element.attach(state)`: the menu follows that element and goes with it. */
export class PopupMenuState implements Render {
  /** Gives `cx.subscribe` the type of its events. It holds no value. */
  declare readonly emits: DismissEvent;
  private open: OpenMenu | undefined;

  /** Makes a state that belongs to the entity of `cx`. */
  static create(cx: AppContext): Entity<PopupMenuState> {
    return cx.new(() => new PopupMenuState());
  }

  /** Whether a menu is showing. */
  isOpen(): boolean {
    return this.open !== undefined;
  }

  /** Shows `menu` in place of any other. Returns false, and shows nothing, if it is empty. */
  show(menu: PopupMenu, window: Window, cx: Context<PopupMenuState>, options: ShowMenuOptions = {}): boolean {
    this.close(window, cx);
    if (menu.isEmpty()) return false;
    const session: MenuSession = {
      press: new HeldPress(window.mousePosition()),
      run: (command, target) => this.run(command, target, window, cx),
      close: () => this.close(window, cx),
      origin: () => this.open?.before?.focused,
    };
    const root = cx.new<MenuLevel>((own) => new MenuLevel(menu, options, session, undefined, window, own));
    this.open = { root, options };
    cx.notify();
    return true;
  }

  /** Closes the menu, gives the focus back, and emits `DismissEvent`. */
  close(window: Window, cx: Context<PopupMenuState>): void {
    if (!this.open) return;
    this.returnFocus(this.open, window, cx);
    this.open.root.release();
    this.open = undefined;
    cx.emit(DismissEvent);
    cx.notify();
  }

  /** Shows the open menu, if any. */
  render(window: Window, cx: Context<PopupMenuState>): IntoElement {
    const { open } = this;
    if (!open) return undefined;
    const active = window.isActive();
    open.before ??= { focused: window.focused(), active };
    const onDismiss = (): void => {
      if (this.open === open) this.close(window, cx);
    };
    if (open.before.active && !active) window.afterLayout(onDismiss);
    const { position, anchor: placement, select = "none" } = open.options;
    const focus = open.root.read(cx).handleAt(select);
    return new MenuView(open.root, { position, placement, gap: position ? 2 : 4, focus, onDismiss });
  }

  private returnFocus({ root, before }: OpenMenu, window: Window, cx: AppContext): void {
    if (!before?.focused || !root.read(cx).handle.containsFocused(window)) return;
    // Asking for the focus in a window that the user has just left would pull them back.
    if (window.isActive()) window.focus(before.focused, { reveal: false });
  }

  private run(
    command: MenuCommand,
    target: FocusHandle | undefined,
    window: Window,
    cx: Context<PopupMenuState>,
  ): void {
    const { open } = this;
    if (!open) return;
    if (typeof command === "function") {
      this.close(window, cx);
      reportRejection(cx.app, command(window, cx.app));
      return;
    }
    // If the focus was on an ancestor of the menu, or nowhere, dispatch from the menu so that its host gets the action.
    const origin = open.before?.focused;
    const from = origin?.isShown(window) && !origin.containsFocused(window) ? origin : open.root.read(cx).handle;
    this.returnFocus(open, window, cx);
    window.dispatchAction(command, cx, target ?? from);
    cx.defer(() => {
      if (this.open === open) this.close(window, cx);
    });
  }
}
