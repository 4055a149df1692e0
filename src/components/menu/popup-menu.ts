import type { Action, App, FocusHandle, Length, Window } from "../../core/index.js";
import type { IconSource } from "../icon/icon.js";

/** What an item does: an action to dispatch, or a function to call. */
export type MenuCommand = Action | ((window: Window, cx: App) => void);

/** Fills a menu, each time it opens. */
export type BuildMenu = (menu: PopupMenu, window: Window, cx: App) => PopupMenu;

/** How an item looks and behaves. */
export interface MenuItemOptions {
  /** Shows before the label, unless a tick does. */
  readonly icon?: IconSource;
  /** Makes it a check item, with a tick when true. */
  readonly checked?: boolean;
  /** With `checked`: makes it one choice among its neighbours. */
  readonly radio?: boolean;
  /** Dims it, and has the pointer and the keys pass it by. */
  readonly disabled?: boolean;
  /** Shows it in the danger colour. */
  readonly destructive?: boolean;
}

export interface MenuItem extends MenuItemOptions {
  readonly kind: "item";
  readonly label: string;
  readonly command?: MenuCommand;
  readonly submenu?: BuildMenu;
}

export type MenuEntry = MenuItem | { readonly kind: "label"; readonly label: string } | { readonly kind: "separator" };

/** The entries of a menu. Show one with `contextMenu`, `dropdownMenu` or a `PopupMenuState`. */
export class PopupMenu {
  /** @internal */ readonly entries: MenuEntry[] = [];
  /** @internal */ readonly limits: { minW?: Length; maxW?: Length; maxH?: Length } = {};
  /** @internal */ actionTarget: FocusHandle | undefined;

  /** Adds an item. An action goes to where the focus was, and its key binding is shown. */
  menu(label: string, command: MenuCommand, options: MenuItemOptions = {}): this {
    const isClass = typeof command === "function" && /^class\b/.test(String(command));
    if (isClass || !command || (typeof command !== "object" && typeof command !== "function")) {
      throw new Error(`menu(${JSON.stringify(label)}): expected a function, or an action as in new Save()`);
    }
    return this.add({ ...options, kind: "item", label, command });
  }

  /** Adds an item with an icon. */
  menuWithIcon(label: string, icon: IconSource, command: MenuCommand): this {
    return this.menu(label, command, { icon });
  }

  /** Adds an item that is ticked or not. */
  menuWithCheck(label: string, checked: boolean, command: MenuCommand): this {
    return this.menu(label, command, { checked });
  }

  /** Adds an item that may be disabled. */
  menuWithDisabled(label: string, command: MenuCommand, disabled: boolean): this {
    return this.menu(label, command, { disabled });
  }

  /** Adds an item that opens a URL in a new tab. */
  link(label: string, url: string, options?: MenuItemOptions): this {
    return this.menu(label, (_window: Window, cx: App) => cx.openUrl(url), options);
  }

  /** Adds an item that opens another menu, which is built when it opens. */
  submenu(label: string, build: BuildMenu, options: Pick<MenuItemOptions, "icon" | "disabled"> = {}): this {
    return this.add({ ...options, kind: "item", label, submenu: build });
  }

  /** Adds a heading. */
  label(label: string): this {
    return this.add({ kind: "label", label });
  }

  /** Adds a line. Lines at either end, or next to another, are left out. */
  separator(): this {
    const last = this.entries.at(-1);
    return last && last.kind !== "separator" ? this.add({ kind: "separator" }) : this;
  }

  /** Sends the actions of this menu and its submenus to the element of `handle`, wherever the focus was. */
  actionContext(handle: FocusHandle): this {
    this.actionTarget = handle;
    return this;
  }

  /** The least width; 10 rem by default. */
  minW(width: Length): this {
    this.limits.minW = width;
    return this;
  }

  /** The greatest width, beyond which labels end in an ellipsis. */
  maxW(width: Length): this {
    this.limits.maxW = width;
    return this;
  }

  /** The greatest height, beyond which the menu scrolls. It always fits the window. */
  maxH(height: Length): this {
    this.limits.maxH = height;
    return this;
  }

  /** Applies `then` if `condition` holds. */
  when(condition: unknown, then: (menu: this) => this): this {
    return condition ? then(this) : this;
  }

  /** Whether it has no entries. An empty menu does not open. */
  isEmpty(): boolean {
    return this.entries.length === 0;
  }

  private add(entry: MenuEntry): this {
    this.entries.push(entry);
    return this;
  }
}

export function buildMenu(build: BuildMenu, window: Window, cx: App): PopupMenu {
  const menu = new PopupMenu();
  return build(menu, window, cx) ?? menu;
}
