import type { App, KeyDownEvent, Window } from "../../core/index.js";
import { ScrollStrategy } from "../../elements/list/index.js";
import { isMenuKey } from "../menu/menu-key.js";
import { buildMenu } from "../menu/popup-menu.js";
import { ListItem } from "./list-item.js";
import type { ListModel } from "./model.js";

/** Opens the selected item's context menu by key. The item never has the focus, so it gets no key events. */
export function openItemMenu(model: ListModel, { keystroke }: KeyDownEvent, window: Window, cx: App): void {
  if (!isMenuKey(keystroke) || window.focused() !== model.focusHandle() || model.initialView()) return;
  const { selected } = model;
  const row = model.rows().rowOf(selected);
  if (!selected || row === undefined) return;
  const item = model.delegate.renderItem(selected, window, model.cx);
  const menu = item instanceof ListItem && item.menu ? buildMenu(item.menu, window, cx) : undefined;
  if (!menu || menu.isEmpty()) return;
  cx.stopPropagation();
  model.scroll.scrollToItem(row, ScrollStrategy.Nearest);
  window.afterLayout(() => {
    if (model.menu.released) return;
    const position = model.selectedBounds;
    model.menu.update(cx, (state, own) => state.show(menu, window, own, { position, select: "first" }));
  });
}
