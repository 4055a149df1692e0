import type { Bounds, Context, Entity, FocusHandle, Keystroke, Point, Subscription, Window } from "../../core/index.js";
import { type CursorMove, type CursorRows, labelFinder, moveCursor } from "../collection/cursor.js";
import { TypeAhead } from "../common/type-ahead.js";
import type { HeldPress } from "./held-press.js";
import { buildMenu, type MenuCommand, type MenuEntry, type MenuItem, type PopupMenu } from "./popup-menu.js";

const SUBMENU_DELAY_MS = 100;
/** How long a pointer on its way to the open submenu may rest on another item. */
const AIM_DELAY_MS = 300;

/** What all levels of one open menu share. */
export interface MenuSession {
  readonly press: HeldPress;
  run(command: MenuCommand, target: FocusHandle | undefined): void;
  close(): void;
  /** Where the focus was. */
  origin(): FocusHandle | undefined;
}

/** Which item of a menu has the focus when it opens. */
export type MenuStart = "first" | "last" | "none";

/** One open list of items: a menu or a submenu. The highlighted item is the focused one. */
export class MenuLevel {
  readonly entries: readonly MenuEntry[];
  /** Has the focus while no item does. */
  readonly handle: FocusHandle;
  /** By entry; absent for what cannot be chosen. */
  readonly handles: readonly (FocusHandle | undefined)[];
  readonly actionTarget: FocusHandle | undefined;
  submenu: { readonly ix: number; readonly level: Entity<MenuLevel> } | undefined;
  bounds: Bounds | undefined;
  /** By entry, as last laid out. */
  readonly heights: number[] = [];
  private timer: Subscription | undefined;
  private pointer: Point | undefined;
  private readonly typeAhead = new TypeAhead();

  constructor(
    readonly menu: PopupMenu,
    readonly name: { readonly label?: string; readonly labelledBy?: string },
    readonly session: MenuSession,
    readonly parent: MenuLevel | undefined,
    private readonly window: Window,
    private readonly cx: Context<MenuLevel>,
  ) {
    this.entries = menu.entries.at(-1)?.kind === "separator" ? menu.entries.slice(0, -1) : [...menu.entries];
    this.handle = cx.focusHandle().tabStop(false);
    this.handles = this.entries.map((entry) =>
      entry.kind === "item" && !entry.disabled ? cx.focusHandle().tabStop(false) : undefined,
    );
    this.actionTarget = menu.actionTarget ?? parent?.actionTarget;
  }

  /** The handle to focus for `start`. */
  handleAt(start: MenuStart): FocusHandle {
    const usable = this.handles.filter((handle) => handle !== undefined);
    return (start === "none" ? undefined : usable.at(start === "first" ? 0 : -1)) ?? this.handle;
  }

  /** The index of the focused entry, or -1. */
  current(): number {
    const focused = this.window.focused();
    return focused ? this.handles.indexOf(focused) : -1;
  }

  select(handle: FocusHandle | undefined): void {
    if (!handle) return;
    this.closeSubmenu();
    this.window.focus(handle);
  }

  move(move: CursorMove): void {
    const from = this.current();
    this.select(this.handles[moveCursor(this.cursorRows(), from < 0 ? undefined : from, move) ?? -1]);
  }

  /** Goes to the item that starts with what is being typed. Returns false for a key that types nothing. */
  type(keystroke: Keystroke): boolean {
    const { typeAhead, entries, handles } = this;
    const now = this.cx.now();
    const text = typeAhead.textOf(keystroke, now);
    if (text === undefined) return false;
    const find = labelFinder(this.cursorRows(), (ix) => (entries[ix] as Partial<MenuItem>).label);
    this.select(handles[typeAhead.type(text, now, this.current(), entries.length, find)]);
    return true;
  }

  /** Runs an item, or opens its submenu. */
  confirm(ix: number, byKeyboard: boolean): void {
    const entry = this.entries[ix];
    if (entry?.kind !== "item" || entry.disabled) return;
    if (entry.command) this.session.run(entry.command, this.actionTarget);
    else this.openSubmenu(ix, byKeyboard);
  }

  openSubmenu(ix: number, enters: boolean): void {
    const entry = this.entries[ix];
    if (entry?.kind !== "item" || !entry.submenu) return;
    const { window, cx } = this;
    if (this.submenu?.ix !== ix) {
      this.closeSubmenu();
      const menu = buildMenu(entry.submenu, window, cx.app);
      if (menu.isEmpty()) return;
      const level = cx.new<MenuLevel>((own) => new MenuLevel(menu, entry, this.session, this, window, own));
      this.submenu = { ix, level };
      cx.notify();
    }
    if (enters) window.focus(this.submenu.level.read(cx).handleAt("first"));
  }

  /** Closes the submenu, and takes the focus back from it. */
  closeSubmenu(): void {
    this.cancelTimer();
    if (!this.submenu) return;
    const { ix, level } = this.submenu;
    const item = this.handles[ix];
    if (item?.containsFocused(this.window)) this.window.focus(item, { reveal: false });
    level.release();
    this.submenu = undefined;
    this.cx.notify();
  }

  /** The pointer moved over an entry. */
  point(ix: number, position: Point): void {
    const from = this.pointer;
    this.pointer = position;
    if (from?.x === position.x && from.y === position.y) return;
    const target = this.submenu?.ix === ix ? undefined : this.submenu?.level.read(this.cx).bounds;
    if (from && target && headsFor(from, position, target)) this.after(AIM_DELAY_MS, () => this.highlight(ix));
    else this.highlight(ix);
  }

  /** The pointer left this list, perhaps for its submenu. */
  leave(): void {
    this.cancelTimer();
    this.pointer = undefined;
    if (!this.submenu && this.current() >= 0) this.window.focus(this.handle, { reveal: false });
  }

  private cursorRows(): CursorRows {
    return {
      count: this.entries.length,
      viewHeight: this.bounds?.height ?? 0,
      heightOf: (ix) => this.heights[ix] ?? 0,
      isEnabled: (ix) => this.handles[ix] !== undefined,
      wraps: true,
    };
  }

  private highlight(ix: number): void {
    const handle = this.handles[ix];
    if (this.submenu?.ix === ix) this.cancelTimer();
    else if (this.submenu || ix !== this.current() || !this.timer) {
      this.closeSubmenu();
      if (handle && (this.entries[ix] as MenuItem).submenu)
        this.after(SUBMENU_DELAY_MS, () => this.openSubmenu(ix, false));
    }
    this.window.focus(handle ?? this.handle, { reveal: false });
  }

  private after(delay: number, work: () => void): void {
    this.cancelTimer();
    this.timer = this.cx.setTimeout(work, delay);
  }

  private cancelTimer(): void {
    this.timer?.dispose();
    this.timer = undefined;
  }
}

/** Whether a pointer that goes on as it moved would reach the near side of `target`. */
function headsFor(from: Point, to: Point, target: Bounds): boolean {
  const side = target.x > to.x ? target.x : target.x + target.width;
  const stretch = (side - from.x) / (to.x - from.x);
  const y = from.y + (to.y - from.y) * stretch;
  return stretch > 0 && y >= target.y && y <= target.y + target.height;
}
