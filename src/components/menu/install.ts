import { type App, type Entity, InteractiveElement, type RenderOnce, type Window } from "../../core/index.js";
import type { Placement } from "../../elements/index.js";
import { isSelectable, markTrigger, showOpen, triggerId } from "../overlay/trigger.js";
import { activeBounds, isMenuKey } from "./menu-key.js";
import type { MenuStart } from "./menu-level.js";
import { type BuildMenu, buildMenu } from "./popup-menu.js";
import { PopupMenuState, type ShowMenuOptions } from "./popup-menu-state.js";

declare module "../../core/element/interactive-element.js" {
  interface InteractiveElement {
    /** Opens a menu on a right click, a long press, Shift+F10 or the Menu key. An empty menu leaves it to an ancestor. */
    contextMenu(build: BuildMenu): this;
    /** Makes the element a button that opens a menu. `anchor` is the menu's own corner; `TopLeft` by default. */
    dropdownMenu(build: BuildMenu, anchor?: Placement): this;
  }
}

/** Adds `contextMenu` and `dropdownMenu` to every element. */
export function installMenus(): void {
  Object.assign(InteractiveElement.prototype, { contextMenu, dropdownMenu });
}

function useMenuState(key: string, window: Window, cx: App): Entity<PopupMenuState> {
  return window.useKeyedState(key, cx, () => new PopupMenuState());
}

function show(
  state: Entity<PopupMenuState>,
  build: BuildMenu,
  options: ShowMenuOptions,
  window: Window,
  cx: App,
): boolean {
  const menu = buildMenu(build, window, cx);
  return state.update(cx, (own, ownCx) => own.show(menu, window, ownCx, options));
}

function contextMenu<T extends InteractiveElement>(this: T, build: BuildMenu): T {
  return this.enhance((element, window, cx) => {
    const state = useMenuState("context-menu", window, cx);
    // Not onMouseDown("right"), which would keep the browser's own menu away even where ours is empty.
    element
      .onAnyMouseDown(({ button, modifiers, position }) => {
        const asks = button === "right" || (button === "left" && modifiers.control && cx.isMac());
        if (asks && show(state, build, { position }, window, cx)) cx.stopPropagation();
      })
      .onKeyDown(({ keystroke }) => {
        if (!isMenuKey(keystroke)) return;
        const focused = window.focused();
        const position = focused && (activeBounds.get(focused)?.() ?? focused.bounds(window));
        const options = { select: "first", position } as const;
        if (state.read(cx).isOpen() || show(state, build, options, window, cx)) cx.stopPropagation();
      });
    if (!state.read(cx).isOpen()) return;
    element.attach(state).onScrollWheel(() => state.update(cx, (own, ownCx) => own.close(window, ownCx)));
  });
}

function dropdownMenu<T extends InteractiveElement>(this: T, build: BuildMenu, anchor?: Placement): T {
  const wire = (element: InteractiveElement, state: Entity<PopupMenuState>, window: Window, cx: App): void => {
    const isOpen = state.read(cx).isOpen();
    if (isOpen) element.attach(state);
    if (!markTrigger(element, "menu", isOpen)) return;
    const labelledBy = triggerId(element, state.entityId);
    const open = (select: MenuStart): boolean => show(state, build, { anchor, select, labelledBy }, window, cx);
    const toggle = (select: MenuStart): void => {
      if (isOpen) state.update(cx, (own, ownCx) => own.close(window, ownCx));
      else open(select);
    };
    element
      // On the press, so that it can be dragged to an item.
      .onMouseDown("left", ({ modifiers }) => {
        if (!(modifiers.control && cx.isMac())) toggle("none");
      })
      .onClick(({ source }) => {
        cx.stopPropagation();
        if (source === "keyboard" || source === "assistive") toggle("first");
      })
      .onKeyDown(({ keystroke: { key } }) => {
        if (isOpen || (key !== "down" && key !== "up")) return;
        if (open(key === "down" ? "first" : "last")) cx.stopPropagation();
      });
  };
  const { render } = this as Partial<RenderOnce>;
  if (!render || !isSelectable(this)) {
    return this.enhance((element, window, cx) => wire(element, useMenuState("dropdown", window, cx), window, cx));
  }
  // An enhancer sees only what a component rendered, which is too late to ask for its selected look.
  return Object.assign(this, {
    render(this: T, window: Window, cx: App): unknown {
      const state = useMenuState("dropdown", window, cx);
      const trigger = this.copy().enhance((element) => wire(element, state, window, cx));
      if (state.read(cx).isOpen()) showOpen(trigger);
      return render.call(trigger, window, cx);
    },
  });
}
