import type { Window } from "../../core/index.js";
import type { Div } from "../../elements/index.js";
import { CommonAction } from "../collection/actions.js";
import { collectionKeys, onMoves, onTyping } from "../collection/keys.js";
import { ListAction } from "./actions.js";
import { openItemMenu } from "./item-menu.js";
import type { ListModel } from "./model.js";

/** Has the list answer its actions. They are left to a control inside an item while that has the focus. */
export function listenToKeys(root: Div, model: ListModel): Div {
  const hasKeys = (window: Window): boolean =>
    model.options.selectable && window.focused() === model.focusHandle() && !model.initialView();
  const on = collectionKeys(root, "List", (window) => {
    model.typeAhead.reset();
    return hasKeys(window);
  });
  onMoves(on, ListAction, (move) => model.move(move));
  on([ListAction.Confirm, CommonAction.Confirm], ({ secondary }) => model.confirm(secondary));
  if (model.delegate.typeAheadText && !model.options.hasQuery) {
    onTyping(root, (keystroke, window) => hasKeys(window) && model.type(keystroke));
  }
  return root
    .captureKeyDown((event, window, cx) => openItemMenu(model, event, window, cx))
    .onAction(ListAction.Cancel, () => model.cancel())
    .onAction(CommonAction.Cancel, () => model.cancel());
}
