import { Check, ChevronRight } from "lucide";
import {
  type App,
  type Entity,
  type IntoElement,
  type Keystroke,
  type RenderOnce,
  rems,
  type Styled,
  type Window,
} from "../../core/index.js";
import { type Div, div, hFlex } from "../../elements/index.js";
import { CommonAction } from "../collection/actions.js";
import { collectionKeys, onMoves } from "../collection/keys.js";
import { legible, wantsStrongEdges } from "../common/legible.js";
import { DISABLED_OPACITY, innerFocusRing } from "../common/look.js";
import { Icon } from "../icon/icon.js";
import { formatKeystrokes, speakKeystrokes } from "../kbd/format.js";
import { Overlay, type OverlayOptions } from "../overlay/overlay.js";
import { bindMenuKeys, MenuAction } from "./actions.js";
import type { MenuLevel } from "./menu-level.js";
import type { MenuEntry, MenuItem } from "./popup-menu.js";

/** Lines a submenu's first item up with the item that opened it: the padding and the border. */
const BESIDE = { placement: "left-top", gap: 2, offset: { x: 0, y: -5 } } as const;

/** Hints take their item's colour, since a theme's muted text may vanish on its highlight. */
const HINT_OPACITY = 0.7;

/** One level of an open menu, with its open submenus. */
export class MenuView implements RenderOnce {
  readonly elementId: number;

  constructor(
    private readonly entity: Entity<MenuLevel>,
    private readonly options: OverlayOptions,
  ) {
    this.elementId = entity.entityId;
  }

  render(window: Window, cx: App): IntoElement {
    if (this.entity.released) return undefined;
    const level = this.entity.read(cx);
    const { minW = rems(10), maxW, maxH } = level.menu.limits;
    const indents = level.entries.some((entry) => entry.kind === "item" && (entry.icon || entry.checked !== undefined));
    bindMenuKeys(cx);

    const list = div()
      .role("menu")
      .ariaLabel(level.name.label)
      .ariaLabelledBy(level.name.labelledBy)
      .p1()
      .textSm()
      .children(
        level.entries.map((entry, ix) => withListeners(renderEntry(level, entry, ix, indents, window, cx), level, ix)),
      );
    return new Overlay(this.options)
      .minW(minW)
      .whenSome(maxW, (surface, width) => surface.maxW(width))
      .whenSome(maxH, (surface, height) => surface.maxH(height))
      .onBoundsChange(({ bounds }) => {
        level.bounds = bounds;
      })
      .onHover((hovered) => hovered || level.leave())
      .onFocus(() => window.focus(level.handle, { reveal: false }))
      .child(withKeys(list, level));
  }
}

function withListeners(row: Div, level: MenuLevel, ix: number): Div {
  const { press } = level.session;
  const entry = level.entries[ix];
  return row
    .onBoundsChange(({ bounds }) => {
      level.heights[ix] = bounds.height;
    })
    .onAnyMouseDown(({ position }) => press.down(position, entry))
    .onMouseMove((event) => {
      press.move(event);
      level.point(ix, event.position);
    })
    .onAnyMouseUp(() => press.up(entry) && level.confirm(ix, false));
}

function withKeys(list: Div, level: MenuLevel): Div {
  const on = collectionKeys(list, "PopupMenu");
  onMoves(on, MenuAction, (move) => level.move(move));
  on([MenuAction.OpenSubmenu, CommonAction.SelectRight], () => level.openSubmenu(level.current(), true));
  on([MenuAction.CloseSubmenu, CommonAction.SelectLeft], () => (level.submenu ? level : level.parent)?.closeSubmenu());
  on([MenuAction.Confirm, CommonAction.Confirm], () => level.confirm(level.current(), true));
  return list
    .trackFocus(level.handle)
    .captureKeyDown(({ keystroke }, window, cx) => {
      // Ahead of bindings, so that the element under the menu does not take a letter for its own.
      const isInSubmenu = level.submenu?.level.read(cx).handle.containsFocused(window);
      if (!isInSubmenu && level.type(keystroke)) cx.stopPropagation();
    })
    .onKeyDown(({ keystroke: { key, modifiers } }, window) => {
      if (key !== "tab" || level.parent) return;
      // The key goes on, and moves the focus from where the menu has put it back.
      level.session.close();
      if (!level.handle.containsFocused(window)) return;
      if (modifiers.shift) window.focusPrev();
      else window.focusNext();
    });
}

