import { type App, type Entity, InteractiveElement, type RenderOnce, type Window } from "../../core/index.js";
import type { Placement } from "../../elements/index.js";
import { isSelectable, markTrigger, triggerId } from "../overlay/trigger.js";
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
): void {
  const menu = buildMenu(build, window, cx);
  if (state.update(cx, (own, ownCx) => own.show(menu, window, ownCx, options))) cx.stopPropagation();
}

function contextMenu<T extends InteractiveElement>(this: T, build: BuildMenu): T {
  return this.enhance((element, window, cx) => {
    const state = useMenuState("context-menu", window, cx);
    // Not onMouseDown("right"), which would keep the browser's own menu away even where ours is empty.
    element
      .onAnyMouseDown(({ button, modifiers, position }) => {
        const asks = button === "right" || (button === "left" && modifiers.control && cx.isMac());
        if (asks) show(state, build, { position }, window, cx);
      })
      .onKeyDown(({ keystroke: { key, modifiers } }) => {
        if (key !== "contextmenu" && !(key === "f10" && modifiers.shift)) return;
        if (state.read(cx).isOpen()) cx.stopPropagation();
        else show(state, build, { select: "first", position: window.focused()?.bounds(window) }, window, cx);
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
    const open = (select: MenuStart): void => show(state, build, { anchor, select, labelledBy }, window, cx);
    element
      .onClick(({ source }) => {
        cx.stopPropagation();
        if (isOpen) state.update(cx, (own, ownCx) => own.close(window, ownCx));
        else open(source === "keyboard" || source === "assistive" ? "first" : "none");
      })
      .onKeyDown(({ keystroke: { key } }) => {
        if (!isOpen && (key === "down" || key === "up")) open(key === "down" ? "first" : "last");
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
      if (state.read(cx).isOpen() && isSelectable(trigger)) trigger.selected(true);
      return render.call(trigger, window, cx);
    },
  });
}
