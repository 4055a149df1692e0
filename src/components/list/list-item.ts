import { Check } from "lucide";
import {
  type App,
  type ClickEvent,
  type ElementId,
  InteractiveElement,
  type IntoElement,
  type Listener,
  type MouseMoveEvent,
  ParentComponent,
  rems,
  type Window,
} from "../../core/index.js";
import { div, hFlex } from "../../elements/index.js";
import { Button } from "../button/button.js";
import { DISABLED_OPACITY } from "../common/look.js";
import { reportRejection } from "../common/thenables.js";
import { Icon, type IconSource } from "../icon/icon.js";
import type { BuildMenu } from "../menu/popup-menu.js";
import { type IndexPath, type RowPath, sectionOf } from "./index-path.js";

/** A row of a `List`, or of any column. */
export class ListItem extends ParentComponent {
  /** @internal */ isSelected = false;
  /** @internal */ isConfirmed: boolean | undefined = undefined;
  /** @internal */ isDisabled = false;
  /** @internal */ menu: BuildMenu | undefined = undefined;
  private check: IconSource | undefined = undefined;
  private trailing: ((window: Window, cx: App) => IntoElement) | undefined = undefined;

  /** `id` is usually the path that `renderItem` was given. */
  constructor(id: ElementId | IndexPath | RowPath) {
    super();
    this.elementId = typeof id === "object" ? `item ${sectionOf(id)} ${id.row}` : id;
  }

  /** Highlights the item. A `List` does so for its own selection anyway. */
  selected(selected = arguments.length === 0): this {
    this.isSelected = selected;
    return this;
  }

  /** Shows the check mark. */
  confirmed(confirmed = arguments.length === 0): this {
    this.isConfirmed = confirmed;
    return this;
  }

  /** Dims the item. It takes no clicks, and the arrow keys skip it. */
  disabled(disabled = arguments.length === 0): this {
    this.isDisabled = disabled;
    return this;
  }

  /** The mark of a confirmed item; a tick by default. */
  checkIcon(icon: IconSource): this {
    this.check = icon;
    return this;
  }

  /** Something at the end of the row, such as a count. A click on a `Button` there is not a click on the row. */
  suffix(build: (window: Window, cx: App) => IntoElement): this {
    this.trailing = build;
    return this;
  }

  /** The item was clicked while it is not disabled. */
  override onClick(listener: Listener<ClickEvent>): this {
    return super.onClick((event, window, cx) => (this.isDisabled ? undefined : listener(event, window, cx)));
  }

  /** Opens a menu on a right click or a long press, and on Shift+F10 or the Menu key while its list selects it. */
  override contextMenu(build: BuildMenu): this {
    this.menu = build;
    return super.contextMenu(build);
  }

  /** The pointer came over the item while it is not disabled. */
  onMouseEnter(listener: Listener<Pick<MouseMoveEvent, "position" | "modifiers">>): this {
    return this.onHover((hovered, window, cx) => {
      if (!hovered || this.isDisabled) return;
      reportRejection(cx, listener({ position: window.mousePosition(), modifiers: window.modifiers() }, window, cx));
    });
  }

  /** Builds the row. */
  render(window: Window, cx: App): IntoElement {
    const theme = cx.theme();
    const row = hFlex().minH(rems(2)).px2().py1().gap2().rounded(theme.radius).textSm();
    if (this.isDisabled) row.opacity(DISABLED_OPACITY);
    if (this.isSelected) row.bg(theme.listActive);
    else if (!this.isDisabled) row.hover((style) => style.bg(theme.listHover));
    const checkable = this.check !== undefined || this.isConfirmed !== undefined;
    return row
      .refine(this)
      .child(div().flex1().minW0().children(this.childElements))
      .child(this.trailing && suffixBox(this.trailing(window, cx)))
      .child(
        checkable &&
          div()
            .flexNone()
            .size4()
            .child(this.isConfirmed && new Icon(this.check ?? Check)),
      );
  }
}

function hasButton(content: IntoElement): boolean {
  return content instanceof Button || (content instanceof InteractiveElement && content.childElements.some(hasButton));
}

function suffixBox(content: IntoElement): IntoElement {
  if (content === undefined || content === null || content === false) return undefined;
  const box = hFlex().flexNone().child(content);
  return hasButton(content) ? box.onClick((_event, _window, cx) => cx.stopPropagation()) : box;
}

/** A row of a `List` that cannot be selected: a line, or its children if it has any. */
export class ListSeparatorItem extends ParentComponent {
  /** Builds the row. */
  render(_window: Window, cx: App): IntoElement {
    const row = div().px2().py1().refine(this);
    return this.childElements.length > 0
      ? row.children(this.childElements)
      : row.child(div().h(1).bg(cx.theme().border));
  }
}

/** Whether what a delegate rendered stands for an item, and is not a separator or nothing. */
export function isItem(item: IntoElement): boolean {
  return item !== undefined && item !== null && item !== false && !(item instanceof ListSeparatorItem);
}

/** Whether the selection can rest on what a delegate rendered. */
export function isSelectable(item: IntoElement): boolean {
  return isItem(item) && !(item instanceof ListItem && item.isDisabled);
}