function renderEntry(level: MenuLevel, entry: MenuEntry, ix: number, indents: boolean, window: Window, cx: App): Div {
  const theme = cx.theme();
  if (entry.kind === "separator") return div().py1().child(div().role("separator").hPx().mxNeg1().bg(theme.border));
  const row = hFlex().gap2().px2().minH(rems(1.75));
  if (entry.kind === "label") {
    return row.textXs().fontMedium().textColor(theme.mutedForeground).role("presentation").child(entry.label);
  }

  const { label, checked, disabled, destructive, submenu } = entry;
  const handle = level.handles[ix];
  const open = level.submenu?.ix === ix ? level.submenu.level : undefined;
  const icon = checked ? Check : entry.icon;
  const shortcut = shortcutOf(entry, level, window, cx);
  // `aria-keyshortcuts` has no way to write a chord.
  const keys =
    shortcut &&
    (shortcut.length > 1
      ? { description: speakKeystrokes(shortcut, cx.isMac()) }
      : { keyShortcuts: ariaShortcut(shortcut[0]) });
  const danger = destructive ? legible(theme.danger, theme.popover, theme) : undefined;
  const highlight = <T extends Styled>(style: T): T =>
    style.bg(theme.accent).textColor(danger ?? theme.accentForeground);
  return row
    .role(checked === undefined ? "menuitem" : entry.radio ? "menuitemradio" : "menuitemcheckbox")
    .aria({ label, checked, disabled, ...keys })
    .rounded(Math.max(0, theme.radius - 2))
    .when(submenu, (item) => item.ariaHasPopup("menu").ariaExpanded(open !== undefined))
    .whenSome(danger, (item, color) => item.textColor(color))
    .when(disabled, (item) => item.opacity(DISABLED_OPACITY))
    .when(open, highlight)
    .whenSome(handle, (item, own) => item.trackFocus(own).focus(highlight))
    .when(handle && wantsStrongEdges(theme), (item) => item.focus(innerFocusRing))
    .onClick(({ source }) => level.confirm(ix, source === "keyboard" || source === "assistive"))
    .child(icon ? new Icon(icon) : indents && div().size4().flexNone())
    .child(div().flexAuto().truncate().child(label))
    .child(
      shortcut &&
        div()
          .ariaHidden()
          .pl4()
          .flexNone()
          .textXs()
          .opacity(HINT_OPACITY)
          .child(formatKeystrokes(shortcut, cx.isMac())),
    )
    .child(submenu && new Icon(ChevronRight).opacity(HINT_OPACITY))
    .attach(open && new MenuView(open, { ...BESIDE, onDismiss: () => level.closeSubmenu() }));
}

function shortcutOf(
  { command }: MenuItem,
  level: MenuLevel,
  window: Window,
  cx: App,
): readonly Keystroke[] | undefined {
  if (typeof command !== "object") return undefined;
  const [binding] = window.bindingsForAction(command, level.actionTarget ?? level.session.origin());
  return binding?.keystrokes(cx.isMac());
}

function ariaShortcut({ key, modifiers }: Keystroke): string {
  const held = [
    modifiers.control && "Control",
    modifiers.alt && "Alt",
    modifiers.shift && "Shift",
    modifiers.platform && "Meta",
  ];
  const name = (key[0].toUpperCase() + key.slice(1))
    .replace(/^(Up|Down|Left|Right)$/, "Arrow$1")
    .replace("Pageup", "PageUp")
    .replace("Pagedown", "PageDown")
    .replace(/^\+$/, "Plus");
  return [...held, name].filter(Boolean).join("+");
}
